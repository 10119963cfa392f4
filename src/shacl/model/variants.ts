import { groupBy } from '../../foundations/util/collections.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import type { ValueKind } from '../known-terms/vocabulary.js'
import { isAddressClass, kindOfDatatype } from './guess.js'
import type { ValueRule } from './value-rule.js'

/** Undefined where a branch needs more than a line of text. */
function typedAs(branch: ValueRule, known?: KnownTerms): ValueKind | undefined {
  const { options, nestedShapes, rootClasses, classes, datatypes, optionsOrigin } = branch
  if (options || optionsOrigin || nestedShapes.length || rootClasses.length) return undefined
  if (datatypes.length) return datatypes[0].value.endsWith('#boolean') ? undefined : kindOfDatatype(datatypes[0])
  if (branch.allows('Literal')) return 'line'
  return branch.allows('NamedNode') && classes.every(type => isAddressClass(type, known)) ? 'address' : undefined
}

/**
 * Sorts the branches of a value by the input that reads them: "a date, or a year" is one.
 * Where the author named each branch, a date and a text stay apart, since that is a choice that they meant.
 */
export function groupByInput(branches: ValueRule[], known?: KnownTerms): ValueRule[][] {
  const names = new Set(branches.flatMap(branch => branch.branchNames[0]?.value ?? []))
  const areNamed = names.size === branches.length
  const inputOf = (branch: ValueRule): string => {
    const kind = typedAs(branch, known)
    if (!kind) return String(branches.indexOf(branch))
    const editor = /^(Text|Date|Number|IRI)/.test(branch.editor ?? 'Text') && !areNamed ? '' : branch.editor
    return `${areNamed ? kind : 'typed'} ${kind === 'date' && areNamed ? '' : editor}`
  }
  return [...groupBy(branches, inputOf).values()]
}
