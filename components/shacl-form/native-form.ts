// A native form may be submitted at any moment, so its validity must already count the text in focus.
import { untracked } from '@preact/signals-core'
import type { Session } from '../../src/features/editing/session.js'
import { compose, invert, isEmpty } from '../../src/foundations/graph/changeset.js'
import { Overlay } from '../../src/foundations/graph/overlay.js'
import { cached } from '../../src/foundations/util/collections.js'
import { nextTask } from '../../src/foundations/util/pacing.js'
import { Verdict } from '../../src/shacl/validation/constraint.js'
import { Validator } from '../../src/shacl/validation/validator.js'

/** By the validator of the draft, which is replaced along with the shapes. */
const screens = new WeakMap<Validator, { graph: Overlay; validator: Validator }>()

function screenOf(session: Session): { graph: Overlay; validator: Validator } {
  return cached(screens, session.validator, () => {
    const graph = new Overlay(session.graph).follow()
    const validator = new Validator(graph, session.models.shapes.background, session.models.options.idProperty)
    graph.subscribe(changes => validator.invalidate(changes))
    return { graph, validator }
  })
}

/** Whether the record would be valid with the text that is being typed. Only what that text affects is checked again. */
export function isValidAsShown(session: Session): boolean {
  const { typingRow: row, typingChanges, validationTargets } = session
  // While SPARQL constraints are still running, `holdingEarlySubmits` has the last word.
  if (!row?.typed) return session.isValid || session.validator.isBusy
  if (row.typed.read(row.typed.text).problem || session.rejectedRows.some(each => each !== row)) return false
  return untracked(() => {
    const { graph, validator } = screenOf(session)
    const changes = compose(invert(graph.changes), typingChanges)
    if (!isEmpty(changes)) graph.apply(changes)
    const verdicts = validationTargets.map(target => validator.verdict(...target))
    return !verdicts.includes(Verdict.Fails) || validator.isBusy
  })
}

/** As in any input: the form's first submit button is pressed, unless it is disabled. */
export function submitImplicitly(form: HTMLFormElement): void {
  const isSubmit = (each: Element): boolean => /^(submit|image)$/.test((each as HTMLButtonElement).type)
  const button = [...form.elements].find(isSubmit) as HTMLElement | undefined
  if (button) button.click()
  else form.requestSubmit()
}

/** A submit that comes before the value or the verdict is held back, and made again later. Returns the way to stop. */
export function holdingEarlySubmits(
  form: HTMLFormElement,
  sessionOf: () => Session | undefined,
  control: { readonly taking?: Promise<unknown>; publish(): void },
): () => void {
  const onSubmit = (event: SubmitEvent): void => {
    const session = sessionOf()
    const submitter = event.submitter as HTMLButtonElement | null
    const validated = form.noValidate || submitter?.formNoValidate ? undefined : session
    validated?.flush()
    const checking = control.taking ?? validated?.validated()
    if (!checking) return
    event.preventDefault()
    event.stopImmediatePropagation()
    // A form cannot be submitted from within its own submit event.
    void checking.then(nextTask).then(() => {
      control.publish()
      form.requestSubmit(submitter)
    })
  }
  form.addEventListener('submit', onSubmit, true)
  return () => form.removeEventListener('submit', onSubmit, true)
}
