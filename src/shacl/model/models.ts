import { Dataset } from '../../foundations/graph/dataset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { dcterms, eccenca, rdf, sh } from '../../foundations/rdf/namespaces.js'
import {
  blankNode,
  distinct,
  includesTerm,
  isBlank,
  isLiteral,
  isNamed,
  quad,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { cached, groupBy } from '../../foundations/util/collections.js'
import { classesOf, withSuperclasses } from '../shapes/classes.js'
import type { Shape } from '../shapes/shape.js'
import { ShapesGraph } from '../shapes/shapes-graph.js'
import type { ModelOptions } from './field-model.js'
import { NodeModel } from './node-model.js'
import { choiceLists, withInherited } from './parts.js'
import { usualShape } from './usual-fields.js'
import { ValueRule } from './value-rule.js'
import { UI } from './vocabulary.js'

const LINK_EDITORS = [
  'InstancesSelectEditor',
  'InstancesUploadEditor',
  'IRIEditor',
  'EnumSelectEditor',
  'SubClassEditor',
]

export const isLinkEditor = (editor?: string): boolean => LINK_EDITORS.includes(editor ?? '')

/** Whether a value, or one yet to be made, could have a form of its own. One that is picked or typed has none. */
function mayBeNested(rule: ValueRule, value: Term | undefined, editor?: string): boolean {
  if (isBlank(value)) return true
  const isNode = value ? isNamed(value) : rule.allows('BlankNode') || rule.allows('NamedNode')
  return isNode && !rule.options && !isLinkEditor(editor)
}

/** A record with an IRI stands alone, unless the rule gives it fields and no class. */
const isOnlyLinked = (rule: ValueRule, value?: Term): boolean =>
  isNamed(value) && (rule.classes.length > 0 || !rule.nestedShapes.length)

/** Whether a new value is filled in where it stands, and not made as a record of its own. */
function startsInline(rule: ValueRule, model: NodeModel, idProperty?: Term): boolean {
  if (!rule.classes.length || !rule.allows('NamedNode')) return true
  const livesInline = rule.nestedShapes.length > 0 || (!!idProperty && model.allows('BlankNode'))
  return livesInline && rule.allows('BlankNode')
}

/** The rule's nested shapes, with those for the value's own classes or else for the rule's first. */
function shapesOfValue(shapes: ShapesGraph, rule: ValueRule, knowledge: Graph, ownClasses: Term[] = []): Shape[] {
  const classes = ownClasses.length ? ownClasses : withSuperclasses(knowledge, rule.classes.slice(0, 1))
  return shapes.forClasses(classes, rule.nestedShapes)
}

/** The datatype or the node kind that a shape would give a value. */
function kindOf(value: Term): Term {
  if (isLiteral(value)) return value.datatype
  return isNamed(value) ? sh.IRI : sh.BlankNode
}

/** Compiles shapes into form models, each once and only when it is needed. */
export class Models {
  private readonly built = new Map<string, NodeModel>()
  private readonly ids = new WeakMap<Shape, number>()
  private readonly usualShapes = new Map<string, Shape>()
  private shapeCount = 0
  private hasRoles?: boolean

  constructor(
    readonly shapes: ShapesGraph,
    readonly options: ModelOptions = { editorSelections: [] },
  ) {}

  /** The rule for a value that no shape speaks of. */
  readonly anyValue = new ValueRule([], { editorSelections: [] })

  get hasUpdates(): boolean {
    return [eccenca.onInsertUpdate, eccenca.onDeleteUpdate, eccenca.onUpdateUpdate].some(
      each => this.shapes.graph.quads(null, each).length,
    )
  }

  /** `asFields` are property shapes that stand as a branch of an sh:or, without a node shape around them. */
  of(roots: Shape[], asFields: Shape[] = [], without: Shape[] = []): NodeModel {
    const unique = [...new Set(roots)]
    const key = [unique, asFields, without]
      .map(shapes => shapes.map(shape => cached(this.ids, shape, () => this.shapeCount++)))
      .join('|')
    return cached(this.built, key, () => new NodeModel(unique, this.options, asFields, without))
  }

  /** A model with the chosen branches of its choices merged in. */
  withBranches(model: NodeModel, branches: Shape[], without?: Shape[]): NodeModel {
    if (!branches.length && !without) return model
    const asFields = model.fields.flatMap(field => field.shapes).filter(shape => model.roots.includes(shape))
    return this.of([...model.roots, ...branches], [...asFields, ...branches.filter(branch => branch.path)], without)
  }

  /** A model with every field that one of its records may come to show. */
  withAllBranches(model: NodeModel): NodeModel {
    return this.withBranches(
      model,
      model.choices.flatMap(choice => choice.branches),
    )
  }

  /** Where the shapes ask nothing that a person could answer, the usual fields of the class stand in. */
  withUsualFields(model: NodeModel, type: Term | undefined): NodeModel {
    if (asksSomething(model) || model.shapes.some(shape => shape.is(sh.closed))) return model
    const usual = cached(this.usualShapes, type?.value ?? '', () => usualShape(type, this.shapes, this.options.known))
    return this.withBranches(model, [usual])
  }

  /** The form for a record that a field links to, or is about to: by the field's shapes and by the record's own. */
  forLinked(rule: ValueRule | undefined, own: NodeModel, type: Term | undefined): NodeModel {
    if (!rule) return own
    const roots = [...rule.nestedShapes.filter(shape => !rule.taken.includes(shape) || !shape.path), ...own.roots]
    const model = this.of(roots)
    return rule.linksElsewhere || !type ? model : this.withUsualFields(model, type)
  }

  /** A shape with those of its class's superclasses, and those of its class that only say more about its fields. */
  forShape(shape: Shape, knowledge: Graph): NodeModel {
    const own = this.shapes.targetClasses(shape)
    const superclasses = withSuperclasses(knowledge, own).slice(own.length)
    const roots = this.shapes.forClasses(superclasses, [shape])
    const model = this.of(roots, shape.path ? [shape] : [])
    const paths = new Set(model.fields.map(field => field.pathKey))
    const addsNoField = (other: Shape): boolean =>
      this.of([other]).fields.every(field => paths.has(field.pathKey) || !field.shapes.some(each => each.judges))
    const refinements = own
      .flatMap(type => this.shapes.forClass(type))
      .filter(other => !roots.includes(other) && !other.path && addsNoField(other))
    return refinements.length ? this.of([...roots, ...refinements]) : model
  }

  forClass(type: Term, knowledge: Graph): NodeModel {
    return this.of(this.shapes.forClasses(withSuperclasses(knowledge, [type])))
  }

  /** The shapes that target a record, or else the one it says it conforms to. */
  forRecord(data: Graph, record: Term): NodeModel {
    const claimed = data.objects(record, dcterms.conformsTo).map(term => this.shapes.shape(term))
    const targeting = this.shapes.targeting(data, record)
    return this.of(
      [...claimed.filter(shape => isFillable(this.of([shape]))), ...targeting],
      targeting.filter(shape => shape.path),
    )
  }

  /** The shapes that a person could start a record with. Those that only serve inside others come last. */
  startingShapes(): { top: Shape[]; all: Shape[] } {
    const all = this.shapes.nodeShapes().filter(shape => isNamed(shape.term) || this.shapes.targetClasses(shape).length)
    const fillable = all.filter(shape =>
      withInherited([shape]).some(each => each.properties.length || choiceLists(each).length),
    )
    const partsOf = (shape: Shape): Shape[] =>
      withInherited([shape, ...shape.properties])
        .flatMap(each => [
          each,
          ...each.linked(sh.qualifiedValueShape),
          ...each.linked(sh.memberShape),
          ...choiceLists(each).flat(),
        ])
        .flatMap(each => withInherited([each]))
    const parts = new Set(fillable.flatMap(shape => partsOf(shape).filter(part => part !== shape)))
    const top = fillable.filter(shape => !parts.has(shape))
    return { top, all: [...new Set([...top, ...fillable])].filter(shape => !this.of([shape]).isAbstract) }
  }

  /** The form to show in place of a value, or for a value yet to be made. Undefined where it is not nested. */
  nested(
    rule: ValueRule,
    value: Term | undefined,
    knowledge: Graph,
    editor: string | undefined = rule.editor,
  ): NodeModel | undefined {
    if (!mayBeNested(rule, value, editor)) return undefined
    const declared = editor === 'DetailsEditor' || this.hasKeyField(rule, knowledge)
    if (!declared && isOnlyLinked(rule, value)) return undefined

    const ownClasses = value && (isBlank(value) || declared) ? classesOf(knowledge, value) : []
    const model = this.of(
      shapesOfValue(this.shapes, rule, knowledge, ownClasses),
      rule.taken.filter(branch => branch.path),
    )
    if (!isFillable(model)) return isBlank(value) ? this.infer(knowledge, value) : undefined
    return value || declared || startsInline(rule, model, this.options.idProperty) ? model : undefined
  }

  private hasKeyField(rule: ValueRule, knowledge: Graph): boolean {
    const { graph } = this.shapes
    this.hasRoles ??= UI.role.some(predicate => graph.quads(null, predicate).length)
    return this.hasRoles && !!this.of(shapesOfValue(this.shapes, rule, knowledge)).keyField
  }

  /** A model for a node that no shape describes, with a field for each property that it has. */
  infer(graph: Graph, node: Term): NodeModel {
    return this.inferFrom(graph, graph.quads(node))
  }

  inferFrom(graph: Graph, triples: Quad[]): NodeModel {
    const uses = [...groupBy(triples, each => each.predicate.value).values()].map(quads => {
      const kinds = distinct(quads.map(({ object }) => kindOf(object)))
      // A list's field shows its members, which need not be of the kind that its cells are.
      const holdsList = quads.some(({ object }) => isBlank(object) && graph.object(object, rdf.first))
      return { predicate: quads[0].predicate, kind: kinds.length === 1 && !holdsList ? kinds[0] : undefined }
    })
    return cached(this.built, uses.map(({ predicate, kind }) => `${predicate.value} ${kind?.value}`).join(), () =>
      this.synthesize(root =>
        uses.flatMap(({ predicate, kind }) => {
          const property = blankNode()
          const parameter = includesTerm([sh.IRI, sh.BlankNode], kind) ? sh.nodeKind : sh.datatype
          return [
            quad(root, sh.property, property),
            quad(property, sh.path, predicate),
            ...(kind ? [quad(property, parameter, kind)] : []),
          ]
        }),
      ),
    )
  }

  /** The model of a list's cell whose member is a list. `rule` is for that member. */
  forInnerList(rule: ValueRule): NodeModel {
    const isOuter = (term: Term): boolean => rule.shapes.some(shape => shape.term.equals(term))
    const members = rule.read(sh.memberShape).filter(term => !isOuter(term))
    return cached(this.built, `list ${members.map(termKey)}`, () =>
      this.synthesize(root => {
        const property = blankNode()
        return [
          quad(root, sh.property, property),
          quad(property, sh.path, rdf.first),
          ...(members.length ? members : [blankNode()]).map(shape => quad(property, sh.memberShape, shape)),
        ]
      }),
    )
  }

  /** Compiles shapes that are made up on the spot, and may refer to the real ones. */
  synthesize(build: (root: Term) => Quad[]): NodeModel {
    const root = blankNode()
    const shapes = new ShapesGraph(union(new Dataset(build(root)), this.shapes.graph), this.shapes.ontology)
    return new NodeModel([shapes.shape(root)], this.options)
  }
}

export const isFillable = (model: NodeModel): boolean =>
  model.fields.length > 0 ||
  model.choices.some(({ branches }) =>
    branches.some(branch => branch.path || withInherited([branch]).some(each => each.properties.length)),
  )

/** False also where every field is fixed, as in a shape that only says which scheme a concept is in. */
export const asksSomething = (model: NodeModel): boolean =>
  isFillable(model) && (model.choices.length > 0 || model.fields.some(field => !field.wantedValues.length))
