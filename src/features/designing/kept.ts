// What the shapes say beyond the settings' controls. It is listed, and no edit removes it unasked.
import { describe } from '../../foundations/graph/records.js'
import { writeTrig } from '../../foundations/rdf/formats/turtle-writer.js'
import type { Prefixes } from '../../foundations/rdf/iris.js'
import { dash, rdf, rdfs, sh, skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isBlank, namedNode, quad, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { UI } from '../../shacl/model/vocabulary.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import type { DesignedField, Kind } from './designed-field.js'
import { limitsOf } from './limits.js'

const SUBJECT = namedNode('urn:subject')
const TEXTS = [sh.name, rdfs.label, sh.description, rdfs.comment]
/** These may have any number of values. Of the others, a control shows the first. */
const WHOLLY_SHOWN = [rdf.type, sh.path, sh.order, sh.group, sh.minCount, sh.maxCount, sh.message, skos.example]

const SHOWN_FOR: Record<Kind, Term[]> = {
  text: [sh.datatype, sh.nodeKind, sh.pattern, sh.uniqueLang, sh.languageIn, sh.defaultValue, ...UI.singleLine],
  number: [sh.datatype, sh.nodeKind, sh.defaultValue],
  date: [sh.datatype, sh.nodeKind, sh.or, sh.defaultValue],
  boolean: [sh.datatype, sh.nodeKind, sh.defaultValue],
  choice: [sh.in, sh.defaultValue],
  codeList: [sh.nodeKind, sh.pattern],
  address: [sh.datatype, sh.nodeKind, sh.pattern],
  link: [sh.class, sh.nodeKind],
  nested: [sh.node, sh.nodeKind],
  file: [sh.class, sh.nodeKind, ...UI.upload],
}

/** One line of Turtle without its subject, such as `sh:lessThan ex:end`. */
function spell({ predicate, object }: Quad, { shapes }: Shape, prefixes: Prefixes): string {
  const nested = isBlank(object) ? describe(shapes.graph, [object]) : []
  const triples = [
    quad(SUBJECT, predicate, object),
    ...nested.map(each => quad(each.subject, each.predicate, each.object)),
  ]
  const text = writeTrig(triples, prefixes)
  return text.slice(text.indexOf(`<${SUBJECT.value}> `) + SUBJECT.value.length + 3, -3).replace(/\n\s*/g, ' ')
}

function keptOf(shapes: Shape[], prefixes: Prefixes, isShown: (triple: Quad, shape: Shape) => boolean): string[] {
  const lines = shapes.flatMap(shape =>
    shape.shapes.graph
      .quads(shape.term)
      .filter(each => !includesTerm(TEXTS, each.predicate) && !isShown(each, shape))
      .map(each => spell(each, shape, prefixes)),
  )
  return [...new Set(lines)]
}

export function keptOfField(field: DesignedField, prefixes: Prefixes): string[] {
  const { kind, shapes, valueShapes } = field
  const unseen = [...(kind ? SHOWN_FOR[kind] : []), ...(limitsOf(field) ?? [])]
  const ofTheList = [dash.ListShape, ...valueShapes.map(shape => shape.term)]
  return keptOf([...new Set([...valueShapes, ...shapes])], prefixes, ({ predicate, object }, shape) => {
    if (includesTerm(WHOLLY_SHOWN, predicate) || (field.isOrdered && includesTerm(ofTheList, object))) return true
    if (predicate.equals(sh.severity)) return shape.blocks || (field.need === 'recommended' && !!shape.one(sh.minCount))
    const index = unseen.findIndex(each => each.equals(predicate))
    return index >= 0 && unseen.splice(index, 1).length > 0
  })
}

/** For a node shape or a group. */
export function keptOfHolder(shape: Shape, prefixes: Prefixes): string[] {
  const shown = [rdf.type, sh.property, sh.order]
  return keptOf([shape], prefixes, ({ predicate, object }) =>
    predicate.equals(sh.targetClass) ? object.equals(shape.one(sh.targetClass)) : includesTerm(shown, predicate),
  )
}
