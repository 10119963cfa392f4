// sh:rule: what one rule makes of one focus node.
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isNamed, isResource, namedNode, quad, type Quad } from '../../../foundations/rdf/terms.js'
import { classesOf } from '../../shapes/classes.js'
import type { Shape } from '../../shapes/shape.js'
import type { Check } from '../constraint.js'
import { mapAll } from './attempts.js'
import { conditionsOf } from './conditions.js'
import { compileExpression } from './expressions/compile.js'
import { conforms } from './expressions/expression.js'
import { argumentsFor, ask, queryOf } from './queries.js'

type Derive = (check: Check) => Quad[]

/** Stands in for the focus node of a global rule, which has none. */
export const NO_FOCUS = namedNode('urn:shacl-elements:no-focus')

function tripleRule(rule: Shape, shape: Shape): Derive {
  const [subject, predicate, object] = [sh.subject, sh.predicate, sh.object].map(part => rule.one(part))
  if (!predicate || !(subject ?? object)) throw new Error('it needs sh:construct, or else sh:predicate and sh:object')
  const parts = [subject, predicate, object].map(term => compileExpression(term ?? sh.this, shape))
  return check => {
    const [subjects, predicates, objects] = mapAll(parts, part =>
      part({ check, focus: check.focus, depth: 0 }).filter(term => !NO_FOCUS.equals(term)),
    )
    return subjects
      .filter(isResource)
      .flatMap(subject =>
        predicates.filter(isNamed).flatMap(predicate => objects.map(object => quad(subject, predicate, object))),
      )
  }
}

/** `holder` has the query. It is the rule itself, or the template that is its type. */
function sparqlRule(rule: Shape, holder: Shape, shape: Shape): Derive {
  const query = queryOf(holder, holder.one(sh.construct)!.value, shape)
  const args = argumentsFor(holder, rule)
  return check => ask(check, query, NO_FOCUS.equals(check.focus) ? args : { this: check.focus, ...args }).quads
}

function refuseOtherProcessors({ term, shapes: { graph } }: Shape): void {
  const [processor] = [term, ...graph.subjects(sh.hasRule, term)].flatMap(each => graph.objects(each, sh.ruleProcessor))
  if (processor) throw new Error(`it asks for the rule processor ${processor.value}`)
}

/** Throws where the rule is ill-formed. A global rule has no shape, and its conditions mean nothing. */
export function readRule(rule: Shape, shape?: Shape): Derive {
  refuseOtherProcessors(rule)
  const types = classesOf(rule.shapes.graph, rule.term).map(type => rule.shapes.shape(type))
  const holder = [rule, ...types].find(each => each.one(sh.construct))
  const derive = holder ? sparqlRule(rule, holder, shape ?? rule) : tripleRule(rule, shape ?? rule)
  const conditions = shape ? [...conditionsOf(shape), ...conditionsOf(rule)] : []
  return check => (conditions.every(each => conforms(check, check.focus, each)) ? derive(check) : [])
}
