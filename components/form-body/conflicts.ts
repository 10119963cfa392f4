import { html } from 'lit'
import { conflictsOf } from '../../src/features/changes/state.js'
import { conflictList, conflictStyles } from '../widgets/changes/conflict.js'
import { focusInside, type FormView } from './form-view.js'

/** What someone else has changed under a draft, for the user to decide on. */
export function draftConflicts(view: FormView): unknown {
  view.addStyles(conflictStyles)
  const onResolved = (): void => {
    const root = view.root!
    const isLast = !conflictsOf(view.session).peek().length
    if (isLast) focusInside(root.querySelector('shacl-form-node'))
    else root.querySelector<HTMLElement>('.conflicts')?.focus()
  }
  return html`<div class="conflicts" tabindex="-1">
    ${conflictList(conflictsOf(view.session).value, view.locale, onResolved)}
  </div>`
}
