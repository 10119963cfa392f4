const SLICE_MS = 30

/** Resolves in a new task. A timer would be slowed to once a second in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise(resolve => {
    // Jest's jsdom hides it.
    if (!globalThis.MessageChannel) return void setTimeout(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

let taskStart: number | undefined

/** For how long the present task has run, as far as any pacer has seen. */
function timeInTask(): number {
  if (taskStart === undefined) {
    taskStart = performance.now()
    void nextTask().then(() => (taskStart = undefined))
  }
  return performance.now() - taskStart
}

/** Lets a long loop share the thread: `if (pacer.isDue) await pacer.pause()`. Loops in one task share one slice. */
export class Pacer {
  constructor(private readonly signal?: AbortSignal) {
    timeInTask()
  }

  get isDue(): boolean {
    return timeInTask() > SLICE_MS
  }

  async pause(): Promise<void> {
    await nextTask()
    this.signal?.throwIfAborted()
    taskStart = undefined
    timeInTask()
  }
}
