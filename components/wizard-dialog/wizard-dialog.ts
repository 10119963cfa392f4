import { css, html, nothing, type PropertyValues } from 'lit'
import { property, state } from 'lit/decorators.js'
import { messageOf } from '../../src/rdf/formats/parsing.js'
import { bestText } from '../../src/rdf/languages.js'
import type { Term } from '../../src/rdf/terms.js'
import { blockingProblems } from '../../src/store/editing/problems.js'
import { Session } from '../../src/store/editing/session.js'
import { groupName } from '../../src/store/texts/names.js'
import type { WizardRun } from '../../src/store/wizards/wizard-run.js'
import type { Workspace } from '../../src/store/workspace.js'
import { changeTableStyles } from '../change-review/change-review.styles.js'
import { focusInside, FormView, type WizardCall } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { Modal, modalStyles } from '../shared/modal.js'
import { errorNotice } from '../shared/notices.js'
import { StillLoading, StoreElement } from '../shared/store-element.js'
import { rendered } from '../shared/watching-element.js'
import type * as WizardEngine from './wizard-preview.js'

const styles = css`
  .intro,
  .step {
    margin-block-end: 1em;
  }
  .step b {
    display: block;
    font-size: 1.08em;
  }
  .outcome {
    margin-block-start: 1.25em;
    padding: 0.7em 0.9em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .outcome h3 {
    font-size: 1em;
  }
  .record-name {
    margin-block: 0.5em 0.2em;
    font-weight: 550;
  }
  .outcome summary {
    padding-block: 0.4em;
  }
  pre {
    margin: 0;
    font-size: 0.85em;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`

/**
 * Asks a few questions and turns the answers into triples, as the config declares. Inside a `<shacl-form>`
 * it writes into that form's draft, and otherwise into the store.
 *
 * @tag wizard-dialog
 * @event save - The result was added. `detail.subject` is the record that `{pid}` stood for.
 * @event close - The dialog has closed, saved or not.
 * @csspart dialog - The dialog.
 * @csspart preview - What will be added.
 */
export class WizardDialog extends StoreElement {
  static override styles = [formBodyStyles, modalStyles, changeTableStyles, styles]

  /** A key of `wizard_editors` in the config. */
  @property() wizard = ''
  /** The record that `{pid}` stands for. Without it, that is the record of the form around it, or else a new one. */
  @property() subject?: string
  /** Whether the dialog is showing. */
  @property({ type: Boolean, reflect: true }) open = false
  /** @internal */
  @property({ attribute: false }) call?: WizardCall

  @state() private engine?: typeof WizardEngine | Error
  @state() private step = 0
  private current?: { run: WizardRun; view: FormView }
  private readonly modal = new Modal(this, {
    isDirty: () => !!this.current?.run.session.isDirty,
    close: () => this.hide(),
  })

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
    this.current?.run.session.close()
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed)
    if (!['open', 'wizard', 'subject'].some(name => changed.has(name))) return
    this.current?.run.session.discard()
    this.current = undefined
    this.step = 0
    if (this.open) this.startLoading()
  }

  protected renderContent(space: Workspace): unknown {
    const { engine, locale, step } = this
    if (!this.open) return nothing
    if (engine instanceof Error) throw engine
    if (!engine) {
      import('./wizard-preview.js').then(
        module => (this.engine = module),
        error => (this.engine = error),
      )
      throw new StillLoading()
    }
    const { run, view } = (this.current ??= this.start(space, engine))
    const { config, steps, session } = run
    const group = steps[step]
    const isLast = step >= steps.length - 1
    session.open()
    view.configure(locale, { bare: true, onlyGroup: group })
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement)) return
      event.preventDefault()
      void this.proceed(run, view)
    }
    const stepTitle =
      group &&
      html`<p class="step" role="status">
        <span class="muted">${locale.t('step', { number: step + 1, count: steps.length })}</span>
        <b>${groupName(group, session.labels, locale)}</b>${bestText(group.descriptions, locale.languages)}
      </p>`
    const button = (text: 'reset' | 'cancel' | 'back' | 'next' | 'save', look: string, onClick: () => void): unknown =>
      html`<button type="button" class=${look} @mousedown=${(event: Event) => event.preventDefault()} @click=${onClick}>
        ${locale.t(text)}
      </button>`
    return this.modal.render(locale, {
      title: config.name ?? this.wizard,
      body: html`${config.description && !step ? html`<p class="intro">${emphasised(config.description)}</p>` : nothing}${stepTitle}
        <shacl-form-body .view=${view} @keydown=${onKeyDown}></shacl-form-body
        >${isLast ? this.renderPreview(space, engine, run) : nothing}`,
      footer: [
        button('reset', 'quiet', () => (session.reset(), this.goTo(0))),
        button('cancel', 'button push', this.modal.requestClose),
        step ? button('back', 'button', () => this.goTo(step - 1)) : nothing,
        button(isLast ? 'save' : 'next', 'button primary', () => void this.proceed(run, view)),
      ],
    })
  }

  protected override async settle(): Promise<void> {
    await this.updateComplete
    await rendered(this.renderRoot)
    focusInside(this.renderRoot.querySelector('shacl-form-node'))
  }

  private start(space: Workspace, { WizardRun }: typeof WizardEngine): { run: WizardRun; view: FormView } {
    const { call, subject } = this
    const record = (): Term | undefined =>
      call
        ? call.subject?.()
        : subject
          ? space.store.setup.resolve(subject)
          : space instanceof Session
            ? space.subject
            : undefined
    const run = new WizardRun(space, this.wizard, record, call?.type)
    return { run, view: new FormView(run.session) }
  }

  private renderPreview(space: Workspace, engine: typeof WizardEngine, run: WizardRun): unknown {
    const { locale } = this
    const content = (): unknown => {
      run.session.graph.revision.watch()
      run.session.activity.watch()
      if (!run.session.isValid) return html`<p class="muted">${locale.t('fillToPreview')}</p>`
      try {
        const quads = run.result()
        return quads.length
          ? engine.wizardPreview(space, locale, quads, run.pid)
          : html`<p class="muted">${locale.t('nothingNew')}</p>`
      } catch (error) {
        return errorNotice(messageOf(error))
      }
    }
    return html`<section class="outcome" part="preview">
      <h3>${locale.t('willBeAdded')}</h3>
      ${content()}
    </section>`
  }

  private goTo(step: number): void {
    this.current?.run.session.flush()
    if (this.current) this.current.run.session.isAttempted.value = false
    this.step = step
    void this.settle()
  }

  private async proceed(run: WizardRun, view: FormView): Promise<void> {
    const { session, steps, pid } = run
    const { step } = this
    if (session.transfers.isBusy && !(await session.transfers.arrived())) return
    // The button may have been pressed again while it waited.
    if (step !== this.step || !this.open) return
    session.flush()
    await session.validated()
    const faulty = steps.findIndex(group => blockingProblems(session, group).length)
    if (this.step < steps.length - 1 && (faulty < 0 || faulty > this.step)) return this.goTo(this.step + 1)
    if (faulty >= 0) this.step = faulty
    if (!(await view.check())) return
    try {
      run.save()
    } catch (error) {
      // The preview shows the cause.
      return this.reportError(error)
    }
    this.call?.onSaved?.(pid)
    this.emit('save', { subject: pid })
    this.hide()
  }
}

/** Descriptions may mark words with asterisks, as in "press *Save*". */
const emphasised = (text: string): unknown =>
  text.split(/\*+([^*]+)\*+/).map((run, index) => (index % 2 ? html`<em>${run}</em>` : run))
