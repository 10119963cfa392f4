import type { Vocabulary } from '../../vocabulary.js'

export const facts: Vocabulary = {
  prefixes: { spdx: 'http://spdx.org/rdf/terms#' },
  properties: {
    'spdx:checksum': { kind: 'record', classes: ['spdx:Checksum'], single: true, section: 'technical', rank: 50 },
    'spdx:checksumValue': { kind: 'line', single: true, section: 'basics', rank: 30 },
    'spdx:algorithm': { kind: 'code', classes: ['spdx:ChecksumAlgorithm'], single: true, section: 'basics', rank: 31 },
  },
  classes: {
    'spdx:Checksum': { is: 'part', fields: ['spdx:checksumValue', 'spdx:algorithm'] },
    'spdx:ChecksumAlgorithm': { is: 'record' },
  },
}
