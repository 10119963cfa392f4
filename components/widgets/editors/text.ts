import { nothing } from 'lit'
import { readerOf } from '../../../src/features/editing/readers.js'
import {
  allowsLanguage,
  invitesLanguage,
  languageOf,
  showsLanguage,
} from '../../../src/features/editing/text-language.js'
import { datatypeOf } from '../../../src/foundations/rdf/datatypes/index.js'
import { isLanguageTag } from '../../../src/foundations/rdf/languages.js'
import { isBlank, isLiteral, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import { rendered } from '../../base/rendered.js'
import { fieldPart } from '../../ui/field-parts.js'
import { iconButton } from '../../ui/icons.js'
import type { Editor, EditorContext } from '../widgets.js'
import { datatypeFor, hasLineBreak, holdsLine, textBox, wantsResource } from './text-box.js'

const language = fieldPart(() => import('./language-box.js'))
const previews = fieldPart(() => import('./preview.js'))

const LONG_TEXT = 120

const kindFor = (rule: ValueRule, value?: Term): string => datatypeOf(datatypeFor(rule, value)).kind

function isLong(rule: ValueRule, value?: Term): boolean {
  if (rule.multiline !== undefined) return rule.multiline
  if (kindFor(rule, value) !== 'text') return kindFor(rule, value) === 'code'
  const { kind } = rule.likely
  return kind === 'text' || (kind !== 'name' && (value?.value.length ?? 0) > LONG_TEXT)
}

/** Brings the language box out for a text that has done without. */
function languageButton({ row, locale, label }: EditorContext): unknown {
  return iconButton('globe', locale.t('setLanguage', { name: label }), async ({ currentTarget }) => {
    const editor = (currentTarget as HTMLElement).parentElement!
    row.language = ''
    row.revision.advance()
    await rendered(editor.closest('shacl-form-node') ?? editor)
    editor.querySelector<HTMLElement>('.language')?.focus()
  })
}

function textWithLanguage(context: EditorContext, multiline: boolean, extra: unknown = nothing): unknown {
  const read = readerOf(context.row, { isTagged: true })
  const tag = languageOf(context.row)
  return textBox(context, {
    read,
    multiline,
    lang: isLanguageTag(tag) ? tag : undefined,
    extra: [language.current?.languageBox(context, read), extra],
  })
}

function text(context: EditorContext, multiline: boolean, extra?: unknown): unknown {
  const { row, rule, value } = context
  const { example, kind } = datatypeOf(datatypeFor(rule, value))
  if (kind === 'text' && showsLanguage(row, rule)) return textWithLanguage(context, multiline, extra)
  const offersLanguage = kind === 'text' && isLiteral(value) && invitesLanguage(rule)
  const isProse = kind === 'text' || kind === 'markdown' || rule.variants.length > 1
  const look = multiline ? 'code' : 'token'
  return textBox(context, {
    multiline,
    extra: [offersLanguage ? languageButton(context) : nothing, extra],
    placeholder: isProse ? undefined : example,
    look: isProse ? '' : look,
  })
}

const holdsText = (rule: ValueRule, value?: Term): boolean =>
  !isBlank(value) && value?.termType !== 'Quad' && !wantsResource(rule, value)

/** Also the last resort: it shows any value that no other editor can hold as text. */
export const textField: Editor = {
  name: 'TextFieldEditor',
  rank: (_, value) => (holdsLine(value) ? 1 : -1),
  render: context => text(context, false),
}

export const textArea: Editor = {
  name: 'TextAreaEditor',
  rank(rule, value) {
    // A line break would be lost in a single-line input, whatever the shapes ask for.
    if (hasLineBreak(value)) return 25
    if (!holdsText(rule, value)) return -1
    return isLong(rule, value) ? 5 : 0
  },
  render: context => text(context, true),
}

export const textFieldWithLanguage: Editor = {
  name: 'TextFieldWithLangEditor',
  rank: (rule, value) => (holdsText(rule, value) && allowsLanguage(rule) && !hasLineBreak(value) ? 0 : -1),
  render: context => textWithLanguage(context, false),
}

export const textAreaWithLanguage: Editor = {
  name: 'TextAreaWithLangEditor',
  rank: (rule, value) => (holdsText(rule, value) && allowsLanguage(rule) ? 0 : -1),
  render: context => textWithLanguage(context, true),
}

export const richText: Editor = {
  name: 'RichTextEditor',
  rank(rule, value) {
    if (!holdsText(rule, value)) return -1
    return rule.markdown || /html|markdown/.test(kindFor(rule, value)) ? 30 : 0
  },
  render(context) {
    const { rule, value, locale } = context
    const isMarkdown = rule.markdown || kindFor(rule, value) === 'markdown'
    return text(context, true, value && previews.current?.preview(value, isMarkdown, locale))
  },
}
