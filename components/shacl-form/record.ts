import { ContextProvider } from '@lit/context'
import { signal } from '@preact/signals-core'
import { html, nothing, type ReactiveController } from 'lit'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Opening } from '../../src/features/editing/opening.js'
import type { Session } from '../../src/features/editing/session.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { StoreElement } from '../base/store-element.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import { workspaceContext } from '../controllers/workspace.js'
import { formViews, type FormView } from '../form-body/form-view.js'
import { fieldPart, partWithTexts } from '../ui/field-parts.js'
import { referenceTo } from '../ui/references.js'
import type { FormHost } from './host.js'
import { OpenRecords } from './open-records.js'
import type { FormRequest } from './request.js'
import { compiling, reading, Slices } from './slices.js'

const focusKeeping = fieldPart(() => import('./keep-focus.js'))
const choosers = new LazyPart(() => import('./choosers.js'))
const paging = partWithTexts(() => import('../form-body/pages.js'))

const LAYOUTS = ['sections', 'tabs', 'steps']

/** Keeps open the record that the page or the user has asked for, and provides its draft to slotted elements. */
export class RecordController implements ReactiveController {
  readonly records: OpenRecords
  /** Said beside the buttons. */
  readonly status = signal<'saved' | 'isCopy' | 'saveFirst' | undefined>(undefined)
  /** The open record, for whoever follows the form from outside. */
  readonly session = signal<Session | undefined>(undefined)
  /** What the user has chosen, where the page left it open. */
  private chosen: FormRequest = {}
  /** What the page's request gives to choose from. It stays on offer once the user has chosen. */
  private offer?: { request: string; opening: Opening }
  private checkedHints?: { hints: unknown; baseModel: unknown }
  /** For the first record only. Later ones open at once, since a page may count on that. */
  private readonly slices: { before: Slices; after: Slices }
  private readonly provider: ContextProvider<typeof workspaceContext>

  constructor(
    private readonly host: FormHost,
    onEdit: () => void,
  ) {
    this.records = new OpenRecords(onEdit)
    this.provider = new ContextProvider(host, { context: workspaceContext })
    this.slices = { before: new Slices(host), after: new Slices(host) }
    host.addController(this)
  }

  get view(): FormView | undefined {
    return this.records.current?.view
  }

  /** It is fetched beside the shapes. */
  hostUpdate(): void {
    if (this.layout !== 'sections') void paging.load()
  }

  /** The elements that the page has put into this form, and not into one nested in it. */
  get placedElements(): StoreElement[] {
    const { host } = this
    return [...host.querySelectorAll<StoreElement>('shacl-field, shacl-fields')].filter(
      each => each.closest('shacl-form') === host,
    )
  }

  /** A record that is only read has no steps to take. */
  private get layout(): string {
    const { layout, settings } = this.host
    return !layout || (layout === 'steps' && settings.mode === 'view') ? 'sections' : layout
  }

  hostDisconnected(): void {
    this.view?.session.close()
  }

  choose(choice: FormRequest): void {
    this.chosen = choice
    this.host.requestUpdate()
  }

  duplicate(): void {
    const session = this.view?.session
    if (session && !session.isNew) this.choose({ ...this.chosen, copyOf: referenceTo(session.subject) })
  }

  prepare(workspace: Workspace): Wait | void {
    const { host, chosen, view: previous } = this
    const { shape, subject, namespace, graph, shapeReference } = host.settings
    if (!LAYOUTS.includes(this.layout)) throw new Error(`layout must be sections, tabs or steps, not “${this.layout}”`)
    if (this.layout !== 'sections' && !paging.current) return waitForPart()
    const previousRoot = previous?.session.root
    const asked = { shape, subject, create: host.create, namespace, graph, shapeReference }
    const wait =
      this.slices.before.run(() => compiling(workspace, asked)) ??
      this.records.show(workspace, { ...asked, ...(chosen.shape && { create: true }), ...chosen })
    if (wait) return wait
    const { opening, view } = this.records.current!
    const request = JSON.stringify(asked)
    if (!Object.values(chosen).some(Boolean) || this.offer?.request !== request) this.offer = { request, opening }
    if (view !== previous) this.onOtherRecord(view)
    if (!view) return
    this.configure(view, previousRoot)
    return this.slices.after.run(() => reading(view.session))
  }

  /** What stands above the form: that there is no such record, and the selects for a shape or a record. */
  renderChoices(workspace: Workspace): unknown {
    const { locale, settings } = this.host
    const { shape, subject } = settings
    const { opening } = this.offer!
    const isMissing = subject && !this.view && !workspace.graph.watched.describes(workspace.store.term(subject))
    const hasChoice = opening.shapes.length > 0 || opening.records.length > 0
    const choose = (choice: FormRequest): void =>
      this.choose(choice.shape || choice.subject ? { shape, ...choice } : {})
    return [
      isMissing ? html`<p class="muted">${locale.t('noSuchRecord', { name: subject })}</p>` : nothing,
      hasChoice ? choosers.current?.choosers(workspace, locale, opening, choose) : nothing,
    ]
  }

  private configure(view: FormView, previousRoot?: NodeState): void {
    const { host } = this
    const { mode, collapse, showIds, showTitle } = host.settings
    const { session } = view
    const isRebuilt = session.root !== previousRoot && session.subject.equals(previousRoot?.term)
    if (isRebuilt) void focusKeeping.ifLoaded?.keepFocus(host.renderRoot as ShadowRoot)
    // Only until the first has said what it shows. From then on, they may come and go.
    const awaitsPlacement = !view.placement.value && this.placedElements.some(each => each.hasAttribute('loading'))
    view.configure(host.locale, {
      readOnly: mode === 'view',
      collapse,
      showIds,
      showTitle,
      awaitsPlacement,
      isDisabled: host.isDisabled,
    })
    const { layout } = this
    if (layout !== (view.pages.peek()?.layout ?? 'sections'))
      view.pages.value = layout === 'sections' ? undefined : new paging.current!.PagedLayout(view, layout)
    this.giveHints(session)
    if (host.isConnected) session.open()
  }

  private giveHints(session: Session): void {
    const { hints } = this.host
    const usable = hints && typeof hints === 'object' ? hints : undefined
    if (session.hints.peek()[0] !== usable) session.hints.value = usable ? [usable] : []
    const { baseModel } = session.root
    if (!hints || (this.checkedHints?.hints === hints && this.checkedHints.baseModel === baseModel)) return
    this.checkedHints = { hints, baseModel }
    const { store } = session
    void import('../../src/features/presentation/check-hints.js').then(({ checkFormHints }) =>
      store.warnAtOnce(checkFormHints(store.definitions, baseModel, hints)),
    )
  }

  private onOtherRecord(view?: FormView): void {
    if (view && this.host.allFields) view.showsAllFields.value = true
    if (view) formViews.set(view.session, view)
    this.host.startLoading()
    queueMicrotask(() => {
      this.status.value = this.chosen.copyOf ? 'isCopy' : undefined
      this.session.value = this.view?.session
      this.provider.setValue(this.view?.session)
    })
  }
}
