import { untracked } from '@preact/signals-core'
import { findOpening, type Opening } from '../../src/features/editing/opening.js'
import { Session } from '../../src/features/editing/session.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Definitions } from '../../src/store/definitions/definitions.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StillLoading } from '../base/store-element.js'
import { FormView } from '../form-body/form-view.js'
import { fieldPart } from '../ui/field-parts.js'

const otherShapes = fieldPart(() => import('../../src/features/editing/other-shapes.js'))

/** What the page and the user have asked a form to show. */
export interface FormRequest {
  shape?: string
  subject?: string
  create?: boolean
  copyOf?: string
  namespace?: string
  graph?: string
  shapeReference?: string
}

interface OpenRecord {
  key: string
  definitions: Definitions
  /** How often the store had loaded when this was opened. */
  loads: number
  opening: Opening
  view?: FormView
}

/** A record that was created and saved here has a name that the request does not know. */
function isWorthKeeping(open?: OpenRecord): boolean {
  const session = open?.view?.session
  return !!session && (session.isDirty || (!session.isNew && !open.opening.subject))
}

/** The record that one form shows. A record that is left with unsaved edits keeps them for when the form returns to it. */
export class OpenRecords {
  current?: OpenRecord
  private readonly parked = new Map<string, OpenRecord>()
  private workspace?: Workspace

  constructor(private readonly onEdit: () => void) {}

  /** Called while rendering. Throws where the request makes no sense. */
  show(workspace: Workspace, request: FormRequest): OpenRecord {
    const key = JSON.stringify(request)
    if (workspace !== this.workspace) this.forget()
    this.workspace = workspace
    const session = this.current?.view?.session
    // A record that was taken for new may have come into the store since.
    const hasAppeared =
      session?.isNew &&
      session.options.subject &&
      workspace.graph.watched.describes(session.options.subject) &&
      !session.isDirty
    if (this.current?.key === key && !hasAppeared && this.stillHolds(this.current, workspace, request))
      return this.current
    const fetcher = fetcherOf(workspace.store)
    const record = request.copyOf ?? request.subject
    if (fetcher && record && !fetcher.hasRecord(workspace.store.definitions.resolve(record))) throw new StillLoading()
    const mayResume = untracked(() => this.parked.size > 0 || isWorthKeeping(this.current))
    if (mayResume && !otherShapes.current) throw new StillLoading()
    return untracked(() => {
      this.park()
      return (this.current = this.open(workspace, request, key))
    })
  }

  forget(): void {
    this.park()
    this.parked.clear()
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
      const { model, subject } = this.find(workspace, request)
      return model === open.opening.model && (!subject || subject.equals(session.subject))
    })
  }

  private find(workspace: Workspace, request: FormRequest, draft?: Session): Opening {
    const { definitions } = workspace.store
    const [shape, subject] = [request.shape, request.copyOf ?? request.subject].map(text =>
      text ? definitions.resolve(text) : undefined,
    )
    return findOpening(definitions, draft?.graph ?? workspace.graph, {
      shape,
      subject: draft?.subject ?? subject,
      // What happens to have been fetched says nothing of which records there are.
      create: request.create || !!fetcherOf(workspace.store),
    })
  }

  /** A record has one draft, whichever shape shows it. */
  private draftOf(record: Term | undefined): OpenRecord | undefined {
    return [...this.parked.values()].find(({ view }) => view?.session.isDirty && view.session.subject.equals(record))
  }

  private park(): void {
    const { current } = this
    const session = current?.view?.session
    session?.flush()
    session?.close()
    if (isWorthKeeping(current)) this.parked.set(current!.key, current!)
    this.current = undefined
  }

  private open(workspace: Workspace, request: FormRequest, key: string): OpenRecord {
    const { definitions } = workspace.store
    const loads = workspace.store.loads.watch()
    const resolve = (text?: string): Term | undefined => (text ? definitions.resolve(text) : undefined)
    const copyOf = resolve(request.copyOf)
    const kept = this.parked.get(key) ?? (copyOf ? undefined : this.draftOf(this.find(workspace, request).subject))
    // It first takes in what has changed while it was closed.
    const draft = kept?.view?.session.open()
    const resumes = kept && draft && (draft.isDirty || kept.definitions !== definitions || kept.loads !== loads)
    if (!resumes) draft?.close()
    const opening = this.find(workspace, request, resumes ? draft : undefined)
    this.parked.delete(kept?.key ?? key)
    if (resumes) {
      if (kept.definitions !== definitions || kept.key !== key)
        otherShapes.ifLoaded!.useOtherShapes(draft, opening.model ?? draft.root.baseModel, opening.classes)
      return { ...kept, key, definitions, loads, ...(kept.key !== key && { opening }) }
    }
    if (!opening.model) return { key, definitions, loads, opening }
    const session = new Session(workspace, {
      model: opening.model,
      subject: copyOf ? undefined : opening.subject,
      classes: opening.classes,
      copyOf,
      namespace: request.namespace,
      graph: resolve(request.graph),
      shapeReference: resolve(request.shapeReference),
    })
    session.onEdit = this.onEdit
    return { key, definitions, loads, opening, view: new FormView(session) }
  }
}
