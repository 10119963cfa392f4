import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { Entry, Place } from './outline.js'
import { inLanguage, type TextRole } from './wording.js'
import type { Workbench } from './workbench.js'

/** What can be done to a form's presentation, whether that is written as shapes or as hints. */
export interface Writer {
  /** Without an entry, those of the form itself. */
  textsOf(entry: Entry | undefined, role: TextRole): Term[]
  setText(entry: Entry | undefined, role: TextRole, text: string): void
  /** Undefined where the entry cannot go further. */
  step(entry: Entry, direction: 1 | -1): Place | undefined
  move(entry: Entry, place: Place): void
  addGroup(label: string): void
  canRemove(entry: Entry): boolean
  remove(entry: Entry): void
}

/** The language whose text a box edits. A text without one, or in a regional one, stands for the usual language. */
export function editedLanguage(texts: Term[], { language, isUsualLanguage }: Workbench): string {
  if (inLanguage(texts, language) || !isUsualLanguage) return language
  const tags = texts.filter(isLiteral).map(text => text.language)
  const regional = tags.find(tag => primaryLanguage(tag) === primaryLanguage(language))
  if (!language) return tags[0] ?? ''
  return regional ?? (tags.includes('') ? '' : language)
}
