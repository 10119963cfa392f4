import { datatypeOf } from '../../src/rdf/datatypes/index.js'
import type { Editor } from '../shared/widgets.js'
import { datatypeFor, textBox, wantsResource } from './text-box.js'

/** A text input: `type="number"` would pass the value through a float, and drop what it cannot read. */
export const numberField: Editor = {
  name: 'NumberFieldEditor',
  rank: (rule, value) =>
    !wantsResource(rule, value) && /integer|decimal/.test(datatypeOf(datatypeFor(rule, value)).kind) ? 10 : -1,
  render(context) {
    const [least] = datatypeOf(datatypeFor(context.rule, context.value)).range ?? []
    // A phone's number pad has no minus sign.
    return textBox(context, { look: 'number', inputMode: least !== undefined && least >= 0n ? 'numeric' : undefined })
  },
}
