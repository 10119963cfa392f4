// Finds the records that link to a node.
import { describe } from '../../../foundations/graph/records.js'
import { holding } from '../../../foundations/graph/reifiers.js'
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import { unionOf } from '../../../foundations/rdf/sparql-text.js'
import { isBlank, isNamed, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import type { Incoming } from '../../../store/backend.js'
import { describeMatches, describeRecords } from './describing.js'
import type { Endpoint } from './endpoint.js'

const MOST_SOURCES = 1000
const REST = `${writeTerm(rdf.rest)}*`
const IN_LIST = `?cell ${writeTerm(rdf.first)} ?node0 . ?node1 ${REST} ?cell .`

/** How `?record` is reached from a nested `?node0`. Without a first step along a list's cells, any predicate does. */
type WayUp = [firstStep: string, level: number]

const WAYS_UP: WayUp[] = [
  ['', 0],
  ['', 1],
  ['', 2],
  [`?node1 ${REST} ?node0 .`, 1],
  [IN_LIST, 1],
  [IN_LIST, 2],
]

function stepsUp([firstStep, level]: WayUp): string {
  const node = (index: number): string => (index > level ? '?record' : `?node${index}`)
  const steps = Array.from({ length: level + 1 }, (_, at) => {
    const step = at === 0 && firstStep ? firstStep : `${node(at + 1)} ?link${at} ${node(at)} .`
    return `FILTER(isBlank(${node(at)})) ${step}`
  })
  return `${steps.join(' ')} FILTER(isIRI(?record))`
}

/** The records that hold some links, themselves or in a nested node. `onCut` is called where there are too many. */
export async function describeSources(
  endpoint: Endpoint,
  links: Incoming[],
  signal: AbortSignal,
  onCut: () => void,
): Promise<Quad[]> {
  const ends = links.map(({ predicate, object }) => `${predicate ? writeTerm(predicate) : '?any'} ${writeTerm(object)}`)
  const linking = (node: string): string => `{ ${unionOf(ends.map(end => `${node} ${end}`))} }`
  const recordsIn = async (pattern: string): Promise<Term[]> => {
    const query = `SELECT DISTINCT ?record { ${endpoint.scopedForLookup(pattern)} } LIMIT ${MOST_SOURCES + 1}`
    return (await endpoint.select(query, signal)).rows.flatMap(row => row.record ?? [])
  }
  const holders = await recordsIn(linking('?record'))
  let unnamed: Quad[] = []
  if (holders.some(isBlank)) {
    holders.push(...(await recordsIn(unionOf(WAYS_UP.map(way => `${linking('?node0')} ${stepsUp(way)}`)))))
    const alone = (node: string): string =>
      `${linking(node)} FILTER(isBlank(${node})) FILTER NOT EXISTS { ?holder ?holds ${node} }`
    const found = await describeMatches(endpoint, alone, signal)
    if (found) {
      const roots = found.subjects(null, null).filter(node => !holding(found, node).length)
      unnamed = describe(found, roots)
    } else onCut()
  }
  const named = holders.filter(isNamed)
  if (named.length > MOST_SOURCES) onCut()
  return [...(await describeRecords(endpoint, named.slice(0, MOST_SOURCES), signal)), ...unnamed]
}
