import { joinBytes } from '../../foundations/util/bytes.js'
import { absoluteUrl, HttpError, type Http } from '../../store/sources/http.js'

const MAX_MEGABYTES = 2
const DEFAULT_PAUSE_S = 30
const MAX_PAUSE_S = 3600

/** The requests to one service. They are anonymous, and stop for a while once the service has had too many. */
export class Requests {
  private pausedUntil = 0

  constructor(private readonly http: Http) {}

  /** How much longer the service wants to be left alone, in milliseconds. */
  get pause(): number {
    return Math.max(0, this.pausedUntil - Date.now())
  }

  async getJson(url: string | URL, init: RequestInit, signal: AbortSignal): Promise<unknown> {
    if (this.pause) throw this.tooMany()
    const text = await readText(await this.send(absoluteUrl(String(url)), init, signal))
    try {
      return JSON.parse(text)
    } catch {
      throw new Error('its answer is not JSON')
    }
  }

  private async send(url: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
    const headers = { accept: 'application/json', ...Object.fromEntries(new Headers(init.headers)) }
    try {
      return await this.http.send(url, {
        ...init,
        headers,
        credentials: 'omit',
        referrerPolicy: 'strict-origin',
        signal: init.signal ? AbortSignal.any([signal, init.signal]) : signal,
      })
    } catch (error) {
      const response = error instanceof HttpError ? error.response : undefined
      response?.body?.cancel().catch(() => undefined)
      if (response?.status !== 429) throw error
      this.pausedUntil = Date.now() + secondsToWait(response.headers.get('retry-after')) * 1000
      throw this.tooMany()
    }
  }

  private tooMany(): Error {
    const seconds = Math.ceil(this.pause / 1000)
    const time = seconds > 90 ? `${Math.ceil(seconds / 60)} min` : `${seconds} s`
    return new Error(`the server has had too many requests (429), and can be asked again in ${time}`)
  }
}

/** The header holds seconds or a date. A browser hides it unless the service exposes it. */
function secondsToWait(retryAfter: string | null): number {
  const text = retryAfter ?? ''
  const seconds = /^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000
  return Number.isNaN(seconds) ? DEFAULT_PAUSE_S : Math.min(Math.max(seconds, 1), MAX_PAUSE_S)
}

async function readText(response: Response): Promise<string> {
  const reader = response.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  while (reader) {
    const { value } = await reader.read().catch(() => Promise.reject(new Error('its answer broke off')))
    if (!value) break
    size += value.length
    if (size > MAX_MEGABYTES * 1e6) {
      reader.cancel().catch(() => undefined)
      throw new Error(`its answer is larger than ${MAX_MEGABYTES} MB`)
    }
    chunks.push(value)
  }
  return new TextDecoder().decode(joinBytes(chunks))
}

/** Undefined in place of a failure with one of these statuses. */
export async function unlessStatus<T>(statuses: number[], answer: Promise<T> | T): Promise<T | undefined> {
  try {
    return await answer
  } catch (error) {
    if (error instanceof HttpError && statuses.includes(error.response?.status ?? 0)) return undefined
    throw error
  }
}
