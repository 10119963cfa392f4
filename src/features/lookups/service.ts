import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import { sleep } from '../../foundations/util/sleep.js'
import { slot } from '../../foundations/util/slot.js'
import { absoluteUrl } from '../../store/sources/http.js'
import type { Store } from '../../store/store.js'
import { configuredLookups, pluginTypes } from './configured.js'
import type { Lookup, LookupPage, LookupRequest, LookupResult, LookupSettings } from './lookup.js'
import { Queue } from './queue.js'
import { Recent } from './recent.js'
import { Requests, unlessStatus } from './requests.js'
import { cleanPage, cleanText, isAddress } from './results.js'
import { BUILT_IN_TYPES } from './types/index.js'

const DEBOUNCE_MS = 250
const TIMEOUT_MS = 10_000
const MIN_CHARACTERS = 2
const NAMES_PER_MINUTE = 30

// By the service's address, as two look-ups on one service share its rate limit.
const requestsOf = slot((_store: Store) => new Map<string, Requests>())
const queuesOf = slot((_store: Store) => new Map<string, Queue>())
const servicesOf = slot((_store: Store) => new Map<string, { service: Service; type: Lookup; key: string }>())

/** One entry under `lookups` in the config. The message of an error is only its cause, without the service's name. */
export class Service {
  /** What messages call it. */
  readonly title: string
  /** The config's, with the type's defaults and a full `url`. */
  readonly settings: LookupSettings
  private readonly requests: Requests
  private readonly queue: Queue
  private readonly answers = new Recent<LookupPage>()

  constructor(
    private readonly store: Store,
    readonly name: string,
    private readonly type: Lookup,
    given: LookupSettings,
  ) {
    const settings = { ...type.defaults, ...given }
    if (settings.url) settings.url = absoluteUrl(settings.url)
    type.check?.(settings)
    this.settings = settings
    this.title = settings.label || (settings.url && new URL(settings.url).host) || name
    this.requests = cached(requestsOf(store), settings.url ?? name, () => new Requests(store.http))
    this.queue = cached(queuesOf(store), settings.url ?? name, () => new Queue(this.requests))
  }

  /** `page` counts from 0. It waits for further keys before it asks, so abort the signal with each key. */
  async search(typed: string, page: number, language: string, signal: AbortSignal): Promise<LookupPage> {
    signal.throwIfAborted()
    const address = this.type.find && this.pastedAddress(typed.trim())
    const text = cleanText(typed)
    const hasNothing = address ? page > 0 : [...text].length < MIN_CHARACTERS
    if (hasNothing) return { results: [], hasMore: false }
    const key = JSON.stringify(address ? [language, address] : [language, text, page])
    // Nobody is typing when a further page is asked for.
    if (page === 0 && !this.answers.get(key)) await sleep(DEBOUNCE_MS, signal)
    if (address) return this.pageFor(address, language, signal)
    return this.answer(key, language, signal, request => this.type.search({ ...request, text, page }))
  }

  /** The address for a text that is one of the service's identifiers. It asks nothing. */
  addressIn(text: string): string | undefined {
    const address = this.type.addressIn?.(text.trim(), this.settings)
    return isAddress(address) ? address : undefined
  }

  /** The record may have another address than the one asked for, where the service has merged two. */
  async find(address: string, language: string, signal?: AbortSignal): Promise<LookupResult | undefined> {
    if (!this.type.find || !isAddress(address)) return undefined
    const { results } = await this.pageFor(this.addressIn(address) ?? address, language, signal)
    return results[0]
  }

  /** As `find`, for requests that no user waits for. It leaves most of the rate limit to searches. */
  async findInTurn(address: string, language: string): Promise<LookupResult | undefined> {
    if (!this.type.find) return undefined
    return this.queue.run(this.settings.labels_per_minute ?? NAMES_PER_MINUTE, () => this.find(address, language))
  }

  private pastedAddress(text: string): string | undefined {
    const bare = text.replace(/^<(.*)>$/, '$1')
    return this.addressIn(bare) ?? (isAddress(bare) ? bare : undefined)
  }

  private pageFor(address: string, language: string, signal?: AbortSignal): Promise<LookupPage> {
    return this.answer(JSON.stringify([language, address]), language, signal, async request => {
      const found = await unlessStatus([404, 410], this.type.find?.({ ...request, address }))
      return { results: [found] }
    })
  }

  private async answer(
    key: string,
    language: string,
    wanted: AbortSignal | undefined,
    ask: (request: LookupRequest) => Promise<unknown>,
  ): Promise<LookupPage> {
    wanted?.throwIfAborted()
    const known = this.answers.get(key)
    if (known) return known
    const ended = new AbortController()
    const signal = wanted ? AbortSignal.any([wanted, ended.signal]) : ended.signal
    const getJson: LookupRequest['getJson'] = (url, init = {}) => this.requests.getJson(url, init, signal)
    const request = { settings: this.settings, language, prefixes: this.store.prefixes, signal, getJson }
    try {
      // A race, as a plugin's type may not heed the signal.
      const page = cleanPage(await Promise.race([ask(request), timeOut(signal)]))
      this.answers.set(key, page)
      return page
    } catch (error) {
      wanted?.throwIfAborted()
      throw new Error(cleanText(messageOf(error)), { cause: error })
    } finally {
      ended.abort()
    }
  }
}

async function timeOut(signal: AbortSignal): Promise<never> {
  await sleep(TIMEOUT_MS, signal)
  throw new Error(`the server did not answer within ${TIMEOUT_MS / 1000} s`)
}

function typeNamed(store: Store, name: string): Lookup {
  const types = [...pluginTypes(store), ...BUILT_IN_TYPES]
  const type = types.find(each => each.name === name)
  if (type) return type
  const known = [...new Set(types.map(each => each.name))].sort()
  throw new Error(`its type “${name}” is unknown. The known ones are ${known.join(', ')}`)
}

/** Undefined where the config has no look-up of that name. Throws where it has one that cannot work. */
export function serviceNamed(store: Store, name: string): Service | undefined {
  const settings = configuredLookups(store).get(name)
  if (!settings) return undefined
  try {
    const type = typeNamed(store, settings.type)
    const key = JSON.stringify(settings)
    const known = servicesOf(store).get(name)
    if (known?.type === type && known.key === key) return known.service
    const service = new Service(store, name, type, settings)
    servicesOf(store).set(name, { service, type, key })
    return service
  } catch (error) {
    throw new Error(`The look-up “${name}” cannot be used: ${messageOf(error)}`, { cause: error })
  }
}
