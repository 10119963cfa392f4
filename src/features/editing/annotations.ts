// The annotations of a value, as a field below its row. How they follow an edit is in `graph/reifiers.ts`.
import { adding, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { isReifying, reifiersOf, tripleOf } from '../../foundations/graph/reifiers.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { rdf, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { blankNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { annotationModel, takesAnnotations } from '../../shacl/model/annotation-model.js'
import { firstTexts } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { Result } from '../../shacl/validation/validator.js'
import { isAnnotated, triplesOf } from './annotated.js'
import { FieldState } from './field-state.js'
import { NodeState } from './node-state.js'
import type { Row } from './row.js'

/** Stands for the triple of a row, whichever that is just now. So its forms stay while the value is edited. */
class TripleState extends NodeState {
  private lastStated?: Quad

  constructor(readonly row: Row) {
    const { session, model } = row.field
    super(session, annotationModel(session.models, model), blankNode(), { row })
  }

  override get term(): Term {
    const { stated } = this
    return stated ? tripleOf(stated) : super.term
  }

  override get graph(): Term {
    return this.stated?.graph ?? this.row.field.targetGraph
  }

  /** A value may be removed while its annotation is being typed. It then comes back, as a nested record would. */
  override entering(): Changeset {
    const { stated } = this
    return adding(stated ? [stated] : [])
  }

  private get stated(): Quad | undefined {
    const { row } = this
    const triples = row.field.rows.includes(row) ? triplesOf(row) : []
    const { watched } = this.session.graph
    this.lastStated = triples.find(each => reifiersOf(watched, [each]).length) ?? triples[0] ?? this.lastStated
    return this.lastStated
  }
}

export class AnnotationField extends FieldState {
  /** The row of the value that they are about. */
  readonly annotated: Row
  private readonly undescribed = new WeakMap<Row, NodeState>()

  constructor(row: Row) {
    const triple = new TripleState(row)
    super(triple, triple.baseModel.fields[0])
    this.annotated = row
  }

  /** Annotations that no shape describes are only shown. */
  override get isReadOnly(): boolean {
    const { field } = this.annotated
    return field.isReadOnly || !takesAnnotations(field.model)
  }

  override label(locale: Locale = this.session.locale): string {
    return this.textOfShapes(locale, sh.name, rdfs.label) ?? locale.t('annotation')
  }

  help(locale: Locale): string | undefined {
    return this.textOfShapes(locale, sh.description)
  }

  /** The form of one annotation. Without a shape, it has a field for each property that the annotation has. */
  formOf(row: Row): NodeState | undefined {
    const { session } = this
    const { value } = row
    if (takesAnnotations(this.annotated.field.model) || !value) return row.nested
    const model = this.modelOfContent(session.graph.watched, value)
    const known = this.undescribed.get(row)
    if (known?.baseModel === model && known.term.equals(value)) return known
    const node = session.createNode(model, value, { row })
    this.undescribed.set(row, node)
    return node
  }

  private textOfShapes({ languages }: Locale, ...predicates: Term[]): string | undefined {
    const shapes = this.model.shapes.flatMap(shape => shape.linked(sh.node))
    return bestText(firstTexts(shapes, ...predicates), languages)
  }

  private modelOfContent(graph: Graph, node: Term): NodeModel {
    const isContent = (each: Quad): boolean => !isReifying(each) && !each.predicate.equals(rdf.type)
    return this.session.models.inferFrom(graph, graph.quads(node).filter(isContent))
  }
}

const fields = new WeakMap<Row, AnnotationField>()

/** Undefined where the row's value has no annotations, and its field asks for none. */
export function annotationsOf(row: Row): AnnotationField | undefined {
  const { field } = row
  if (field instanceof AnnotationField) return undefined
  if (!takesAnnotations(field.model) && !isAnnotated(row)) return undefined
  const known = fields.get(row)
  // A chosen branch may have brought other shapes to the field.
  if (known && known.node.baseModel !== annotationModel(field.session.models, field.model)) fields.delete(row)
  return cached(fields, row, () => new AnnotationField(row))
}

/** Whether a result only says that something is wrong in a row's annotations, whose forms say what. */
export function isShownAtAnnotations({ field }: Row, { rule, shape }: Result): boolean {
  // An annotation that is only recommended has no form until it is asked for.
  const hasForm = rule.name === 'reifierShape' || (rule.name === 'reificationRequired' && shape.blocks)
  return hasForm && !shape.one(sh.message) && takesAnnotations(field.model) && !field.isReadOnly
}

/** The field of the record's own data that a place inside an annotation belongs to. Undefined for any other place. */
export function annotatedField(node: NodeState): FieldState | undefined {
  return [node, ...node.ancestors].findLast(each => each instanceof TripleState)?.row.field
}
