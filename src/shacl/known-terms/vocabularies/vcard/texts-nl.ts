// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'vcard:fn': ['Naam', 'De persoon, het team of de organisatie.'],
      'vcard:organization-name': ['Naam van de organisatie', 'Voor wie dit contact werkt.'],
      'vcard:hasEmail': ['E-mail', 'Een adres zoals info@example.org.'],
      'vcard:hasTelephone': ['Telefoon', 'Een nummer met de landcode.'],
      'vcard:hasURL': ['Website', 'Een webpagina, zoals een contactformulier.'],
      'vcard:hasAddress': ['Adres', 'Het adres voor post of bezoek.'],
      'vcard:street-address': ['Straat', 'De straatnaam met huisnummer.'],
      'vcard:postal-code': ['Postcode', 'De code van het adres, zoals 1012 AB.'],
      'vcard:locality': ['Plaats', 'De stad of het dorp.'],
      'vcard:region': ['Regio', 'De provincie of deelstaat.'],
      'vcard:country-name': ['Land', 'De volledige naam, zoals België.'],
      'vcard:Kind': ['Contact'],
      'vcard:Individual': ['Persoon'],
      'vcard:Organization': ['Organisatie'],
      'vcard:Group': ['Groep'],
      'vcard:Address': ['Adres'],
    },
  },
}
