// Matches rows to the graph's values, so that a row stays in its place while its value is edited or undone.
import { termKey } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { Entry } from '../../shacl/shapes/path-access.js'
import type { FieldState } from './field-state.js'
import { Row } from './row.js'

const MOST_EMPTY_ROWS = 5

/** Hands each row the entry that `entryFor` finds for it. Returns the rows that got none. */
function handOut(rows: Row[], unclaimed: Map<string, Entry>, entryFor: (row: Row) => Entry | undefined): Row[] {
  const waiting: Row[] = []
  for (const row of rows) {
    const entry = entryFor(row)
    if (entry) {
      unclaimed.delete(entry.id)
      row.adopt(entry)
    } else waiting.push(row)
  }
  return waiting
}

/** An emptied row stays where it is, since the focus is on its way out of it. */
function sortAsList(rows: Row[], entries: Entry[]): void {
  const byEntry = new Map(rows.map(row => [row.entry, row]))
  const filled = entries.flatMap(entry => byEntry.get(entry) ?? [])
  let next = 0
  for (const [index, row] of rows.entries()) if (row.entry) rows[index] = filled[next++]
}

/** The rows for a field's entries: the known ones that are still needed, and new ones. */
export function matchRows(field: FieldState, known: Row[], entries: Entry[]): Row[] {
  const unclaimed = new Map(entries.map(entry => [entry.id, entry]))
  const unmatched = handOut(known, unclaimed, row => row.entry && unclaimed.get(row.entry.id))
  const byValue = groupBy(unmatched.length ? unclaimed.values() : [], entry => termKey(entry.value))
  const waiting = handOut(unmatched, unclaimed, row => {
    const wanted = row.expected ?? row.nestedTerm
    return wanted && byValue.get(termKey(wanted))?.pop()
  })

  // A value from outside takes a row that has lost its own, then an empty one, and only then a new one.
  const spare = [...waiting.filter(row => row.entry), ...waiting.filter(row => !row.entry && !row.typed)]
  const added: Row[] = []
  for (const entry of unclaimed.values()) {
    const reused = spare.shift()
    const row = reused ?? new Row(field)
    row.adopt(entry)
    if (!reused) added.push(row)
  }

  const gone = new Set(spare.filter(row => row.entry))
  for (const row of gone) {
    row.adopt(undefined)
    const staysAsInput = row === known[0] && !entries.length && !row.nested
    if (staysAsInput) gone.delete(row)
  }
  const rows = [...known.filter(row => !gone.has(row)), ...added]
  if (entries.some(entry => entry.cell)) sortAsList(rows, entries)
  return rows
}

/**
 * Adds empty rows. An input is always offered. A nested form only where it is required or is one input, and not inside
 * an empty one of its own kind.
 */
export function padded(field: FieldState, rows: Row[]): Row[] {
  const { minCount, maxCount, presets } = field.model
  while (presets.length > rows.length && !field.node.isInGraph) rows.push(new Row(field))
  if (field.isReadOnly || field.holdsLists) return rows
  const needsNextChip = field.hasChips && rows.every(row => row.entry)
  const least = needsNextChip ? rows.length + 1 : Math.min(Math.max(minCount, 1), MOST_EMPTY_ROWS)
  while (rows.length < Math.min(least, maxCount)) {
    const row = new Row(field)
    const { nested } = row
    const isOptionalForm = nested && !minCount && !nested.baseModel.keyField
    if (isOptionalForm || nested?.repeatsAnAncestor) break
    rows.push(row)
  }
  return rows
}
