// A file or another pipe may describe the same record, so a pipe replaces only its own part.
import { Contents, digest } from '../../foundations/graph/blank-nodes.js'
import { adding, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { updateTo } from '../../foundations/graph/places.js'
import { describe, nestedIn } from '../../foundations/graph/records.js'
import { isReifying, reifiersOf } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isBlank, isNamed, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { isTied, withTiedAnnotations } from './tied-annotations.js'

/** What a pipe says of a record: a digest of each property and value. It is one text, because every record has one. */
export type Claims = string

const claimOf = (contents: Contents, each: Quad): string =>
  `${digest(each.predicate.value)}:${digest(contents.keyOf(each.object))}`

/** Says that the pipe gives a value's annotations too. */
const annotationClaimOf = (contents: Contents, each: Quad): string => `${digest(claimOf(contents, each))}@`

export function claimsIn(quads: Quad[], record: Term): Claims {
  const graph = new Dataset(quads)
  const contents = new Contents(graph)
  const own = graph.quads(record)
  const annotated = quads.some(isReifying) ? own.filter(each => reifiersOf(graph, [each]).some(isBlank)) : []
  return [...own.map(each => claimOf(contents, each)), ...annotated.map(each => annotationClaimOf(contents, each))]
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
  const contents = new Contents(graph)
  // A value that the pipe gives again keeps the annotations from elsewhere, unless it comes or once came with its own.
  const hasOthersAnnotations = (each: Quad): boolean =>
    reifiersOf(graph, [each]).length > 0 && !own.includes(annotationClaimOf(contents, each))
  const restated = graph.quads(record).filter(each => given.has(each) && hasOthersAnnotations(each))
  const annotations = describe(graph, reifiersOf(graph, restated).filter(isBlank))
  const keptAnnotations = describe(
    graph,
    reifiersOf(graph, kept).filter(each => isNamed(each) && isTied(graph, each)),
  )
  return updateTo(graph, withTiedAnnotations(graph, record), [...quads, ...kept, ...keptAnnotations, ...annotations])
}
