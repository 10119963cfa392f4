import type { Locale } from '../../foundations/i18n/locale.js'
import { readableName } from '../../foundations/rdf/iris.js'
import { isResource, literal, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { Workspace } from '../../store/workspace.js'
import { writeTable } from '../queries/csv.js'
import type { ListedRecord, Listing, ListQuery } from './listing.js'

const RECORDS_AT_ONCE = 1000

/** Every page of a list as it is searched and sorted, with what it shows of each record, and the record's IRI. */
export async function listAsCsv(
  { labels }: Workspace,
  load: Listing,
  query: Omit<ListQuery, 'offset' | 'limit'>,
  locale: Locale,
): Promise<string> {
  const records: ListedRecord[] = []
  let columns: string[] = []
  for (let offset = 0, hasMore = true; hasMore;) {
    const page = await load({ ...query, offset, limit: RECORDS_AT_ONCE })
    records.push(...page.records)
    columns = page.columns
    // A server may give fewer than it is asked for.
    offset += page.records.length || RECORDS_AT_ONCE
    hasMore = page.total === undefined ? page.records.length > 0 : offset < page.total
  }
  // Pages overlap where deleted records were left out of one. A query may give a record several rows.
  const listed = columns.length ? records : [...new Map(records.map(each => [termKey(each.record), each])).values()]
  const shown = (term?: Term): Term | undefined => (isResource(term) ? literal(labels.label(term, locale)) : term)
  const more = columns.length ? columns.map(readableName) : [locale.t('description')]
  const rows = listed.map(({ record, label, description, cells }) => [
    literal(label),
    ...(columns.length ? cells.map(shown) : [literal(description ?? '')]),
    record,
  ])
  return writeTable([locale.t('name'), ...more, locale.t('identifier')], rows)
}
