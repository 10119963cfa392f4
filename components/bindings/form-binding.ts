import { effect } from '@preact/signals-core'
import { conflictsOf } from '../../src/features/changes/state.js'
import { blockingProblems } from '../../src/features/editing/all-problems.js'
import type { Session } from '../../src/features/editing/session.js'
import { publishProblem } from '../../src/features/handles/field-handle.js'
import { fingerprint, isNothing, isObject, type Json } from '../../src/features/json/json.js'
import type { ShaclForm } from '../index.js'
import { isValidAsShown } from '../shacl-form/native-form.js'
import type { Binding, ModelListener, Verdict } from './binding.js'

/** Such as `{ title: '', contact: { name: null } }`, which an application starts with before it has a record. */
const holdsNothing = (model: Json | undefined): boolean =>
  isObject(model) || Array.isArray(model) ? Object.values(model).every(holdsNothing) : isNothing(model)

/** Calls back when something that `read` reads has changed. Returns the way to stop. */
function onChangeOf(read: () => unknown, callback: () => void): () => void {
  let isFirstRun = true
  return effect(() => {
    read()
    if (!isFirstRun) callback()
    isFirstRun = false
  })
}

/**
 * The model is the record as the form shows it: Turtle, or an object with `value-format="json"`.
 *
 * It follows the record and not the form's events. Those tell only of committed edits, and a model must also hold the
 * record that has just opened, and the text that is being typed when Enter submits.
 */
export class FormBinding implements Binding {
  verdict: Verdict = 'pending'
  /** The fingerprint of what the model holds, so that its echo is not written back. */
  private known?: string
  private followed?: { session: Session; stops: (() => void)[] }
  private hasHeldRecord = false
  private writesUnderWay = 0
  private wasActive = false
  private wasDirty = false
  private isDue = false

  constructor(
    private readonly form: ShaclForm,
    private readonly listener: ModelListener,
    private readonly stopping: AbortController,
  ) {
    const loading = new MutationObserver(() => this.tell())
    loading.observe(form, { attributeFilter: ['loading'] })
    stopping.signal.addEventListener('abort', () => loading.disconnect())
    this.tellSoon()
  }

  write(model: unknown, isReset = false): void {
    const { form } = this
    const json = (model ?? null) as Json
    if (fingerprint(json) === this.known) return
    this.known = fingerprint(json)
    if (isReset) form.reset()
    const isEmpty = this.hasHeldRecord ? isNothing(json) || this.known === '{}' : holdsNothing(json)
    // An empty model takes the form back to the stored record, and is then filled with that.
    if (!isEmpty || this.hasHeldRecord) form.value = isEmpty ? '' : (model as string)
    void this.awaitWrite()
  }

  showProblems(): void {
    const session = this.form.formView?.session
    if (session) session.isAttempted.value = true
  }

  stop(): void {
    this.stopping.abort()
    this.follow(undefined)
  }

  /** What the form does until it has taken a model is no edit of the user's. */
  private async awaitWrite(): Promise<void> {
    this.verdict = 'pending'
    this.writesUnderWay++
    await this.form.whenLoaded()
    this.writesUnderWay--
    this.wasActive = false
    this.tell()
  }

  private follow(session: Session | undefined): void {
    if (session === this.followed?.session) return
    for (const stop of this.followed?.stops ?? []) stop()
    this.wasActive = false
    const onActivity = (): void => {
      this.wasActive = true
      this.tellSoon()
    }
    this.followed = session && {
      session,
      stops: [
        onChangeOf(() => session.activity.watch(), onActivity),
        onChangeOf(
          () => [session.graph.revision.watch(), conflictsOf(session).value],
          () => this.tellSoon(),
        ),
      ],
    }
  }

  /** An edit may still be in progress when it is first noticed. */
  private tellSoon(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => {
      this.isDue = false
      this.tell()
    })
  }

  private tell(): void {
    if (this.stopping.signal.aborted) return
    const { form, listener, verdict: before } = this
    const session = form.formView?.session
    const isLoading = !form.hasUpdated || form.hasAttribute('loading') || this.writesUnderWay > 0
    this.follow(session)
    this.verdict = isLoading ? 'pending' : this.judge(session)
    if (session && !isLoading) this.tellValue(session)
    if (JSON.stringify(this.verdict) !== JSON.stringify(before)) listener.onVerdict?.()
  }

  private tellValue(session: Session): void {
    const { form, known } = this
    const value = form.valueFormat === 'json' ? form.json : form.value
    // Resetting a new record that nobody has edited gives it another IRI.
    const isEdit = this.wasActive && (this.wasDirty || session.isDirty)
    this.wasActive = false
    this.wasDirty = session.isDirty
    this.hasHeldRecord = true
    this.known = fingerprint(value)
    if (this.known !== known) this.listener.onValue(value, isEdit)
  }

  /** As for a native form, and likewise without committing the text that is being typed. */
  private judge(session: Session | undefined): Verdict {
    const { settings, locale } = this.form
    const unexplained = [{ message: locale.t('invalid') }]
    if (settings.mode !== 'edit') return []
    if (!session) return unexplained
    const checking = session.transfers.isBringing ? session.transfers.brought() : session.validated()
    if (checking) {
      void checking.then(() => this.tellSoon())
      return 'pending'
    }
    if (isValidAsShown(session) && !conflictsOf(session).peek().length) return []
    const problems = blockingProblems(session).map(publishProblem)
    return problems.length ? problems : unexplained
  }
}
