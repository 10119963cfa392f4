import { elementWith, inCatalogue } from './examples.js'

export default {
  title: 'Elements/sparql-table',
  component: 'sparql-table',
  render: args => inCatalogue(elementWith('sparql-table', args)),
}

export const AQuery = {
  args: { label: 'Grants', query: 'SELECT ?grant ?lead ?start { ?grant cat:lead ?lead ; schema:startDate ?start }' },
}
