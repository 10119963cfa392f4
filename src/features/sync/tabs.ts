/** What the tabs that keep their records under one name share. Without a name, or in Node, there are no others. */
export class Tabs {
  private channel?: BroadcastChannel

  constructor(private readonly name?: string) {}

  /** Waits until no other tab is doing the same. */
  async exclusively<T>(what: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const locks = this.name && globalThis.navigator?.locks
    return locks ? locks.request(`shacl-elements:${this.name}:${what}`, { signal }, work) : work()
  }

  listen(onNews: (pipe: string) => void): void {
    if (!this.name || this.channel) return
    this.channel = new BroadcastChannel(`shacl-elements-pipes:${this.name}`)
    this.channel.onmessage = ({ data }) => onNews(data)
  }

  announce(pipe: string): void {
    this.channel?.postMessage(pipe)
  }

  close(): void {
    this.channel?.close()
    this.channel = undefined
  }
}
