// Works edits into the text that the shapes came from. A statement that no edit touched stays as it was written.
import { Dataset } from '../../../foundations/graph/dataset.js'
import { reachable, type Graph } from '../../../foundations/graph/graph.js'
import { quoteText } from '../../../foundations/rdf/formats/n-quads.js'
import { writeTrig } from '../../../foundations/rdf/formats/turtle-writer.js'
import type { Prefixes } from '../../../foundations/rdf/iris.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { blankNode, isBlank, isLiteral, literalKind, mapTerms, termKey } from '../../../foundations/rdf/terms.js'
import type { Literal, Quad, Term } from '../../../foundations/rdf/terms.js'
import { groupBy } from '../../../foundations/util/collections.js'
import { readSource, type Source } from './reading.js'
import { commentsIn, replaceStrings, statementsOf } from './statements.js'

const DECLARATIONS = /^(@prefix .*\n)+\n/
const FIRST = [sh.targetClass, sh.path, sh.name, sh.description]

/** What a shape is about comes first, and its fields last. */
function inReadingOrder(quads: Quad[]): Quad[] {
  const rank = ({ predicate }: Quad): number => {
    const index = FIRST.findIndex(each => each.equals(predicate))
    return index >= 0 ? index : FIRST.length + Number(predicate.equals(sh.property))
  }
  return [...groupBy(quads, each => termKey(each.subject)).values()].flatMap(own =>
    own.sort((a, b) => rank(a) - rank(b)),
  )
}

/** The graph's quads by the statement that holds them, or that holds their subject. Others go by the number after the last. */
function byStatement({ triples, statementCount }: Source, graph: Graph): Map<string, Quad[]> {
  const ofQuad = new Map(triples.map(each => [termKey(each.quad), each.statement]))
  const ofSubject = new Map(triples.toReversed().map(each => [termKey(each.quad.subject), each.statement]))
  const holdersOf = (node: Term): Term[] =>
    isBlank(node) && !ofSubject.has(termKey(node)) ? graph.subjects(null, node) : []
  const homeOf = (node: Term): number | undefined =>
    reachable([node], holdersOf).flatMap(each => ofSubject.get(termKey(each)) ?? [])[0]
  return groupBy(graph.quads(), each => String(ofQuad.get(termKey(each)) ?? homeOf(each.subject) ?? statementCount))
}

function isRewording(old: Quad, next: Quad): boolean {
  const kindOf = ({ object }: Quad): unknown => isLiteral(object) && literalKind(object)
  return old.subject.equals(next.subject) && old.predicate.equals(next.predicate) && kindOf(old) === kindOf(next)
}

/** The statement with other words between its quotes. Undefined where more than that has changed. */
function reworded(body: string, before: Quad[], now: Quad[]): string | undefined {
  const [stated, current] = [new Dataset(before), new Dataset(now)]
  const added = now.filter(each => !stated.has(each))
  const gone = before.filter(each => !current.has(each))
  if (added.length !== gone.length) return undefined
  // Bare numbers and booleans have no quotes. Where the counts then differ, the strings cannot be told apart.
  const texts = before.filter(({ object }) => isLiteral(object) && body.includes(quoteText(object.value)))
  const unused = groupBy(texts, each => quoteText(each.object.value))
  const result = replaceStrings(body, quoted => {
    const old = unused.get(quoted)?.shift()
    const index = old && !current.has(old) ? added.findIndex(each => isRewording(old, each)) : -1
    return index < 0 ? quoted : quoteText((added.splice(index, 1)[0].object as Literal).value)
  })
  const isCertain = gone.every(({ object }) => !unused.get(quoteText(object.value))?.length)
  return isCertain && !added.length ? result : undefined
}

/** Equal for graphs with the same triples and as many blank nodes, whatever those are called. */
function fingerprint(quads: Quad[]): string {
  const labels = new Set<string>()
  const anyNode = blankNode('any')
  const erase = (term: Term): Term => (isBlank(term) && labels.add(term.value) ? anyNode : term)
  const keys = new Dataset(quads).quads().map(each => termKey(mapTerms(each, erase)))
  return `${labels.size}\n${keys.sort().join('\n')}`
}

function splice(source: Source, graph: Graph, prefixes: Prefixes): string | undefined {
  const statements = statementsOf(source.text)
  if (statements.length !== source.statementCount + 1) return undefined
  const before = groupBy(source.triples, each => String(each.statement))
  const now = byStatement(source, graph)
  const declarations = new Set<string>()
  const write = (quads: Quad[]): string =>
    writeTrig(inReadingOrder(quads), prefixes)
      .replace(DECLARATIONS, lines => {
        for (const [line, name] of lines.matchAll(/@prefix (\S*):.*\n/g))
          if (!Object.hasOwn(source.prefixes, name)) declarations.add(line)
        return ''
      })
      .trimEnd()

  const parts = statements.map(({ lead, body }, index) => {
    const quads = now.get(String(index)) ?? []
    if (!body) return quads.length ? `${lead.trimEnd()}\n\n${write(quads)}\n` : lead
    const stated = before.get(String(index))?.map(each => each.quad) ?? []
    const kept = reworded(body, stated, quads)
    return lead + (kept ?? [...commentsIn(body), write(quads)].join('\n'))
  })
  return [...declarations].sort().join('') + parts.join('')
}

function says(text: string, graph: Graph): boolean {
  try {
    return fingerprint(readSource(text).triples.map(each => each.quad)) === fingerprint(graph.quads())
  } catch {
    return false
  }
}

/** The graph as text. Where its statements cannot be kept apart, it is all written anew, below its comments. */
export function rewrite(source: Source | undefined, graph: Graph, prefixes: Prefixes): string {
  const afresh = (): string => writeTrig(inReadingOrder(graph.quads()), prefixes)
  if (!source?.text.trim()) return afresh()
  const stated = new Dataset(source.triples.map(each => each.quad))
  const quads = graph.quads()
  if (quads.length === stated.size && quads.every(each => stated.has(each))) return source.text
  const spliced = splice(source, graph, prefixes)
  if (spliced !== undefined && says(spliced, graph)) return spliced
  return [...commentsIn(source.text), afresh()].join('\n')
}
