import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { Session } from '../../src/features/editing/session.js'
import { Client, Refusal } from '../../src/features/remote/client.js'
import { findOperation, invoke, type Operation } from '../../src/features/remote/hydra/operation.js'
import { problemsOf } from '../../src/features/remote/hydra/problems.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import { absoluteUrl } from '../../src/store/sources/http.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { loadFromApi } from '../controllers/load-from-api.js'
import { NotGivenYet } from '../controllers/temporary.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { icon } from '../ui/icons.js'
import { errorNotice } from '../ui/notices.js'
import type { HydraForm } from './hydra-form.js'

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

export class OperationView implements View {
  readonly styles = [...formBodyStyles, styles]
  private readonly opened = new Latest<{ operation: Operation; form?: FormView }>()
  private readonly state = signal<{ isSending?: boolean; isAsking?: boolean; isDone?: boolean; failure?: string }>({})

  constructor(private readonly host: HydraForm) {}

  private get client(): Client {
    return new Client(this.host.store, [this.host.resource])
  }

  render(): unknown {
    const { resource, operation: wanted, locale } = this.host
    if (!resource) throw new NotGivenYet('<hydra-form> needs a resource')
    const { operation, form } = this.opened.follow([resource, wanted], signal =>
      this.open(resource, wanted, signal),
    ).loaded
    const { isSending, isAsking, isDone, failure } = this.state.value
    form?.configure(locale, {}).session.open()
    form?.session.activity.watch()
    return html`${form && html`<shacl-form-body .view=${form} .saveAnyway=${() => this.submit({ force: true })}></shacl-form-body>`}
      <div class="outcome">
        ${failure && errorNotice(locale.t('submitFailed', { cause: failure }))}
        ${isAsking ? html`<p role="alert">${locale.t('deleteQuestion', { name: operation.resource.url })}</p>` : nothing}
        <div class="actions" part="buttons">
          <button
            type="button"
            class="button primary"
            aria-disabled=${!!isSending}
            @mousedown=${(event: Event) => event.preventDefault()}
            @click=${() => (operation.method === 'DELETE' && !isAsking ? (this.state.value = { isAsking: true }) : this.submit())}
          >
            ${bestText(operation.titles, locale.languages) ?? locale.t(operation.method === 'DELETE' ? 'delete' : 'submit')}
          </button>
          ${isAsking ? html`<button type="button" class="button" @click=${() => (this.state.value = {})}>${locale.t('cancel')}</button>` : nothing}
          <span class="done" role="status"
            >${isDone && !form?.session.isDirty ? html`${icon('check')}${locale.t('submitted')}` : nothing}</span
          >
        </div>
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
    const {
      host,
      state,
      opened: { value: opened },
    } = this
    if (!opened || (opened.form && !force && !(await opened.form.check())) || state.value.isSending) return false
    const { operation, form } = opened
    const session = form?.session
    const activity = session?.activity.watch()
    state.value = { isSending: true }
    if (session) session.serverProblems.value = []
    try {
      const { status, headers, text, url } = await invoke(this.client, operation, session?.quads(), host.store.prefixes)
      // What was typed while the request was on its way stays.
      const isUntouched = session?.activity.watch() === activity
      if (!isUntouched) operation.resource.headers = headers
      else if (!operation.subject) session?.reset()
      else if (session) {
        session.save()
        this.opened.retry()
      }
      state.value = { isDone: true }
      const location = headers.get('location')
      host.emit('submit', { status, text, location: location && absoluteUrl(location, url) })
      return true
    } catch (error) {
      state.value = { failure: await this.explain(error, form) }
      host.reportError(error)
      return false
    }
  }

  private async explain(error: unknown, form?: FormView): Promise<string> {
    if (!(error instanceof Refusal) || !form) return messageOf(error)
    const { session } = form
    const problems = (session.serverProblems.value = await problemsOf(this.client, error, session))
    session.isAttempted.value = true
    return problems.map(each => each.message).join(' · ')
  }

  private async open(
    resource: string,
    wanted: string | undefined,
    signal: AbortSignal,
  ): Promise<{ operation: Operation; form?: FormView }> {
    const { store } = this.host
    const operation = await findOperation(this.client, resource, wanted, signal)
    const {
      shapes,
      shape,
      subject,
      classes,
      data,
      resource: { prefixes, url },
    } = operation
    this.opened.value?.form?.session.close()
    await loadFromApi(this.host, { shapes, data, prefixes, url })
    store.discard()
    if (!shape) return { operation }
    const { definitions } = store
    const model = definitions.models.forShape(definitions.shapes.shape(shape), store.labels.knowledge)
    return {
      operation,
      form: new FormView(
        new Session(store, {
          model,
          subject,
          classes: classes.length ? classes : undefined,
          key: `hydra ${operation.method} ${url}`,
        }),
      ),
    }
  }
}
