import type { Quad } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Backend } from '../../store/backend.js'
import type { Config } from '../../store/config/config.js'
import type { Store } from '../../store/store.js'
import { Fetcher } from './fetcher.js'

export interface Connection {
  /** Equal for equal settings. */
  key: string
  backend: Backend
  fetcher?: Fetcher
  classes: Quad[]
  shapes?: Quad[]
  /** Still to be put into the store. */
  preloaded: Quad[]
}

export interface ConnectOptions {
  /** The application's back end. */
  given?: Backend
  known?: Connection
  needsShapes: boolean
  fresh?: boolean
  signal: AbortSignal
}

export async function connect(
  store: Store,
  config: Config,
  { given, known, needsShapes, fresh, signal }: ConnectOptions,
): Promise<Connection> {
  const { endpoint, protocol = config.use_service ? 'rest' : endpoint && 'sparql' } = config
  const key = JSON.stringify([
    protocol,
    endpoint,
    config.update_endpoint,
    config.endpoint_graph,
    config.service_base_url,
  ])
  const kept = known?.key === key && (protocol || known.backend === given) ? known : undefined
  if (kept && !fresh && (kept.shapes || !needsShapes)) return kept
  const providers = store.plugins.parts('backends').flat()
  const provider = providers.find(each => each.name === protocol)
  if (protocol && !provider) {
    throw new Error(`The protocol “${protocol}” is unknown. Use one of ${providers.map(each => each.name).join(', ')}`)
  }
  try {
    const backend = kept?.backend ?? (await provider?.connect(config, store)) ?? given!
    const [classes = [], preloaded = [], shapes] = await Promise.all([
      backend.classes?.(signal),
      backend.preload?.(signal),
      needsShapes ? backend.shapes?.(signal) : undefined,
    ])
    return {
      key,
      backend,
      classes,
      shapes,
      preloaded,
      fetcher: kept?.fetcher ?? (backend.describe && new Fetcher(store, backend)),
    }
  } catch (cause) {
    throw new Error(`Could not connect to ${endpoint ?? 'the server'}: ${messageOf(cause)}`, { cause })
  }
}
