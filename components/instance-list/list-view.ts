import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { listAsCsv } from '../../src/features/browsing/list-csv.js'
import { listingOf, listQueryFor, type Listing, type ListPage } from '../../src/features/browsing/listing.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import { listRevision } from '../../src/features/queries/run.js'
import { readableName } from '../../src/foundations/rdf/iris.js'
import { sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import { sleep } from '../../src/foundations/util/sleep.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest, sameInputs } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { download } from '../ui/download.js'
import { retryNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { pager, pagingAt, table, type Column, sortOrder } from '../ui/table.js'
import { tableStyles } from '../ui/table.styles.js'
import { textStyles } from '../ui/text.styles.js'
import { isNumber, termCell } from '../widgets/term-cell.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'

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

interface ListHost extends Host {
  readonly ofClass?: string
  value?: string
  readonly publish?: string
  readonly filterBy?: string
  readonly query?: SearchQuery
  readonly pageSize: number
}

/** What the user has asked to see, and of which list. */
interface ListRequest {
  text: string
  offset: number
  column: number
  descending: boolean
  type?: Term
  filter?: SearchQuery
}

interface SearchForm {
  getQuery?(): SearchQuery | undefined
}

type LoadedPage = ListPage & { offset: number }

const START: ListRequest = { text: '', offset: 0, column: 0, descending: false }

/** Another class starts afresh, and another filter starts on the first page. */
function carriedOver(asked: ListRequest, type?: Term, filter?: SearchQuery): ListRequest {
  if (!sameTerm(asked.type, type)) return { ...START, type, filter }
  return asked.filter === filter ? asked : { ...asked, offset: 0, filter }
}

export class ListView implements View {
  readonly styles = [textStyles, viewStyles, tableStyles, styles]
  private readonly page = new Latest<LoadedPage>(error => this.host.reportError(error))
  private readonly asked = signal(START)
  private readonly formQuery = signal<SearchQuery | undefined>(undefined)
  /** What was asked, as it applies to the present class and filter. */
  private request = START
  private chosen?: Term
  private listing?: { inputs: unknown[]; load: Listing }
  private listening?: AbortController

  constructor(private readonly host: ListHost) {}

  private get pageSize(): number {
    return Math.max(1, this.host.pageSize || 20)
  }

  prepare(workspace: Workspace): void {
    const { ofClass, value, publish, query = this.formQuery.value } = this.host
    const { store } = workspace
    if (query && !query.filter) throw new Error('query must be the object that getQuery() gave, not a copy of it')
    const type = ofClass ? store.definitions.resolve(ofClass) : query?.classes[0]
    const chosen = value ? store.definitions.resolve(value) : undefined
    this.chosen = chosen
    this.request = carriedOver(this.asked.value, type, query)
    this.loadPage(workspace)
    if (publish) queueMicrotask(() => store.setVariable(publish, chosen))
  }

  render(workspace: Workspace): unknown {
    const { locale } = this.host
    const { value: page, error, retry } = this.page
    return html`<div class="tools actions">
        <input
          class="control"
          part="control"
          type="search"
          aria-label=${locale.t('find')}
          placeholder=${locale.t('search')}
          .value=${live(this.request.text)}
          @input=${({ target }: Event) => this.ask({ text: (target as HTMLInputElement).value })}
        />
        <slot></slot>
      </div>
      ${error && retryNotice(error.message, locale, retry)}
      ${page?.records.length ? this.renderTable(workspace, page) : nothing} ${this.renderPager()}`
  }

  settle(): Promise<unknown> | undefined {
    return this.page.running
  }

  connect(): void {
    const root = this.host.getRootNode() as Document | ShadowRoot
    const follow = (): void => {
      const { filterBy } = this.host
      const form = filterBy ? (root.getElementById(filterBy) as SearchForm | null) : null
      this.formQuery.value = form?.getQuery?.()
    }
    this.listening = new AbortController()
    const { signal } = this.listening
    for (const type of ['query', 'ready']) root.addEventListener(type, follow, { signal, capture: true })
    follow()
  }

  disconnect(): void {
    this.listening?.abort()
    this.page.stop()
  }

  private renderTable(workspace: Workspace, page: LoadedPage): unknown {
    const { locale } = this.host
    const { column, descending } = this.request
    const names = [locale.t('name'), ...page.columns.map(readableName)]
    const columns = names.map((name, index): Column => ({
      name,
      isNumeric: index > 0 && page.records.some(each => isNumber(each.cells[index - 1])),
      sorted: index === column ? sortOrder(descending) : undefined,
      sort: () => this.ask({ column: index, descending: index === column && !descending }),
    }))
    const rows = page.records.map(({ record, label, description, cells }) => ({
      cells: [label, ...cells.map(cell => termCell(workspace, cell, locale))],
      detail: description,
      isSelected: sameTerm(record, this.chosen),
      select: () => this.choose(record),
    }))
    return table({ columns, rows, isBusy: this.page.isLoading })
  }

  private renderPager(): unknown {
    const { locale } = this.host
    const { value: page, error } = this.page
    if (!page) return error ? nothing : pager(locale, { status: locale.t('loading') })
    const position = { offset: page.offset, size: this.pageSize, shown: page.records.length, total: page.total }
    const paging = pagingAt(locale, position, offset => this.ask({ offset }))
    const exportCsv = (): void => void this.exportCsv().catch(failure => this.host.reportError(failure))
    const button = html`<button type="button" class="quiet" @click=${exportCsv}>${locale.t('downloadCsv')}</button>`
    return pager(locale, { ...paging, extra: page.records.length ? button : nothing })
  }

  private async exportCsv(): Promise<void> {
    const { workspace, locale } = this.host
    const { text, column, descending, type } = this.request
    const query = { text, order: { column, descending }, signal: this.listening!.signal }
    const csv = await listAsCsv(workspace!, this.listing!.load, query, locale)
    download(`${type ? workspace!.labels.name(type, locale) : 'records'}.csv`, csv, 'text/csv')
  }

  /** Any change but paging leads back to the first page. */
  private ask(change: Partial<ListRequest>): void {
    this.asked.value = { ...this.request, offset: 0, ...change }
  }

  private loadPage(workspace: Workspace): void {
    const { text, offset, column, descending, type, filter } = this.request
    const limit = this.pageSize
    const load = this.listingFor(workspace, type, filter)
    this.page.follow([load, text, offset, limit, column, descending], async signal => {
      if (text && !offset && workspace.store.backend?.search) await sleep(TYPING_PAUSE_MS, signal)
      const found = await load({ text, offset, limit, signal, order: { column, descending } })
      // The last record of the last page may just have been deleted.
      if (offset && !found.records.length && !signal.aborted) this.ask({ offset: Math.max(0, offset - limit) })
      return { ...found, offset }
    })
  }

  /** The same listing for as long as what it lists stays the same. */
  private listingFor(workspace: Workspace, type: Term | undefined, query: SearchQuery | undefined): Listing {
    const { locale } = this.host
    const text = listQueryFor(workspace, type)
    const inputs = [workspace, workspace.store.definitions, type?.value, query, text, locale, listRevision(workspace)]
    if (!this.listing || !sameInputs(this.listing.inputs, inputs)) {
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
