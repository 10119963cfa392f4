/**
 * Tarjan's algorithm without recursion, so that a long chain cannot overflow the stack.
 * Calls `finish` for each group of nodes that reach one another, after all groups that it reaches.
 */
export function visitStrongComponents<T>(root: T, next: (node: T) => T[], finish: (group: T[]) => void): void {
  const order = new Map<T, number>()
  const open: T[] = []
  const frames: { node: T; successors: T[]; lowest: number; position: number }[] = []
  const enter = (node: T): void => {
    frames.push({ node, lowest: order.size, position: open.length, successors: next(node) })
    order.set(node, order.size)
    open.push(node)
  }

  enter(root)
  while (frames.length) {
    const frame = frames[frames.length - 1]
    const successor = frame.successors.pop()
    if (successor !== undefined) {
      const reached = order.get(successor)
      if (reached === undefined) enter(successor)
      else frame.lowest = Math.min(frame.lowest, reached)
      continue
    }
    frames.pop()
    const parent = frames.at(-1)
    if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest)
    if (frame.lowest < order.get(frame.node)!) continue
    const group = open.splice(frame.position)
    for (const node of group) order.set(node, Infinity)
    finish(group)
  }
}
