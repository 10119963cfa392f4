import { nothing, type PropertyValues } from 'lit'
import { property } from 'lit/decorators.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import type { WizardCall } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { partWithTexts } from '../ui/field-parts.js'
import type { WizardView } from './wizard-view.js'

const views = partWithTexts(() => import('./wizard-view.js'))

/**
 * Asks a few questions and turns the answers into triples, as the config declares. Inside a `<shacl-form>`
 * it writes into that form's draft, and otherwise into the store.
 *
 * @tag wizard-dialog
 * @event save - The result was added. `detail.subject` is the record that `{pid}` stood for.
 * @event close - The dialog has closed, saved or not.
 * @csspart dialog - The dialog.
 * @csspart preview - What will be added.
 *
 * @example
 * <wizard-dialog wizard="doi" subject="ex:report" open></wizard-dialog>
 */
export class WizardDialog extends StoreElement {
  static override styles = formBodyStyles

  /** A key of `wizard_editors` in the config. */
  @property() wizard = ''
  /** The record that `{pid}` stands for. Without it, that is the record of the form around it, or else a new one. */
  @property() subject?: string
  /** Whether the dialog is showing. */
  @property({ type: Boolean, reflect: true }) open = false
  /** @internal */
  @property({ attribute: false }) call?: WizardCall

  private wizardView?: WizardView

  /** Opens the dialog, with empty inputs. */
  show(): void {
    this.open = true
  }

  /** Closes without saving, and without asking. */
  hide(): void {
    if (!this.open) return
    this.open = false
    this.emit('close')
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.wizardView?.disconnect()
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed)
    if (!['open', 'wizard', 'subject'].some(name => changed.has(name))) return
    this.wizardView?.restart()
    if (this.open) this.startLoading()
  }

  protected override prepare(workspace: Workspace): Wait | void {
    if (!this.open) return undefined
    const part = views.current
    if (!part) return waitForPart()
    this.wizardView ??= new part.WizardView(this)
    return this.wizardView.prepare(workspace)
  }

  protected override renderContent(workspace: Workspace): unknown {
    return this.open ? this.wizardView?.render(workspace) : nothing
  }

  protected override settle(): Promise<void> | undefined {
    return this.wizardView?.focusFirstField()
  }
}
