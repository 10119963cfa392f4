// The parts of editing that only some shapes call for. A store waits for them while it loads those shapes.
import type { Graph } from '../../graph/graph.js'
import { LazyPart } from '../../graph/lazy-part.js'
import { eccenca } from '../../rdf/namespaces.js'
import { choosesFields, requirementRules } from '../../shapes/model/choices.js'

export const branchNeeds = new LazyPart(() => import('./branch-needs.js'))
export const statementNotes = new LazyPart(() => import('./annotations.js'))

export async function loadPartsFor(shapes: Graph): Promise<void> {
  const hasNotes = shapes.quads(null, eccenca.enableStatementLevelMetadata).length > 0
  const parts = [
    ...(choosesFields(shapes) ? [requirementRules, branchNeeds] : []),
    ...(hasNotes ? [statementNotes] : []),
  ]
  await Promise.all(parts.map(part => part.load()))
}
