// The constraints of Advanced Features, and the rarer ones of SHACL 1.2.
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../../foundations/rdf/namespaces.js'
import { isNamed, quad, termKey, type Term } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import { Verdict, type Check, type Constraints, type Finding } from '../constraint.js'
import { mapAll } from './attempts.js'
import { compileExpression, followsDraft } from './expressions/compile.js'
import { conforms, isJustTrue } from './expressions/expression.js'
import { queryTest } from './query-constraints.js'
import { isTargeted } from './targets.js'

/** What an expression gives for each value. */
function forEachValue(parameter: Term, shape: Shape): (check: Check) => Term[][] {
  const expression = compileExpression(parameter, shape)
  const keepsFocus = followsDraft(parameter, shape)
  return check =>
    mapAll(check.values, value =>
      expression({ check, focus: keepsFocus ? check.focus : value, variables: { value }, depth: 0 }),
    )
}

function mustConform(check: Check, node: Term, shape: Shape, value: Term): Finding[] {
  const verdict = check.verdict(node, shape)
  return verdict === Verdict.Conforms ? [] : [{ value, causes: [[node, shape]], mild: verdict === Verdict.Warned }]
}

function reifiersAt({ path }: Shape): (check: Check, value: Term) => Term[] {
  if (path?.type !== 'predicate' || path.inverse) throw new Error('it needs a property shape whose path is an IRI')
  return ({ data, focus }, value) => data.subjects(rdf.reifies, quad(focus, path.predicate, value))
}

export const advancedConstraints: Constraints = {
  sparql(parameter, shape) {
    const holder = shape.shapes.shape(parameter)
    return holder.isActive ? queryTest(holder, shape) : undefined
  },
  expression(parameter, shape) {
    const evaluate = forEachValue(parameter, shape)
    const messages = shape.shapes.shape(parameter).all(sh.message)
    return check =>
      evaluate(check).flatMap((results, at) => (isJustTrue(results) ? [] : { value: check.values[at], messages }))
  },
  nodeByExpression(parameter, shape) {
    const evaluate = forEachValue(parameter, shape)
    return check =>
      evaluate(check).flatMap((shapes, at) =>
        shapes.flatMap(each => mustConform(check, check.values[at], shape.shapes.shape(each), check.values[at])),
      )
  },
  someMemberShape(parameter, shape) {
    const member = shape.shapes.shape(parameter)
    const hasOne = (check: Check, list: Term): boolean =>
      !!check.data.list(list)?.some(each => conforms(check, each, member))
    return check => check.values.filter(value => !hasOne(check, value)).map(value => ({ value }))
  },
  reifierShape(parameter, shape) {
    const [reifiers, wanted] = [reifiersAt(shape), shape.shapes.shape(parameter)]
    return check =>
      check.values.flatMap(value => reifiers(check, value).flatMap(each => mustConform(check, each, wanted, value)))
  },
  reificationRequired(parameter, shape) {
    if (!isTrue(parameter)) return undefined
    const reifiers = reifiersAt(shape)
    const component = sh.ReifierShapeConstraintComponent
    return check => check.values.filter(value => !reifiers(check, value).length).map(value => ({ value, component }))
  },
  uniqueValuesFor(parameter, shape) {
    const properties = shape.members(parameter)
    if (!properties.every(isNamed)) throw new Error('it needs a property, or a list of properties')
    const keyOf = ({ data }: Check, node: Term): string =>
      JSON.stringify(properties.map(property => data.objects(node, property).map(termKey).sort()))
    const hasTwin = (check: Check, node: Term): boolean => {
      const [clue] = properties.flatMap(property => check.data.quads(node, property))
      const others = clue ? check.data.subjects(clue.predicate, clue.object).filter(each => !each.equals(node)) : []
      return others.some(other => keyOf(check, other) === keyOf(check, node) && isTargeted(check, other, shape))
    }
    return check => check.values.filter(node => hasTwin(check, node)).map(node => (shape.path ? { value: node } : {}))
  },
}
