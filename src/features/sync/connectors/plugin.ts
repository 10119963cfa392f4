import type { Plugin } from '../../../store/plugins.js'
import { fileConnector } from './file.js'
import { hydraConnector } from './hydra.js'
import { csvConnector, jsonConnector } from './rows.js'
import { sparqlConnector } from './sparql.js'

export const connectorsPlugin: Plugin = {
  name: 'shacl-elements/connectors',
  connectors: [sparqlConnector, fileConnector, hydraConnector, jsonConnector, csvConnector],
}
