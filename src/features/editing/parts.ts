// The parts of editing that only some shapes call for. A store waits for them while it loads those shapes.
import type { Graph } from '../../foundations/graph/graph.js'
import { eccenca, sh } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { templating } from '../../foundations/templates/part.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import { choosesFields, requirementRules } from '../../shacl/model/choices.js'
import { UI } from '../../shacl/model/vocabulary.js'
import { advanced, usesAdvanced } from '../../shacl/validation/advanced-part.js'
import { linearPatterns, mayBacktrack } from '../../shacl/validation/constraints/patterns.js'

export const branchNeeds = new LazyPart(() => import('./branch-needs.js'))
export const valueNotes = new LazyPart(() => import('./notes.js'))
export const alternatives = new LazyPart(() => import('./alternatives.js'))
export const bringing = new LazyPart(() => import('./bringing.js'))
export const ownAddress = new LazyPart(() => import('./own-address.js'))
export const iriTemplates = new LazyPart(
  async () => (await Promise.all([import('./iri-templates.js'), templating.load()]))[0],
)
export const shapeLogic = new LazyPart(() => import('./shape-logic/index.js'))
export const sharedKeys = new LazyPart(() => import('./shared-keys.js'))

export async function loadPartsFor(shapes: Graph): Promise<void> {
  const uses = (predicate: Term): boolean => shapes.quads(null, predicate).length > 0
  const isForRecords = (shape: Term): boolean =>
    !shapes.object(shape, sh.datatype) &&
    (!shapes.object(shape, sh.path) || [sh.class, sh.node, sh.property].some(each => shapes.object(shape, each)))
  // Only an edit needs it, so nothing waits.
  if ([sh.class, sh.node].some(uses)) void bringing.prefetch()
  const parts = [
    ...(choosesFields(shapes) ? [requirementRules, branchNeeds] : []),
    ...([eccenca.enableStatementLevelMetadata, sh.reifierShape, sh.reificationRequired].some(uses) ? [valueNotes] : []),
    ...(uses(sh.alternativePath) ? [alternatives] : []),
    ...(shapes.subjects(sh.pattern, null).some(isForRecords) ? [ownAddress] : []),
    ...(shapes.objects(null, sh.pattern).some(({ value }) => mayBacktrack(value)) ? [linearPatterns] : []),
    ...(usesAdvanced(shapes) ? [advanced, shapeLogic] : []),
    ...([...UI.uriTemplate, eccenca.targetGraphTemplate].some(uses) ? [iriTemplates] : []),
    ...(UI.role.some(uses) ? [sharedKeys] : []),
  ]
  await Promise.all(parts.map(part => part.load()))
}
