import { decodeText } from '../../foundations/rdf/formats/decode.js'
import { ACCEPT_RDF, looksLikeHtml } from '../../foundations/rdf/formats/format.js'
import { messageOf } from '../../foundations/util/errors.js'
import { fetchText, readBody, type LoadContext } from '../../store/sources/documents.js'
import { absoluteUrl, HttpError } from '../../store/sources/http.js'
import { nothingLoaded, parseDocument, type Loaded } from '../../store/sources/load.js'
import type { Store } from '../../store/store.js'
import { withRetries } from './retries.js'

export interface Answer {
  url: string
  status: number
  headers: Headers
  text: string
}

/** A server's refusal, with what it said. */
export class Refusal extends HttpError {
  constructor(
    cause: HttpError,
    readonly answer: Answer,
  ) {
    const isPage = looksLikeHtml(answer.text) || answer.headers.get('content-type')?.includes('html')
    const said = isPage ? '' : answer.text.trim().split('\n')[0].slice(0, 300)
    super(said.length > 1 ? `${cause.message}: ${said}` : cause.message, cause.response)
  }
}

export const isRefusedWith = (error: unknown, ...statuses: number[]): error is Refusal =>
  error instanceof Refusal && statuses.includes(error.answer.status)

export interface Request extends RequestInit {
  /** Where it says no, the body is not downloaded and the answer's text is empty. */
  wantsBody?(headers: Headers): boolean
  /** A lower limit than the store's. */
  maxBytes?: number
}

/** Talks to servers for a store. Credentials go to the `trusted` origins and to those that headers were given for. */
export class Client {
  constructor(
    private readonly store: Store,
    private readonly trusted: (string | undefined)[] = [],
  ) {}

  /** For requests that change nothing. They are tried again after a passing fault. */
  read(url: string, init: Request = {}): Promise<Answer> {
    return withRetries(() => this.send(url, { cache: 'no-cache', ...init }), init.signal)
  }

  async readRdf(url: string, signal?: AbortSignal, headers?: Record<string, string>): Promise<Answer & Loaded> {
    const answer = await this.read(url, { signal, headers: { accept: ACCEPT_RDF, ...headers } })
    return { ...answer, ...(await this.parse(answer, signal)) }
  }

  /** For the contexts of JSON-LD. They get no credentials. */
  fetchContext(url: string): Promise<string> {
    return fetchText(url, { ...this.context(), anonymous: true }, 'application/ld+json, application/json')
  }

  async parse({ url, text, headers }: Answer, signal?: AbortSignal): Promise<Loaded> {
    const loaded = nothingLoaded()
    await parseDocument(
      { text, name: url, baseIri: url, mediaType: headers.get('content-type') ?? '' },
      loaded,
      this.context(signal),
    )
    return loaded
  }

  /** One attempt. */
  async send(address: string, { wantsBody, maxBytes = Infinity, ...init }: Request): Promise<Answer> {
    const { http, limits } = this.store
    const url = absoluteUrl(address)
    if (!/^https?:/.test(url)) throw new Error(`${url} is not an HTTP address`)
    const answerOf = async (response: Response): Promise<Answer> => {
      try {
        const isUnwanted = response.ok && wantsBody?.(response.headers) === false
        if (isUnwanted) await response.body?.cancel()
        const context = { http, limits: { ...limits, maxBytes: Math.min(maxBytes, limits.maxBytes) } }
        const text = isUnwanted ? '' : decodeText(await readBody(response, url, context))
        return { url: response.url || url, status: response.status, headers: response.headers, text }
      } catch (error) {
        init.signal?.throwIfAborted()
        // Trying again would not make it smaller.
        if (error instanceof RangeError) throw error
        throw new HttpError(`the answer broke off (${messageOf(error)})`)
      }
    }
    try {
      const response = await http.send(url, { ...init, ...(!this.trusts(url) && { credentials: 'omit' }) })
      const answer = await answerOf(response)
      // A redirect turns a write into a GET, whose success says nothing of the write.
      if (init.method && response.redirected && looksLikeHtml(answer.text))
        throw new Error(`the server redirected to the page ${answer.url}. You may have to log in again`)
      return answer
    } catch (error) {
      throw error instanceof HttpError && error.response ? new Refusal(error, await answerOf(error.response)) : error
    }
  }

  private trusts(url: string): boolean {
    const given = [globalThis.location?.href, ...Object.keys(this.store.http.options.headers ?? {}), ...this.trusted]
    return given.some(each => each && new URL(absoluteUrl(each)).origin === new URL(url).origin)
  }

  private context(signal?: AbortSignal): LoadContext {
    return { http: this.store.http, limits: this.store.limits, signal }
  }
}
