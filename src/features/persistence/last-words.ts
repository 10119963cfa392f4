// IndexedDB may not finish a write while its page goes away. localStorage does, so it holds an entry until then.
import type { StoredEdit } from './stored-edit.js'

const prefixOf = (name: string): string => `shacl-elements:${name}:`

/** Without localStorage, only the last moments are lost. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** `null` says that the entry is to be deleted. */
export const leaveLastWord = (name: string, key: string, edit: StoredEdit | null): void =>
  attempt(() => localStorage.setItem(prefixOf(name) + key, JSON.stringify(edit)))

export const dropLastWord = (name: string, key: string): void =>
  attempt(() => localStorage.removeItem(prefixOf(name) + key))

export const lastWord = (name: string, key: string): StoredEdit | null | undefined =>
  attempt(() => JSON.parse(localStorage.getItem(prefixOf(name) + key) ?? ''))

export function keysOfLastWords(name: string): string[] {
  const own = (attempt(() => Object.keys(localStorage)) ?? []).filter(key => key.startsWith(prefixOf(name)))
  return own.map(key => key.slice(prefixOf(name).length)).filter(key => /^[\w-]+\/[\w-]+$/.test(key))
}
