import { html } from 'lit'
import type { DesignedField } from '../../../src/features/designing/designed-field.js'
import type { Edit } from '../../../src/features/designing/edit.js'
import { addOption, moveOptionUp, removeOption, renameOption } from '../../../src/features/designing/options.js'
import { isLiteral, type Term } from '../../../src/foundations/rdf/terms.js'
import { icon } from '../../ui/icons.js'
import type { Desk } from '../desk.js'
import { picture, toolButton } from '../icons.js'
import { faultAt, textBox } from './controls.js'

/** More are a vocabulary, which nobody edits row by row. */
const MOST_ROWS = 100

export function optionName({ bench }: Desk, option: Term): string {
  const { labels, locale } = bench.reading
  return isLiteral(option) ? option.value : labels.optionLabel(option, locale)
}

export function optionsEditor(desk: Desk, field: DesignedField, change: (run: (edit: Edit) => void) => void): unknown {
  const { bench, t } = desk
  const { options } = field
  const row = (option: Term, index: number): unknown => {
    const name = optionName(desk, option)
    const remove = (): void => {
      change(edit => removeOption(edit, field, index))
      void desk.focus('#new-option')
    }
    const box = textBox(desk, {
      id: `option-${index}`,
      label: t('option', { number: index + 1 }),
      hidesLabel: true,
      value: name,
      commit: text => change(edit => renameOption(edit, field, index, text, bench.naming)),
    })
    return html`<li>
      ${box}
      ${toolButton(picture('up'), t('moveOptionUp', { name }), index > 0 && (() => change(edit => moveOptionUp(edit, field, index))))}
      ${toolButton(icon('cross'), t('removeNamed', { name }), options.length > 1 && remove)}
    </li>`
  }
  const add = (event: Event): void => {
    const input = event.target as HTMLInputElement
    const text = input.value.trim()
    if (text && desk.attempt('new-option', () => change(edit => addOption(edit, field, text, bench.naming))))
      input.value = ''
  }
  const hidden = options.length - MOST_ROWS
  return html`<ul class="options">
      ${options.slice(0, MOST_ROWS).map(row)}
    </ul>
    ${hidden > 0 ? html`<p class="muted">${t('moreOptions', { count: hidden })}</p>` : ''}
    <input
      id="new-option"
      class="control"
      autocomplete="off"
      aria-label=${t('addOption')}
      placeholder=${t('addOption')}
      @change=${add}
    />
    ${faultAt(desk, 'new-option')}`
}
