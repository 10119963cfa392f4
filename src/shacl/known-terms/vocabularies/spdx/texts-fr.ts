// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    fr: {
      'spdx:checksum': ['Somme de contrôle', 'Permet de vérifier qu’une copie est intacte.'],
      'spdx:checksumValue': ['Valeur de la somme de contrôle', 'Les chiffres et les lettres calculés.'],
      'spdx:algorithm': ['Algorithme', 'La méthode de calcul, comme SHA-256.'],
      'spdx:Checksum': ['Somme de contrôle'],
      'spdx:ChecksumAlgorithm': ['Algorithme de somme de contrôle'],
    },
  },
}
