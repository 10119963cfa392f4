import { css } from 'lit'
import { addStyles } from '../../ui/add-styles.js'

const styles = css`
  .calendar-anchor {
    position: absolute;
    inset: 0;
    inline-size: 1px;
    block-size: var(--_height);
    opacity: 0;
    pointer-events: none;
  }
`

/** The native input is made only now, because it is slow to build. */
export function openCalendar(button: HTMLElement, date: string, onPick: (date: string) => void): void {
  button.parentElement?.querySelector('.calendar-anchor')?.remove()
  const picker = Object.assign(document.createElement('input'), {
    type: 'date',
    value: /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? '',
    className: 'calendar-anchor',
    tabIndex: -1,
    ariaHidden: 'true',
  })
  picker.addEventListener('change', () => onPick(picker.value))
  addStyles(button.getRootNode() as ShadowRoot, [styles])
  button.before(picker)
  // The browser places the calendar by the input, which must have been laid out.
  picker.getBoundingClientRect()
  picker.showPicker()
}
