import assert from 'node:assert/strict'
import { Parser } from 'n3'
import { isomorphic } from 'rdf-isomorphic'
import { Dataset } from '../../src/foundations/graph/dataset.ts'
import { writeRdf } from '../../src/foundations/rdf/formats/write.ts'
import { namespace } from '../../src/foundations/rdf/namespaces.ts'
import { factory } from '../../src/foundations/rdf/terms.ts'
import { PREFIXES, turtle } from './turtle.js'

export { PREFIXES, turtle }
export const ex = namespace(PREFIXES.ex)
export const SEEDED = { seed: 20240229, numRuns: 150 }

export const parse = body => new Parser({ factory }).parse(turtle(body))
export const datasetOf = body => new Dataset(parse(body))

export function assertSameGraph(actual, expected) {
  const [got, wanted] = [[...actual], typeof expected === 'string' ? parse(expected) : [...expected]]
  const show = quads => writeRdf(quads, 'trig', PREFIXES).replace(/@prefix.*\n/g, '')
  assert.ok(isomorphic(got, wanted), `Got:\n${show(got)}\nExpected:\n${show(wanted)}`)
}
