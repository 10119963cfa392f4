import type { ClassNode } from '../../src/features/browsing/classes.js'
import type { Term } from '../../src/foundations/rdf/terms.js'

const LARGEST_UNFOLDED_TREE = 60

/** One line of the tree. */
export interface Item {
  node: ClassNode
  parent?: Item
  depth: number
  siblings: ClassNode[]
  /** Missing for a class without subclasses. */
  isOpen?: boolean
}

const allOf = (nodes: ClassNode[]): ClassNode[] => nodes.flatMap(node => [node, ...allOf(node.children)])

/** The classes in sight, from top to bottom. `opened` says by IRI what the user has unfolded or folded. */
export function itemsInSight(roots: ClassNode[], opened: Map<string, boolean>, chosen?: Term): Item[] {
  const isSmall = allOf(roots).length <= LARGEST_UNFOLDED_TREE
  const leadsToChosen = (node: ClassNode): boolean => allOf(node.children).some(each => each.type.equals(chosen))
  const list = (siblings: ClassNode[], parent?: Item): Item[] =>
    siblings.flatMap(node => {
      const startsOpen = isSmall || siblings.length === 1 || leadsToChosen(node)
      const isOpen = node.children.length ? (opened.get(node.type.value) ?? startsOpen) : undefined
      const item: Item = { node, parent, siblings, isOpen, depth: parent ? parent.depth + 1 : 0 }
      return isOpen ? [item, ...list(node.children, item)] : [item]
    })
  return list(roots)
}

/** Looks below `from` first, and then from the top. */
export function nextStartingWith(letter: string, items: Item[], from: Item): Item | undefined {
  const below = items.slice(items.indexOf(from) + 1)
  return [...below, ...items].find(item => item.node.name.toLowerCase().startsWith(letter.toLowerCase()))
}
