// A row's value: as something to read, or as an editor.
import { html } from 'lit'
import { readerOf } from '../../src/features/editing/readers.js'
import type { Row } from '../../src/features/editing/row.js'
import { adding } from '../../src/foundations/graph/changeset.js'
import { rdf } from '../../src/foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { Store } from '../../src/store/store.js'
import { fieldPart } from '../ui/field-parts.js'
import { builtInEditors } from '../widgets/editors/index.js'
import { selectFor } from '../widgets/editors/selects.js'
import { textBox } from '../widgets/editors/text-box.js'
import { renderBest, type Editor, type EditorContext } from '../widgets/widgets.js'
import type { FormView } from './form-view.js'

const foreign = new LazyPart(() => import('./foreign-editor.js'))
const viewing = fieldPart(() => import('../widgets/viewers/view-term.js'))

/** The viewers, once they and their styles have arrived. */
export function viewersFor(view: FormView): typeof viewing.current {
  if (viewing.current) view.addStyles(viewing.current.viewStyles)
  return viewing.current
}

export function viewValue(view: FormView, { rule, lists }: Row, value: Term): unknown {
  const { session, locale, options } = view
  const { recordLink, viewTerm } = viewersFor(view) ?? {}
  if (!recordLink || !viewTerm) return undefined
  const listedName = lists?.nameOf(value, session)
  const isRecord =
    !listedName &&
    options.inRecordPage &&
    options.readOnly &&
    !rule.viewer &&
    isNamed(value) &&
    session.graph.watched.object(value, rdf.type)
  return isRecord
    ? recordLink(value, session.labels.label(value, locale))
    : viewTerm(session, rule, value, locale, listedName)
}

/** These decide what a field is made of, so no single value's editor has their names. */
const OF_THE_FIELD = ['DetailsEditor', 'KeywordsEditor']

function checkEditor(store: Store, name: string, known: string[]): void {
  if (known.includes(name)) return
  void import('../../src/foundations/util/spelling.js').then(({ nearestWord }) => {
    const nearest = nearestWord(name, known) ?? nearestWord(`${name}Editor`, known)
    store.warn(`A hint names the editor “${name}”, which is not known.${nearest ? ` Did you mean ${nearest}?` : ''}`)
  })
}

/** In a field with a code list, a select stands in for the plain inputs. A text keeps the input for its language. */
function builtInEditorsFor({ lists, field, shownValue: value }: Row): Editor[] {
  const keepsInput =
    !lists?.names.length || field.hints.editor || (isLiteral(value) && value.language && !lists.isAskedFor)
  if (keepsInput) return builtInEditors
  return builtInEditors.map(each => (/^(TextField|IRI)Editor$/.test(each.name) ? { ...each, render: selectFor } : each))
}

export function editValue(
  { session, locale }: FormView,
  row: Row,
  control: Pick<EditorContext, 'label' | 'describedBy' | 'description' | 'required' | 'invalid'>,
): unknown {
  const { rule, shownValue: value, field, editor } = row
  const context: EditorContext = {
    ...control,
    id: row.id,
    placeholder: field.node.presentation.placeholder(field.model, locale),
    value,
    rule,
    row,
    locale,
    html,
    set(next, more = []) {
      if (typeof next !== 'string') return row.set(next, adding(more))
      row.type(next, readerOf(row))
      row.finish()
    },
  }
  if (row.field.model.isIdentifier)
    return textBox(context, { look: 'token', inputMode: 'url', placeholder: locale.t('addressExample') })
  const { store } = session
  const added = store.plugins.parts('editors').flat()
  const editors = [...added.map(each => foreign.current?.followingKeys(each) ?? each), ...builtInEditorsFor(row)]
  if (typeof field.hints.editor === 'string')
    checkEditor(store, editor!, [...OF_THE_FIELD, ...editors.map(each => each.name)])
  return renderBest(editors, editor, context, store)
}

/** Whether an application's widget takes over a value that would otherwise be a nested form. */
export function isClaimed({ session, options }: FormView, { rule, value, editor }: Row): boolean {
  const [widgets, askedFor] = options.readOnly ? (['viewers', rule.viewer] as const) : (['editors', editor] as const)
  const isLink = options.readOnly && isNamed(value) && /^(Label|IRI|Hyperlink|Image)Viewer$/.test(askedFor ?? '')
  const added = session.store.plugins.parts(widgets).flat()
  return isLink || added.some(widget => widget.name === askedFor)
}
