import { adoptStyles, type CSSResult, type LitElement } from 'lit'
import { state } from 'lit/decorators.js'
import { moreEnglish } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StillLoading, StoreElement } from '../base/store-element.js'

/** What a lazy element shows and does. It renders again when a signal that it read changes. */
export interface View {
  styles: CSSResult[]
  /** May throw, like an element's `renderContent`. */
  render(workspace: Workspace): unknown
  /** What else must be done before the element is ready. */
  settle?(): Promise<unknown> | undefined
  connect?(): void
  disconnect?(): void
}

/** An element whose properties are there at once, and whose view is fetched on first use. It keeps the first script small. */
export abstract class LazyElement<V extends View> extends StoreElement {
  @state() protected view?: V
  @state() private viewFailure?: Error
  private viewLoading?: Promise<unknown>

  protected abstract loadView(): Promise<V>

  override connectedCallback(): void {
    super.connectedCallback()
    this.view?.connect?.()
    this.viewLoading ??= Promise.all([this.loadView(), moreEnglish.load()]).then(
      ([view]) => {
        adoptStyles(this.renderRoot as ShadowRoot, [
          ...(this.constructor as typeof LitElement).elementStyles,
          ...view.styles,
        ])
        this.view = view
        if (this.isConnected) view.connect?.()
      },
      error => (this.viewFailure = error),
    )
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.view?.disconnect?.()
  }

  protected renderContent(workspace: Workspace): unknown {
    if (!this.view) throw this.viewFailure ?? new StillLoading()
    return this.view.render(workspace)
  }

  protected override settle(): Promise<unknown> | undefined {
    return this.view?.settle?.()
  }
}
