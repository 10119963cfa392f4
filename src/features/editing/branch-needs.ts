// What a field is needed for just now, where that depends on an sh:or and on what else is filled in.
import { sh } from '../../foundations/rdf/namespaces.js'
import { literal } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import type { Requirement } from '../../shacl/model/choices.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { propertiesOf } from '../../shacl/model/parts.js'
import { demandsValue, isXone } from '../../shacl/model/requirements.js'
import { valuesAt, writePath } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import type { Result } from '../../shacl/validation/validator.js'
import type { FieldState } from './field-state.js'
import type { Need } from './needs.js'
import type { NodeState } from './node-state.js'

const isAbout = (property: Shape, field: FieldModel): boolean => writePath(property.path!) === field.pathKey
const mentions = (option: Shape, field: FieldModel): boolean => propertiesOf(option).some(each => isAbout(each, field))
const holds = ({ session, term }: NodeState, branch: Shape): boolean =>
  session.validator.verdict(term, branch) === Verdict.Conforms

const filledIn = ({ session, term }: NodeState, option: Shape): number =>
  propertiesOf(option).filter(each => demandsValue(each) && valuesAt(session.graph.watched, term, each.path!).length)
    .length

const requirementsOn = ({ node, model }: FieldState): Requirement[] =>
  node.model.requirements.filter(({ options }) => options.some(option => mentions(option, model)))

/** The fields that some options ask a value for, in the order of the screen. */
const fieldsAskedBy = (node: NodeState, options: Shape[]): FieldModel[] =>
  node.fieldsInOrder.filter(field =>
    options.flatMap(propertiesOf).some(each => demandsValue(each) && isAbout(each, field)),
  )

const blocks = ({ owner, options }: Requirement): boolean =>
  owner.blocks && options.every(option => option.blocks && propertiesOf(option).some(each => each.blocks))

/** Of several predicates for one thing, those with values are shown, or else the first. */
function synonymsInUse(node: NodeState, { options }: Requirement): Shape[] {
  const wasUsed = (option: Shape): boolean => fieldsAskedBy(node, [option]).some(field => node.field(field).isTouched)
  const used = options.filter(option => filledIn(node, option) || wasUsed(option))
  return used.length ? used : options.slice(0, 1)
}

/** Whether the field is an unused other way to say what a field on screen says. */
export function isSpareSynonym(field: FieldState): boolean {
  if (field.model.shapes.some(shape => shape.judges && demandsValue(shape))) return false
  const groups = requirementsOn(field).filter(({ kind }) => kind === 'synonyms')
  const isSpareIn = (each: Requirement): boolean =>
    !synonymsInUse(field.node, each).some(option => mentions(option, field.model))
  return groups.length > 0 && groups.every(isSpareIn) && !field.entries.length
}

/** For each question that led to this node's fields: its branches, and the one that is chosen. */
function questionsAt(node: NodeState): { branches: Shape[]; chosen?: Shape }[] {
  const { row } = node.attachment
  const own = node.model.choices.map(choice => ({ branches: choice.branches, chosen: node.choices.selected(choice) }))
  const ofValue = row?.field.model.rule.branches.flatMap(branch => branch.taken.slice(0, 1)) ?? []
  return ofValue.length ? [...own, { branches: ofValue, chosen: row?.rule.taken[0] }] : own
}

/** A branch's field may stay empty while another branch is chosen, or is met without it. */
export function minCountOf({ node, model }: FieldState): number {
  const questions = model.minCount ? questionsAt(node) : []
  if (!questions.length) return model.minCount
  const isExcused = (property: Shape): boolean =>
    questions.some(({ branches, chosen }) => {
      const without = branches.filter(branch => !propertiesOf(branch).includes(property))
      if (without.length === branches.length) return false
      const isMetWithout = (branch: Shape): boolean =>
        propertiesOf(branch).length > 0 && holds(node, branch) && !fieldsAskedBy(node, [branch]).includes(model)
      return without.some(branch => branch === chosen || isMetWithout(branch))
    })
  return model.minCountBy(model.shapes.filter(shape => !isExcused(shape)))
}

function needBy(field: FieldState, requirement: Requirement): Need | undefined {
  const { node, model } = field
  const { kind, escapes, options } = requirement
  if (kind === 'onePath' || escapes.some(escape => holds(node, escape))) return undefined
  const asking = options.filter(option => fieldsAskedBy(node, [option]).includes(model))
  const isMetByNothing = options.some(option => !propertiesOf(option).some(demandsValue))
  if (!asking.length || (isMetByNothing && options.length > 1)) return undefined
  const level = blocks(requirement) ? 'required' : 'recommended'
  const rivals = (kind === 'synonyms' ? synonymsInUse(node, requirement) : options).filter(
    option => !asking.includes(option),
  )
  return rivals.length
    ? { level, others: rivals.flatMap(option => fieldsAskedBy(node, [option]).slice(0, 1)) }
    : { level }
}

/** The strongest need that a requirement gives a field. */
export function needByRequirements(field: FieldState): Need | undefined {
  const needs = requirementsOn(field).flatMap(requirement => needBy(field, requirement) ?? [])
  const required = needs.filter(need => need.level === 'required')
  return required.find(need => !need.others) ?? required[0] ?? needs[0]
}

/** Why a requirement is not met, as far as one field answers for it. */
function faultsAt(field: FieldState, requirement: Requirement): Result[] {
  const { node, model, session } = field
  const { validator, locale } = session
  const { owner, list, kind, escapes, options } = requirement
  const met = [...escapes, ...options].filter(branch => holds(node, branch))
  if (isXone(requirement) ? met.length === 1 : met.length) return []

  const about = (key: 'oneOf' | 'onlyOneOf', among: Shape[]): Result[] => {
    const fields = fieldsAskedBy(node, among)
    // It stands under the last of them, where the user has passed the others.
    if (fields.at(-1) !== model) return []
    const names = locale.either(fields.map(each => node.presentation.label(each, locale)))
    const messages = fields.length > 1 ? [literal(locale.t(key, { names }))] : undefined
    const rule = { name: key === 'oneOf' ? 'or' : 'xone', parameter: list, test: () => [] }
    return [{ focus: node.term, shape: owner, rule, messages, blocks: blocks(requirement) }]
  }
  if (met.length) return about('onlyOneOf', met)
  const candidates = kind === 'synonyms' ? synonymsInUse(node, requirement) : options
  const isUntouched = candidates.every(option => !filledIn(node, option))
  if (isUntouched && candidates.length > 1 && kind !== 'onePath') return about('oneOf', candidates)
  const nearest = maxBy(
    candidates,
    option => filledIn(node, option) * 1000 - validator.results(node.term, option).length,
  )!
  const results = propertiesOf(nearest)
    .filter(each => isAbout(each, model))
    .flatMap(each => validator.ownResults(node.term, each))
  const isForbidden = (result: Result): boolean =>
    result.rule.name === 'maxCount' && result.shape.number(sh.maxCount) === 0
  return results.map(result => ({
    ...result,
    blocks: result.blocks && owner.blocks,
    messages:
      isForbidden(result) && !result.shape.one(sh.message) ? [literal(locale.t('leaveEmpty'))] : result.messages,
  }))
}

export const unmetRequirements = (field: FieldState): Result[] =>
  requirementsOn(field).flatMap(requirement => faultsAt(field, requirement))

/** Whether some field shows why a requirement is not met, so that its node need not. */
export const isShownAtFields = (node: NodeState, requirement: Requirement): boolean =>
  node.model.fields.some(
    field =>
      requirement.options.some(option => mentions(option, field)) && faultsAt(node.field(field), requirement).length,
  )
