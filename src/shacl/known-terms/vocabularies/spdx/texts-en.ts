// These texts are model-written.
import type { Vocabulary } from '../../vocabulary.js'
import { facts } from './facts.js'

export const vocabulary: Vocabulary = {
  ...facts,
  texts: {
    en: {
      'spdx:checksum': ['Checksum', 'Lets others check that their copy of the file is unchanged.'],
      'spdx:checksumValue': ['Checksum value', 'The digits and letters that the algorithm gave.'],
      'spdx:algorithm': ['Algorithm', 'How the checksum was computed, such as SHA-256.'],
      'spdx:Checksum': ['Checksum'],
      'spdx:ChecksumAlgorithm': ['Checksum algorithm'],
    },
  },
}
