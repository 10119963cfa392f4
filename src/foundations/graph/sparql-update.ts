import { writeTerm, writeTriple } from '../rdf/formats/n-quads.js'
import { distinct, factory, isBlank, mapTerms, quad, termKey, type Quad, type Term } from '../rdf/terms.js'
import { groupBy } from '../util/collections.js'
import { surroundings } from './blank-nodes.js'
import { touchedQuads, type Changeset } from './changeset.js'
import { Dataset } from './dataset.js'
import { reachable, type Graph } from './graph.js'
import { NodeFilters } from './node-filters.js'

export interface UpdateOptions {
  /** Makes the whole update do nothing unless this pattern matches, and the nested nodes still lack the properties that they get. */
  guard?: string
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
  const mentioned = distinct(
    touchedQuads(changes)
      .flatMap(each => [each.subject, each.object])
      .filter(isBlank),
  )
  const pattern = new Dataset(surroundings(before, mentioned))
  const nodes = distinct(
    pattern
      .quads()
      .flatMap(each => [each.subject, each.object])
      .filter(isBlank),
  )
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
  const placed = new Set<string>()
  const finders = nodes.flatMap(start => {
    if (placed.has(start.value)) return []
    const neighbours = (node: Term): Term[] =>
      [...pattern.objects(node, null), ...pattern.subjects(null, node)].filter(isBlank)
    const twins = (node: Term): Term[] =>
      pattern
        .quads(null, null, node)
        .flatMap(link => pattern.objects(link.subject, link.predicate))
        .filter(isBlank)
    const group = reachable([start], node => [...neighbours(node), ...twins(node)])
    for (const node of group) placed.add(node.value)
    const quads = new Dataset(
      group.flatMap(node => [...pattern.quads(null, null, node), ...pattern.quads(node)]),
    ).quads()
    const filters = group.flatMap(node => nodeFilters.for(node))
    const names = group.map(node => writeTerm(variableFor(node))).join(' ')
    return `  { SELECT ${names} WHERE {\n${block(quads, '    ')}${filters.map(filter => `    ${filter}\n`).join('')}  } LIMIT 1 }\n`
  })
  const isFirstValue = ({ subject, predicate }: Quad): boolean =>
    isBlank(subject) && variables.has(subject.value) && !before.object(subject, predicate)
  const stillEmpty = changes.added
    .filter(each => guard !== undefined && isFirstValue(each))
    .map(
      each =>
        `  FILTER NOT EXISTS {\n${block([quad(each.subject, each.predicate, factory.variable!('any'), each.graph)], '    ')}  }\n`,
    )
  const where = `WHERE {\n${finders.join('')}${stillEmpty.join('')}${guard ?? ''}}\n`
  return [...clause('DELETE', changes.removed), ...clause('INSERT', changes.added), where].join('\n')
}
