// An API that does no JSON-LD processing says by its JSON what its documentation leaves open.
import type { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { datatypeOf } from '../../../foundations/rdf/datatypes/index.js'
import { localName } from '../../../foundations/rdf/iris.js'
import { hydra, owl, rdfs, sh, xsd } from '../../../foundations/rdf/namespaces.js'
import { isLiteral, literal, quad, type NamedNode, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { isRecord } from '../../../foundations/util/merge-objects.js'
import type { Resource } from './resource.js'

const ONE = literal('1', xsd.integer)

/** The resource, or the members of a collection. */
export function samplesIn({ json }: Resource): Record<string, unknown>[] {
  const members = json?.['hydra:member'] ?? json?.member
  return [Array.isArray(members) ? members : (json ?? [])].flat().filter(isRecord)
}

/** The key that such an API has for a property is its title. */
export const keyOf = (shapes: Graph, property: Term): string =>
  shapes.object(property, sh.name)?.value ?? localName(shapes.object(property, sh.path)!.value)

/** Its JSON has a date as a bare string, and a decimal as a bare number. They get the datatypes of the shapes. */
export function typedByShapes(quads: Quad[], shapes: Graph): Quad[] {
  return quads.map(each => {
    const { subject, predicate, object } = each
    const [datatype] = pointer(shapes, predicate).in(sh.path).out(sh.datatype).terms
    if (!datatype || !isLiteral(object) || object.language || object.datatype.equals(datatype)) return each
    const text = object.datatype.equals(xsd.double) ? String(Number(object.value)) : object.value
    return datatypeOf(datatype).isValid(text) ? quad(subject, predicate, literal(text, datatype as NamedNode)) : each
  })
}

/** The collection in the entrypoint whose members are of a class. */
function collectionOf(shapes: Graph, entrypoint: Graph, type: Term): Term | undefined {
  const holds = (link: Term): boolean =>
    [
      pointer(shapes, link).out(hydra.memberAssertion).out(hydra.object),
      pointer(shapes, link).out(hydra.supportedOperation).out(hydra.expects),
    ].some(({ terms }) => terms.some(each => each.equals(type)))
  return entrypoint.quads().find(({ predicate }) => holds(predicate))?.object
}

/** Gives the fields one value where the JSON has no array, and a link the collection to pick from. */
export function refineShape(shapes: Dataset, shape: Term, resource: Resource, entrypoint: Graph): void {
  const samples = samplesIn(resource)
  for (const property of shapes.objects(shape, sh.property)) {
    const predicate = shapes.object(property, sh.path)!
    const key = keyOf(shapes, property)
    const values = samples.filter(sample => Object.hasOwn(sample, key)).map(sample => sample[key])
    const isLink = !!shapes.object(property, sh.nodeKind)?.equals(sh.IRI)
    const isSingle = values.length
      ? !values.some(Array.isArray)
      : !isLink || !!shapes.object(predicate, owl.maxCardinality)
    if (isSingle) shapes.add(quad(property, sh.maxCount, ONE))
    const range = isLink ? shapes.object(predicate, rdfs.range) : undefined
    const collection = range && collectionOf(shapes, entrypoint, range)
    if (collection) shapes.add(quad(property, hydra.collection, collection))
  }
}
