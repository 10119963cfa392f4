import { html } from 'lit'
import { inCatalogue } from './examples.js'

export default { title: 'Elements/shacl-fields', component: 'shacl-fields' }

/** The title is placed, and the other fields follow below the page's own text. */
export const TheRest = {
  render: () =>
    inCatalogue(
      html`<shacl-form subject="id:rewetting">
        <shacl-field path="title"></shacl-field>
        <p>The title is how others will find this record.</p>
        <shacl-fields></shacl-fields>
      </shacl-form>`,
    ),
}
