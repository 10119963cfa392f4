import { cached } from './collections.js'

/**
 * State that a feature keeps for each owner, so that the owner need not know of it. It is made on first use.
 *
 * @example
 * const tokenOf = slot((_store: Store) => signal(''))
 * tokenOf(store).value = 'secret'
 */
export function slot<Owner extends object, State>(create: (owner: Owner) => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>()
  return owner => cached(states, owner, () => create(owner))
}
