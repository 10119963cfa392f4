// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'adms:identifier': ['Andere identificatie', 'Een code die het elders heeft, zoals een DOI.'],
      'adms:schemaAgency': ['Uitgevende instantie', 'Wie de code heeft uitgegeven.'],
      'adms:sample': ['Voorbeeld', 'Een klein deel dat er een indruk van geeft.'],
      'adms:versionNotes': ['Versienotities', 'Wat er sinds de vorige versie anders is.'],
      'adms:status': ['Status', 'De fase waarin het is, zoals voltooid.'],
      'adms:Identifier': ['Identificatie'],
    },
  },
}
