import type { Changeset } from '../../foundations/graph/changeset.js'
import { shapeLogic } from './parts.js'
import type { Session } from './session.js'

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** @internal Gives the changes with what else they cause. It gives no promise where they cause nothing. */
    beforeSave?(session: Session, changes: Changeset): Promise<Changeset> | undefined
  }
}

/** Gives a promise only where the changes have effects, as those of the shapes' updates and rules. */
export function withEffects(session: Session, changes: Changeset): Promise<Changeset> | undefined {
  const updating = session.store.plugins.part('beforeSave')?.(session, changes)
  return shapeLogic.ifLoaded?.withDerived(session, updating ?? changes) ?? updating
}

/** Saves the changes with their effects. Without any, it is done before this returns. */
export async function saveWithEffects(session: Session): Promise<Changeset> {
  session.flush()
  const activity = session.activity.watch()
  const completing = withEffects(session, session.changes)
  if (!completing) return session.save()
  const changes = await completing
  const wasEditedMeanwhile = activity !== session.activity.watch()
  if (wasEditedMeanwhile) return saveWithEffects(session)
  session.save(() => session.parent.edit(changes))
  return changes
}
