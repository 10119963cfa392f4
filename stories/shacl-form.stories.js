import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/shacl-form',
  component: 'shacl-form',
  render: args => inCatalogue(elementWith('shacl-form', args)),
}

export const Editing = { args: { subject: 'id:rewetting' } }
export const Creating = { args: { shape: 'cat:GrantShape', create: true } }
export const Viewing = { args: { subject: 'id:peat-grant', mode: 'view' } }
export const Choosing = {}
export const ASearchForm = { args: { shape: 'cat:GrantShape', mode: 'query' } }
export const Steps = { args: { shape: 'cat:PublicationShape', create: true, layout: 'steps' } }
export const Tabs = { args: { subject: 'id:rewetting', layout: 'tabs' } }
