import type { Row } from '../../src/features/editing/row.js'
import type { FormView } from './form-view.js'

const folded = new WeakMap<Row, boolean>()

export interface Folding {
  isOpen: boolean
  toggle(): void
}

/** Whether a row's record is open. It stays as the user left it, unless they are being led into it. */
export function foldingOf(view: FormView, row: Row, isFoldedAtFirst: boolean, mustOpen: boolean): Folding {
  if (mustOpen || !folded.has(row)) folded.set(row, isFoldedAtFirst && !mustOpen)
  const isOpen = !folded.get(row)
  return {
    isOpen,
    toggle(): void {
      folded.set(row, isOpen)
      view.revealed.value = new Set()
    },
  }
}
