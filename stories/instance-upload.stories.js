import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/instance-upload',
  component: 'instance-upload',
  render: args => inCatalogue(elementWith('instance-upload', args)),
}

/** Storybook has no server to upload to, so a file shows the failure and the retry. `npm start` has one. */
export const Document = { args: { 'of-class': 'cat:Document', label: 'Proposal' } }
