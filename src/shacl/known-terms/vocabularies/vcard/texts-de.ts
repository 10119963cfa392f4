// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'vcard:fn': ['Name', 'Die zuständige Person, Stelle oder Organisation.'],
      'vcard:organization-name': ['Name der Organisation', 'Für wen dieser Kontakt arbeitet.'],
      'vcard:hasEmail': ['E-Mail', 'Eine Adresse wie info@example.org.'],
      'vcard:hasTelephone': ['Telefon', 'Eine Rufnummer mit Ländervorwahl.'],
      'vcard:hasURL': ['Website', 'Eine Webseite, etwa ein Kontaktformular.'],
      'vcard:hasAddress': ['Adresse', 'Die Anschrift für Post oder Besuche.'],
      'vcard:street-address': ['Straße', 'Der Straßenname mit Hausnummer.'],
      'vcard:postal-code': ['Postleitzahl', 'Die PLZ des Ortes, etwa 10115.'],
      'vcard:locality': ['Ort', 'Die Stadt oder Gemeinde.'],
      'vcard:region': ['Region', 'Das Bundesland oder der Kanton.'],
      'vcard:country-name': ['Land', 'Der volle Name, etwa Österreich.'],
      'vcard:Kind': ['Kontakt'],
      'vcard:Individual': ['Person'],
      'vcard:Organization': ['Organisation'],
      'vcard:Group': ['Gruppe'],
      'vcard:Address': ['Adresse'],
    },
  },
}
