import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { writeCsv } from '../../src/features/queries/csv.js'
import { bind, dataRevision, runQuery } from '../../src/features/queries/run.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Solution, Solutions } from '../../src/foundations/graph/solutions.js'
import { compareTerms } from '../../src/foundations/rdf/datatypes/index.js'
import { readableName } from '../../src/foundations/rdf/iris.js'
import { isResource, literal, sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { NotGivenYet, StillLoading } from '../controllers/temporary.js'
import { download } from '../ui/download.js'
import { retryNotice } from '../ui/notices.js'
import { pager, pagingAt, table, tableStyles, type Column } from '../ui/table.js'
import { textStyles } from '../ui/text.styles.js'
import { isNumber, termCell } from '../widgets/term-cell.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'
import type { SparqlTable } from './sparql-table.js'

/** Sorting by label needs every record. From a server, a longer column goes by IRI. */
const MOST_FETCHED_LABELS = 1000

export class ResultsView implements View {
  readonly styles = [textStyles, viewStyles, tableStyles]
  private readonly results = new Latest<Solutions & { text: string }>(error => this.host.reportError(error))
  private readonly order = signal<{ variable: string; descending: boolean } | undefined>(undefined)
  private readonly position = signal({ text: '', offset: 0 })
  private readonly selected = signal<Solution | undefined>(undefined)
  private workspace?: Workspace

  constructor(private readonly host: SparqlTable) {}

  render(workspace: Workspace): unknown {
    const { query, variables, locale } = this.host
    if (!query) throw new NotGivenYet('<sparql-table> needs a query')
    const { text, missing } = bind((this.workspace = workspace), query, variables)
    const account = missing.find(name => /^(shuiAccount|username$)/.test(name))
    if (account) throw new NotGivenYet(`The query needs {{${account}}}. The page can give it with store.setVariable()`)
    if (!text) {
      queueMicrotask(() => this.choose(undefined))
      return html`<p class="muted" role="status">${locale.t('waitingForChoice')}</p>`
    }
    const { value, error, retry } = this.results.follow([workspace, text, dataRevision(workspace)], async signal => {
      const solutions = await runQuery(workspace, text, signal)
      // What depends on a row that is gone must not go on showing it.
      if (!signal.aborted && !solutions.rows.some(row => this.isSelected(row, solutions.variables)))
        this.choose(undefined)
      return { ...solutions, text }
    })
    if (error) return retryNotice(error.message, locale, retry)
    if (!value) throw new StillLoading()
    return this.renderResults(workspace, value)
  }

  async settle(): Promise<void> {
    if (this.workspace) await fetcherOf(this.workspace.store)?.idle()
  }

  reload(): void {
    this.results.retry()
  }

  disconnect(): void {
    this.results.stop()
  }

  private renderResults(workspace: Workspace, results: Solutions & { text: string }): unknown {
    const { locale, pageSize, hideFooter, hideHeader, label, publish, selectable, columns: wanted } = this.host
    const variables = wanted?.match(/[^\s,?]+/g) ?? results.variables.filter(name => !name.startsWith('_'))
    const rows = this.sorted(workspace, results.rows)
    const size = hideFooter ? rows.length : Math.max(1, pageSize || 20)
    const { text, offset: asked } = this.position.value
    const offset = text === results.text && asked < rows.length ? asked : 0
    const shown = rows.slice(offset, offset + size)
    const isSelectable = selectable || !!publish
    const content = table({
      label,
      hidesHeader: hideHeader,
      isBusy: this.results.isLoading,
      columns: variables.map(variable => this.column(variable, shown)),
      rows: shown.map(row => ({
        cells: variables.map((variable, index) => {
          const isButton = isSelectable && !index
          return isButton && !row[variable]
            ? locale.t('notSet')
            : termCell(workspace, row[variable], locale, { isPlain: isButton })
        }),
        isSelected: this.isSelected(row, results.variables),
        select: isSelectable ? () => this.select(row, results.variables) : undefined,
      })),
    })
    const exportCsv = (): void => download(`${label || 'results'}.csv`, writeCsv({ variables, rows }), 'text/csv')
    const paging = pagingAt(
      locale,
      { offset, size, shown: shown.length, total: rows.length },
      next => (this.position.value = { text: results.text, offset: next }),
    )
    const extra = rows.length
      ? html`<button type="button" class="quiet" @click=${exportCsv}>${locale.t('downloadCsv')}</button>`
      : nothing
    return html`${rows.length ? content : nothing}${hideFooter && rows.length ? nothing : pager(locale, { ...paging, extra })}`
  }

  private column(variable: string, shown: Solution[]): Column {
    const order = this.order.value?.variable === variable ? this.order.value : undefined
    return {
      name: readableName(variable),
      isNumeric:
        shown.some(row => isNumber(row[variable])) && shown.every(row => !row[variable] || isNumber(row[variable])),
      sorted: order && (order.descending ? 'descending' : 'ascending'),
      sort: () => {
        this.order.value = { variable, descending: !!order && !order.descending }
        this.position.value = { text: '', offset: 0 }
      },
    }
  }

  private sorted({ labels, store }: Workspace, rows: Solution[]): Solution[] {
    if (!this.order.value) return rows
    const { variable, descending } = this.order.value
    const usesLabels = !fetcherOf(store) || rows.length <= MOST_FETCHED_LABELS
    const keyOf = (term?: Term): Term | undefined =>
      usesLabels && isResource(term) ? literal(labels.label(term, this.host.locale)) : term
    const keyed = rows.map(row => ({ row, key: keyOf(row[variable]) }))
    return keyed.sort((a, b) => compareTerms(a.key, b.key) * (descending ? -1 : 1)).map(each => each.row)
  }

  /** A row with a resource in its first column stays the same row when its other columns change. */
  private isSelected(row: Solution, variables: string[]): boolean {
    const selected = this.selected.value
    const identifying = isResource(row[variables[0]]) ? variables.slice(0, 1) : variables
    return !!selected && identifying.every(name => sameTerm(row[name], selected[name]))
  }

  private select(row: Solution, variables: string[]): void {
    this.choose(row, variables[0])
    this.host.emit('select', { row }, { bubbles: true })
  }

  private choose(row: Solution | undefined, first: string = ''): void {
    const { publish } = this.host
    if (!row && !this.selected.peek()) return
    this.selected.value = row
    if (publish) this.workspace?.store.setVariable(publish, row?.[first], row)
  }
}
