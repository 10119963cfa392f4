import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/instance-select',
  component: 'instance-select',
  render: args => inCatalogue(elementWith('instance-select', args)),
}

export const Single = { args: { 'of-class': 'cat:Grant', label: 'Grant' } }
export const Multiple = {
  args: { 'of-class': 'cat:Person', label: 'People', multiple: true, value: 'id:okafor id:moreau' },
}
export const Tree = { args: { 'of-class': 'skos:Concept', label: 'Subject' } }
