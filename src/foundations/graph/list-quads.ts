import { rdf } from '../rdf/namespaces.js'
import { blankNode, quad, type Quad, type Term } from '../rdf/terms.js'

/** A chain of quads for an RDF list. Its head is the first quad's subject. */
export function listQuads(members: Term[]): Quad[] {
  const cells = members.map(() => blankNode())
  return cells.flatMap((cell, index) => [
    quad(cell, rdf.first, members[index]),
    quad(cell, rdf.rest, cells[index + 1] ?? rdf.nil),
  ])
}
