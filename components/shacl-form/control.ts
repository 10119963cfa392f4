import { effect, signal, untracked } from '@preact/signals-core'
import type { ReactiveController } from 'lit'
import { conflictsOf } from '../../src/features/changes/state.js'
import { GivenValue, type Given } from '../../src/features/editing/given-value.js'
import type { Session } from '../../src/features/editing/session.js'
import { GivenJson } from '../../src/features/json/given-json.js'
import { plainCopy, type RecordJson } from '../../src/features/json/json.js'
import { readJson } from '../../src/features/json/reading.js'
import { writeJson } from '../../src/features/json/writing.js'
import type { JsonLd } from '../../src/foundations/rdf/formats/format.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import { FormValueController } from '../controllers/form-value.js'
import type { FormHost } from './host.js'

const nativeForm = new LazyPart(() => import('./native-form.js'))

/** Makes `<shacl-form>` a control of a native `<form>`, and of a framework's form model. */
export class ControlController implements ReactiveController {
  readonly formValue: FormValueController
  /** A value that was set, until there is a record to take it. */
  private given?: Given
  /** Why the value that was set last could not be read. The record has stayed as it was. */
  readonly fault = signal<unknown>(undefined)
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
    return this.given?.text ?? this.written
  }
  set value(value: string | JsonLd | RecordJson | null | undefined) {
    const { host, session } = this
    const given = this.isJson(value) ? new GivenJson(value) : new GivenValue((value ?? '') as string | JsonLd)
    const isEcho = (): boolean => !this.given && !!session && given.isEchoOf(session, host.settings.givesAllData)
    this.fault.value = undefined
    if (!given.fault && (given.text === this.value || isEcho())) return
    this.wait(given)
  }

  get json(): RecordJson {
    const { given, session } = this
    if (session) return readJson(session)
    return given instanceof GivenJson && given.text.startsWith('{"') ? JSON.parse(given.text) : {}
  }
  set json(json: RecordJson) {
    const { host, session } = this
    // The record may be about to change, as when `subject` was set just before.
    if (host.isUpdatePending && host.hasUpdated && session) host.renderNow()
    if (this.session && !this.given) writeJson(this.session, json)
    else this.wait(new GivenJson(json))
  }

  /** There while the value that was set waits for its reader. The form takes no input then, as that would be replaced. */
  get reading(): Promise<void> | undefined {
    return this.given?.reading
  }

  get readingTurtle(): Promise<void> | undefined {
    return this.given?.isTurtle ? this.reading : undefined
  }

  /** There until the value that was set is in the record. */
  get taking(): Promise<unknown> | undefined {
    return this.given && this.host.isUpdatePending ? this.host.updateComplete : this.reading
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
    if (formValue.internals?.form === form) this.stopHolding = holdingEarlySubmits(form, submitted, this)
  }

  /** Puts the value that was set into the open record, once it is read. */
  takeGiven(): void {
    const { given, session, host } = this
    if (!given || !session) return
    const goOn = (): void => {
      host.startLoading()
      host.requestUpdate()
    }
    given.read(session.store, goOn)
    if (given.reading) return host.startLoading()
    // A model that has outlived its form may hold just what is stored, and taking that would replace its blank nodes.
    if (!given.isEchoOf(session, host.settings.givesAllData)) given.putInto(session)
    this.given = undefined
    this.fault.value = given.fault
    queueMicrotask(() => (given.fault ? host.reportError(given.fault) : this.publish()))
  }

  /** Tells the native form the value, and whether it may be submitted. */
  publish(): void {
    const { host, editedSession: edited } = this
    const isValid = (session: Session): boolean => nativeForm.ifLoaded?.isValidAsShown(session) ?? session.isValid
    const blocks = !!edited && (!isValid(edited) || conflictsOf(edited).peek().length > 0)
    const value = host.name && this.session ? this.written : null
    this.formValue.set(value, { customError: blocks }, host.locale.t('invalid'), 'fieldset')
  }

  readonly submitOnEnter = (event: KeyboardEvent): void => {
    const form = this.formValue.internals?.form
    if (!form || event.key !== 'Enter' || event.defaultPrevented || event.isComposing) return
    const path = event.composedPath() as Element[]
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element))
    // What is slotted in belongs to the native form already.
    const isIn = (selector: string): boolean => inside.some(each => each.matches?.(selector))
    const isElsewhere =
      isIn('dialog') || (path[0] as HTMLInputElement).form === form || (isIn('slot') && !isIn('shacl-form-field'))
    if (isElsewhere || !path[0].matches('input:not([type=file])')) return
    this.host.formView?.commitShown()
    void nativeForm.load().then(({ submitImplicitly }) => submitImplicitly(form))
  }

  private wait(given: Given): void {
    this.given = given
    this.host.requestUpdate()
  }

  private get written(): string {
    const { host, session } = this
    if (host.valueFormat !== 'json') return host.serialize()
    return session ? JSON.stringify(readJson(session)) : ''
  }

  /** A framework may set `value` before `value-format`. JSON-LD has an `@` in its keys, or is an array. */
  private isJson(value: unknown): boolean {
    const wantsJson = (this.host.valueFormat ?? this.host.getAttribute('value-format')) === 'json'
    let text: string
    try {
      text = typeof value === 'string' ? value : JSON.stringify(plainCopy(value))
    } catch {
      // Either reader says what is wrong with it.
      return wantsJson
    }
    const isObject = /^\s*\{\s*["}]/.test(text)
    return (
      isObject &&
      !/"@(context|graph|type)"\s*:/.test(text) &&
      (wantsJson || (!this.host.hasUpdated && !/"@id"/.test(text)))
    )
  }

  private get session(): Session | undefined {
    return this.host.formView?.session
  }

  /** Only a form that has a name and is being edited can keep the native one from being submitted. */
  private get editedSession(): Session | undefined {
    return this.host.name && this.host.settings.mode === 'edit' ? this.session : undefined
  }
}
