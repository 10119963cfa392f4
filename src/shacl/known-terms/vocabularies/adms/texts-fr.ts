// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'adms:identifier': ['Autre identifiant', 'Un code attribué ailleurs, par exemple un DOI.'],
      'adms:schemaAgency': ['Organisme émetteur', 'Qui a attribué le code.'],
      'adms:sample': ['Échantillon', 'Un court extrait qui en donne un aperçu.'],
      'adms:versionNotes': ['Notes de version', 'Ce qui a changé depuis la dernière version.'],
      'adms:status': ['Statut', 'Son avancement, par exemple terminé.'],
      'adms:Identifier': ['Identifiant'],
    },
  },
}
