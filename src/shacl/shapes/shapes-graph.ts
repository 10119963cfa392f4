import { union, type Graph } from '../../foundations/graph/graph.js'
import { dash, owl, rdf, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { classesOf, instancesOf, isInstanceOf } from './classes.js'
import { isRemark } from './severities.js'
import { Shape } from './shape.js'

const TARGETS = [sh.targetClass, sh.targetNode, sh.targetSubjectsOf, sh.targetObjectsOf]

function isShapeAndClass({ graph, background }: ShapesGraph, term: Term): boolean {
  const types = graph.objects(term, rdf.type)
  if (includesTerm(types, sh.ShapeClass)) return true
  const isShape =
    includesTerm(types, sh.NodeShape) || includesTerm(types, sh.PropertyShape) || !!graph.object(term, sh.property)
  if (!isShape) return false
  if (isInstanceOf(background, term, [rdfs.Class, owl.Class])) return true
  return !graph.object(term, sh.targetClass) && !!background.object(term, rdfs.subClassOf)
}

/** The shapes in a graph. Each is read when it is first asked for. */
export class ShapesGraph {
  /** The shapes and the ontology: where classes, labels and enumeration members are looked up besides the data. */
  readonly background: Graph
  /** Whether a node that conforms can have results all the same. */
  readonly hasRemarks: boolean
  private readonly lists = new Map<string, Term[] | null>()
  private readonly read = new Map<string, Shape>()

  constructor(
    readonly graph: Graph,
    readonly ontology?: Graph,
  ) {
    this.background = ontology ? union(graph, ontology) : graph
    this.hasRemarks = graph.objects(null, sh.severity).some(isRemark)
  }

  shape(term: Term): Shape {
    return cached(this.read, termKey(term), () => new Shape(term, this))
  }

  /** Undefined where the node starts no list. The array is shared, so it must not be changed. */
  listAt(head: Term): Term[] | undefined {
    return cached(this.lists, termKey(head), () => this.graph.list(head) ?? null) ?? undefined
  }

  /** The active node shapes that are declared, have a target or have properties of their own. */
  nodeShapes(): Shape[] {
    const { graph } = this
    const terms = [
      ...[sh.NodeShape, sh.ShapeClass].flatMap(type => graph.subjects(rdf.type, type)),
      ...TARGETS.flatMap(target => graph.subjects(target, null)),
      ...graph.subjects(sh.property, null).filter(isNamed),
    ]
    return this.active(terms).filter(shape => !shape.path)
  }

  /** The classes whose instances a shape describes. A shape that is itself a class describes its own. */
  targetClasses(shape: Shape): Term[] {
    const named = [...shape.all(sh.targetClass), ...shape.all(dash.applicableToClass)]
    return isShapeAndClass(this, shape.term) ? distinct([shape.term, ...named]) : named
  }

  /** The shapes for exactly this class. */
  forClass(type: Term): Shape[] {
    const targeting = [sh.targetClass, dash.applicableToClass].flatMap(target => this.graph.subjects(target, type))
    return this.active(isShapeAndClass(this, type) ? [type, ...targeting] : targeting)
  }

  /**
   * The shapes for classes that are given nearest first. A closed shape of a superclass is left out
   * where a nearer shape exists, because it would forbid everything that the subclass adds.
   */
  forClasses(classes: Term[], nearer: Shape[] = []): Shape[] {
    const found = new Set(nearer)
    // Data may state a superclass as a type too, and before the subclass.
    const implied = classes.length > 1 ? classes.flatMap(type => this.background.objects(type, rdfs.subClassOf)) : []
    const isImplied = (type: Term): number => Number(includesTerm(implied, type))
    for (const type of classes.toSorted((a, b) => isImplied(a) - isImplied(b))) {
      const hasNearer = found.size > 0
      for (const shape of this.forClass(type)) if (!hasNearer || !shape.is(sh.closed)) found.add(shape)
    }
    return [...found]
  }

  /** The node shapes that target the values of a predicate. */
  forValuesOf(predicate: Term): Shape[] {
    return this.active(this.graph.subjects(sh.targetObjectsOf, predicate)).filter(shape => !shape.path)
  }

  /** The shapes whose targets include a node of the data. */
  targeting(data: Graph, node: Term): Shape[] {
    const { graph } = this
    const byPredicate = (target: Term, isUsed: (predicate: Term) => boolean): Term[] =>
      graph.quads(null, target).flatMap(({ subject, object }) => (isUsed(object) ? subject : []))
    const others = this.active([
      ...graph.subjects(sh.targetNode, node),
      ...data.objects(node, sh.shape),
      ...byPredicate(sh.targetSubjectsOf, predicate => data.quads(node, predicate).length > 0),
      ...byPredicate(sh.targetObjectsOf, predicate => data.quads(null, predicate, node).length > 0),
    ])
    return [...new Set([...this.forClasses(classesOf(union(data, this.background), node)), ...others])]
  }

  /** The nodes of the data that a shape targets. */
  focusNodes(data: Graph, shape: Shape): Term[] {
    const instances = instancesOf(union(data, this.background), this.targetClasses(shape))
    return distinct([
      ...shape.all(sh.targetNode),
      ...instances.filter(each => data.describes(each)),
      ...shape.all(sh.targetSubjectsOf).flatMap(predicate => data.subjects(predicate, null)),
      ...shape.all(sh.targetObjectsOf).flatMap(predicate => data.objects(null, predicate)),
    ])
  }

  private active(terms: Term[]): Shape[] {
    return distinct(terms)
      .map(term => this.shape(term))
      .filter(shape => shape.isActive)
  }
}
