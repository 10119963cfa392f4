// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    en: {
      'adms:identifier': ['Other identifier', 'A code that it has elsewhere, such as a DOI.'],
      'adms:schemaAgency': ['Issuing agency', 'The organisation that gave out the code.'],
      'adms:sample': ['Sample', 'A small extract that shows what it is like.'],
      'adms:versionNotes': ['Version notes', 'What has changed since the last version.'],
      'adms:status': ['Status', 'The stage that it is at, such as completed.'],
      'adms:Identifier': ['Identifier'],
    },
  },
}
