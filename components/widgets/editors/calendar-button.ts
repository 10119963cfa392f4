import type { TemplateResult } from 'lit'
import { fieldPart } from '../../ui/field-parts.js'
import { iconButton } from '../../ui/icons.js'
import type { EditorContext } from '../widgets.js'

const calendar = fieldPart(() => import('./calendar.js'))

export function calendarButton(
  { locale, label }: EditorContext,
  date: string,
  onPick: (date: string) => void,
): TemplateResult {
  return iconButton('calendar', locale.t('pickDate', { name: label }), async ({ currentTarget }) => {
    const { openCalendar } = await calendar.load()
    openCalendar(currentTarget as HTMLElement, date, onPick)
  })
}
