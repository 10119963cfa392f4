import { compareValues, isWellFormed } from '../../../foundations/rdf/datatypes/index.js'
import { localName } from '../../../foundations/rdf/iris.js'
import { hydra, rdf } from '../../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, isNamed, namedNode, termKey, type Term } from '../../../foundations/rdf/terms.js'
import { isInstanceOf, withSuperclasses } from '../../shapes/classes.js'
import { countOf, eachValue, type Constraint, type Constraints } from '../constraint.js'

/** Marks a shape whose values are an API's records, so the page may not know their types. */
export const LINKS_ELSEWHERE = namedNode('urn:shacl-elements:links-elsewhere')

const TERM_TYPES: Record<string, string> = {
  IRI: 'NamedNode',
  BlankNode: 'BlankNode',
  Literal: 'Literal',
  TripleTerm: 'Quad',
}

/** The RDF/JS term types that a value of sh:nodeKind allows. */
export const termTypesOf = (nodeKind: Term): string[] =>
  localName(nodeKind.value)
    .split('Or')
    .flatMap(kind => (Object.hasOwn(TERM_TYPES, kind) ? TERM_TYPES[kind] : []))

const range =
  (accepts: (order: number) => boolean): Constraint =>
  bound =>
    eachValue(value => accepts(compareValues(value, bound) ?? NaN))

export const valueConstraints: Constraints = {
  class(parameter, shape) {
    const classes = shape.members(parameter)
    const isLeftToServer = [hydra.collection, hydra.search, LINKS_ELSEWHERE].some(each => shape.one(each))
    return eachValue(
      (value, { knowledge }) =>
        isInstanceOf(knowledge, value, classes) ||
        (isLeftToServer && isNamed(value) && !knowledge.object(value, rdf.type)),
    )
  },
  rootClass(parameter, shape) {
    const roots = shape.members(parameter)
    return eachValue((value, { knowledge }) =>
      withSuperclasses(knowledge, [value]).some(each => includesTerm(roots, each)),
    )
  },
  datatype(parameter, shape) {
    const datatypes = shape.members(parameter)
    return eachValue(value => isLiteral(value) && includesTerm(datatypes, value.datatype) && isWellFormed(value))
  },
  nodeKind(parameter, shape) {
    const termTypes = shape.members(parameter).flatMap(termTypesOf)
    if (!termTypes.length) throw new Error(`“${parameter.value}” is not a node kind`)
    return eachValue(value => termTypes.includes(value.termType))
  },
  in(parameter, shape) {
    const allowed = new Set(shape.members(parameter).map(termKey))
    return eachValue(value => allowed.has(termKey(value)))
  },
  hasValue: wanted => check => (includesTerm(check.values, wanted) ? [] : [{}]),
  minCount(parameter) {
    const least = countOf(parameter)
    return ({ values }) => (values.length < least ? [{}] : [])
  },
  maxCount(parameter) {
    const most = countOf(parameter)
    return ({ values }) => (values.length > most ? [{}] : [])
  },
  minInclusive: range(order => order >= 0),
  minExclusive: range(order => order > 0),
  maxInclusive: range(order => order <= 0),
  maxExclusive: range(order => order < 0),
}
