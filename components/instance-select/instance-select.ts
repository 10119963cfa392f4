import { html, nothing, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { completeAddress } from '../../src/features/editing/addresses.js'
import type { PickDetails } from '../../src/features/editing/bringing.js'
import { modelOfLinked } from '../../src/features/editing/linked-records.js'
import type { Row } from '../../src/features/editing/row.js'
import type { Criteria, Option, OptionSource } from '../../src/features/search/options.js'
import { readIri } from '../../src/foundations/rdf/iris.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { includesTerm, isLiteral, isResource, sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { asksSomething } from '../../src/shacl/model/models.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Workspace } from '../../src/store/workspace.js'
import { iconButton } from '../ui/icons.js'
import { loadTag } from '../ui/tags.js'
import { theme } from '../ui/theme.styles.js'
import { Combobox, openList } from './combobox.js'
import { styles } from './instance-select.styles.js'
import type { Action } from './listbox.js'
import type { RecordTask } from './record-task.js'

/** What a form tells the select that edits one of its values. */
interface FieldContext {
  rule: ValueRule
  row: Row
  value?: Term
  description: string
  invalid: boolean
}

/**
 * Picks one or several records of a class, by searching their labels. It takes part in a native `<form>`.
 *
 * @tag instance-select
 * @event input - Comes just before `change`, for frameworks that bind `value`.
 * @event change - The user changed the selection.
 * @csspart label - The label.
 * @csspart control - The box around the input.
 * @csspart listbox - The open list.
 * @csspart option - An entry of the list.
 */
export class InstanceSelect extends Combobox {
  static override styles = [theme, styles]
  static formAssociated = true

  /** The class whose instances are offered, those of its subclasses too. Several are separated by spaces. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** The name under which the IRIs are submitted with a native `<form>`. */
  @property({ reflect: true }) name?: string
  /** Takes no input, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false
  /** Offers neither to create a record nor to edit the chosen one. */
  @property({ type: Boolean, attribute: 'no-create' }) noCreate = false
  /** Publishes the chosen record to the store, as a variable of this name. With `multiple` it is the first. */
  @property() publish?: string
  /** Gives the options in place of the store. */
  @property({ attribute: false }) source?: OptionSource
  /** @internal Offers just these. */
  @property({ attribute: false }) among?: Term[]
  /** @internal */
  @property({ attribute: false }) inField?: FieldContext

  /** @internal What the latest choice came with. */
  lastPick?: PickDetails

  /** Terms, or texts from the page that wait for the store's prefixes. */
  @state() private selection: (Term | string)[] = []
  @state() private task?: RecordTask
  private readonly internals = this.attachInternals()
  private readonly pickedLabels = new Map<string, string>()

  /** The chosen IRI. With `multiple`, all of them, separated by spaces. It can be set to CURIEs too. */
  @property()
  get value(): string {
    return this.values.join(' ')
  }
  set value(value: string | string[] | null | undefined) {
    this.selection = Array.isArray(value) ? value : (value?.match(/\S+/g) ?? [])
  }

  /** The chosen IRIs. */
  get values(): string[] {
    const { store } = this.workspace ?? {}
    const textOf = (each: Term | string): string =>
      typeof each !== 'string'
        ? isLiteral(each)
          ? each.value
          : termKey(each)
        : (readIri(each, store?.prefixes ?? {})?.value ?? each)
    return this.selection.map(textOf)
  }

  /** @internal Throws where a given value is no IRI. */
  get terms(): Term[] {
    return this.selection.map(each =>
      typeof each === 'string' ? this.workspace!.store.definitions.resolve(each) : each,
    )
  }
  set terms(terms: Term[]) {
    this.selection = terms
  }

  /** As for a native control. */
  get validity(): ValidityState {
    return this.internals.validity
  }

  /** As for a native control. */
  checkValidity(): boolean {
    return this.internals.checkValidity()
  }

  /** As for a native control. */
  reportValidity(): boolean {
    return this.internals.reportValidity()
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value')
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    // It is called while the `disabled` attribute is reflected, when a change of state would be missed.
    queueMicrotask(() => (this.isDisabled = isDisabled))
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('inField') && this.inField) this.selection = this.inField.value ? [this.inField.value] : []
    super.willUpdate(changed)
  }

  protected override languages(): string[] {
    return this.givenWorkspace && 'locale' in this.givenWorkspace
      ? [...(this.givenWorkspace.locale as this['locale']).languages]
      : super.languages()
  }

  protected renderContent(workspace: Workspace): unknown {
    const { locale, terms, multiple, inField, task } = this
    if (!inField) this.criteria()
    if (this.publish) queueMicrotask(() => workspace.store.setVariable(this.publish!, terms[0]))
    const labels = terms.map(term => this.labelOf(term))
    const editButton = (term: Term, name: string): unknown =>
      this.canEdit(workspace, term)
        ? iconButton('edit', locale.t('edit', { name }), () => void this.openDialog({ subject: term }))
        : nothing
    const chips = terms.map(
      (term, index) =>
        html`<span class="chip"
          ><bdi>${labels[index]}</bdi
          >${editButton(term, labels[index])}${iconButton('cross', locale.t('remove', { name: labels[index] }), () => this.toggle(term), this.isDisabled)}</span
        >`,
    )
    const single = !multiple && terms.length > 0
    return html`${this.renderCombobox({
      chosen: multiple
        ? chips
        : single && !this.text
          ? html`<bdi class="chosen" aria-hidden="true">${labels[0]}</bdi>`
          : nothing,
      buttons: single
        ? [
            editButton(terms[0], labels[0]),
            iconButton('cross', locale.t('clear', { name: this.label }), () => this.toggle(terms[0])),
          ]
        : nothing,
      hasValue: terms.length > 0,
      description: `${labels.join(', ')} ${inField?.description ?? ''}`,
      invalid: inField?.invalid ?? false,
    })}${task && html`<shacl-record-dialog .givenWorkspace=${workspace} .task=${task} @close=${this.onDialogClose}></shacl-record-dialog>`}`
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed)
    if (!this.inField) this.updateFormValue()
  }

  protected createSource(): OptionSource {
    let { source } = this
    return async query => {
      const { sourceFor } = await openList.load()
      return (source ??= sourceFor(this.workspace!, this.criteria(), this.locale))(query)
    }
  }

  protected actions(options: (Option | undefined)[]): Action[] {
    const { actionsFor } = openList.current ?? {}
    if (!actionsFor) return []
    const address = this.addressIn(completeAddress(this.text))
    const label = this.typedAddress ? '' : this.text.trim()
    return actionsFor({
      workspace: this.workspace!,
      locale: this.locale,
      criteria: this.criteria(),
      row: this.inField?.row,
      address: sameTerm(options[0]?.value, address) ? undefined : address,
      choose: (term, type) => this.choose(term, { type }),
      create: this.noCreate ? undefined : classes => void this.openDialog({ classes, label }),
    })
  }

  protected adviceWithoutOptions(): string {
    const { locale } = this
    const takesAddress = !!this.addressIn('https://example.org/')
    if (!this.text.trim()) return locale.t(takesAddress ? 'pasteAddress' : 'noOptions')
    return `${locale.t('noMatches')}. ${locale.t(takesAddress ? 'tryAddress' : 'tryOtherWords')}`
  }

  protected isSelected({ value }: Option): boolean {
    return includesTerm(this.terms, value)
  }

  protected pick({ value, label }: Option): void {
    if (this.source) this.pickedLabels.set(termKey(value), label)
    if (this.multiple) this.toggle(value)
    else this.choose(value, { label })
  }

  protected removeLast(): void {
    if (this.selection.length) this.commit(this.terms.slice(0, -1))
  }

  /** In a form, an address or a whole label counts from the moment that it is typed. */
  protected onTyped(): void {
    const { inField, text } = this
    const value = this.typedAddress ?? this.typedOption?.value
    if (value) inField?.row.type(text, () => ({ value }))
    else inField?.row.stopTyping()
  }

  protected override close(): void {
    super.close()
    this.inField?.row.stopTyping()
  }

  /** A pasted address counts even if the user moves on without pressing Enter. */
  protected override onBlur(): void {
    const address = this.typedAddress
    super.onBlur()
    if (address) this.choose(address)
  }

  /** Only what can hardly be a word to search for counts without being chosen. */
  private get typedAddress(): Term | undefined {
    return this.addressIn(/^\s*www\.|\//.test(this.text) ? completeAddress(this.text) : this.text)
  }

  private addressIn(text: string): Term | undefined {
    const { inField, among } = this
    const options = inField ? inField.rule.options : among
    if ((this.source && this.noCreate) || inField?.rule.allows('NamedNode') === false || text.trim().endsWith(':'))
      return undefined
    const address = readIri(text, this.workspace!.store.prefixes)
    return !options || includesTerm(options, address) ? address : undefined
  }

  /** In a field, it is asked only once the list has loaded. */
  private criteria(): Criteria {
    const { workspace, inField, among, ofClass, locale } = this
    if (inField) return openList.current!.criteriaFor(workspace!, inField.rule, locale, inField.row.field.node)
    const classes = (ofClass?.match(/\S+/g) ?? []).map(each => workspace!.store.definitions.resolve(each))
    return { classGroups: classes.length ? [classes] : [], options: among }
  }

  private labelOf(term: Term): string {
    const { labels } = this.workspace!
    const rule = this.inField?.rule
    const named =
      this.pickedLabels.get(termKey(term)) ?? (rule?.options && bestText(rule.namesOf(term), this.locale.languages))
    if (named || isLiteral(term)) return named || term.value
    return rule?.options || this.among ? labels.optionLabel(term, this.locale) : labels.label(term, this.locale)
  }

  /** An address that nothing describes can be completed too, where the field's shapes ask something of it. */
  private canEdit(workspace: Workspace, term: Term): boolean {
    const rule = this.inField?.rule
    if (this.noCreate || !isResource(term)) return false
    const isAsked =
      !!rule && !rule.linksElsewhere && asksSomething(workspace.store.definitions.models.of(rule.nestedShapes))
    return (workspace.graph.watched.describes(term) || isAsked) && asksSomething(modelOfLinked(workspace, term, rule))
  }

  private choose(term: Term, pick?: PickDetails): void {
    this.lastPick = pick
    if (!includesTerm(this.terms, term)) this.commit(this.multiple ? [...this.terms, term] : [term])
  }

  private toggle(term: Term): void {
    const others = this.terms.filter(each => !sameTerm(each, term))
    this.commit(others.length < this.selection.length ? others : [...others, term])
    this.focus()
  }

  private commit(terms: Term[]): void {
    this.selection = terms
    if (!this.inField) this.updateFormValue()
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type, { bubbles: true }))
  }

  private async openDialog(task: RecordTask): Promise<void> {
    try {
      await loadTag('shacl-record-dialog')
      this.task = { ...task, row: this.inField?.row }
    } catch (error) {
      this.reportError(error)
    }
  }

  /** The record may have been renamed in the dialog. */
  private onDialogClose({ detail: saved }: CustomEvent<Term | undefined>): void {
    const edited = this.task?.subject
    this.task = undefined
    if (saved && !edited) this.choose(saved)
    else if (saved && !this.inField && !sameTerm(saved, edited))
      this.commit(this.terms.map(each => (sameTerm(each, edited) ? saved : each)))
  }

  private updateFormValue(): void {
    const { name, values, internals } = this
    const entries = new FormData()
    for (const value of name ? (values.length || this.multiple ? values : ['']) : []) entries.append(name!, value)
    internals.setFormValue(entries)
    internals.setValidity(
      { valueMissing: this.required && !values.length },
      this.locale.t('chooseOne'),
      this.input ?? undefined,
    )
  }
}
