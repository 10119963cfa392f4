import { primaryLanguage } from '../../rdf/languages.js'
import { LazyPart } from '../../util/lazy-part.js'
import { Locale, type TextKey, type Translation } from '../locale.js'
import { texts as english, type DesignerTextKey } from './en.js'

const TRANSLATIONS = new Map([
  ['de', new LazyPart(() => import('./de.js'))],
  ['fr', new LazyPart(() => import('./fr.js'))],
  ['nl', new LazyPart(() => import('./nl.js'))],
])

/** Without its texts the designer stays English, which is better than no designer. */
export const loadDesignerTexts = async ({ tag }: Locale): Promise<unknown> =>
  TRANSLATIONS.get(primaryLanguage(tag))?.prefetch()

/** Whoever asks while rendering runs again when the translation arrives. */
export function designerText(locale: Locale, key: DesignerTextKey, values?: Record<string, string | number>): string {
  const texts = TRANSLATIONS.get(primaryLanguage(locale.tag))?.current?.texts ?? english
  // A locale fills in the values and chooses the plural, for any texts that it is given.
  return new Locale(locale.languages, () => [{ [locale.tag]: texts as Translation }]).t(key as TextKey, values)
}
