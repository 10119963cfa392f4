const MAX_ENTRIES = 200
const MAX_AGE_MS = 15 * 60_000

/** The latest answers. They also age, so that a record that was registered meanwhile is found. */
export class Recent<Value> {
  private readonly entries = new Map<string, { value: Value; time: number }>()

  get(key: string): Value | undefined {
    const entry = this.entries.get(key)
    return entry && Date.now() - entry.time < MAX_AGE_MS ? entry.value : undefined
  }

  set(key: string, value: Value): void {
    this.entries.delete(key)
    this.entries.set(key, { value, time: Date.now() })
    const [oldest] = this.entries.keys()
    if (this.entries.size > MAX_ENTRIES) this.entries.delete(oldest)
  }
}
