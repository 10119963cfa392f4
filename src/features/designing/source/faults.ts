import { Dataset } from '../../../foundations/graph/dataset.js'
import { union, type Graph } from '../../../foundations/graph/graph.js'
import { ParseError } from '../../../foundations/rdf/formats/parsing.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { termKey } from '../../../foundations/rdf/terms.js'
import { groupBy } from '../../../foundations/util/collections.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { ShapesGraph } from '../../../shacl/shapes/shapes-graph.js'
import { diagnoseShapes } from '../../../shacl/validation/diagnostics.js'
import { readSource, type Source } from './reading.js'

export interface SourceFault {
  line: number
  message: string
  /** The text cannot be read at all. */
  isFatal?: boolean
}

export const parserFault = (error: unknown): SourceFault => ({
  line: (error instanceof ParseError && error.line) || 1,
  message: messageOf(error),
  isFatal: true,
})

function shapeFaults({ triples, prefixes }: Source, imported: Graph): SourceFault[] {
  const shapes = new ShapesGraph(union(new Dataset(triples.map(each => each.quad)), imported))
  const bySubject = groupBy(triples, each => termKey(each.quad.subject))
  return diagnoseShapes(shapes, prefixes).flatMap(({ shape, message }) => {
    // An empty node has no triples of its own, and one of an imported file has no line here.
    const own = bySubject.get(termKey(shape)) ?? triples.filter(each => each.quad.object.equals(shape))
    const blamed = /: .*?\bsh:(\w+)/.exec(message)?.[1]
    const triple = own.find(each => blamed && each.quad.predicate.equals(sh[blamed])) ?? own[0]
    return triple ? { line: triple.line, message } : []
  })
}

/** What the parser or the diagnostics find in a text, by line. */
export function faultsIn(text: string, imported: Graph = new Dataset()): SourceFault[] {
  try {
    return shapeFaults(readSource(text), imported).sort((a, b) => a.line - b.line)
  } catch (error) {
    return [parserFault(error)]
  }
}
