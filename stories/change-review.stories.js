import { html } from 'lit'
import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/change-review',
  component: 'change-review',
  render: args =>
    inCatalogue(
      html`<shacl-form subject="id:science-fund"></shacl-form>
        <h2>Pending</h2>
        ${elementWith('change-review', args)}`,
    ),
}

/** Edit the record and save it. */
export const BesideAForm = {}
