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

class GraphWriter {
  private readonly unwritten: Map<string, Quad[]>

  constructor(
    quads: Quad[],
    private readonly nestable: Set<string>,
    private readonly writeIri: (iri: string) => string,
  ) {
    this.unwritten = groupBy(quads, each => termKey(each.subject))
  }

  write(indent: string): string {
    const blocks: string[] = []
    const writeSubject = (key: string): void => {
      this.nestable.delete(key)
      const quads = this.take(key)
      blocks.push(`${indent}${this.term(quads[0].subject)} ${this.properties(quads, indent + INDENT)} .\n`)
    }
    for (const key of this.unwritten.keys()) if (!this.nestable.has(key)) writeSubject(key)
    // What is left lies on a cycle or too deep.
    for (const key of this.unwritten.keys()) writeSubject(key)
    return blocks.join('\n')
  }

  private take(key: string): Quad[] {
    const quads = this.unwritten.get(key) ?? []
    this.unwritten.delete(key)
    return quads
  }

  private properties(quads: Quad[], indent: string): string {
    const groups = [...groupBy(quads, each => each.predicate.value).values()]
    const isType = (group: Quad[]): number => Number(group[0].predicate.equals(rdf.type))
    return groups
      .sort((a, b) => isType(b) - isType(a))
      .map(group => {
        const objects = group.map(each => this.object(each.object, indent)).join(', ')
        return `${isType(group) ? 'a' : this.term(group[0].predicate)} ${objects}`
      })
      .join(` ;\n${indent}`)
  }

  private object(term: Term, indent: string): string {
    if (term.equals(rdf.nil)) return '()'
    const key = termKey(term)
    // A node gets one chance to be nested, which also ends cycles.
    const wasNestable = this.nestable.delete(key)
    if (!wasNestable || indent.length > DEEPEST_NESTING * INDENT.length) return this.term(term)
    const members = this.takeList(key)
    if (members) return `( ${members.map(member => this.object(member, indent + INDENT)).join(' ')} )`
    const quads = this.take(key)
    return quads.length ? `[\n${indent}${INDENT}${this.properties(quads, indent + INDENT)}\n${indent}]` : '[]'
  }

  private takeList(head: string): Term[] | undefined {
    const cells = new Map<string, Term>()
    for (let key = head; key !== rdf.nil.value;) {
      const quads = this.unwritten.get(key) ?? []
      const [first, rest] = [rdf.first, rdf.rest].map(predicate => quads.find(each => each.predicate.equals(predicate)))
      if (quads.length !== 2 || !first || !rest || (key !== head && !this.nestable.has(key))) return undefined
      cells.set(key, first.object)
      key = termKey(rest.object)
    }
    for (const key of cells.keys()) this.unwritten.delete(key)
    return [...cells.values()]
  }

  private term(term: Term): string {
    if (isLiteral(term) && BARE_LITERALS.get(term.datatype.value)?.test(term.value)) return term.value
    return writeTerm(term, this.writeIri)
  }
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
    const writer = new GraphWriter(group, nestable, writeIri)
    const { graph } = group[0]
    return graph.value ? `${writeTerm(graph, writeIri)} {\n${writer.write(INDENT)}}\n` : writer.write('')
  })
  const declarations = [...used].sort().map(name => `@prefix ${name}: ${bracketIri(prefixes[name])} .\n`)
  return [declarations.join(''), ...graphs].filter(Boolean).join('\n')
}
