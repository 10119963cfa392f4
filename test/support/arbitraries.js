import * as fc from 'fast-check'
import { xsd } from '../../src/foundations/rdf/namespaces.ts'
import { blankNode, defaultGraph, literal, namedNode, quad } from '../../src/foundations/rdf/terms.ts'
import { ex } from './helpers.js'

const iri = fc.constantFrom(ex.a, ex.b, ex['c.d'], ex['e/f'], ex[''], namedNode('geo:1,2'), namedNode('urn:x:é'))
const blank = fc.constantFrom('x', 'y', 'z').map(label => blankNode(label))
export const anyText = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...'"\'\\\n\r\t<>{}#.;@^ a'), maxLength: 8 }),
)

const anyLiteral = fc.oneof(
  anyText.map(text => literal(text)),
  anyText.map(text => literal(text, 'en-gb')),
  fc
    .tuple(
      fc.constantFrom('1', '01', '1.50', '1.', '1e3', 'true', 'many'),
      fc.constantFrom(xsd.integer, xsd.decimal, xsd.double, xsd.boolean),
    )
    .map(parts => literal(...parts)),
)

export const resource = fc.oneof(iri, blank)
export const predicate = fc.constantFrom(ex.p, ex.q, ex.r)
export const graphName = fc.constantFrom(defaultGraph, defaultGraph, ex.g)
export const anyQuad = fc
  .tuple(resource, predicate, fc.oneof(resource, anyLiteral), graphName)
  .map(terms => quad(...terms))
export const anyQuads = fc.array(anyQuad, { maxLength: 25 })
