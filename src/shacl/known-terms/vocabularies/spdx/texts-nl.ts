// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    nl: {
      'spdx:checksum': ['Controlegetal', 'Hiermee is na te gaan of een kopie ongewijzigd is.'],
      'spdx:checksumValue': ['Waarde van het controlegetal', 'De berekende cijfers en letters.'],
      'spdx:algorithm': ['Algoritme', 'Hoe het controlegetal is berekend, zoals SHA-256.'],
      'spdx:Checksum': ['Controlegetal'],
      'spdx:ChecksumAlgorithm': ['Algoritme van het controlegetal'],
    },
  },
}
