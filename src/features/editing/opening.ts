import { union, type Graph } from '../../foundations/graph/graph.js'
import { dcterms } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { isFillable } from '../../shacl/model/models.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { Definitions } from '../../store/definitions/definitions.js'

export interface Opening {
  /** Missing where the user must first choose among `shapes`. */
  model?: NodeModel
  subject?: Term
  /** The class of a new record, where the page named a class and not a shape. */
  classes?: Term[]
  shapes: Shape[]
  /** The records that could be edited instead of making a new one. */
  records: Term[]
}

function namedShape(definitions: Definitions, term: Term, knowledge: Graph): NodeModel {
  const { models, shapes } = definitions
  const shape = shapes.shape(term)
  // A class will do in place of its shape.
  const byClass = shapes.forClass(term).includes(shape) ? undefined : models.forClass(term, knowledge)
  if (byClass?.roots.length && !shape.properties.length) return byClass
  if (shape.parameters.size) return models.forShape(shape, knowledge)
  const known = models
    .startingShapes()
    .all.slice(0, 5)
    .map(each => each.term.value)
  throw new Error(`The shapes do not define ${term.value}.${known.length ? ` They define ${known.join(', ')}` : ''}`)
}

/** Those of the records that no other node links to. Of very many, all are kept. */
function outermostOf(data: Graph, records: Term[]): Term[] {
  if (records.length < 2 || records.length >= 1000) return records
  return records.filter(node => data.subjects(null, node).every(holder => holder.equals(node)))
}

function openingByShape(model: NodeModel, shape: Term, subject: Term | undefined, records: Term[]): Opening {
  const namesOneOfItsClasses = model.targetClasses.length > 1 && includesTerm(model.targetClasses, shape)
  return {
    model,
    classes: namesOneOfItsClasses ? [shape] : undefined,
    subject: subject ?? (records.length === 1 ? records[0] : undefined),
    shapes: [],
    records: records.length > 1 ? records : [],
  }
}

/** Works out what a form opens from what the page has told it. Throws where that makes no sense. */
export function findOpening(
  definitions: Definitions,
  data: Graph,
  given: { shape?: Term; subject?: Term; create?: boolean },
): Opening {
  const { models, shapes } = definitions
  const knowledge = union(data, shapes.background)
  const isDecided = given.subject || given.create
  const recordsOf = (candidates: Shape[]): Term[] =>
    isDecided ? [] : distinct(candidates.flatMap(shape => shapes.focusNodes(data, shape)))

  if (given.shape) {
    const model = namedShape(definitions, given.shape, knowledge)
    return openingByShape(model, given.shape, given.subject, recordsOf(model.roots.slice(0, 1)))
  }
  const own = given.subject && models.forRecord(data, given.subject)
  if (own && isFillable(own)) return { model: own, subject: given.subject, shapes: [], records: [] }

  const { top, all } = models.startingShapes()
  if (!all.length) throw new Error('The shapes hold no node shape with properties, so there is no form to show')
  const claiming = isDecided
    ? []
    : data.subjects(dcterms.conformsTo, null).filter(node => isFillable(models.forRecord(data, node)))
  const records = distinct([...recordsOf(all), ...claiming])
  const outermost = outermostOf(data, records)
  if (outermost.length === 1)
    return { model: models.forRecord(data, outermost[0]), subject: outermost[0], shapes: [], records: [] }
  const [only] = [top, all].find(each => each.length === 1) ?? []
  return {
    model: only && models.forShape(only, knowledge),
    subject: given.subject,
    shapes: only ? [] : all,
    records: records.filter(node => isNamed(node) || !data.subjects(null, node).length),
  }
}
