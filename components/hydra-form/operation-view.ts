import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { Session } from '../../src/features/editing/session.js'
import { Client, Refusal } from '../../src/features/remote/client.js'
import { invoke } from '../../src/features/remote/hydra/invoking.js'
import { findOperation, type Operation } from '../../src/features/remote/hydra/operation.js'
import { problemsOf } from '../../src/features/remote/hydra/problems.js'
import { noChanges } from '../../src/foundations/graph/changeset.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { absoluteUrl } from '../../src/store/sources/http.js'
import type { ApiHost } from '../controllers/api-store.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { loadFromApi } from '../controllers/load-from-api.js'
import { notGivenYet, type Wait } from '../controllers/readiness.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { icon } from '../ui/icons.js'
import { errorNotice } from '../ui/notices.js'

const styles = css`
  :host {
    max-inline-size: var(--shacl-max-width, 60em);
  }
  .outcome {
    margin-block-start: 1.5em;
  }
  .done {
    display: inline-flex;
    gap: 0.3em;
    align-items: center;
    color: var(--_success);
  }
`

interface OperationHost extends ApiHost {
  readonly operation?: string
}

interface Opened {
  operation: Operation
  /** Missing for an operation that takes no body. */
  form?: FormView
}

interface SendingState {
  isSending?: boolean
  isAsking?: boolean
  isDone?: boolean
  failure?: string
}

export class OperationView implements View {
  readonly styles = [...formBodyStyles, styles]
  private readonly opened = new Latest<Opened>()
  private readonly state = signal<SendingState>({})

  constructor(private readonly host: OperationHost) {}

  private get client(): Client {
    return new Client(this.host.store, [this.host.resource])
  }

  prepare(): Wait | void {
    const { resource, operation, locale } = this.host
    if (!resource) return notGivenYet('<hydra-form> needs a resource')
    this.opened.follow([resource, operation], signal => this.open(resource, operation, signal))
    this.opened.value?.form?.configure(locale, {}).session.open()
    return this.opened.waitForValue()
  }

  render(): unknown {
    const { locale } = this.host
    const opened = this.opened.value
    if (!opened) return nothing
    const { operation, form } = opened
    const { isAsking, failure } = this.state.value
    const saveAnyway = (): Promise<boolean> => this.submit({ force: true })
    const question = html`<p role="alert">${locale.t('deleteQuestion', { name: operation.resource.url })}</p>`
    return html`${form && html`<shacl-form-body .view=${form} .saveAnyway=${saveAnyway}></shacl-form-body>`}
      <div class="outcome">
        ${failure && errorNotice(locale.t('submitFailed', { cause: failure }))} ${isAsking ? question : nothing}
        ${this.renderButtons(opened)}
      </div>`
  }

  async settle(): Promise<void> {
    await buildVisibleChunks(this.host.renderRoot)
    await this.opened.value?.form?.session.validated()
  }

  disconnect(): void {
    this.opened.stop()
    this.opened.value?.form?.session.close()
  }

  async submit({ force = false } = {}): Promise<boolean> {
    const opened = this.opened.value
    if (!opened) return false
    if (opened.form && !force && !(await opened.form.check())) return false
    if (this.state.value.isSending) return false
    this.state.value = { isSending: true }
    try {
      const outcome = await this.send(opened)
      this.state.value = { isDone: true }
      this.host.emit('submit', outcome)
      return true
    } catch (error) {
      this.state.value = { failure: await this.explain(error, opened.form) }
      this.host.reportError(error)
      return false
    }
  }

  private renderButtons({ operation, form }: Opened): unknown {
    const { locale } = this.host
    const { isSending, isAsking, isDone } = this.state.value
    const deletes = operation.method === 'DELETE'
    form?.session.activity.watch()
    const isSubmitted = isDone && !form?.session.isDirty
    const done = isSubmitted ? html`${icon('check')}${locale.t('submitted')}` : nothing
    const proceed = (): void => {
      if (deletes && !isAsking) this.state.value = { isAsking: true }
      else void this.submit()
    }
    const cancel = (): void => {
      this.state.value = {}
    }
    return html`<div class="actions" part="buttons">
      <button
        type="button"
        class="button primary"
        aria-disabled=${!!isSending}
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${proceed}
      >
        ${bestText(operation.titles, locale.languages) ?? locale.t(deletes ? 'delete' : 'submit')}
      </button>
      ${isAsking ? html`<button type="button" class="button" @click=${cancel}>${locale.t('cancel')}</button>` : nothing}
      <span class="done" role="status">${done}</span>
    </div>`
  }

  /** Resolves to the `detail` of the `submit` event. */
  private async send({ operation, form }: Opened): Promise<unknown> {
    const session = form?.session
    const activity = session?.activity.watch()
    if (session) session.serverProblems.value = []
    const { prefixes } = this.host.store
    const edit = session && {
      root: session.subject,
      before: session.quads({ changes: noChanges() }),
      after: session.quads(),
      prefixes,
    }
    const { status, headers, text, url } = await invoke(this.client, operation, edit)
    // What was typed while the request was on its way stays.
    const isUntouched = session?.activity.watch() === activity
    if (!isUntouched) operation.resource.headers = headers
    else if (!operation.subject) session?.reset()
    else if (session) {
      session.save()
      this.opened.retry()
    }
    const location = headers.get('location')
    return { status, text, location: location && absoluteUrl(location, url) }
  }

  private async explain(error: unknown, form?: FormView): Promise<string> {
    if (!(error instanceof Refusal) || !form) return messageOf(error)
    const { session } = form
    const problems = await problemsOf(this.client, error, session)
    // Those at no field stand in the notice below the form.
    session.serverProblems.value = problems.filter(each => each.predicate)
    session.isAttempted.value = true
    return problems.map(each => each.message).join(' · ')
  }

  private async open(resource: string, wanted: string | undefined, signal: AbortSignal): Promise<Opened> {
    const { store } = this.host
    const operation = await findOperation(this.client, resource, wanted, signal)
    const { shapes, shape, subject, classes, data } = operation
    const { prefixes, url } = operation.resource
    this.opened.value?.form?.session.close()
    await loadFromApi(this.host, { shapes, data, prefixes, url })
    store.discard()
    if (!shape) return { operation }
    const { definitions } = store
    const session = new Session(store, {
      model: definitions.models.forShape(definitions.shapes.shape(shape), store.labels.knowledge),
      subject,
      classes: classes.length ? classes : undefined,
      key: `hydra ${operation.method} ${url}`,
    })
    return { operation, form: new FormView(session) }
  }
}
