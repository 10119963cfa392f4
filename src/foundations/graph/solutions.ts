import type { Term } from '../rdf/terms.js'

export type Solution = Record<string, Term | undefined>

/** The answer to a SELECT. That to an ASK has one row for true, and none for false. */
export interface Solutions {
  variables: string[]
  rows: Solution[]
}
