// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'foaf:name': ['Naam', 'De volledige naam, zoals die meestal wordt geschreven.'],
      'foaf:givenName': ['Voornaam', 'De eerste naam, zoals Maria.'],
      'foaf:familyName': ['Achternaam', 'De familienaam, zoals De Vries.'],
      'foaf:primaryTopic': ['Hoofdonderwerp', 'Wat er vooral in wordt beschreven.'],
      'foaf:member': ['Lid', 'Een persoon of organisatie die erbij hoort.'],
      'foaf:knows': ['Kent', 'Iemand met wie deze persoon contact heeft.'],
      'foaf:mbox': ['E-mail', 'Een adres zoals info@example.org.'],
      'foaf:phone': ['Telefoon', 'Een nummer met de landcode.'],
      'foaf:homepage': ['Homepage', 'Het webadres van de hoofdpagina.'],
      'foaf:page': ['Documentatie', 'Een webpagina met meer informatie.'],
      'foaf:Agent': ['Persoon of organisatie'],
      'foaf:Person': ['Persoon'],
      'foaf:Organization': ['Organisatie'],
      'foaf:Group': ['Groep'],
      'foaf:Document': ['Document'],
    },
  },
}
