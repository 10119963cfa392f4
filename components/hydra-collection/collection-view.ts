import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { Session } from '../../src/features/editing/session.js'
import { Client } from '../../src/features/remote/client.js'
import { readPage, type CollectionPage } from '../../src/features/remote/hydra/collection.js'
import { plainLabel } from '../../src/features/remote/hydra/plain-keys.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import { blankNode, type Term } from '../../src/foundations/rdf/terms.js'
import type { ApiHost } from '../controllers/api-store.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { loadFromApi } from '../controllers/load-from-api.js'
import { notGivenYet, type Wait } from '../controllers/readiness.js'
import { FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { retryNotice } from '../ui/notices.js'
import { pager, table } from '../ui/table.js'
import { tableStyles } from '../ui/table.styles.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import { searchShape, searchUrl } from './search.js'

const styles = css`
  .search {
    display: grid;
    gap: 0.75em;
    margin-block-end: 1.25em;
    padding: 0.9em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_tint);
  }
`

interface Opened {
  first: CollectionPage
  form?: FormView
}

interface Visit {
  url: string
  from: Opened
}

export class CollectionView implements View {
  readonly styles = [...formBodyStyles, viewStyles, tableStyles, styles]
  private readonly opened = new Latest<Opened>()
  private readonly page = new Latest<CollectionPage>(error => this.host.reportError(error))
  private readonly visited = signal<Visit | undefined>(undefined)

  constructor(private readonly host: ApiHost) {}

  private get client(): Client {
    return new Client(this.host.store, [this.host.resource])
  }

  /** Where the user went from the first page. It lapses when another collection has opened. */
  private get visit(): Visit | undefined {
    const visit = this.visited.value
    return visit?.from === this.opened.value ? visit : undefined
  }

  prepare(): Wait | void {
    const { resource, locale } = this.host
    if (!resource) return notGivenYet('<hydra-collection> needs a resource')
    this.opened.follow([resource], signal => this.open(resource, signal))
    this.opened.value?.form?.configure(locale, { bare: true })
    const { visit } = this
    if (visit) this.page.follow([visit], signal => readPage(this.client, visit.url, signal))
    return this.opened.waitForValue()
  }

  render(): unknown {
    const opened = this.opened.value
    if (!opened) return nothing
    return html`${opened.form && this.renderSearch(opened, opened.form)} ${this.renderPage(opened)}`
  }

  reload(): void {
    const from = this.opened.value
    if (from) this.visited.value = { from, url: this.visited.value?.url ?? from.first.url }
  }

  disconnect(): void {
    this.opened.stop()
    this.page.stop()
  }

  private renderSearch(opened: Opened, form: FormView): unknown {
    const { locale } = this.host
    const search = async (): Promise<void> => {
      if (!(await form.check())) return
      const url = searchUrl(opened.first, form.session)
      if (url) this.visited.value = { url, from: opened }
    }
    const reset = (): void => {
      form.session.reset()
      this.visited.value = undefined
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      const isInInput = event.composedPath()[0] instanceof HTMLInputElement
      if (event.key === 'Enter' && isInInput && !event.defaultPrevented) void search()
    }
    return html`<div class="search" part="search" role="search" @keydown=${onKeyDown}>
      <shacl-form-body .view=${form}></shacl-form-body>
      <div class="actions">
        <button type="button" class="button primary" @click=${search}>${locale.t('find')}</button>
        <button type="button" class="button" @click=${reset}>${locale.t('reset')}</button>
      </div>
    </div>`
  }

  private renderPage(opened: Opened): unknown {
    const { locale } = this.host
    const page = this.visit && this.page
    if (page?.error) return retryNotice(page.error.message, locale, page.retry)
    const shown = page?.value ?? opened.first
    return html`${this.renderMembers(shown, !!page?.isLoading)} ${this.renderPager(opened, shown)}`
  }

  private renderMembers({ members, dataset }: CollectionPage, isBusy: boolean): unknown {
    const { store, locale } = this.host
    if (!members.length) return nothing
    const text = (member: Term, role: 'label' | 'description'): string | undefined =>
      store.labels.compute(dataset, member, role, locale.languages)
    const rows = members.map(member => ({
      cells: [text(member, 'label') ?? plainLabel(dataset, member) ?? store.labels.standIn(dataset, member, locale)],
      detail: text(member, 'description'),
      select: () => this.host.emit('select', { subject: member }, { bubbles: true }),
    }))
    return table({ columns: [{ name: locale.t('name') }], rows, isBusy, hidesHeader: true })
  }

  private renderPager(from: Opened, { members, total, links, url: here }: CollectionPage): unknown {
    const { locale } = this.host
    const goTo = (url?: string): (() => void) | undefined => {
      if (!url || url === here) return undefined
      return () => {
        this.visited.value = { url, from }
      }
    }
    return pager(locale, {
      status: members.length ? locale.t('results', { count: total ?? members.length }) : locale.t('noMatches'),
      first: links.previous ? goTo(links.first) : undefined,
      previous: goTo(links.previous),
      next: goTo(links.next),
      last: links.next ? goTo(links.last) : undefined,
    })
  }

  private async open(resource: string, signal: AbortSignal): Promise<Opened> {
    const { store } = this.host
    const first = await readPage(this.client, resource, signal)
    const { search, prefixes, url } = first
    const shapes = new Dataset(first.dataset)
    const shape = search && (await searchShape(this.client, shapes, search, signal))
    await loadFromApi(this.host, { shapes, data: [], prefixes, url })
    const model = shape && store.definitions.models.of([store.definitions.shapes.shape(shape)])
    if (!model?.fields.length) return { first }
    const session = new Session(store, { model, subject: blankNode(), classes: [] })
    return { first, form: new FormView(session.open()) }
  }
}
