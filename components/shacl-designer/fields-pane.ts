import { html, nothing, type LitElement } from 'lit'
import { live } from 'lit/directives/live.js'
import { repeat } from 'lit/directives/repeat.js'
import { DesignedField } from '../../src/features/designing/designed-field.js'
import { parentOf, siblingsOf, type Entry, type Place } from '../../src/features/designing/outline.js'
import { shrinkIri } from '../../src/foundations/rdf/iris.js'
import { isNamed } from '../../src/foundations/rdf/terms.js'
import { icon } from '../ui/icons.js'
import { GENERAL, type Desk } from './desk.js'
import { Dragging } from './dragging.js'
import { picture, toolButton } from './icons.js'
import { scrollWithin } from './scrolling.js'
import { options } from './settings/controls.js'

const CHOSEN_ITEM = 'shacl-sl-tree-item[data-chosen]'
const STEPS: Record<string, 1 | -1> = { ArrowUp: -1, ArrowDown: 1 }

/** The forms of the file, and the groups and fields of the open one. */
export class FieldsPane {
  private readonly dragging: Dragging
  private shownItem?: Element

  constructor(private readonly desk: Desk) {
    this.dragging = new Dragging(
      () => desk.bench.outline,
      (entry, place) => this.move(entry, place),
    )
  }

  render(): unknown {
    const { bench, t } = this.desk
    const { dragging } = this
    const addField = html`<button type="button" class="button primary add-field" @click=${() => this.addField()}>
      ${icon('plus')}${t('addField')}
    </button>`
    return html`<section class="pane fields" part="fields" aria-label=${t('fields')}>
      <header>${this.renderForms()}${this.renderFormMenu()}</header>
      ${this.renderTools()}
      <div
        class="scroller"
        @dragover=${(event: DragEvent) => dragging.pass(event)}
        @drop=${(event: DragEvent) => dragging.drop(event)}
        @dragend=${() => dragging.end()}
      >
        ${this.renderWayBack()}
        ${bench.outline.length ? this.renderTree() : html`<p class="muted empty">${t('noFields')}</p>`}
      </div>
      <div class="adding">
        ${bench.writesHints ? nothing : addField}
        <button type="button" class="button" @click=${() => this.addGroup()}>${t('addGroup')}</button>
      </div>
    </section>`
  }

  /** A field that was added, moved, or chosen in the preview may lie outside the visible part of a long list. */
  async showChosen(): Promise<void> {
    const item = this.desk.host.renderRoot.querySelector<LitElement>(CHOSEN_ITEM)
    if (!item || item === this.shownItem) return
    this.shownItem = item
    await item.updateComplete
    scrollWithin(item.closest('.scroller'), item.querySelector('.entry'))
  }

  private renderForms(): unknown {
    const { bench, design, t } = this.desk
    const { nodeShapes } = bench.reading
    const names = nodeShapes.map(shape => bench.reading.nameOf(shape))
    const choices = nodeShapes.map(({ term }, index) => {
      const name = names[index]
      const isAmbiguous = isNamed(term) && names.indexOf(name) !== names.lastIndexOf(name)
      const label = isAmbiguous ? `${name} (${shrinkIri(term.value, design.prefixes) ?? term.value})` : name
      return { value: String(index), label }
    })
    choices.sort((a, b) => a.label.localeCompare(b.label))
    const open = (event: Event): void => bench.open(nodeShapes[Number((event.target as HTMLSelectElement).value)].term)
    return html`<select class="control forms" aria-label=${t('form')} @change=${open}>
      ${options(choices, String(nodeShapes.indexOf(bench.shape!)))}
    </select>`
  }

  private renderFormMenu(): unknown {
    const { desk } = this
    const { bench, shapes, t } = desk
    if (bench.writesHints) return nothing
    const commands = {
      formSettings: () => {
        bench.select(undefined)
        void desk.focus('#label')
      },
      duplicateForm: () => shapes.duplicateForm(t('copyOf', { name: bench.reading.nameOf(bench.shape!) })),
      removeForm: () => shapes.removeForm(),
    }
    const names = Object.keys(commands) as (keyof typeof commands)[]
    const run = ({ detail }: CustomEvent<{ item: { value: keyof typeof commands } }>): unknown =>
      desk.attempt(GENERAL, commands[detail.item.value])
    return html`<shacl-sl-dropdown placement="bottom-end" distance="4">
      <button slot="trigger" type="button" class="icon-button" aria-label=${t('formMenu')} title=${t('formMenu')}>
        ${picture('other')}
      </button>
      <shacl-sl-menu aria-label=${t('formMenu')} @shacl-sl-select=${run}>
        ${names.map(name => html`<shacl-sl-menu-item value=${name}>${t(name)}</shacl-sl-menu-item>`)}
      </shacl-sl-menu>
    </shacl-sl-dropdown>`
  }

  private renderWayBack(): unknown {
    const { desk } = this
    const { root, shape, reading } = desk.bench
    if (root === shape) return nothing
    const back = (): void => {
      desk.bench.open(root!.term)
      void desk.focus('.forms')
    }
    return html`<button type="button" class="quiet way-back" @click=${back}>
      ${picture('backward')}${desk.t('backTo', { name: reading.nameOf(root!) })}
    </button>`
  }

  private renderTree(): unknown {
    const { bench, t } = this.desk
    const onSelect = ({ detail }: CustomEvent<{ selection: HTMLElement[] }>): void =>
      bench.select(detail.selection[0]?.dataset.key)
    // Captured, since the tree would take Alt with an arrow key for a step of its own.
    const onKey = { capture: true, handleEvent: (event: KeyboardEvent) => this.onKey(event) }
    return html`<shacl-sl-tree
        aria-label=${t('fields')}
        aria-describedby="tree-keys"
        @shacl-sl-selection-change=${onSelect}
        @keydown=${onKey}
      >
        ${this.renderEntries(bench.outline, bench.selected)}
      </shacl-sl-tree>
      <span id="tree-keys" hidden>${t('treeKeys')}</span>`
  }

  private renderEntries(entries: Entry[], selected?: Entry): unknown {
    const { dragging } = this
    const over = dragging.over.value
    const folding = html`<span slot="expand-icon">${picture('forward')}</span
      ><span slot="collapse-icon">${icon('down')}</span>`
    const item = (entry: Entry): unknown =>
      html`<shacl-sl-tree-item
        data-key=${entry.key}
        data-drop=${over?.key === entry.key ? over.side : nothing}
        expanded
        ?data-chosen=${entry === selected}
        .selected=${live(entry === selected)}
        @dragover=${(event: DragEvent) => dragging.pass(event, entry)}
        ><span class="entry" draggable="true" @dragstart=${(event: DragEvent) => dragging.start(event, entry)}
          >${this.renderFace(entry)}</span
        >${entry.children ? [folding, this.renderEntries(entry.children, selected)] : nothing}</shacl-sl-tree-item
      >`
    return repeat(entries, entry => entry.key, item)
  }

  private renderFace(entry: Entry): unknown {
    const { bench, hints, t } = this.desk
    const { field, label } = entry
    if (!field) return html`${picture('group')}<b dir="auto">${label}</b>`
    const mark = (face: unknown, name: string): unknown =>
      html`<span class="mark" role="img" aria-label=${name} title=${name}>${face}</span>`
    const isHidden = field.isHidden || (bench.writesHints && hints.hintsOf(entry).hidden)
    return html`${picture(new DesignedField(field).likelyKind ?? 'other')}<span dir="auto">${label}</span
      >${field.minCount ? mark('*', t('required')) : nothing}${isHidden ? mark(picture('hidden'), t('hidden')) : nothing}`
  }

  private renderTools(): unknown {
    const { bench, writer, t } = this.desk
    const { selected: entry } = bench
    const step = (direction: 1 | -1): (() => void) | undefined => {
      const place = entry && writer.step(entry, direction)
      return place && (() => this.move(entry, place))
    }
    const duplicate = toolButton(icon('copy'), t('duplicate'), entry && (() => this.duplicate(entry)))
    return html`<div class="tools" role="group" aria-label=${t('chosenEntry')}>
      ${toolButton(picture('up'), t('moveUp'), step(-1))}${toolButton(picture('downward'), t('moveDown'), step(1))}
      ${bench.writesHints ? nothing : duplicate}
      ${toolButton(icon('bin'), t('remove'), entry && writer.canRemove(entry) && (() => this.remove(entry)))}
    </div>`
  }

  private onKey(event: KeyboardEvent): void {
    const { bench, writer } = this.desk
    const { key } = (event.target as HTMLElement).dataset
    const entry = key === undefined ? undefined : siblingsOf(bench.outline, key).find(each => each.key === key)
    const direction = event.altKey && STEPS[event.key]
    if (!entry || !(direction || event.key === 'Delete')) return
    event.preventDefault()
    event.stopPropagation()
    const place = direction && writer.step(entry, direction)
    if (place) this.move(entry, place)
    else if (!direction && writer.canRemove(entry)) this.remove(entry)
    else return
    void this.desk.focus(bench.selected ? CHOSEN_ITEM : '.adding button')
  }

  private addField(): void {
    const { desk } = this
    if (desk.attempt(GENERAL, () => desk.shapes.addField(desk.t('newField')))) void desk.focus('#label')
  }

  private addGroup(): void {
    const { desk } = this
    if (desk.attempt(GENERAL, () => desk.writer.addGroup(desk.t('newGroup')))) void desk.focus('#label')
  }

  private duplicate(entry: Entry): void {
    const { desk } = this
    desk.attempt(GENERAL, () => desk.shapes.duplicate(entry, desk.t('copyOf', { name: entry.label })))
    void desk.focus('#label')
  }

  private remove(entry: Entry): void {
    const { desk } = this
    if (desk.attempt(GENERAL, () => desk.writer.remove(entry)))
      desk.announcement.value = desk.t('removed', { name: entry.label })
  }

  private move(entry: Entry, place: Place): void {
    const { desk } = this
    const { bench, t } = desk
    bench.select(entry.key)
    this.shownItem = undefined
    if (!desk.attempt(GENERAL, () => desk.writer.move(entry, place)) || !bench.selected) return
    const siblings = siblingsOf(bench.outline, bench.selected.key)
    const group = parentOf(bench.outline, bench.selected.key)?.label ?? bench.reading.nameOf(bench.shape!)
    const position = siblings.indexOf(bench.selected) + 1
    desk.announcement.value = t('moved', { name: entry.label, position, count: siblings.length, group })
  }
}
