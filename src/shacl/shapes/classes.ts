import { reachable, type Graph } from '../../foundations/graph/graph.js'
import { rdf, rdfs } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isLiteral, type Term } from '../../foundations/rdf/terms.js'

/** The classes and all their superclasses, nearest first. */
export const withSuperclasses = (graph: Graph, classes: Term[]): Term[] =>
  reachable(classes, each => graph.objects(each, rdfs.subClassOf))

export const withSubclasses = (graph: Graph, classes: Term[]): Term[] =>
  reachable(classes, each => graph.subjects(rdfs.subClassOf, each))

/** A resource's own classes, then their superclasses, nearest first. */
export const classesOf = (graph: Graph, resource: Term): Term[] =>
  isLiteral(resource) ? [] : withSuperclasses(graph, graph.objects(resource, rdf.type))

export const isInstanceOf = (graph: Graph, resource: Term, classes: readonly Term[]): boolean =>
  classesOf(graph, resource).some(each => includesTerm(classes, each))

export const instancesOf = (graph: Graph, classes: Term[]): Term[] =>
  distinct(
    withSubclasses(graph, classes).flatMap(each => graph.quads(null, rdf.type, each).map(typing => typing.subject)),
  )
