import { useOtherShapes } from '../../src/features/editing/other-shapes.js'
import type { Workspace } from '../../src/store/workspace.js'
import { type FormRequest, type Moment, openingFor, type OpenRecord } from './request.js'

type Parked = Map<string, OpenRecord>

/** A record has one draft, whichever shape shows it. */
function draftFor(parked: Parked, workspace: Workspace, request: FormRequest): OpenRecord | undefined {
  if (request.copyOf) return undefined
  const { subject } = openingFor(workspace, request)
  return [...parked.values()].find(({ view }) => view?.session.isDirty && view.session.subject.equals(subject))
}

/** Takes up the parked record that a request means, unless a new form would show the same. */
export function resume(
  parked: Parked,
  workspace: Workspace,
  request: FormRequest,
  now: Moment,
): OpenRecord | undefined {
  const kept = parked.get(now.key) ?? draftFor(parked, workspace, request)
  if (!kept?.view) return undefined
  // It first takes in what has changed while it was closed.
  const draft = kept.view.session.open()
  const hasOtherShapes = kept.definitions !== now.definitions
  const isOtherRequest = kept.key !== now.key
  const isAsNew = !draft.isDirty && !hasOtherShapes && kept.loads === now.loads
  if (isAsNew) draft.close()
  // Should this throw, the draft stays parked.
  const opening = openingFor(workspace, request, isAsNew ? undefined : draft)
  parked.delete(kept.key)
  if (isAsNew) return undefined
  if (hasOtherShapes || isOtherRequest) useOtherShapes(draft, opening.model ?? draft.root.baseModel, opening.classes)
  return { ...kept, ...now, opening: isOtherRequest ? opening : kept.opening }
}
