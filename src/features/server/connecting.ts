import { messageOf } from '../../foundations/util/errors.js'
import type { Backend, BackendProvider } from '../../store/backend.js'
import type { Config } from '../../store/config/config.js'
import type { AroundAdopting, Connection, ConnectOptions, Load } from '../../store/hooks.js'
import type { Store } from '../../store/store.js'
import { Fetcher } from './fetcher.js'

function protocolOf({ protocol, use_service, endpoint }: Config): string | undefined {
  if (protocol !== undefined) return protocol
  return use_service ? 'rest' : endpoint && 'sparql'
}

function providerFor(store: Store, protocol: string | undefined): BackendProvider | undefined {
  const providers = store.plugins.parts('backends').flat()
  const provider = providers.find(each => each.name === protocol)
  if (protocol && !provider) {
    throw new Error(`The protocol “${protocol}” is unknown. Use one of ${providers.map(each => each.name).join(', ')}`)
  }
  return provider
}

/** Reads what a store needs of its back end before anything is shown. */
async function connectionTo(
  store: Store,
  backend: Backend,
  key: string,
  { needsShapes, signal }: ConnectOptions,
  kept?: Connection,
): Promise<Connection> {
  const [classes = [], preloaded = [], shapes] = await Promise.all([
    backend.classes?.(signal),
    backend.preload?.(signal),
    needsShapes ? backend.shapes?.(signal) : undefined,
  ])
  const fetcher = kept?.fetcher ?? (backend.describe && new Fetcher(store, backend))
  return {
    key,
    backend,
    classes,
    shapes,
    preloaded,
    fetcher,
    records: () => fetcher?.records ?? [],
    load: async records => fetcher?.load(records),
  }
}

/** The connection that the store has, if its settings are the same. A back end from the page must be the same too. */
function keptConnection(store: Store, key: string, protocol?: string, given?: Backend): Connection | undefined {
  const known = store.connection.peek()
  return known?.key === key && (protocol || known.backend === given) ? known : undefined
}

export async function connect(store: Store, config: Config, options: ConnectOptions): Promise<Connection> {
  const { given, needsShapes, fresh } = options
  const { endpoint, update_endpoint, endpoint_graph, service_base_url, full_text } = config
  const protocol = protocolOf(config)
  const key = JSON.stringify([protocol, endpoint, update_endpoint, endpoint_graph, service_base_url, full_text])
  const kept = keptConnection(store, key, protocol, given)
  if (kept && !fresh && (kept.shapes || !needsShapes)) return kept
  const provider = providerFor(store, protocol)
  try {
    const backend = kept?.backend ?? (await provider?.connect(config, store)) ?? given!
    return await connectionTo(store, backend, key, options, kept)
  } catch (cause) {
    throw new Error(`Could not connect to ${endpoint ?? 'the server'}: ${messageOf(cause)}`, { cause })
  }
}

/** Hands what is read from the store to the new connection's fetcher, and ends the former one's work. */
export async function prepareFetching(store: Store, { previous, next, fresh }: Load): Promise<AroundAdopting> {
  const { fetcher, preloaded = [] } = next.connection ?? {}
  if (fresh) await fetcher?.refresh()
  return adopt => {
    const formerFetcher = previous?.connection?.fetcher
    if (formerFetcher !== fetcher) formerFetcher?.stop()
    store.source.onRead = fetcher && ((...pattern) => fetcher.notice(...pattern))
    adopt()
    fetcher?.take(preloaded.splice(0))
    fetcher?.serverRevision.advance()
  }
}
