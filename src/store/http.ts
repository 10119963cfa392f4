import { messageOf } from '../rdf/formats/parsing.js'

export interface HttpOptions {
  /** Used for every request in place of the global one. */
  fetch?: typeof fetch
  /** Headers by origin, such as `{ 'https://data.example.org': { Authorization: '…' } }`. No other origin gets them. */
  headers?: Record<string, Record<string, string>>
  /** How long to wait for an answer to begin, in milliseconds. */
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
const RETRIES = 2
const LONGEST_WAIT_MS = 30_000
const TRANSIENT = [429, 502, 503, 504]

export const pageUrl = (): string | undefined => globalThis.document?.baseURI

export function absoluteUrl(url: string, base: string | undefined = pageUrl()): string {
  try {
    return new URL(url, base).href
  } catch {
    throw new Error(`“${url}” is not a valid URL`)
  }
}

function waitBeforeRetry(error: unknown, attempt: number): number {
  if (!(error instanceof HttpError) || (error.response && !TRANSIENT.includes(error.response.status))) return Infinity
  const header = error.response?.headers.get('retry-after')
  const asked = header ? (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) : NaN
  return Number.isNaN(asked) ? 200 * 3 ** attempt : asked
}

function sleep(ms: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms)
    signal?.addEventListener('abort', () => (clearTimeout(timer), reject(signal.reason)), { once: true })
  })
}

/** Every request that the library makes goes through here. */
export class Http {
  constructor(public options: HttpOptions = {}) {}

  headersFor(url: string): Record<string, string> {
    const { origin } = new URL(absoluteUrl(url))
    const given = Object.entries(this.options.headers ?? {}).filter(
      ([key]) => new URL(absoluteUrl(key)).origin === origin,
    )
    return Object.assign({}, ...given.map(([, headers]) => headers))
  }

  /** One attempt. Throws an HttpError unless the answer is a success or a 304. */
  async send(
    url: string,
    init: RequestInit = {},
    timeout: number = this.options.timeout ?? DEFAULT_TIMEOUT_MS,
  ): Promise<Response> {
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

  /** For requests that change nothing: tried again after a passing fault, as long as Retry-After allows. */
  async read(url: string, init: RequestInit = {}): Promise<Response> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.send(url, init)
      } catch (error) {
        const wait = waitBeforeRetry(error, attempt)
        if (attempt >= RETRIES || wait > LONGEST_WAIT_MS) throw error
        await sleep(wait, init.signal)
      }
    }
  }
}

function unreachable(url: string, error: unknown): string {
  const page = globalThis.location?.origin
  if (!page || new URL(absoluteUrl(url)).origin === page) return `the server could not be reached (${messageOf(error)})`
  return `the server could not be reached, or it does not allow requests from ${page} (CORS: it must send Access-Control-Allow-Origin)`
}
