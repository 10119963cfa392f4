import { ContextProvider } from '@lit/context'
import { css, html, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import type { Changeset } from '../../src/graph/changeset.js'
import { messageOf } from '../../src/rdf/formats/parsing.js'
import type { Backend } from '../../src/store/backend.js'
import { workspaceContext } from '../shared/context.js'
import { loadingNotice } from '../shared/notices.js'
import { SourceElement } from '../shared/source-element.js'
import { theme } from '../shared/theme.styles.js'

/**
 * Loads shapes, data and config, and provides one store to the elements inside it.
 *
 * @tag rdf-store
 * @slot - The elements that share the store, and inline sources in `<script>` tags.
 * @event pending-change - The pending changes have changed.
 * @csspart kept-changes - The offer to restore changes from an earlier visit.
 * @csspart loading - The progress of a long load.
 */
export class RdfStore extends SourceElement {
  static override styles = [
    theme,
    css`
      /* The page's own content keeps the page's own text style. */
      :host {
        color: inherit;
        font: inherit;
        text-align: inherit;
      }
      .notice,
      .loading {
        color: var(--_text);
        font: var(--shacl-font-size, 0.9375rem) / 1.4 var(--shacl-font, system-ui, sans-serif);
      }
    `,
  ]

  /** Keeps pending changes and open drafts in the browser under this name, and offers them after a reload. */
  @property() persist?: string
  /** Where `submit()` sends the pending changes: a function that takes them, or a back end. */
  @property({ attribute: false }) backend?: Backend | Backend['submit']

  private keptAs?: string

  constructor() {
    super()
    new ContextProvider(this, { context: workspaceContext, initialValue: this.store })
    this.store.graph.subscribe(() => queueMicrotask(() => this.emit('pending-change')))
  }

  /** What was saved into the store since it was loaded or last submitted. */
  get pending(): Changeset {
    return this.store.pending
  }

  /** All the data with the pending changes. The default format is Turtle. */
  serialize(format?: string): string {
    return this.store.serialize(format)
  }

  /** Hands the pending changes to the back end. Rejects where that fails, and they stay pending. */
  submit(): Promise<void> {
    this.adoptBackend()
    return this.store.submit()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => void this.updatePersistence())
  }

  protected override hasSources(): boolean {
    return true
  }

  protected override render(): unknown {
    return html`${super.render()}<slot></slot>`
  }

  protected renderContent(): unknown {
    return this.store.state.value.status === 'loading' ? this.renderLoading() : undefined
  }

  protected override renderLoading(): unknown {
    return loadingNotice(this.store, this.locale)
  }

  protected override settle(): Promise<void> {
    return this.updatePersistence()
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed)
    if (changed.has('backend')) this.adoptBackend()
    if (changed.has('persist')) void this.updatePersistence()
  }

  private adoptBackend(): void {
    const { backend } = this
    if (backend) this.store.backend = typeof backend === 'function' ? { submit: backend } : backend
  }

  private async updatePersistence(): Promise<void> {
    const { store } = this
    const name = (this.isConnected && store.hasLoaded && this.persist) || undefined
    if (name === this.keptAs) return
    this.keptAs = name
    const previous = store.persistence.peek()
    store.persistence.value = undefined
    previous?.stop()
    if (!name) return
    try {
      const { Persistence } = await import('../../src/store/persistence/persistence.js')
      if (name === this.keptAs && !store.persistence.peek()) store.persistence.value = new Persistence(store, name)
    } catch (error) {
      store.warn(this.locale.t('cannotKeep', { cause: messageOf(error) }))
    }
  }
}
