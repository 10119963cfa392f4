export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']
export const MONTHS = 'january february march april may june july august september october november december'.split(' ')
export const DAY_MS = 86_400_000

/** The place of a name in its list, or -1. Its first three letters, or more, will do. */
export const indexOfName = (names: string[], word: string): number =>
  word.length < 3 ? -1 : names.findIndex(name => name.startsWith(word))
