// A native form may be submitted at any moment, so its validity must already count the text in focus.
import { untracked } from '@preact/signals-core'
import { compose, invert, isEmpty } from '../../src/graph/changeset.js'
import { Overlay } from '../../src/graph/overlay.js'
import { cached } from '../../src/rdf/collections.js'
import { Verdict } from '../../src/shapes/validation/constraint.js'
import { Validator } from '../../src/shapes/validation/validator.js'
import type { Session } from '../../src/store/editing/session.js'

/** By the validator of the draft, which is replaced along with the shapes. */
const screens = new WeakMap<Validator, { graph: Overlay; validator: Validator }>()

function screenOf(session: Session): { graph: Overlay; validator: Validator } {
  return cached(screens, session.validator, () => {
    const graph = new Overlay(session.graph).follow()
    const validator = new Validator(graph, session.forms.shapes.background, session.forms.options.idProperty)
    graph.subscribe(changes => validator.invalidate(changes))
    return { graph, validator }
  })
}

/** Whether the record would be valid with the text that is being typed. Only what that text affects is checked again. */
export function isValidAsShown(session: Session): boolean {
  const { typingRow: row, typingChanges, validationTargets } = session
  if (!row?.typed) return session.isValid
  if (row.typed.read(row.typed.text).problem || session.rejectedRows.some(each => each !== row)) return false
  return untracked(() => {
    const { graph, validator } = screenOf(session)
    const changes = compose(invert(graph.changes), typingChanges)
    if (!isEmpty(changes)) graph.apply(changes)
    return validationTargets.every(target => validator.verdict(...target) !== Verdict.Fails)
  })
}

/** As in any input: the form's first submit button is pressed, unless it is disabled. */
export function submitImplicitly(form: HTMLFormElement): void {
  const isSubmit = (each: Element): boolean => /^(submit|image)$/.test((each as HTMLButtonElement).type)
  const button = [...form.elements].find(isSubmit) as HTMLElement | undefined
  if (button) button.click()
  else form.requestSubmit()
}
