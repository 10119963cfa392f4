// The fields for a class that has no shape.
import { rdfs, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, literal, taggedText, type Term } from '../../foundations/rdf/terms.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import { withSuperclasses } from '../shapes/classes.js'
import type { Path } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'
import type { ShapesGraph } from '../shapes/shapes-graph.js'
import { DOMAIN, membersOf } from './guess.js'
import { StandIn, type Parameters } from './stand-in.js'

const NAME = Object.entries({ en: 'Name', de: 'Name', fr: 'Nom', nl: 'Naam' }).map(([tag, text]) =>
  taggedText(text, tag),
)

/** A class's own usual fields, or else those of the class that it is a kind of. */
export function knownFieldsOf(type: Term | undefined, known?: KnownTerms): Term[] {
  const seen = new Set<unknown>()
  for (let facts = known?.class(type); facts && !seen.has(facts); facts = known?.class(facts.kindOf)) {
    if (facts.fields.length) return facts.fields
    seen.add(facts)
  }
  return []
}

function propertiesFor(type: Term, { background }: ShapesGraph, known?: KnownTerms): Term[] {
  const classes = withSuperclasses(background, [type])
  const isOurs = (domain: Term): boolean => membersOf(background, domain).some(each => includesTerm(classes, each))
  const stated = DOMAIN.flatMap(each => background.quads(null, each)).filter(({ object }) => isOurs(object))
  const usual = classes.map(each => knownFieldsOf(each, known)).find(fields => fields.length) ?? []
  return distinct([...usual, ...stated.map(each => each.subject)])
}

/** The fields that the known terms and the ontology give a class. Where they give none, it has at least a name. */
export function usualShape(type: Term | undefined, shapes: ShapesGraph, known?: KnownTerms): Shape {
  const fieldFor = (predicate: Term, more: Parameters = []): Shape[] => {
    if (!isNamed(predicate)) return []
    const path: Path = { type: 'predicate', predicate, inverse: false }
    return [new StandIn(shapes, [[sh.path, [predicate]], ...more], { path })]
  }
  const fields = type ? propertiesFor(type, shapes, known).flatMap(each => fieldFor(each)) : []
  const name: Parameters = [
    [sh.name, NAME],
    [sh.nodeKind, [sh.Literal]],
    [sh.maxCount, [literal('1', xsd.integer)]],
  ]
  return new StandIn(shapes, [[sh.targetClass, type ? [type] : []]], {
    properties: fields.length ? fields : fieldFor(rdfs.label, name),
  })
}
