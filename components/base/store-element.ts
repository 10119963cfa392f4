import { ContextConsumer } from '@lit/context'
import { nothing, type CSSResultGroup, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import { Locale } from '../../src/foundations/i18n/locale.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Workspace } from '../../src/store/workspace.js'
import { replayRequestsToLateProviders, workspaceContext } from '../controllers/context.js'
import { languagesAt } from '../ui/language.js'
import { errorNotice } from '../ui/notices.js'
import { theme } from '../ui/theme.styles.js'
import { WatchingElement } from './watching-element.js'

// A page may hand over sources a moment after inserting an element, so their absence is not an error at once.
const PATIENCE_MS = 1500

/** Thrown while rendering where something has not been given, but still may be. */
export class NotGivenYet extends Error {}

/** Thrown while rendering where something is on its way. Whatever brings it must cause an update. */
export class StillLoading extends Error {}

/**
 * What all public elements share: finding the store, the language, and the `loading`, `ready` and `rdf-error` protocol.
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
  /** @internal */
  locale = new Locale(['en'])

  @state() private provided?: Workspace
  @state() private isImpatient = false
  private outcome: 'loading' | 'ready' | Error = 'loading'
  private reported?: string
  private patience?: ReturnType<typeof setTimeout>
  private settling = 0
  private readonly waiting: (() => void)[] = []
  private consumer?: unknown
  private localeOwner?: Workspace

  /** Where this element reads and writes. */
  protected get workspace(): Workspace | undefined {
    return this.givenWorkspace ?? this.provided
  }

  override connectedCallback(): void {
    replayRequestsToLateProviders()
    this.provided = undefined
    this.toggleAttribute('loading', true)
    super.connectedCallback()
    // An element that was given its workspace would only render again for nothing.
    if (!this.givenWorkspace)
      this.consumer ??= new ContextConsumer(this, {
        context: workspaceContext,
        subscribe: true,
        callback: value => (this.provided = value),
      })
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    clearTimeout(this.patience)
    this.patience = undefined
  }

  /** May throw. The error is shown in place of the content. */
  protected abstract renderContent(workspace: Workspace): unknown

  protected renderLoading(): unknown {
    return nothing
  }

  /** What else must be done before the element is ready. */
  protected settle(): Promise<unknown> | undefined {
    return undefined
  }

  protected languages(): string[] {
    return languagesAt(this)
  }

  /** @internal Resolves when the element is ready or has failed. */
  async whenLoaded(): Promise<void> {
    if (this.isConnected) await this.updateComplete
    if (!this.hasAttribute('loading')) return
    await new Promise<void>(resolve => this.waiting.push(resolve))
  }

  /** @internal */
  emit(type: string, detail?: unknown, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, ...init }))
  }

  /** @internal */
  reportError(error: unknown): void {
    this.emit('rdf-error', { message: messageOf(error), error }, { bubbles: true, composed: true })
  }

  protected override willUpdate(_changed: PropertyValues): void {
    const { workspace } = this
    const languages = this.languages()
    if (workspace === this.localeOwner && String(languages) === String(this.locale.languages)) return
    this.localeOwner = workspace
    this.locale = new Locale(languages, () => workspace?.store.plugins.parts('translations') ?? [])
  }

  protected override render(): unknown {
    const { workspace } = this
    try {
      if (!workspace)
        throw new NotGivenYet(
          `<${this.localName}> has nothing to work with. Put it inside an <rdf-store>${'data' in this ? ', or give it sources' : ''}`,
        )
      const { status } = workspace.store.state.value
      // A store that failed says so itself.
      this.outcome = status === 'failed' ? new Error() : status === 'ready' ? 'ready' : 'loading'
      return workspace.store.hasLoaded
        ? this.renderContent(workspace)
        : status === 'failed'
          ? nothing
          : this.renderLoading()
    } catch (error) {
      const isExpected = error instanceof StillLoading || (error instanceof NotGivenYet && !this.isImpatient)
      if (error instanceof NotGivenYet && this.isConnected)
        this.patience ??= setTimeout(() => (this.isImpatient = true), PATIENCE_MS)
      this.outcome = isExpected || workspace?.store.state.value.status === 'loading' ? 'loading' : (error as Error)
      // The store shows a failed fetch itself, with a way to try again.
      if (workspace && error === fetcherOf(workspace.store)?.failure.peek())
        return ((this.outcome = new Error()), nothing)
      return this.outcome === 'loading' ? this.renderLoading() : errorNotice(messageOf(error))
    }
  }

  protected override updated(_changed: PropertyValues): void {
    const { outcome } = this
    const message = outcome instanceof Error ? outcome.message : undefined
    if (message && message !== this.reported) queueMicrotask(() => this.reportError(outcome))
    this.reported = message
    if (outcome === 'loading') this.startLoading()
    else if (this.hasAttribute('loading')) void this.finishLoading(outcome === 'ready')
  }

  protected startLoading(): void {
    this.settling++
    this.toggleAttribute('loading', true)
  }

  private async finishLoading(succeeded: boolean): Promise<void> {
    const turn = ++this.settling
    await Promise.allSettled(
      succeeded
        ? [this.locale.loaded, this.workspace?.store.definitions.known.load(this.locale.tag), this.settle()]
        : [],
    )
    if (turn !== this.settling || !this.isConnected) return
    this.removeAttribute('loading')
    for (const resume of this.waiting.splice(0)) resume()
    if (succeeded) this.emit('ready')
  }
}
