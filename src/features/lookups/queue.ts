import type { Requests } from './requests.js'

const AT_A_TIME = 2
const MINUTE_MS = 60_000

/** Starts tasks in their order: two at a time, so many a minute, and none while the service wants a pause. */
export class Queue {
  private readonly waiting: { perMinute: number; start(): void }[] = []
  private startTimes: number[] = []
  private running = 0
  private timer?: ReturnType<typeof setTimeout>

  constructor(private readonly requests: Requests) {}

  async run<T>(perMinute: number, task: () => Promise<T>): Promise<T> {
    await new Promise<void>(start => {
      this.waiting.push({ perMinute, start })
      this.startWhatIsDue()
    })
    try {
      return await task()
    } finally {
      this.running--
      this.startWhatIsDue()
    }
  }

  private startWhatIsDue(): void {
    clearTimeout(this.timer)
    while (this.waiting.length && this.running < AT_A_TIME) {
      const delay = Math.max(this.requests.pause, this.timeUntilRoom(this.waiting[0].perMinute))
      if (delay > 0) {
        this.timer = setTimeout(() => this.startWhatIsDue(), delay)
        return
      }
      this.running++
      this.startTimes.push(Date.now())
      this.waiting.shift()?.start()
    }
  }

  private timeUntilRoom(perMinute: number): number {
    const now = Date.now()
    this.startTimes = this.startTimes.filter(time => time > now - MINUTE_MS)
    const blocking = this.startTimes.at(-perMinute)
    return blocking === undefined ? 0 : blocking + MINUTE_MS - now
  }
}
