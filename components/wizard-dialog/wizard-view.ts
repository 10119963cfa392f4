import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { blockingProblems } from '../../src/features/editing/all-problems.js'
import { Session } from '../../src/features/editing/session.js'
import { WizardRun } from '../../src/features/wizards/wizard-run.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { groupName } from '../../src/store/definitions/names.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { focusInside, FormView } from '../form-body/form-view.js'
import { addStyles } from '../ui/add-styles.js'
import { errorNotice } from '../ui/notices.js'
import { changeTableStyles } from '../widgets/changes/change-table.styles.js'
import type { WizardDialog } from './wizard-dialog.js'
import { wizardPreview } from './wizard-preview.js'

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

/** What an open `<wizard-dialog>` shows and does. */
export class WizardView {
  private readonly step = signal(0)
  private readonly modal: Modal
  private current?: { run: WizardRun; view: FormView }

  constructor(private readonly host: WizardDialog) {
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
    const { locale } = this.host
    const step = this.step.value
    const { run, view } = this.current!
    const { config, steps, session } = run
    const group = steps[step]
    const isLast = step >= steps.length - 1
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
      title: config.name ?? this.host.wizard,
      body: html`${config.description && !step ? html`<p class="intro">${emphasised(config.description)}</p>` : nothing}${stepTitle}
        <shacl-form-body .view=${view} @keydown=${onKeyDown}></shacl-form-body
        >${isLast ? this.renderPreview(workspace, run) : nothing}`,
      footer: [
        button('reset', 'quiet', () => (session.reset(), this.goTo(0))),
        button('cancel', 'button push', this.modal.requestClose),
        step ? button('back', 'button', () => this.goTo(step - 1)) : nothing,
        button(isLast ? 'save' : 'next', 'button primary', () => void this.proceed(run, view)),
      ],
    })
  }

  async focusFirstField(): Promise<void> {
    await this.host.updateComplete
    await rendered(this.host.renderRoot)
    focusInside(this.host.renderRoot.querySelector('shacl-form-node'))
  }

  private start(workspace: Workspace): { run: WizardRun; view: FormView } {
    const { call, subject } = this.host
    const record = (): Term | undefined =>
      call
        ? call.subject?.()
        : subject
          ? workspace.store.definitions.resolve(subject)
          : workspace instanceof Session
            ? workspace.subject
            : undefined
    const run = new WizardRun(workspace, this.host.wizard, record, call?.type)
    return { run, view: new FormView(run.session) }
  }

  private renderPreview(workspace: Workspace, run: WizardRun): unknown {
    const { locale } = this.host
    const content = (): unknown => {
      run.session.graph.revision.watch()
      run.session.activity.watch()
      if (!run.session.isValid) return html`<p class="muted">${locale.t('fillToPreview')}</p>`
      try {
        const quads = run.result()
        return quads.length
          ? wizardPreview(workspace, locale, quads, run.pid)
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
    this.step.value = step
    void this.focusFirstField()
  }

  private async proceed(run: WizardRun, view: FormView): Promise<void> {
    const { session, steps, pid } = run
    const step = this.step.value
    if (session.transfers.isBusy && !(await session.transfers.arrived())) return
    // The button may have been pressed again while it waited.
    if (step !== this.step.value || !this.host.open) return
    session.flush()
    await session.validated()
    const faulty = steps.findIndex(group => blockingProblems(session, group).length)
    if (step < steps.length - 1 && (faulty < 0 || faulty > step)) return this.goTo(step + 1)
    if (faulty >= 0) this.step.value = faulty
    if (!(await view.check())) return
    try {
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
