import type { DatasetCore } from '@rdfjs/types'
import { html, nothing, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import type { Store } from '../../src/default-store.js'
import { conflictsOf } from '../../src/features/changes/state.js'
import { reportOf, validateAsShown } from '../../src/features/editing/problems.js'
import type { Session } from '../../src/features/editing/session.js'
import { validateInSlices } from '../../src/features/editing/warming.js'
import { FieldHandle } from '../../src/features/handles/field-handle.js'
import { setProblems, type Problems } from '../../src/features/handles/refusals.js'
import type { RecordJson } from '../../src/features/json/json.js'
import { hinting } from '../../src/features/presentation/presentation.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import { noChanges, type Changeset } from '../../src/foundations/graph/changeset.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import type { JsonLd } from '../../src/foundations/rdf/formats/format.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import type { Quad, Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { ValidationReport } from '../../src/shacl/validation/report.js'
import type { Hints } from '../../src/store/config/hints.js'
import type { ConfigSource } from '../../src/store/config/opening.js'
import type { Conflict } from '../../src/store/conflict.js'
import type { StoreSources } from '../../src/store/loader.js'
import type { HttpOptions } from '../../src/store/sources/http.js'
import type { Sources } from '../../src/store/sources/source.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { notGivenYet, type Wait } from '../controllers/readiness.js'
import { SourcesController } from '../controllers/sources.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { focusInside, type FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { errorNotice, loadingNotice } from '../ui/notices.js'
import { steadyButtons } from '../ui/steady-buttons.js'
import { formButtons } from './buttons.js'
import { ControlController } from './control.js'
import { DATA_ATTRIBUTES, settingsOf, sourcesFromDataAttributes, type Settings } from './data-attributes.js'
import type { Explanation } from './explaining.js'
import { QueryController } from './query-mode.js'
import { RecordController } from './record.js'
import { styles } from './shacl-form.styles.js'

const MODES = ['edit', 'view', 'query']
const MISSING_VALUES = [sh.MinCountConstraintComponent, sh.QualifiedMinCountConstraintComponent]

/**
 * What a form's `change` event says.
 *
 * @example
 * form.addEventListener('change', event => (saveButton.disabled = !event.detail.valid))
 */
export interface FormChangeDetail {
  /** Whether the record may be saved. */
  valid: boolean
  /** The record's problems after the edit. */
  report: ValidationReport
  /** All unsaved changes, not only this edit's. */
  changes: Changeset
}

/**
 * Creates, edits or shows one record, by its shapes. Alone, it loads its own sources.
 *
 * @tag shacl-form
 * @slot - Shown below the fields. Elements in it work on the form's draft, and `<shacl-field>` places a field.
 * @event {CustomEvent<FormChangeDetail>} change - An edit was committed and validated.
 * @event input - Comes just before `change`, for frameworks that bind `value`.
 * @event submit - The save button was pressed on a valid record. Cancel it to keep the draft unsaved.
 * @event save - The draft went into the store. `detail` has `subject` and `changes`.
 * @event query - In a search form, the criteria changed. `detail` is what `getQuery()` gives.
 * @event rdf-warning - Something went wrong without stopping the element's own store. `detail.message` says what.
 * @cssprop --shacl-max-width - The widest that a form gets.
 * @csspart field - A label with its values. Each is also `field-` and its name, as in `field-title`.
 * @csspart label - A field's label.
 * @csspart help - A field's description.
 * @csspart value - One value, with its buttons and messages.
 * @csspart derived - A value that the shapes compute or derive.
 * @csspart control - An input.
 * @csspart message - A validation message, or a note on how a text was read.
 * @csspart nested - A nested record.
 * @csspart annotation - What is said about a value, below it.
 * @csspart group - A group of fields.
 * @csspart outline - The sections of a long form, and what it still lacks.
 * @csspart conflict - An edit beside someone else's, with buttons to choose.
 * @csspart summary - The list of problems.
 * @csspart toolbar - The wizards, undo and redo.
 * @csspart add-button - The button that adds a value.
 * @csspart icon-button - A button that is only an icon, such as remove.
 * @csspart wizard-button - A button that opens a wizard.
 * @csspart action-button - A button for a plugin's action.
 * @csspart group-title - The name of a group.
 * @csspart tabs - The row of tabs.
 * @csspart steps - The list of steps.
 * @csspart next-button - The button that leads to the next step.
 * @csspart dialog - The dialog for a new or linked record, or for a wizard. The other parts are in it too.
 * @csspart title - The heading of a record.
 * @csspart choosers - The selects for a shape or a record, where the page names none.
 * @csspart optional-fields - "Add field" and "All fields".
 * @csspart save-button - The save button.
 * @csspart reset-button - The button that drops the unsaved changes.
 * @csspart buttons - The buttons below the form.
 * @csspart warnings - The list of what went wrong without stopping the store.
 *
 * @example
 * <shacl-form shapes="shapes.ttl" data="data.ttl" subject="ex:report" submit-button></shacl-form>
 */
export class ShaclForm extends StoreElement {
  static override styles = [formBodyStyles, styles]
  static formAssociated = true

  /** The node shape, or its class. Without it the form goes by the subject's classes, or offers the choice. */
  @property() shape?: string
  /** The record to edit. If the data says nothing of it, it is created. */
  @property() subject?: string
  /** `view` shows the record as a page to read. `query` turns the shape into a search form. */
  @property() mode?: 'edit' | 'view' | 'query'
  /** Starts a new record even if the data holds one that fits. */
  @property({ type: Boolean }) create = false
  /** The name under which the record's Turtle is submitted with a native `<form>`. */
  @property({ reflect: true }) name?: string
  /** Goes before the UUID in the IRI of a new record. */
  @property() namespace?: string
  /** The named graph that new triples go into. */
  @property() graph?: string
  /** Shows the save button, with this label if there is one. Inside an `<rdf-store>` it is shown anyway. */
  @property({ attribute: 'submit-button' }) submitButton?: string
  /** Leaves out the buttons below the form. */
  @property({ type: Boolean, attribute: 'no-buttons' }) noButtons = false
  /** Lets groups and nested records be folded, and says how they start. */
  @property() collapse?: 'open' | 'closed'
  /** Shows the groups of fields as `sections` of one page, as `tabs`, or as `steps` with "Back" and "Next". */
  @property() layout?: 'sections' | 'tabs' | 'steps'
  /** With `json`, the form's `value` and what a native `<form>` submits are the text of `json`, and not Turtle. */
  @property({ attribute: 'value-format' }) valueFormat?: 'turtle' | 'json'
  /** Starts a long form with every field shown. */
  @property({ type: Boolean, attribute: 'all-fields' }) allFields = false
  /** How this form's fields are presented: what stands under one class in the config's `hints`. Set a new object to change them. */
  @property({ attribute: false }) hints?: Hints
  /** Takes no input, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false
  /** The shapes: URLs separated by spaces. The property also takes RDF text, a JSON-LD object, a File, an RDF/JS dataset, or a list of these. */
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

  /** @internal */
  protected override readonly storeOwner: SourcesController = new SourcesController(this, {
    extend: sources => ({ ...sourcesFromDataAttributes(this, sources), ...this.providers }),
    onOtherData: store => {
      this.shown.records.forget()
      store.discard()
    },
  })
  private readonly shown: RecordController = new RecordController(this, () => void this.announceChange())
  private readonly control: ControlController = new ControlController(this)
  private readonly query: QueryController = new QueryController(this)
  private readonly providers: Pick<StoreSources, 'resolveImport' | 'provideInstances'> = {}

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...DATA_ATTRIBUTES]
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value)
    if (name.startsWith('data-')) this.requestUpdate()
  }

  /** @internal What the attributes say, under our names or under those of `@ulb-darmstadt/shacl-form`. */
  get settings(): Settings {
    return settingsOf(this)
  }

  /** @internal */
  get formView(): FormView | undefined {
    return this.shown.view
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.control.formValue.isDisabled
  }

  private get session(): Session | undefined {
    return this.formView?.session
  }

  /** The record as Turtle. Set it to whatever `serialize()` gives, or to a JSON-LD object, to replace the record's triples in the draft. An empty text resets the form. */
  get value(): string {
    return this.control.value
  }
  set value(value: string | JsonLd | RecordJson | null | undefined) {
    this.control.value = value
  }

  /** The record as plain data, keyed by the names of its fields. Setting it applies what differs, as one undo step. A wrong key or type throws, and changes nothing. */
  get json(): RecordJson {
    return this.control.json
  }
  set json(json: RecordJson) {
    this.control.json = json
  }

  /** The record that the form shows, also where it was found or named by the form itself. */
  get record(): Term | undefined {
    return this.session?.subject
  }

  /** The unsaved changes. */
  get changes(): Changeset {
    return this.session?.shownChanges ?? noChanges()
  }

  /** The places where an unsaved edit has met someone else's change. The form is not saved while there are any. */
  get conflicts(): readonly Conflict[] {
    return this.session ? conflictsOf(this.session).value : []
  }

  /** Whether there are edits that have not been saved. */
  get dirty(): boolean {
    return this.session?.isDirty ?? false
  }

  /** The store that the element works on. Plugins are added to it with `store.use()`. */
  get store(): Store {
    return this.storeOwner.store
  }

  /** Reads the sources again. Pending changes and open drafts are kept. */
  reload(): Promise<void> {
    return this.store.reload()
  }

  /**
   * The record with its unsaved changes, as an RDF/JS dataset. They are added to `dataset` if one is given.
   *
   * @example
   * for (const { predicate, object } of form.toRDF()) console.log(predicate.value, object.value)
   */
  toRDF(dataset: DatasetCore = new Dataset()): DatasetCore {
    for (const each of this.session?.quads({ whole: this.settings.givesAllData }) ?? []) dataset.add(each)
    return dataset
  }

  /**
   * The record with its unsaved changes, or else the given dataset. The default format is Turtle.
   *
   * @example
   * const jsonLd = form.serialize('application/ld+json')
   */
  serialize(format?: string, dataset: Iterable<Quad> = this.toRDF()): string {
    return writeRdf([...dataset], format, this.workspace?.store.prefixes)
  }

  /**
   * Validates this record. With `ignoreEmptyValues`, missing values are not counted.
   *
   * @example
   * const { valid, results } = await form.validate()
   */
  async validate(ignoreEmptyValues: boolean = false): Promise<ValidationReport> {
    await this.whenLoaded()
    const { session } = this
    if (!session) throw new Error('There is no record to validate: the form has not opened one')
    return validateAsShown(session, ignoreEmptyValues ? MISSING_VALUES : [])
  }

  /**
   * One field by its name, to read, set and follow. It can be asked for before the form is ready.
   *
   * @example
   * form.field('title').set('On fens')
   */
  field(name: string): FieldHandle {
    const { shown } = this
    return new FieldHandle(() => {
      void shown.session.value
      void shown.view?.locale
      return shown.view?.session
    }, name)
  }

  /**
   * Says which layer gave a field each part of its presentation, as rows of `{ field, part, value, layer }`. Without a name, it does so for every field.
   *
   * @example
   * console.table(await form.explain('title'))
   */
  async explain(name?: string): Promise<Explanation[]> {
    const [{ explain }] = await Promise.all([import('./explaining.js'), this.whenLoaded()])
    if (!this.session) throw new Error('There is no field to explain: the form has not opened a record')
    return explain(this.session, name)
  }

  /**
   * Shows a server's problems at their fields, until those are edited: a list of `{ path, message }`, or a SHACL report.
   *
   * @example
   * await form.setProblems([{ path: 'title', message: 'This title is taken.' }])
   */
  setProblems(problems: Problems): Promise<void> {
    const give = (): Promise<void> => (this.session ? setProblems(this.session, problems) : Promise.resolve())
    return this.session ? give() : this.whenLoaded().then(give)
  }

  /**
   * Moves the changes into the store. An invalid record shows its problems instead, and one with conflicts those, unless `force` is set.
   *
   * @example
   * if (await form.save()) await form.store.submit()
   */
  async save({ force = false }: { force?: boolean } = {}): Promise<boolean> {
    if (this.hasAttribute('loading') || this.control.taking) await this.whenLoaded()
    const { formView: view } = this
    if (!view) return false
    const { session } = view
    view.commitShown()
    const merging = session.news.merge()
    if (merging) await merging
    // Where the verdict is there already, the record is saved before this returns.
    const isKnownValid = !session.transfers.isBusy && !session.validated() && session.isReadyToSave
    if (!force && !isKnownValid && !(await view.check())) return false
    const changes = await view.save(error => this.reportError(error))
    if (!changes) return false
    this.shown.status.value = 'saved'
    this.emit('save', { subject: session.subject, changes }, { bubbles: true })
    return true
  }

  /** Drops the unsaved changes, or the criteria of a search form. */
  reset(): void {
    if (this.query.form) return this.query.form.reset()
    this.session?.reset()
    if (this.session) void this.announceChange()
  }

  /** Takes back the last edit. */
  undo(): void {
    this.session?.undo()
  }

  /** Makes the edit again that was last undone. */
  redo(): void {
    this.session?.redo()
  }

  /** Opens a new record with the saved values of this one. */
  duplicate(): void {
    this.shown.duplicate()
  }

  /**
   * In a search form: the `classes`, the `criteria`, and both as a SELECT in `sparql`.
   *
   * @example
   * list.query = form.getQuery()
   */
  getQuery(): SearchQuery | undefined {
    return this.query.form?.query
  }

  /**
   * Gives the text of each `owl:imports` in place of fetching it.
   *
   * @example
   * form.setRdfUrlResolver(url => turtleByUrl.get(url))
   */
  setRdfUrlResolver(resolver: (url: string) => string | undefined | Promise<string | undefined>): void {
    this.providers.resolveImport = resolver
    this.requestUpdate()
  }

  /**
   * Gives RDF text with instances of the classes that the shapes name, for the selects to offer.
   *
   * @example
   * form.setClassInstanceProvider(classes => (classes.has('https://example.org/Person') ? people : undefined))
   */
  setClassInstanceProvider(provider: (classes: Set<string>) => string | undefined | Promise<string | undefined>): void {
    this.providers.provideInstances = provider
    this.requestUpdate()
  }

  override focus(): void {
    const { renderRoot, shown } = this
    const roots = [
      renderRoot.querySelector('shacl-form-node'),
      ...shown.placedElements.map(each => each.shadowRoot?.querySelector('fieldset')),
      renderRoot.querySelector('fieldset'),
    ]
    roots.some(focusInside)
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    void this.control.joinForm(form)
  }

  /** @internal */
  formResetCallback(): void {
    this.reset()
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.control.formValue.setDisabled(isDisabled)
  }

  /** @internal */
  override languages(): string[] {
    const { language } = this.dataset
    return [...new Set([...(language ? [language] : []), ...super.languages()])]
  }

  /** Turtle that was set is in the record by then, even where its reader had to be fetched. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete()
    return this.control.readingTurtle?.then(() => this.updateComplete) ?? isDone
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hints) void hinting.load()
    if (changed.has('shape') || changed.has('subject')) this.shown.choose({})
    super.willUpdate(changed)
  }

  protected override prepare(workspace: Workspace): Wait | void {
    const { mode } = this.settings
    if (!MODES.includes(mode)) throw new Error(`mode must be edit, view or query, not “${mode}”`)
    if (!workspace.store.definitions.hasShapes)
      return notGivenYet('There are no shapes. Give the form or its <rdf-store> a shapes attribute')
    if (mode === 'query') return this.query.prepare(workspace)
    return this.shown.prepare(workspace) ?? this.control.takeGiven()
  }

  protected override renderLoading(): unknown {
    const { workspace } = this
    const isInDraft = workspace && workspace !== workspace.store
    return isInDraft ? nothing : loadingNotice(workspace?.store, this.locale, this.settings.loadingText)
  }

  protected override renderContent(workspace: Workspace): unknown {
    const { formView: view, control, query } = this
    if (query.form) return query.form.render()
    const { isDisabled } = control.formValue
    const fault = control.fault.value
    const pages = view?.pages.value
    const slot = html`<slot @mousedown=${steadyButtons.onMouseDown} @click=${steadyButtons.onClick}></slot>`
    const buttons = view && this.renderButtons(view.session)
    return html`<fieldset
      tabindex="-1"
      ?disabled=${isDisabled}
      ?inert=${isDisabled || control.reading}
      @input=${this.keepKeystrokesInside}
      @keydown=${control.submitOnEnter}
    >
      ${fault ? errorNotice(messageOf(fault)) : nothing} ${this.shown.renderChoices(workspace)}
      ${view && html`<shacl-form-body .view=${view} .saveAnyway=${this.saveAnyway} .slotted=${pages && slot}></shacl-form-body>`}
      ${pages ? pages.renderButtons(buttons) : [slot, buttons]}
    </fieldset>`
  }

  protected override async settle(): Promise<void> {
    const { reading, formValue } = this.control
    if (reading || formValue.arriving) await Promise.all([reading, formValue.arriving])
    const placed = this.session ? this.shown.placedElements : []
    if (placed.length) await Promise.all(placed.map(each => each.whenLoaded?.()))
    await buildVisibleChunks(this.renderRoot)
    if (this.session) await validateInSlices(this.session)
    await Promise.all([this.session?.validated(), this.query.form?.settle()])
    this.control.publish()
  }

  protected override updated(changed: PropertyValues): void {
    const { formView: view, allFields } = this
    if (changed.has('name') || changed.has('valueFormat')) this.control.publish()
    // Its first value must not take back what the config says.
    const isSwitched = changed.has('allFields') && (allFields || changed.get('allFields'))
    if (isSwitched && view) view.showsAllFields.value = allFields
  }

  private renderButtons(session: Session): unknown {
    const { mode, submitButton } = this.settings
    const isShared = !this.storeOwner.current
    const areWanted = submitButton !== undefined || (isShared && !this.name)
    if (mode !== 'edit' || this.noButtons || !areWanted) return nothing
    return formButtons({
      locale: this.locale,
      saveLabel: submitButton,
      status: this.shown.status.value,
      onSave: this.onSubmit,
      onReset: this.reset,
      onDuplicate: isShared && !session.isNew ? this.onDuplicate : undefined,
    })
  }

  /** The form's own `input` event stands for a committed edit. */
  private keepKeystrokesInside(event: Event): void {
    if (this.renderRoot.contains(event.target as Node)) event.stopPropagation()
  }

  /** The user would have no way back to the unsaved edits of the original. */
  private async onDuplicate(): Promise<void> {
    if (this.dirty) {
      this.shown.status.value = 'saveFirst'
      return
    }
    this.duplicate()
    await this.updateComplete
    await this.whenLoaded()
    this.focus()
  }

  private async onSubmit(): Promise<void> {
    if (await this.formView?.check()) this.saveAnyway()
  }

  private readonly saveAnyway = (): void => {
    if (this.emit('submit', this.toRDF(), { cancelable: true })) void this.save({ force: true })
  }

  private async announceChange(): Promise<void> {
    const { session } = this
    if (!session) return
    const { status } = this.shown
    if (status.peek() !== 'isCopy') status.value = undefined
    this.control.fault.value = undefined
    // The edit may still be in progress, so the rest waits for a microtask at least.
    await Promise.resolve()
    await session.validated()
    if (session !== this.session) return
    this.control.publish()
    const report = reportOf(session)
    this.dispatchEvent(new Event('input', { bubbles: true }))
    this.emit('change', { valid: report.valid, report, changes: session.shownChanges } satisfies FormChangeDetail, {
      bubbles: true,
    })
  }
}
