// shacl-vue's update_shapes, update_shapes_default and property_groups.
// Unlike hints, they change the shapes themselves.
import { Dataset } from '../../foundations/graph/dataset.js'
import { listQuads } from '../../foundations/graph/list-quads.js'
import { readIri, resolveResource, shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { dash, rdf, rdfs, sh, skos, xsd } from '../../foundations/rdf/namespaces.js'
import {
  blankNode,
  includesTerm,
  isNamed,
  literal,
  namedNode,
  quad,
  taggedText,
  type NamedNode,
  type Term,
} from '../../foundations/rdf/terms.js'
import { messageOf } from '../../foundations/util/errors.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { nearestWord } from '../../foundations/util/spelling.js'
import { withInherited } from '../../shacl/model/parts.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import { ShapesGraph } from '../../shacl/shapes/shapes-graph.js'
import { CONSTRAINTS } from '../../shacl/validation/constraints/index.js'
import type { Config, PropertyGroup, ShapePatch } from './config.js'

const TEXTS = [sh.name, sh.description, sh.message, sh.pattern, sh.flags, rdfs.label, rdfs.comment, skos.example]
const LISTS = [sh.in, sh.languageIn, sh.or, sh.xone, sh.and, sh.ignoredProperties]
const VALUES = [sh.defaultValue, sh.hasValue, sh.in, sh.minInclusive, sh.maxInclusive, sh.minExclusive, sh.maxExclusive]
const RESOURCES = [sh.datatype, sh.class, sh.nodeKind, sh.node, sh.severity, sh.targetClass, dash.propertyRole]

// shacl-vue knows this prefix without being told.
const OWN_PREFIXES = { shaclvue: 'https://concepts.datalad.org/ns/shaclvue/' }

const groupNamed = (key: string): Term => namedNode(`urn:shacl-elements:group:${encodeURIComponent(key)}`)

class Patcher {
  readonly shapes: Dataset
  readonly warnings: string[] = []
  private readonly groups: Record<string, PropertyGroup>

  constructor(
    original: Dataset,
    private readonly config: Config,
    private readonly prefixes: Prefixes,
  ) {
    this.shapes = new Dataset(original.quads())
    const { property_groups: groups = {} } = config
    this.groups = Array.isArray(groups)
      ? Object.fromEntries(groups.map(each => [each.id, { title: each.label, ...each }]))
      : groups
  }

  addGroups(): void {
    for (const [key, { title, order, description }] of Object.entries(this.groups)) {
      const group = this.groupFor(key)!
      this.shapes.add(quad(group, rdf.type, sh.PropertyGroup))
      const given = Object.entries({
        [rdfs.label.value]: title,
        [sh.order.value]: order,
        [rdfs.comment.value]: description,
      })
      this.patch([group], Object.fromEntries(given.filter(([, value]) => value !== undefined)))
      if (!title && !this.shapes.object(group, rdfs.label)) this.shapes.add(quad(group, rdfs.label, literal(key)))
      // Shapes may name the group by its key themselves.
      for (const { subject } of this.shapes.quads(null, sh.group, literal(key)))
        this.replace(subject, sh.group, [group])
    }
  }

  patchAll(): void {
    const { _all_node_shapes: nodes, _all_property_shapes: properties } = this.config.update_shapes_default ?? {}
    const nodeShapes = nodes ? new ShapesGraph(this.shapes).nodeShapes() : []
    this.attempt('update_shapes_default', () =>
      this.patch(
        nodeShapes.map(shape => shape.term),
        nodes ?? {},
      ),
    )
    for (const [path, patch] of Object.entries(properties ?? {}))
      this.attempt('update_shapes_default', () =>
        this.patch(this.shapes.subjects(sh.path, this.resolve(path)), patch ?? {}),
      )
  }

  patchNamed(): void {
    for (const [key, patch] of Object.entries(this.config.update_shapes ?? {})) {
      this.attempt('update_shapes', () => {
        for (const shape of this.nodeShapesFor(key)) this.patch([shape], patch ?? {})
      })
    }
  }

  private attempt(key: string, change: () => void): void {
    try {
      change()
    } catch (error) {
      this.warnings.push(`A part of ${key} is skipped. ${messageOf(error)}`)
    }
  }

  private resolve(text: string): Term {
    return resolveResource(text, this.prefixes)
  }

  private groupFor(key: string): Term | undefined {
    if (!Object.hasOwn(this.groups, key)) return undefined
    return readIri(key, this.prefixes) ?? groupNamed(key)
  }

  /** A class will do in place of its shapes. */
  private nodeShapesFor(key: string): Term[] {
    const term = this.resolve(key)
    const all = new ShapesGraph(this.shapes).nodeShapes().map(shape => shape.term)
    const found = includesTerm(all, term) ? [term] : this.shapes.subjects(sh.targetClass, term)
    if (found.length || this.shapes.describes(term)) return found.length ? found : [term]
    const nearest = nearestWord(
      key,
      all.filter(isNamed).map(({ value }) => shrinkIri(value, this.prefixes) ?? value),
    )
    throw new Error(`The shapes do not define ${key}${nearest ? `. Did you mean ${nearest}?` : ''}`)
  }

  /** Several property shapes on one path are one field: the first takes the new value, and all lose the old. */
  private patchProperty(owner: Term, path: Term, patch: ShapePatch): void {
    const linked = this.shapes
      .objects(owner, sh.property)
      .filter(each => path.equals(this.shapes.object(each, sh.path)))
    this.warnOfInherited(owner, path, patch)
    const properties = linked.map(each => this.unshared(owner, each))
    const [first = blankNode(), ...others] = properties
    this.shapes.add(quad(owner, sh.property, first)).add(quad(first, sh.path, path))
    this.patch([first], patch)
    this.patch(others, Object.fromEntries(Object.keys(patch).map(key => [key, null])))
  }

  /** A constraint that a shape inherits holds beside its own, so a patch here cannot loosen it. */
  private warnOfInherited(owner: Term, path: Term, patch: ShapePatch): void {
    const constraints = Object.keys(patch).filter(key =>
      Object.keys(CONSTRAINTS).some(name => sh[name].equals(this.resolve(key))),
    )
    const short = ({ value }: Term): string => shrinkIri(value, this.prefixes) ?? value
    for (const parent of withInherited([new ShapesGraph(this.shapes).shape(owner)]).slice(1)) {
      const inherited = parent.properties.filter(each => isPredicate(each.path, path))
      const alsoSet = constraints.filter(each => inherited.some(shape => shape.one(this.resolve(each))))
      for (const key of alsoSet)
        this.warnings.push(
          `In update_shapes, ${key} of ${short(path)} is also set by ${short(parent.term)}, which still holds. ` +
            'Patch that shape to loosen it.',
        )
    }
  }

  /** A property shape that other node shapes use too is copied, so that they stay as they are. */
  private unshared(owner: Term, property: Term): Term {
    if (this.shapes.subjects(sh.property, property).length < 2) return property
    const copy = blankNode()
    for (const { predicate, object } of this.shapes.quads(property)) this.shapes.add(quad(copy, predicate, object))
    const kept = this.shapes.objects(owner, sh.property).map(each => (each.equals(property) ? copy : each))
    this.replace(owner, sh.property, kept)
    return copy
  }

  private patch(subjects: Term[], patch: ShapePatch): void {
    // A default or a limit is read by the datatype, which therefore goes first.
    const isDatatype = ([key]: [string, unknown]): number => Number(this.resolve(key).equals(sh.datatype))
    for (const [key, value] of Object.entries(patch).sort((a, b) => isDatatype(b) - isDatatype(a))) {
      const predicate = this.resolve(key)
      for (const subject of subjects) {
        if (!predicate.equals(sh.property) || !isRecord(value))
          this.replace(subject, predicate, this.termsFor(subject, predicate, value))
        else
          for (const [path, inner] of Object.entries(value))
            this.patchProperty(subject, this.resolve(path), isRecord(inner) ? inner : {})
      }
    }
  }

  private replace(subject: Term, predicate: Term, objects: Term[]): void {
    for (const each of this.shapes.quads(subject, predicate)) this.shapes.delete(each)
    for (const object of objects) this.shapes.add(quad(subject, predicate, object))
  }

  private termsFor(subject: Term, predicate: Term, value: unknown): Term[] {
    if (value === null || value === undefined) return []
    if (isRecord(value) && includesTerm(TEXTS, predicate))
      return Object.entries(value).map(([tag, text]) => taggedText(String(text), tag))
    const terms = [value].flat().map(each => this.termFor(subject, predicate, each))
    if (!includesTerm(LISTS, predicate)) return terms
    const cells = listQuads(terms)
    for (const each of cells) this.shapes.add(each)
    return [cells[0]?.subject ?? rdf.nil]
  }

  private termFor(subject: Term, predicate: Term, value: unknown): Term {
    if (isRecord(value)) {
      const node = blankNode()
      this.patch([node], value)
      return node
    }
    const text = String(value)
    if (includesTerm(TEXTS, predicate)) return literal(text)
    if (includesTerm(RESOURCES, predicate)) return this.resolve(text)
    const datatype = includesTerm(VALUES, predicate) ? this.shapes.object(subject, sh.datatype) : undefined
    if (isNamed(datatype) && !datatype.equals(rdf.langString)) return literal(text, datatype as NamedNode)
    if (typeof value === 'boolean') return literal(text, xsd.boolean)
    if (typeof value === 'number') return literal(text, Number.isInteger(value) ? xsd.integer : xsd.decimal)
    const group = predicate.equals(sh.group) ? this.groupFor(text) : undefined
    return group ?? readIri(text, this.prefixes) ?? literal(text)
  }
}

/** A patched copy. The loaded shapes stay as they are, since another config may follow. */
export function patchShapes(
  shapes: Dataset,
  config: Config,
  prefixes: Prefixes,
): { shapes: Dataset; warnings: string[] } {
  const patcher = new Patcher(shapes, config, { ...OWN_PREFIXES, ...prefixes })
  patcher.patchAll()
  patcher.patchNamed()
  patcher.addGroups()
  return patcher
}
