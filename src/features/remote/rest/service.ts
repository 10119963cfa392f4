// The dump-things service, as shacl-vue's config describes it.
import type { Dataset } from '../../../foundations/graph/dataset.js'
import { holding } from '../../../foundations/graph/reifiers.js'
import { localName, shrinkIri } from '../../../foundations/rdf/iris.js'
import { isNamed, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import type { Config } from '../../../store/config/config.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import type { Store } from '../../../store/store.js'
import { Client, isRefusedWith, type Answer } from '../client.js'
import { tokenOf } from '../state.js'

const DEFAULT_ENDPOINTS: Record<string, string> = {
  'post-record': 'record/{name}',
  'get-record': 'record?pid={curie}',
  'get-paginated-records': 'records/p/{name}?size=100&page={page_number}',
  'get-paginated-records-constrained': 'records/p/{name}?size=100&page={page_number}&matching=%25{match_string}%25',
}

export interface Listing {
  /** Each record, and the Turtle that it came in. */
  items: { record: Term; text: string; quads: Quad[] }[]
  total: number
  size: number
}

/** The record that a Turtle text is about. Others may be inlined in it. */
function recordIn(dataset: Dataset): Term | undefined {
  const named = dataset.subjects(null, null).filter(isNamed)
  return named.find(node => !holding(dataset, node).length) ?? named[0]
}

/** It reads any name without `://` as a CURIE, and knows only the prefixes of its own schema. */
const isUnknownPrefix = (error: unknown): boolean => isRefusedWith(error, 400) && /curie/i.test(error.answer.text)

export class Service {
  /** The one that is written to comes first, since its records are the newest. */
  readonly bases: string[]
  readonly writable?: string
  /** The prefixes of ours that its schema lacks, as the namespaces of the records that showed it. */
  private readonly unknownNamespaces = new Set<string>()
  private readonly templates: Record<string, string>
  private readonly client: Client

  constructor(
    private readonly config: Config,
    private readonly store: Store,
  ) {
    const { service_base_url: given = config.endpoint ?? [], service_endpoints: templates = {} } = config
    const services = typeof given === 'string' ? [{ url: given, type: 'write' }] : given
    if (!services[0]?.url) throw new Error('service_base_url is not set')
    const baseOf = (url: string): string => absoluteUrl(url).replace(/\/?$/, '/')
    const writer = services.find(each => each.type === 'write')
    this.writable = writer && baseOf(writer.url)
    this.bases = [...new Set([...(writer ? [writer] : []), ...services].map(each => baseOf(each.url)))]
    this.templates = Object.keys(templates).length ? templates : DEFAULT_ENDPOINTS
    this.client = new Client(store, this.bases)
  }

  offers(key: string): boolean {
    return Object.hasOwn(this.templates, key)
  }

  async record(record: Term, signal?: AbortSignal): Promise<Quad[]> {
    for (const base of this.bases) {
      const find = (more: Record<string, string>): Promise<Answer | undefined> =>
        this.find(this.url(base, 'get-record', record, more), signal)
      const answer = await this.byAnyName(record, find).catch(error => {
        // The service can have no record under such a name as `mailto:…`.
        if (!isUnknownPrefix(error)) throw error
      })
      if (!answer) continue
      // A missing record is `null`, and Turtle may come wrapped as a JSON string.
      const text = /^\s*("|null\s*$)/.test(answer.text) ? JSON.parse(answer.text) : answer.text
      if (text) return (await this.client.parse({ ...answer, text })).dataset.quads()
    }
    return []
  }

  /** One page of a class's records, or all where the endpoint has no pages. */
  async list(base: string, key: string, type: Term, signal: AbortSignal, page = 1, text = ''): Promise<Listing> {
    const answer = await this.find(this.url(base, key, type, { page_number: String(page), match_string: text }), signal)
    if (!answer) return { items: [], total: 0, size: 1 }
    const json = JSON.parse(answer.text)
    const texts: unknown = Array.isArray(json) ? json : json?.items
    if (!Array.isArray(texts) || texts.some(each => typeof each !== 'string'))
      throw new Error(`${answer.url} did not answer with a list of Turtle texts`)
    const items: Listing['items'] = []
    for (const each of texts) {
      try {
        const { dataset } = await this.client.parse({ ...answer, text: each, headers: new Headers() })
        const record = recordIn(dataset)
        if (record) items.push({ record, text: each, quads: dataset.quads() })
      } catch (error) {
        this.store.warn(`A record is left out of a list. ${messageOf(error)}`)
      }
    }
    return { items, total: json.total ?? items.length, size: json.size || items.length || 1 }
  }

  async count(base: string, type: Term, signal: AbortSignal): Promise<number> {
    const url = this.url(base, 'get-paginated-records', type, { page_number: '1' }).replace(/(?<=[?&]size=)\d+/, '1')
    const answer = await this.find(url, signal)
    return answer ? JSON.parse(answer.text).total : 0
  }

  /** The service answers with the records as it has stored them. */
  post(type: Term, turtle: string): Promise<Answer> {
    return this.client.send(this.url(this.writer, 'post-record', type), {
      method: 'POST',
      body: turtle,
      ...this.init({ 'content-type': 'text/turtle' }),
    })
  }

  /** A 404 says that the user's own area has no such record. */
  async delete(record: Term): Promise<void> {
    const key = this.offers('delete-record') ? 'delete-record' : 'get-record'
    const send = (more: Record<string, string>): Promise<Answer> =>
      this.client.send(this.url(this.writer, key, record, more), { method: 'DELETE', ...this.init() })
    await this.byAnyName(record, send).catch(error => {
      if (!isRefusedWith(error, 404)) throw error
    })
  }

  /** Asks by the CURIE, and by the IRI where the service does not know the prefix. */
  private async byAnyName<T>(record: Term, ask: (more: Record<string, string>) => Promise<T>): Promise<T> {
    const namespace = record.value.replace(/[^/#]*$/, '')
    const byIri = (): Promise<T> => ask({ curie: record.value })
    if (this.unknownNamespaces.has(namespace)) return byIri()
    return ask({}).catch(error => {
      if (!isUnknownPrefix(error) || !record.value.includes('://')) throw error
      this.unknownNamespaces.add(namespace)
      return byIri()
    })
  }

  private get writer(): string {
    if (!this.writable) throw new Error('no service_base_url has the type “write”')
    return this.writable
  }

  /** Undefined for a record that the service does not have, a class that its schema lacks, or a private collection. */
  private async find(url: string, signal?: AbortSignal): Promise<Answer | undefined> {
    try {
      return await this.client.read(url, { signal, ...this.init() })
    } catch (error) {
      if (isRefusedWith(error, 404)) return undefined
      // The first collection must be read, or a post could overwrite what it has.
      const base = this.bases.find(each => url.startsWith(each))
      if (base === this.bases[0] || !isRefusedWith(error, 401, 403)) throw error
      this.store.warn(`The records of ${base} are left out: ${messageOf(error)}`)
      return undefined
    }
  }

  /** A redirect would carry the token to wherever it leads. */
  private init(headers: Record<string, string> = {}): RequestInit {
    const token = tokenOf(this.store).peek()
    return token ? { headers: { ...headers, 'x-dumpthings-token': token }, redirect: 'error' } : { headers }
  }

  private url(base: string, key: string, term: Term, more: Record<string, string> = {}): string {
    const prefixes = { ...this.store.prefixes, ...this.config.prefixes }
    const [prefix, start] =
      Object.entries(prefixes)
        .filter(([, iri]) => term.value.startsWith(iri))
        .sort((a, b) => b[1].length - a[1].length)[0] ?? []
    const curie =
      shrinkIri(term.value, prefixes) ?? (start ? `${prefix}:${term.value.slice(start.length)}` : term.value)
    const values: Record<string, string> = { name: localName(term.value), uri: term.value, curie, ...more }
    const path = (this.templates[key] ?? DEFAULT_ENDPOINTS[key]).replace(/\{(\w+)\}/g, (_, name) =>
      encodeURIComponent(values[name] ?? ''),
    )
    const separator = path.includes('?') ? '&' : '?'
    const format = /[?&]format=/.test(path) ? '' : `${separator}format=ttl`
    return base + path.replace(/^\//, '') + format
  }
}
