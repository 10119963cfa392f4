import { elementWith } from './examples.js'

export default {
  title: 'Elements/hydra-collection',
  component: 'hydra-collection',
  render: args => elementWith('hydra-collection', args),
}

/** The API here is a static file, so every search gives the same members. */
export const WithASearchForm = { args: { resource: 'api/films.ttl' } }
