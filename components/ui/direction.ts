import { directionIn } from '../../src/features/editing/text-direction.js'
import type { Term } from '../../src/foundations/rdf/terms.js'

/** The `dir` attribute for a value: its own direction, or else that of its first letter. */
export const dirOf = (value?: Term): string => directionIn(value) || 'auto'
