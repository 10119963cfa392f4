// Which triples a row shows, and whether anything is said about them.
import { linksAbout } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import type { Quad } from '../../foundations/rdf/terms.js'
import { PathAccess } from '../../shacl/shapes/path-access.js'
import type { Row } from './row.js'

/** The triples that hold a row's value: one, unless it is in several graphs or on several alternatives. */
export function triplesOf({ field, entry }: Row): Quad[] {
  const { watched } = field.session.graph
  if (!entry || field.model.isIdentifier) return []
  if (entry.cell) return watched.quads(entry.cell, rdf.first)
  return new PathAccess(watched, field.node.term, field.model.path).triplesWith(entry.value)
}

export function isAnnotated(row: Row): boolean {
  const { session } = row.field
  return session.hasAnnotations && linksAbout(session.graph.watched, triplesOf(row)).length > 0
}
