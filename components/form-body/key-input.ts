import { css, html, nothing } from 'lit'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import type { FieldModel } from '../../src/shacl/model/field-model.js'
import { foldingOf } from './folding.js'
import type { FormView } from './form-view.js'

const styles = css`
  .key-record {
    flex: 1;
    min-inline-size: 0;
  }
  .key-record > .row-main > shacl-form-field {
    flex: 1 1 10em;
    min-inline-size: 0;
  }
  .key-record > .row-main {
    flex-wrap: wrap;
  }
  .key-record > .card {
    margin-block-start: 0.4em;
    padding-block-start: 0.5em;
  }
`

/** A record as the one input that stands for it, such as a DOI. Its other fields are behind "More". */
export function keyInput(
  view: FormView,
  row: Row,
  node: NodeState,
  key: FieldModel,
  name: string,
  controls: unknown,
): unknown {
  view.addStyles(styles)
  const { locale, options } = view
  const field = node.field(key)
  const others = node.model.fields.filter(each => each !== key).map(each => node.field(each))
  const hasMore = others.some(each => !each.isHidden && (!options.readOnly || each.entries.length))
  const mustOpen = view.isPrinting.value || others.some(each => view.revealed.value.has(each))
  const { isOpen, toggle } = foldingOf(view, row, !row.value || field.entries.length > 0, mustOpen)
  const own = field.label(locale)
  const moreText = locale.t(isOpen ? 'less' : 'more')
  const more = html`<button type="button" class="quiet" aria-expanded=${isOpen} @click=${toggle}>${moreText}</button>`
  const rest = html`<shacl-form-node .view=${view} .node=${node} .without=${field}></shacl-form-node>`
  return html`<div class="key-record" part="nested">
    <div class="row-main">
      <shacl-form-field
        .view=${view}
        .field=${field}
        .standsFor=${name.includes(own) ? name : `${name}: ${own}`}
      ></shacl-form-field>
      <div class="row-buttons">${hasMore ? more : nothing}${controls}</div>
    </div>
    ${isOpen ? html`<div class="card">${rest}</div>` : nothing}
  </div>`
}
