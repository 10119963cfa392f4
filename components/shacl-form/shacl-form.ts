import { ContextProvider } from '@lit/context'
import type { DatasetCore } from '@rdfjs/types'
import { html, nothing, type PropertyValues } from 'lit'
import { state } from 'lit/decorators.js'
import { conflictsOf } from '../../src/features/changes/state.js'
import type { Opening } from '../../src/features/editing/opening.js'
import { reportOf } from '../../src/features/editing/problems.js'
import type { Session } from '../../src/features/editing/session.js'
import { validateInSlices } from '../../src/features/editing/warming.js'
import { hinting } from '../../src/features/presentation/presentation.js'
import { noChanges, type Changeset } from '../../src/foundations/graph/changeset.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import type { Quad, Term } from '../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { ValidationReport } from '../../src/shacl/validation/report.js'
import type { Conflict } from '../../src/store/conflict.js'
import type { Store } from '../../src/store/store.js'
import type { Workspace } from '../../src/store/workspace.js'
import { NotGivenYet } from '../base/store-element.js'
import { workspaceContext } from '../controllers/context.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { focusInside, type FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import { loadingNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { steadyButtons } from '../ui/steady-buttons.js'
import { OpenRecords, type FormRequest } from './open-records.js'
import { QueryMode } from './query-mode.js'
import { styles } from './shacl-form.styles.js'

const focusKeeping = fieldPart(() => import('./keep-focus.js'))
const choosers = new LazyPart(() => import('./choosers.js'))

export interface FormChangeDetail {
  /** Whether the record may be saved. */
  valid: boolean
  report: ValidationReport
  /** All unsaved changes, not only this edit's. */
  changes: Changeset
}

/**
 * Creates, edits or shows one record, by its shapes. Alone, it loads its own sources.
 *
 * @tag shacl-form
 * @slot - Shown below the fields. Elements in it work on the form's draft.
 * @event {CustomEvent<FormChangeDetail>} change - An edit was committed and validated.
 * @event input - Comes just before `change`, for frameworks that bind `value`.
 * @event submit - The save button was pressed on a valid record. Cancel it to keep the draft unsaved.
 * @event save - The draft went into the store. `detail` has `subject` and `changes`.
 * @event query - In a search form, the criteria changed. `detail` is what `getQuery()` gives.
 * @cssprop --shacl-max-width - The widest that a form gets.
 * @csspart field - A label with its values.
 * @csspart label - A field's label.
 * @csspart help - A field's description.
 * @csspart value - One value, with its buttons and messages.
 * @csspart control - An input.
 * @csspart message - A validation message, or a note on how a text was read.
 * @csspart nested - A nested record.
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
 * @csspart title - The heading of a record.
 * @csspart choosers - The selects for a shape or a record, where the page names none.
 * @csspart optional-fields - "Add field" and "All fields".
 * @csspart save-button - The save button.
 * @csspart buttons - The buttons below the form.
 */
export class ShaclForm extends QueryMode {
  static override styles = [formBodyStyles, styles]

  @state() private chosen: FormRequest = {}
  @state() private status?: 'saved' | 'isCopy' | 'saveFirst'
  private readonly records = new OpenRecords(() => void this.announceChange())
  private readonly provider = new ContextProvider(this, { context: workspaceContext })
  private checkedHints?: { hints: unknown; baseModel: unknown }
  private offer?: { request: string; opening: Opening }

  protected get view(): FormView | undefined {
    return this.records.current?.view
  }

  private get session(): Session | undefined {
    return this.view?.session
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

  /** The record with its unsaved changes, as an RDF/JS dataset. They are added to `dataset` if one is given. */
  toRDF(dataset: DatasetCore = new Dataset()): DatasetCore {
    for (const each of this.session?.quads({ whole: this.settings.givesAllData }) ?? []) dataset.add(each)
    return dataset
  }

  /** The record with its unsaved changes, or else the given dataset. The default format is Turtle. */
  serialize(format?: string, dataset: Iterable<Quad> = this.toRDF()): string {
    return writeRdf([...dataset], format, this.workspace?.store.prefixes)
  }

  /** Validates this record. With `ignoreEmptyValues`, missing values are not counted. */
  async validate(ignoreEmptyValues: boolean = false): Promise<ValidationReport> {
    await this.whenLoaded()
    const { session } = this
    if (!session) throw new Error('There is no record to validate: the form has not opened one')
    session.flush()
    await session.validated()
    return reportOf(
      session,
      ignoreEmptyValues ? [sh.MinCountConstraintComponent, sh.QualifiedMinCountConstraintComponent] : [],
    )
  }

  /** Moves the changes into the store. An invalid record shows its problems instead, and one with conflicts those, unless `force` is set. */
  async save({ force = false }: { force?: boolean } = {}): Promise<boolean> {
    if (this.hasAttribute('loading')) await this.whenLoaded()
    const { view } = this
    view?.commitShown()
    const merging = view?.session.news.merge()
    if (merging) await merging
    const isKnownValid =
      view && !view.session.transfers.isBusy && !view.session.validated() && view.session.isReadyToSave
    if (!view || !(force || isKnownValid || (await view.check()))) return false
    const changes = await view.save(error => this.reportError(error))
    if (!changes) return false
    this.status = 'saved'
    this.emit('save', { subject: view.session.subject, changes }, { bubbles: true })
    return true
  }

  /** Drops the unsaved changes, or the criteria of a search form. */
  reset(): void {
    if (this.queryForm) return this.queryForm.reset()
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
    const { session } = this
    if (session && !session.isNew) this.chosen = { ...this.chosen, copyOf: referenceTo(session.subject) }
  }

  override focus(): void {
    focusInside(this.renderRoot.querySelector('shacl-form-node') ?? this.renderRoot.querySelector('fieldset'))
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.session?.close()
  }

  protected override onOtherData(store: Store): void {
    this.records.forget()
    store.discard()
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hints) void hinting.load()
    if (changed.has('shape') || changed.has('subject')) this.chosen = {}
    super.willUpdate(changed)
  }

  protected override renderLoading(): unknown {
    const { workspace } = this
    return workspace && workspace !== this.store
      ? nothing
      : loadingNotice(workspace?.store, this.locale, this.settings.loadingText)
  }

  protected renderContent(workspace: Workspace): unknown {
    const { settings, locale, chosen } = this
    const { shape, subject, namespace, graph, shapeReference, mode, collapse, showIds, showTitle } = settings
    if (mode !== 'edit' && mode !== 'view' && mode !== 'query')
      throw new Error(`mode must be edit, view or query, not “${mode}”`)
    if (!workspace.store.definitions.hasShapes)
      throw new NotGivenYet('There are no shapes. Give the form or its <rdf-store> a shapes attribute')
    if (mode === 'query') return this.renderQuery(workspace, shape)
    const previous = this.view
    const previousRoot = previous?.session.root
    const asked = { shape, subject, create: this.create, namespace, graph, shapeReference }
    const { opening, view } = this.records.show(workspace, {
      ...asked,
      ...(chosen.shape && { create: true }),
      ...chosen,
    })
    if (!Object.values(chosen).some(Boolean)) this.offer = { request: JSON.stringify(asked), opening }
    if (view !== previous) this.onOtherRecord(view)
    const isRebuilt = view?.session.root !== previousRoot && view?.session.subject.equals(previousRoot?.term)
    if (isRebuilt) void focusKeeping.ifLoaded?.keepFocus(this.renderRoot as ShadowRoot)
    view?.configure(locale, { readOnly: mode === 'view', collapse, showIds, showTitle })
    if (view) this.giveHints(view.session)
    if (this.isConnected) view?.session.open()
    if (view) this.takeGivenValue(view)
    const offered = this.offer?.request === JSON.stringify(asked) ? this.offer.opening : opening
    const choose = (choice: FormRequest): void =>
      void (this.chosen = choice.shape || choice.subject ? { shape, ...choice } : {})
    return html`<fieldset
      tabindex="-1"
      ?disabled=${this.isDisabled}
      ?inert=${this.isDisabled}
      @input=${this.keepKeystrokesInside}
      @keydown=${this.submitOnEnter}
    >
      ${subject && !view && !workspace.graph.watched.describes(workspace.store.term(subject)) ? html`<p class="muted">${locale.t('noSuchRecord', { name: subject })}</p>` : nothing}
      ${offered.shapes.length || offered.records.length ? choosers.current?.choosers(workspace, locale, offered, choose) : nothing}
      ${view && html`<shacl-form-body .view=${view} .saveAnyway=${this.saveAnyway}></shacl-form-body>`}
      <slot @mousedown=${steadyButtons.onMouseDown} @click=${steadyButtons.onClick}></slot>
      ${view && mode === 'edit' ? this.renderButtons(view.session) : nothing}
    </fieldset>`
  }

  protected override async settle(): Promise<void> {
    await buildVisibleChunks(this.renderRoot)
    if (this.session) await validateInSlices(this.session)
    await Promise.all([this.session?.validated(), this.queryForm?.settle()])
    this.updateFormValue()
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed)
    if (changed.has('allFields') && this.hasUpdated && this.view && (this.allFields || changed.get('allFields')))
      this.view.showsAllFields.value = this.allFields
  }

  private giveHints(session: Session): void {
    const { hints } = this
    const isUsable = typeof hints === 'object' && hints !== null
    if (session.hints.peek()[0] !== (isUsable ? hints : undefined)) session.hints.value = isUsable ? [hints] : []
    const { baseModel } = session.root
    if (!hints || (this.checkedHints?.hints === hints && this.checkedHints.baseModel === baseModel)) return
    this.checkedHints = { hints, baseModel }
    const { store } = session
    void import('../../src/features/presentation/check-hints.js').then(({ checkFormHints }) => {
      for (const fault of checkFormHints(store.definitions, baseModel, hints)) store.warn(fault)
    })
  }

  private onOtherRecord(view?: FormView): void {
    if (view && this.allFields) view.showsAllFields.value = true
    this.startLoading()
    queueMicrotask(() => {
      this.status = this.chosen.copyOf ? 'isCopy' : undefined
      this.provider.setValue(this.session)
    })
  }

  private renderButtons(session: Session): unknown {
    const { locale, settings, status } = this
    const isShared = this.workspace !== undefined && !this.hasSources(this.sources())
    if (this.noButtons || (settings.submitButton === undefined && (!isShared || this.name))) return nothing
    return html`<div class="form-buttons actions" part="buttons" @mousedown=${(event: Event) => event.preventDefault()}>
      <button type="button" class="button primary" part="save-button" @click=${this.onSubmit}>
        ${settings.submitButton || locale.t('save')}
      </button>
      <button type="button" class="button" @click=${this.reset}>${locale.t('reset')}</button>
      <span class=${status === 'saved' ? 'saved' : 'muted'} role="status"
        >${status === 'saved' ? icon('check') : nothing}${status && locale.t(status)}</span
      >
      ${isShared && !session.isNew ? html`<button type="button" class="quiet push" @click=${this.onDuplicate}>${icon('copy')}${locale.t('duplicate')}</button>` : nothing}
    </div>`
  }

  /** The form's own `input` event stands for a committed edit. */
  private keepKeystrokesInside(event: Event): void {
    if (this.renderRoot.contains(event.target as Node)) event.stopPropagation()
  }

  /** The user would have no way back to the unsaved edits of the original. */
  private async onDuplicate(): Promise<void> {
    if (this.dirty) return void (this.status = 'saveFirst')
    this.duplicate()
    await this.updateComplete
    await this.whenLoaded()
    this.focus()
  }

  private async onSubmit(): Promise<void> {
    if (await this.view?.check()) this.saveAnyway()
  }

  private readonly saveAnyway = (): void => {
    if (this.emit('submit', this.toRDF(), { cancelable: true })) void this.save({ force: true })
  }

  private async announceChange(): Promise<void> {
    const { session } = this
    if (!session) return
    if (this.status !== 'isCopy') this.status = undefined
    // The edit may still be in progress, so the rest waits for a microtask at least.
    await Promise.resolve()
    await session.validated()
    if (session !== this.session) return
    this.updateFormValue()
    const report = reportOf(session)
    this.dispatchEvent(new Event('input', { bubbles: true }))
    this.emit('change', { valid: report.valid, report, changes: session.shownChanges } satisfies FormChangeDetail, {
      bubbles: true,
    })
  }
}
