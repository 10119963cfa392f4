// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    de: {
      'spdx:checksum': ['Prüfsumme', 'Damit lässt sich prüfen, ob eine Kopie unverändert ist.'],
      'spdx:checksumValue': ['Wert der Prüfsumme', 'Die berechneten Ziffern und Buchstaben.'],
      'spdx:algorithm': ['Algorithmus', 'Wie die Prüfsumme berechnet wurde, etwa SHA-256.'],
      'spdx:Checksum': ['Prüfsumme'],
      'spdx:ChecksumAlgorithm': ['Prüfsummenalgorithmus'],
    },
  },
}
