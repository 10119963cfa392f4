import { extensionOf, looksLikeHtml } from '../../foundations/rdf/formats/format.js'
import { parseJson } from '../../foundations/rdf/formats/json.js'
import { ParseError } from '../../foundations/rdf/formats/parsing.js'
import { isRecord, mergeDeeply } from '../../foundations/util/merge-objects.js'
import { fetchText, SourceError, type LoadContext } from '../sources/documents.js'
import { absoluteUrl, pageUrl } from '../sources/http.js'
import { checkValues, unknownKeys, withoutHints } from './check.js'
import type { Config } from './config.js'
import { openConfig, type OpenConfig } from './opening.js'

export interface LoadedConfig {
  config: Config
  warnings: string[]
}

const URL_KEYS = [
  'external_config_url',
  'shapes_url',
  'data_url',
  'class_url',
  'wizard_shapes_url',
  'endpoint',
  'update_endpoint',
]
const IMAGE_URL = /\/|\.(svg|png|jpe?g|gif|webp|avif|ico)$/i

async function parseConfig(text: string, name: string, maxDepth: number): Promise<unknown> {
  if (looksLikeHtml(text)) throw new Error('it is an HTML page, not a config. The address may lead to an error page')
  const extension = extensionOf(name)
  if (extension === 'json' || (!/^ya?ml$/.test(extension) && /^\s*\{/.test(text))) return parseJson(text, maxDepth)
  const { parse, YAMLParseError } = await import('yaml')
  try {
    return parseJson(JSON.stringify(parse(text, { merge: true }) ?? {}), maxDepth)
  } catch (error) {
    if (error instanceof ParseError) throw new ParseError(error.message)
    if (!(error instanceof YAMLParseError)) throw error
    throw new ParseError(error.message.replace(/ at line \d+[^]*/, ''), error.linePos?.[0].line)
  }
}

/** An empty key in YAML is null, and means that the key is not set. In a patch to the shapes it removes a value. */
function withoutEmptyKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmptyKeys)
  if (!isRecord(value)) return value
  const entries = Object.entries(value).filter(([, inner]) => inner !== null && inner !== undefined)
  const isPatch = (key: string): boolean => key === 'update_shapes' || key === '_all_property_shapes'
  return Object.fromEntries(entries.map(([key, inner]) => [key, isPatch(key) ? inner : withoutEmptyKeys(inner)]))
}

function resolveHintedLists({ hints, lookups }: Config, resolve: (url: string) => string): void {
  const resolveList = (name: unknown): unknown =>
    typeof name === 'string' && /[./]/.test(name) && !lookups?.[name] ? resolve(name) : name
  for (const field of Object.values(hints ?? {}).flatMap(each => Object.values(each?.fields ?? {})))
    if (field?.options) field.options = [field.options].flat().map(resolveList) as string[]
}

/** Done before merging, while it is still known which file named each URL. */
function resolveUrls(config: Config, base: string | undefined): void {
  const resolve = (url: string): string =>
    base ? absoluteUrl(url, base).replace(/%7B(.*?)%7D/g, (_, inner) => `{${decodeURI(inner)}}`) : url
  const resolveKey = (holder: unknown, key: string): void => {
    if (!isRecord(holder)) return
    if (holder[key] === '') delete holder[key]
    else if (Array.isArray(holder[key])) holder[key] = holder[key].map(resolve)
    else if (typeof holder[key] === 'string') holder[key] = resolve(holder[key])
  }
  for (const key of URL_KEYS) resolveKey(config, key)
  if (typeof config.service_base_url === 'string') resolveKey(config, 'service_base_url')
  const holders = [config.content, config.lookups].flatMap(byName => Object.values(byName ?? {}))
  for (const holder of [...holders, config.upload, config.service_base_url].flat()) resolveKey(holder, 'url')
  for (const wizard of Object.values(config.wizard_editors ?? {}))
    if (IMAGE_URL.test(wizard.icon ?? '')) resolveKey(wizard, 'icon')
  resolveHintedLists(config, resolve)
  for (const pipe of Object.values(config.pipes ?? {})) if (!pipe.url?.includes?.('{{')) resolveKey(pipe, 'url')
  resolveKey(config.gitannex_p2phttp_config, 'base_url')
}

async function readConfig(
  opened: OpenConfig,
  context: LoadContext,
): Promise<{ name: string; base?: string; value: unknown }> {
  if ('value' in opened) return { name: 'the config', base: pageUrl(), value: opened.value }
  const { document } = opened
  try {
    return {
      name: document.name,
      base: document.baseIri,
      value: await parseConfig(document.text, document.name, context.limits.maxDepth),
    }
  } catch (error) {
    throw new SourceError(document.name, error)
  }
}

async function loadChain(
  opened: OpenConfig,
  context: LoadContext,
  chain: string[],
  warnings: string[],
): Promise<Config> {
  const { name, base, value } = await readConfig(opened, context)
  const { component_config, ...config } = withoutEmptyKeys(isRecord(value) ? value : {}) as Config
  let inherited: Config = {}
  try {
    if (!isRecord(value)) throw new Error('a config must be a set of keys and values')
    const asWritten = withoutEmptyKeys(value)
    // A config that extends another may give only a part of a wizard, so what is required is checked after merging.
    if (!config.external_config_url) checkValues(asWritten)
    warnings.push(...unknownKeys(withoutHints(asWritten)).map(warning => `In ${name}, ${warning}`))
    resolveUrls(config, base)
    if (component_config) config.editor_config = mergeDeeply(component_config, config.editor_config)
    const parent = config.external_config_url
    const visited = name === 'the config' || !base ? chain : [...chain, base]
    if (parent && visited.includes(parent))
      throw new Error(`configs extend each other in a circle: ${[...visited, parent].join(' → ')}`)
    if (typeof parent === 'string')
      inherited = await loadChain(await openConfig(new URL(parent), context), context, visited, warnings)
    const merged = mergeDeeply(inherited, config)
    checkValues(merged)
    return merged
  } catch (error) {
    context.signal?.throwIfAborted()
    throw error instanceof SourceError ? error : new SourceError(name, error)
  }
}

/** Reads a config with those it extends, and the texts that it names under `content`. */
export async function loadConfig(opened: OpenConfig, context: LoadContext): Promise<LoadedConfig> {
  const warnings: string[] = []
  const config = await loadChain(opened, context, [], warnings)
  const used = JSON.stringify(config)
  await Promise.all(
    Object.entries(config.content ?? {}).map(async ([key, entry]) => {
      if (entry.url && used.includes(`"content:${key}"`)) entry.value ??= await fetchText(entry.url, context)
    }),
  )
  return { config, warnings }
}
