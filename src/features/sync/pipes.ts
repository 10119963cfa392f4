import type { Term } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Store } from '../../store/store.js'
import { recordKeepersOf } from '../changes/state.js'
import { connectorsPlugin } from './connectors/plugin.js'
import type { Holdings } from './holdings.js'
import { parametersOf } from './parameters.js'
import { Pipe } from './pipe.js'
import { browserStorage, fileStorage } from './storage.js'
import { Tabs } from './tabs.js'

/**
 * The pipes that a store's config declares.
 *
 * @example
 * for (const pipe of pipes.tagged('nightly')) await pipe.verify()
 */
export class Pipes implements Iterable<Pipe> {
  private readonly byName = new Map<string, Pipe>()
  private readonly tabs: Tabs

  /** @internal */
  constructor(store: Store, persist?: string) {
    const { pipes = {} } = store.definitions.config
    const isPage = typeof indexedDB !== 'undefined'
    const storageAt = isPage ? browserStorage : fileStorage
    const storage = persist ? storageAt(persist) : undefined
    this.tabs = new Tabs(isPage ? persist : undefined)
    const shared = {
      storage,
      holdings: new Set<Holdings>(),
      tabs: this.tabs,
      find: (name: string) => this.get(name),
    }
    const checkChain = (name: string, chain: string[]): void => {
      if (chain.includes(name)) throw new Error(`pipes run each other in a circle: ${[...chain, name].join(' → ')}`)
      for (const next of [parametersOf(pipes, name).then ?? []].flat()) checkChain(next, [...chain, name])
    }
    const isReferredTo = (name: string): boolean =>
      Object.values(pipes).some(
        each =>
          each.reference === name ||
          [`('${name}')`, `(\\"${name}\\")`].some(call => JSON.stringify(each).includes(call)),
      )
    for (const name of Object.keys(pipes)) {
      try {
        const parameters = parametersOf(pipes, name)
        checkChain(name, [])
        // One without a connector is only there to be inherited from.
        if (parameters.connector) this.byName.set(name, new Pipe(store, name, parameters, shared))
        else if (!isReferredTo(name)) throw new Error('it has no connector')
      } catch (cause) {
        throw new Error(`In the pipe “${name}”: ${messageOf(cause)}`, { cause })
      }
    }
    recordKeepersOf(store).add((): Term[] =>
      [...this].flatMap(pipe => Array.from(pipe.holdings.records.values(), each => each.term)),
    )
  }

  [Symbol.iterator](): Iterator<Pipe> {
    return this.byName.values()
  }

  /**
   * Throws where there is no pipe of that name.
   *
   * @example
   * await pipes.get('people').sync()
   */
  get(name: string): Pipe {
    const pipe = this.byName.get(name)
    if (!pipe)
      throw new Error(`There is no pipe “${name}”. The config has ${[...this.byName.keys()].join(', ') || 'none'}`)
    return pipe
  }

  /**
   * The pipes that have a tag.
   *
   * @example
   * for (const pipe of pipes.tagged('nightly')) await pipe.sync()
   */
  tagged(tag: string): Pipe[] {
    return [...this].filter(pipe => pipe.parameters.tags?.includes(tag))
  }

  /** Starts every job, except those of pipes without a schedule that another pipe runs. */
  start(): void {
    const chained = [...this].flatMap(pipe => pipe.parameters.then ?? [])
    this.tabs.listen(name => void this.byName.get(name)?.catchUp())
    for (const pipe of this) if (pipe.parameters.schedule || !chained.includes(pipe.name)) pipe.job.start()
  }

  /** Ends all their jobs. */
  stop(): void {
    for (const pipe of this) pipe.job.stop()
    this.tabs.close()
  }
}

/**
 * Opens the pipes of a loaded store, and brings back the records that they kept.
 * `persist` is where they keep them: a name for IndexedDB in a page, a folder in Node.
 *
 * @example
 * const pipes = await openPipes(store, { persist: 'synced' })
 * pipes.start()
 */
export async function openPipes(store: Store, { persist }: { persist?: string } = {}): Promise<Pipes> {
  store.plugins.with(connectorsPlugin)
  const pipes = new Pipes(store, persist)
  await Promise.all(Array.from(pipes, pipe => pipe.catchUp()))
  return pipes
}
