import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { writeCsv } from '../../src/features/queries/csv.js'
import { bind, dataRevision, missesChanges, runQuery } from '../../src/features/queries/run.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import type { Solution, Solutions } from '../../src/foundations/graph/solutions.js'
import { compareTerms } from '../../src/foundations/rdf/datatypes/index.js'
import { readableName } from '../../src/foundations/rdf/iris.js'
import { isResource, literal, sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { notGivenYet, type Wait } from '../controllers/readiness.js'
import { download } from '../ui/download.js'
import { retryNotice } from '../ui/notices.js'
import { pager, pagingAt, sortOrder, table, type Column, type TableRow } from '../ui/table.js'
import { tableStyles } from '../ui/table.styles.js'
import { textStyles } from '../ui/text.styles.js'
import { isNumber, termCell } from '../widgets/term-cell.js'
import { viewStyles } from '../widgets/viewers/view.styles.js'

/** Sorting by label needs every record. From a server, a longer column goes by IRI. */
const MOST_FETCHED_LABELS = 1000

/** Variables that no choice of the user can fill. */
const ACCOUNT_VARIABLE = /^(shuiAccount|username$)/

interface ResultsHost extends Host {
  readonly query?: string
  readonly variables?: Record<string, Term | string | number | boolean | undefined>
  readonly publish?: string
  readonly selectable: boolean
  readonly label?: string
  readonly columns?: string
  readonly pageSize: number
  readonly hideHeader: boolean
  readonly hideFooter: boolean
}

/** With the text of the query that gave them. */
type Results = Solutions & { text: string }

export class ResultsView implements View {
  readonly styles = [textStyles, viewStyles, tableStyles]
  private readonly results = new Latest<Results>(error => this.host.reportError(error))
  private readonly order = signal<{ variable: string; descending: boolean } | undefined>(undefined)
  private readonly position = signal({ text: '', offset: 0 })
  private readonly selected = signal<Solution | undefined>(undefined)
  private lacksVariables = false

  constructor(private readonly host: ResultsHost) {}

  prepare(workspace: Workspace): Wait | void {
    const { query, variables } = this.host
    if (!query) return notGivenYet('<sparql-table> needs a query')
    const { text, missing } = bind(workspace, query, variables)
    const account = missing.find(name => ACCOUNT_VARIABLE.test(name))
    if (account) return notGivenYet(`The query needs {{${account}}}. The page can give it with store.setVariable()`)
    this.lacksVariables = !text
    if (!text) {
      queueMicrotask(() => this.clearChoice())
      return
    }
    this.results.follow([workspace, text, dataRevision(workspace)], signal => this.run(workspace, text, signal))
    // A failure is shown with a way to try again.
    if (!this.results.error) return this.results.waitForValue()
  }

  render(workspace: Workspace): unknown {
    const { locale } = this.host
    const { value, error, retry } = this.results
    if (this.lacksVariables) return html`<p class="muted" role="status">${locale.t('waitingForChoice')}</p>`
    if (error) return retryNotice(error.message, locale, retry)
    const remark = missesChanges(workspace) ? locale.t('withoutPending') : undefined
    return value && [this.renderResults(workspace, value), remark && html`<p class="muted" role="note">${remark}</p>`]
  }

  async settle(): Promise<void> {
    const { workspace } = this.host
    if (workspace) await fetcherOf(workspace.store)?.idle()
  }

  reload(): void {
    this.results.retry()
  }

  disconnect(): void {
    this.results.stop()
  }

  private async run(workspace: Workspace, text: string, signal: AbortSignal): Promise<Results> {
    const solutions = await runQuery(workspace, text, signal)
    const hasSelected = solutions.rows.some(row => this.isSelected(row, solutions.variables))
    // What depends on a row that is gone must not go on showing it.
    if (!hasSelected && !signal.aborted) this.clearChoice()
    return { ...solutions, text }
  }

  private renderResults(workspace: Workspace, results: Results): unknown {
    const { locale, pageSize, hideFooter, hideHeader, label, columns } = this.host
    const variables = columns?.match(/[^\s,?]+/g) ?? results.variables.filter(name => !name.startsWith('_'))
    const rows = this.sorted(workspace, results.rows)
    const size = hideFooter ? rows.length : Math.max(1, pageSize || 20)
    const offset = this.offsetIn(results)
    const shown = rows.slice(offset, offset + size)
    const content = table({
      label,
      hidesHeader: hideHeader,
      isBusy: this.results.isLoading,
      columns: variables.map(variable => this.column(variable, shown)),
      rows: shown.map(row => this.row(workspace, row, variables, results)),
    })
    const paging = pagingAt(locale, { offset, size, shown: shown.length, total: rows.length }, next => {
      this.position.value = { text: results.text, offset: next }
    })
    const extra = rows.length ? this.renderExport({ variables, rows }) : nothing
    const footer = hideFooter && rows.length ? nothing : pager(locale, { ...paging, extra })
    return html`${rows.length ? content : nothing}${footer}`
  }

  private renderExport(solutions: Solutions): unknown {
    const { locale, label } = this.host
    const exportCsv = (): void => download(`${label || 'results'}.csv`, writeCsv(solutions), 'text/csv')
    return html`<button type="button" class="quiet" @click=${exportCsv}>${locale.t('downloadCsv')}</button>`
  }

  /** Another query starts on its first page, and so do results that no longer reach this far. */
  private offsetIn(results: Results): number {
    const { text, offset } = this.position.value
    return text === results.text && offset < results.rows.length ? offset : 0
  }

  private row(workspace: Workspace, row: Solution, shownVariables: string[], { variables }: Results): TableRow {
    const { locale, selectable, publish } = this.host
    const isSelectable = selectable || !!publish
    const cells = shownVariables.map((variable, index) => {
      const isButton = isSelectable && index === 0
      if (isButton && !row[variable]) return locale.t('notSet')
      return termCell(workspace, row[variable], locale, { isPlain: isButton })
    })
    return {
      cells,
      isSelected: this.isSelected(row, variables),
      select: isSelectable ? () => this.select(row, variables) : undefined,
    }
  }

  private column(variable: string, shown: Solution[]): Column {
    const order = this.order.value?.variable === variable ? this.order.value : undefined
    const values = shown.flatMap(row => row[variable] ?? [])
    return {
      name: readableName(variable),
      isNumeric: values.length > 0 && values.every(value => isNumber(value)),
      sorted: order && sortOrder(order.descending),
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

  private select(row: Solution, [first]: string[]): void {
    this.selected.value = row
    this.publish(row[first], row)
    this.host.emit('select', { row }, { bubbles: true })
  }

  private clearChoice(): void {
    if (!this.selected.peek()) return
    this.selected.value = undefined
    this.publish(undefined)
  }

  private publish(value: Term | undefined, row?: Solution): void {
    const { publish, workspace } = this.host
    if (publish) workspace?.store.setVariable(publish, value, row)
  }
}
