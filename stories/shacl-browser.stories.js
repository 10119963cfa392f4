import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/shacl-browser',
  component: 'shacl-browser',
  render: args => inCatalogue(elementWith('shacl-browser', args)),
}

export const OnFiles = { args: { subject: 'id:rewetting' } }
