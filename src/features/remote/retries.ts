import { sleep } from '../../foundations/util/sleep.js'
import { HttpError } from '../../store/sources/http.js'

const RETRIES = 2
const LONGEST_WAIT_MS = 30_000
const TRANSIENT = [429, 502, 503, 504]

/** Retry-After gives seconds or a date. */
const millisecondsIn = (header: string): number =>
  /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()

function waitBeforeRetry(error: unknown, attempt: number): number {
  if (!(error instanceof HttpError) || (error.response && !TRANSIENT.includes(error.response.status))) return Infinity
  const header = error.response?.headers.get('retry-after')
  const asked = header ? millisecondsIn(header) : NaN
  return Number.isNaN(asked) ? 200 * 3 ** attempt : asked
}

/** Tries again after a passing fault, as long as Retry-After allows. Only for requests that change nothing. */
export async function withRetries<T>(request: () => Promise<T>, signal?: AbortSignal | null): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await request()
    } catch (error) {
      const wait = waitBeforeRetry(error, attempt)
      if (attempt >= RETRIES || wait > LONGEST_WAIT_MS) throw error
      await sleep(wait, signal)
    }
  }
}
