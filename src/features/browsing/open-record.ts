import { signal } from '@preact/signals-core'
import type { Changeset } from '../../foundations/graph/changeset.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { isFillable } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { Workspace } from '../../store/workspace.js'
import { deleting } from '../changes/links.js'
import { asCopyOf } from '../editing/copying.js'
import { keepTypedText } from '../editing/keeping-text.js'
import { withEffects } from '../editing/saving.js'
import { Session, type SessionOptions } from '../editing/session.js'

export type RecordRequest = { subject: Term } | { copyOf: Term } | { type: Term }

function modelOf({ store, graph, labels }: Workspace, request: RecordRequest): NodeModel {
  const { models } = store.definitions
  if ('subject' in request) return models.forRecord(graph, request.subject)
  if ('copyOf' in request) return models.forRecord(graph, request.copyOf)
  return models.forClass(request.type, labels.knowledge)
}

function optionsFor(request: RecordRequest): Partial<SessionOptions> {
  if ('copyOf' in request) return asCopyOf(request.copyOf)
  return 'type' in request ? { classes: [request.type] } : request
}

/** One record in a browser: its draft, whether it is being edited, and which of its shapes is in sight. */
export class OpenRecord {
  readonly session: Session
  readonly isEditing
  /** The index of a tab. The last one is for all properties. */
  readonly tab = signal(0)
  /** The shapes of the record together. They judge it, whichever is in sight. */
  readonly model: NodeModel
  private readonly shapeTabs: NodeModel[]

  constructor(
    readonly workspace: Workspace,
    readonly request: RecordRequest,
  ) {
    const { models } = workspace.store.definitions
    this.model = modelOf(workspace, request)
    const fillable = this.model.roots.map(root => models.of([root], root.path ? [root] : [])).filter(isFillable)
    // A shape that only repeats what a nearer one shows needs no tab.
    const addsFields = (model: NodeModel, index: number): boolean =>
      !fillable.slice(0, index).some(nearer => model.fields.every(field => nearer.sharingPath(field).length))
    const distinct = fillable.filter(addsFields)
    const together = fillable.length ? [this.model] : []
    this.shapeTabs = distinct.length > 1 && 'subject' in request ? distinct : together
    this.isEditing = signal(!('subject' in request))
    this.session = new Session(workspace, { ...optionsFor(request), model: this.model, keepsModel: true })
    if (this.shapeTabs[0] !== this.model) this.showTab(0)
  }

  /** Without a model, a tab is for all properties. */
  get tabs(): (NodeModel | undefined)[] {
    return this.session.isNew && this.shapeTabs.length ? this.shapeTabs : [...this.shapeTabs, undefined]
  }

  showTab(index: number): void {
    const { session } = this
    keepTypedText(session)
    this.tab.value = index
    session.useModel(this.shapeTabs[index] ?? session.models.infer(session.graph, session.subject))
  }

  /** The tab with the first fault that stops saving. */
  get troubledTab(): number {
    const { validator, subject } = this.session
    const fails = (root: Shape): boolean => validator.verdict(subject, root) === Verdict.Fails
    const first = this.shapeTabs.findIndex(model => model.roots.some(fails))
    return Math.max(0, first)
  }

  cancel(): void {
    this.session.reset()
    this.isEditing.value = false
  }

  async delete(): Promise<Changeset> {
    const { workspace, session } = this
    const deletion = deleting(workspace.graph, session.subject)
    const changes = (await withEffects(session, deletion)) ?? deletion
    session.discard()
    workspace.edit(changes)
    return changes
  }
}
