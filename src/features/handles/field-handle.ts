import { effect, untracked } from '@preact/signals-core'
import { problemsInside } from '../editing/nested-problems.js'
import type { FieldState } from '../editing/field-state.js'
import { needOf } from '../editing/needs.js'
import { valueNotes } from '../editing/parts.js'
import type { Problem } from '../editing/problems.js'
import type { Session } from '../editing/session.js'
import { isNothing, plainCopy, type Json } from '../json/json.js'
import { readField } from '../json/reading.js'
import { writeJson } from '../json/writing.js'
import { filledRows, follow, isSingle, nameOf, rowInJson, stepsTo } from './places.js'

/**
 * Something that is wrong with a record, in words for its user.
 *
 * @example
 * const problem: FieldProblem = { path: 'title', message: 'This title is taken.' }
 */
export interface FieldProblem {
  /** The name of its field, such as `distribution.0.title`. Without one, it is about the whole record. */
  path?: string
  /** What is wrong. */
  message: string
  /** Set for one that does not stop the record from being saved. */
  warning?: boolean
}

export function publishProblem({ node, field, message, blocks }: Problem): FieldProblem {
  const own = field ?? node.attachment.row?.field
  // JSON has no place for an annotation, so its problem is told at the field of its value.
  const annotated = valueNotes.ifLoaded?.annotatedField(node)
  const place = annotated ?? own
  return {
    ...(place && { path: stepsTo(place).join('.') }),
    message: annotated ? `${own!.label()}: ${message}` : message,
    ...(!blocks && { warning: true }),
  }
}

/** A nested record that is missing is made along with the value. */
function writeField(field: FieldState, value: Json): void {
  const { node, session } = field
  const json = { [nameOf(field)]: value }
  if (node.isInGraph) return writeJson(session, json, node)
  const holder = node.attachment.row!.field
  if (!isNothing(value)) writeField(holder, isSingle(holder) ? json : [readField(holder) ?? [], [json]].flat())
}

/**
 * One field of a record, for a page that shows it in its own way. It follows the record for as long as it is held.
 *
 * @example
 * const title = form.field('title')
 * title.subscribe(() => console.log(title.value, title.problems))
 * title.set('On fens')
 */
export class FieldHandle {
  /** @internal `currentSession` is watched, and gives nothing while no record is open. */
  constructor(
    private readonly currentSession: () => Session | undefined,
    private readonly name: string,
  ) {
    // A wrong name is told at once.
    void this.state
  }

  /** What the form calls the field, in its language. */
  get label(): string {
    return this.state?.label() ?? ''
  }

  /** The help that the form shows for it. */
  get help(): string | undefined {
    const { state } = this
    return state?.node.presentation.help(state.model, state.session.locale)
  }

  /** Whether it must have a value. */
  get required(): boolean {
    const { state } = this
    const need = state && needOf(state)
    return need?.level === 'required' && !need.others
  }

  /** As in the record's `json`. Undefined while it is empty. */
  get value(): Json | undefined {
    const { state } = this
    return state && readField(state)
  }

  /** All that is wrong with it just now, and with the records nested in it. */
  get problems(): FieldProblem[] {
    const { state } = this
    return state ? problemsInside(state).map(publishProblem) : []
  }

  /** Whether it has been edited or left, or saving has been tried. A form shows its problems from then on. */
  get touched(): boolean {
    const { state } = this
    return !!state && (state.isTouched || state.session.isAttempted.value)
  }

  /**
   * Takes a value as in the record's `json`, as one undo step. `null` clears the field.
   *
   * @example
   * form.field('title').set('On fens')
   */
  readonly set = (value: unknown): void => untracked(() => this.write(plainCopy(value)))

  /**
   * Calls the listener whenever one of the above has changed. Returns the way to stop.
   *
   * @example
   * const stop = form.field('title').subscribe(field => console.log(field.value))
   */
  readonly subscribe = (listener: (field: FieldHandle) => void): (() => void) => {
    let told: string | undefined
    let latest: string | undefined
    let isStopped = false
    const tell = (): void => {
      if (isStopped || told === latest) return
      told = latest
      listener(this)
    }
    const stop = effect(() => {
      latest = this.snapshot()
      told ??= latest
      // Later, so that the listener finds the edit complete, and may make one of its own.
      queueMicrotask(tell)
    })
    return () => {
      isStopped = true
      stop()
    }
  }

  private get state(): FieldState | undefined {
    const session = this.currentSession()
    return session && follow(session.root, this.name, rowInJson)
  }

  private snapshot(): string {
    this.currentSession()?.activity.watch()
    try {
      return JSON.stringify([this.label, this.help, this.required, this.value, this.problems, this.touched])
    } catch (error) {
      // The record that has just opened has no such field, which the listener learns on reading.
      return String(error)
    }
  }

  private write(value: Json): void {
    const { name } = this
    const refuse = (reason: string): never => {
      throw new TypeError(`“${name}” cannot be set: ${reason}`)
    }
    const { root } = this.currentSession() ?? refuse('no record is open')
    const field = follow(root, name, (holder, place) =>
      place > filledRows(holder).length ? refuse('the record before it is missing') : rowInJson(holder, place),
    )
    if (!field.model.takesValues) refuse('it follows from other values')
    writeField(field, value)
    for (const row of field.rows.filter(each => each.typed)) row.set(row.value)
    this.state!.touch()
  }
}
