import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { keyed } from 'lit/directives/keyed.js'
import { conflictsOf } from '../../src/features/changes/state.js'
import { groupsIn } from '../../src/features/presentation/arrangement.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { LazyPart, partFailure } from '../../src/foundations/util/lazy-part.js'
import { modelName } from '../../src/store/definitions/names.js'
import { WatchingElement } from '../base/watching-element.js'
import { fieldPart, prefetchFieldParts } from '../ui/field-parts.js'
import { iconButton } from '../ui/icons.js'
import { errorNotice, keptChangesNotice } from '../ui/notices.js'
import { steadyButtons } from '../ui/steady-buttons.js'
import { wizardButtonsFor } from './field-buttons.js'
import type { FormView } from './form-view.js'
import { renderHelp } from './help.js'
import { LONGEST_SHORT_FORM } from './optional-fields.js'
import { viewersFor } from './values.js'

const summary = fieldPart(() => import('./summary.js'))
const conflicts = fieldPart(() => import('./conflicts.js'))
const outline = fieldPart(() => import('./outline.js'))
const pluginActions = new LazyPart(() => import('./action-buttons.js'))

function afterPaint(work: () => void): void {
  // A bare jsdom has no frames.
  const inNextFrame = globalThis.requestAnimationFrame ?? setTimeout
  inNextFrame(() => setTimeout(work))
}

const PRINTED_PARTS = 'shacl-form-node, shacl-form-field, shacl-form-chunk, shacl-bound-control, instance-select'

/** A record's form with its toolbar and its summary of problems. Forms, dialogs and wizards all show one. */
export class BodyElement extends WatchingElement {
  @property({ attribute: false }) view!: FormView
  /** Offered in the summary where the record is invalid only for faults it already had. */
  @property({ attribute: false }) saveAnyway?: () => void
  /** The page's own content, where it belongs to a tab or a step. */
  @property({ attribute: false }) slotted?: unknown

  constructor() {
    super()
    this.addEventListener('focusin', prefetchFieldParts)
    this.addEventListener('keydown', event => this.onKeyDown(event))
    this.addEventListener('mousedown', steadyButtons.onMouseDown)
    this.addEventListener('click', steadyButtons.onClick, true)
  }

  override connectedCallback(): void {
    super.connectedCallback()
    addEventListener('beforeprint', this.onPrint)
    addEventListener('afterprint', this.onPrint)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    removeEventListener('beforeprint', this.onPrint)
    removeEventListener('afterprint', this.onPrint)
  }

  protected override willUpdate(): void {
    this.view.root = this
    if (this.view.options.readOnly) viewersFor(this.view)
  }

  protected override render(): unknown {
    const { view } = this
    const { session, locale, options } = view
    const [failedPart, failure] = [partFailure.value, view.failure.value]
    const record = keyed(session.root, this.renderRecord())
    const hasConflicts = conflictsOf(session).value.length > 0
    return [
      options.readOnly ? nothing : keptChangesNotice(session.store, locale, session),
      this.renderTitle(),
      this.renderToolbar(),
      failedPart && errorNotice(locale.t('partFailed', { cause: failedPart.message })),
      failure && errorNotice(failure),
      this.needsSummary ? summary.current?.problemSummary(view, this.saveAnyway) : nothing,
      hasConflicts ? conflicts.current?.draftConflicts(view) : nothing,
      view.pages.value?.render(record, this.slotted) ?? record,
      html`<div class="unseen" role="status">${view.announcement.value}</div>`,
      this.renderWizard(),
    ]
  }

  /** A disabled button hears no keys, so the last Undo or Redo hands the focus to the toolbar. */
  protected override updated(): void {
    this.querySelector('.toolbar > :disabled:focus')?.parentElement?.focus()
  }

  /** A server's problem needs none where its field is sure to be in sight. */
  private get needsSummary(): boolean {
    const { session, options, pages, placement } = this.view
    const refusals = session.serverProblems.value.filter(each => each.field ?? !each.predicate)
    if (options.readOnly) return false
    if (session.isAttempted.value) return refusals.length > 0 || !session.isValid
    return refusals.some(
      each => !each.field || each.field.isHidden || each.field.node.depth || pages.value || placement.value,
    )
  }

  private renderRecord(): unknown {
    const { view } = this
    const { options } = view
    const placement = view.placement.value
    if (placement ? placement.hasRest : options.awaitsPlacement) return nothing
    const { root } = view.session
    const { fields, requirements } = root.model
    const groupCount = groupsIn(root.sections).length
    const isLong =
      fields.length > LONGEST_SHORT_FORM && !options.readOnly && !options.bare && !placement && !view.pages.value
    const hasOutline = isLong && (groupCount > 1 || requirements.length > 0 || fields.some(field => field.minCount))
    // Its place is kept free, so the form need not wait for it, and works without it.
    if (hasOutline) afterPaint(() => void outline.prefetch())
    return html`<div class=${hasOutline && groupCount > 1 ? 'has-sections' : nothing}>
      ${hasOutline ? html`<shacl-form-outline .view=${view}></shacl-form-outline>` : nothing}
      <div class=${options.readOnly ? 'viewing' : 'editing'}>
        <shacl-form-node .view=${view} .node=${root}></shacl-form-node>
      </div>
    </div>`
  }

  private renderTitle(): unknown {
    const { session, locale, options } = this.view
    const { subject, labels, root } = session
    const id = options.showIds ? html`<p class="node-id">${subject.value}</p>` : nothing
    if (options.inRecordPage || (!options.showTitle && !options.readOnly)) return id
    const kind = modelName(root.baseModel, labels, locale)
    const label = options.readOnly ? labels.text(subject, 'label', locale.languages) : undefined
    const description = label ? kind : bestText(root.baseModel.descriptions, locale.languages)
    return html`<div class="title" part="title">
      <h2 dir="auto">${label ?? (kind || labels.label(subject, locale))}</h2>
      ${renderHelp(this.view, description)}${id}
    </div>`
  }

  private renderToolbar(): unknown {
    const { view } = this
    const { session, locale, options } = view
    const hasActions = !options.bare && session.store.plugins.parts('actions').length > 0
    const actions = (hasActions && pluginActions.current?.actionButtons(view)) || []
    if (options.readOnly || options.bare)
      return actions.length ? html`<div class="toolbar actions" part="toolbar">${actions}</div>` : nothing
    const { graph } = session
    const wizards = wizardButtonsFor(view)?.recordWizardButtons(view)
    return html`<div class="toolbar actions" part="toolbar" tabindex="-1">
      ${wizards}${actions}<span class="push"></span>
      ${iconButton('undo', locale.t('undo'), () => session.undo(), !graph.canUndo && !session.rejectedRows.length)}
      ${iconButton('redo', locale.t('redo'), () => session.redo(), !graph.canRedo)}
    </div>`
  }

  private renderWizard(): unknown {
    const { wizard, session } = this.view
    const call = wizard.value
    if (!call) return nothing
    const dialog = html`<wizard-dialog
      open
      wizard=${call.key}
      .call=${call}
      .givenWorkspace=${session}
      @close=${() => (wizard.value = undefined)}
    ></wizard-dialog>`
    return keyed(call, dialog)
  }

  /** While text is being typed, the keys are the input's own. */
  private onKeyDown(event: KeyboardEvent): void {
    const { session, options } = this.view
    const key = event.key?.toLowerCase()
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y')
    if (!isShortcut || options.readOnly || session.typingRow) return
    const nearest = event
      .composedPath()
      .find(each => each instanceof BodyElement || (each as Element).matches?.('dialog, slot:not([data-bound])'))
    if (nearest !== this) return
    event.preventDefault()
    if (key === 'y' || event.shiftKey) session.redo()
    else session.undo()
  }

  // Printing does not wait for promises, so the updates are forced. Each round brings out the parts of the next.
  private readonly onPrint = ({ type }: Event): void => {
    this.view.isPrinting.value = type === 'beforeprint'
    this.renderNow()
    const done = new Set<Element>()
    const nextRound = (): WatchingElement[] =>
      [...this.querySelectorAll<WatchingElement>(PRINTED_PARTS)].filter(part => !done.has(part))
    for (let parts = nextRound(); parts.length; parts = nextRound()) {
      for (const part of parts) {
        done.add(part)
        part.renderNow()
      }
    }
  }
}
