import { datatypeOf } from '../../../src/foundations/rdf/datatypes/index.js'
import type { Editor } from '../widgets.js'
import { datatypeFor, holdsLine, textBox, wantsResource } from './text-box.js'

/** A text input: `type="number"` would pass the value through a float, and drop what it cannot read. */
export const numberField: Editor = {
  name: 'NumberFieldEditor',
  rank(rule, value) {
    const isNumeric = rule.variants.every(each => /integer|decimal/.test(datatypeOf(datatypeFor(each, value)).kind))
    if (wantsResource(rule, value) || !holdsLine(value)) return -1
    if (isNumeric) return 10
    return !value && rule.allowsKind('number') ? 0 : -1
  },
  render(context) {
    const [least] = datatypeOf(datatypeFor(context.rule, context.value)).range ?? []
    // A phone's number pad has no minus sign.
    return textBox(context, {
      kind: 'number',
      look: 'number',
      inputMode: least !== undefined && least >= 0n ? 'numeric' : undefined,
    })
  },
}
