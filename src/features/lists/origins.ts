// The three kinds of list that a name in a hint can stand for.
import { bundledList, type BundledList } from '../../shacl/code-lists/catalogue.js'
import type { Store } from '../../store/store.js'
import { configuredLookups } from '../lookups/configured.js'
import { vocabularyAt, type VocabularyFile } from './vocabulary-file.js'

export type Origin =
  { kind: 'bundled'; list: BundledList } | { kind: 'file'; file: VocabularyFile } | { kind: 'lookup'; name: string }

/** A look-up of the site's own may take the name of a bundled list. */
export function originNamed(store: Store, name: string): Origin | undefined {
  if (configuredLookups(store).has(name)) return { kind: 'lookup', name }
  const list = bundledList(name)
  if (list) return { kind: 'bundled', list }
  return /[./]/.test(name) ? { kind: 'file', file: vocabularyAt(store, name) } : undefined
}

/** A hint of the wrong type names none, and is warned of elsewhere. */
export const hintedNames = (options: unknown): string[] =>
  [options].flat().filter((name): name is string => typeof name === 'string' && !!name)
