// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'prov:agent': ['Person oder Organisation', 'Wer daran beteiligt war.'],
      'prov:hadRole': ['Ausgeübte Rolle', 'Die Aufgabe, etwa Förderung.'],
      'prov:wasAttributedTo': ['Zugeschrieben', 'Wer dafür verantwortlich ist.'],
      'prov:qualifiedAttribution': ['Beteiligung', 'Wer daran beteiligt war und in welcher Rolle.'],
      'prov:startedAtTime': ['Begonnen am', 'Datum und Uhrzeit des Beginns.'],
      'prov:endedAtTime': ['Beendet am', 'Datum und Uhrzeit des Endes.'],
      'prov:wasGeneratedBy': ['Erzeugt durch', 'Wobei es entstand, etwa eine Umfrage.'],
      'prov:wasDerivedFrom': ['Abgeleitet von', 'Woraus es erstellt wurde.'],
      'prov:Activity': ['Aktivität'],
      'prov:Attribution': ['Beteiligung'],
      'prov:Agent': ['Person oder Organisation'],
      'prov:Role': ['Rolle'],
    },
  },
}
