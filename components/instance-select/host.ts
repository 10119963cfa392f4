import type { Row } from '../../src/features/editing/row.js'
import type { OptionSource } from '../../src/features/search/options.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Host } from '../controllers/host.js'

/** What a form tells the select that edits one of its values. */
export interface FieldContext {
  rule: ValueRule
  row: Row
  value?: Term
  description: string
  invalid: boolean
}

/** What the parts of `<instance-select>` use of it. */
export interface SelectHost extends Host {
  readonly ofClass?: string
  readonly query?: string
  readonly among?: Term[]
  readonly source?: OptionSource
  readonly inField?: FieldContext
  readonly label: string
  readonly hideLabel: boolean
  readonly placeholder?: string
  readonly multiple: boolean
  readonly required: boolean
  readonly noCreate: boolean
  readonly isDisabled: boolean
  terms: Term[]
  /** The user has changed the selection. */
  commit(terms: Term[]): void
}
