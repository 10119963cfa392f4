import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { live } from 'lit/directives/live.js'
import { repeat } from 'lit/directives/repeat.js'
import { bestText } from '../../src/rdf/languages.js'
import { sh } from '../../src/rdf/namespaces.js'
import { termKey } from '../../src/rdf/terms.js'
import { Field } from '../../src/shapes/model/field.js'
import type { Choice, Group, Tab } from '../../src/shapes/model/node-model.js'
import type { FormField } from '../../src/store/editing/form-field.js'
import type { FormNode } from '../../src/store/editing/form-node.js'
import { nodeProblems } from '../../src/store/editing/problems.js'
import { fieldsName, groupName, modelName } from '../../src/store/texts/names.js'
import { icon } from '../shared/icons.js'
import { PartElement } from '../shared/watching-element.js'
import { lazyList } from './chunk.js'
import type { FormView } from './form-view.js'
import { problemMessages } from './messages.js'
import { optionalFieldsBar, sortFields } from './optional-fields.js'
import { tabList } from './tabs.js'

const FIELD_HEIGHT_EM = 3.5
let nodeCount = 0

/** The fields of one node, in their groups and tabs. */
export class FormNodeElement extends PartElement {
  @property({ attribute: false }) view!: FormView
  @property({ attribute: false }) node!: FormNode
  private shownTab = 0
  private readonly folded = new Map<string, boolean>()
  private readonly idStem = `node-${++nodeCount}`
  private lastRevealed?: Set<object>

  protected override render(): unknown {
    const { view, node } = this
    const { locale, options } = view
    const { shown, waiting, isLong } = sortFields(view, node)
    const { tabs, sections } = node.model
    const revealed = this.takeRevealed()
    const holdsRevealed = (tab?: Tab): boolean => !!revealed && !!tab?.fields.has(revealed.model)
    if (tabs.some(holdsRevealed) && !holdsRevealed(tabs[this.shownTab])) this.shownTab = tabs.findIndex(holdsRevealed)
    const tab = view.isPrinting.value ? undefined : tabs[this.shownTab]
    const visible = (fields: Field[]): FormField[] =>
      fields
        .filter(field => tab?.fields.has(field) ?? true)
        .map(field => node.field(field))
        .filter(field => shown.has(field))

    // Neighbouring fields without a group are one list, so that it can be built lazily.
    const runs: (Group | Field[])[] = []
    for (const section of (node.depth ? undefined : options.onlyGroup?.fields) ?? sections) {
      const last = runs.at(-1)
      if (!(section instanceof Field)) runs.push(section)
      else if (Array.isArray(last)) last.push(section)
      else runs.push([section])
    }
    const content = repeat(
      runs,
      (run, index) => (Array.isArray(run) ? index : termKey(run.term)),
      run =>
        Array.isArray(run) ? this.renderFields(visible(run)) : this.renderGroup(run, visible(run.fields), revealed),
    )
    const isAttempted = node.session.isAttempted.value
    const isDue = !options.readOnly && (isAttempted || node.model.shapes.some(shape => shape.is(sh.closed)))
    const problems = isDue ? nodeProblems(node).filter(each => isAttempted || each.surplus) : []
    return html`${tabs.length ? this.renderTabs(tabs) : nothing}
    ${options.readOnly || node.isReadOnly ? nothing : node.choices.offered.map((choice, index) => this.renderChoice(choice, index))}
    ${tabs.length ? html`<div class="tab-panel" role="tabpanel" aria-labelledby="${this.idStem}-tab-${this.shownTab}">${content}</div>` : content}
    ${problems.length ? html`<div role="alert">${problemMessages(problems)}</div>` : nothing}
    ${options.readOnly && !shown.size ? html`<p class="muted">${locale.t('nothingToShow')}</p>` : nothing}
    ${isLong ? optionalFieldsBar(view, node, waiting) : nothing}`
  }

  /** The field of this node that the user is being led to. It is given once, so that they can leave it again. */
  private takeRevealed(): FormField | undefined {
    const revealed = this.view.revealed.value
    if (revealed === this.lastRevealed) return undefined
    this.lastRevealed = revealed
    return [...revealed].find((each): each is FormField => 'rows' in each && (each as FormField).node === this.node)
  }

  private renderFields(fields: FormField[]): unknown {
    const { view } = this
    const render = (field: FormField): unknown =>
      html`<shacl-form-field .view=${view} .field=${field}></shacl-form-field>`
    return lazyList({ view, holds: 'fields', items: fields, height: FIELD_HEIGHT_EM, render })
  }

  private renderGroup(group: Group, fields: FormField[], revealed?: FormField): unknown {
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
        ${description && html`<p class="help">${description}</p>`}
      </div>
      ${isOpen ? this.renderFields(fields) : nothing}
    </section>`
  }

  private renderChoice(choice: Choice, index: number): unknown {
    const { node, view } = this
    const { session, locale } = view
    const { choices } = node
    const id = `${this.idStem}-choice-${index}`
    const nameOf = (branch: Choice['branches'][number], number: number): string =>
      (!branch.path && modelName(session.forms.of([branch]), session.labels, locale)) ||
      fieldsName(choices.fieldsOf(branch), session.labels, locale) ||
      locale.t('option', { number })
    const onChange = ({ target }: Event): void =>
      choices.select(choice, choice.branches[(target as HTMLSelectElement).selectedIndex])
    return html`<div class="field" part="field">
      <label class="label" part="label" for=${id}>${locale.t('kind')}</label>
      <div class="values">
        <select id=${id} class="control choice" part="control" @change=${onChange}>
          ${choice.branches.map((branch, at) => html`<option .selected=${live(branch === choices.selected(choice))}>${nameOf(branch, at + 1)}</option>`)}
        </select>
      </div>
    </div>`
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
    return tabList(this.idStem, names, this.shownTab, show)
  }
}
