import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { repeat } from 'lit/directives/repeat.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { nodeProblems } from '../../src/features/editing/problems.js'
import { fieldsIn, isTitle } from '../../src/features/presentation/arrangement.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import { termKey } from '../../src/foundations/rdf/terms.js'
import { FieldModel } from '../../src/shacl/model/field-model.js'
import type { Group, Tab } from '../../src/shacl/model/node-model.js'
import { groupName } from '../../src/store/definitions/names.js'
import { WatchingElement } from '../base/watching-element.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import { lazyList } from './chunk.js'
import type { FormView } from './form-view.js'
import { renderHelp } from './help.js'
import { problemMessages } from './messages.js'
import { sortFields } from './optional-fields.js'

/** In a list of fields, the node itself stands for its questions. */
type Item = FieldState | NodeState

const questions = fieldPart(() => import('./questions.js'))
const fieldsBar = fieldPart(() => import('./fields-bar.js'))
const widths = fieldPart(() => import('./widths.styles.js'))
const tabRow = fieldPart(() => import('./tabs.js'))

const FIELD_HEIGHT_EM = 3.5
let nodeCount = 0

const hasQuestions = ({ options }: FormView, node: NodeState): boolean =>
  !options.readOnly && !node.isReadOnly && node.classOptions.length + node.choices.offered.length > 0

/** The fields of one node, in their groups and tabs. */
export class NodeElement extends WatchingElement {
  @property({ attribute: false }) view!: FormView
  @property({ attribute: false }) node!: NodeState
  /** A field that is shown elsewhere. */
  @property({ attribute: false }) without?: FieldState
  private shownTab = 0
  private readonly folded = new Map<string, boolean>()
  private readonly idStem = `node-${++nodeCount}`
  private lastRevealed?: Set<object>

  protected override render(): unknown {
    const { view, node } = this
    const { locale, options } = view
    const { shown, waiting, isLong } = sortFields(view, node)
    const { tabs } = node.model
    const revealed = this.takeRevealed()
    const holdsRevealed = (tab?: Tab): boolean => !!revealed && !!tab?.fields.has(revealed.model)
    if (tabs.some(holdsRevealed) && !holdsRevealed(tabs[this.shownTab])) this.shownTab = tabs.findIndex(holdsRevealed)
    const tab = view.isPrinting.value ? undefined : tabs[this.shownTab]
    const visible = (fields: FieldModel[]): FieldState[] =>
      fields
        .filter(field => tab?.fields.has(field) ?? true)
        .map(field => node.field(field))
        .filter(field => shown.has(field) && field !== this.without)

    // Neighbouring fields without a group are one list, so that it can be built lazily.
    const runs: (Group | FieldModel[])[] = []
    const sections = (node.depth ? undefined : options.onlyGroup?.fields) ?? node.sections
    for (const section of sections) {
      const last = runs.at(-1)
      if (!(section instanceof FieldModel)) runs.push(section)
      else if (Array.isArray(last)) last.push(section)
      else runs.push([section])
    }
    // Questions come first, but not before the record's title.
    const [first] = hasQuestions(view, node) && !tabs.length ? visible(fieldsIn(sections)) : []
    const title = first && isTitle(first.model, node.session.store.definitions.known) ? first : undefined
    const itemsOf = (fields: FieldModel[]): Item[] =>
      visible(fields).flatMap(field => (field === title ? [field, node] : field))
    const hasWidths = !!node.presentation.hinted?.hasWidths && !options.readOnly
    this.classList.toggle('has-widths', hasWidths)
    if (hasWidths && widths.current) view.addStyles(widths.current.widthStyles)
    const renderRun = (run: Group | FieldModel[]): unknown => {
      if (!Array.isArray(run)) return this.renderGroup(run, itemsOf(run.fields), revealed)
      const items = itemsOf(run)
      return hasWidths && items.length
        ? html`<div class="fields-grid">${this.renderFields(items)}</div>`
        : this.renderFields(items)
    }
    const content = repeat(runs, (run, index) => (Array.isArray(run) ? index : termKey(run.term)), renderRun)
    const isAttempted = node.session.isAttempted.value
    const isDue = !options.readOnly && (isAttempted || node.model.shapes.some(shape => shape.is(sh.closed)))
    const problems = isDue ? nodeProblems(node).filter(each => isAttempted || each.surplus) : []
    return html`${tabs.length ? this.renderTabs(tabs) : nothing}
    ${hasQuestions(view, node) && !title ? questions.current?.renderQuestions(view, node, this.idStem) : nothing}
    ${tabs.length ? html`<div class="tab-panel" role="tabpanel" aria-labelledby="${this.idStem}-tab-${this.shownTab}">${content}</div>` : content}
    ${problems.length ? html`<div role="alert">${problemMessages(problems)}</div>` : nothing}
    ${options.readOnly && !shown.size ? html`<p class="muted">${locale.t('nothingToShow')}</p>` : nothing}
    ${isLong ? fieldsBar.current?.optionalFieldsBar(view, node, waiting) : nothing}`
  }

  /** The field of this node that the user is being led to. It is given once, so that they can leave it again. */
  private takeRevealed(): FieldState | undefined {
    const revealed = this.view.revealed.value
    if (revealed === this.lastRevealed) return undefined
    this.lastRevealed = revealed
    return [...revealed].find((each): each is FieldState => 'rows' in each && (each as FieldState).node === this.node)
  }

  private renderFields(items: Item[]): unknown {
    const { view, node } = this
    const render = (item: Item): unknown =>
      'rows' in item
        ? html`<shacl-form-field class=${item.hints.width ?? nothing} .view=${view} .field=${item}></shacl-form-field>`
        : questions.current?.renderQuestions(view, node, this.idStem)
    return lazyList({ view, holds: 'fields', items, height: FIELD_HEIGHT_EM, render })
  }

  private renderGroup(group: Group, fields: Item[], revealed?: FieldState): unknown {
    if (!fields.length) return nothing
    const { session, locale, options, isPrinting } = this.view
    const key = termKey(group.term)
    const name = groupName(group, session.labels, locale)
    const description = bestText(group.descriptions, locale.languages)
    if (revealed && fields.includes(revealed)) this.folded.set(key, false)
    const isOpen = isPrinting.value || !(this.folded.get(key) ?? options.collapse === 'closed')
    const toggle = (): void => {
      this.folded.set(key, isOpen)
      this.requestUpdate()
    }
    return html`<section class="group" part="group" role="group" aria-label=${name}>
      <div class="group-title" part="group-title">
        ${options.collapse ? html`<button type="button" class="fold" aria-expanded=${isOpen} @click=${toggle}>${icon('down')}${name}</button>` : name}
        ${renderHelp(this.view, description)}
      </div>
      ${isOpen ? this.renderFields(fields) : nothing}
    </section>`
  }

  private renderTabs(tabs: Tab[]): unknown {
    const { session, locale } = this.view
    const show = (index: number): void => {
      this.shownTab = index
      this.requestUpdate()
    }
    const names = tabs.map(
      each => bestText(each.names, locale.languages) ?? session.labels.name(each.names.at(-1)!, locale),
    )
    if (tabRow.current) this.view.addStyles(tabRow.current.tabStyles)
    return tabRow.current?.tabList(this.idStem, names, this.shownTab, show)
  }
}
