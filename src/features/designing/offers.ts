// The properties and classes that the designer can suggest: those of the ontology and of the known terms.
import type { Locale } from '../../foundations/i18n/locale.js'
import { localName, readableName, type Prefixes } from '../../foundations/rdf/iris.js'
import { owl, rdf, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, namedNode, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import { foldText } from '../../foundations/util/folding.js'
import type { Vocabulary } from '../../shacl/known-terms/vocabulary.js'
import { DOMAIN } from '../../shacl/model/guess.js'
import { knownFieldsOf } from '../../shacl/model/usual-fields.js'
import type { Labels } from '../../store/definitions/labels.js'
import { capitalised } from '../../store/definitions/words.js'
import type { ShapesReading } from './reading-shapes.js'

export interface Offer {
  term: Term
  label: string
  help?: string
  /** It comes from the loaded files, and not from the known terms. */
  isOwn: boolean
}

const PROPERTY_TYPES = [rdf.Property, owl.ObjectProperty, owl.DatatypeProperty, owl.AnnotationProperty]
const MOST_SUGGESTIONS = 3

/** The first namespace of each prefix. */
export function prefixesOf(vocabularies: Vocabulary[]): Prefixes {
  const entries = vocabularies.flatMap(each => Object.entries(each.prefixes))
  return Object.fromEntries(entries.map(([prefix, namespaces]) => [prefix, [namespaces].flat()[0]]))
}

/** Where a vocabulary has two namespaces, it is the one that the shapes have a prefix for. */
function knownTerms({ definitions }: ShapesReading, part: 'properties' | 'classes'): Term[] {
  const inUse = Object.values(definitions.prefixes)
  return (definitions.parts.builtInTerms?.vocabularies ?? []).flatMap(vocabulary =>
    Object.keys(vocabulary[part] ?? {}).map(curie => {
      const [prefix, name] = curie.split(':')
      const namespaces = [vocabulary.prefixes[prefix] ?? `${prefix}:`].flat()
      return namedNode((inUse.find(each => namespaces.includes(each)) ?? namespaces[0]) + name)
    }),
  )
}

function offerOf(term: Term, isOwn: boolean, labels: Labels, locale: Locale): Offer {
  const known = labels.known.text(term, locale.languages)
  if (!isOwn) return { term, isOwn, label: known?.label ?? readableName(term.value), help: known?.help }
  const help = labels.text(term, 'description', locale.languages) ?? known?.help
  return { term, isOwn, label: capitalised(labels.name(term, locale)), help }
}

function offers({ labels, locale }: ShapesReading, own: Term[], known: Term[]): Offer[] {
  const named = distinct(own.filter(isNamed))
  return distinct([...named, ...known]).map((term, index) => offerOf(term, index < named.length, labels, locale))
}

export function offeredProperties(reading: ShapesReading): Offer[] {
  const { background } = reading.definitions.shapes
  const own = [
    ...PROPERTY_TYPES.flatMap(type => background.subjects(rdf.type, type)),
    ...[rdfs.range, ...DOMAIN].flatMap(predicate => background.subjects(predicate, null)),
  ]
  return offers(reading, own, knownTerms(reading, 'properties'))
}

/** Of the known classes, those that have usual fields and so can be described. */
export function offeredClasses(reading: ShapesReading): Offer[] {
  const { shapes, known } = reading.definitions
  const { background } = shapes
  const own = [
    ...background.objects(null, sh.targetClass),
    ...[rdfs.Class, owl.Class].flatMap(type => background.subjects(rdf.type, type)),
    ...background.subjects(rdfs.subClassOf, null),
    ...background.objects(null, rdf.type).filter(type => known.class(type)),
  ]
  const described = knownTerms(reading, 'classes').filter(type => knownFieldsOf(type, known).length)
  return offers(reading, own, described)
}

/** 3 for the same words or their plural, 2 for their start, 1 for the start of a later word, and else 0. */
function likeness({ label, term }: Offer, typed: string): number {
  const names = [label, readableName(localName(term.value))].map(foldText)
  if (names.some(name => name === typed || `${name}s` === typed)) return 3
  if (names.some(name => name.startsWith(typed))) return 2
  return Number(names.some(name => name.includes(` ${typed}`)))
}

/** The offers that are like a text, the best first. Among equals, the ontology's and the `preferred` ones lead. */
export function matching(all: Offer[], text: string, preferred: Term[] = []): Offer[] {
  const typed = foldText(text).trim()
  const scored = all.flatMap(offer => {
    const points = likeness(offer, typed) * 4
    return points
      ? { offer, points: points + 2 * Number(offer.isOwn) + Number(includesTerm(preferred, offer.term)) }
      : []
  })
  return scored.sort((a, b) => b.points - a.points).map(each => each.offer)
}

/** Properties for a label, without those that the form has a field for. */
export function suggestions(all: Offer[], label: string, used: Term[], preferred: Term[]): Offer[] {
  if (label.trim().length < 2) return []
  const unused = matching(all, label, preferred).filter(({ term }) => !includesTerm(used, term))
  // Of several that read the same, nobody could tell which to take.
  const alike = groupBy(unused, ({ label, help, isOwn, term }) => (isOwn ? term.value : `${label} ${help}`))
  return Array.from(alike.values(), ([best]) => best).slice(0, MOST_SUGGESTIONS)
}

const POPULAR =
  /(schema\.org\/(Person|Organization|Event|Book|ScholarlyArticle|Place|SoftwareSourceCode)|dcat#Dataset)$/

/** The few known classes to offer first, one for each idea. */
export const isPopular = (type: Term): boolean => POPULAR.test(type.value)
