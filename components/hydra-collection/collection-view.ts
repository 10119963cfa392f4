import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { Session } from '../../src/features/editing/session.js'
import { Client } from '../../src/features/remote/client.js'
import { readPage, type CollectionPage } from '../../src/features/remote/hydra/collection.js'
import { expandTemplate } from '../../src/features/remote/hydra/iri-template.js'
import { dereference, shapeFrom } from '../../src/features/remote/hydra/shapes.js'
import { Dataset } from '../../src/foundations/graph/dataset.js'
import { isTrue } from '../../src/foundations/rdf/datatypes/index.js'
import { hashi, hydra, xsd } from '../../src/foundations/rdf/namespaces.js'
import { blankNode, literal, type Term } from '../../src/foundations/rdf/terms.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { loadFromApi } from '../controllers/load-from-api.js'
import { NotGivenYet } from '../controllers/temporary.js'
import { FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import { retryNotice } from '../ui/notices.js'
import { pager, table, tableStyles } from '../ui/table.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import type { HydraCollection } from './hydra-collection.js'

/** The form does not ask for these. A search that requires one gets its value for the first page. */
const PAGING = new Map([
  [hydra.pageIndex.value, '1'],
  [hydra.offset.value, '0'],
  [hydra.limit.value, '20'],
])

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

export class CollectionView implements View {
  readonly styles = [...formBodyStyles, viewStyles, tableStyles, styles]
  private readonly opened = new Latest<Opened>()
  private readonly page = new Latest<CollectionPage>(error => this.host.reportError(error))
  private readonly visited = signal<{ url: string; from: Opened } | undefined>(undefined)

  constructor(private readonly host: HydraCollection) {}

  private get client(): Client {
    return new Client(this.host.store, [this.host.resource])
  }

  render(): unknown {
    const { resource, locale } = this.host
    if (!resource) throw new NotGivenYet('<hydra-collection> needs a resource')
    const opened = this.opened.follow([resource], signal => this.open(resource, signal)).loaded
    const visited = this.visited.value?.from === opened ? this.visited.value : undefined
    const page = visited && this.page.follow([visited], signal => readPage(this.client, visited.url, signal))
    return html`${opened.form && this.renderSearch(opened, opened.form)}
    ${page?.error ? retryNotice(page.error.message, locale, page.retry) : this.renderMembers(opened, page?.value ?? opened.first, !!page?.isLoading)}`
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
    const { session } = form.configure(locale, { bare: true })
    const search = async (): Promise<void> => {
      const { dataset, search: template, url: base } = opened.first
      if (!(await form.check())) return
      const url = expandTemplate(dataset, template!, base, (property, mapping) => {
        const given = property ? session.graph.objects(session.subject, property) : []
        const first = isTrue(dataset.object(mapping, hydra.required)) && PAGING.get(property?.value ?? '')
        return given.length || !first ? given : [literal(first, xsd.integer)]
      })
      if (url) this.visited.value = { url, from: opened }
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && !event.defaultPrevented && event.composedPath()[0] instanceof HTMLInputElement)
        void search()
    }
    return html`<div class="search" part="search" role="search" @keydown=${onKeyDown}>
      <shacl-form-body .view=${form}></shacl-form-body>
      <div class="actions">
        <button type="button" class="button primary" @click=${search}>${locale.t('find')}</button>
        <button type="button" class="button" @click=${() => (session.reset(), (this.visited.value = undefined))}>
          ${locale.t('reset')}
        </button>
      </div>
    </div>`
  }

  private renderMembers(
    from: Opened,
    { members, dataset, total, links, url: here }: CollectionPage,
    isBusy: boolean,
  ): unknown {
    const {
      store: { labels },
      locale,
    } = this.host
    const text = (member: Term, role: 'label' | 'description'): string | undefined =>
      labels.compute(dataset, member, role, locale.languages)
    const goTo = (url?: string): (() => void) | undefined =>
      url && url !== here ? () => (this.visited.value = { url, from }) : undefined
    const rows = members.map(member => ({
      cells: [html`${text(member, 'label') ?? labels.standIn(dataset, member, locale)}`],
      detail: text(member, 'description'),
      select: () => void this.host.emit('select', { subject: member }, { bubbles: true }),
    }))
    return html`${rows.length ? table({ columns: [{ name: locale.t('name') }], rows, isBusy, hidesHeader: true }) : nothing}
    ${pager(locale, {
      status: rows.length ? locale.t('results', { count: total ?? rows.length }) : locale.t('noMatches'),
      first: links.previous ? goTo(links.first) : undefined,
      previous: goTo(links.previous),
      next: goTo(links.next),
      last: links.next ? goTo(links.last) : undefined,
    })}`
  }

  private async open(resource: string, signal: AbortSignal): Promise<Opened> {
    const { store } = this.host
    const first = await readPage(this.client, resource, signal)
    const { search, prefixes, url } = first
    const shapes = new Dataset(first.dataset)
    let shape = search && shapes.object(search, hashi.shape)
    const [failure] = shape ? await dereference(this.client, shapes, [shape], signal) : []
    if (failure) throw failure
    if (search && !shape) {
      const mappings = shapes
        .objects(search, hydra.mapping)
        .filter(each => !PAGING.has(shapes.object(each, hydra.property)?.value ?? ''))
      for (const each of shapeFrom(shapes, (shape = blankNode()), mappings, { single: true })) shapes.add(each)
    }
    await loadFromApi(this.host, { shapes, data: [], prefixes, url })
    const model = shape && store.definitions.models.of([store.definitions.shapes.shape(shape)])
    return {
      first,
      form: model?.fields.length
        ? new FormView(new Session(store, { model, subject: blankNode(), classes: [] }).open())
        : undefined,
    }
  }
}
