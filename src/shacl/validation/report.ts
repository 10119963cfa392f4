import { sh } from '../../foundations/rdf/namespaces.js'
import { isNamed, type Term } from '../../foundations/rdf/terms.js'
import { writePath, type Path } from '../shapes/path.js'
import { isRemark } from '../shapes/severities.js'
import type { Shape } from '../shapes/shape.js'
import { omissionsOf, type NotEvaluated } from './omissions.js'
import { compileShape } from './rules.js'
import type { Result, Validator } from './validator.js'

/**
 * One result of a validation, with the names that SHACL gives its parts.
 *
 * @example
 * const explain = (result: ValidationResult) => `${result.pathText ?? result.focusNode.value}: ${result.message}`
 */
export interface ValidationResult {
  /** The record or nested node that has the problem. */
  focusNode: Term
  /** The predicate, or the node of a longer path in the shapes graph. */
  path?: Term
  /** The path in SPARQL's syntax. */
  pathText?: string
  /** The value at fault, where it is one value. */
  value?: Term
  /** Such as `sh:Violation` or `sh:Warning`. */
  severity: Term
  /** The shape that is not met. */
  sourceShape: Term
  /** The kind of rule, such as `sh:MinCountConstraintComponent`. */
  sourceConstraintComponent: Term
  /** In plain words and the form's language. */
  message: string
  /** The results of the nested shapes that caused this one. */
  readonly details: ValidationResult[]
}

/**
 * The outcome of a validation.
 *
 * @example
 * const summary = (report: ValidationReport) => (report.valid ? 'Ready to save' : report.results[0].message)
 */
export interface ValidationReport {
  /** True where there is no result but for debugging, and no query was refused, as SHACL defines it. */
  conforms: boolean
  /** True where the record may be saved: warnings do not count. */
  valid: boolean
  /** Each problem that was found. */
  results: ValidationResult[]
  /** What the library could not run, or the shapes got wrong. Another validator may find more. */
  notEvaluated: NotEvaluated[]
}

/** `shapes` are those that the results come from. */
export function reportFrom(results: ValidationResult[], valid: boolean, shapes: Shape[]): ValidationReport {
  const omissions = shapes.flatMap(shape => omissionsOf(shape, compileShape(shape).faults))
  return {
    conforms: results.every(each => isRemark(each.severity)) && !shapes.some(shape => compileShape(shape).hasFailed),
    valid,
    results,
    notEvaluated: [...new Map(omissions.map(each => [each.message, each])).values()],
  }
}

export function componentOf({ component, rule: { name } }: Result): Term {
  return component ?? sh[`${name[0].toUpperCase()}${name.slice(1)}ConstraintComponent`]
}

export function resultPath({ predicate, shape }: Result): Path | undefined {
  return isNamed(predicate) ? { type: 'predicate', predicate, inverse: false } : shape.path
}

const DEEPEST_DETAILS = 8

/** Turns each of the results into plain data. A result that several others lead to is detailed once, which also ends cycles. */
export function publisherFor(
  results: Result[],
  validator: Validator,
  describe: (result: Result) => string,
): (result: Result) => ValidationResult {
  const detailed = new Set(results)
  const publish = (result: Result, depth: number): ValidationResult => {
    const path = resultPath(result)
    const causes = depth < DEEPEST_DETAILS ? (result.causes ?? []).flatMap(cause => validator.results(...cause)) : []
    const newCauses = [...new Set(causes)].filter(each => !detailed.has(each))
    for (const each of newCauses) detailed.add(each)
    return {
      focusNode: result.focus,
      path: result.predicate ?? result.shape.one(sh.path),
      pathText: path && writePath(path),
      value: result.value,
      severity: result.severity ?? result.shape.severity,
      sourceShape: result.shape.term,
      sourceConstraintComponent: componentOf(result),
      message: describe(result),
      details: newCauses.map(each => publish(each, depth + 1)),
    }
  }
  return result => publish(result, 0)
}
