import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/rdf-label',
  component: 'rdf-label',
  render: args => inCatalogue(elementWith('rdf-label', args)),
}

export const Label = { args: { subject: 'id:peat-grant' } }
export const Description = { args: { subject: 'id:okafor', show: 'description' } }
export const Template = { args: { subject: 'id:okafor', template: '{schema:familyName | upper}, {schema:givenName}' } }
