import { batch } from '@preact/signals-core'
import { compose } from '../../foundations/graph/changeset.js'
import { distinct, includesTerm, type Term } from '../../foundations/rdf/terms.js'
import type { Row } from './row.js'

/** Adds several values as one undo step, the first of them in the given row. Those that its field has are skipped. */
export function addValues(row: Row, values: Term[]): void {
  const { field } = row
  const access = field.access()
  const known = access.read().map(entry => entry.value)
  const [first, ...others] = distinct(values).filter(value => !includesTerm(known, value))
  if (!first) return row.set(values[0])
  const more = others.map(value => access.add(value, field.targetGraph))
  batch(() => {
    row.set(first)
    for (const value of others) field.claim(value)
    field.session.graph.amend(compose(...more))
  })
}
