import { untracked } from '@preact/signals-core'
import { Session } from '../../src/features/editing/session.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { STILL_LOADING, type Wait } from '../controllers/readiness.js'
import { FormView } from '../form-body/form-view.js'
import { fieldPart } from '../ui/field-parts.js'
import { type FormRequest, openingFor, type OpenRecord } from './request.js'

const resuming = fieldPart(() => import('./resuming.js'))
const copying = fieldPart(() => import('../../src/features/editing/copying.js'))

let hasOpened = false

export const hasOpenedAForm = (): boolean => hasOpened

/** A record that was created and saved here has a name that the request does not know. */
function isWorthKeeping(open?: OpenRecord): boolean {
  const session = open?.view?.session
  return !!session && (session.isDirty || (!session.isNew && !open.opening.subject))
}

/** A record that was taken for new may have come into the store since. */
function hasAppeared({ graph }: Workspace, session?: Session): boolean {
  const subject = session?.isNew && session.options.subject
  return !!subject && graph.watched.describes(subject) && !session.isDirty
}

/** The record that one form shows. A record that is left with unsaved edits keeps them for when the form returns to it. */
export class OpenRecords {
  current?: OpenRecord
  private readonly parked = new Map<string, OpenRecord>()
  private workspace?: Workspace

  constructor(private readonly onEdit: () => void) {}

  /** Makes the asked record the current one, unless it has to wait. Throws where the request makes no sense. */
  show(workspace: Workspace, request: FormRequest): Wait | void {
    const key = JSON.stringify(request)
    if (workspace !== this.workspace) this.forget()
    this.workspace = workspace
    const { current } = this
    const isOutdated = hasAppeared(workspace, current?.view?.session)
    if (current?.key === key && !isOutdated && this.stillHolds(current, workspace, request)) return
    const { store } = workspace
    const record = request.copyOf ?? request.subject
    const isFetching = !!record && fetcherOf(store)?.hasRecord(store.definitions.resolve(record)) === false
    if (isFetching) return STILL_LOADING
    if (this.awaitsPart(request)) return STILL_LOADING
    untracked(() => {
      this.park()
      this.current = this.open(workspace, request, key)
    })
  }

  forget(): void {
    this.park()
    this.parked.clear()
  }

  private awaitsPart({ copyOf }: FormRequest): boolean {
    const mayResume = untracked(() => this.parked.size > 0 || isWorthKeeping(this.current))
    return (mayResume && !resuming.current) || (!!copyOf && !copying.current)
  }

  /** Fields are built anew only for other shapes, or where data that was loaded again calls for another record. */
  private stillHolds(open: OpenRecord, workspace: Workspace, request: FormRequest): boolean {
    const { definitions, loads } = workspace.store
    const session = open.view?.session
    // A dialog would go with the fields, so new shapes wait for it to close.
    if (open.definitions !== definitions) return !!session?.dialogs.value
    if (open.loads === loads.watch()) return true
    open.loads = loads.watch()
    if (!session) return false
    return untracked(() => {
      if (session.isDirty || session.dialogs.value || request.create || request.copyOf) return true
      const { model, subject } = openingFor(workspace, request)
      return model === open.opening.model && (!subject || subject.equals(session.subject))
    })
  }

  private park(): void {
    const { current } = this
    const session = current?.view?.session
    session?.flush()
    session?.close()
    if (current && isWorthKeeping(current)) this.parked.set(current.key, current)
    this.current = undefined
  }

  private open(workspace: Workspace, request: FormRequest, key: string): OpenRecord {
    const { definitions, loads } = workspace.store
    hasOpened = true
    const now = { key, definitions, loads: loads.watch() }
    const resumed = resuming.ifLoaded?.resume(this.parked, workspace, request, now)
    if (resumed) return resumed
    const resolve = (text?: string): Term | undefined => (text ? definitions.resolve(text) : undefined)
    const copyOf = resolve(request.copyOf)
    const opening = openingFor(workspace, request)
    if (!opening.model) return { ...now, opening }
    const session = new Session(workspace, {
      model: opening.model,
      subject: copyOf ? undefined : opening.subject,
      classes: opening.classes,
      ...(copyOf && copying.current!.asCopyOf(copyOf)),
      namespace: request.namespace,
      graph: resolve(request.graph),
      shapeReference: resolve(request.shapeReference),
    })
    session.onEdit = this.onEdit
    return { ...now, opening, view: new FormView(session) }
  }
}
