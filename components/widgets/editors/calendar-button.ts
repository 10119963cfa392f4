import type { TemplateResult } from 'lit'
import { iconButton } from '../../ui/icons.js'
import type { EditorContext } from '../widgets.js'

/** The native input is made only when the calendar is opened, because it is slow to build. */
export function calendarButton(
  { locale, label }: EditorContext,
  date: string,
  onPick: (date: string) => void,
): TemplateResult {
  return iconButton('calendar', locale.t('pickDate', { name: label }), ({ currentTarget }) => {
    const button = currentTarget as HTMLElement
    button.parentElement!.querySelector('.calendar-anchor')?.remove()
    const picker = Object.assign(document.createElement('input'), {
      type: 'date',
      value: /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? '',
    })
    Object.assign(picker, { className: 'calendar-anchor', tabIndex: -1, ariaHidden: 'true' })
    picker.addEventListener('change', () => onPick(picker.value))
    button.before(picker)
    picker.getBoundingClientRect()
    picker.showPicker()
  })
}
