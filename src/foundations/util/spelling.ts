/** How many letters must be added, removed or replaced to turn one word into the other. */
function distance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1]
    for (let column = 0; column < to.length; column++) {
      const replacing = above[column] + Number(from[row] !== to[column])
      costs.push(Math.min(replacing, above[column + 1] + 1, costs[column] + 1))
    }
    above = costs
  }
  return above[to.length]
}

/** The known word that a misspelt one most likely meant, if any is close. Of equally close ones, it is the first. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const given = word.toLowerCase()
  let nearest: string | undefined
  let allowed = Math.max(2, word.length / 3)
  for (const each of known) {
    const other = each.toLowerCase()
    const edits = Math.abs(other.length - given.length) > allowed ? Infinity : distance(given, other)
    if (edits > allowed) continue
    nearest = each
    allowed = edits - 1
  }
  return nearest
}
