import { decodeText } from '../../foundations/rdf/formats/decode.js'
import { ACCEPT_RDF, looksLikeHtml } from '../../foundations/rdf/formats/format.js'
import { messageOf } from '../../foundations/util/errors.js'
import { readBody, type LoadContext } from '../../store/sources/documents.js'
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

/** Talks to servers for a store. Credentials go to the `trusted` origins and to those that headers were given for. */
export class Client {
  constructor(
    private readonly store: Store,
    private readonly trusted: (string | undefined)[] = [],
  ) {}

  /** For requests that change nothing. They are tried again after a passing fault. */
  read(url: string, init: RequestInit = {}): Promise<Answer> {
    return withRetries(() => this.send(url, { cache: 'no-cache', ...init }), init.signal)
  }

  async readRdf(url: string, signal?: AbortSignal, headers?: Record<string, string>): Promise<Answer & Loaded> {
    const answer = await this.read(url, { signal, headers: { accept: ACCEPT_RDF, ...headers } })
    return { ...answer, ...(await this.parse(answer, signal)) }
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
  async send(address: string, init: RequestInit): Promise<Answer> {
    const { http } = this.store
    const url = absoluteUrl(address)
    if (!/^https?:/.test(url)) throw new Error(`${url} is not an HTTP address`)
    const answerOf = async (response: Response): Promise<Answer> => {
      try {
        const text = decodeText(await readBody(response, url, this.context()))
        return { url: response.url || url, status: response.status, headers: response.headers, text }
      } catch (error) {
        init.signal?.throwIfAborted()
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
