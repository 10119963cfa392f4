// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    en: {
      'vcard:fn': ['Name', 'The person, team or organisation to contact.'],
      'vcard:organization-name': ['Organisation name', 'The body that this contact works for.'],
      'vcard:hasEmail': ['Email', 'An address to write to, such as info@example.org.'],
      'vcard:hasTelephone': ['Telephone', 'A number to call, with its country code.'],
      'vcard:hasURL': ['Website', 'A web page, such as a contact form.'],
      'vcard:hasAddress': ['Address', 'Where to send post or to visit.'],
      'vcard:street-address': ['Street address', 'The street and the house number.'],
      'vcard:postal-code': ['Postal code', 'The postcode or ZIP code, such as SW1A 1AA.'],
      'vcard:locality': ['Town or locality', 'The city, town or village of the address.'],
      'vcard:region': ['Region', 'The state, province or county.'],
      'vcard:country-name': ['Country name', 'Written out in full, such as Ireland.'],
      'vcard:Kind': ['Contact'],
      'vcard:Individual': ['Person'],
      'vcard:Organization': ['Organisation'],
      'vcard:Group': ['Group'],
      'vcard:Address': ['Address'],
    },
  },
}
