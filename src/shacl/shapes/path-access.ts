// Turns the values at a path into entries, and an edit of an entry into a changeset.
import { adding, compose, noChanges, removing, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { preview } from '../../foundations/graph/overlay.js'
import { replacingTriples } from '../../foundations/graph/reifiers.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import {
  blankNode,
  isBlank,
  isLiteral,
  quad,
  sameTerm,
  termKey,
  type Quad,
  type Term,
} from '../../foundations/rdf/terms.js'
import { isPredicate, valuesAt, type Path } from './path.js'

/** One value of a field. In a list the same value may stand twice, so there the cell tells them apart. */
export interface Entry {
  id: string
  value: Term
  cell?: Term
}

/** A triple that holds a value, and the triples that lead to it from the focus node. */
interface Holder {
  triple: Quad
  inverse: boolean
  via: Holder[]
}

const heldBy = ({ triple, inverse }: Holder): Term => (inverse ? triple.subject : triple.object)

function holdersOf(graph: Graph, focus: Term, path: Path, via: Holder[] = []): Holder[] {
  if (path.type === 'predicate') {
    const triples = path.inverse ? graph.quads(null, path.predicate, focus) : graph.quads(focus, path.predicate)
    return triples.map(triple => ({ triple, inverse: path.inverse, via }))
  }
  if (path.type === 'alternative') return path.paths.flatMap(each => holdersOf(graph, focus, each, via))
  if (path.type === 'oneOrMore') return holdersOf(graph, focus, path.path, via)
  if (path.type !== 'sequence') return []
  const [first, ...rest] = path.paths
  return rest.reduce(
    (holders, step) => holders.flatMap(holder => holdersOf(graph, heldBy(holder), step, [...holder.via, holder])),
    holdersOf(graph, focus, first, via),
  )
}

export class PathAccess {
  constructor(
    protected readonly graph: Graph,
    protected readonly focus: Term,
    protected readonly path: Path,
  ) {}

  read(): Entry[] {
    return valuesAt(this.graph, this.focus, this.path).map(value => ({ id: termKey(value), value }))
  }

  /** The graph that the path's values are in, if it has any. */
  get currentGraph(): Term | undefined {
    return holdersOf(this.graph, this.focus, this.path)[0]?.triple.graph
  }

  /** Missing nodes along a sequence are made. Of alternatives the first is used. */
  add(value: Term, inGraph: Term): Changeset {
    const link = (from: Term, path: Path, to: Term): Quad[] => {
      if (path.type === 'predicate')
        return [path.inverse ? quad(to, path.predicate, from, inGraph) : quad(from, path.predicate, to, inGraph)]
      if (!('paths' in path)) return link(from, path.path, to)
      const [first, ...rest] = path.paths
      if (path.type === 'alternative' || !rest.length) return link(from, first, to)
      const existing = valuesAt(this.graph, from, first).find(node => !isLiteral(node))
      const middle = existing ?? blankNode()
      return [...(existing ? [] : link(from, first, middle)), ...link(middle, { type: 'sequence', paths: rest }, to)]
    }
    return adding(link(this.focus, this.path, value))
  }

  /** Each triple stays in its graph and on its alternative, and keeps its annotations. */
  replace(entry: Entry, value: Term): Changeset {
    const holders = this.holding(entry.value)
    const replaced = ({ triple, inverse }: Holder): Quad => {
      const { subject, predicate, object, graph } = triple
      return inverse ? quad(value, predicate, object, graph) : quad(subject, predicate, value, graph)
    }
    return replacingTriples(this.graph, this.triplesWith(entry.value), holders.map(replaced))
  }

  /** A blank node along a sequence goes too, once nothing is said of it. */
  remove(entry: Entry): Changeset {
    const holders = this.holding(entry.value)
    const after = preview(this.graph, removing(this.triplesWith(entry.value)))
    for (const step of holders.flatMap(holder => holder.via.toReversed())) {
      const node = heldBy(step)
      const isBare = isBlank(node) && after.quads(node).length + after.quads(null, null, node).length === 1
      if (isBare) after.apply(removing([step.triple]))
    }
    return after.changes
  }

  /** False for a value that a repeated path reaches only by way of other records. */
  holds(value: Term): boolean {
    return this.holding(value).length > 0
  }

  /** The triples at the end of the path that hold a value. */
  triplesWith(value: Term): Quad[] {
    return this.holding(value).map(holder => holder.triple)
  }

  private holding(value: Term): Holder[] {
    const { graph, focus, path } = this
    // A field may have thousands of values, and a page may change them all at once.
    if (path.type === 'predicate' && !path.inverse)
      return graph.quads(focus, path.predicate, value).map(triple => ({ triple, inverse: false, via: [] }))
    return holdersOf(graph, focus, path).filter(holder => sameTerm(heldBy(holder), value))
  }
}

/** The members of the RDF lists at a path. A value there that is no list is an entry as it is. */
export class ListAccess extends PathAccess {
  override read(): Entry[] {
    const memberAt = (cell: Term): Entry => ({ id: termKey(cell), value: this.graph.object(cell, rdf.first)!, cell })
    return super.read().flatMap(entry => this.graph.listCells(entry.value)?.map(memberAt) ?? entry)
  }

  override add(value: Term, inGraph: Term): Changeset {
    const [list] = this.lists()
    const cell = blankNode()
    const graph = (list?.cells[0] && this.graph.quads(list.cells[0], rdf.first)[0].graph) ?? inGraph
    const link = this.relink(list, [...(list?.cells ?? []), cell], graph)
    return compose(link, adding([quad(cell, rdf.first, value, graph)]))
  }

  override replace(entry: Entry, value: Term): Changeset {
    if (!entry.cell) return super.replace(entry, value)
    const removed = this.graph.quads(entry.cell, rdf.first)
    const added = removed.map(({ subject, predicate, graph }) => quad(subject, predicate, value, graph))
    return replacingTriples(this.graph, removed, added)
  }

  override remove(entry: Entry): Changeset {
    const list = this.listWith(entry)
    if (!list) return super.remove(entry)
    const rest = list.cells.filter(cell => !cell.equals(entry.cell))
    const own = [rdf.first, rdf.rest].flatMap(predicate => this.graph.quads(entry.cell, predicate))
    // Another record's list may still go through this cell.
    const isShared = this.graph.quads(null, null, entry.cell).length > 1
    return compose(this.relink(list, rest, own[0].graph), removing(isShared ? [] : own))
  }

  /** Moves an entry to the place of another. Cells keep their members, so each row keeps its identity. */
  move(entry: Entry, target: Entry): Changeset {
    const list = this.listWith(entry)
    const to = list?.cells.findIndex(cell => cell.equals(target.cell)) ?? -1
    if (!list || !entry.cell || to < 0) return noChanges()
    const cells = list.cells.filter(cell => !cell.equals(entry.cell)).toSpliced(to, 0, entry.cell)
    return this.relink(list, cells, this.graph.quads(entry.cell, rdf.first)[0].graph)
  }

  /** Links these cells in this order, and no others. Each stays in its own list, and a new one joins the first. */
  arrange(cells: Term[], inGraph: Term): Changeset {
    const lists = this.lists()
    if (!lists.length) return this.relink(undefined, cells, inGraph)
    const homes = new Map(lists.flatMap(list => list.cells.map(cell => [termKey(cell), list])))
    const cellsOf = (list: object): Term[] => cells.filter(cell => (homes.get(termKey(cell)) ?? lists[0]) === list)
    return compose(...lists.map(list => this.relink(list, cellsOf(list), inGraph)))
  }

  private lists(): { head: Entry; cells: Term[] }[] {
    return super.read().flatMap(head => {
      const cells = this.graph.listCells(head.value)
      return cells ? { head, cells } : []
    })
  }

  private listWith({ cell }: Entry): { head: Entry; cells: Term[] } | undefined {
    return cell && this.lists().find(list => list.cells.some(each => each.equals(cell)))
  }

  private relink(list: { head: Entry } | undefined, cells: Term[], graph: Term): Changeset {
    const [first = rdf.nil] = cells
    // An emptied list goes, unless it is a member of another.
    if (!cells.length && !isPredicate(this.path, rdf.first)) return list ? super.remove(list.head) : noChanges()
    const links = cells.map((cell, index): Changeset => {
      const removed = this.graph.quads(cell, rdf.rest)
      return { removed, added: [quad(cell, rdf.rest, cells[index + 1] ?? rdf.nil, removed[0]?.graph ?? graph)] }
    })
    return compose(list ? super.replace(list.head, first) : super.add(first, graph), ...links)
  }
}
