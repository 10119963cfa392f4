import { html, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import type { Store } from '../../src/default-store.js'
import type { PickDetails } from '../../src/features/editing/bringing.js'
import type { OptionSource } from '../../src/features/search/options.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { readIri } from '../../src/foundations/rdf/iris.js'
import { isLiteral, literal, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { ConfigSource } from '../../src/store/config/opening.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import type { Sources } from '../../src/store/sources/source.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { FormValueController } from '../controllers/form-value.js'
import { SourcesController } from '../controllers/sources.js'
import { theme } from '../ui/theme.styles.js'
import { classesAskedFor } from './choices.js'
import { ComboboxController } from './combobox.js'
import type { FieldContext } from './host.js'
import { styles } from './instance-select.styles.js'
import { PickerController } from './picker.js'

const queryChoice = new LazyPart(() => import('./query-choice.js'))

/**
 * Picks one or several records of a class, by searching their labels. It takes part in a native `<form>`.
 *
 * @tag instance-select
 * @event input - Comes just before `change`, for frameworks that bind `value`.
 * @event change - The user changed the selection.
 * @event rdf-warning - Something went wrong without stopping the element's own store. `detail.message` says what.
 * @csspart warnings - The list of what went wrong without stopping the store.
 * @csspart label - The label.
 * @csspart control - The box around the input.
 * @csspart listbox - The open list.
 * @csspart option - An entry of the list.
 *
 * @example
 * <instance-select of-class="ex:Person" label="Author" name="author"></instance-select>
 */
export class InstanceSelect extends StoreElement {
  static override styles = [theme, styles]
  static formAssociated = true

  /** The class whose instances are offered, those of its subclasses too. Several are separated by spaces. */
  @property({ attribute: 'of-class' }) ofClass?: string
  /** The visible and accessible name. */
  @property() label = ''
  /** Keeps the label for screen readers only. */
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel = false
  /** Shown while nothing is chosen. */
  @property() placeholder?: string
  /** Lets several records be chosen. */
  @property({ type: Boolean }) multiple = false
  /** Makes a native `<form>` invalid while nothing is chosen. */
  @property({ type: Boolean, reflect: true }) required = false
  /** The name under which the IRIs are submitted with a native `<form>`. */
  @property({ reflect: true }) name?: string
  /** Takes no input, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false
  /** Offers neither to create a record nor to edit the chosen one. */
  @property({ type: Boolean, attribute: 'no-create' }) noCreate = false
  /** Publishes the chosen record to the store, as a variable of this name. With `multiple` it is the first, and `name.all` has them all. */
  @property() publish?: string
  /** A SPARQL SELECT whose first column gives the options, and whose `?label` names them. It may use published variables. */
  @property() query?: string
  /** Gives the options in place of the store. */
  @property({ attribute: false }) source?: OptionSource
  /** The shapes: URLs separated by spaces. The property also takes RDF text, a File, an RDF/JS dataset, or a list of these. */
  @property() shapes?: Sources
  /** The data, given like the shapes. */
  @property() data?: Sources
  /** The class hierarchy and labels, given like the shapes. */
  @property() classes?: Sources
  /** The URL of a JSON or YAML config. The property also takes the config as an object. */
  @property() config?: ConfigSource | null
  /** Leaves `owl:imports` unfollowed. */
  @property({ type: Boolean, attribute: 'ignore-imports' }) ignoreImports = false
  /** Request headers by origin, such as `{ 'https://data.example.org': { Authorization: '…' } }`. No other origin gets them. */
  @property({ attribute: false }) headers?: HttpOptions['headers']
  /** Used for the store's requests in place of the global `fetch`. */
  @property({ attribute: false }) fetch?: HttpOptions['fetch']
  /** How long to wait for a server, in milliseconds. The default is 30,000. */
  @property({ type: Number }) timeout?: number
  /** @internal Offers just these. */
  @property({ attribute: false }) among?: Term[]
  /** @internal */
  @property({ attribute: false }) inField?: FieldContext

  /** Terms, or texts from the page that wait for the store's prefixes. */
  @state() private selection: (Term | string)[] = []
  /** @internal */
  protected override readonly storeOwner: SourcesController = new SourcesController(this)
  private readonly formValue: FormValueController = new FormValueController(this)
  private readonly picker: PickerController = new PickerController(this)
  private readonly combobox: ComboboxController = new ComboboxController(this, this.picker)

  /** The chosen IRI. With `multiple`, all of them, separated by spaces. It can be set to CURIEs too. */
  @property()
  get value(): string {
    return this.values.join(' ')
  }
  set value(value: string | string[] | null | undefined) {
    // A query's option may be a text with spaces, which a framework gives back as it got it.
    if (value && value === this.value) return
    const isOneText = (this.query ?? this.getAttribute('query')) && !this.multiple && !this.hasAttribute('multiple')
    this.selection = Array.isArray(value) ? value : (value?.match(isOneText ? /\S.*/g : /\S+/g) ?? [])
  }

  /** The chosen IRIs. */
  get values(): string[] {
    const prefixes = this.workspace?.store.prefixes ?? {}
    return this.selection.map(each => {
      if (typeof each === 'string') return readIri(each, prefixes)?.value ?? each
      return isLiteral(each) ? each.value : termKey(each)
    })
  }

  /** @internal Throws where a given value is no IRI. */
  get terms(): Term[] {
    return this.selection.map(each => {
      if (typeof each !== 'string') return each
      const { definitions } = this.workspace!.store
      return this.query ? (readIri(each, definitions.prefixes) ?? literal(each)) : definitions.resolve(each)
    })
  }
  set terms(terms: Term[]) {
    this.selection = terms
  }

  /** @internal What the latest choice came with. */
  get lastPick(): PickDetails | undefined {
    return this.picker.lastPick
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.formValue.isDisabled
  }

  /** The store that the element works on. Plugins are added to it with `store.use()`. */
  get store(): Store {
    return this.storeOwner.store
  }

  /** Reads the sources again. Pending changes and open drafts are kept. */
  reload(): Promise<void> {
    return this.store.reload()
  }

  /** As for a native control. */
  get validity(): ValidityState {
    return this.formValue.internals!.validity
  }

  /** As for a native control. */
  checkValidity(): boolean {
    return this.formValue.internals?.checkValidity() ?? true
  }

  /** As for a native control. */
  reportValidity(): boolean {
    return this.formValue.internals?.reportValidity() ?? true
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value')
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.formValue.setDisabled(isDisabled)
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector('input')?.focus(options)
  }

  /** @internal */
  commit(terms: Term[]): void {
    this.selection = terms
    this.updateFormValue()
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type, { bubbles: true }))
  }

  /** @internal In a form it speaks as the form does. */
  override languages(): string[] {
    const { locale } = (this.givenWorkspace ?? {}) as { locale?: Locale }
    return locale ? [...locale.languages] : super.languages()
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('inField') && this.inField) this.selection = this.inField.value ? [this.inField.value] : []
    super.willUpdate(changed)
  }

  protected override prepare(workspace: Workspace): void {
    const { publish, terms } = this
    // A wrong class is told at once, and not only when the list opens.
    classesAskedFor(this, workspace)
    if (this.query) queryChoice.current?.followQuery(this, workspace, this.picker)
    if (publish) queueMicrotask(() => workspace.store.setVariable(publish, terms))
  }

  protected override renderContent(workspace: Workspace): unknown {
    const { combobox, picker } = this
    return html`${combobox.render(picker.content(workspace, !!combobox.text))}${picker.renderDialog(workspace)}`
  }

  protected override settle(): Promise<void> | undefined {
    return this.formValue.arriving?.then(() => this.updateFormValue())
  }

  protected override updated(): void {
    this.updateFormValue()
  }

  private updateFormValue(): void {
    if (this.inField) return
    const { name, picker } = this
    const prefixes = this.workspace?.store.prefixes ?? {}
    const values = this.values.filter(value => {
      const record = readIri(value, prefixes)
      return !record || !picker.isDeleted(record)
    })
    // As in a native select, a single choice that is empty is submitted too.
    const submitted = values.length || this.multiple ? values : ['']
    const entries = new FormData()
    if (name) for (const value of submitted) entries.append(name, value)
    this.formValue.set(entries, { valueMissing: this.required && !values.length }, this.locale.t('chooseOne'), 'input')
  }
}
