import { elementWith } from './examples.js'

export default {
  title: 'Elements/hydra-form',
  component: 'hydra-form',
  render: args => elementWith('hydra-form', args),
}

/** The API here is a static file, so sending the form shows how a refusal looks. */
export const AnOperation = { args: { resource: 'api/films.ttl' } }
