import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { Store as Oxigraph } from 'oxigraph'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { readRdf } from '../../../../src/foundations/rdf/formats/read.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { rdf } from '../../../../src/foundations/rdf/namespaces.ts'
import { blankNode, factory, literal, namedNode, quad } from '../../../../src/foundations/rdf/terms.ts'
import { anyText } from '../../../support/arbitraries.js'
import { assertSameGraph, ex, parse, SEEDED } from '../../../support/helpers.js'

const TYPE = 'application/rdf+xml'

async function read(text) {
  const dataset = new Dataset()
  await readRdf({ text }, { maxDepth: 200, baseIri: 'http://base.example/', onQuad: each => dataset.add(each) })
  return dataset
}

function readElsewhere(text) {
  const store = new Oxigraph()
  store.load(text, { format: TYPE })
  return new Dataset(store.match().map(each => factory.fromQuad(each)))
}

const iriEndingIn = (...ends) =>
  fc
    .tuple(fc.constantFrom('http://example.org/', 'http://example.org/a/../b?c=1&d#', 'urn:x:'), ...ends)
    .map(parts => namedNode(parts.join('')))
const ending = fc.string({ unit: fc.constantFrom(..."aZé字1_-.:/&'µ"), maxLength: 4 })
const resource = fc.oneof(iriEndingIn(ending), fc.constantFrom('x', '1', 'a-b', 'a_2d_b').map(blankNode))
const text = fc.oneof(anyText, fc.constantFrom(' ', '\r\n', ']]>', '&amp;', '<b>x</b>', '<!-- x -->', '\u0085\u2028'))
const kind = fc.constantFrom(undefined, 'en', 'de-ch', ex.type, rdf.XMLLiteral, rdf.HTML)
const value = fc.tuple(text, kind).map(parts => literal(...parts))
const writable = fc.oneof(iriEndingIn(ending, fc.constant('p')), fc.constantFrom(rdf.type, rdf.first, rdf._1))
const graphs = (predicate, object) =>
  fc
    .array(fc.tuple(resource, predicate, object), { maxLength: 6 })
    .map(all => new Dataset(all.map(terms => quad(...terms))))

describe('RDF/XML', () => {
  it('reads back as the same graph, here and in Oxigraph', async () => {
    const property = fc.asyncProperty(graphs(writable, fc.oneof(resource, value)), async graph => {
      const xml = writeRdf(graph.quads(), TYPE)
      assertSameGraph(await read(xml), graph)
      assertSameGraph(readElsewhere(xml), graph)
    })
    await fc.assert(property, { ...SEEDED, numRuns: 300 })
  })

  it('is either whole or refused, for any property and any text', async () => {
    const anyValue = fc.string({ unit: 'binary', maxLength: 2 }).map(each => literal(each))
    const property = fc.asyncProperty(graphs(iriEndingIn(ending), anyValue), async graph => {
      let xml
      try {
        xml = writeRdf(graph.quads(), TYPE)
      } catch (error) {
        return assert.match(error.message, /^RDF\/XML cannot hold /)
      }
      assertSameGraph(await read(xml), graph)
    })
    await fc.assert(property, { ...SEEDED, numRuns: 300 })
  })

  for (const [what, triple, cause] of [
    ['a property that ends in no name', 'ex:r <http://example.org/42> 1', /<http:\/\/example.org\/42>.*element name/],
    ['a property that would be read as another', 'ex:r rdf:li 1', /#li>/],
    ['a control character', 'ex:r ex:p "bell\\u0007 rings"', /last character of "bell\\u0007"/],
    ['a base direction', 'ex:r ex:p "x"@ar--rtl', /direction of "x"@ar--rtl/],
    ['a triple term', 'ex:r ex:p <<( ex:a ex:b ex:c )>>', /triple term <<\( <http:\/\/example.org\/a>/],
  ]) {
    it(`refuses ${what}, and names it`, () => assert.throws(() => writeRdf(parse(`${triple} .`), TYPE), cause))
  }
})
