import { html, nothing, type ReactiveController, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { OptionList } from '../../src/features/search/option-list.js'
import type { Option, OptionSource } from '../../src/features/search/options.js'
import { foldText } from '../../src/foundations/util/folding.js'
import { icon } from '../ui/icons.js'
import { openList } from './choices.js'
import type { SelectHost } from './host.js'
import { isTree, ROWS_IN_SIGHT, windowOf } from './list-geometry.js'
import type { Action } from './listbox.js'
/** Says what a combobox offers, and what picking means. `named` is the one option whose whole label has been typed. */
export interface ComboboxOwner {
  createSource(): OptionSource
  actions(text: string, options: (Option | undefined)[]): Action[]
  /** What to say in place of an empty list. It must name a way on. */
  adviceWithoutOptions(text: string): string
  isSelected(option: Option): boolean
  pick(option: Option): void
  removeLast(): void
  /** The text has changed, or the options for it have come. */
  onTyped(text: string, named?: Option): void
  onLeft(text: string, named?: Option): void
}

export interface ComboboxContent {
  /** Stands in the box, before the input. */
  chosen: unknown
  buttons: unknown
  /** Read out after the label: the value, the help and the messages. */
  description: string
}

const FIRST_PAGE = 50

/** The ARIA combobox: searching, the list and the keys. */
export class ComboboxController implements ReactiveController {
  text = ''
  private isOpen = false
  private active = -1
  /** The first row in sight. */
  private top = 0
  private readonly list = new OptionList()
  private searching: Promise<void> = Promise.resolve()
  private openSource?: OptionSource

  constructor(
    private readonly host: SelectHost,
    private readonly owner: ComboboxOwner,
  ) {
    host.addController(this)
  }

  hostDisconnected(): void {
    this.close()
  }

  hostUpdated(): void {
    if (this.isOpen) queueMicrotask(() => this.list.require(...windowOf(this.top)))
  }

  render({ chosen, buttons, description }: ComboboxContent): TemplateResult {
    const { host, list, isOpen } = this
    const { locale } = host
    if (isOpen) list.revision.watch()
    const label = host.label || host.ariaLabel || locale.t('search')
    const labelLook = host.hideLabel || !host.label ? 'unseen' : 'label'
    const isCounted = isOpen && !list.isLoading && list.isCounted
    const status = isCounted ? locale.t('results', { count: list.options.length }) : ''
    const { actions } = this
    return html`<label for="input" class=${labelLook} part="label">${label}</label>
      <div class="control" part="control" @mousedown=${(event: MouseEvent) => this.onPress(event)}>
        <div class="entry">${chosen}${this.renderInput(actions)}</div>
        ${buttons}<span class="icon-button toggle">${icon('down')}</span>
      </div>
      <span id="description" hidden>${description}</span>
      <span class="unseen" role="status">${status}</span>
      ${isOpen ? this.renderPanel(label, actions) : nothing}`
  }

  private renderInput(actions: Action[]): TemplateResult {
    const { host, isOpen, active } = this
    const { options } = this.list
    const hasActive = isOpen && !!(options[active] ?? actions[active - options.length])
    return html`<input
      id="input"
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-expanded=${isOpen && options.length + actions.length > 0}
      aria-haspopup=${isOpen && isTree(options) ? 'tree' : 'listbox'}
      aria-controls=${isOpen ? 'listbox' : nothing}
      aria-activedescendant=${hasActive ? `option-${active}` : nothing}
      aria-describedby="description"
      aria-required=${host.required}
      aria-invalid=${!!host.inField?.invalid}
      placeholder=${host.terms.length ? nothing : (host.placeholder ?? host.locale.t('search'))}
      ?disabled=${host.isDisabled}
      .value=${live(this.text)}
      @input=${(event: Event) => this.onInput(event)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
      @blur=${() => this.onBlur()}
      @focus=${() => void openList.load()}
    />`
  }

  private renderPanel(label: string, actions: Action[]): unknown {
    const { host, owner, list, active, top, text } = this
    const { options, isCounted } = list
    return openList.current?.renderPanel(host.renderRoot as ShadowRoot, {
      locale: host.locale,
      list,
      advice: options.length ? '' : owner.adviceWithoutOptions(text),
      onRetry: () => this.search(text),
      rows: {
        label,
        options,
        actions,
        isCounted,
        active,
        top,
        query: list.text,
        isMultiple: host.multiple,
        isSelected: option => owner.isSelected(option),
        onPick: index => this.activate(index),
        onScroll: row => {
          if (row !== this.top) host.requestUpdate()
          this.top = row
        },
      },
    })
  }

  private get actions(): Action[] {
    return this.isOpen ? this.owner.actions(this.text, this.list.options) : []
  }

  private get namedOption(): Option | undefined {
    const typed = foldText(this.text.trim())
    const matches = this.list.options.slice(0, 2).filter(each => typed && each && foldText(each.label) === typed)
    return matches.length === 1 ? matches[0] : undefined
  }

  private close(): void {
    if (this.isOpen) this.host.requestUpdate()
    this.list.stop()
    this.openSource = undefined
    this.isOpen = false
    this.text = ''
    this.active = -1
    this.owner.onTyped('')
  }

  private search(text: string): void {
    const { host, owner, list } = this
    if (host.isDisabled) return
    if (!this.isOpen) list.options = []
    this.isOpen = true
    this.text = text
    host.requestUpdate()
    owner.onTyped(text, this.namedOption)
    this.openSource ??= owner.createSource()
    const searching = list.start(this.openSource, text).then(() => {
      if (searching !== this.searching || !this.isOpen) return
      owner.onTyped(text, this.namedOption)
      if (list.error) host.reportError(new Error(list.error))
      this.moveTo(text.trim() ? 0 : this.placeOfChosen())
    })
    this.searching = searching
  }

  private placeOfChosen(): number {
    if (this.host.multiple) return -1
    return this.list.options.slice(0, FIRST_PAGE).findIndex(option => option && this.owner.isSelected(option))
  }

  private activate(index: number): void {
    const { options } = this.list
    const [option, action] = [options[index], this.actions[index - options.length]]
    if (!option && !action) return
    if (!this.host.multiple || action) this.close()
    else if (this.text) this.search('')
    if (option) this.owner.pick(option)
    else action.run()
  }

  private moveTo(index: number): void {
    const { host } = this
    const { options } = this.list
    const row = Math.max(0, Math.min(index, options.length - 1))
    this.active = index
    if (row < this.top || row >= this.top + ROWS_IN_SIGHT) this.top = row
    host.requestUpdate()
    if (index < options.length)
      void host.updateComplete.then(() => openList.ifLoaded?.scrollToRow(host.renderRoot, options, row))
  }

  /** Not on click: the blur of another field may move this one from under the pointer before it is released. */
  private onPress(event: MouseEvent): void {
    const target = event.target as Element
    if (target.id !== 'input') event.preventDefault()
    if (event.button || target.closest('button')) return
    this.host.focus()
    if (!this.isOpen) this.search('')
    else if (!this.text) this.close()
  }

  private onInput(event: Event): void {
    event.stopPropagation()
    this.search((event.target as HTMLInputElement).value)
  }

  private onBlur(): void {
    const { text, namedOption } = this
    this.close()
    this.owner.onLeft(text, namedOption)
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return
    const { key } = event
    const removes = !this.text && (key === 'Backspace' || key === 'Delete') && !event.repeat
    const opens = !this.isOpen && /^Arrow(Down|Up)$/.test(key)
    if (removes) this.owner.removeLast()
    if (opens) this.search('')
    const isTaken = removes || opens || this.onListKey(key)
    if (isTaken) event.preventDefault()
  }

  /** Returns whether the key was one for the open list. */
  private onListKey(key: string): boolean {
    if (!this.isOpen) return false
    const { list } = this
    const place = this.placeAfter(key)
    if (key === 'Escape') this.close()
    else if (key !== 'Enter' && place === undefined) return false
    // A key pressed ahead of the answer acts on that answer, not on the options still showing.
    else if (list.isLoading) void this.searching.then(() => this.onListKey(key))
    else if (place !== undefined) this.moveTo(place)
    else if (list.error) this.search(this.text)
    else this.activate(this.active)
    return true
  }

  private placeAfter(key: string): number | undefined {
    const { active } = this
    const { length } = this.list.options
    const last = length + this.actions.length - 1
    const places: Record<string, number | undefined> = {
      ArrowDown: active >= last ? 0 : active + 1,
      ArrowUp: active <= 0 ? last : active - 1,
      PageDown: Math.min(active + ROWS_IN_SIGHT, last),
      PageUp: Math.max(active - ROWS_IN_SIGHT, 0),
      ...(!this.text && { Home: 0, End: Math.max(0, length - 1) }),
    }
    return places[key]
  }
}
