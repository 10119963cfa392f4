import { elementWith } from './examples.js'

export default {
  title: 'Elements/shacl-designer',
  component: 'shacl-designer',
  render: args => elementWith('shacl-designer', args),
}

export const WithRecords = { args: { config: 'catalogue/config.yaml' } }
export const FromNothing = {}
export const OnlyHints = { args: { shapes: 'catalogue/shapes.ttl', output: 'hints' } }
