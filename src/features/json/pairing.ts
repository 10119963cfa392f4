// Tells which of the given values of a field continues which of the stored ones.
import { sameTerm, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import { fingerprint, isObject, type Json } from './json.js'
import type { ShownValue } from './reading.js'

export interface Item {
  json: Json
  /** Its place in the JSON, for messages. */
  path: string
  /** The value, or the IRI of an object that has one. */
  term?: Term
  /** Whether it is an object with fields, or a list. */
  hasParts: boolean
  old?: ShownValue
  isUnchanged?: boolean
}

const SAME = Number.MAX_SAFE_INTEGER

/** Below 0 they cannot be the same. At 0 only their places speak for it. */
function likeness({ json, term, hasParts }: Item, old: ShownValue): number {
  if (sameTerm(term, old.entry!.value)) return SAME
  if (!hasParts)
    return old.node || old.list ? -1 : Number(isObject(json) && isObject(old.json) && Object.keys(json)[0] in old.json)
  if (term || !(Array.isArray(json) ? old.list : old.node)) return -1
  const known = old.json as Record<string, Json>
  const isKept = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'object' ? fingerprint(value as Json) === fingerprint(known[key]) : value === known[key]
  return Object.entries(json!).filter(isKept).length
}

/** Gives each item its `old` value where it has one. Returns the values that no item continues. */
export function pair(items: Item[], olds: ShownValue[]): ShownValue[] {
  const byContent = groupBy(olds, old => fingerprint(old.json))
  for (const item of items) {
    item.old = byContent.get(fingerprint(item.json))?.shift()
    item.isUnchanged = !!item.old
  }
  const taken = new Set(items.map(item => item.old))
  const [open, left] = [items.filter(item => !item.old), olds.filter(old => !taken.has(old))]
  // A record that has nothing in common with another is the same only if none came or went.
  const isLikely = (item: Item, score: number): boolean =>
    score > 0 || (score === 0 && (!item.hasParts || open.length === left.length))
  const candidates = open.flatMap((item, place) =>
    left.flatMap((old, oldPlace) => {
      const score = likeness(item, old)
      const isWorthTrying = isLikely(item, score) && (score > 0 || place === oldPlace || left.length < 100)
      return isWorthTrying ? { item, old, score, distance: Math.abs(place - oldPlace) } : []
    }),
  )
  for (const { item, old } of candidates.sort((a, b) => b.score - a.score || a.distance - b.distance)) {
    if (item.old || taken.has(old)) continue
    item.old = old
    taken.add(old)
  }
  return left.filter(old => !taken.has(old))
}
