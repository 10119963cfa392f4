import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { blockingProblems } from '../../src/features/editing/all-problems.js'
import { Session } from '../../src/features/editing/session.js'
import { textFor } from '../../src/features/presentation/hints.js'
import { WizardRun } from '../../src/features/wizards/wizard-run.js'
import type { TextKey } from '../../src/foundations/i18n/locale.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { groupName } from '../../src/store/definitions/names.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import type { Host } from '../controllers/host.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { focusInside, FormView, type WizardCall } from '../form-body/form-view.js'
import { addStyles } from '../ui/add-styles.js'
import { changeTableStyles } from '../widgets/changes/change-table.styles.js'
import { styles } from './wizard-dialog.styles.js'
import { wizardPreview } from './wizard-preview.js'

interface WizardHost extends Host {
  readonly wizard: string
  readonly subject?: string
  readonly open: boolean
  readonly call?: WizardCall
  hide(): void
}

/** What an open `<wizard-dialog>` shows and does. */
export class WizardView {
  private readonly step = signal(0)
  private readonly modal: Modal
  private current?: { run: WizardRun; view: FormView }

  constructor(private readonly host: WizardHost) {
    this.modal = new Modal(host, { isDirty: () => !!this.current?.run.session.isDirty, close: () => host.hide() })
    addStyles(host.renderRoot as ShadowRoot, [modalStyles, changeTableStyles, styles])
  }

  disconnect(): void {
    this.current?.run.session.close()
  }

  restart(): void {
    this.current?.run.session.discard()
    this.current = undefined
    this.step.value = 0
  }

  prepare(workspace: Workspace): void {
    this.current ??= this.start(workspace)
    const { run, view } = this.current
    run.session.open()
    view.configure(this.host.locale, { bare: true, onlyGroup: run.steps[this.step.value] })
  }

  render(workspace: Workspace): unknown {
    if (!this.current) return nothing
    const { locale } = this.host
    const { run, view } = this.current
    const description = textFor(run.config.description, locale)
    const hasIntro = description && this.step.value === 0
    const intro = hasIntro ? html`<p class="intro">${emphasised(description)}</p>` : nothing
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement)) return
      event.preventDefault()
      void this.proceed(run, view)
    }
    const form = html`<shacl-form-body .view=${view} @keydown=${onKeyDown}></shacl-form-body>`
    const preview = this.isOnLastStep(run) ? wizardPreview(workspace, locale, run) : nothing
    return this.modal.render(locale, {
      title: textFor(run.config.name, locale) ?? this.host.wizard,
      body: html`${intro}${this.renderStepTitle(run)}${form}${preview}`,
      footer: this.renderButtons(run, view),
    })
  }

  async focusFirstField(): Promise<void> {
    await this.host.updateComplete
    await rendered(this.host.renderRoot)
    focusInside(this.host.renderRoot.querySelector('shacl-form-node'))
  }

  private start(workspace: Workspace): { run: WizardRun; view: FormView } {
    const { wizard, call, subject } = this.host
    const record = (): Term | undefined => {
      if (call) return call.subject?.()
      if (subject) return workspace.store.definitions.resolve(subject)
      return workspace instanceof Session ? workspace.subject : undefined
    }
    const run = new WizardRun(workspace, wizard, record, call?.type)
    return { run, view: new FormView(run.session) }
  }

  private isOnLastStep({ steps }: WizardRun): boolean {
    return this.step.value >= steps.length - 1
  }

  private renderStepTitle({ steps, session }: WizardRun): unknown {
    const { locale } = this.host
    const step = this.step.value
    const group = steps[step]
    if (!group) return nothing
    return html`<p class="step" role="status">
      <span class="muted">${locale.t('step', { number: step + 1, count: steps.length })}</span>
      <b>${groupName(group, session.labels, locale)}</b>${bestText(group.descriptions, locale.languages)}
    </p>`
  }

  private renderButtons(run: WizardRun, view: FormView): unknown {
    const step = this.step.value
    const button = (text: TextKey, look: string, onClick: () => void): unknown =>
      html`<button type="button" class=${look} @mousedown=${(event: Event) => event.preventDefault()} @click=${onClick}>
        ${this.host.locale.t(text)}
      </button>`
    const reset = (): void => {
      run.session.reset()
      this.goTo(0)
    }
    return [
      button('reset', 'quiet', reset),
      button('cancel', 'button push', this.modal.requestClose),
      step ? button('back', 'button', () => this.goTo(step - 1)) : nothing,
      button(this.isOnLastStep(run) ? 'save' : 'next', 'button primary', () => this.proceed(run, view)),
    ]
  }

  private goTo(step: number): void {
    const session = this.current?.run.session
    session?.flush()
    if (session) session.isAttempted.value = false
    this.step.value = step
    void this.focusFirstField()
  }

  private async showFaults({ session, steps }: WizardRun, view: FormView): Promise<void> {
    const faulty = steps.findIndex(group => blockingProblems(session, group).length)
    if (faulty >= 0) this.step.value = faulty
    await view.showProblems()
  }

  private async proceed(run: WizardRun, view: FormView): Promise<void> {
    const { session, steps, pid } = run
    const step = this.step.value
    if (session.transfers.isBusy && !(await session.transfers.arrived())) return
    // The button may have been pressed again while it waited.
    if (step !== this.step.value || !this.host.open) return
    session.flush()
    // Another answer may have mended a fault, so the result is judged anew.
    session.serverProblems.value = []
    await session.validated()
    const faulty = steps.findIndex(group => blockingProblems(session, group).length)
    const isSoundSoFar = faulty < 0 || faulty > step
    if (isSoundSoFar && step < steps.length - 1) return this.goTo(step + 1)
    if (faulty >= 0) this.step.value = faulty
    if (!(await view.check())) return
    try {
      if (!(await run.fitsShapes())) return this.showFaults(run, view)
      if (!this.host.open) return
      run.save()
    } catch (error) {
      // The preview shows the cause.
      return this.host.reportError(error)
    }
    this.host.call?.onSaved?.(pid)
    this.host.emit('save', { subject: pid })
    this.host.hide()
  }
}

/** Descriptions may mark words with asterisks, as in "press *Save*". */
const emphasised = (text: string): unknown =>
  text.split(/\*+([^*]+)\*+/).map((run, index) => (index % 2 ? html`<em>${run}</em>` : run))
