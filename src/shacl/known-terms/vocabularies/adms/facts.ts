import type { Vocabulary } from '../../vocabulary.js'

export const facts: Vocabulary = {
  prefixes: {
    adms: 'http://www.w3.org/ns/adms#',
    dcat: 'http://www.w3.org/ns/dcat#',
    skos: 'http://www.w3.org/2004/02/skos/core#',
  },
  properties: {
    'adms:identifier': { kind: 'record', classes: ['adms:Identifier'], section: 'basics', rank: 42 },
    'adms:schemaAgency': { kind: 'name', single: true, section: 'basics', rank: 44 },
    'adms:sample': { kind: 'record', classes: ['dcat:Distribution'], section: 'access', rank: 28 },
    'adms:versionNotes': { kind: 'text', section: 'history', rank: 35 },
    'adms:status': { kind: 'code', classes: ['skos:Concept'], single: true, section: 'history', rank: 40 },
  },
  classes: {
    'adms:Identifier': { is: 'part', fields: ['skos:notation', 'adms:schemaAgency'] },
  },
}
