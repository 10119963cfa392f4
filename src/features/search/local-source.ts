import type { Locale } from '../../foundations/i18n/locale.js'
import { shrinkIri } from '../../foundations/rdf/iris.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { sleep } from '../../foundations/util/sleep.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { Store } from '../../store/store.js'
import type { Workspace } from '../../store/workspace.js'
import type { Entry } from './entries.js'
import { firstEntries } from './first-entries.js'
import { bestMatches, matchedName } from './matching.js'
import { Offer, type Found } from './offer.js'
import { OptionIndex } from './option-index.js'
import type { Count, Criteria, Option, OptionSource } from './options.js'

const indexesByStore = new WeakMap<Store, { definitions: Definitions; indexes: Map<string, OptionIndex> }>()

/** Selects with the same criteria share one index. */
function indexFor(store: Store, criteria: Criteria, locale: Locale): OptionIndex {
  let shared = indexesByStore.get(store)
  if (shared?.definitions !== store.definitions) {
    for (const index of shared?.indexes.values() ?? []) index.stop()
    shared = { definitions: store.definitions, indexes: new Map() }
    indexesByStore.set(store, shared)
  }
  const { classGroups, options, rootClasses, schemes } = criteria
  const key = JSON.stringify([
    locale.languages,
    options?.map(each => criteria.labelOf?.(each)),
    ...[options, rootClasses, classGroups.length ? [] : schemes, ...classGroups].map(terms => terms?.map(termKey)),
  ])
  return cached(shared.indexes, key, () => new OptionIndex(store, criteria, locale))
}

/** What tells an option from others with its label: its class if that differs, else its IRI. */
export function detailOf(value: Term, twins: Term[], { store, labels }: Workspace, locale: Locale): string | undefined {
  if (twins.length < 2) return undefined
  if (isLiteral(value)) return value.language || labels.name(value.datatype, locale)
  const typeOf = (term: Term): Term | undefined => labels.knowledge.object(term, rdf.type)
  const type = typeOf(value)
  if (type && twins.length < 20 && twins.filter(twin => type.equals(typeOf(twin))).length === 1)
    return labels.name(type, locale)
  return isNamed(value) ? (shrinkIri(value.value, store.prefixes) ?? value.value) : undefined
}

const NO_RECORDS: Entry[] = []
const TIME_TO_PAINT_MS = 50

/** Offers what the data, the shapes and the open drafts hold, and the entries of the criteria's lists. */
export function localSource(
  workspace: Workspace,
  criteria: Criteria,
  locale: Locale,
  keep?: (value: Term) => boolean,
): OptionSource {
  const { store, graph, labels } = workspace
  let known: { records: Entry[]; revision: number; offer: Offer; text?: string; found?: Found } | undefined

  const optionFor = (offer: Offer, entry: Entry, text: string): Option => {
    const { value, label, description, key, otherNames = [] } = entry
    const note = isLiteral(value) ? undefined : labels.compute(offer.knowledge, value, 'note', locale.languages)
    const detail = matchedName(key, otherNames, text) ?? detailOf(value, offer.alike(entry), workspace, locale)
    return { value, label, description, note, detail }
  }
  const hasRecords = criteria.listed?.withRecords ?? true
  const fromIndex: OptionSource = async ({ text, offset, limit, signal }) => {
    const records = hasRecords ? await indexFor(store, criteria, locale).in(graph) : NO_RECORDS
    signal.throwIfAborted()
    const revision = graph.revision.watch()
    if (known?.records !== records || known.revision !== revision)
      known = { records, revision, offer: new Offer(workspace, criteria, locale, records, keep) }
    const { offer } = known
    if (known.text !== text) known = { ...known, text, found: offer.find(text) }
    const { places, depths, best } = known.found!
    const options = Array.from(places.subarray(offset, offset + limit), (place, index): Option => {
      const entry = offer.entries[place]
      const option = { ...optionFor(offer, entry, text), depth: depths?.[offset + index] }
      return depths && !bestMatches([entry], text).length ? { ...option, isContext: true } : option
    })
    return { options, total: places.length, best }
  }
  return async query => {
    const isOpening = criteria.isQuick && !query.text && !query.offset
    const isFirstLook = isOpening && hasRecords && !indexFor(store, criteria, locale).isBuilt
    const first = isFirstLook ? await firstEntries(workspace, criteria, locale) : []
    const offer = first.length ? new Offer(workspace, criteria, locale, first, keep) : undefined
    if (!offer || offer.entries.length <= query.limit) return fromIndex(query)
    const count = async (): Promise<Count> => {
      await sleep(TIME_TO_PAINT_MS)
      const { total, options } = await fromIndex(query)
      return { total: total!, firstOptions: options }
    }
    return { options: offer.entries.slice(0, query.limit).map(entry => optionFor(offer, entry, '')), count }
  }
}
