// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'foaf:name': ['Name', 'Der volle Name in der üblichen Schreibweise.'],
      'foaf:givenName': ['Vorname', 'Der Rufname, etwa Maria.'],
      'foaf:familyName': ['Nachname', 'Der Familienname, etwa Müller.'],
      'foaf:primaryTopic': ['Hauptthema', 'Was darin vor allem beschrieben wird.'],
      'foaf:member': ['Mitglied', 'Eine Person oder Organisation, die dazugehört.'],
      'foaf:knows': ['Kennt', 'Jemand, mit dem die Person Kontakt hat.'],
      'foaf:mbox': ['E-Mail', 'Eine Adresse wie info@example.org.'],
      'foaf:phone': ['Telefon', 'Eine Rufnummer mit Ländervorwahl.'],
      'foaf:homepage': ['Homepage', 'Die Webadresse der Hauptseite.'],
      'foaf:page': ['Dokumentation', 'Eine Webseite mit weiteren Angaben.'],
      'foaf:Agent': ['Person oder Organisation'],
      'foaf:Person': ['Person'],
      'foaf:Organization': ['Organisation'],
      'foaf:Group': ['Gruppe'],
      'foaf:Document': ['Dokument'],
    },
  },
}
