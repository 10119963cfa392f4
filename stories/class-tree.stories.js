import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/class-tree',
  component: 'class-tree',
  render: args => inCatalogue(elementWith('class-tree', args)),
}

export const WithCounts = { args: { value: 'cat:Person' } }
