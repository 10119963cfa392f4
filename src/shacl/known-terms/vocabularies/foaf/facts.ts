import type { Vocabulary } from '../../vocabulary.js'

export const facts: Vocabulary = {
  prefixes: { foaf: 'http://xmlns.com/foaf/0.1/' },
  properties: {
    'foaf:name': { kind: 'name', single: true, section: 'basics', rank: 0, means: 'title' },
    'foaf:givenName': { kind: 'line', single: true, section: 'basics', rank: 2 },
    'foaf:familyName': { kind: 'line', single: true, section: 'basics', rank: 3 },
    'foaf:primaryTopic': { kind: 'record', single: true, section: 'basics', rank: 15 },
    'foaf:member': { kind: 'record', classes: ['foaf:Agent'], section: 'people', rank: 50 },
    'foaf:knows': { kind: 'record', classes: ['foaf:Person'], section: 'people', rank: 60 },
    'foaf:mbox': { kind: 'email', section: 'contact', rank: 10, means: 'email' },
    'foaf:phone': { kind: 'phone', section: 'contact', rank: 20, means: 'phone' },
    'foaf:homepage': { kind: 'address', single: true, section: 'contact', rank: 30, means: 'homepage' },
    'foaf:page': { kind: 'address', section: 'access', rank: 22 },
  },
  classes: {
    'foaf:Agent': { is: 'record', fields: ['foaf:name', 'foaf:mbox', 'foaf:homepage'] },
    'foaf:Person': {
      is: 'record',
      fields: ['foaf:name', 'foaf:givenName', 'foaf:familyName', 'foaf:mbox', 'foaf:homepage'],
      kindOf: 'foaf:Agent',
    },
    'foaf:Organization': { is: 'record', fields: ['foaf:name', 'foaf:mbox', 'foaf:homepage'], kindOf: 'foaf:Agent' },
    'foaf:Group': { is: 'record', fields: ['foaf:name', 'foaf:member'], kindOf: 'foaf:Agent' },
    'foaf:Document': { is: 'address' },
  },
}
