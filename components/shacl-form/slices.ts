// Opening a very long form is mostly filling caches. Doing that first, a slice at a time, keeps the page responsive.
import { untracked } from '@preact/signals-core'
import type { Session } from '../../src/features/editing/session.js'
import { nameOf } from '../../src/features/handles/places.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import { Pacer } from '../../src/foundations/util/pacing.js'
import type { Workspace } from '../../src/store/workspace.js'
import { STILL_LOADING, type Wait } from '../controllers/readiness.js'
import { openingFor, type FormRequest } from './request.js'

const MOST_AT_ONCE = 200
const FIELDS_ON_A_SCREEN = 20

export function* compiling(workspace: Workspace, request: FormRequest): Generator {
  const { definitions } = workspace.store
  const { shapes } = definitions
  const [shape, subject] = [request.shape, request.subject].map(text => text && definitions.resolve(text))
  const unnamed = () => (subject ? shapes.targeting(workspace.graph, subject) : shapes.nodeShapes())
  const roots = shape ? [shapes.shape(shape), ...shapes.forClass(shape)] : unnamed()
  const properties = roots.flatMap(root => root.all(sh.property))
  if (properties.length <= MOST_AT_ONCE) return
  for (const property of properties) yield shapes.shape(property)
  yield openingFor(workspace, request)
}

export function* reading({ root, graph, locale }: Session): Generator {
  const { fields } = root.model
  if (Math.max(fields.length, graph.quads(root.term).length) <= MOST_AT_ONCE) return
  yield
  for (const model of fields) yield root.field(model).isHidden
  for (const model of fields.slice(0, FIELDS_ON_A_SCREEN)) {
    const field = root.field(model)
    if (field.entries.length) yield field.rows
    yield nameOf(field)
    yield root.presentation.label(model, locale)
  }
}

/** Runs some steps once for an element, which renders again after each slice of them. */
export class Slices {
  private steps?: Iterator<unknown>
  private state?: 'paused' | 'done'

  constructor(private readonly host: { requestUpdate(): void }) {}

  run(start: () => Iterator<unknown>): Wait | void {
    if (this.state) return this.state === 'paused' ? STILL_LOADING : undefined
    this.steps ??= start()
    const { steps } = this
    const pacer = new Pacer()
    const isDone = untracked(() => {
      while (!steps.next().done) if (pacer.isDue) return false
      return true
    })
    this.state = isDone ? 'done' : 'paused'
    if (isDone) return
    void pacer.pause().then(() => {
      this.state = undefined
      this.host.requestUpdate()
    })
    return STILL_LOADING
  }
}
