import type { Row } from '../../src/features/editing/row.js'
import type { Term } from '../../src/foundations/rdf/terms.js'

/** A record to edit, or the classes that a new one may have. */
export interface RecordTask {
  subject?: Term
  classes?: Term[]
  /** The place in a form that it is for. */
  row?: Row
  /** What the user had searched for. */
  label?: string
}
