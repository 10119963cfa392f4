// What is said about a value, in either way: RDF 1.2 annotations, or eccenca's statements.
import { union, type Graph } from '../../foundations/graph/graph.js'
import { reifiersOf } from '../../foundations/graph/reifiers.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { annotationModel, takesAnnotations } from '../../shacl/model/annotation-model.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Models } from '../../shacl/model/models.js'
import { PathAccess } from '../../shacl/shapes/path-access.js'
import type { Visit } from './record.js'
import { statementModel, statementsAbout } from './statements.js'

export { annotatedField, annotationsOf, isShownAtAnnotations } from './annotations.js'
export { withStatementsMoved } from './statements.js'

/** The nodes that a form shows below a value, with their models. */
export function notesOn(graph: Graph, models: Models, focus: Term, field: FieldModel, value: Term): Visit[] {
  const statements = statementsAbout(graph, focus, field, value)
  const triples = takesAnnotations(field) ? new PathAccess(graph, focus, field.path).triplesWith(value) : []
  const annotations = reifiersOf(graph, triples).flatMap((node): Visit[] => {
    const [{ rule }] = annotationModel(models, field).fields
    const model = models.nested(rule, node, union(graph, models.shapes.background))
    return model ? [[node, model]] : []
  })
  return [...statements.map((node): Visit => [node, statementModel(models, field)]), ...annotations]
}
