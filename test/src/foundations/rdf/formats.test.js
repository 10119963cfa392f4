import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { readRdf } from '../../../../src/foundations/rdf/formats/read.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { blankNode, namedNode, quad } from '../../../../src/foundations/rdf/terms.ts'
import { anyQuads } from '../../../support/arbitraries.js'
import { assertSameGraph, parse, PREFIXES, SEEDED } from '../../../support/helpers.js'

async function read(text, format) {
  const dataset = new Dataset()
  await readRdf({ text, format }, { maxDepth: 200, onQuad: each => dataset.add(each) })
  return dataset
}

describe('writing then reading', () => {
  for (const [format, hasGraphs] of [
    ['turtle', false],
    ['n-triples', false],
    ['trig', true],
    ['n-quads', true],
    ['json-ld', true],
    ['rdf-xml', false],
  ]) {
    it(`gives the same graph in ${format}`, async () => {
      const property = fc.asyncProperty(anyQuads, async quads => {
        const original = new Dataset(quads).quads()
        const expected = new Dataset(
          hasGraphs ? original : original.map(each => quad(each.subject, each.predicate, each.object)),
        )
        assertSameGraph(
          await read(writeRdf(original, format, { ...PREFIXES, geo: 'http://geo.example/' }), format),
          expected,
        )
      })
      await fc.assert(property, { ...SEEDED, numRuns: 80 })
    })
  }

  for (const format of ['turtle', 'n-triples', 'trig', 'n-quads', 'json-ld', 'rdf-xml']) {
    it(`keeps a blank node apart from one whose label looks like its escape, in ${format}`, async () => {
      const labels = ['a-b', 'a_2d_b', 'a_5f_2d_b', 'a-45-b', '-2d_', '_2d-', '_2d_2d_', '--']
      const quads = labels.map(label => quad(blankNode(label), namedNode('urn:p'), namedNode('urn:o')))
      assert.equal((await read(writeRdf(quads, format), format)).size, labels.length)
    })
  }

  it('keeps a chain of blank nodes that is too deep to nest', async () => {
    const links = Array.from({ length: 3000 }, (_, index) => `_:n${index} ex:next _:n${index + 1} .`)
    assert.equal((await read(writeRdf(parse(`ex:r ex:next _:n0 . ${links.join('')}`)))).size, 3001)
  })

  it('keeps the case of language tags, base directions and triple terms', async () => {
    const text =
      '<urn:a> <urn:p> "x"@en-GB .\n<urn:a> <urn:p> "y"@ar--rtl .\n<urn:a> <urn:q> <<( <urn:a> <urn:p> "z" )>> .\n'
    assert.equal(writeRdf((await read(text)).quads(), 'nt'), text)
  })
})

describe('Turtle', () => {
  it('nests blank nodes and lists, and declares only the prefixes in use', () => {
    assert.equal(
      writeRdf(parse('ex:r ex:steps ( 1 2 ) ; ex:by [ ex:name "Ada" ] ; a ex:Record .'), 'text/turtle', PREFIXES),
      '@prefix ex: <http://example.org/> .\n\nex:r a ex:Record ;\n  ex:steps ( 1 2 ) ;\n  ex:by [\n    ex:name "Ada"\n  ] .\n',
    )
  })
})

describe('an unknown format', () => {
  it('is refused with the known ones', () => assert.throws(() => writeRdf([], 'text/csv'), /text\/csv.*text\/turtle/))
})
