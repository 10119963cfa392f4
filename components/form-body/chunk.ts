import { html, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { repeat } from 'lit/directives/repeat.js'
import { PartElement, rendered } from '../shared/watching-element.js'
import type { FormView } from './form-view.js'

export interface LazyList<T extends object> {
  view: FormView
  items: T[]
  render(item: T): unknown
  /** A guess at an item's height, in em. */
  height: number
}

const CHUNK_HEIGHT_EM = 28
const LOOK_AHEAD = '600px'
const TABBABLE = 'input:not([type=radio]), input:checked, textarea, select, button:enabled, instance-select'

/** Renders the first items, and the others a screenful at a time as they come near. */
export function lazyList<T extends object>(list: LazyList<T>): unknown {
  const { items, height } = list
  const size = Math.ceil(CHUNK_HEIGHT_EM / height)
  // A short list is built whole. The number is fixed, so that items stay in their place as the list grows.
  const eager = size > 3 ? size + 4 : size
  const chunks = []
  for (let start = eager; start < items.length; start += size) {
    chunks.push(html`<shacl-form-chunk .list=${list} .start=${start} .size=${size}></shacl-form-chunk>`)
  }
  return html`${repeat(items.slice(0, eager), item => item, list.render)}${chunks}`
}

let observer: IntersectionObserver | undefined

/** A part of a long list. Until it is built, it is an empty space that Tab and screen readers can stop at. */
export class FormChunk extends PartElement {
  @property({ attribute: false }) list!: LazyList<object>
  @property({ attribute: false }) start = 0
  @property({ attribute: false }) size = 0
  @state() isBuilt = false

  override connectedCallback(): void {
    super.connectedCallback()
    // `scrollMargin` looks ahead inside a scrolling dialog too.
    observer ??= new IntersectionObserver(
      entries => entries.forEach(entry => entry.isIntersecting && ((entry.target as FormChunk).isBuilt = true)),
      { rootMargin: LOOK_AHEAD, scrollMargin: LOOK_AHEAD } as IntersectionObserverInit,
    )
    if (!this.isBuilt) observer.observe(this)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    observer?.unobserve(this)
  }

  private get items(): object[] {
    return this.list.items.slice(this.start, this.start + this.size)
  }

  protected override willUpdate(_changed: PropertyValues): void {
    const { view } = this.list
    this.isBuilt ||= view.isPrinting.value || this.items.some(item => view.revealed.value.has(item))
    if (this.isBuilt) observer?.unobserve(this)
  }

  protected override render(): unknown {
    const { items, list } = this
    if (this.isBuilt) return repeat(items, item => item, list.render)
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
    this.isBuilt = true
    await rendered(this)
    const controls = [...this.querySelectorAll<HTMLElement>(TABBABLE)]
    controls.at(isBackwards ? -1 : 0)?.focus()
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
      if (height && bottom > 0) visible.push(gap.parentElement as FormChunk)
    }
    if (!visible.length) return
    for (const chunk of visible) chunk.isBuilt = true
  }
}
