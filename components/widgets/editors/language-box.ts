import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import type { Reader } from '../../../src/features/editing/reading.js'
import type { Row } from '../../../src/features/editing/row.js'
import { languageOf } from '../../../src/features/editing/text-language.js'
import { languageName, readLanguage } from '../../../src/foundations/rdf/language-names.js'
import type { EditorContext } from '../widgets.js'
import { directionSelect } from './direction-select.js'

const COMMON_LANGUAGES = ['en', 'de', 'fr', 'nl', 'es', 'it', 'pt', 'pl', 'sv', 'ar', 'zh', 'ja']

/** A name stays in its box while it is typed, and turns into its code afterwards. */
const typedTexts = new WeakMap<Row, string>()

/** The language of a text: a choice where the shapes list them, else a small box that takes a name or a code. */
function languageControl({ row, rule, value, locale, id, label }: EditorContext, read: Reader): unknown {
  const language = languageOf(row)
  const onInput = ({ target }: Event): void => {
    const text = (target as HTMLInputElement).value
    const tag = readLanguage(text, locale.tag)
    row.language = tag ?? language
    row.unknownLanguage = tag === undefined ? text : undefined
    typedTexts.set(row, text)
    if (value || row.typed) row.type(row.typed?.text ?? value!.value, read)
  }
  const finish = (): void => {
    row.finish()
    if (typedTexts.delete(row)) row.revision.advance()
  }
  const onChange = (event: Event): void => {
    onInput(event)
    finish()
  }
  const name = locale.t('language', { name: label })
  const nameOf = (tag: string): string => tag && (languageName(tag, locale.tag) ?? tag)
  const options = (tags: string[]): unknown =>
    [...new Set(tags)].map(
      tag => html`<option value=${tag} .selected=${live(tag === language)}>${nameOf(tag)}</option>`,
    )
  if (rule.languages.length) {
    return html`<select class="control language" part="control" aria-label=${name} @change=${onChange}>
      ${options([...rule.languages, language])}
    </select>`
  }
  return html`<input
      class="control language free"
      part="control"
      aria-label=${name}
      title=${nameOf(language) || nothing}
      list="${id}-languages"
      autocomplete="off"
      spellcheck="false"
      placeholder=${locale.t('languageShort')}
      .value=${live(typedTexts.get(row) ?? row.unknownLanguage ?? language)}
      @input=${onInput}
      @change=${onChange}
      @blur=${finish}
    />
    <datalist id="${id}-languages">${options([...locale.languages, ...COMMON_LANGUAGES])}</datalist>`
}

export const languageBox = (context: EditorContext, read: Reader): unknown => [
  languageControl(context, read),
  directionSelect(context, read),
]
