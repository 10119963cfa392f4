import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { nearestWord } from '../../foundations/util/spelling.js'
import type { Shape } from '../shapes/shape.js'
import type { ShapesGraph } from '../shapes/shapes-graph.js'
import { compileShape, CONSTRAINT_NAMES } from './rules.js'

const OTHER_TERMS = `path property name description order group defaultValue message severity deactivated flags
  ignoredProperties qualifiedValueShape qualifiedValueShapesDisjoint targetClass targetNode targetSubjectsOf
  targetObjectsOf inversePath alternativePath zeroOrMorePath oneOrMorePath zeroOrOnePath select ask prefixes declare
  prefix namespace parameter optional validator nodeValidator propertyValidator labelTemplate shapesGraph
  suggestedShapesGraph entailment resultAnnotation annotationProperty annotationValue annotationVarName construct
  update condition returnType`.split(/\s+/)

/** Real SHACL terms that have no effect here. */
const UNSUPPORTED_TERMS =
  `target rule values expression nodeByExpression reifierShape reificationRequired uniqueValuesFor
  js targetWhere`.split(/\s+/)

const KNOWN_TERMS = [...CONSTRAINT_NAMES, ...OTHER_TERMS]

/** A fault in the shapes, for their author. */
export interface ShapeFault {
  shape: Term
  message: string
}

function* faultsOf(shape: Shape, isProperty: boolean, name: (term: Term) => string): Iterable<string> {
  if (shape.pathFault) yield `it is ignored: ${shape.pathFault}`
  else if (isProperty && !shape.path) yield 'it is ignored: a property shape needs an sh:path'
  else if (shape.wantsLiteralType) yield 'it is ignored: the values of rdf:type are classes, never literals'
  yield* compileShape(shape).faults
  yield* unknownTerms(shape)
  yield* undefinedShapes(shape, name)
  yield* unfitValues(shape)
}

function* unknownTerms(shape: Shape): Iterable<string> {
  for (const predicate of shape.parameters.keys()) {
    const term = predicate.startsWith(sh[''].value) ? predicate.slice(sh[''].value.length) : undefined
    if (term === undefined || KNOWN_TERMS.includes(term)) continue
    const nearest = nearestWord(term, KNOWN_TERMS)
    if (UNSUPPORTED_TERMS.includes(term)) yield `sh:${term} is not supported, and has no effect`
    else yield `sh:${term} is not a SHACL term${nearest ? `. Did you mean sh:${nearest}?` : ''}`
  }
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
