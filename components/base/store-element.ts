import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { StoreOwner } from '../controllers/host.js'
import type { ViewController } from '../controllers/lazy-view.js'
import { languagesAt, LocaleController } from '../controllers/locale.js'
import { ReadinessController, type Wait } from '../controllers/readiness.js'
import { WorkspaceController } from '../controllers/workspace.js'
import { errorNotice } from '../ui/notices.js'
import { theme } from '../ui/theme.styles.js'
import { WatchingElement } from './watching-element.js'

/**
 * The base of all public elements. Each update finds the store, chooses the language, prepares, and then renders.
 *
 * @attr {boolean} loading - Present from being connected until what is on screen is rendered and validated.
 * @event ready - The element has finished loading.
 * @event rdf-error - Something failed. `detail.message` names the cause, which is also shown in place.
 * @csspart error - The message of a failure.
 * @cssprop --shacl-accent - Buttons, links and the focus ring.
 * @cssprop --shacl-on-accent - Text on the accent colour.
 * @cssprop --shacl-text - Text.
 * @cssprop --shacl-muted - Help and other secondary text.
 * @cssprop --shacl-surface - The background of inputs, lists and dialogs.
 * @cssprop --shacl-tint - The background of nested records.
 * @cssprop --shacl-border - The border of inputs.
 * @cssprop --shacl-line - Dividing lines.
 * @cssprop --shacl-danger - Errors.
 * @cssprop --shacl-warning - Warnings.
 * @cssprop --shacl-success - What was saved or added.
 * @cssprop --shacl-radius - The rounding of corners.
 * @cssprop --shacl-gap - The space between fields.
 * @cssprop --shacl-control-height - The height of an input.
 * @cssprop --shacl-font - The font family.
 * @cssprop --shacl-font-size - The font size, which all other sizes follow.
 */
export abstract class StoreElement extends WatchingElement {
  static override styles: CSSResultGroup = theme

  /** @internal Given by an element that renders this one, in place of the context. */
  @property({ attribute: false }) givenWorkspace?: Workspace

  /** @internal For an element that can have a store of its own. */
  protected readonly storeOwner?: StoreOwner
  /** @internal For an element whose content is fetched on first use. */
  protected readonly view?: ViewController
  private readonly context: WorkspaceController = new WorkspaceController(this)
  private readonly locales: LocaleController = new LocaleController(this)
  private readonly readiness: ReadinessController = new ReadinessController(this, {
    prepare: workspace => this.prepare(workspace),
    settle: () => this.settle(),
  })

  /** @internal */
  get workspace(): Workspace | undefined {
    return this.storeOwner?.current ?? this.outerWorkspace
  }

  /** @internal */
  get outerWorkspace(): Workspace | undefined {
    return this.givenWorkspace ?? this.context.provided
  }

  /** @internal */
  get locale(): Locale {
    return this.locales.current
  }

  /** @internal */
  languages(): string[] {
    return languagesAt(this)
  }

  /** @internal Resolves when the element is ready or has failed. */
  whenLoaded(): Promise<void> {
    return this.readiness.ended()
  }

  /** @internal The element is loading again, and will say when it is ready. */
  startLoading(): void {
    this.readiness.restart()
  }

  /** @internal */
  emit(type: string, detail?: unknown, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, ...init }))
  }

  /** @internal */
  reportError(error: unknown): void {
    this.emit('rdf-error', { message: messageOf(error), error }, { bubbles: true, composed: true })
  }

  /** Opens records and starts loads, so that rendering only reads. An error is shown in place of the content. */
  protected prepare(workspace: Workspace): Wait | void {
    return this.view?.prepare(workspace)
  }

  /** Called only where `prepare` found nothing to wait for. */
  protected renderContent(workspace: Workspace): unknown {
    return this.view?.current?.render(workspace)
  }

  protected renderLoading(): unknown {
    return nothing
  }

  /** What else must be done before the element is ready. */
  protected settle(): Promise<unknown> | undefined {
    return this.view?.current?.settle?.()
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.storeOwner?.refresh()
  }

  protected override render(): unknown {
    return html`${this.storeOwner?.renderNotices?.()}${this.renderState()}`
  }

  private renderState(): unknown {
    const { readiness, workspace } = this
    try {
      if (workspace && readiness.hasContent) return this.renderContent(workspace)
    } catch (error) {
      readiness.fail(error)
    }
    if (readiness.status === 'loading') return this.renderLoading()
    return readiness.error ? errorNotice(messageOf(readiness.error)) : nothing
  }
}
