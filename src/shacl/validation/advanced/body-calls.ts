// A query may call a function whose body is an expression.
import type { Graph } from '../../../foundations/graph/graph.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isBlank, type Term } from '../../../foundations/rdf/terms.js'
import type { Shape } from '../../shapes/shape.js'
import type { CompiledShape } from '../rules.js'
import { settled } from '../settling.js'
import { Validator } from '../validator.js'
import { attempt } from './attempts.js'
import { withArguments } from './expressions/calls.js'
import { compileExpression } from './expressions/compile.js'
import { probe } from './probes.js'

/** Undefined unless the body gives exactly one node. SHACL lets no blank node be an argument. */
export async function callBody(
  data: Graph,
  declaration: Shape,
  args: Term[],
  depth: number,
): Promise<Term | undefined> {
  if (args.some(isBlank)) return undefined
  const body = compileExpression(declaration.one(sh.bodyExpression)!, declaration)
  const outcome: CompiledShape = { rules: [], properties: [], faults: [] }
  const call = probe(declaration, check =>
    attempt(outcome, `<${declaration.term.value}>`, () =>
      body(withArguments({ check, focus: check.focus, depth }, args)),
    ),
  )
  const validator = new Validator(data, declaration.shapes.background)
  const [results] = await settled(validator, [declaration.term], focus => validator.selected(focus, call))
  if (outcome.faults.length) throw new Error(outcome.faults[0])
  return results?.length === 1 ? results[0] : undefined
}
