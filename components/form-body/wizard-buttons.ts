import { html, nothing } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { textFor } from '../../src/features/presentation/hints.js'
import { wizardsFor, type WizardPlace } from '../../src/features/wizards/selection.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { withSuperclasses } from '../../src/shacl/shapes/classes.js'
import { namingStep } from '../../src/shacl/shapes/path.js'
import type { Store } from '../../src/store/store.js'
import type { FormView, WizardCall } from './form-view.js'

const IMAGE_URL = /^(https?:\/\/|data:image\/|\.{0,2}\/)/i
const LONGEST_TEXT_ICON = 4

/** A name that is not registered, such as `mdi-identifier`, gives no icon. */
function wizardIcon(store: Store, name: string = ''): unknown {
  const icon = store.plugins.parts('icons').find(icons => Object.hasOwn(icons, name))?.[name] ?? name
  if (IMAGE_URL.test(icon)) return html`<img class="icon" src=${icon} alt="" referrerpolicy="no-referrer" />`
  const length = [...new Intl.Segmenter().segment(icon)].length
  return length && length <= LONGEST_TEXT_ICON ? html`<span aria-hidden="true">${icon}</span>` : nothing
}

function wizardButtons(view: FormView, classes: Term[], place: WizardPlace, call: Omit<WizardCall, 'key'>): unknown[] {
  const { store, knowledge } = view.session
  return wizardsFor(store.definitions, withSuperclasses(knowledge, classes), place).map(
    ([key, { name, tooltip, icon }]) =>
      html`<button
        type="button"
        class="button wizard"
        part="wizard-button"
        title=${textFor(tooltip, view.locale) ?? nothing}
        aria-haspopup="dialog"
        @click=${() => (view.wizard.value = { ...call, key })}
      >
        ${wizardIcon(store, icon)}${textFor(name, view.locale) ?? key}
      </button>`,
  )
}

/** Those in a form's toolbar. */
export function recordWizardButtons(view: FormView): unknown[] {
  const { session } = view
  const classes = session.graph.watched.objects(session.subject, rdf.type)
  return wizardButtons(view, classes, '_record', { subject: () => session.subject })
}

/** Those below a field: for its property, and for making a record that it can link to. */
export function fieldWizardButtons(view: FormView, field: FieldState, addValue: (value: Term) => void): unknown[] {
  const { model, session, node } = field
  const classes = node.isInGraph ? session.graph.watched.objects(node.term, rdf.type) : []
  const rules = field.entries.length < model.maxCount ? [model.rule, ...model.rule.branches] : []
  return [
    ...wizardButtons(view, classes, namingStep(model.path).predicate, { subject: () => node.term }),
    ...rules.flatMap(({ classes: linked }) =>
      wizardButtons(view, linked, '_class', { type: linked[0], onSaved: addValue }),
    ),
  ]
}
