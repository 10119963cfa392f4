import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import type { Reader } from '../../src/store/editing/reading.js'
import { languageName, languageOf, readLanguage } from '../../src/store/editing/text-language.js'
import { iconButton } from '../shared/icons.js'
import { rendered } from '../shared/watching-element.js'
import type { EditorContext } from '../shared/widgets.js'

const COMMON_LANGUAGES = ['en', 'de', 'fr', 'nl', 'es', 'it', 'pt', 'pl', 'sv', 'ar', 'zh', 'ja']

/** The language of a text: a choice where the shapes list them, else a small box that takes a name or a code. */
export function languageBox({ row, rule, value, locale, id, label }: EditorContext, read: Reader): unknown {
  const language = languageOf(row)
  const onInput = ({ target }: Event): void => {
    row.language = (target as HTMLInputElement).value
    if (value || row.typed) row.type(row.typed?.text ?? value!.value, read)
  }
  const onChange = (event: Event): void => {
    onInput(event)
    row.language = readLanguage(row.language!, locale.tag) ?? row.language
    row.finish()
    row.revision.advance()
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
      .value=${live(language)}
      @input=${onInput}
      @change=${onChange}
      @blur=${() => row.finish()}
    />
    <datalist id="${id}-languages">${options([...locale.languages, ...COMMON_LANGUAGES])}</datalist>`
}

/** Brings the language box out for a text that has done without. */
export function languageButton({ row, locale, label }: EditorContext): unknown {
  return iconButton('globe', locale.t('setLanguage', { name: label }), async ({ currentTarget }) => {
    const editor = (currentTarget as HTMLElement).parentElement!
    row.language = ''
    row.revision.advance()
    await rendered(editor.closest('shacl-form-node') ?? editor)
    editor.querySelector<HTMLElement>('.language')?.focus()
  })
}
