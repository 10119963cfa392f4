// Where the shapes demand a pattern of a new record's IRI that no made-up one meets, the user is asked for it.
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import { literal } from '../../foundations/rdf/terms.js'
import { OWN_ADDRESS } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { StandIn, type Parameters } from '../../shacl/model/stand-in.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { Result } from '../../shacl/validation/validator.js'
import type { NodeState } from './node-state.js'

/** The pattern of a shape for a link's values, as a shape for the linked record itself. */
function patternOf(shape: Shape): Shape {
  const parameters: Parameters = [sh.pattern, sh.flags, sh.message].map(each => [each, shape.all(each)])
  return new StandIn(shape.shapes, parameters, { judges: true })
}

const hasPattern = (shape: Shape): boolean => shape.blocks && !!shape.one(sh.pattern)

/** The node's model with a field for its address. Undefined where the name that it was given will do. */
export function modelAskingForAddress(node: NodeState): NodeModel | undefined {
  const { session, baseModel, term, namer, attachment } = node
  const { models, validator, options } = session
  if (namer || attachment.anchor || baseModel.fields.some(field => field.isIdentifier)) return undefined
  const ofLink = (attachment.row?.rule ?? options.rule)?.shapes.filter(shape => !baseModel.shapes.includes(shape)) ?? []
  const added = ofLink.filter(hasPattern).map(patternOf)
  const all = [...baseModel.shapes.filter(hasPattern).map(patternOf), ...added]
  if (all.every(shape => validator.verdict(term, shape) !== Verdict.Fails)) return undefined

  const path = { type: 'predicate', predicate: OWN_ADDRESS, inverse: false } as const
  const parameters: Parameters = [
    [sh.path, [OWN_ADDRESS]],
    [sh.nodeKind, [sh.IRI]],
    [sh.minCount, [literal('1', xsd.integer)]],
  ]
  const properties = [new StandIn(models.shapes, parameters, { path })]
  return models.withBranches(baseModel, [...added, new StandIn(models.shapes, [], { properties })])
}

export const faultsOfAddress = ({ session, baseModel, term }: NodeState): Result[] =>
  baseModel.shapes
    .flatMap(shape => session.validator.ownResults(term, shape))
    .filter(each => each.rule.name === 'pattern')
