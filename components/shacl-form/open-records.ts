import { untracked } from '@preact/signals-core'
import type { Term } from '../../src/rdf/terms.js'
import { findOpening, type Opening } from '../../src/store/editing/opening.js'
import { useOtherShapes } from '../../src/store/editing/other-shapes.js'
import { Session } from '../../src/store/editing/session.js'
import type { Setup } from '../../src/store/setup.js'
import type { Workspace } from '../../src/store/workspace.js'
import { FormView } from '../form-body/form-view.js'
import { StillLoading } from '../shared/store-element.js'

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
  setup: Setup
  opening: Opening
  view?: FormView
}

/** The record that one form shows. A record that is left with unsaved edits keeps them for when the form returns to it. */
export class OpenRecords {
  current?: OpenRecord
  private readonly parked = new Map<string, OpenRecord>()
  private space?: Workspace

  constructor(private readonly onEdit: () => void) {}

  /** Called while rendering. Throws where the request makes no sense. */
  show(space: Workspace, request: FormRequest): OpenRecord {
    const { setup } = space.store
    const key = JSON.stringify(request)
    if (space !== this.space) this.forget()
    this.space = space
    const session = this.current?.view?.session
    // A record that was taken for new may have come into the store since.
    const hasAppeared =
      session?.isNew &&
      session.options.subject &&
      space.graph.watched.describes(session.options.subject) &&
      !session.isDirty
    if (this.current?.key === key && this.current.setup === setup && !hasAppeared) return this.current
    const { fetcher } = space.store
    const record = request.copyOf ?? request.subject
    if (fetcher && record && !fetcher.hasRecord(setup.resolve(record))) throw new StillLoading()
    return untracked(() => {
      this.park()
      return (this.current = this.open(space, request, key))
    })
  }

  forget(): void {
    this.park()
    this.parked.clear()
  }

  private park(): void {
    const { current } = this
    const session = current?.view?.session
    session?.flush()
    session?.close()
    // A record that was created and saved here has a name that the request does not know.
    if (current && session && (session.isDirty || (!session.isNew && !current.opening.subject)))
      this.parked.set(current.key, current)
    this.current = undefined
  }

  private open(space: Workspace, request: FormRequest, key: string): OpenRecord {
    const { setup } = space.store
    const resolve = (text?: string): Term | undefined => (text ? setup.resolve(text) : undefined)
    const [shape, subject, copyOf] = [request.shape, request.subject, request.copyOf].map(resolve)
    const kept = this.parked.get(key)
    const keptSession = kept?.view?.session
    const resumes = keptSession && (keptSession.isDirty || kept.setup !== setup)
    const opening = findOpening(setup, resumes ? keptSession.graph : space.graph, {
      shape,
      subject: resumes ? keptSession.subject : (copyOf ?? subject),
      // What happens to have been fetched says nothing of which records there are.
      create: request.create || !!space.store.fetcher,
    })
    this.parked.delete(key)
    if (resumes) {
      if (kept.setup !== setup)
        useOtherShapes(keptSession, opening.model ?? keptSession.root.baseModel, opening.classes)
      return { ...kept, setup }
    }
    if (!opening.model) return { key, setup, opening }
    const session = new Session(space, {
      model: opening.model,
      subject: copyOf ? undefined : opening.subject,
      classes: opening.classes,
      copyOf,
      namespace: request.namespace,
      graph: resolve(request.graph),
      shapeReference: resolve(request.shapeReference),
    })
    session.onEdit = this.onEdit
    return { key, setup, opening, view: new FormView(session) }
  }
}
