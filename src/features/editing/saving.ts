import type { Changeset } from '../../foundations/graph/changeset.js'
import type { Session } from './session.js'

export async function withUpdates(session: Session, changes: Changeset): Promise<Changeset> {
  return session.models.hasUpdates
    ? (await import('../queries/updates.js')).withUpdateEffects(session, changes)
    : changes
}

/** Saves, with the effects of the updates that the shapes hold. Without any, it is done before this returns. */
export async function saveWithUpdates(session: Session): Promise<Changeset> {
  session.flush()
  if (!session.models.hasUpdates) return session.save()
  const activity = session.activity.watch()
  const changes = await withUpdates(session, session.changes)
  if (activity !== session.activity.watch()) return saveWithUpdates(session)
  session.save(() => session.parent.edit(changes))
  return changes
}
