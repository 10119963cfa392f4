// sh:rule: what one rule makes of one focus node.
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isNamed, isResource, quad, type Quad } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import type { Check } from '../constraint.js'
import { mapAll } from './attempts.js'
import { conditionsOf } from './conditions.js'
import { compileExpression } from './expressions/compile.js'
import { conforms } from './expressions/expression.js'
import { ask, queryOf } from './queries.js'

type Derive = (check: Check) => Quad[]

function tripleRule(rule: Shape, shape: Shape): Derive {
  const parts = [rule.one(sh.subject) ?? sh.this, rule.one(sh.predicate), rule.one(sh.object)].map(term => {
    if (term) return compileExpression(term, shape)
    throw new Error('it needs sh:construct, or else sh:predicate and sh:object')
  })
  return check => {
    const [subjects, predicates, objects] = mapAll(parts, part => part({ check, focus: check.focus, depth: 0 }))
    return subjects
      .filter(isResource)
      .flatMap(subject =>
        predicates.filter(isNamed).flatMap(predicate => objects.map(object => quad(subject, predicate, object))),
      )
  }
}

function sparqlRule(rule: Shape, shape: Shape): Derive {
  const query = queryOf(rule, rule.one(sh.construct)!.value, shape)
  return check => ask(check, query, { this: check.focus }).quads
}

/** Throws where the rule is ill-formed. */
export function readRule(rule: Shape, shape: Shape): Derive {
  const derive = rule.one(sh.construct) ? sparqlRule(rule, shape) : tripleRule(rule, shape)
  const conditions = [...conditionsOf(shape), ...conditionsOf(rule)]
  return check => (conditions.every(each => conforms(check, check.focus, each)) ? derive(check) : [])
}
