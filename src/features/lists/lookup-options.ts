// The options that look-ups add below a select's own.
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { termKey } from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { Store } from '../../store/store.js'
import type { LookupResult } from '../lookups/lookup.js'
import { rememberName } from '../lookups/names.js'
import { serviceNamed, type Service } from '../lookups/service.js'
import type { Option, OptionPage, OptionQuery, OptionSource } from '../search/options.js'
import type { CodeValue } from './code-values.js'

const NO_FACTS = new Dataset()

/** Asks for the name of an address that was pasted, without waiting in the queue of stored ones. */
export async function findName(store: Store, lookups: string[], address: string, language: string): Promise<void> {
  const ask = async (name: string): Promise<LookupResult | undefined> =>
    serviceNamed(store, name)?.find(address, language)
  const answers = await Promise.all(lookups.map(name => ask(name).catch(() => undefined)))
  const found = answers.find(Boolean)
  if (found) rememberName(store, { ...found, address })
}

/** One search of some services, a page at a time. One that fails does not hold up the others. */
class Search {
  /** The keys of the values that are in the list already. */
  readonly offered = new Set<string>()

  constructor(
    private readonly store: Store,
    private readonly query: OptionQuery,
    private readonly locale: Locale,
    private readonly valueOf: CodeValue,
  ) {}

  async page(services: Service[], page: number): Promise<OptionPage> {
    const { locale, query } = this
    const answers = await Promise.allSettled(
      services.map(each => each.search(query.text, page, locale.tag, query.signal)),
    )
    const options = answers
      .flatMap(answer => (answer.status === 'fulfilled' ? answer.value.results : []))
      .flatMap(result => this.optionFor(result) ?? [])
    const failures = answers.flatMap((answer, index) =>
      answer.status === 'rejected'
        ? locale.t('lookupFailed', { name: services[index].title, cause: messageOf(answer.reason) })
        : [],
    )
    // Where a whole page was of no use to the field, the next ones are not fetched one after another.
    const open = services.filter((_, index) => {
      const answer = answers[index]
      return options.length > 0 && answer.status === 'fulfilled' && answer.value.hasMore
    })
    return { options, notice: failures.join(' '), further: open.length ? () => this.page(open, page + 1) : undefined }
  }

  private optionFor(result: LookupResult): Option | undefined {
    const { address, label, language, description } = result
    const value = this.valueOf({ addresses: [address], notation: label, name: label, language }, NO_FACTS)
    if (!value || this.offered.has(termKey(value))) return undefined
    this.offered.add(termKey(value))
    return { value, label, description, onPick: () => rememberName(this.store, result) }
  }
}

function usableServices(store: Store, names: string[]): { services: Service[]; faults: string[] } {
  const usable = { services: [] as Service[], faults: [] as string[] }
  for (const name of names) {
    try {
      usable.services.push(serviceNamed(store, name)!)
    } catch (error) {
      store.warn(messageOf(error))
      usable.faults.push(messageOf(error))
    }
  }
  return usable
}

/** The source's own options come at once, and those of the look-ups follow the last of them. */
export function withLookups(
  own: OptionSource,
  store: Store,
  names: string[],
  locale: Locale,
  valueOf: CodeValue,
): OptionSource {
  const { services, faults } = usableServices(store, names)
  const advice = services.length
    ? locale.t('typeToSearch', { name: services.map(each => each.title).join(', ') })
    : undefined
  const searches = new WeakMap<AbortSignal, Search>()
  return async query => {
    const { text, offset, limit, signal } = query
    // A bare identifier finds the store's record too.
    const address = services.map(service => service.addressIn(text)).find(Boolean)
    const page = await own({ ...query, text: address ?? text })
    const notice = [page.notice ?? [], ...faults].flat().join(' ')
    if (!text.trim() || !services.length) return { ...page, notice, advice }
    const search = searches.get(signal) ?? new Search(store, query, locale, valueOf)
    searches.set(signal, search)
    for (const { value } of page.options) search.offered.add(termKey(value))
    const isLast = page.options.length < limit || offset + limit >= (page.total ?? Infinity)
    return { ...page, notice, further: isLast ? () => search.page(services, 0) : undefined }
  }
}
