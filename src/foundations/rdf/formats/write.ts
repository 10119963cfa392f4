import type { Prefixes } from '../iris.js'
import { distinct, quad, type Quad } from '../terms.js'
import { requireFormat, type Format } from './format.js'
import { writeJsonLd } from './json-ld-writer.js'
import { writeNQuads } from './n-quads.js'
import { writeRdfXml } from './rdf-xml-writer.js'
import { writeTrig } from './turtle-writer.js'

function mergeGraphs(quads: Quad[]): Quad[] {
  if (!quads.some(each => each.graph.value)) return quads
  return distinct(quads.map(({ subject, predicate, object }) => quad(subject, predicate, object)))
}

const WRITERS: Record<Format, (quads: Quad[], prefixes: Prefixes) => string> = {
  turtle: (quads, prefixes) => writeTrig(mergeGraphs(quads), prefixes),
  trig: writeTrig,
  'n-triples': quads => writeNQuads(mergeGraphs(quads)),
  'n-quads': writeNQuads,
  'json-ld': writeJsonLd,
  'rdf-xml': quads => writeRdfXml(mergeGraphs(quads)),
}

/** Turtle, N-Triples and RDF/XML have no graphs, so they hold the triples of all graphs together. */
export function writeRdf(quads: Quad[], format: string = 'text/turtle', prefixes: Prefixes = {}): string {
  return WRITERS[requireFormat(format)](quads, prefixes)
}

/** Whether the text is what `writeRdf` gives for the quads, in any format. */
export function isWrittenFrom(text: string, quads: Quad[], prefixes: Prefixes): boolean {
  return Object.values(WRITERS).some(write => {
    try {
      return write(quads, prefixes) === text
    } catch {
      // A format that cannot hold the quads did not give the text.
      return false
    }
  })
}
