// A file or another pipe may describe the same record, so a pipe replaces only its own part.
import { Contents, digest } from '../../foundations/graph/blank-nodes.js'
import { adding, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { updateTo } from '../../foundations/graph/places.js'
import { describe, nestedIn } from '../../foundations/graph/records.js'
import { reifiersOf } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isBlank, type Quad, type Term } from '../../foundations/rdf/terms.js'

/** What a pipe says of a record: a digest of each property and value. It is one text, because every record has one. */
export type Claims = string

const claimOf = (contents: Contents, each: Quad): string =>
  `${digest(each.predicate.value)}:${digest(contents.keyOf(each.object))}`

export function claimsIn(quads: Quad[], record: Term): Claims {
  const graph = new Dataset(quads)
  const contents = new Contents(graph)
  return graph
    .quads(record)
    .map(each => claimOf(contents, each))
    .sort()
    .join(' ')
}

function partOf(graph: Graph, record: Term, isWanted: (claim: string, predicate: Term) => boolean): Quad[] {
  const contents = new Contents(graph)
  const own = graph.quads(record).filter(each => isWanted(claimOf(contents, each), each.predicate))
  return [...own, ...describe(graph, nestedIn(graph, own))]
}

export const claimed = (graph: Graph, record: Term, claims: Claims): Quad[] =>
  partOf(graph, record, claim => claims.includes(claim))

/**
 * The changes that give a record these quads. They replace the values of the properties that the pipe has now or had
 * before, except for what other pipes say, and for types from elsewhere.
 */
export function replacing(
  graph: Graph,
  record: Term,
  quads: Quad[],
  { now, before, others }: Record<'now' | 'before' | 'others', Claims>,
): Changeset {
  if (!graph.describes(record)) return adding(quads)
  const own = `${now} ${before}`
  const kept = partOf(graph, record, (claim, predicate) => {
    if (now.includes(claim)) return false
    return others.includes(claim) || !own.includes(predicate.equals(rdf.type) ? claim : `${claim.split(':')[0]}:`)
  })
  const given = new Dataset(quads)
  // A value that the pipe gives again keeps the annotations from elsewhere, unless it comes with its own.
  const restated = graph.quads(record).filter(each => given.has(each) && !reifiersOf(given, [each]).length)
  const annotations = describe(graph, reifiersOf(graph, restated).filter(isBlank))
  return updateTo(graph, [record], [...quads, ...kept, ...annotations])
}
