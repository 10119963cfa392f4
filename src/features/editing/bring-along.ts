import { adding } from '../../foundations/graph/changeset.js'
import { isNamed, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { fetcherOf } from '../server/plugin.js'
import type { PickDetails } from './bringing.js'
import { bringing } from './parts.js'
import type { Row } from './row.js'

/** What a server or a list says of an address must be known first. What it brings then joins the edit made meanwhile. */
export function bringAlong(row: Row, value: Term, pick?: PickDetails): Quad[] {
  const { rule, lists } = row
  const { session } = row.field
  const fetcher = fetcherOf(session.store)
  if (!isNamed(value) || !(rule.isNesting || lists)) return []
  const listing = lists?.fetchFacts(value, session.locale.languages)
  if (bringing.ifLoaded && !listing && (!fetcher || fetcher.has([value], false)))
    return bringing.ifLoaded.broughtAlong(row, value, pick)
  const amend = ([{ broughtAlong }]: [typeof import('./bringing.js'), ...unknown[]]): void => {
    const quads = value.equals(row.value) ? broughtAlong(row, value, pick) : []
    if (!quads.length) return
    session.graph.amend(adding(quads))
    session.announceEdit()
  }
  // A failure of any is shown elsewhere.
  const brought = Promise.all([bringing.load(), fetcher?.load([value]), listing]).then(amend, () => undefined)
  if (lists) session.transfers.addFacts(brought)
  return []
}
