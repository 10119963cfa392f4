import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/instance-list',
  component: 'instance-list',
  render: args => inCatalogue(elementWith('instance-list', args)),
}

export const OfAClass = { args: { 'of-class': 'cat:Person' } }
