import { messageOf } from '../../foundations/util/errors.js'
import type { Config } from '../../store/config/config.js'
import type { Connection, ConnectOptions } from '../../store/hooks.js'
import type { Store } from '../../store/store.js'
import { Fetcher } from './fetcher.js'

export async function connect(
  store: Store,
  config: Config,
  { given, needsShapes, fresh, signal }: ConnectOptions,
): Promise<Connection> {
  const { endpoint, protocol = config.use_service ? 'rest' : endpoint && 'sparql' } = config
  const key = JSON.stringify([
    protocol,
    endpoint,
    config.update_endpoint,
    config.endpoint_graph,
    config.service_base_url,
  ])
  const known = store.connection.peek()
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
  } catch (cause) {
    throw new Error(`Could not connect to ${endpoint ?? 'the server'}: ${messageOf(cause)}`, { cause })
  }
}
