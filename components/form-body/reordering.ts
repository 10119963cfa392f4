import { css, html, type TemplateResult } from 'lit'
import type { Row } from '../../src/features/editing/row.js'
import { rendered } from '../base/rendered.js'
import { icon } from '../ui/icons.js'
import type { FormView } from './form-view.js'

const styles = css`
  .grip-button {
    cursor: grab;
    touch-action: none;
  }
  .drop-target {
    border-radius: var(--_radius);
    outline: 2px dashed var(--_accent);
  }
`

/** The handle that moves a list's row: by pointer, which includes touch, and by the arrow keys. */
export function reorderHandle(view: FormView, row: Row, name: string): TemplateResult {
  view.addStyles(styles)
  const { field } = row
  const elementOf = (each: Row): HTMLElement | null | undefined => view.root?.querySelector(`[data-id="${each.id}"]`)

  async function moveTo(target: Row | undefined): Promise<void> {
    if (!target?.entry || target === row) return
    field.move(row, target)
    view.revealed.value = new Set([row])
    view.announcement.value = view.locale.t('moved', {
      number: field.rows.indexOf(row) + 1,
      count: field.entries.length,
    })
    await rendered(view.root!)
    elementOf(row)?.querySelector<HTMLElement>('.grip-button')?.focus()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    if (!step) return
    event.preventDefault()
    void moveTo(field.rows[field.rows.indexOf(row) + step])
  }

  function onPointerDown({ currentTarget, pointerId, clientY: startY }: PointerEvent): void {
    const handle = currentTarget as HTMLElement
    const dragged = elementOf(row)!
    const places = field.rows.flatMap(each =>
      each.entry && elementOf(each) ? { row: each, box: elementOf(each)!.getBoundingClientRect() } : [],
    )
    const drag = new AbortController()
    let target: Row | undefined
    const mark = (next?: Row): void => {
      if (target) elementOf(target)?.classList.remove('drop-target')
      target = next
      if (target && target !== row) elementOf(target)?.classList.add('drop-target')
    }
    const end = (drop: Row | undefined): void => {
      drag.abort()
      dragged.style.translate = ''
      mark()
      void moveTo(drop)
    }
    view.session.flush()
    handle.setPointerCapture(pointerId)
    handle.addEventListener(
      'pointermove',
      ({ clientY }) => {
        dragged.style.translate = `0 ${clientY - startY}px`
        mark((places.findLast(place => place.box.top <= clientY) ?? places[0]).row)
      },
      drag,
    )
    handle.addEventListener('pointerup', () => end(target), drag)
    handle.addEventListener('pointercancel', () => end(undefined), drag)
  }

  const label = view.locale.t('reorder', { name })
  return html`<button
    type="button"
    class="icon-button grip-button"
    part="icon-button"
    aria-label=${label}
    title=${label}
    @keydown=${onKeyDown}
    @pointerdown=${onPointerDown}
  >
    ${icon('grip')}
  </button>`
}
