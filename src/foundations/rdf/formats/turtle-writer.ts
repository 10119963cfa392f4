// N3's writer does not indent nested nodes, and writes <geo:1,2> as a CURIE once a prefix `geo:` is declared.
import { groupBy } from '../../util/collections.js'
import { shrinkIri, type Prefixes } from '../iris.js'
import { rdf, xsd } from '../namespaces.js'
import { isBlank, isLiteral, termKey, type Quad, type Term } from '../terms.js'
import { bracketIri, writeTerm } from './n-quads.js'

const INDENT = '  '
const DEEPEST_NESTING = 24
const PREFIX_NAME = /^([a-z]([\w.-]*[\w-])?)?$/i
const BARE_LITERALS = new Map([
  [xsd.integer.value, /^[+-]?\d+$/],
  [xsd.decimal.value, /^[+-]?\d*\.\d+$/],
  [xsd.boolean.value, /^(true|false)$/],
])

/** Blank nodes that may be written in brackets: one link to them, and all their triples in that link's graph. */
function findNestable(quads: Quad[]): Set<string> {
  const linkGraphs = new Map<string, Term>()
  const labelled = new Set<string>()
  const keepLabels = (term: Term): void => {
    if (isBlank(term)) labelled.add(termKey(term))
    if (term.termType === 'Quad') [term.subject, term.object].forEach(keepLabels)
  }
  for (const { object, graph } of quads) {
    if (isBlank(object) && !linkGraphs.has(termKey(object))) linkGraphs.set(termKey(object), graph)
    else keepLabels(object)
    keepLabels(graph)
  }
  for (const { subject, graph } of quads) if (!linkGraphs.get(termKey(subject))?.equals(graph)) keepLabels(subject)
  return new Set([...linkGraphs.keys()].filter(key => !labelled.has(key)))
}

function writeGraph(all: Quad[], nestable: Set<string>, writeIri: (iri: string) => string, margin: string): string {
  const unwritten = groupBy(all, each => termKey(each.subject))

  function take(key: string): Quad[] {
    const quads = unwritten.get(key) ?? []
    unwritten.delete(key)
    return quads
  }

  function writeProperties(quads: Quad[], indent: string): string {
    const groups = [...groupBy(quads, each => each.predicate.value).values()]
    const isType = (group: Quad[]): number => Number(group[0].predicate.equals(rdf.type))
    return groups
      .sort((a, b) => isType(b) - isType(a))
      .map(group => {
        const objects = group.map(each => writeObject(each.object, indent)).join(', ')
        return `${isType(group) ? 'a' : writePlain(group[0].predicate)} ${objects}`
      })
      .join(` ;\n${indent}`)
  }

  function writeObject(term: Term, indent: string): string {
    if (term.equals(rdf.nil)) return '()'
    const key = termKey(term)
    // A node gets one chance to be nested, which also ends cycles.
    const wasNestable = nestable.delete(key)
    if (!wasNestable || indent.length > DEEPEST_NESTING * INDENT.length) return writePlain(term)
    const members = takeList(key)
    if (members) return `( ${members.map(member => writeObject(member, indent + INDENT)).join(' ')} )`
    const quads = take(key)
    return quads.length ? `[\n${indent}${INDENT}${writeProperties(quads, indent + INDENT)}\n${indent}]` : '[]'
  }

  function takeList(head: string): Term[] | undefined {
    const cells = new Map<string, Term>()
    for (let key = head; key !== rdf.nil.value;) {
      const quads = unwritten.get(key) ?? []
      const [first, rest] = [rdf.first, rdf.rest].map(predicate => quads.find(each => each.predicate.equals(predicate)))
      if (quads.length !== 2 || !first || !rest || (key !== head && !nestable.has(key))) return undefined
      cells.set(key, first.object)
      key = termKey(rest.object)
    }
    for (const key of cells.keys()) unwritten.delete(key)
    return [...cells.values()]
  }

  function writePlain(term: Term): string {
    if (isLiteral(term) && BARE_LITERALS.get(term.datatype.value)?.test(term.value)) return term.value
    return writeTerm(term, writeIri)
  }

  const blocks: string[] = []
  const writeSubject = (key: string): void => {
    nestable.delete(key)
    const own = take(key)
    blocks.push(`${margin}${writePlain(own[0].subject)} ${writeProperties(own, margin + INDENT)} .\n`)
  }
  for (const key of unwritten.keys()) if (!nestable.has(key)) writeSubject(key)
  // What is left lies on a cycle or too deep.
  for (const key of unwritten.keys()) writeSubject(key)
  return blocks.join('\n')
}

/** Writes Turtle, or TriG where there are named graphs. Only the prefixes in use are declared. */
export function writeTrig(quads: Quad[], allPrefixes: Prefixes): string {
  const prefixes = Object.fromEntries(Object.entries(allPrefixes).filter(([name]) => PREFIX_NAME.test(name)))
  const used = new Set<string>()
  const writeIri = (iri: string): string => {
    const curie = shrinkIri(iri, prefixes)
    if (curie) used.add(curie.slice(0, curie.indexOf(':')))
    return curie ?? bracketIri(iri)
  }
  const nestable = findNestable(quads)
  const graphs = [...groupBy(quads, each => termKey(each.graph)).values()].map(group => {
    const { graph } = group[0]
    if (!graph.value) return writeGraph(group, nestable, writeIri, '')
    return `${writeTerm(graph, writeIri)} {\n${writeGraph(group, nestable, writeIri, INDENT)}}\n`
  })
  const declarations = [...used].sort().map(name => `@prefix ${name}: ${bracketIri(prefixes[name])} .\n`)
  return [declarations.join(''), ...graphs].filter(Boolean).join('\n')
}
