import { writeTerm, writeTriple } from '../rdf/formats/n-quads.js'
import { distinct, factory, isBlank, mapTerms, quad, termKey, type Quad, type Term } from '../rdf/terms.js'
import { groupBy } from '../util/collections.js'
import { surroundings } from './blank-nodes.js'
import { touchedQuads, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { reachable, type Graph } from './graph.js'
import { termsIn } from './nested-annotations.js'
import { NodeFilters } from './node-filters.js'
import { annotatedBy, reifiersOf } from './reifiers.js'

export interface UpdateOptions {
  /**
   * Makes the whole update do nothing unless this pattern matches, and the nested nodes still lack the
   * properties that they get.
   */
  guard?: string
}

const blankNodesIn = (quads: Quad[]): Term[] => distinct(quads.flatMap(termsIn).filter(isBlank))

/** The nodes in groups that one subquery must find together: those that are linked, or are values of one property. */
function connectedGroups(pattern: Graph, nodes: Term[]): Term[][] {
  const neighbours = (node: Term): Term[] => {
    const links = [...pattern.quads(node), ...pattern.quads(null, null, node)]
    return [...links.flatMap(termsIn), ...reifiersOf(pattern, links)]
  }
  const twins = (node: Term): Term[] => [
    ...pattern.quads(null, null, node).flatMap(link => pattern.objects(link.subject, link.predicate)),
    ...reifiersOf(pattern, annotatedBy(pattern, node)),
  ]
  const groups: Term[][] = []
  const placed = new Set<string>()
  for (const start of nodes) {
    if (placed.has(start.value)) continue
    const group = reachable([start], node => [...neighbours(node), ...twins(node)].filter(isBlank))
    for (const node of group) placed.add(node.value)
    groups.push(group)
  }
  return groups
}

export function writeQuadBlock(quads: Quad[], indent: string = '  '): string {
  return Array.from(groupBy(quads, each => termKey(each.graph)).values(), group => {
    const { graph } = group[0]
    const triples = group.map(each => `${indent}${graph.value ? '  ' : ''}${writeTriple(each)} .\n`).join('')
    return graph.value ? `${indent}GRAPH ${writeTerm(graph)} {\n${triples}${indent}}\n` : triples
  }).join('')
}

/**
 * Writes changes as one SPARQL Update. A blank node of `before` cannot be named there, so it is found
 * by its place and content. Of several alike, only one is taken.
 */
export function writeSparqlUpdate(changes: Changeset, before: Graph, { guard }: UpdateOptions = {}): string {
  const pattern = new Dataset(surroundings(before, blankNodesIn(touchedQuads(changes))))
  const nodes = blankNodesIn(pattern.quads())
  const variables = new Map(nodes.map((node, index) => [node.value, factory.variable!(`node${index}`)]))
  const variableFor = (term: Term): Term => (isBlank(term) && variables.get(term.value)) || term
  const block = (quads: Quad[], indent?: string): string =>
    writeQuadBlock(
      quads.map(each => mapTerms(each, variableFor)),
      indent,
    )
  const clause = (keyword: string, quads: Quad[]): string[] => (quads.length ? [`${keyword} {\n${block(quads)}}`] : [])
  if (!nodes.length && guard === undefined)
    return `${[...clause('DELETE DATA', changes.removed), ...clause('INSERT DATA', changes.added)].join(' ;\n')}\n`

  const nodeFilters = new NodeFilters(before, variableFor)
  const finders = connectedGroups(pattern, nodes).map(group => {
    const quads = new Dataset(
      group.flatMap(node => [...pattern.quads(null, null, node), ...pattern.quads(node)]),
    ).quads()
    const filters = group.flatMap(node => nodeFilters.for(node)).map(filter => `    ${filter}\n`)
    const names = group.map(node => writeTerm(variableFor(node))).join(' ')
    return `  { SELECT ${names} WHERE {\n${block(quads, '    ')}${filters.join('')}  } LIMIT 1 }\n`
  })
  const isFirstValue = ({ subject, predicate }: Quad): boolean =>
    isBlank(subject) && variables.has(subject.value) && !before.object(subject, predicate)
  const stillEmpty = changes.added
    .filter(each => guard !== undefined && isFirstValue(each))
    .map(each => quad(each.subject, each.predicate, factory.variable!('any'), each.graph))
    .map(anyValue => `  FILTER NOT EXISTS {\n${block([anyValue], '    ')}  }\n`)
  const where = `WHERE {\n${finders.join('')}${stillEmpty.join('')}${guard ?? ''}}\n`
  return [...clause('DELETE', changes.removed), ...clause('INSERT', changes.added), where].join('\n')
}
