// Puts validation results in their place on the form.
import { sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isResource, sameTerm, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { isPredicate, valuesAt } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import {
  publisherFor,
  reportFrom,
  type ValidationReport,
  type ValidationResult,
} from '../../shacl/validation/report.js'
import type { Result, Validator } from '../../shacl/validation/validator.js'
import { describeResult } from '../../store/definitions/messages.js'
import type { FieldState } from './field-state.js'
import type { NodeState } from './node-state.js'
import { branchNeeds, bringing, ownAddress, shapeLogic, valueNotes } from './parts.js'
import type { Row } from './row.js'
import type { Session } from './session.js'
import { failsOwnShapes } from './validating.js'

export interface Problem {
  message: string
  blocks: boolean
  node: NodeState
  field?: FieldState
  row?: Row
  /** Triples that a closed shape forbids. No field shows them, so their message offers to remove them. */
  surplus?: Quad[]
  /** It is a server's, and not the shapes'. */
  isRefusal?: boolean
  /** Adds what is known, and only not stated. */
  complete?(): void
}

/** These only say that something further in is wrong, which is shown where it is. */
const isEcho = ({ rule }: Result): boolean => ['node', 'and', 'memberShape'].includes(rule.name)

/** A field of one branch has no say while the choice as a whole is met. */
export function hasSay(node: NodeState, shape: Shape): boolean {
  const applies = shapeLogic.ifLoaded?.applies(node, shape)
  if (applies !== undefined) return applies
  if (node.model === node.baseModel || node.baseModel.fields.some(field => field.shapes.includes(shape))) return true
  const { validator } = node.session
  const isUnmet = (choice: { owner: Shape; list: Shape['term'] }): boolean =>
    validator.ownResults(node.term, choice.owner).some(result => sameTerm(result.rule.parameter, choice.list))
  return node.model.choices.some(
    choice =>
      node.choices.fieldsOf(node.choices.selected(choice)).some(field => field.shapes.includes(shape)) &&
      (isUnmet(choice) || validator.verdict(node.term, shape) === Verdict.Warned),
  )
}

/** The results for a value that is not shown as a nested form, in place of the echo that stands for them. */
function unrolled(result: Result, validator: Validator, seen = new Set<Result>()): Result[] {
  if (!isEcho(result) || result.shape.one(sh.message) || seen.has(result)) return [result]
  seen.add(result)
  const causes = result.causes!.flatMap(cause => validator.ownResults(...cause))
  const inner = causes.flatMap(cause => unrolled(cause, validator, seen))
  return inner.length ? inner.map(each => ({ ...each, blocks: each.blocks && result.blocks })) : [result]
}

const toProblem = (result: Result, place: Omit<Problem, 'message' | 'blocks'>): Problem => ({
  ...place,
  message: describeResult(result, place.node.session.labels, place.node.session.locale),
  blocks: result.blocks,
})

const withoutRepeats = (problems: Problem[]): Problem[] =>
  problems.filter(
    (each, index) =>
      !problems
        .slice(0, index)
        .some(other => other.row === each.row && other.field === each.field && other.message === each.message),
  )

function resultsOf(field: FieldState): Result[] {
  const { node, model } = field
  const { validator, graph } = field.session
  if (model.isOwnAddress) return ownAddress.ifLoaded!.faultsOfAddress(node)
  const own = model.shapes.filter(shape => hasSay(node, shape)).flatMap(shape => validator.ownResults(node.term, shape))
  const heads = model.listShapes.length ? valuesAt(graph.watched, node.term, model.path) : []
  const ofMembers = heads.flatMap(head => model.listShapes.flatMap(shape => validator.ownResults(head, shape)))
  return [...own, ...ofMembers, ...(branchNeeds.ifLoaded?.unmetRequirements(field) ?? [])]
}

/** The problems of a field as a whole, such as a missing value. */
export function fieldProblems(field: FieldState): Problem[] {
  const results = resultsOf(field)
  const { node, model, session } = field
  const refusals = session.serverProblems.value
    .filter(each =>
      each.field ? each.field === field : sameTerm(each.node, node.term) && isPredicate(model.path, each.predicate),
    )
    .map(({ message, isWarning }) => ({ message, blocks: !isWarning, node, field, isRefusal: true }))
  if (!results.length) return refusals
  const shown = new Set(field.rows.flatMap(row => (row.value ? termKey(row.value) : [])))
  const isWaiting = field.rows.some(row => row.reading.problem && !row.value)
  const belongsHere = (result: Result): boolean => {
    const { value, rule } = result
    if (!value) return !isWaiting || !/minCount$/i.test(rule.name)
    const isOursAndUnseen = !shown.has(termKey(value)) && node.ownerOf(value, field.model) === field.model.key
    return isOursAndUnseen && !(isEcho(result) && field.isList)
  }
  return withoutRepeats([...results.filter(belongsHere).map(result => toProblem(result, { node, field })), ...refusals])
}

export function rowProblems(row: Row): Problem[] {
  const { field, value, reading } = row
  const { node, model, session } = field
  const place = { node, field, row }
  if (reading.problem) return [{ ...place, message: reading.problem, blocks: true }]
  if (!value) return []
  const { validator } = session
  const sharing = model.qualifier ? node.model.sharingPath(model) : []
  const general = sharing.filter(each => !each.qualifier).map(each => node.field(each))
  const asValue = [field, ...general]
    .flatMap(resultsOf)
    .filter(result => (model.isIdentifier ? result.value : sameTerm(result.value, value)))
    .filter(result => !valueNotes.ifLoaded?.isShownAtAnnotations(row, result))
  const judges = model.rule.shapes.filter(shape => !shape.path && (model.isList || shape === model.qualifier))
  const asMember = judges
    .filter(shape => shape !== model.qualifier || resultsOf(field).length)
    .flatMap(shape => validator.ownResults(value, shape))
  const { nested } = row
  const isOpen = !!nested && !nested.repeatsAnAncestor
  const explained = [...asValue, ...asMember].flatMap(result => {
    if (isOpen && isExplainedIn(nested, result)) return []
    const isChoice = /^(or|xone)$/.test(result.rule.name) && !result.shape.one(sh.message) && row.rule.fits(value)
    const inBranch = isChoice ? row.rule.taken.slice(-1).flatMap(branch => validator.results(value, branch)) : []
    if (inBranch.length)
      return isOpen ? [] : inBranch.flatMap(each => unrolled({ ...each, blocks: result.blocks }, validator))
    if (isOpen && isEcho(result)) return result.shape.one(sh.message) ? [result] : []
    // The fields of a linked record are not here, so what they lack would make no sense beside the link.
    const inner = unrolled(result, validator)
    return isResource(value) && inner.some(each => each.shape.path && each !== result) ? [result] : inner
  })
  // A value of the wrong kind fails its range and length too, which says nothing more.
  const wrongKind = explained.find(({ rule, blocks }) => blocks && /^(datatype|nodeKind)$/.test(rule.name))
  const problems = withoutRepeats((wrongKind ? [wrongKind] : explained).map(result => toProblem(result, place)))
  if (nested || !isResource(value)) return problems
  return asLinkProblems(row, value, problems)
}

function asLinkProblems(row: Row, value: Term, problems: Problem[]): Problem[] {
  const { field } = row
  const { node, session } = field
  const place = { node, field, row }
  const blocks = problems.some(each => each.blocks)
  if (problems.length && row.lists && bringing.current?.isBareCode(row))
    return [{ ...place, message: session.locale.t('bareCode'), blocks, complete: () => row.set(value) }]
  if (blocks) return problems
  // A linked record that was made here is judged by its own shapes too.
  const isIncomplete = !sameTerm(value, session.subject) && failsOwnShapes(session, value)
  return isIncomplete ? [{ ...place, message: session.locale.t('node'), blocks: true }] : problems
}

/** Whether a result is about a requirement whose faults the node's fields show. */
const isExplainedIn = (node: NodeState, { rule }: Result): boolean =>
  node.model.requirements.some(
    each => sameTerm(each.list, rule.parameter) && branchNeeds.ifLoaded!.isShownAtFields(node, each),
  )

/** The problems of a node that no field answers for. */
export function nodeProblems(node: NodeState): Problem[] {
  const { session, term, model, baseModel, choices } = node
  const { validator } = session
  const selected = model.choices.map(choice => choices.selected(choice))
  const isShownByFields = (result: Result): boolean =>
    !result.shape.one(sh.message) &&
    model.choices.some(
      (choice, index) =>
        sameTerm(choice.list, result.rule.parameter) &&
        choices.fieldsOf(selected[index]).length &&
        !choices.lacksClass(selected[index]) &&
        validator.verdict(term, selected[index]) !== Verdict.Conforms,
    )
  const isJudging = (shape: Shape): boolean =>
    shapeLogic.ifLoaded?.applies(node, shape) ?? baseModel.shapes.includes(shape)
  const shapes = node.isInGraph ? model.shapes.filter(isJudging) : []
  const asksForAddress = model.fields.some(field => field.isOwnAddress)
  const own = shapes
    .flatMap(shape => validator.ownResults(term, shape))
    .filter(result => !isEcho(result) && !isShownByFields(result) && !isExplainedIn(node, result))
    .filter(result => !asksForAddress || result.rule.name !== 'pattern')
  return withoutRepeats(
    own.map(result =>
      toProblem(result, {
        node,
        surplus: result.rule.name === 'closed' ? session.graph.quads(term, result.predicate, result.value) : undefined,
      }),
    ),
  )
}

/** Whether a field's problems are due to be shown. In an empty nested form that is only where the form is needed. */
export function showsProblems(field: FieldState): boolean {
  const isNeeded = ({ isInGraph, attachment: { row } }: NodeState): boolean =>
    isInGraph || (!!row && row.field.entries.length < row.field.model.minCount && isNeeded(row.field.node))
  const { isAttempted, serverProblems } = field.session
  const isRefused = (): boolean => serverProblems.value.some(each => each.field === field)
  return (field.isTouched || isAttempted.value) && (isNeeded(field.node) || isRefused())
}

/** `ignored` are constraint components whose results are left out, with the results that only they cause. */
export function reportOf(session: Session, ignored: Term[] = []): ValidationReport {
  const { validator, labels, locale } = session
  const found = [...new Set(session.validationTargets.flatMap(target => validator.results(...target)))]
  const unparsed = session.rejectedRows.map(({ field: { node, model }, reading }): ValidationResult => ({
    focusNode: node.term,
    path: model.shapes[0].one(sh.path),
    pathText: model.pathKey,
    severity: sh.Violation,
    sourceShape: model.shapes[0].term,
    sourceConstraintComponent: sh.DatatypeConstraintComponent,
    message: reading.problem!,
    details: [],
  }))
  const results = [
    ...found.map(publisherFor(found, validator, result => describeResult(result, labels, locale))),
    ...unparsed,
  ]
  const counts = ({ sourceConstraintComponent, details }: ValidationResult): boolean =>
    !includesTerm(ignored, sourceConstraintComponent) && (!details.length || details.some(counts))
  const counted = results.filter(counts)
  const isOnlyWarned = ignored.length > 0 && counted.every(each => !each.severity.equals(sh.Violation))
  return reportFrom(counted, session.isValid || isOnlyWarned, validator.shapes)
}

/** Commits what is being typed, and waits for all that the verdict depends on. */
export async function validateAsShown(session: Session, ignored?: Term[]): Promise<ValidationReport> {
  session.flush()
  if (session.transfers.isBringing) await session.transfers.brought()
  await session.validated()
  return reportOf(session, ignored)
}
