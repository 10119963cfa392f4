// Keeps the choice of a select in step with the query that gives its options.
import { optionsOfQuery } from '../../src/features/queries/options.js'
import { bind } from '../../src/features/queries/run.js'
import type { Option } from '../../src/features/search/options.js'
import { isLiteral, sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { slot } from '../../src/foundations/util/slot.js'
import type { Workspace } from '../../src/store/workspace.js'
import { Latest } from '../controllers/latest.js'
import type { SelectHost } from './host.js'
import type { PickerController } from './picker.js'

interface State {
  answer: Latest<void>
  /** The query as it was when the choice was last looked at. */
  text?: string
}

const stateOf = slot((host: SelectHost): State => ({ answer: new Latest(error => host.reportError(error)) }))

/** A page gives a number or a date as a plain text. */
const optionFor = (options: Option[], term: Term): Option | undefined =>
  options.find(({ value }) => sameTerm(value, term)) ??
  options.find(({ value }) => isLiteral(term) && value.value === term.value)

/** Names the chosen values. Once a variable of the query changes, those that it no longer gives are dropped. */
export function followQuery(host: SelectHost, workspace: Workspace, { pickedLabels }: PickerController): void {
  const state = stateOf(host)
  const { text } = bind(workspace, host.query!)
  const { terms, locale } = host
  const check = async (signal: AbortSignal): Promise<void> => {
    const isKnown = text === state.text && terms.every(term => pickedLabels.has(termKey(term)))
    const options = text && terms.length && !isKnown ? await optionsOfQuery(workspace, text, locale, signal) : undefined
    // Nothing may change while the element renders.
    await Promise.resolve()
    if (signal.aborted || isKnown) return
    const hasChanged = state.text !== undefined && state.text !== text
    state.text = text
    for (const { value, label } of options ?? []) pickedLabels.set(termKey(value), label)
    const kept = terms.flatMap(term => optionFor(options ?? [], term)?.value ?? (hasChanged ? [] : term))
    if (kept.length < terms.length) host.commit(kept)
    else if (kept.some((term, index) => !term.equals(terms[index]))) host.terms = kept
  }
  state.answer.follow([workspace, text, String(terms.map(termKey))], check)
}
