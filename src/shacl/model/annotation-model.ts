// A triple's annotations are the values of one field, `^rdf:reifies`, of the triple itself. So each is a nested form.
import { dash, rdf, rdfs, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { blankNode, literal, quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import type { Shape } from '../shapes/shape.js'
import type { FieldModel } from './field-model.js'
import { isFillable, type Models } from './models.js'
import type { NodeModel } from './node-model.js'
import { StandIn, type Parameters } from './stand-in.js'

const PATH = { type: 'predicate', predicate: rdf.reifies, inverse: true } as const
const ONE = literal('1', xsd.integer)

const annotationModels = new WeakMap<FieldModel, NodeModel>()

const speaksOfAnnotations = (shape: Shape): boolean =>
  shape.linked(sh.reifierShape).length > 0 || shape.is(sh.reificationRequired)

/** Whether the shapes say what the annotations of a field's values are. Only then can they be edited. */
export const takesAnnotations = ({ path, shapes, isList }: FieldModel): boolean =>
  path.type === 'predicate' && !path.inverse && !isList && shapes.some(speaksOfAnnotations)

/** What a property shape asks of each triple, with its severity. */
function demandsOf(shape: Shape): Parameters {
  return [
    [sh.node, shape.all(sh.reifierShape)],
    [sh.minCount, shape.is(sh.reificationRequired) && shape.blocks ? [ONE] : []],
    [sh.severity, shape.all(sh.severity)],
  ]
}

/** Where the shapes want an annotation and name no field for it, it is a comment. */
function commentShapes(models: Models): Shape[] {
  const property = blankNode()
  const { roots } = models.synthesize(root => [
    quad(root, sh.property, property),
    quad(property, sh.path, rdfs.comment),
    quad(property, sh.nodeKind, sh.Literal),
    quad(property, sh.maxCount, ONE),
  ])
  return roots[0].properties
}

/** The model of a triple of this field. Its only field holds the annotations. */
export function annotationModel(models: Models, field: FieldModel): NodeModel {
  return cached(annotationModels, field, () => {
    const speaking = takesAnnotations(field) ? field.shapes.filter(speaksOfAnnotations) : []
    const asksNothing = !isFillable(models.of(speaking.flatMap(shape => shape.linked(sh.reifierShape))))
    const asForm: [Term, Term[]][] = [
      [sh.nodeKind, [sh.BlankNodeOrIRI]],
      [dash.editor, [dash.DetailsEditor]],
    ]
    const properties = [
      new StandIn(models.shapes, asForm, { path: PATH, properties: asksNothing ? commentShapes(models) : [] }),
      ...speaking.map(shape => new StandIn(models.shapes, demandsOf(shape), { path: PATH, judges: true })),
    ]
    return models.of([new StandIn(models.shapes, [], { properties })])
  })
}
