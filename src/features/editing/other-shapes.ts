import { batch } from '@preact/signals-core'
import type { Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { optionalCopy } from '../../shacl/model/optional-copy.js'
import { StandIn } from '../../shacl/model/stand-in.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import { keepTypedText } from './keeping-text.js'
import type { Session } from './session.js'
import { swapPresets } from './swapping.js'

/**
 * Shows a draft through the shapes that replace the ones it was made with. A new record takes their class and presets.
 * What was entered and has no field any more keeps its old one, so that nothing is lost and nothing is saved unseen.
 */
export function useOtherShapes(session: Session, model: NodeModel, classes?: Term[]): void {
  const { graph, root: old, subject } = session
  const before = { fields: old.model.fields, classes: old.classes }
  batch(() => {
    keepTypedText(session)
    session.options.classes = classes
    session.useModel(model)
    const { root, models } = session
    if (session.isNew) graph.apply(swapPresets(root, before, { fields: root.model.fields, classes: root.classes }))

    const paths = new Set(models.withAllBranches(model).fields.map(field => field.pathKey))
    const wasEntered = ({ path }: FieldModel): boolean => {
      const saved = valuesAt(graph.base, subject, path)
      return valuesAt(graph, subject, path).some(value => !saved.some(each => each.equals(value)))
    }
    const leftOver = before.fields.filter(field => !paths.has(field.pathKey) && wasEntered(field))
    const properties = leftOver.flatMap(field => field.shapes).map(optionalCopy)
    if (properties.length)
      session.useModel(models.withBranches(model, [new StandIn(models.shapes, [], { properties })]))
  })
}
