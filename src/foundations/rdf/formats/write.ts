import type { Prefixes } from '../iris.js'
import { distinct, quad, type Quad } from '../terms.js'
import { requireFormat } from './format.js'
import { writeJsonLd } from './json-ld-writer.js'
import { writeNQuads } from './n-quads.js'
import { writeTrig } from './turtle-writer.js'

function mergeGraphs(quads: Quad[]): Quad[] {
  if (!quads.some(each => each.graph.value)) return quads
  return distinct(quads.map(({ subject, predicate, object }) => quad(subject, predicate, object)))
}

/** Turtle and N-Triples have no graphs, so they hold the triples of all graphs together. */
export function writeRdf(quads: Quad[], format: string = 'text/turtle', prefixes: Prefixes = {}): string {
  switch (requireFormat(format)) {
    case 'turtle':
      return writeTrig(mergeGraphs(quads), prefixes)
    case 'trig':
      return writeTrig(quads, prefixes)
    case 'n-triples':
      return writeNQuads(mergeGraphs(quads))
    case 'n-quads':
      return writeNQuads(quads)
    case 'json-ld':
      return writeJsonLd(quads, prefixes)
    case 'rdf-xml':
      throw new Error('RDF/XML can be read but not written. Use Turtle, TriG, N-Triples, N-Quads or JSON-LD')
  }
}
