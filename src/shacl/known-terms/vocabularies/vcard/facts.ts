import type { Vocabulary } from '../../vocabulary.js'

export const facts: Vocabulary = {
  prefixes: { vcard: 'http://www.w3.org/2006/vcard/ns#' },
  properties: {
    'vcard:fn': { kind: 'name', single: true, section: 'basics', rank: 0, means: 'title' },
    'vcard:organization-name': { kind: 'name', single: true, section: 'basics', rank: 6 },
    'vcard:hasEmail': { kind: 'email', section: 'contact', rank: 10, means: 'email' },
    'vcard:hasTelephone': { kind: 'phone', section: 'contact', rank: 20, means: 'phone' },
    'vcard:hasURL': { kind: 'address', section: 'contact', rank: 30, means: 'homepage' },
    'vcard:hasAddress': { kind: 'record', classes: ['vcard:Address'], section: 'contact', rank: 40 },
    'vcard:street-address': { kind: 'line', single: true, section: 'contact', rank: 42 },
    'vcard:postal-code': { kind: 'line', single: true, section: 'contact', rank: 44 },
    'vcard:locality': { kind: 'name', single: true, section: 'contact', rank: 46 },
    'vcard:region': { kind: 'name', single: true, section: 'contact', rank: 48 },
    'vcard:country-name': { kind: 'name', single: true, section: 'contact', rank: 50 },
  },
  classes: {
    'vcard:Kind': { is: 'part', fields: ['vcard:fn', 'vcard:hasEmail', 'vcard:hasTelephone', 'vcard:hasURL'] },
    'vcard:Individual': {
      is: 'part',
      fields: ['vcard:fn', 'vcard:hasEmail', 'vcard:hasTelephone', 'vcard:organization-name'],
      kindOf: 'vcard:Kind',
    },
    'vcard:Organization': {
      is: 'part',
      fields: ['vcard:fn', 'vcard:hasEmail', 'vcard:hasTelephone', 'vcard:hasURL'],
      kindOf: 'vcard:Kind',
    },
    'vcard:Group': {
      is: 'part',
      fields: ['vcard:fn', 'vcard:hasEmail', 'vcard:hasTelephone', 'vcard:hasURL'],
      kindOf: 'vcard:Kind',
    },
    'vcard:Address': {
      is: 'part',
      fields: ['vcard:street-address', 'vcard:postal-code', 'vcard:locality', 'vcard:region', 'vcard:country-name'],
    },
  },
}
