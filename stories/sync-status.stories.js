import { html } from 'lit'
import { elementWith } from './examples.js'

const config = {
  shapes_url: 'catalogue/shapes.ttl',
  pipes: { catalogue: { connector: 'file', url: 'catalogue/data.ttl', schedule: 'every 30 seconds' } },
}

export default {
  title: 'Elements/sync-status',
  component: 'sync-status',
  render: args => html`<rdf-store .config=${config}>${elementWith('sync-status', args)}</rdf-store>`,
}

export const APipeOnAFile = {}
