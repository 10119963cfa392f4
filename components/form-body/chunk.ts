import { html, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { repeat } from 'lit/directives/repeat.js'
import { cached } from '../../src/foundations/util/collections.js'
import { rendered } from '../base/rendered.js'
import { WatchingElement } from '../base/watching-element.js'
import { prefetchFieldParts } from '../ui/field-parts.js'
import { isSimulated } from '../ui/simulated.js'
import type { FormView } from './form-view.js'

export interface LazyList<T extends object> {
  view: FormView
  holds: 'fields' | 'rows'
  items: T[]
  render(item: T): unknown
  /** A guess at an item's height, in em. */
  height: number
}

const CHUNK_HEIGHT_EM = 14
const FIRST_HEIGHT_EM = 42
const BRANCHING = 4
const LOOK_AHEAD = '600px'
const LOOK_AHEAD_DELAY_MS = 120
const READY_TO_PRINT_MS = 2000
const TABBABLE = 'input:not([type=radio]), input:checked, textarea, select, button:enabled, instance-select'

const smallestChunk = ({ height }: { height: number }): number => Math.max(1, Math.round(CHUNK_HEIGHT_EM / height))

const chunk = <T extends object>(list: LazyList<T>, start: number, size: number): unknown =>
  html`<shacl-form-chunk class=${list.holds} .list=${list} .start=${start} .size=${size}></shacl-form-chunk>`

/**
 * Renders the first items, and the others as they come near. Chunks grow with their distance from the top, and split
 * when they are reached, so a list of any length starts with a few elements. Their bounds never move as the list grows.
 */
export function lazyList<T extends object>(list: LazyList<T>): unknown {
  const { items, height } = list
  const eager = Math.ceil(FIRST_HEIGHT_EM / height)
  const chunks = []
  for (let [start, size] = [eager, smallestChunk(list)]; start < items.length;) {
    chunks.push(chunk(list, start, size))
    start += size
    if (chunks.length % BRANCHING === 0) size *= BRANCHING
  }
  return html`${repeat(items.slice(0, eager), item => item, list.render)}${chunks}`
}

const observers = new Map<string, IntersectionObserver>()

function buildThoseInSight(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) if (isIntersecting) (target as ChunkElement).isBuilt = true
}

/** `scrollMargin` looks ahead inside a scrolling dialog too. */
const observerWithin = (margin: string): IntersectionObserver =>
  cached(
    observers,
    margin,
    () =>
      new IntersectionObserver(buildThoseInSight, {
        rootMargin: margin,
        scrollMargin: margin,
      } as IntersectionObserverInit),
  )

/** A part of a long list. Until it is built, it is an empty space that Tab and screen readers can stop at. */
export class ChunkElement extends WatchingElement {
  @property({ attribute: false }) list!: LazyList<object>
  @property({ attribute: false }) start = 0
  @property({ attribute: false }) size = 0
  @state() isBuilt = false
  private timer?: ReturnType<typeof setTimeout>

  override connectedCallback(): void {
    super.connectedCallback()
    // Where an application's tests run, nothing is laid out, and so nothing ever comes into sight.
    this.isBuilt ||= isSimulated()
    if (this.isBuilt) return
    observerWithin('0px').observe(this)
    // What is only near the screen must not hold up what is on it.
    this.timer = setTimeout(() => observerWithin(LOOK_AHEAD).observe(this), LOOK_AHEAD_DELAY_MS)
    setTimeout(prefetchFieldParts, READY_TO_PRINT_MS)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.stopObserving()
  }

  private stopObserving(): void {
    clearTimeout(this.timer)
    for (const observer of observers.values()) observer.unobserve(this)
  }

  private get items(): object[] {
    return this.list.items.slice(this.start, this.start + this.size)
  }

  protected override willUpdate(_changed: PropertyValues): void {
    const { view } = this.list
    this.isBuilt ||=
      view.isPrinting.value || (view.revealed.value.size > 0 && this.items.some(item => view.revealed.value.has(item)))
    if (this.isBuilt) this.stopObserving()
  }

  protected override render(): unknown {
    const { items, list } = this
    const part = this.size / BRANCHING
    if (this.isBuilt && this.size === smallestChunk(list)) return repeat(items, item => item, list.render)
    if (this.isBuilt)
      return Array.from({ length: Math.ceil(items.length / part) }, (_, index) =>
        chunk(list, this.start + index * part, part),
      )
    return html`<button
      type="button"
      class="unbuilt"
      aria-label=${list.view.locale.t('showMore')}
      .style=${`height: ${items.length * list.height}em`}
      @focus=${this.buildAndEnter}
      @click=${this.buildAndEnter}
    ></button>`
  }

  private async buildAndEnter({ relatedTarget }: FocusEvent): Promise<void> {
    const isBackwards =
      relatedTarget instanceof Node && this.compareDocumentPosition(relatedTarget) & Node.DOCUMENT_POSITION_FOLLOWING
    const atEnd = (): HTMLElement | undefined =>
      [...this.querySelectorAll<HTMLElement>(TABBABLE)].at(isBackwards ? -1 : 0)
    for (let gap = atEnd(); gap?.matches('.unbuilt'); gap = atEnd()) {
      ;(gap.parentElement as ChunkElement).isBuilt = true
      await rendered(this)
    }
    atEnd()?.focus()
  }
}

/** Builds what is in the viewport now, without waiting for the observer's next frame. */
export async function buildVisibleChunks(root: ParentNode): Promise<void> {
  for (;;) {
    await rendered(root)
    const visible = []
    for (const gap of root.querySelectorAll('shacl-form-chunk > .unbuilt')) {
      const { top, bottom, height } = gap.getBoundingClientRect()
      if (top > innerHeight) break
      if (height && bottom > 0) visible.push(gap.parentElement as ChunkElement)
    }
    if (!visible.length) return
    for (const chunk of visible) chunk.isBuilt = true
  }
}
