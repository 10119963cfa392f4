import { completeAddress } from '../../src/features/editing/addresses.js'
import { criteriaFor } from '../../src/features/search/criteria.js'
import { OptionList, SERVER_PAGE_SIZE, USUAL_PAGE_SIZE } from '../../src/features/search/option-list.js'
import type { Criteria, Option, OptionSource } from '../../src/features/search/options.js'
import { sourceFor } from '../../src/features/search/sources.js'
import { fetcherOf } from '../../src/features/server/plugin.js'
import { sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import { foldText } from '../../src/foundations/util/folding.js'
import type { Workspace } from '../../src/store/workspace.js'
import { actionsFor } from './actions.js'
import { addressIn, classesAskedFor, takesText } from './choices.js'
import type { SelectHost } from './host.js'
import { isTree, ROWS_IN_SIGHT, windowOf } from './list-geometry.js'
import type { Action } from './listbox.js'
import { renderPanel, scrollToRow } from './panel.js'
import type { PickerController } from './picker.js'

/** What the list needs of the box above it. */
interface Box {
  readonly text: string
  search(text: string): void
  close(): void
}

export interface RenderedList {
  panel: unknown
  role: 'tree' | 'listbox'
  hasEntries: boolean
  activeId?: string
  /** Read out once the search has ended. */
  status: string
}

function criteriaOf(host: SelectHost, workspace: Workspace): Criteria {
  const { inField, among, query, locale } = host
  if (inField) return criteriaFor(workspace, inField.rule, locale, inField.row.field.node, inField.row.lists)
  const classes = classesAskedFor(host, workspace)
  return { classGroups: classes.length ? [classes] : [], options: among, query }
}

/** A select's list, from being opened until it is closed: its search, its active entry and its keys. */
export class OpenList {
  private readonly found: OptionList
  private source?: OptionSource
  private searching: Promise<void> = Promise.resolve()
  private isStopped = false
  private active = -1
  /** The first row in sight. */
  private top = 0

  constructor(
    private readonly host: SelectHost,
    private readonly box: Box,
    private readonly picker: PickerController,
  ) {
    const asksServer = !host.source && !!host.workspace && !!fetcherOf(host.workspace.store)?.backend.select
    this.found = new OptionList(asksServer ? SERVER_PAGE_SIZE : USUAL_PAGE_SIZE)
  }

  /** The one option whose whole label has been typed. */
  get namedOption(): Option | undefined {
    const typed = foldText(this.box.text.trim())
    const matches = this.found.options
      .slice(0, USUAL_PAGE_SIZE)
      .filter(each => typed && each && foldText(each.label) === typed)
    return matches.length === 1 ? matches[0] : undefined
  }

  search(): Promise<void> {
    const { host, found } = this
    const { text } = this.box
    const ask: OptionSource = async query => {
      this.source ??=
        host.source ?? sourceFor(host.workspace!, { ...criteriaOf(host, host.workspace!), isQuick: true }, host.locale)
      return this.source(query)
    }
    host.requestUpdate()
    const searching = found.start(ask, text).then(() => {
      if (searching !== this.searching || this.isStopped) return
      this.picker.onTyped(text, this.namedOption)
      if (found.error) host.reportError(new Error(found.error))
      this.moveTo(text.trim() ? found.best : this.placeOfChosen())
      void found.askingFurther?.then(() => this.onFurther(searching))
    })
    this.searching = searching
    return searching
  }

  /** One of a look-up's options may have the label that was typed. */
  private onFurther(searching: Promise<void>): void {
    if (searching === this.searching && !this.isStopped) this.picker.onTyped(this.box.text, this.namedOption)
  }

  stop(): void {
    this.isStopped = true
    this.found.stop()
  }

  fetchRowsInSight(): void {
    queueMicrotask(() => this.found.require(...windowOf(this.top)))
  }

  /** Gives a promise while the key waits for an answer. */
  onKey(key: string): Promise<void> | void {
    const { found } = this
    if (this.isStopped) return
    // A key pressed ahead of the answer acts on that answer, not on the options still showing.
    if (found.isLoading) return this.searching.then(() => this.onKey(key))
    return key === 'Enter' ? this.onEnter() : this.moveTo(this.placeAfter(key))
  }

  private onEnter(): Promise<void> | void {
    const { found, box } = this
    const isHeldUp = !!(found.error ?? (!found.options.length && (found.askingFurther ?? found.notice)))
    const address = this.picker.typedAddress(box.text)
    const option = found.options[this.active]
    // Whoever types a name wants it, also where it is chosen already.
    if (box.text && this.host.multiple && option && this.picker.isSelected(option)) box.search('')
    else if (!isHeldUp || this.active > 0) this.activate(this.active)
    // A slow or broken source does not stand in the way of an address.
    else if (address) this.takeAddress(address)
    else if (found.askingFurther) return found.askingFurther.then(() => this.onKey('Enter'))
    // Nor is a new record started in place of the one that was looked for.
    else if (found.error || !takesText(this.host.inField?.row)) box.search(box.text)
    else this.activate(this.active)
  }

  render(label: string): RenderedList {
    const { host, box, found, active, top, actions } = this
    const { locale } = host
    const { options, isCounted } = found
    found.revision.watch()
    const panel = renderPanel(host.renderRoot as ShadowRoot, {
      locale,
      list: found,
      advice: options.length ? '' : this.adviceWithoutOptions(),
      onRetry: () => box.search(box.text),
      rows: {
        label,
        options,
        actions,
        isCounted,
        active,
        top,
        query: found.text,
        isMultiple: host.multiple,
        isSelected: option => this.picker.isSelected(option),
        onPick: index => this.activate(index),
        onScroll: row => {
          if (row !== this.top) host.requestUpdate()
          this.top = row
        },
      },
    })
    const hasActive = !!(options[active] ?? actions[active - options.length])
    return {
      panel,
      role: isTree(options) ? 'tree' : 'listbox',
      hasEntries: options.length + actions.length > 0,
      activeId: hasActive ? `option-${active}` : undefined,
      status: isCounted && !found.isLoading ? locale.t('results', { count: options.length }) : '',
    }
  }

  private takeAddress(address: Term): void {
    this.box.close()
    this.picker.choose(address)
  }

  private get actions(): Action[] {
    const { host, picker } = this
    const { workspace } = host
    const { text } = this.box
    if (!workspace) return []
    const address = addressIn(host, completeAddress(text))
    const label = picker.typedAddress(text) ? '' : text.trim()
    const isOffered = sameTerm(this.found.options[this.found.best]?.value, address)
    return actionsFor({
      workspace,
      locale: host.locale,
      criteria: criteriaOf(host, workspace),
      row: host.inField?.row,
      text: label,
      address: isOffered ? undefined : address,
      keepText: () => picker.keepText(text),
      choose: (term, type) => picker.choose(term, { type }),
      create: host.noCreate ? undefined : classes => picker.openDialog({ classes, label }),
    })
  }

  /** It stands in place of an empty list, and must name a way on. */
  private adviceWithoutOptions(): string {
    const { locale } = this.host
    const takesAddress = !!addressIn(this.host, 'https://example.org/')
    if (!this.box.text.trim()) return this.found.advice ?? locale.t(takesAddress ? 'pasteAddress' : 'noOptions')
    return `${locale.t('noMatches')}. ${locale.t(takesAddress ? 'tryAddress' : 'tryOtherWords')}`
  }

  private placeOfChosen(): number {
    if (this.host.multiple) return -1
    return this.found.options.slice(0, USUAL_PAGE_SIZE).findIndex(option => option && this.picker.isSelected(option))
  }

  private placeAfter(key: string): number {
    const { active } = this
    const { length } = this.found.options
    const last = length + this.actions.length - 1
    const places: Record<string, number> = {
      ArrowDown: active >= last ? 0 : active + 1,
      ArrowUp: active <= 0 ? last : active - 1,
      PageDown: Math.min(active + ROWS_IN_SIGHT, last),
      PageUp: Math.max(active - ROWS_IN_SIGHT, 0),
      Home: 0,
      End: Math.max(0, length - 1),
    }
    return places[key]
  }

  private moveTo(index: number): void {
    const { host } = this
    const { options } = this.found
    const row = Math.max(0, Math.min(index, options.length - 1))
    this.active = index
    if (row < this.top || row >= this.top + ROWS_IN_SIGHT) this.top = row
    host.requestUpdate()
    if (index < options.length) void host.updateComplete.then(() => scrollToRow(host.renderRoot, options, row))
  }

  private activate(index: number): void {
    const { box } = this
    const { options } = this.found
    const [option, action] = [options[index], this.actions[index - options.length]]
    if (!option && !action) return
    if (!this.host.multiple || action) box.close()
    else if (box.text) box.search('')
    if (option) this.picker.pick(option)
    else action.run()
  }
}
