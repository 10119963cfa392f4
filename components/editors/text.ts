import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { datatypeOf } from '../../src/rdf/datatypes/index.js'
import { isLanguageTag, matchesLanguageRange, primaryLanguage } from '../../src/rdf/languages.js'
import { isBlank, isLiteral, taggedText, type Term } from '../../src/rdf/terms.js'
import type { ValueRule } from '../../src/shapes/model/value-rule.js'
import type { Reader } from '../../src/store/editing/reading.js'
import { markup } from '../shared/markup.js'
import type { Editor, EditorContext } from '../shared/widgets.js'
import { datatypeFor, textBox, wantsResource } from './text-box.js'

const LONG_TEXT = 120
const COMMON_LANGUAGES = ['en', 'de', 'fr', 'nl', 'es', 'it', 'pt', 'pl', 'sv', 'ar', 'zh', 'ja']

const kindFor = (rule: ValueRule, value?: Term): string => datatypeOf(datatypeFor(rule, value)).kind
const hasLineBreak = (value?: Term): boolean => /[\r\n]/.test(value?.value ?? '')
const isTagged = (rule: ValueRule, value?: Term): boolean =>
  rule.wantsLanguage || (isLiteral(value) && !!value.language && kindFor(rule, value) === 'text')

/** A line break would be lost in a single-line input, whatever the shapes ask for. */
const isLong = (rule: ValueRule, value?: Term): boolean =>
  hasLineBreak(value) ||
  (rule.multiline ??
    (kindFor(rule, value) === 'code' || (kindFor(rule, value) === 'text' && (value?.value.length ?? 0) > LONG_TEXT)))

/** A new text starts in the user's language, or in the first allowed one that the field does not have yet. */
function languageOf({ row, rule, value, locale }: EditorContext): string {
  if (isLiteral(value)) return value.language
  if (row.language !== undefined) return row.language
  const used = row.field.rows.map(each => (isLiteral(each.value) ? each.value.language.toLowerCase() : ''))
  const preferred = locale.languages.map(primaryLanguage)
  const allowed = preferred.filter(
    tag => !rule.languages.length || rule.languages.some(range => matchesLanguageRange(tag, range)),
  )
  return (
    [...allowed, ...rule.languages].find(tag => !used.includes(tag.toLowerCase())) ?? allowed[0] ?? rule.languages[0]
  )
}

function languageName(tag: string, locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(tag) ?? tag
  } catch {
    return tag
  }
}

function textWithLanguage(context: EditorContext, multiline: boolean, extra: unknown = nothing): unknown {
  const { row, rule, value, locale, id, label } = context
  const language = (row.typed && row.language) || languageOf(context)
  const readIn =
    (tag: string): Reader =>
    text => {
      if (tag && !isLanguageTag(tag)) return { problem: locale.t('expectLanguageTag') }
      return text.trim() ? { value: taggedText(text, tag, isLiteral(value) ? value.direction : undefined) } : {}
    }
  const onChange = (event: Event): void => {
    const tag = (row.language = (event.target as HTMLInputElement).value.trim().replaceAll('_', '-'))
    if (!value && !row.typed) return row.revision.advance()
    row.type(row.typed?.text ?? value!.value, readIn(tag))
    row.finish()
  }
  const name = locale.t('language', { name: label })
  const options = (tags: string[]) =>
    [...new Set(tags)].map(
      tag =>
        html`<option value=${tag} .selected=${live(tag === language)}>${tag && languageName(tag, locale.tag)}</option>`,
    )
  const picker = rule.languages.length
    ? html`<select class="control language" part="control" aria-label=${name} @change=${onChange}>
        ${options([...rule.languages, language])}
      </select>`
    : html`<input
          class="control language free"
          part="control"
          aria-label=${name}
          title=${languageName(language, locale.tag)}
          list="${id}-languages"
          autocomplete="off"
          spellcheck="false"
          placeholder=${locale.t('languageShort')}
          .value=${language}
          @change=${onChange}
        />
        <datalist id="${id}-languages">${options([...locale.languages, ...COMMON_LANGUAGES])}</datalist>`
  return textBox(context, {
    read: readIn(language),
    multiline,
    lang: isLanguageTag(language) ? language : undefined,
    extra: [picker, extra],
  })
}

function text(context: EditorContext, multiline: boolean, extra?: unknown): unknown {
  const { rule, value } = context
  if (isTagged(rule, value)) return textWithLanguage(context, multiline, extra)
  const { example, kind } = datatypeOf(datatypeFor(rule, value))
  return textBox(context, {
    multiline,
    extra,
    placeholder: example,
    look: kind === 'text' || kind === 'markdown' ? '' : multiline ? 'code' : 'token',
  })
}

const holdsText = (rule: ValueRule, value?: Term): boolean =>
  !isBlank(value) && value?.termType !== 'Quad' && !wantsResource(rule, value)

/** Also the last resort: it shows any value that no other editor can hold as text. */
export const textField: Editor = {
  name: 'TextFieldEditor',
  rank: (_, value) => (hasLineBreak(value) || isBlank(value) || value?.termType === 'Quad' ? -1 : 1),
  render: context => text(context, false),
}

export const textArea: Editor = {
  name: 'TextAreaEditor',
  rank: (rule, value) => (hasLineBreak(value) ? 25 : !holdsText(rule, value) ? -1 : isLong(rule, value) ? 5 : 0),
  render: context => text(context, true),
}

export const textFieldWithLanguage: Editor = {
  name: 'TextFieldWithLangEditor',
  rank: (rule, value) => (holdsText(rule, value) && !hasLineBreak(value) ? 0 : -1),
  render: context => textWithLanguage(context, false),
}

export const textAreaWithLanguage: Editor = {
  name: 'TextAreaWithLangEditor',
  rank: (rule, value) => (holdsText(rule, value) ? 0 : -1),
  render: context => textWithLanguage(context, true),
}

export const richText: Editor = {
  name: 'RichTextEditor',
  rank: (rule, value) =>
    !holdsText(rule, value) ? -1 : rule.markdown || /html|markdown/.test(kindFor(rule, value)) ? 30 : 0,
  render(context) {
    const { rule, value, locale } = context
    const isMarkdown = rule.markdown || kindFor(rule, value) === 'markdown'
    // Opening a record to edit it must not tell another host so.
    const preview =
      value &&
      html`<div class="preview">
        <span class="muted">${locale.t('preview')}</span>${markup(value.value, isMarkdown, { showsImages: false })}
      </div>`
    return text(context, true, preview)
  },
}
