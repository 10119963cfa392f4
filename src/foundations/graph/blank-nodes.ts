// A blank node has no name that outlives one parse. These functions know it by its place and its content instead.
import { blankNode, freshLabel, isBlank, isTriple, mapTerms, termKey, type Quad, type Term } from '../rdf/terms.js'
import { cached, groupBy, maxBy } from '../util/collections.js'
import { reachable, type Graph } from './graph.js'
import { nestingAnnotations, termsIn } from './nested-annotations.js'
import { describe } from './records.js'
import { holding } from './reifiers.js'

const DEEPEST_COMPARISON = 200
const ANY_NODE = blankNode('any')

/** A short text that stands for a long one. Two 32-bit hashes make a clash unlikely enough to compare contents. */
export function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x1b873593]
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193)
    b = Math.imul((b << 5) | (b >>> 27), 0x85ebca6b) + text.charCodeAt(index)
  }
  return `${(a >>> 0).toString(36)}.${(b >>> 0).toString(36)}`
}

/** Compares nodes by what is said of them, whatever their blank nodes are called. */
export class Contents {
  private readonly keys = new Map<string, string>()

  /** `isFixed` names the blank nodes that count as if they had an IRI. */
  constructor(
    private readonly graph: Graph,
    private readonly isFixed: (node: Term) => boolean = () => false,
  ) {}

  /** Equal for equal terms, and for blank nodes with equal content. */
  keyOf(term: Term): string {
    const isOpen = (each: Term): boolean => isBlank(each) && !this.isFixed(each)
    const closedKey = (each: Term): string =>
      termKey(isTriple(each) ? mapTerms(each, part => (isOpen(part) ? ANY_NODE : part)) : each)
    if (!isOpen(term)) return closedKey(term)
    return cached(this.keys, term.value, () => {
      const nodes = reachable([term], node => this.graph.objects(node, null).filter(isOpen)).reverse()
      const own = new Map(nodes.map(node => [node.value, this.graph.quads(node)]))
      // Innermost first, a tree settles in one round. A cycle never does, so rounds are counted.
      const keys = new Map<string, string>()
      const keyOf = (each: Term): string => (isOpen(each) ? (keys.get(each.value) ?? '_') : closedKey(each))
      const isTree = [...own.values()].flat().filter(each => isOpen(each.object)).length < nodes.length
      for (let round = isTree ? 1 : Math.min(nodes.length, DEEPEST_COMPARISON); round > 0; round--) {
        const next = isTree ? keys : new Map<string, string>()
        for (const [label, quads] of own) {
          const facts = quads.map(each => `${each.predicate.value} ${keyOf(each.object)}`)
          next.set(label, `_${digest(JSON.stringify([...new Set(facts)].sort()))}`)
        }
        if (!isTree) for (const [label, key] of next) keys.set(label, key)
      }
      return keys.get(term.value)!
    })
  }

  /** One key for each thing that is said of a node. */
  factsOf(node: Term): string[] {
    return this.graph.quads(node).map(each => this.factOf(each))
  }

  factOf({ predicate, object }: Quad): string {
    return `${predicate.value} ${this.keyOf(object)}`
  }
}

/** The quads that `relocate` needs to find these blank nodes again: the way down to them, and their content. */
export function surroundings(graph: Graph, nodes: Term[]): Quad[] {
  const blankEnds = (node: Term): Term[] => holding(graph, node).flatMap(termsIn).filter(isBlank)
  const upwards = reachable(nodes.flatMap(termsIn).filter(isBlank), blankEnds)
  const links = upwards.flatMap(node => holding(graph, node)).filter(link => !isBlank(link.subject))
  return [...links, ...describe(graph, upwards)]
}

/** Finds the blank nodes of `before` in `after`. The result maps old labels to nodes; what is gone has no entry. */
export function relocate(before: Graph, after: Graph): Map<string, Term> {
  return relocateNested(nestingAnnotations(before), nestingAnnotations(after))
}

function relocateNested(before: Graph, after: Graph): Map<string, Term> {
  const found = new Map<string, Term>()
  const taken = new Set<string>()
  const [old, now] = [new Contents(before), new Contents(after)]

  function pair(nodes: Term[], candidates: Term[]): Term[] {
    const open = nodes.filter(node => isBlank(node) && !found.has(node.value))
    const free = (): Term[] => candidates.filter(each => isBlank(each) && !taken.has(each.value))
    const claim = (node: Term, match?: Term): void => {
      if (!match) return
      taken.add(match.value)
      found.set(node.value, match)
    }
    const byContent = groupBy(open.length ? free() : [], each => now.keyOf(each))
    for (const node of open) claim(node, byContent.get(old.keyOf(node))?.shift())
    for (const node of open.filter(each => !found.has(each.value))) claim(node, mostAlike(node, free()))
    return open.filter(node => found.has(node.value))
  }

  /** A node that changed at its source is still the same if it is the only one there, or clearly the closest. */
  function mostAlike(node: Term, candidates: Term[]): Term | undefined {
    const facts = new Set(old.factsOf(node))
    const shared = (each: Term): number => now.factsOf(each).filter(fact => facts.has(fact)).length
    const best = maxBy(candidates, shared)
    return best && candidates.every(each => each === best || shared(each) < shared(best)) ? best : undefined
  }

  const descend = (node: Term): Term[] =>
    before.quads(node).flatMap(({ predicate, object }) => {
      if (!isBlank(object) || found.has(object.value)) return []
      return pair(before.objects(node, predicate), after.objects(found.get(node.value) ?? node, predicate))
    })

  const subjects = before.subjects(null, null)
  reachable(
    subjects.filter(node => !isBlank(node)),
    descend,
  )
  const isLinked = (graph: Graph, node: Term): boolean => graph.quads(null, null, node).length > 0
  const roots = subjects.filter(node => isBlank(node) && before.subjects(null, node).every(isBlank))
  for (const root of roots) {
    const isFoundHolder = (holder: Term): boolean => !holder.equals(root) && found.has(holder.value)
    if (found.has(root.value) || before.subjects(null, root).some(isFoundHolder)) continue
    const fact = before.quads(root).find(each => !isBlank(each.object)) ?? before.quads(root)[0]
    const candidates = after
      .subjects(fact.predicate, null)
      .filter(each => isLinked(after, each) === isLinked(before, root))
    const exact = candidates.filter(each => now.keyOf(each) === old.keyOf(root))
    reachable(pair([root], isLinked(before, root) ? exact : candidates), descend)
  }
  return found
}

/** Gives every blank node a fresh label, the same one each time it occurs. */
export function withFreshBlankNodes(quads: Iterable<Quad>): Quad[] {
  const stem = freshLabel()
  return Array.from(quads, each => mapTerms(each, term => (isBlank(term) ? blankNode(`${stem}_${term.value}`) : term)))
}
