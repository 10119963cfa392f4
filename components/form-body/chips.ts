// Keywords: short texts side by side, and one input for the next.
import { css, html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { repeat } from 'lit/directives/repeat.js'
import { addValues } from '../../src/features/editing/adding-values.js'
import { isAnnotated } from '../../src/features/editing/annotated.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { rowProblems } from '../../src/features/editing/problems.js'
import { readerOf } from '../../src/features/editing/readers.js'
import type { Row } from '../../src/features/editing/row.js'
import { invitesLanguage } from '../../src/features/editing/text-language.js'
import { isLiteral, type Literal } from '../../src/foundations/rdf/terms.js'
import { iconButton } from '../ui/icons.js'
import { hasLineBreak } from '../widgets/editors/text-box.js'
import { focusInside, type FormView } from './form-view.js'
import { renderRow, type FieldFacts } from './row.js'

const styles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.3em;
    align-items: start;
    padding: 0 0.3em;
    cursor: text;
  }
  .chips + .row {
    margin-block-start: 0.45em;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    min-block-size: 1.75em;
    margin-block: calc((var(--_height) - 1.75em) / 2 - 1px);
    padding-inline-start: 0.5em;
    border-radius: var(--_radius);
    background: var(--_hover);
    overflow-wrap: anywhere;
  }
  .chip > input {
    min-inline-size: 1.75em;
    min-block-size: 1.75em;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    field-sizing: content;
  }
  .chip:has(> input:focus) {
    outline: 2px solid var(--_accent);
  }
  .chip:not(:focus-within) > .globe-button {
    display: none;
  }
  .chip > button {
    min-inline-size: 1.75em;
    min-block-size: 1.75em;
  }
  .chip > bdi {
    padding-inline-end: 0.5em;
  }
  .chip > .icon-button {
    inline-size: 1.75em;
    block-size: 1.75em;
  }
  .chip .tag {
    padding: 0;
    background: none;
  }
  .next-chip {
    flex: 1 1 9em;
  }
  .next-chip:has(.language, .branch) {
    flex-basis: 17em;
  }
  .next-chip .editor > .control {
    min-block-size: calc(var(--_height) - 2px);
    padding-inline: 0.35em;
    border: 0;
    outline: 0;
    background: none;
  }
  .next-chip .editor > :is(.language, .branch):focus {
    outline: 2px solid var(--_accent);
  }
  .next-chip .row-buttons {
    display: none;
  }
`

const BETWEEN_LINES = /[\r\n\t]+/
const WITHIN_A_LINE = /[,;，；、،]/
const beingEdited = new WeakSet<Row>()

const isChip = (row: Row): boolean =>
  isLiteral(row.shownValue) &&
  !hasLineBreak(row.shownValue) &&
  !beingEdited.has(row) &&
  !rowProblems(row).length &&
  !isAnnotated(row)

const focusEntry = (chips: Element): boolean => focusInside(chips.querySelector('.next-chip') ?? chips)

/** Returns false where one of the texts is no value, so that all stay in the input. */
function addAll(row: Row, texts: string[]): boolean {
  const readings = texts.filter(text => text.trim()).map(text => readerOf(row)(text.trim()))
  if (readings.some(reading => reading.problem)) return false
  addValues(
    row,
    readings.flatMap(reading => reading.value ?? []),
  )
  return true
}

/** The input stays the same element while its row changes, so the focus stays in it. */
function renderEntry(view: FormView, row: Row, facts: FieldFacts): unknown {
  const inputOf = ({ target }: Event): HTMLInputElement | undefined => {
    const element = target as HTMLInputElement
    return element.localName === 'input' && element.id === row.id ? element : undefined
  }
  const take = (event: Event, texts: string[]): void => {
    if (!addAll(row, texts)) return
    event.preventDefault()
    inputOf(event)!.value = ''
  }
  const onInput = (event: InputEvent): void => {
    const text = inputOf(event)?.value ?? ''
    if (!event.isComposing && WITHIN_A_LINE.test(text)) take(event, text.split(WITHIN_A_LINE))
  }
  // A list of lines is taken line by line, and may have commas in its entries.
  const onPaste = (event: ClipboardEvent): void => {
    const [input, pasted] = [inputOf(event), event.clipboardData?.getData('text').trim() ?? '']
    if (!input || !BETWEEN_LINES.test(pasted)) return
    const text = input.value.slice(0, input.selectionStart!) + pasted + input.value.slice(input.selectionEnd!)
    take(
      event,
      text.split(BETWEEN_LINES).map(line => line.replace(/[,;]\s*$/, '')),
    )
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const text = inputOf(event)?.value
    if (event.key === 'Enter' && !event.isComposing && text) take(event, [text])
  }
  return html`<div class="next-chip" @input=${onInput} @paste=${onPaste} @keydown=${onKeyDown}>
    ${renderRow(view, row, { ...facts, isSingle: true })}
  </div>`
}

/** A chip is edited where it stands. To change its language, it opens as a row of its own. */
function renderChip(view: FormView, row: Row, name: string): unknown {
  const { field, shownValue } = row
  const { value: text, language, direction } = shownValue as Literal
  const { locale } = view
  const tag = language ? html`<span class="tag">${language}</span>` : nothing
  if (field.isReadOnly || row.isFixed)
    return html`<span class="chip" part="value"><bdi dir=${direction || nothing}>${text}</bdi>${tag}</span>`

  const askForLanguage = (): void => {
    beingEdited.add(row)
    row.language ??= language
    row.revision.advance()
    void view.reveal({ node: field.node, field, row })
  }
  const remove = ({ currentTarget }: Event): void => {
    focusEntry((currentTarget as Element).closest('.chips')!)
    field.remove(row)
  }
  const languageLabel = locale.t('setLanguage', { name: text })
  const tagButton = html`<button type="button" aria-label=${languageLabel} @click=${askForLanguage}>${tag}</button>`
  const globe = invitesLanguage(row.rule) ? iconButton('globe', languageLabel, askForLanguage) : nothing
  return html`<span class="chip" part="value" data-id=${row.id}
    ><input
      dir=${direction || 'auto'}
      autocomplete="off"
      aria-label=${name}
      size=${globalThis.CSS?.supports?.('field-sizing', 'content') ? nothing : text.length || 1}
      .value=${live(row.typed?.text ?? text)}
      @input=${({ target }: Event) => row.type((target as HTMLInputElement).value, readerOf(row))}
      @change=${() => row.finish()}
      @blur=${() => row.finish()}
    />${language ? tagButton : globe}${iconButton('cross', locale.t('remove', { name: text }), remove)}</span
  >`
}

export function renderChips(view: FormView, field: FieldState, facts: FieldFacts): unknown {
  view.addStyles(styles)
  const { rows } = field
  for (const row of rows) row.revision.watch()
  const chips = new Set(rows.filter(isChip))
  const free = rows.filter(row => !row.shownValue && !row.nested)
  const entry = free.find(row => row.typed) ?? free.at(-1)
  const others = rows.filter(row => !chips.has(row) && (row.shownValue || row.nested || (row.typed && row !== entry)))
  const onLeave = (row: Row) => (event: FocusEvent) => {
    if ((event.currentTarget as Element).contains(event.relatedTarget as Node) || !beingEdited.delete(row)) return
    queueMicrotask(() => row.revision.advance())
  }
  const onPress = (event: MouseEvent): void => {
    if (event.target === event.currentTarget && focusEntry(event.currentTarget as Element)) event.preventDefault()
  }
  return html`<div class="chips control" @mousedown=${onPress}>
      ${repeat(
        chips,
        row => row,
        row => renderChip(view, row, `${facts.name} ${rows.indexOf(row) + 1}`),
      )}${entry && renderEntry(view, entry, facts)}
    </div>
    ${repeat(
      others,
      row => row,
      row => html`<div class="row" @focusout=${onLeave(row)}>${renderRow(view, row, facts)}</div>`,
    )}`
}
