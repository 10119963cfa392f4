// Which existing records the edits to the shapes would make invalid.
import type { Store } from '../../default-store.js'
import { ownerOf } from '../../foundations/graph/records.js'
import { termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { ValidationResult } from '../../shacl/validation/report.js'

/** By the key of each record. A problem in a nested node counts for the record that holds it. */
export type InvalidRecords = Map<string, { record: Term; problems: ValidationResult[] }>

export interface Impact {
  /** Those that were valid when the shapes were opened. */
  broken: { record: Term; problems: ValidationResult[] }[]
  /** How many were invalid then, and still are. */
  stillInvalid: number
}

export async function invalidRecords(store: Store, language?: string): Promise<InvalidRecords> {
  const validating = store.validate({ language })
  const { shapes } = store.definitions
  const blocking = (await validating).results.filter(result => shapes.shape(result.sourceShape).blocks)
  const recordOf = (result: ValidationResult): Term => ownerOf(store.graph, result.focusNode)
  const byRecord = groupBy(blocking, result => termKey(recordOf(result)))
  return new Map(Array.from(byRecord, ([key, problems]) => [key, { record: recordOf(problems[0]), problems }]))
}

export function impactOf(before: InvalidRecords, now: InvalidRecords): Impact {
  const broken = [...now].flatMap(([key, invalid]) => (before.has(key) ? [] : invalid))
  return { broken, stillInvalid: now.size - broken.length }
}
