import type { FieldProblem } from '../../src/features/handles/field-handle.js'

/** What stops a record from being saved, or `pending` until that is known. */
export type Verdict = FieldProblem[] | 'pending'

/** What a framework is told by an element. */
export interface ModelListener {
  /** Without `isEdit`, nobody has edited anything: a record has opened, say, or has changed in the store. */
  onValue(value: unknown, isEdit: boolean): void
  onVerdict?(): void
  /** The focus has left the element. */
  onLeave?(): void
}

/** Keeps an element and a framework's model of it the same. It knows no framework. */
export interface Binding {
  readonly verdict: Verdict
  /** With `isReset`, the user's edits are dropped first. */
  write(model: unknown, isReset?: boolean): void
  /** Shows the problems of the fields that have not been visited too. */
  showProblems(): void
  stop(): void
}
