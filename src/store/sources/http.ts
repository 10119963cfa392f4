import { messageOf } from '../../foundations/util/errors.js'

export interface HttpOptions {
  /** Used for every request in place of the global one. */
  fetch?: typeof fetch
  /** Headers by origin, such as `{ 'https://data.example.org': { Authorization: '…' } }`. No other origin gets them. */
  headers?: Record<string, Record<string, string>>
  /** How long to wait for an answer to begin or to go on, in milliseconds. */
  timeout?: number
}

export class HttpError extends Error {
  constructor(
    message: string,
    /** Missing where no answer came. */
    readonly response?: Response,
  ) {
    super(message)
  }
}

const DEFAULT_TIMEOUT_MS = 30_000

export const pageUrl = (): string | undefined => globalThis.document?.baseURI

export function absoluteUrl(url: string, base: string | undefined = pageUrl()): string {
  try {
    return new URL(url, base).href
  } catch {
    throw new Error(`“${url}” is not a valid URL`)
  }
}

/** Every request that the library makes goes through here. */
export class Http {
  constructor(public options: HttpOptions = {}) {}

  get timeout(): number {
    return this.options.timeout ?? DEFAULT_TIMEOUT_MS
  }

  headersFor(url: string): Record<string, string> {
    const { origin } = new URL(absoluteUrl(url))
    const given = Object.entries(this.options.headers ?? {}).filter(
      ([key]) => new URL(absoluteUrl(key)).origin === origin,
    )
    return Object.assign({}, ...given.map(([, headers]) => headers))
  }

  /** One attempt. Throws an HttpError unless the answer is a success or a 304. */
  async send(url: string, init: RequestInit = {}): Promise<Response> {
    const { timeout } = this
    const isAnonymous = init.credentials === 'omit'
    const credentials = isAnonymous ? {} : this.headersFor(url)
    const timer = new AbortController()
    const timeoutId = setTimeout(() => timer.abort(), timeout)
    let response: Response
    try {
      // The application's own fetch may add credentials, so anonymous requests do not use it.
      response = await ((!isAnonymous && this.options.fetch) || fetch)(url, {
        // A redirect would carry custom headers to wherever it leads.
        ...(Object.keys(credentials).some(name => name.toLowerCase() !== 'authorization') && { redirect: 'error' }),
        ...init,
        headers: { ...credentials, ...init.headers },
        signal: AbortSignal.any([timer.signal, ...(init.signal ? [init.signal] : [])]),
      })
    } catch (error) {
      init.signal?.throwIfAborted()
      throw new HttpError(
        timer.signal.aborted ? `the server did not answer within ${timeout / 1000} s` : unreachable(url, error),
      )
    } finally {
      clearTimeout(timeoutId)
    }
    if (response.ok || response.status === 304) return response
    throw new HttpError(`the server answered ${response.status} ${response.statusText}`.trim(), response)
  }
}

function unreachable(url: string, error: unknown): string {
  const page = globalThis.location?.origin
  if (!page || new URL(absoluteUrl(url)).origin === page) return `the server could not be reached (${messageOf(error)})`
  return (
    `the server could not be reached, or it does not allow requests from ${page} ` +
    '(CORS: it must send Access-Control-Allow-Origin)'
  )
}
