import type { Graph } from '../../foundations/graph/graph.js'
import { namedNode, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import { foldText } from '../../foundations/util/folding.js'

export const DEFAULT_NAMESPACE = 'https://example.org/terms/'

const MOST_WORDS = 6

const upperFirst = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function camelCase(label: string): string {
  const words = foldText(label)
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['unnamed']
  return words[0] + words.slice(1, MOST_WORDS).map(upperFirst).join('')
}

function firstFree(iri: string, isTaken: (term: Term) => boolean): NamedNode {
  let term = namedNode(iri)
  for (let number = 2; isTaken(term); number++) term = namedNode(iri + number)
  return term
}

/** "Date of birth" gives `dateOfBirth`. */
export const mintProperty = (namespace: string, label: string, isTaken: (term: Term) => boolean): NamedNode =>
  firstFree(namespace + camelCase(label), isTaken)

/** A class, a shape, a group or an option that the graph does not mention yet. */
export function mintResource(graph: Graph, namespace: string, label: string, suffix: string = ''): NamedNode {
  const isMentioned = (term: Term): boolean => graph.describes(term) || graph.quads(null, null, term).length > 0
  return firstFree(namespace + upperFirst(camelCase(label)) + suffix, isMentioned)
}

/** An IRI up to its last slash or hash. */
export const namespaceOf = (term: Term | undefined): string | undefined =>
  /^https?:\/\/[^/]+(\/.*)?[/#]/.exec(term?.value ?? '')?.[0]
