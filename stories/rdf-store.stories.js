import { elementWith } from './examples.js'

export default {
  title: 'Elements/rdf-store',
  component: 'rdf-store',
  render: args => {
    const store = elementWith('rdf-store', args)
    store.innerHTML =
      '<instance-select of-class="cat:Person" label="Person"></instance-select><shacl-form subject="id:wetland-institute"></shacl-form>'
    return store
  },
}

export const FromAConfig = { args: { config: 'catalogue/config.yaml' } }
export const FromFiles = {
  args: { shapes: 'catalogue/shapes.ttl', data: 'catalogue/data.ttl', classes: 'catalogue/classes.ttl' },
}
