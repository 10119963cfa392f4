import RdfExtFactory from 'rdf-ext/DataFactory.js'
import type { BlankNode, DataFactory, Literal, NamedNode, Quad, Term } from '@rdfjs/types'

export type { BlankNode, Literal, NamedNode, Quad, Term }

const rdfExt = new RdfExtFactory()
rdfExt.init()

export const factory: DataFactory = rdfExt
export const defaultGraph = factory.defaultGraph()

export const namedNode = (iri: string): NamedNode => factory.namedNode(iri)

// The random part keeps labels apart when changes travel between pages, tabs or copies of this module.
const labelStem = `n${Math.random().toString(36).slice(2, 7)}`
let labelCount = 0

export const freshLabel = (): string => `${labelStem}x${(labelCount++).toString(36)}`
export const blankNode = (label: string = freshLabel()): BlankNode => factory.blankNode(label)

export function literal(text: string, languageOrDatatype?: string | NamedNode): Literal {
  return factory.literal(text, languageOrDatatype || undefined)
}

/** A text in a language, or a plain string where the language is empty. */
export function taggedText(text: string, language: string, direction?: Literal['direction']): Literal {
  return language ? factory.literal(text, { language, direction }) : literal(text)
}

export function quad(subject: Term, predicate: Term, object: Term, graph: Term = defaultGraph): Quad {
  return factory.quad(
    subject as Quad['subject'],
    predicate as Quad['predicate'],
    object as Quad['object'],
    graph as Quad['graph'],
  )
}

export const isLiteral = (term?: Term): term is Literal => term?.termType === 'Literal'
export const isNamed = (term?: Term): term is NamedNode => term?.termType === 'NamedNode'
export const isBlank = (term?: Term): term is BlankNode => term?.termType === 'BlankNode'
export const isTriple = (term?: Term): term is Quad => term?.termType === 'Quad'
export const isResource = (term?: Term): term is NamedNode | BlankNode => isNamed(term) || isBlank(term)
export const isTerm = (value: unknown): value is Term =>
  typeof value === 'object' && value !== null && 'termType' in value && 'equals' in value

/** What tells literals with the same text apart. Language tags compare without case. */
export function literalKind({ language, direction, datatype }: Literal): string {
  return language ? `@${language.toLowerCase()}${direction ? `--${direction}` : ''}` : datatype.value
}

/** A string that is equal exactly for equal terms, for use in maps and sets. */
export function termKey(term: Term): string {
  switch (term.termType) {
    case 'NamedNode':
      return term.value
    case 'BlankNode':
      return `_:${term.value}`
    case 'Literal':
      return `"${term.value}"${literalKind(term)}`
    case 'Quad':
      return `<${JSON.stringify([term.subject, term.predicate, term.object, term.graph].map(termKey))}`
    default:
      return `?${term.value}`
  }
}

export function sameTerm(a: Term | undefined, b: Term | undefined): boolean {
  return a === b || (!!a && !!b && a.value === b.value && termKey(a) === termKey(b))
}

export const includesTerm = (terms: readonly Term[], term: Term | undefined): boolean =>
  terms.some(each => sameTerm(each, term))

export function distinct<T extends Term>(terms: T[]): T[] {
  if (terms.length < 2) return terms
  const seen = new Set<string>()
  const firsts: T[] = []
  for (const term of terms) {
    seen.add(termKey(term))
    if (seen.size > firsts.length) firsts.push(term)
  }
  return firsts
}

/** The quad with each of its terms, those inside triple terms too, passed through `replace`. */
export function mapTerms(source: Quad, replace: (term: Term) => Term): Quad {
  const map = (term: Term): Term => (isTriple(term) ? mapTerms(term, replace) : replace(term))
  return quad(map(source.subject), map(source.predicate), map(source.object), map(source.graph))
}
