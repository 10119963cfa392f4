import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import type { Term } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import { countOf, Verdict, type Check, type Constraint, type Constraints, type Finding } from '../constraint.js'

/** Whether a verdict counts as passing. Each rule is tried strictly, and again with warnings forgiven. */
type Passes = (verdict: Verdict) => boolean

const strictly: Passes = verdict => verdict === Verdict.Conforms
const leniently: Passes = verdict => verdict !== Verdict.Fails

const judge = (holds: (passes: Passes) => boolean, finding: Finding = {}): Finding[] =>
  holds(strictly) ? [] : [{ ...finding, mild: holds(leniently) }]

/** A rule on how many of some shapes each value must conform to. */
const counting =
  (
    shapesOf: (parameter: Term, shape: Shape) => Shape[],
    holds: (passed: number, of: number) => boolean,
    explains = false,
  ): Constraint =>
  (parameter, shape) => {
    const members = shapesOf(parameter, shape)
    return ({ values, verdict }) =>
      values.flatMap(value => {
        const verdicts = members.map(member => verdict(value, member))
        const causes = explains ? members.map((member): [Term, Shape] => [value, member]) : undefined
        return judge(passes => holds(verdicts.filter(passes).length, members.length), { value, causes })
      })
  }

const single = (parameter: Term, shape: Shape): Shape[] => [shape.shapes.shape(parameter)]
const listed = (parameter: Term, shape: Shape): Shape[] => shape.shapesIn(parameter)

function siblingsOf(shape: Shape, own: Term): Shape[] {
  const { shapes } = shape
  const properties = shapes.graph
    .subjects(sh.property, shape.term)
    .flatMap(parent => shapes.shape(parent).all(sh.property))
  const qualifiers = properties.flatMap(property => shapes.shape(property).all(sh.qualifiedValueShape))
  return qualifiers.filter(each => !each.equals(own)).map(each => shapes.shape(each))
}

const qualified =
  (holds: (count: number, bound: number) => boolean): Constraint =>
  (parameter, shape) => {
    const qualifier = shape.one(sh.qualifiedValueShape)
    if (!qualifier) return undefined
    const bound = countOf(parameter)
    const members = [
      shape.shapes.shape(qualifier),
      ...(shape.is(sh.qualifiedValueShapesDisjoint) ? siblingsOf(shape, qualifier) : []),
    ]
    return ({ values, verdict }) => {
      const verdicts = values.map(value => members.map(member => verdict(value, member)))
      return judge(passes =>
        holds(verdicts.filter(([own, ...others]) => passes(own) && !others.some(passes)).length, bound),
      )
    }
  }

/** A rule on each value as an RDF list. A value that is no list breaks it. */
function eachList(check: Check, faults: (members: Term[], value: Term) => Finding[]): Finding[] {
  return check.values.flatMap(value => {
    const members = check.data.list(value)
    return members ? faults(members, value) : [{ value }]
  })
}

const listLength =
  (holds: (length: number, bound: number) => boolean): Constraint =>
  parameter => {
    const bound = countOf(parameter)
    return check => eachList(check, (members, value) => (holds(members.length, bound) ? [] : [{ value }]))
  }

export const shapeConstraints: Constraints = {
  node: counting(single, passed => passed === 1, true),
  not: counting(single, passed => passed === 0),
  and: counting(listed, (passed, of) => passed === of, true),
  or: counting(listed, passed => passed > 0),
  xone: counting(listed, passed => passed === 1),
  qualifiedMinCount: qualified((count, least) => count >= least),
  qualifiedMaxCount: qualified((count, most) => count <= most),
  someValue(parameter, shape) {
    const [member] = single(parameter, shape)
    return ({ values, verdict }) => {
      const verdicts = values.map(value => verdict(value, member))
      return judge(passes => verdicts.some(passes))
    }
  },
  memberShape(parameter, shape) {
    const [member] = single(parameter, shape)
    return check =>
      eachList(check, (members, value) => {
        const verdicts = members.map(each => check.verdict(each, member))
        return judge(passes => verdicts.every(passes), { value, causes: members.map(each => [each, member]) })
      })
  },
  minListLength: listLength((length, least) => length >= least),
  maxListLength: listLength((length, most) => length <= most),
  uniqueMembers(parameter) {
    const isRepeat = (member: Term, index: number, members: Term[]): boolean =>
      members.findIndex(other => other.equals(member)) < index
    return check =>
      eachList(check, (members, value) => (isTrue(parameter) && members.some(isRepeat) ? [{ value }] : []))
  },
}
