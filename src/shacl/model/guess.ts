// What a new value is likely to be. The ontology speaks over the known terms, and neither over the shapes.
import type { Graph } from '../../foundations/graph/graph.js'
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { localName } from '../../foundations/rdf/iris.js'
import { namespace, owl, rdf, rdfs, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isNamed, type Term } from '../../foundations/rdf/terms.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import type { ValueKind } from '../known-terms/vocabulary.js'
import { namingStep, type Path } from '../shapes/path.js'
import type { ValueRule } from './value-rule.js'

export interface Guess {
  kind?: ValueKind
  /** The likeliest first. */
  classes: Term[]
  datatypes: Term[]
  /** An address is stored as text, where the shapes allow both that and a link. */
  isText?: boolean
  /** The bundled code list that values usually come from. */
  options?: string
}

export const NO_GUESS: Guess = { classes: [], datatypes: [] }

const SCHEMA_ORG = ['http://schema.org/', 'https://schema.org/'].map(namespace)
const RANGE = [rdfs.range, ...SCHEMA_ORG.map(each => each.rangeIncludes)]
export const DOMAIN = [rdfs.domain, ...SCHEMA_ORG.map(each => each.domainIncludes)]

const SCHEMA_ORG_DATATYPES: Record<string, Term> = {
  Text: rdfs.Literal,
  URL: xsd.anyURI,
  Date: xsd.date,
  DateTime: xsd.dateTime,
  Time: xsd.time,
  Duration: xsd.duration,
  Number: xsd.decimal,
  Integer: xsd.integer,
  Boolean: xsd.boolean,
}

/** The datatypes that a kind of value gets where the shapes name none. */
export const USUAL_DATATYPES: Partial<Record<ValueKind, Term[]>> = {
  date: [xsd.date, xsd.gYearMonth, xsd.gYear, xsd.dateTime],
  number: [xsd.integer, xsd.decimal],
  bytes: [xsd.nonNegativeInteger],
  boolean: [xsd.boolean],
  duration: [xsd.duration],
}

/** Datatypes outside XSD that hold a date of any precision. */
export const isLooseDate = ({ value }: Term): boolean =>
  /schema\.org\/Date(Time)?$|(NOTE|w3ctr)-datetime$|W3CDTF$/.test(value)

export const isPlainText = (datatype: Term): boolean =>
  includesTerm([xsd.string, rdf.langString, rdf.dirLangString], datatype)

/** The kind of input that reads a datatype along with its relatives. */
export function kindOfDatatype(datatype: Term): ValueKind | undefined {
  const { kind } = datatypeOf(datatype)
  if (kind === 'dateTime' || isLooseDate(datatype) || includesTerm(USUAL_DATATYPES.date!, datatype)) return 'date'
  if (kind === 'integer' || kind === 'decimal') return 'number'
  if (kind === 'link') return 'address'
  if (kind === 'boolean' || kind === 'duration') return kind
  return isPlainText(datatype) ? 'line' : undefined
}

/** The classes and datatypes that an ontology's range or domain names, those of an owl:unionOf too. */
export function membersOf(ontology: Graph, stated: Term): Term[] {
  const union = ontology.object(stated, owl.unionOf)
  return (union ? (ontology.list(union) ?? []) : [stated]).filter(isNamed)
}

function asDatatype(range: Term): Term | undefined {
  const name = localName(range.value)
  if (SCHEMA_ORG.some(each => each[name].equals(range)) && Object.hasOwn(SCHEMA_ORG_DATATYPES, name))
    return SCHEMA_ORG_DATATYPES[name]
  return range.value.startsWith(xsd[''].value) || isPlainText(range) || range.equals(rdfs.Literal) ? range : undefined
}

const isLinkKind = (kind?: ValueKind): boolean => kind === 'record' || kind === 'code'

export const isAddressKind = (kind?: ValueKind): boolean => kind === 'address' || kind === 'email' || kind === 'phone'

export function guessFor(path: Path, ontology: Graph, known?: KnownTerms): Guess {
  const { predicate, inverse } = namingStep(path)
  const facts = inverse ? undefined : known?.property(predicate)
  const usual: Guess = facts ? { ...NO_GUESS, ...facts } : NO_GUESS
  const ranges = (inverse ? DOMAIN : RANGE)
    .flatMap(each => ontology.objects(predicate, each))
    .flatMap(stated => membersOf(ontology, stated))
    .filter(range => !range.equals(rdfs.Resource) && !range.equals(owl.Thing))
  return ranges.length ? { ...correctedByRanges(usual, ranges, known), options: usual.options } : usual
}

function correctedByRanges(usual: Guess, ranges: Term[], known?: KnownTerms): Guess {
  const classes = ranges.filter(range => !asDatatype(range))
  const datatypes = ranges.flatMap(range => asDatatype(range) ?? [])
  const isLink = isLinkKind(usual.kind)
  if (classes.length && (isLink || !datatypes.length)) {
    const isAddress = isAddressKind(usual.kind) && classes.every(each => isAddressClass(each, known))
    return isAddress ? usual : { ...NO_GUESS, kind: isLink ? usual.kind : 'record', classes }
  }
  if (includesTerm(datatypes, rdfs.Literal)) return isLink ? NO_GUESS : { ...usual, isText: true }
  const kind = kindOfDatatype(datatypes[0])
  const isSaidBetter = kind === 'line' ? !isLink && !USUAL_DATATYPES[usual.kind!] : usual.kind === 'bytes'
  return { kind: isSaidBetter ? usual.kind : kind, classes: [], datatypes, isText: true }
}

/** Whether the members of a class are only ever linked to, so that asking for one means asking for an address. */
export const isAddressClass = (type: Term, known?: KnownTerms): boolean =>
  type.equals(rdfs.Resource) || known?.class(type)?.is === 'address'

function takesAddress(rule: ValueRule, known?: KnownTerms): boolean {
  const { datatypes, classes, nestedShapes } = rule
  const takesIri = rule.allows('NamedNode') && !nestedShapes.length && !rule.optionsOrigin
  const isBareLink = takesIri && classes.every(type => isAddressClass(type, known))
  return isBareLink || datatypes.map(kindOfDatatype).includes('address') || includesTerm(datatypes, xsd.string)
}

/** Whether the shapes leave room for a kind of value. */
export function allowsKind(whole: ValueRule, kind: ValueKind, known?: KnownTerms): boolean {
  return whole.variants.some(rule => {
    const { datatypes, options, nestedShapes, rootClasses } = rule
    if (options || rootClasses.length) return false
    if (isLinkKind(kind)) return rule.allows('NamedNode') || rule.allows('BlankNode')
    const takesAnyLiteral = rule.allows('Literal') && !datatypes.length && !nestedShapes.length
    if (takesAnyLiteral) return true
    if (isAddressKind(kind)) return takesAddress(rule, known)
    const kinds = datatypes.map(kindOfDatatype)
    if (!USUAL_DATATYPES[kind]) return kinds.includes('line')
    return kinds.includes(kind === 'bytes' ? 'number' : kind)
  })
}

/** What the shapes themselves give away of a value's kind. */
function kindInShapes(rule: ValueRule, known?: KnownTerms): ValueKind | undefined {
  const patterns = rule.read(sh.pattern).map(each => each.value)
  if (patterns.some(pattern => /^\^?\(?mailto:/.test(pattern))) return 'email'
  if (patterns.some(pattern => /^\^?\(?tel:/.test(pattern))) return 'phone'
  const { variants, classes } = rule
  if (variants.every(({ datatypes: [first] }) => first && kindOfDatatype(first) === 'date')) return 'date'
  const isAddress = variants.length === 1 && classes.length > 0 && classes.every(type => isAddressClass(type, known))
  return isAddress ? 'address' : undefined
}

/** The part of a guess that a value's shapes allow. */
export function narrowGuess(guess: Guess, rule: ValueRule, known?: KnownTerms): Guess {
  const isAllowed = (kind?: ValueKind): boolean => !!kind && allowsKind(rule, kind, known)
  const kind = [kindInShapes(rule, known), guess.kind].find(isAllowed)
  const isOpen = rule.variants.some(each => each.allows('Literal') && !each.datatypes.length && !each.options)
  const datatypes = guess.datatypes.length ? guess.datatypes : (USUAL_DATATYPES[kind!] ?? [])
  return {
    kind,
    isText: guess.isText,
    options: guess.options,
    datatypes: isOpen ? datatypes : [],
    classes: isLinkKind(kind) && !rule.classes.length ? guess.classes : [],
  }
}
