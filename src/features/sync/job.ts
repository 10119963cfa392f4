import { signal } from '@preact/signals-core'
import { messageOf } from '../../foundations/util/errors.js'
import { sleep } from '../../foundations/util/sleep.js'
import type { Pipe } from './pipe.js'
import { DAY_MS } from './schedule/names.js'
import { parseSchedule, timesOf, type Schedule, type Timetable } from './schedule/schedule.js'
import type { Tabs } from './tabs.js'

const FIRST_BACKOFF_MS = 10_000
const LONGEST_BACKOFF_MS = 3_600_000

/**
 * Runs a pipe in the background: by its schedule, or once where it has none.
 *
 * @example
 * const { job } = pipes.get('people')
 * job.start()
 * job.pause()
 * job.state // 'paused'
 */
export class Job {
  private readonly current = signal<{ state: Job['state']; due?: number }>({ state: 'stopped' })
  private readonly schedule?: Schedule
  private timetable?: Timetable
  private controller?: AbortController

  /** @internal */
  constructor(
    private readonly pipe: Pipe,
    private readonly tabs: Tabs,
  ) {
    const { schedule } = pipe.parameters
    try {
      this.schedule = schedule ? parseSchedule(schedule) : undefined
    } catch (error) {
      pipe.store.warn(`The pipe “${pipe.name}” runs only when it is asked to. ${messageOf(error)}`)
    }
  }

  /** It is `waiting` while another tab runs it. */
  get state(): 'active' | 'waiting' | 'paused' | 'stopped' {
    return this.current.value.state
  }

  /**
   * When it runs next. After a failure, the first time is that of the next try.
   *
   * @example
   * const [next] = job.upcoming(1)
   */
  upcoming(count: number): Date[] {
    const { state, due } = this.current.value
    if (state !== 'active' || due === undefined || count < 1) return []
    return [new Date(due), ...(this.timetable ? timesOf(this.timetable, count - 1, Math.max(due + 1, Date.now())) : [])]
  }

  /** After a pause it goes on with the same timetable, and makes up for a run that was missed. */
  start(): void {
    const hasBadSchedule = !!this.pipe.parameters.schedule && !this.schedule
    if (this.controller || hasBadSchedule || this.pipe.awaitsFile) return
    this.controller = new AbortController()
    const { signal } = this.controller
    const { state, due } = this.current.peek()
    const now = Date.now()
    if (state !== 'paused') this.timetable = this.schedule?.startedAt(now)
    const resumed = state === 'paused' ? due : undefined
    const first = resumed ?? (!this.timetable || this.timetable.isOverdue ? now : this.timetable.next(now))
    if (first === Infinity)
      this.pipe.store.warn(
        `The schedule of the pipe “${this.pipe.name}” has no times to come. ` +
          'An interval counts from its start, which “starting” can set',
      )
    this.current.value = { state: 'waiting', due: first }
    // It ends only by being aborted, and a failed run is in the pipe's log.
    this.tabs.exclusively(`job ${this.pipe.name}`, signal, () => this.loop(first, signal)).catch(() => undefined)
  }

  /** Holds the schedule until it is started again. */
  pause(): void {
    if (this.controller) this.halt({ state: 'paused', due: this.current.peek().due })
  }

  /** Ends the schedule. */
  stop(): void {
    this.halt({ state: 'stopped' })
  }

  private halt(next: typeof this.current.value): void {
    this.controller?.abort()
    this.controller = undefined
    this.pipe.cancel()
    this.current.value = next
  }

  private async loop(first: number, signal: AbortSignal): Promise<void> {
    let due = first
    let failures = 0
    while (due < Infinity) {
      this.current.value = { state: 'active', due }
      // A timer cannot be set weeks ahead.
      while (Date.now() < due) await sleep(Math.min(due - Date.now(), DAY_MS), signal)
      failures = await this.pipe.sync().then(
        () => 0,
        () => failures + 1,
      )
      signal.throwIfAborted()
      // Times that passed during the run are skipped, so runs never pile up.
      due = failures
        ? Date.now() + Math.min(FIRST_BACKOFF_MS * 2 ** (failures - 1), LONGEST_BACKOFF_MS)
        : (this.timetable?.next(Math.max(Date.now(), due + 1)) ?? Infinity)
    }
    this.controller = undefined
    this.current.value = { state: 'stopped' }
  }
}
