import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import type * as Yaml from 'yaml'
import { turtleOfFile } from '../../src/features/designing/opening.js'
import type { PreviewStore } from '../../src/features/designing/preview-store.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import { download } from '../ui/download.js'
import { icon } from '../ui/icons.js'
import { errorNotice } from '../ui/notices.js'
import '../ui/shoelace/panels.js'
import { GENERAL, type Desk } from './desk.js'
import { FieldsPane } from './fields-pane.js'
import { pickFile } from './files.js'
import { picture, toolButton } from './icons.js'
import { PreviewPane } from './preview-pane.js'
import { settingsPane } from './settings/pane.js'
import { SourcePane } from './source/pane.js'
import { StartPane } from './start-pane.js'

type Tab = 'preview' | 'source' | 'hintsTab'

const yaml = new LazyPart(() => import('yaml'))

const keepInside = (event: Event): void => event.stopPropagation()

/** Puts the panes together, under a bar for files and history. */
export class Screen {
  readonly previewPane: PreviewPane
  readonly sourcePane: SourcePane
  private readonly fieldsPane: FieldsPane
  private readonly startPane: StartPane
  private readonly tab = signal<Tab>('preview')
  private fileName = 'shapes.ttl'

  constructor(
    readonly desk: Desk,
    preview: PreviewStore,
  ) {
    this.fieldsPane = new FieldsPane(desk)
    this.startPane = new StartPane(desk)
    this.previewPane = new PreviewPane(desk, preview)
    this.sourcePane = new SourcePane(desk, () => preview.store)
  }

  render(): unknown {
    const { desk, sourcePane } = this
    const fault = desk.fault.value
    const close = toolButton(icon('cross'), desk.t('dismiss'), () => (desk.fault.value = undefined))
    return html`<div class="designer" @input=${keepInside} @keydown=${(event: KeyboardEvent) => this.onKey(event)}>
      ${this.renderToolbar()}${fault?.id === GENERAL ? errorNotice(fault.message, close) : nothing}
      <shacl-sl-split-panel position="44">
        <div slot="start" class="editing">
          <div class="panes" ?inert=${!!sourcePane.unreadable.value}>${this.renderEditing()}</div>
          ${sourcePane.renderNotice()}
        </div>
        ${this.renderTabs()}
      </shacl-sl-split-panel>
      <div class="unseen" role="status">${desk.announcement.value}</div>
    </div>`
  }

  afterRendering(): void {
    void this.fieldsPane.showChosen()
    if (this.tab.peek() === 'source') void this.sourcePane.refresh()
    else void this.previewPane.markChosen()
  }

  private renderEditing(): unknown {
    const { desk } = this
    const { root, writesHints } = desk.bench
    if (!root && writesHints) return html`<p class="muted empty">${desk.t('noShapes')}</p>`
    if (!root || desk.isStarting.value) return this.startPane.render()
    return html`${this.fieldsPane.render()}${settingsPane(desk)}`
  }

  private renderToolbar(): unknown {
    const { desk } = this
    const { bench, design, t } = desk
    const isBlocked = !!this.sourcePane.unreadable.value
    const button = (face: unknown, label: string, run: () => unknown, isDisabled = false): unknown =>
      html`<button type="button" class="quiet" ?disabled=${isDisabled} @click=${run}>${face}${label}</button>`
    const start = (): void => {
      desk.isStarting.value = true
      void desk.focus('#form-name')
    }
    const forShapes = [
      button(icon('plus'), t('newForm'), start, isBlocked),
      button(icon('upload'), t('openFile'), () => pickFile(file => this.open(file)), isBlocked),
    ]
    return html`<div class="toolbar" part="toolbar">
      ${bench.writesHints ? nothing : forShapes}
      ${button(picture('download'), t(bench.writesHints ? 'downloadHints' : 'download'), () => this.download())}
      <span class="history">
        ${toolButton(icon('undo'), t('undo'), (design.graph.canUndo || isBlocked) && (() => this.undo()))}
        ${toolButton(icon('redo'), t('redo'), design.graph.canRedo && !isBlocked && (() => design.redo()))}
      </span>
      <slot name="toolbar"></slot>
    </div>`
  }

  private renderTabs(): unknown {
    const { bench, t } = this.desk
    const shown = this.tab.value
    const panels: [Tab, unknown][] = [['preview', this.previewPane.render()]]
    if (bench.writesHints) panels.push(['hintsTab', shown === 'hintsTab' ? this.renderHints() : nothing])
    panels.push(['source', this.sourcePane.render()])
    const onShow = ({ detail }: CustomEvent<{ name: Tab }>): unknown => (this.tab.value = detail.name)
    return html`<shacl-sl-tab-group slot="end" no-scroll-controls @shacl-sl-tab-show=${onShow}>
      ${panels.map(([name]) => html`<shacl-sl-tab slot="nav" panel=${name} .active=${name === shown}>${t(name)}</shacl-sl-tab>`)}
      ${panels.map(
        ([name, content]) =>
          html`<shacl-sl-tab-panel name=${name} .active=${name === shown}>${content}</shacl-sl-tab-panel>`,
      )}
    </shacl-sl-tab-group>`
  }

  private renderHints(): unknown {
    const { t } = this.desk
    return html`<section class="yaml" aria-label=${t('hintsTab')} tabindex="0">
      <p class="muted">${t('yamlNote')}</p>
      <pre dir="ltr">${yaml.current && this.hintsAs(yaml.current)}</pre>
    </section>`
  }

  /** A box whose text is not in the design yet, and the form in the preview, have a history of their own. */
  private onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
    const target = event.target as Element
    if (target.closest('.with-aside, input:not([data-live], [type=checkbox], [type=radio])')) return
    event.preventDefault()
    this.sourcePane.takeTyped()
    if (key === 'z' && !event.shiftKey) this.undo()
    else if (!this.sourcePane.unreadable.peek()) this.desk.design.redo()
  }

  private undo(): void {
    if (!this.sourcePane.dropTyped()) this.desk.design.undo()
  }

  /** It is an edit like any other, so undo brings back what was there. */
  private async open(file: File): Promise<void> {
    const { desk } = this
    try {
      desk.design.setText(await turtleOfFile(desk.store, file))
      desk.shapes.fixProperties()
      desk.bench.open(undefined)
      desk.isStarting.value = false
      desk.fault.value = undefined
      desk.announcement.value = desk.t('fileOpened', { name: file.name })
      this.fileName = file.name.replace(/(\.\w+)?$/, '.ttl')
    } catch (error) {
      desk.refuse(GENERAL, error)
    }
  }

  private async download(): Promise<void> {
    const { bench, shapes } = this.desk
    shapes.fixProperties()
    if (!bench.writesHints) return download(this.fileName, this.sourcePane.text, 'text/turtle')
    download('hints.yaml', this.hintsAs(await yaml.load()), 'application/yaml')
  }

  private hintsAs({ stringify }: typeof Yaml): string {
    return stringify({ hints: this.desk.design.hints.value }, { aliasDuplicateObjects: false })
  }
}
