// The labelled inputs of the settings. Each shows the design's value, and says in place why an input was refused.
import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { groupBy } from '../../../src/foundations/util/collections.js'
import type { Desk } from '../desk.js'

interface Control<Value> {
  id: string
  label: string
  value: Value
  note?: string
  commit(value: Value): unknown
}

interface TextControl extends Control<string> {
  placeholder?: string
  /** Each key is an edit, so that the preview follows it. Otherwise the text counts once the box is left. */
  isLive?: boolean
  isLong?: boolean
  isCode?: boolean
  hidesLabel?: boolean
  type?: 'date' | 'text'
}

export interface Choice {
  value: string
  label: string
  group?: string
}

const valueIn = (event: Event): string => (event.target as HTMLInputElement).value

export function faultAt(desk: Desk, id: string): unknown {
  const fault = desk.fault.value
  return fault?.id === id ? html`<p class="fault" id="${id}-fault" role="alert">${fault.message}</p>` : nothing
}

const noteOf = ({ id, note }: { id: string; note?: string }): unknown =>
  note ? html`<p class="muted" id="${id}-note">${note}</p>` : nothing

function describedBy(desk: Desk, { id, note }: { id: string; note?: string }): string | typeof nothing {
  if (desk.fault.value?.id === id) return `${id}-fault`
  return note ? `${id}-note` : nothing
}

export function textBox(desk: Desk, control: TextControl): TemplateResult {
  const { id, label, value, placeholder, isLive, isLong, isCode, hidesLabel, type = 'text' } = control
  const commit = (event: Event): unknown => desk.attempt(id, () => control.commit(valueIn(event)))
  // An empty box is most often on the way to another text, so it counts only once it is left.
  const onInput = (event: Event): unknown => isLive && valueIn(event) && commit(event)
  const onChange = (event: Event): void => {
    if (!isLive || !valueIn(event)) commit(event)
    desk.design.endTyping()
  }
  const isInvalid = desk.fault.value?.id === id
  const input = isLong
    ? html`<textarea
        id=${id}
        class="control"
        rows="2"
        dir="auto"
        ?data-live=${isLive}
        placeholder=${placeholder || nothing}
        aria-describedby=${describedBy(desk, control)}
        .value=${value}
        @input=${onInput}
        @change=${onChange}
      ></textarea>`
    : html`<input
        id=${id}
        class="control ${isCode ? 'code' : ''}"
        type=${type}
        dir="auto"
        autocomplete="off"
        spellcheck=${!isCode}
        ?data-live=${isLive}
        placeholder=${placeholder || nothing}
        aria-invalid=${isInvalid}
        aria-describedby=${describedBy(desk, control)}
        .value=${value}
        @input=${onInput}
        @change=${onChange}
      />`
  return html`<div class="setting">
    <label class=${hidesLabel ? 'unseen' : ''} for=${id}>${label}</label>${input}${faultAt(desk, id)}${noteOf(control)}
  </div>`
}

export function checkBox(desk: Desk, control: Control<boolean> & { isDisabled?: boolean }): TemplateResult {
  const { id, label, value, isDisabled } = control
  const onChange = (event: Event): unknown =>
    desk.attempt(id, () => control.commit((event.target as HTMLInputElement).checked))
  return html`<div class="check">
    <input
      id=${id}
      type="checkbox"
      aria-describedby=${describedBy(desk, control)}
      ?disabled=${isDisabled}
      .checked=${live(value)}
      @change=${onChange}
    /><label for=${id}>${label}</label>${noteOf(control)}${faultAt(desk, id)}
  </div>`
}

export function options(choices: Choice[], chosen: string): unknown {
  const option = ({ value, label }: Choice): unknown =>
    html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`
  return Array.from(
    groupBy(choices, choice => choice.group ?? ''),
    ([group, members]) =>
      group ? html`<optgroup label=${group}>${members.map(option)}</optgroup>` : members.map(option),
  )
}

export function dropDown(desk: Desk, control: Control<string> & { choices: Choice[] }): TemplateResult {
  const { id, label, value, choices } = control
  return html`<div class="setting">
    <label for=${id}>${label}</label>
    <select
      id=${id}
      class="control"
      aria-describedby=${describedBy(desk, control)}
      @change=${(event: Event) => desk.attempt(id, () => control.commit(valueIn(event)))}
    >
      ${options(choices, value)}
    </select>
    ${faultAt(desk, id)}${noteOf(control)}
  </div>`
}

export const section = (title: string, ...content: unknown[]): TemplateResult =>
  html`<div class="section">
    <h3>${title}</h3>
    ${content}
  </div>`

export const sideBySide = (...content: unknown[]): TemplateResult => html`<div class="pair">${content}</div>`

/** What the settings have no control for. */
export function keptList({ t }: Desk, lines: string[]): unknown {
  if (!lines.length) return nothing
  const list = html`<p class="muted">${t('keptNote')}</p>
    <ul class="kept">
      ${lines.map(line => html`<li><code>${line}</code></li>`)}
    </ul>`
  return section(t('kept'), list)
}
