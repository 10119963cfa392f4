// A blank annotation has no link that leads to it. Seen as a nested node, it is compared and found again like one.
import { isBlank, isTriple, namedNode, quad, type Quad, type Term } from '../rdf/terms.js'
import { GraphView, type Graph, type Slot } from './graph.js'
import { annotatedBy, isReifying, reifiersOf, stating } from './reifiers.js'

// No IRI has a space.
const MARK = 'annotation of '

/** The predicate that leads from a node to the annotations of its values for `predicate`. */
export const toAnnotationsOf = (predicate: Term): Term => namedNode(MARK + predicate.value)

function linksToAnnotations(graph: Graph, subject: Slot, predicate: Slot, object: Slot): Quad[] {
  if (predicate && !predicate.value.startsWith(MARK)) return []
  const annotated = predicate && namedNode(predicate.value.slice(MARK.length))
  const linkTo = (node: Term, triple: Quad): Quad => quad(triple.subject, toAnnotationsOf(triple.predicate), node)
  if (!object) {
    const triples = graph.quads(subject, annotated)
    return triples.flatMap(triple =>
      reifiersOf(graph, [triple])
        .filter(isBlank)
        .map(node => linkTo(node, triple)),
    )
  }
  const matches = (triple: Quad): boolean =>
    triple.subject.equals(subject ?? triple.subject) && triple.predicate.equals(annotated ?? triple.predicate)
  const triples = isBlank(object) ? annotatedBy(graph, object).filter(matches) : []
  return triples.map(triple => linkTo(object, triple))
}

/** Shows each blank annotation as nested in the subject of its triple. Its own link then names only the value. */
export function nestingAnnotations(graph: Graph): Graph {
  const shortened = (each: Quad): Quad => {
    const { subject, predicate, object } = each
    const isNested = isTriple(object) && isBlank(subject) && isReifying(each) && stating(graph, object).length > 0
    return isNested ? quad(subject, predicate, object.object, each.graph) : each
  }
  return new GraphView((subject, predicate, object) => {
    const own = predicate?.value.startsWith(MARK) ? [] : graph.quads(subject, predicate, object)
    return [...own.map(shortened), ...linksToAnnotations(graph, subject, predicate, object)]
  })
}

/** The term itself, or for a triple term the nodes and values in it. */
export const termsIn = (term: Term): Term[] => (isTriple(term) ? [term.subject, term.object].flatMap(termsIn) : [term])
