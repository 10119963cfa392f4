import { isTrue } from '../../foundations/rdf/datatypes/index.js'
import { eccenca, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, isLiteral, isResource, namedNode, type Term } from '../../foundations/rdf/terms.js'
import { isPredicate, readPath, type Path } from './path.js'
import { isBlocking } from './severities.js'
import type { ShapesGraph } from './shapes-graph.js'

const NONE: readonly Term[] = []

/** A node or property shape: its triples, read once and kept by predicate. */
export class Shape {
  readonly parameters = new Map<string, Term[]>()
  readonly path?: Path
  /** Why the path cannot be read. Such a shape is left out of forms and validation. */
  readonly pathFault?: string
  /** False for a shape that was made up for a form, and that a validator passes over. */
  readonly judges: boolean = true
  /** An sh:or that was made up for a form. */
  readonly alternatives?: Shape[]
  private usableProperties?: Shape[]

  constructor(
    readonly term: Term,
    readonly shapes: ShapesGraph,
  ) {
    for (const { predicate, object } of shapes.graph.quads(term)) {
      const values = this.parameters.get(predicate.value)
      if (!values) this.parameters.set(predicate.value, [object])
      else if (isBlank(object) || !values.some(value => value.equals(object))) values.push(object)
    }
    // A field that only shows a query's results needs no path of its own.
    const path =
      this.one(sh.path) ?? (this.one(eccenca.valueQuery) && namedNode(`urn:shacl-elements:report:${term.value}`))
    try {
      this.path = path && readPath(shapes.graph, path, this.is(eccenca.inversePath))
    } catch (error) {
      this.pathFault = (error as Error).message
    }
  }

  get isActive(): boolean {
    return !this.pathFault && !this.is(sh.deactivated)
  }

  get severity(): Term {
    return this.one(sh.severity) ?? sh.Violation
  }

  get blocks(): boolean {
    const severity = this.one(sh.severity)
    return !severity || isBlocking(severity)
  }

  /** The property shapes that can be used: active and with a path. */
  get properties(): Shape[] {
    this.usableProperties ??= this.linked(sh.property).filter(each => !each.unfitAsProperty)
    return this.usableProperties
  }

  /** Why it cannot be used as a property shape. */
  get unfitAsProperty(): string | undefined {
    if (!this.path) return this.pathFault ?? 'it needs an sh:path'
    // LinkML declares rdf:type a literal, which no typed record could ever satisfy.
    const wantsLiteralType = isPredicate(this.path, rdf.type) && this.one(sh.nodeKind)?.equals(sh.Literal)
    return wantsLiteralType ? 'the values of rdf:type are classes, never literals' : undefined
  }

  all(predicate: Term): readonly Term[] {
    return this.parameters.get(predicate.value) ?? NONE
  }

  one(predicate: Term): Term | undefined {
    return this.all(predicate)[0]
  }

  is(predicate: Term): boolean {
    return isTrue(this.one(predicate))
  }

  number(predicate: Term): number | undefined {
    return numberOf(this.one(predicate))
  }

  /** The active shapes that a parameter names, directly or in a list. */
  linked(predicate: Term): Shape[] {
    if (!this.parameters.has(predicate.value)) return []
    return this.all(predicate)
      .flatMap(value => (predicate.equals(sh.and) ? this.members(value) : value))
      .filter(isResource)
      .map(term => this.shapes.shape(term))
      .filter(each => each.isActive)
  }

  /** The members of a list, or the value itself where it is not a list. */
  members(value: Term): Term[] {
    if (!isResource(value)) return [value]
    return this.shapes.listAt(value) ?? [value]
  }

  shapesIn(list: Term): Shape[] {
    return this.members(list).map(term => this.shapes.shape(term))
  }
}

export function numberOf(term: Term | undefined): number | undefined {
  return isLiteral(term) && term.value.trim() && Number.isFinite(Number(term.value)) ? Number(term.value) : undefined
}
