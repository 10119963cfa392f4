import type { Option } from '../../src/features/search/options.js'

export const ROWS_IN_SIGHT = 8
const OVERSCAN = 6

export const isTree = (options: (Option | undefined)[]): boolean => options[0]?.depth !== undefined

/** All rows have one height, which is what lets a list of any length build only those in sight. */
export const rowHeightEm = (options: (Option | undefined)[]): number =>
  options.slice(0, 50).some(option => option?.description || option?.note) ? 3.4 : 2.25

export const windowOf = (top: number): [from: number, to: number] => [
  Math.max(0, top - OVERSCAN),
  top + ROWS_IN_SIGHT + OVERSCAN,
]
