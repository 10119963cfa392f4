import { signal } from '@preact/signals-core'
import { parentOf, placeAfter, placeBefore, type Entry, type Place } from '../../src/features/designing/outline.js'

export type Side = 'before' | 'after' | 'into'

/** Dragging an entry of the tree to another place. */
export class Dragging {
  /** The entry that the pointer is over, and on which side of it the dragged one would land. */
  readonly over = signal<{ key: string; side: Side } | undefined>(undefined)
  private dragged?: Entry

  constructor(
    private readonly outline: () => Entry[],
    private readonly move: (entry: Entry, place: Place) => void,
  ) {}

  start(event: DragEvent, entry: Entry): void {
    this.dragged = entry
    // Firefox starts no drag without data.
    event.dataTransfer!.setData('application/x-shacl-designer-entry', entry.key)
    event.dataTransfer!.effectAllowed = 'move'
  }

  /** Without an entry, the pointer is below the last. */
  pass(event: DragEvent, entry?: Entry): void {
    const { dragged } = this
    const outline = this.outline()
    if (!dragged) return
    event.preventDefault()
    event.stopPropagation()
    const next = entry ? this.sideOf(event, entry, dragged) : { key: outline.at(-1)!.key, side: 'after' as const }
    const now = this.over.peek()
    if (now?.key !== next.key || now.side !== next.side) this.over.value = next
  }

  drop(event: DragEvent): void {
    const [dragged, over] = [this.dragged, this.over.peek()]
    if (!dragged || !over) return
    event.preventDefault()
    this.end()
    if (over.key !== dragged.key) this.move(dragged, this.placeAt(over.key, over.side))
  }

  end(): void {
    this.dragged = undefined
    this.over.value = undefined
  }

  private placeAt(key: string, side: Side): Place {
    const outline = this.outline()
    if (side === 'into') return { parent: key, before: outline.find(each => each.key === key)?.children?.[0]?.key }
    return side === 'before' ? placeBefore(outline, key) : placeAfter(outline, key)
  }

  /** Groups do not nest, so a group that is dragged over another's field lands after that group. */
  private sideOf(event: DragEvent, entry: Entry, dragged: Entry): { key: string; side: Side } {
    const parent = parentOf(this.outline(), entry.key)
    if (dragged.children && parent) return { key: parent.key, side: 'after' }
    const { top, height } = (event.currentTarget as Element).querySelector('.entry')!.getBoundingClientRect()
    const share = (event.clientY - top) / height
    if (entry.children && !dragged.children) return { key: entry.key, side: share < 0.3 ? 'before' : 'into' }
    return { key: entry.key, side: share < 0.5 ? 'before' : 'after' }
  }
}
