import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import type { Reader } from '../../../src/features/editing/reading.js'
import {
  directionOf,
  namesDatatype,
  neededDirection,
  type Direction,
} from '../../../src/features/editing/text-direction.js'
import type { Row } from '../../../src/features/editing/row.js'
import { rdf } from '../../../src/foundations/rdf/namespaces.js'
import type { EditorContext } from '../widgets.js'

const NAMES = { '': 'noDirection', ltr: 'leftToRight', rtl: 'rightToLeft' } as const

/** The select stays when its value loses its direction, since it has the focus. */
const offered = new WeakSet<Row>()

/** Which way a text runs, where the shapes allow for that or the value says it. */
export function directionSelect({ row, rule, value, locale, label }: EditorContext, read: Reader): unknown {
  const direction = directionOf(row) || ''
  if (direction || namesDatatype(rule.variants, rdf.dirLangString)) offered.add(row)
  if (!offered.has(row)) return nothing
  const onChange = ({ target }: Event): void => {
    row.direction = (target as HTMLSelectElement).value as Direction
    if (value || row.typed) row.type(row.typed?.text ?? value!.value, read)
    row.finish()
    row.revision.advance()
  }
  const isNeeded = !!direction && !!neededDirection(rule.variants, '')
  const options = Object.entries(NAMES)
    .filter(([each]) => each || !isNeeded)
    .map(([each, name]) => html`<option value=${each} .selected=${live(each === direction)}>${locale.t(name)}</option>`)
  const name = locale.t('direction', { name: label })
  return html`<select class="control branch" part="control" aria-label=${name} title=${name} @change=${onChange}>
    ${options}
  </select>`
}
