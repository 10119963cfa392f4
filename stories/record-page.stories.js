import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/record-page',
  component: 'record-page',
  render: args => inCatalogue(elementWith('record-page', args)),
}

export const ARecord = { args: { subject: 'id:okafor' } }
export const ANewOne = { args: { 'of-class': 'cat:Grant' } }
