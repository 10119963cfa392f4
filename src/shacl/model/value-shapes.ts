// The steps by which a ValueRule is read from the shapes that hold for one value.
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { Shape } from '../shapes/shape.js'
import { termTypesOf } from '../validation/constraints/values.js'
import type { Requirement } from './choices.js'
import { choiceLists, isStructured } from './parts.js'
import { saysTrue, UI, valuesOf } from './vocabulary.js'

/** A config's rule that shapes with this value for this predicate get this editor. */
export interface EditorSelection {
  predicate: Term
  value: string
  editor: string
}

const ON_KIND = [sh.datatype, sh.class, sh.node, sh.property, sh.path, sh.in, sh.hasValue, sh.or, sh.xone]

/** False of a branch that only restricts the value's text, which is no choice for a value that is picked. */
const saysKind = (branch: Shape): boolean => valuesOf([branch], ...ON_KIND, sh.and, sh.nodeKind).length > 0

const onlySays = (shape: Shape, predicates: Term[]): boolean =>
  valuesOf([shape], ...predicates).length > 0 &&
  !ON_KIND.some(other => shape.one(other) && !includesTerm(predicates, other))

/** One list for each value that the shapes give the predicates. */
export const listsOf = (shapes: Shape[], ...predicates: Term[]): Term[][] =>
  shapes.flatMap(shape => valuesOf([shape], ...predicates).map(value => shape.members(value)))

export function intersection(lists: Term[][]): Term[] {
  return lists.reduce((common, list) => {
    const keys = new Set(list.map(termKey))
    return common.filter(term => keys.has(termKey(term)))
  }, lists[0] ?? [])
}

/** The branches of each sh:or and sh:xone that is about the value itself, and that `taken` has not answered yet. */
export function openChoices(
  shapes: Shape[],
  fieldShapes: Shape[],
  taken: Shape[],
  requirements: Requirement[],
): Shape[][] {
  // The choices of a nested node shape belong to the nested form.
  const isAboutValue = (shape: Shape): boolean =>
    fieldShapes.includes(shape) || (!shape.properties.length && (taken.includes(shape) || !isStructured(shape)))
  const isRequirement = ([first]: Shape[]): boolean => requirements.some(each => each.branches.includes(first))
  return shapes
    .filter(isAboutValue)
    .flatMap(choiceLists)
    .filter(list => list.length && !list.some(branch => taken.includes(branch)) && !isRequirement(list))
    .filter(list => !valuesOf(shapes, sh.in, sh.class).length || list.some(saysKind))
}

/**
 * A choice whose branches only give these predicates is one list of values. Returns those lists, and the other choices.
 */
export function mergeChoices(choices: Shape[][], ...predicates: Term[]): [merged: Term[][], others: Shape[][]] {
  const mergeable = choices.filter(list => list.every(branch => onlySays(branch, predicates)))
  return [
    mergeable.map(list => distinct(listsOf(list, ...predicates).flat())),
    choices.filter(list => !mergeable.includes(list)),
  ]
}

/** Where the shapes contradict each other, the first is believed. */
export function commonDatatypes(shapes: Shape[]): Term[] {
  const lists = listsOf(shapes, sh.datatype)
  const common = intersection(lists)
  return common.length ? common : (lists[0] ?? [])
}

export function allowedTermTypes(shapes: Shape[], datatypes: Term[], hasClass: boolean): string[] {
  const stated = listsOf(shapes, sh.nodeKind)
    .map(kinds => kinds.flatMap(termTypesOf))
    .filter(types => types.length)
  const all = ['Literal', 'NamedNode', 'BlankNode', 'Quad'].filter(type => stated.every(types => types.includes(type)))
  // Some shapes give an IRI the datatype xsd:anyURI. The node kind is believed.
  if (datatypes.length && (all.includes('Literal') || !includesTerm(datatypes, xsd.anyURI))) return ['Literal']
  return hasClass ? all.filter(type => type !== 'Literal') : all
}

/** While a choice is open, the node shapes only count where nothing else gives a nested form. */
export function shapesToNest(
  shapes: Shape[],
  fieldShapes: Shape[],
  taken: Shape[],
  requirements: Requirement[],
  hasChoice: boolean,
): Shape[] {
  const hasFields = (shape: Shape): boolean =>
    shape.properties.length > 0 || requirements.some(each => each.owner === shape)
  const nested = [
    ...shapes.filter(shape => (fieldShapes.includes(shape) ? hasFields(shape) : isStructured(shape) && !hasChoice)),
    ...taken.filter(branch => branch.path),
  ]
  if (nested.length || !hasChoice) return nested
  return shapes.filter(shape => !fieldShapes.includes(shape) && shape.properties.length)
}

/** The config speaks over the shapes. */
export function editorAskedFor(shapes: Shape[], selections: EditorSelection[]): string | undefined {
  const selected = selections.find(({ predicate, value }) =>
    valuesOf(shapes, predicate).some(each => each.value === value),
  )
  const upload = saysTrue(shapes, ...UI.upload) ? 'InstancesUploadEditor' : undefined
  return selected?.editor ?? upload ?? valuesOf(shapes, ...UI.editor)[0]?.value
}
