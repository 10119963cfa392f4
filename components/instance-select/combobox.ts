import { html, nothing, type PropertyValues, type TemplateResult } from 'lit'
import { property, query, state } from 'lit/decorators.js'
import { live } from 'lit/directives/live.js'
import { OptionList } from '../../src/features/search/option-list.js'
import type { Option, OptionSource } from '../../src/features/search/options.js'
import { foldText } from '../../src/foundations/util/folding.js'
import { SourceElement } from '../controllers/source-element.js'
import { fieldPart } from '../ui/field-parts.js'
import { icon } from '../ui/icons.js'
import { isTree, rowHeightEm, ROWS_IN_SIGHT, windowOf } from './list-geometry.js'
import type { Action } from './listbox.js'

/** All that a select needs only once it is open. */
export const openList = fieldPart(() => import('./panel.js'))

export interface ComboboxContent {
  /** Stands in the box, before the input. */
  chosen: unknown
  buttons: unknown
  hasValue: boolean
  /** Read out after the label: the value, the help and the messages. */
  description: string
  invalid: boolean
}

/** The ARIA combobox: searching, the list and the keys. What it offers and what picking means is left to a subclass. */
export abstract class Combobox extends SourceElement {
  /** The visible and accessible name. */
  @property() label = ''
  /** Keeps the label for screen readers only. */
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel = false
  /** Shown while nothing is chosen. */
  @property() placeholder?: string
  /** Lets several records be chosen. */
  @property({ type: Boolean }) multiple = false
  /** Makes a native `<form>` invalid while nothing is chosen. */
  @property({ type: Boolean, reflect: true }) required = false

  @state() protected isDisabled = false
  @state() protected text = ''
  @state() private isOpen = false
  @state() private active = -1
  @state() private top = 0
  @query('input') protected input?: HTMLInputElement
  private readonly list = new OptionList()
  private searching: Promise<void> = Promise.resolve()
  private openSource?: OptionSource

  protected abstract createSource(): OptionSource
  protected abstract actions(options: (Option | undefined)[]): Action[]
  protected abstract isSelected(option: Option): boolean
  protected abstract pick(option: Option): void
  protected abstract removeLast(): void
  /** The text has changed, or the options for it have come. */
  protected abstract onTyped(): void
  /** What to say in place of an empty list. It must name a way on. */
  protected abstract adviceWithoutOptions(): string

  override focus(options?: FocusOptions): void {
    this.input?.focus(options)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.close()
  }

  protected close(): void {
    this.list.stop()
    this.openSource = undefined
    this.isOpen = false
    this.text = ''
    this.active = -1
  }

  protected search(text: string): void {
    if (this.isDisabled) return
    if (!this.isOpen) this.list.options = []
    this.isOpen = true
    this.text = text
    this.onTyped()
    const searching = this.list.start((this.openSource ??= this.createSource()), text).then(() => {
      if (searching !== this.searching || !this.isOpen) return
      this.onTyped()
      const { options, error } = this.list
      if (error) this.reportError(new Error(error))
      this.moveTo(
        text.trim()
          ? 0
          : this.multiple
            ? -1
            : options.slice(0, 50).findIndex(option => option && this.isSelected(option)),
      )
    })
    this.searching = searching
  }

  protected renderCombobox({ chosen, buttons, hasValue, description, invalid }: ComboboxContent): TemplateResult {
    const { locale, list, isOpen, active } = this
    if (isOpen) list.revision.watch()
    const label = this.label || this.ariaLabel || locale.t('search')
    const actions = isOpen ? this.actions(list.options) : []
    const hasActive = isOpen && !!(list.options[active] ?? actions[active - list.options.length])
    const hasList = isOpen && list.options.length + actions.length > 0
    return html`<label for="input" class=${this.hideLabel || !this.label ? 'unseen' : 'label'} part="label"
        >${label}</label
      >
      <div class="control" part="control" @mousedown=${this.onPress}>
        <div class="entry">
          ${chosen}
          <input
            id="input"
            role="combobox"
            autocomplete="off"
            spellcheck="false"
            aria-autocomplete="list"
            aria-expanded=${hasList}
            aria-haspopup=${isOpen && isTree(list.options) ? 'tree' : 'listbox'}
            aria-controls=${isOpen ? 'listbox' : nothing}
            aria-activedescendant=${hasActive ? `option-${active}` : nothing}
            aria-describedby="description"
            aria-required=${this.required}
            aria-invalid=${invalid}
            placeholder=${hasValue ? nothing : (this.placeholder ?? locale.t('search'))}
            ?disabled=${this.isDisabled}
            .value=${live(this.text)}
            @input=${this.onInput}
            @keydown=${this.onKeyDown}
            @blur=${this.onBlur}
            @focus=${() => void openList.load()}
          />
        </div>
        ${this.isDisabled ? nothing : buttons}<span class="icon-button toggle">${icon('down')}</span>
      </div>
      <span id="description" hidden>${description}</span>
      <span class="unseen" role="status"
        >${isOpen && !list.isLoading && list.isCounted ? locale.t('results', { count: list.options.length }) : ''}</span
      >
      ${isOpen ? this.renderPanel(label, actions) : nothing}`
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed)
    if (this.isOpen) queueMicrotask(() => this.list.require(...windowOf(this.top)))
  }

  private renderPanel(label: string, actions: Action[]): unknown {
    const { locale, list, active, top } = this
    const { options, isCounted } = list
    return openList.current?.renderPanel(this.renderRoot as ShadowRoot, {
      locale,
      list,
      advice: options.length ? '' : this.adviceWithoutOptions(),
      onRetry: () => this.search(this.text),
      onPress: event => this.keepFocus(event),
      rows: {
        label,
        options,
        actions,
        isCounted,
        active,
        top,
        query: list.text,
        isMultiple: this.multiple,
        isSelected: option => this.isSelected(option),
        onPick: index => this.activate(index),
        onScroll: row => (this.top = row),
      },
    })
  }

  private activate(index: number): void {
    const { options } = this.list
    const [option, action] = [options[index], this.actions(options)[index - options.length]]
    if (!option && !action) return
    if (!this.multiple || action) this.close()
    else if (this.text) this.search('')
    if (option) this.pick(option)
    else action.run()
  }

  private moveTo(index: number): void {
    const { options } = this.list
    const row = Math.max(0, Math.min(index, options.length - 1))
    this.active = index
    if (row < this.top || row >= this.top + ROWS_IN_SIGHT) this.top = row
    void this.updateComplete.then(() => {
      const list = this.renderRoot.querySelector<HTMLElement>('#listbox')
      if (!list?.clientHeight || index >= options.length) return
      const height = rowHeightEm(options) * parseFloat(getComputedStyle(list).fontSize)
      const inSight = list.clientHeight - (list.querySelector('.pinned')?.clientHeight ?? 0)
      list.scrollTop = Math.min(Math.max(list.scrollTop, (row + 1) * height - inSight), row * height)
    })
  }

  private keepFocus(event: MouseEvent): void {
    if (event.target !== this.input) event.preventDefault()
  }

  /** Not on click: the blur of another field may move this one from under the pointer before it is released. */
  private onPress(event: MouseEvent): void {
    this.keepFocus(event)
    if (event.button || (event.target as Element).closest('button')) return
    this.focus()
    if (!this.isOpen) this.search('')
    else if (!this.text) this.close()
  }

  private onInput(event: Event): void {
    event.stopPropagation()
    this.search(this.input!.value)
  }

  /** The one option whose whole label has been typed. */
  protected get typedOption(): Option | undefined {
    const typed = foldText(this.text.trim())
    const matches = this.list.options.slice(0, 2).filter(each => typed && each && foldText(each.label) === typed)
    return matches.length === 1 ? matches[0] : undefined
  }

  /** A whole label counts even if the user moves on without pressing Enter. */
  protected onBlur(): void {
    const { typedOption } = this
    this.close()
    if (typedOption && !this.isSelected(typedOption)) this.pick(typedOption)
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    const { isOpen, active, list } = this
    const last = list.options.length + (isOpen ? this.actions(list.options).length : 0) - 1
    const places: Record<string, number | undefined> = {
      ArrowDown: active >= last ? 0 : active + 1,
      ArrowUp: active <= 0 ? last : active - 1,
      PageDown: Math.min(active + ROWS_IN_SIGHT, last),
      PageUp: Math.max(active - ROWS_IN_SIGHT, 0),
      ...(!this.text && { Home: 0, End: Math.max(0, list.options.length - 1) }),
    }
    if (event.isComposing) return
    if (isOpen && list.isLoading && (key === 'Enter' || key in places)) {
      // A key pressed ahead of the answer acts on that answer, not on the options still showing.
      void this.searching.then(() => this.isOpen && this.onKeyDown(new KeyboardEvent('keydown', { key })))
    } else if (!isOpen && /^Arrow(Down|Up)$/.test(key)) this.search('')
    else if (isOpen && places[key] !== undefined) this.moveTo(places[key])
    else if (isOpen && key === 'Enter' && list.error) this.search(this.text)
    else if (isOpen && key === 'Enter') this.activate(active)
    else if (isOpen && key === 'Escape') this.close()
    else if (!this.text && (key === 'Backspace' || key === 'Delete') && !event.repeat) this.removeLast()
    else return
    event.preventDefault()
  }
}
