import { html } from 'lit'
import { elementWith, inCatalogue } from './examples.js'

const inForm = content => inCatalogue(html`<shacl-form subject="id:rewetting">${content}</shacl-form>`)

export default {
  title: 'Elements/shacl-field',
  component: 'shacl-field',
  render: args => inForm(elementWith('shacl-field', args)),
}

export const OneField = { args: { path: 'title' } }

/** A control inside it is bound to the field, in place of ours. */
export const YourOwnInput = {
  render: () => inForm(html`<shacl-field path="title"><textarea cols="60"></textarea></shacl-field>`),
}
