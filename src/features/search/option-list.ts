import { messageOf } from '../../foundations/util/errors.js'
import { Revision } from '../../foundations/util/revision.js'
import type { Option, OptionSource } from './options.js'

const PAGE_SIZE = 50

/** The pages of one search after another. An answer to an earlier search is dropped, however late it comes. */
export class OptionList {
  readonly revision = new Revision()
  /** The text that the options answer. While a search runs they are still the previous one's. */
  text = ''
  options: (Option | undefined)[] = []
  /** Whether the source has said, or shown, how many there are. */
  isCounted = false
  isLoading = false
  error?: string
  private search = {
    source: undefined as OptionSource | undefined,
    text: '',
    controller: new AbortController(),
    asked: new Set<number>(),
  }

  start(source: OptionSource, text: string): Promise<void> {
    this.stop()
    this.search = { source, text, controller: new AbortController(), asked: new Set() }
    this.isLoading = true
    this.error = undefined
    this.revision.advance()
    return this.loadPage(0)
  }

  stop(): void {
    this.search.controller.abort()
    this.isLoading = false
  }

  /** Fetches the pages that hold these positions. */
  require(from: number, to: number): void {
    if (this.isLoading || this.error) return
    for (let page = Math.floor(from / PAGE_SIZE); page * PAGE_SIZE < Math.min(to, this.options.length); page++)
      void this.loadPage(page)
  }

  private async loadPage(page: number): Promise<void> {
    const { source, text, controller, asked } = this.search
    const { signal } = controller
    if (!source || asked.has(page) || signal.aborted) return
    asked.add(page)
    const offset = page * PAGE_SIZE
    try {
      const { options, total } = await source({ text, offset, limit: PAGE_SIZE, signal })
      if (signal.aborted) return
      if (!page) this.options = []
      for (const [index, option] of options.entries()) this.options[offset + index] = option
      const isShort = options.length < PAGE_SIZE
      this.isCounted = total !== undefined || isShort
      // One empty place at the end stands for the pages that may follow.
      this.options.length = isShort
        ? offset + options.length
        : (total ?? Math.max(this.options.length, offset + options.length + 1))
      this.text = text
    } catch (error) {
      if (signal.aborted) return
      if (!page) this.options = []
      this.error = messageOf(error)
    }
    this.isLoading = false
    this.revision.advance()
  }
}
