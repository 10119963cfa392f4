import { messageOf } from '../../foundations/util/errors.js'
import { Revision } from '../../foundations/util/revision.js'
import type { Count, Option, OptionPage, OptionSource } from './options.js'

export const USUAL_PAGE_SIZE = 50
/** Three screenfuls. A server describes each option, so a longer page is slower to show. */
export const SERVER_PAGE_SIZE = 24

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
  /** The place of the best match. */
  best = 0
  /** What the source says where it has no options. */
  advice?: string
  /** What the source says below its options. */
  remark?: string
  /** Set while a slower source is being asked, whose options will follow these. */
  askingFurther?: Promise<void>
  /** Why some options may be missing. Those that are there still hold. */
  notice?: string
  private further?: OptionPage['further']
  private search = {
    source: undefined as OptionSource | undefined,
    text: '',
    controller: new AbortController(),
    asked: new Set<number>(),
    lastPage: Infinity,
  }

  constructor(private readonly pageSize: number = USUAL_PAGE_SIZE) {}

  start(source: OptionSource, text: string): Promise<void> {
    this.stop()
    this.search = { source, text, controller: new AbortController(), asked: new Set(), lastPage: Infinity }
    this.isLoading = true
    this.error = undefined
    this.notice = undefined
    this.revision.advance()
    return this.loadPage(0)
  }

  stop(): void {
    this.search.controller.abort()
    this.isLoading = false
    this.further = undefined
    this.askingFurther = undefined
  }

  /** Fetches the pages that hold these positions. */
  require(from: number, to: number): void {
    if (this.isLoading || this.error) return
    for (let page = Math.floor(from / this.pageSize); page * this.pageSize < Math.min(to, this.options.length); page++)
      void this.loadPage(page)
    if (to > this.options.length) this.askFurther()
  }

  private askFurther(): void {
    const { further } = this
    const { signal } = this.search.controller
    if (!further) return
    this.further = undefined
    const take = (page: OptionPage): void => {
      if (signal.aborted) return
      this.options.push(...page.options)
      this.notice = page.notice || this.notice
      this.further = page.further
      this.isCounted = !page.further
    }
    const fail = (error: unknown): void => {
      if (!signal.aborted) this.notice = messageOf(error)
    }
    const end = (): void => {
      if (signal.aborted) return
      this.askingFurther = undefined
      this.revision.advance()
    }
    this.askingFurther = further().then(take, fail).then(end)
    this.revision.advance()
  }

  /** Without the count, pages are asked for until one comes back short. So a failure is nothing to tell. */
  private count(count: NonNullable<OptionPage['count']>): void {
    const { signal } = this.search.controller
    const take = ({ total, remark, firstOptions = [] }: Count): void => {
      if (signal.aborted) return
      for (const [index, option] of firstOptions.entries()) this.options[index] = option
      if (!this.isCounted) {
        this.options.length = total
        this.isCounted = true
        this.remark = remark
      }
      this.revision.advance()
    }
    count().then(take, () => undefined)
  }

  private take(page: number, { options, total, best, advice, notice, remark, count, further }: OptionPage): void {
    const offset = page * this.pageSize
    if (!page) {
      this.options = []
      this.best = best ?? 0
      this.advice = advice
      this.notice = notice
      this.remark = remark
      this.isCounted = false
      if (count) this.count(count)
    }
    for (const [index, option] of options.entries()) this.options[offset + index] = option
    const isShort = options.length < this.pageSize
    const isLast = isShort || (total !== undefined && offset + options.length >= total)
    this.isCounted = (this.isCounted || total !== undefined || isShort) && !further
    // One empty place at the end stands for the pages that may follow.
    const atLeast = total ?? (this.isCounted ? 0 : offset + options.length + 1)
    this.options.length = isLast ? offset + options.length : Math.max(this.options.length, atLeast)
    if (!further) return
    this.further = further
    this.search.lastPage = page
    if (!page) this.askFurther()
  }

  private async loadPage(page: number): Promise<void> {
    const { source, text, controller, asked, lastPage } = this.search
    const { signal } = controller
    if (!source || asked.has(page) || page > lastPage || signal.aborted) return
    asked.add(page)
    try {
      const answer = await source({ text, offset: page * this.pageSize, limit: this.pageSize, signal })
      if (signal.aborted) return
      this.take(page, answer)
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
