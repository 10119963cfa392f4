import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, isNamed, type Term } from '../../foundations/rdf/terms.js'
import type { Shape } from '../shapes/shape.js'
import type { ShapesGraph } from '../shapes/shapes-graph.js'
import { compileShape } from './rules.js'

/** A fault in the shapes, for their author. */
export interface ShapeFault {
  shape: Term
  message: string
}

function* faultsOf(shape: Shape, isProperty: boolean, name: (term: Term) => string): Iterable<string> {
  const unfit = isProperty ? shape.unfitAsProperty : shape.pathFault
  if (unfit) yield `it is ignored: ${unfit}`
  // A property shape that is ignored says so itself.
  yield* compileShape(shape).faults.filter(fault => !fault.startsWith('a property shape'))
  yield* undefinedShapes(shape, name)
  yield* unfitValues(shape)
}

function* undefinedShapes(shape: Shape, name: (term: Term) => string): Iterable<string> {
  const { graph } = shape.shapes
  for (const parameter of ['node', 'not', 'qualifiedValueShape', 'memberShape']) {
    const missing = shape.all(sh[parameter]).filter(each => isNamed(each) && !graph.describes(each))
    for (const each of missing) {
      if (!each.value.endsWith('#ListShape')) yield `sh:${parameter} names ${name(each)}, which is not defined`
    }
  }
}

function* unfitValues(shape: Shape): Iterable<string> {
  const { graph } = shape.shapes
  for (const parameter of ['in', 'or', 'xone', 'and', 'languageIn', 'ignoredProperties']) {
    if (shape.all(sh[parameter]).some(head => !graph.list(head))) yield `sh:${parameter} needs a list, written ( … )`
  }
  if (shape.one(sh.shape)) yield 'sh:shape is no constraint, and has no effect here. Did you mean sh:node?'
  if (isLiteral(shape.one(sh.group))) yield 'sh:group is a text. It should name an sh:PropertyGroup'
  if (shape.one(sh.order) && shape.number(sh.order) === undefined) yield 'sh:order is not a number'
  if ((shape.number(sh.minCount) ?? -Infinity) > (shape.number(sh.maxCount) ?? Infinity))
    yield 'sh:minCount is above sh:maxCount, so nothing can conform'
}

/** Reads every shape, so it is only run when someone asks. */
export function diagnoseShapes(shapes: ShapesGraph, prefixes: Prefixes): ShapeFault[] {
  const { graph } = shapes
  const name = (term: Term): string => writeTerm(term, iri => shrinkIri(iri, prefixes) ?? `<${iri}>`)
  const place = (shape: Shape): string => {
    if (isNamed(shape.term)) return name(shape.term)
    const [path, owner] = [shape.one(sh.path), graph.subjects(null, shape.term).find(isNamed)]
    return `${isNamed(path) ? `The shape for ${name(path)}` : 'A shape'}${owner ? ` in ${name(owner)}` : ''}`
  }
  const properties = new Set(graph.objects(null, sh.property).map(term => shapes.shape(term)))
  const users = graph
    .quads()
    .filter(({ predicate }) => predicate.value.startsWith(sh[''].value))
    .map(each => each.subject)
  const candidates = distinct([...users, ...graph.subjects(rdf.type, sh.NodeShape)]).map(term => shapes.shape(term))
  return [...new Set([...candidates, ...properties])].flatMap(shape =>
    Array.from(faultsOf(shape, properties.has(shape), name), fault => ({
      shape: shape.term,
      message: `${place(shape)}: ${fault}`,
    })),
  )
}
