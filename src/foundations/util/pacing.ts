const SLICE_MS = 40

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

/** Lets a long loop share the thread: `if (pacer.isDue) await pacer.pause()`. */
export class Pacer {
  private sliceStart = performance.now()

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() - this.sliceStart > SLICE_MS
  }

  async pause(): Promise<void> {
    await nextTask()
    this.signal?.throwIfAborted()
    this.sliceStart = performance.now()
  }
}
