// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'adms:identifier': ['Weitere Kennung', 'Ein anderswo vergebener Code, etwa ein DOI.'],
      'adms:schemaAgency': ['Vergabestelle', 'Wer den Code vergeben hat.'],
      'adms:sample': ['Beispiel', 'Ein kleiner Auszug für den ersten Eindruck.'],
      'adms:versionNotes': ['Versionshinweise', 'Was seit der letzten Version anders ist.'],
      'adms:status': ['Status', 'Der aktuelle Stand, etwa abgeschlossen.'],
      'adms:Identifier': ['Kennung'],
    },
  },
}
