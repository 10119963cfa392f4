// Tells which of the given values of a field continues which of the stored ones.
import { termKey } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { Item } from './items.js'
import { fingerprint, isObject, type Json } from './json.js'
import type { ShownValue } from './reading.js'

/** A value that more records than this share says nothing about which is which. */
const MOST_SHARING = 50

const sortOf = (json: Json, hasParts: unknown): string => (hasParts ? `parts ${Array.isArray(json)}` : 'plain')

/** What two values can have in common: a key with its value, or for a text its language or its words. */
function marksOf(json: Json, hasParts: unknown): string[] {
  if (hasParts) return Object.entries(json!).map(each => sortOf(json, true) + fingerprint(each))
  return isObject(json) ? Object.entries(json).flat().map(String) : []
}

export class Pairing {
  /** The stored values that no item continues. */
  readonly left: Set<ShownValue>

  constructor(private readonly olds: ShownValue[]) {
    this.left = new Set(olds)
  }

  /** Of several equal ones, an item takes the one in its own place. */
  pairEqual(items: Item[]): void {
    for (const [place, item] of items.entries()) {
      const old = this.olds[place]
      if (old && fingerprint(old.json) === fingerprint(item.json)) this.join(item, old)
    }
    this.pairBy(
      items,
      item => fingerprint(item.json),
      old => fingerprint(old.json),
    )
    for (const item of items) item.isUnchanged = !!item.old
  }

  /** By their terms, then by what they have in common, and last by their order. */
  pairChanged(items: Item[]): void {
    this.pairBy(
      items,
      item => item.term && termKey(item.term),
      old => termKey(old.row.value!),
    )
    const open = items.filter(item => !item.old)
    // A record that has nothing in common with another is the same only if none came or went.
    const isAsMany = open.length === this.left.size
    const withoutId = open.filter(item => !item.hasParts || !item.term)
    this.pairAlike(withoutId)
    this.pairBy(
      withoutId.filter(item => isAsMany || !item.hasParts),
      item => sortOf(item.json, item.hasParts),
      old => sortOf(old.json, old.node ?? old.list),
    )
  }

  private pairAlike(items: Item[]): void {
    const marked = [...this.left].flatMap(old => marksOf(old.json, old.node ?? old.list).map(mark => ({ mark, old })))
    const byMark = groupBy(marked, each => each.mark)
    const candidates = items.flatMap(item => {
      const sharers = marksOf(item.json, item.hasParts).map(mark => byMark.get(mark) ?? [])
      const telling = sharers.filter(each => each.length <= MOST_SHARING).flat()
      return Array.from(groupBy(telling, each => each.old.row.id).values(), shared => ({ item, shared }))
    })
    candidates.sort((a, b) => b.shared.length - a.shared.length)
    for (const { item, shared } of candidates) this.join(item, shared[0].old)
  }

  private pairBy(items: Item[], ofItem: (item: Item) => string | undefined, ofOld: (old: ShownValue) => string): void {
    const byKey = groupBy(this.left, ofOld)
    for (const item of items) if (!item.old) this.join(item, byKey.get(ofItem(item) ?? '')?.shift())
  }

  private join(item: Item, old: ShownValue | undefined): void {
    if (!item.old && old && this.left.delete(old)) item.old = old
  }
}
