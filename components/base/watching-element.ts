import { effect } from '@preact/signals-core'
import { LitElement } from 'lit'
import { partsArriving } from '../../src/foundations/util/lazy-part.js'

/** An element that renders again when something it read while rendering has changed. */
export class WatchingElement extends LitElement {
  private stopWatching?: () => void

  override connectedCallback(): void {
    super.connectedCallback()
    if (this.hasUpdated) this.requestUpdate()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.stopWatching?.()
  }

  /** @internal */
  renderNow(): void {
    this.requestUpdate()
    this.performUpdate()
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending) return
    this.stopWatching?.()
    let hasRendered = false
    this.stopWatching = effect(() => {
      if (hasRendered) queueMicrotask(() => this.requestUpdate())
      else super.performUpdate()
      hasRendered = true
    })
    if (!this.isConnected) this.stopWatching()
  }
}

/** A part of a form. It renders without a shadow root, so that labels, styles and CSS parts reach across. */
export class PartElement extends WatchingElement {
  protected override createRenderRoot(): this {
    return this
  }
}

const RENDERING_TAGS =
  'shacl-form-body, shacl-form-node, shacl-form-field, shacl-form-chunk, shacl-form-outline, instance-select, instance-upload'

/** Resolves once no element under the root has an update waiting. */
export async function rendered(root: ParentNode): Promise<void> {
  for (;;) {
    await partsArriving()
    await Promise.resolve()
    const elements = [root, ...root.querySelectorAll(RENDERING_TAGS)] as Partial<LitElement>[]
    const waiting = elements.filter(element => element.isUpdatePending && element.isConnected)
    if (!waiting.length && !partsArriving()) return
    await Promise.allSettled(waiting.map(element => element.updateComplete))
  }
}
