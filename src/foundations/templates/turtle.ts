import { Dataset } from '../graph/dataset.js'
import { reachable } from '../graph/graph.js'
import { rdf } from '../rdf/namespaces.js'
import { blankNode, isBlank, quad, termKey, type Quad, type Term } from '../rdf/terms.js'
import { Filling, type FillOptions } from './filling.js'

/** A cell of `( … )` whose placeholder gave no value, or several, becomes that many cells. */
function mendLists(result: Dataset, filling: Filling): void {
  const { pattern } = filling
  for (const { subject: cell } of pattern.filter(each => each.predicate.equals(rdf.rest) && isBlank(each.subject))) {
    const firsts = pattern.filter(each => each.subject.equals(cell) && each.predicate.equals(rdf.first))
    // A member may stand twice, which a graph would not show. One that is a list itself may have been mended already.
    const members = firsts.some(each => isBlank(each.object))
      ? result.objects(cell, rdf.first)
      : firsts.flatMap(each => filling.fill(each)).map(each => each.object)
    if (members.length === 1) continue
    let head = result.object(cell, rdf.rest) ?? rdf.nil
    for (const member of members.reverse()) {
      const previous = blankNode()
      result.add(quad(previous, rdf.first, member)).add(quad(previous, rdf.rest, head))
      head = previous
    }
    for (const link of result.quads(null, null, cell)) result.delete(link).add(quad(link.subject, link.predicate, head))
    for (const each of result.quads(cell)) result.delete(each)
  }
}

/**
 * Turns a Turtle template and its variables into triples. Throws where the template or a value is unfit.
 *
 * @example
 * fillTurtle('<urn:report> <urn:tag> "{tags}" .', { variables: { tags: ['peat', 'water'] } }).length // 2
 */
export function fillTurtle(template: string, options: FillOptions = {}): Quad[] {
  const filling = new Filling(template, options)
  const result = new Dataset(filling.pattern.flatMap(triple => filling.fill(triple)))
  mendLists(result, filling)
  return withoutUnlinked(result, new Dataset(filling.pattern))
}

/** A node that is nested in the template goes where the triple that links to it got no value. */
function withoutUnlinked(result: Dataset, pattern: Dataset): Quad[] {
  const nestedIn = (graph: Dataset, roots: Term[]): Set<string> =>
    new Set(reachable(roots, node => graph.objects(node, null)).map(termKey))
  const topLevel = pattern
    .subjects(null, null)
    .filter(node => !isBlank(node) || !pattern.quads(null, null, node).length)
  const wasNested = nestedIn(
    pattern,
    topLevel.flatMap(node => pattern.objects(node, null)),
  )
  const needsLink = (node: Term): boolean => isBlank(node) && wasNested.has(termKey(node))
  const linked = nestedIn(
    result,
    result.subjects(null, null).filter(node => !needsLink(node)),
  )
  return result.quads().filter(each => linked.has(termKey(each.subject)))
}
