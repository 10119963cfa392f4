import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { repeat } from 'lit/directives/repeat.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { nodeProblems, type Problem } from '../../src/features/editing/problems.js'
import { fieldsIn, groupsIn, isTitle, type Section } from '../../src/features/presentation/arrangement.js'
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
import { derivedGroup } from './derived-part.js'
import { renderHelp } from './help.js'
import { problemMessages } from './messages.js'
import { sortFields, type SortedFields } from './optional-fields.js'

/** In a list of fields, the node itself stands for its questions. */
type Item = FieldState | NodeState
type Run = Group | FieldModel[]

const questions = fieldPart(() => import('./questions.js'))
const fieldsBar = fieldPart(() => import('./fields-bar.js'))
const widths = fieldPart(() => import('./widths.styles.js'))
const tabRow = fieldPart(() => import('./tabs.js'))

const FIELD_HEIGHT_EM = 3.5
let nodeCount = 0

const hasQuestions = ({ options, pages }: FormView, node: NodeState): boolean =>
  (node.depth > 0 || (pages.value?.isFirst ?? true)) &&
  !options.readOnly &&
  !node.isReadOnly &&
  node.classOptions.length + node.choices.offered.length > 0

/** Neighbouring fields without a group are one list, so that it can be built lazily. */
function runsOf(sections: Section[]): Run[] {
  const runs: Run[] = []
  for (const section of sections) {
    const last = runs.at(-1)
    if (!(section instanceof FieldModel)) runs.push(section)
    else if (Array.isArray(last)) last.push(section)
    else runs.push([section])
  }
  return runs
}

/** Before saving is tried, only values that a closed shape forbids are pointed out. */
function shownProblems({ options }: FormView, node: NodeState): Problem[] {
  const isAttempted = node.session.isAttempted.value
  const isDue = !options.readOnly && (isAttempted || node.model.shapes.some(shape => shape.is(sh.closed)))
  return isDue ? nodeProblems(node).filter(each => isAttempted || each.surplus) : []
}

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
  private fields!: SortedFields

  protected override willUpdate(): void {
    const { view, hasWidths } = this
    this.fields = sortFields(view, this.node, fieldsIn(this.sections))
    this.openWayToRevealed()
    this.classList.toggle('has-widths', hasWidths)
    if (hasWidths && widths.current) view.addStyles(widths.current.widthStyles)
  }

  protected override render(): unknown {
    const { view, node } = this
    const { shown, waiting, isLong } = this.fields
    const { tabs } = this
    const asks = hasQuestions(view, node)
    // Questions come first, but not before the record's title.
    const title = asks && !tabs.length ? this.titleField() : undefined
    const keyOf = (run: Run, index: number): unknown => (Array.isArray(run) ? index : termKey(run.term))
    const runs = repeat(runsOf(this.sections), keyOf, run => this.renderRun(run, title))
    const inPanel = (): unknown =>
      html`<div class="tab-panel" role="tabpanel" aria-labelledby="${this.idStem}-tab-${this.shownTab}">${runs}</div>`
    const problems = shownProblems(view, node)
    const isEmpty = view.options.readOnly && !shown.size
    return [
      tabs.length ? this.renderTabs(tabs) : nothing,
      asks && !title ? this.renderQuestions() : nothing,
      tabs.length ? inPanel() : runs,
      this.onlyGroup ? nothing : derivedGroup(view, node),
      problems.length ? html`<div role="alert">${problemMessages(problems)}</div>` : nothing,
      isEmpty ? html`<p class="muted">${view.locale.t('nothingToShow')}</p>` : nothing,
      isLong ? fieldsBar.current?.optionalFieldsBar(view, node, waiting) : nothing,
    ]
  }

  private get sections(): Section[] {
    return this.onlyGroup?.fields ?? this.node.sections
  }

  private get onlyGroup(): Group | undefined {
    const { options, pages } = this.view
    return this.node.depth ? undefined : (options.onlyGroup ?? pages.value?.group)
  }

  /** The shapes' own tabs give way to a layout by groups. */
  private get tabs(): Tab[] {
    return this.onlyGroup ? [] : this.node.model.tabs
  }

  private get hasWidths(): boolean {
    return !!this.node.presentation.hinted?.hasWidths && !this.view.options.readOnly
  }

  /** Opens the tab and the group of the field that the user is being led to. Only once, so that they can leave again. */
  private openWayToRevealed(): void {
    const { view, node } = this
    const revealed = view.revealed.value
    if (revealed === this.lastRevealed) return
    this.lastRevealed = revealed
    const field = [...revealed].find((each): each is FieldState => 'rows' in each && (each as FieldState).node === node)
    if (!field) return
    const { tabs } = this
    const holdsField = (tab?: Tab): boolean => !!tab?.fields.has(field.model)
    if (tabs.some(holdsField) && !holdsField(tabs[this.shownTab])) this.shownTab = tabs.findIndex(holdsField)
    for (const group of groupsIn(this.sections))
      if (group.fields.includes(field.model)) this.folded.set(termKey(group.term), false)
  }

  private visible(fields: FieldModel[]): FieldState[] {
    const { view, node } = this
    const tab = view.isPrinting.value ? undefined : this.tabs[this.shownTab]
    return fields
      .filter(field => tab?.fields.has(field) ?? true)
      .map(field => node.field(field))
      .filter(field => this.fields.shown.has(field) && field !== this.without)
  }

  private titleField(): FieldState | undefined {
    const [first] = this.visible(fieldsIn(this.sections))
    return first && isTitle(first.model, this.node.session.store.definitions.known) ? first : undefined
  }

  private renderQuestions(): unknown {
    return questions.current?.renderQuestions(this.view, this.node, this.idStem)
  }

  private renderRun(run: Run, title?: FieldState): unknown {
    const fields = this.visible(Array.isArray(run) ? run : run.fields)
    const items = fields.flatMap((field): Item[] => (field === title ? [field, this.node] : [field]))
    if (!Array.isArray(run)) return this.renderGroup(run, items)
    const list = this.renderFields(items)
    return this.hasWidths && items.length ? html`<div class="fields-grid">${list}</div>` : list
  }

  private renderFields(items: Item[]): unknown {
    const { view } = this
    const render = (item: Item): unknown =>
      'rows' in item
        ? html`<shacl-form-field class=${item.hints.width ?? nothing} .view=${view} .field=${item}></shacl-form-field>`
        : this.renderQuestions()
    return lazyList({ view, holds: 'fields', items, height: FIELD_HEIGHT_EM, render })
  }

  private renderGroup(group: Group, fields: Item[]): unknown {
    if (!fields.length) return nothing
    const { session, locale, options, isPrinting } = this.view
    const key = termKey(group.term)
    const name = groupName(group, session.labels, locale)
    const description = bestText(group.descriptions, locale.languages)
    const isOpen = isPrinting.value || !(this.folded.get(key) ?? options.collapse === 'closed')
    const toggle = (): void => {
      this.folded.set(key, isOpen)
      this.requestUpdate()
    }
    const title = options.collapse
      ? html`<button type="button" class="fold" aria-expanded=${isOpen} @click=${toggle}>
          ${icon('down')}${name}
        </button>`
      : name
    return html`<section class="group" part="group" role="group" aria-label=${name}>
      <div class="group-title" part="group-title">${title} ${renderHelp(this.view, description)}</div>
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
