import { html } from 'lit'
import { messageOf } from '../../src/foundations/util/errors.js'
import { classesOf } from '../../src/shacl/shapes/classes.js'
import type { ActionContext, RecordAction } from '../../src/store/plugins.js'
import type { FormView } from './form-view.js'

/** The plugins' actions on a form's record. One that throws is reported, and harms nothing else. */
export function actionButtons(view: FormView): unknown[] {
  const { session, options } = view
  const { store } = session
  const context = (): ActionContext => ({
    subject: session.subject,
    classes: classesOf(session.labels.knowledge, session.subject),
    store,
    match: (...pattern) => session.graph.watched.quads(...pattern),
    edit: changes => (options.readOnly ? session.parent : session).edit(changes),
  })
  const failureOf = ({ label }: RecordAction, error: unknown): string => `“${label}” failed: ${messageOf(error)}`
  const applies = (action: RecordAction): boolean => {
    try {
      return action.appliesTo?.(context()) ?? true
    } catch (error) {
      store.warn(failureOf(action, error))
      return false
    }
  }
  const run = async (action: RecordAction): Promise<void> => {
    view.failure.value = undefined
    try {
      await action.run(context())
    } catch (error) {
      view.failure.value = failureOf(action, error)
    }
  }
  const actions = store.plugins.parts('actions').flat().filter(applies)
  return actions.map(
    action =>
      html`<button type="button" class="button wizard" part="action-button" @click=${() => run(action)}>
        ${action.label}
      </button>`,
  )
}
