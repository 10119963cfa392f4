import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { withLineEndsOf } from '../../../src/features/editing/line-ends.js'
import { readerOf } from '../../../src/features/editing/readers.js'
import { textOf, type Reader } from '../../../src/features/editing/reading.js'
import { directionOf } from '../../../src/features/editing/text-direction.js'
import { xsd } from '../../../src/foundations/rdf/namespaces.js'
import { isBlank, isLiteral, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueKind } from '../../../src/shacl/known-terms/vocabulary.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import type { EditorContext } from '../widgets.js'

// Fitting its box to a longer text takes the browser seconds.
const LONGEST_GROWING = 20_000

/** About how many lines a text takes, for browsers that cannot fit a box to its content. */
const linesOf = (text: string): number => text.split('\n').length + Math.floor(text.length / 60)

/** The datatype that typed text gets: the one the shapes ask for, else the one the value has, else the likeliest. */
export const datatypeFor = (rule: ValueRule, value?: Term): Term =>
  rule.datatypes[0] ?? (isLiteral(value) ? value.datatype : (rule.likely.datatypes[0] ?? xsd.string))

export const wantsResource = (rule: ValueRule, value?: Term): boolean =>
  rule.variants.every(each => !each.allows('Literal')) || (value?.termType === 'NamedNode' && rule.allows('NamedNode'))

export const hasLineBreak = (value?: Term): boolean => /[\r\n]/.test(value?.value ?? '')

/** Whether a value can stand in a one-line input. */
export const holdsLine = (value?: Term): boolean =>
  !hasLineBreak(value) && !isBlank(value) && value?.termType !== 'Quad'

export interface TextBoxOptions {
  read?: Reader
  /** Says how the value is shown and read, where the editor is for one kind. */
  kind?: ValueKind
  /** The id of a list of suggestions. */
  list?: string
  placeholder?: string
  inputMode?: string
  multiline?: boolean
  /** A class that sets the width or the font. */
  look?: string
  lang?: string
  /** Shown after the input. */
  extra?: unknown
}

/** The text in a box, and the handlers that take it into the row. */
function typing(
  { row, value, locale }: EditorContext,
  { kind, read: readText = readerOf(row, { kind }) }: TextBoxOptions,
) {
  const read: Reader = typed => readText(withLineEndsOf(value?.value ?? '', typed))
  const text = row.typed?.text ?? textOf(value, locale, kind).replace(/\r\n?/g, '\n')
  const onInput = (event: Event): void => row.type((event.target as HTMLInputElement).value, read)
  const onChange = (event: Event): void => {
    if (row.typed || (event.target as HTMLInputElement).value !== text) onInput(event)
    row.finish()
  }
  return { text, onInput, onChange, onBlur: (): void => row.finish() }
}

/** Every editor that is a text input uses this one template, so the input survives a change of editor. */
export function textBox(context: EditorContext, options: TextBoxOptions = {}): TemplateResult {
  const { id, label, describedBy, required, invalid } = context
  const { multiline, look = '', inputMode, extra } = options
  const { text, onInput, onChange, onBlur } = typing(context, options)
  const placeholder = context.placeholder ?? options.placeholder ?? nothing
  const lang = options.lang || nothing
  const isHuge = text.length > LONGEST_GROWING
  const followsText = multiline ? !isHuge : !!text
  const dir = directionOf(context.row) || (followsText ? 'auto' : nothing)
  const control = multiline
    ? html`<textarea
        id=${id}
        class="control ${look} ${isHuge ? 'huge' : ''}"
        part="control"
        rows=${isHuge ? nothing : linesOf(text)}
        dir=${dir}
        lang=${lang}
        aria-label=${label}
        aria-describedby=${describedBy}
        aria-required=${required}
        aria-invalid=${invalid}
        placeholder=${placeholder}
        .value=${live(text)}
        @input=${onInput}
        @change=${onChange}
        @blur=${onBlur}
      ></textarea>`
    : html`<input
        id=${id}
        class="control ${look}"
        part="control"
        dir=${dir}
        lang=${lang}
        autocomplete="off"
        list=${options.list ?? nothing}
        inputmode=${inputMode ?? nothing}
        spellcheck=${!look}
        aria-label=${label}
        aria-describedby=${describedBy}
        aria-required=${required}
        aria-invalid=${invalid}
        placeholder=${placeholder}
        .value=${live(text)}
        @input=${onInput}
        @change=${onChange}
        @blur=${onBlur}
      />`
  return html`${control}${extra}`
}
