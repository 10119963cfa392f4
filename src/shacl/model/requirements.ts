// Many an sh:or is no choice of kind, but a rule on fields: "if this, then that", or "one of these".
import { localName } from '../../foundations/rdf/iris.js'
import { rdfs, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { includesTerm, literal, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import { namingStep, writePath } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'
import type { Choice, Requirement } from './choices.js'
import { optionalCopy } from './optional-copy.js'
import { choiceLists, propertiesOf, withInherited } from './parts.js'
import { StandIn, type Parameters } from './stand-in.js'
import { valuesOf } from './vocabulary.js'

const pathOf = (property: Shape): string => writePath(property.path!)
const forbids = (property: Shape): boolean => property.number(sh.maxCount) === 0
const says = (shape: Shape, ...predicates: Term[]): boolean => valuesOf([shape], ...predicates).length > 0
const areSame = (texts: (string | undefined)[]): boolean => !!texts[0] && texts.every(each => each === texts[0])

export const demandsValue = (property: Shape): boolean => !!property.number(sh.minCount) || says(property, sh.hasValue)

/** The property shapes that a branch says must not hold. */
const negatedIn = (branch: Shape): Shape[] =>
  branch.path ? [] : withInherited([branch]).flatMap(shape => shape.linked(sh.not).flatMap(propertiesOf))

/** A branch that is only another sh:or stands for that one's branches. */
function unfolded(branch: Shape): Shape[] {
  const isOnlyAChoice = !propertiesOf(branch).length && says(branch, sh.or)
  return isOnlyAChoice ? choiceLists(branch)[0] : [branch]
}

/** The branches that say when the others do not apply. */
function escapesAmong(branches: Shape[], isOnForm: (property: Shape) => boolean): Shape[] {
  const denies = (property: Shape): boolean => forbids(property) || says(property, sh.not)
  const negations = branches.filter(branch => {
    const properties = propertiesOf(branch)
    return properties.length + negatedIn(branch).length > 0 && properties.every(denies)
  })
  if (negations.length) return negations

  const testsAnAnswer = (property: Shape): boolean => isOnForm(property) && says(property, sh.hasValue, sh.in)
  const tests = branches.filter(branch => propertiesOf(branch).length && propertiesOf(branch).every(testsAnAnswer))
  const tested = tests.flatMap(propertiesOf).map(pathOf)
  // Where every branch fixes the same field, that field names the kind.
  const others = branches.filter(branch => !tests.includes(branch)).flatMap(propertiesOf)
  return others.some(property => says(property, sh.hasValue) && tested.includes(pathOf(property))) ? [] : tests
}

function areSynonyms(properties: Shape[], known?: KnownTerms): boolean {
  const predicates = properties.map(property => namingStep(property.path!).predicate)
  return (
    areSame(predicates.map(predicate => known?.property(predicate)?.means)) ||
    areSame(predicates.map(predicate => localName(predicate.value).toLowerCase())) ||
    areSame(properties.map(property => property.one(sh.name)?.value))
  )
}

/** Undefined where a person would see a choice of kind. `onForm` are the property shapes outside any choice. */
export function asRequirement(choice: Choice, onForm: Shape[], known?: KnownTerms): Requirement | undefined {
  const branches = choice.branches.filter(branch => branch.isActive).flatMap(unfolded)
  if (branches.length < 2) return undefined
  const paths = new Set(onForm.map(pathOf))
  const isOnForm = (property: Shape): boolean => paths.has(pathOf(property))
  const plain = { ...choice, escapes: [], options: branches }
  const isPlain = (branch: Shape): boolean => {
    const properties = propertiesOf(branch)
    const saysMore =
      !branch.path && valuesOf(withInherited([branch]), sh.class, sh.targetClass, sh.or, sh.xone, sh.not).length > 0
    return properties.length > 0 && !saysMore && !valuesOf(properties, sh.qualifiedValueShape).length
  }
  if (branches.every(isPlain) && areSame(branches.flatMap(propertiesOf).map(pathOf)))
    return { ...plain, kind: 'onePath' }

  const escapes = escapesAmong(branches, isOnForm)
  const options = branches.filter(branch => !escapes.includes(branch))
  if (escapes.length && options.length) return { ...choice, kind: 'condition', escapes, options }
  if (!branches.every(isPlain)) return undefined

  const asked = branches.map(branch => propertiesOf(branch).filter(property => !forbids(property)))
  if (valuesOf(asked.flat(), sh.hasValue).length) return undefined
  const isOneFieldEach = asked.every(properties => areSame(properties.map(pathOf)))
  const firsts = asked.map(([first]) => first)
  if (isOneFieldEach && areSynonyms(firsts, known)) return { ...plain, kind: 'synonyms' }
  const isExclusive = isXone(choice) || branches.flatMap(propertiesOf).some(forbids)
  const isOneOf = (isOneFieldEach && !isExclusive) || asked.flat().every(isOnForm)
  return isOneOf ? { ...plain, kind: 'oneOf' } : undefined
}

export const isXone = ({ owner, list }: Choice): boolean => includesTerm(owner.all(sh.xone), list)

const OF_THE_FIELD = [sh.name, rdfs.label, sh.description, sh.order, sh.group]
const NOT_OF_A_VALUE = [sh.path, sh.minCount, sh.maxCount, sh.severity].map(each => each.value)

/** One field that takes the values of any option. */
function fieldForOnePath({ owner, options }: Requirement): Shape {
  const [first] = propertiesOf(options[0])
  const count = (number: number): Term[] => (number < Infinity ? [literal(String(number), xsd.integer)] : [])
  const leastIn = (option: Shape): number =>
    Math.max(...propertiesOf(option).map(property => property.number(sh.minCount) ?? Number(demandsValue(property))))
  const mostIn = (option: Shape): number =>
    Math.min(...propertiesOf(option).map(property => property.number(sh.maxCount) ?? Infinity))
  const alternativeFor = (option: Shape): Shape => {
    const parameters: Parameters = propertiesOf(option).flatMap(property => [...property.parameters])
    const names = option.path ? [] : valuesOf([option], sh.name, rdfs.label)
    const replaced = names.length ? [...NOT_OF_A_VALUE, sh.name.value] : NOT_OF_A_VALUE
    const kept = parameters.filter(([predicate]) => !replaced.includes(predicate as string))
    return new StandIn(owner.shapes, [[sh.name, names], ...kept], { judges: true })
  }
  const isShared = (predicate: Term): boolean =>
    new Set(options.flatMap(option => valuesOf(propertiesOf(option), predicate)[0]?.value ?? [])).size === 1
  const parameters: Parameters = [
    ...OF_THE_FIELD.filter(isShared).map((each): Parameters[0] => [
      each,
      valuesOf(options.flatMap(propertiesOf), each),
    ]),
    [sh.path, first.all(sh.path)],
    [sh.severity, owner.all(sh.severity)],
    [sh.minCount, count(Math.min(...options.map(leastIn)))],
    [sh.maxCount, count(Math.max(...options.map(mostIn)))],
  ]
  return new StandIn(owner.shapes, parameters, {
    path: first.path,
    alternatives: options.filter(mostIn).map(alternativeFor),
  })
}

/** The fields that a requirement speaks of, where the form would otherwise lack them or their kind of value. */
export function fieldsFor(requirement: Requirement, onForm: Shape[]): Shape[] {
  if (requirement.kind === 'onePath') return [fieldForOnePath(requirement)]
  const { escapes, options } = requirement
  const present = new Set(onForm.map(pathOf))
  const tellsKind = (property: Shape): boolean =>
    says(property, sh.datatype, sh.class, sh.nodeKind, sh.in, sh.node, sh.or, sh.xone)
  const described = new Set(onForm.filter(tellsKind).map(pathOf))
  const asked = options.flatMap(propertiesOf).filter(property => !described.has(pathOf(property)))
  // Where two options speak of one path, their demands must not add up.
  const fromOptions = [...groupBy(asked, pathOf).values()].flatMap(properties => {
    const lender = options.find(option => propertiesOf(option).includes(properties[0]))!
    return properties.filter(property => propertiesOf(lender).includes(property)).map(optionalCopy)
  })
  // A condition only tests its field, so it lends the field nothing but its name.
  const tested = escapes.flatMap(escape => [...negatedIn(escape), ...propertiesOf(escape)])
  const fromEscapes = tested.filter(property => !present.has(pathOf(property))).map(fieldForTest)
  return [...fromEscapes, ...fromOptions]
}

function fieldForTest(property: Shape): Shape {
  const [value] = property.all(sh.hasValue)
  const parameters: Parameters = [sh.path, ...OF_THE_FIELD].map(each => [each, property.all(each)])
  if (value?.termType === 'Literal') parameters.push([sh.datatype, [value.datatype]])
  else if (value) parameters.push([sh.nodeKind, [sh.IRI]])
  return new StandIn(property.shapes, parameters, { path: property.path })
}
