import { reachable, type Graph } from '../../foundations/graph/graph.js'
import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, type NamedNode, type Term } from '../../foundations/rdf/terms.js'

/** A SHACL property path. Inversion is pushed down to the predicates when a path is read. */
export type Path =
  | { type: 'predicate'; predicate: NamedNode; inverse: boolean }
  | { type: 'sequence' | 'alternative'; paths: Path[] }
  | { type: 'zeroOrMore' | 'oneOrMore' | 'zeroOrOne'; path: Path }

export type PredicatePath = Extract<Path, { type: 'predicate' }>

const REPEATS = { zeroOrMore: '*', oneOrMore: '+', zeroOrOne: '?' } as const
const MOST_STEPS = 200

/** Throws where the node is not a well-formed path. */
export function readPath(graph: Graph, root: Term, inverted: boolean = false): Path {
  let steps = 0
  function read(node: Term, inverse: boolean, above: Term[]): Path {
    if (isNamed(node)) return { type: 'predicate', predicate: node, inverse }
    steps++
    if (includesTerm(above, node) || steps > MOST_STEPS) throw new Error('the path contains itself or is too long')
    const inner = (each: Term, flip = false): Path => read(each, inverse !== flip, [...above, node])
    const combine = (type: 'sequence' | 'alternative', members: Term[]): Path =>
      members.length === 1 ? inner(members[0]) : { type, paths: members.map(each => inner(each)) }

    const sequence = graph.list(node)
    if (sequence?.length) return combine('sequence', inverse ? sequence.reverse() : sequence)
    const alternatives = graph.objects(node, sh.alternativePath).flatMap(head => graph.list(head) ?? [])
    if (alternatives.length) return combine('alternative', alternatives)
    const opposite = graph.object(node, sh.inversePath)
    if (opposite) return inner(opposite, true)
    for (const type of Object.keys(REPEATS) as (keyof typeof REPEATS)[]) {
      const repeated = graph.object(node, sh[`${type}Path`])
      if (repeated) return { type, path: inner(repeated) }
    }
    throw new Error('the path is neither an IRI nor one of SHACL’s path expressions')
  }
  return read(root, inverted, [])
}

export function valuesAt(graph: Graph, focus: Term, path: Path): Term[] {
  switch (path.type) {
    case 'predicate':
      return path.inverse ? graph.subjects(path.predicate, focus) : graph.objects(focus, path.predicate)
    case 'sequence':
      return path.paths.reduce((nodes, step) => distinct(nodes.flatMap(node => valuesAt(graph, node, step))), [focus])
    case 'alternative':
      return distinct(path.paths.flatMap(each => valuesAt(graph, focus, each)))
    case 'zeroOrOne':
      return distinct([focus, ...valuesAt(graph, focus, path.path)])
    default: {
      const next = (node: Term): Term[] => valuesAt(graph, node, path.path)
      return reachable(path.type === 'zeroOrMore' ? [focus] : next(focus), next)
    }
  }
}

/** The path in SPARQL's syntax. Equal paths give equal texts. */
export function writePath(path: Path): string {
  if (path.type === 'predicate') return `${path.inverse ? '^' : ''}${writeTerm(path.predicate)}`
  if ('paths' in path) return `(${path.paths.map(writePath).join(path.type === 'sequence' ? '/' : '|')})`
  return `(${writePath(path.path)})${REPEATS[path.type]}`
}

/** Whether a value can be traced to one triple, so that it can be edited. */
export const isEditable = (path: Path): boolean =>
  path.type === 'predicate' || ('paths' in path && path.paths.every(isEditable))

/** The step that best names the path: the last of a sequence, the first of alternatives. */
export function namingStep(path: Path): PredicatePath {
  if (path.type === 'predicate') return path
  return namingStep('paths' in path ? path.paths.at(path.type === 'sequence' ? -1 : 0)! : path.path)
}

export const isPredicate = (path: Path | undefined, predicate: Term | undefined): boolean =>
  path?.type === 'predicate' && !path.inverse && path.predicate.equals(predicate)
