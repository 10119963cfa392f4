import { effect, untracked } from '@preact/signals-core'
import type { ReactiveController } from 'lit'
import { conflictsOf } from '../../src/features/changes/state.js'
import { takeValue } from '../../src/features/editing/given-value.js'
import type { Session } from '../../src/features/editing/session.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import { FormValueController } from '../controllers/form-value.js'
import type { FormHost } from './host.js'

const nativeForm = new LazyPart(() => import('./native-form.js'))

/** Makes `<shacl-form>` a control of a native `<form>`, and of a framework's form model. Its value is Turtle. */
export class ControlController implements ReactiveController {
  readonly formValue: FormValueController
  /** A value that was set, until there is a record to take it. */
  private given?: string
  private stopFollowing?: () => void
  private stopHolding?: () => void

  constructor(private readonly host: FormHost) {
    this.formValue = new FormValueController(host)
    host.addController(this)
    host.addEventListener('invalid', event => {
      event.preventDefault()
      this.session?.flush()
      void host.formView?.showProblems()
    })
  }

  get value(): string {
    return this.given ?? this.host.serialize()
  }
  set value(value: string | null | undefined) {
    // A framework hands back the value of the last `change`, which lacks the text that has been typed since.
    if ((value ?? '') === this.value || (this.given === undefined && value === this.committedValue)) return
    this.given = value ?? ''
    this.host.requestUpdate()
  }

  hostDisconnected(): void {
    this.stopFollowing?.()
  }

  /** A native form may be submitted between any two keys, so its value follows each. */
  hostUpdated(): void {
    const { host, session } = this
    this.stopFollowing?.()
    if (!host.name || !session || !host.isConnected) return
    let isFirstRun = true
    this.stopFollowing = effect(() => {
      session.activity.watch()
      session.graph.revision.watch()
      if (!isFirstRun) untracked(() => this.publish())
      isFirstRun = false
    })
  }

  async joinForm(form: HTMLFormElement | null): Promise<void> {
    this.stopHolding?.()
    if (!form) return
    const { holdingEarlySubmits } = await nativeForm.load()
    const { formValue } = this
    const submitted = (): Session | undefined => (formValue.isDisabled ? undefined : this.editedSession)
    this.stopHolding?.()
    if (formValue.internals.form === form) this.stopHolding = holdingEarlySubmits(form, submitted, () => this.publish())
  }

  /** Puts the value that was set into the open record. Throws where it is not Turtle. */
  takeGiven(): void {
    const { given, session } = this
    if (given === undefined || !session) return
    if (given.trim()) takeValue(session, given)
    else if (session.isDirty) session.reset()
    this.given = undefined
    queueMicrotask(() => this.publish())
  }

  /** Tells the native form the value, and whether it may be submitted. */
  publish(): void {
    const { host, editedSession: edited } = this
    const isValid = (session: Session): boolean => nativeForm.ifLoaded?.isValidAsShown(session) ?? session.isValid
    const blocks = !!edited && (!isValid(edited) || conflictsOf(edited).peek().length > 0)
    const value = host.name && this.session ? host.serialize() : null
    this.formValue.set(value, { customError: blocks }, host.locale.t('invalid'), 'fieldset')
  }

  readonly submitOnEnter = (event: KeyboardEvent): void => {
    const { form } = this.formValue.internals
    if (!form || event.key !== 'Enter' || event.defaultPrevented || event.isComposing) return
    const path = event.composedPath() as Element[]
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element))
    // What is slotted in belongs to the native form already.
    const isElsewhere = inside.some(each => each.matches?.('dialog, fieldset > slot'))
    if (isElsewhere || !path[0].matches('input:not([type=file])')) return
    this.host.formView?.commitShown()
    void nativeForm.load().then(({ submitImplicitly }) => submitImplicitly(form))
  }

  private get session(): Session | undefined {
    return this.host.formView?.session
  }

  /** Only a form that has a name and is being edited can keep the native one from being submitted. */
  private get editedSession(): Session | undefined {
    return this.host.name && this.host.settings.mode === 'edit' ? this.session : undefined
  }

  private get committedValue(): string | undefined {
    const { session } = this
    if (!session?.typingRow) return undefined
    const quads = session.quads({ whole: this.host.settings.givesAllData, changes: session.changes })
    return writeRdf(quads, undefined, session.store.prefixes)
  }
}
