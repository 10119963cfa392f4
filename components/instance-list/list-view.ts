import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { listingOf, listQueryFor, type Listing, type ListPage } from '../../src/features/browsing/listing.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import { listRevision } from '../../src/features/queries/run.js'
import { readableName } from '../../src/foundations/rdf/iris.js'
import { sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import { sleep } from '../../src/foundations/util/sleep.js'
import type { Workspace } from '../../src/store/workspace.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { retryNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { pager, pagingAt, table, tableStyles, type Column } from '../ui/table.js'
import { textStyles } from '../ui/text.styles.js'
import { isNumber, termCell } from '../widgets/term-cell.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import type { InstanceList } from './instance-list.js'

const TYPING_PAUSE_MS = 200

const styles = css`
  .tools {
    margin-block-end: 0.4em;
  }
  .tools input {
    flex: 1 1 8em;
    inline-size: 0;
  }
`

const START = { text: '', offset: 0, column: 0, descending: false }

export class ListView implements View {
  readonly styles = [textStyles, viewStyles, tableStyles, styles]
  private readonly page = new Latest<ListPage & { offset: number }>(error => this.host.reportError(error))
  private readonly asked = signal<typeof START & { type?: Term; filter?: SearchQuery }>(START)
  private readonly formQuery = signal<SearchQuery | undefined>(undefined)
  private listing?: { inputs: unknown[]; load: Listing }
  private listening?: AbortController

  constructor(private readonly host: InstanceList) {}

  render(workspace: Workspace): unknown {
    const { locale, ofClass, value, publish, query = this.formQuery.value } = this.host
    const { store } = workspace
    if (query && !query.filter) throw new Error('query must be the object that getQuery() gave, not a copy of it')
    const type = ofClass ? store.definitions.resolve(ofClass) : query?.classes[0]
    const chosen = value ? store.definitions.resolve(value) : undefined
    const known = this.asked.value
    const asked = sameTerm(known.type, type) ? { ...known, ...(known.filter !== query && { offset: 0 }) } : START
    const ask = (change: Partial<typeof START>): void =>
      void (this.asked.value = { ...asked, offset: 0, ...change, type, filter: query })
    const { text, offset, column, descending } = asked
    const limit = Math.max(1, this.host.pageSize || 20)
    const load = this.listingFor(workspace, type, query)
    const {
      value: page,
      error,
      retry,
    } = this.page.follow([load, text, offset, limit, column, descending], async signal => {
      if (text && !offset && store.backend?.search) await sleep(TYPING_PAUSE_MS, signal)
      const found = await load({ text, offset, limit, signal, order: { column, descending } })
      // The last record of the last page may just have been deleted.
      if (offset && !found.records.length && !signal.aborted) ask({ offset: Math.max(0, offset - limit) })
      return { ...found, offset }
    })
    if (publish) queueMicrotask(() => store.setVariable(publish, chosen))
    const columnAt = (name: string, index: number): Column => ({
      name,
      isNumeric: index > 0 && page!.records.some(each => isNumber(each.cells[index - 1])),
      sorted: index === column ? (descending ? 'descending' : 'ascending') : undefined,
      sort: () => ask({ column: index, descending: index === column && !descending }),
    })
    const rows = page?.records.map(({ record, label, description, cells }) => ({
      cells: [label, ...cells.map(cell => termCell(workspace, cell, locale))],
      detail: description,
      isSelected: sameTerm(record, chosen),
      select: () => this.choose(record),
    }))
    return html`<div class="tools actions">
        <input
          class="control"
          part="control"
          type="search"
          aria-label=${locale.t('find')}
          placeholder=${locale.t('search')}
          .value=${live(text)}
          @input=${({ target }: Event) => ask({ text: (target as HTMLInputElement).value })}
        />
        <slot></slot>
      </div>
      ${error && retryNotice(error.message, locale, retry)}
      ${page && rows?.length ? table({ columns: [locale.t('name'), ...page.columns.map(readableName)].map(columnAt), rows, isBusy: this.page.isLoading }) : nothing}
      ${
        page
          ? pager(
              locale,
              pagingAt(
                locale,
                { offset: page.offset, size: limit, shown: page.records.length, total: page.total },
                next => ask({ offset: next }),
              ),
            )
          : error
            ? nothing
            : pager(locale, { status: locale.t('loading') })
      }`
  }

  settle(): Promise<unknown> | undefined {
    return this.page.running
  }

  connect(): void {
    const root = this.host.getRootNode() as Document | ShadowRoot
    const follow = (): void => {
      const form = this.host.filterBy
        ? (root.getElementById(this.host.filterBy) as { getQuery?(): SearchQuery | undefined } | null)
        : null
      this.formQuery.value = form?.getQuery?.()
    }
    const { signal } = (this.listening = new AbortController())
    for (const type of ['query', 'ready']) root.addEventListener(type, follow, { signal, capture: true })
    follow()
  }

  disconnect(): void {
    this.listening?.abort()
    this.page.stop()
  }

  /** The same listing for as long as what it lists stays the same. */
  private listingFor(workspace: Workspace, type: Term | undefined, query: SearchQuery | undefined): Listing {
    const { locale } = this.host
    const text = listQueryFor(workspace, type)
    const inputs = [workspace, workspace.store.definitions, type?.value, query, text, locale, listRevision(workspace)]
    if (!this.listing?.inputs.every((each, index) => each === inputs[index])) {
      const criteria = { classGroups: type ? [[type]] : [], filter: query?.criteria.length ? query.filter : undefined }
      this.listing = { inputs, load: listingOf(workspace, criteria, text, locale) }
    }
    return this.listing.load
  }

  private choose(record: Term): void {
    this.host.value = referenceTo(record)
    this.host.emit('change', undefined, { bubbles: true })
  }
}
