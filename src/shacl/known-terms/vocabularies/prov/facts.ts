import type { Vocabulary } from '../../vocabulary.js'

export const facts: Vocabulary = {
  prefixes: {
    prov: 'http://www.w3.org/ns/prov#',
    foaf: 'http://xmlns.com/foaf/0.1/',
    rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
    dcat: 'http://www.w3.org/ns/dcat#',
  },
  properties: {
    'prov:agent': { kind: 'record', classes: ['foaf:Agent'], single: true, section: 'people', rank: 5 },
    'prov:hadRole': { kind: 'code', classes: ['prov:Role'], section: 'people', rank: 6 },
    'prov:wasAttributedTo': { kind: 'record', classes: ['foaf:Agent'], section: 'people', rank: 44 },
    'prov:qualifiedAttribution': { kind: 'record', classes: ['prov:Attribution'], section: 'people', rank: 45 },
    'prov:startedAtTime': { kind: 'date', single: true, section: 'history', rank: 20, means: 'start' },
    'prov:endedAtTime': { kind: 'date', single: true, section: 'history', rank: 21, means: 'end' },
    'prov:wasGeneratedBy': { kind: 'record', classes: ['prov:Activity'], section: 'history', rank: 62 },
    'prov:wasDerivedFrom': { kind: 'record', section: 'relations', rank: 42 },
  },
  classes: {
    'prov:Activity': { is: 'record', fields: ['rdfs:label', 'prov:startedAtTime', 'prov:endedAtTime'] },
    'prov:Attribution': { is: 'part', fields: ['prov:agent', 'dcat:hadRole'] },
    'prov:Agent': { is: 'record', fields: ['foaf:name', 'foaf:mbox', 'foaf:homepage'] },
    'prov:Role': { is: 'record' },
  },
}
