import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import {
  classTree,
  countRecords,
  viewportsOf,
  type ClassNode,
  type Viewport,
} from '../../src/features/browsing/classes.js'
import { listRevision } from '../../src/features/queries/run.js'
import { sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { icon } from '../ui/icons.js'
import { retryNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import { styles } from './class-tree.styles.js'
import { itemsInSight, nextStartingWith, type Item } from './items.js'

interface TreeHost extends Host {
  value?: string
  readonly publish?: string
}

export class TreeView implements View {
  readonly styles = [styles]
  private readonly counts = new Latest<Map<string, number | undefined>>(error => this.host.reportError(error))
  private readonly viewport = signal(-1)
  private readonly opened = signal(new Map<string, boolean>())
  private readonly focused = signal<string | undefined>(undefined)
  private viewports: Viewport[] = []
  private items: Item[] = []
  private chosen?: Term

  constructor(private readonly host: TreeHost) {}

  prepare(workspace: Workspace): void {
    const { locale, value, publish } = this.host
    const { store } = workspace
    const chosen = value ? store.definitions.resolve(value) : undefined
    this.chosen = chosen
    this.viewports = viewportsOf(store.definitions, locale)
    const roots = classTree(workspace, locale, this.viewports[this.viewport.value])
    this.items = itemsInSight(roots, this.opened.value, chosen)
    const classes = this.items.map(item => item.node.type)
    this.counts.follow([workspace, classes.map(termKey).join(' '), listRevision(workspace)], async signal => {
      const numbers = await countRecords(workspace, classes, signal)
      return new Map(classes.map((type, index) => [type.value, numbers[index]]))
    })
    if (publish) queueMicrotask(() => store.setVariable(publish, chosen))
  }

  render(): unknown {
    const { error, retry } = this.counts
    const failure = error && retryNotice(error.message, this.host.locale, retry)
    return html`${this.renderViewports()}${failure} ${this.renderTree()}`
  }

  settle(): Promise<unknown> | undefined {
    return this.counts.running
  }

  disconnect(): void {
    this.counts.stop()
  }

  private renderViewports(): unknown {
    const { locale } = this.host
    if (!this.viewports.length) return nothing
    const names = [locale.t('allClasses'), ...this.viewports.map(each => each.name)]
    const onChange = ({ target }: Event): void => {
      this.viewport.value = (target as HTMLSelectElement).selectedIndex - 1
    }
    return html`<select class="control" aria-label=${locale.t('classes')} @change=${onChange}>
      ${names.map(name => html`<option>${name}</option>`)}
    </select>`
  }

  private renderTree(): unknown {
    const { locale } = this.host
    const { items } = this
    if (!items.length) return html`<p class="muted">${locale.t('noMatches')}</p>`
    const itemFor = (iri?: string): Item | undefined => items.find(item => item.node.type.value === iri)
    const current = itemFor(this.focused.value) ?? itemFor(this.chosen?.value) ?? items[0]
    const lines = repeat(
      items,
      item => item.node.type.value,
      item => this.renderItem(item, item === current),
    )
    const onKeyDown = (event: KeyboardEvent): void => this.onKeyDown(event, current)
    return html`<div role="tree" aria-label=${locale.t('classes')} @keydown=${onKeyDown}>${lines}</div>`
  }

  private renderItem({ node, depth, siblings, isOpen }: Item, isCurrent: boolean): unknown {
    const iri = node.type.value
    const count = this.counts.value?.get(iri)
    const canFold = isOpen !== undefined
    const onClick = ({ target }: Event): void => {
      if (canFold && (target as Element).closest('.twist')) this.open(node, !isOpen)
      else this.choose(node)
    }
    const onFocus = (): void =>
      queueMicrotask(() => {
        this.focused.value = iri
      })
    return html`<div
      class="item"
      part="item"
      role="treeitem"
      tabindex=${isCurrent ? 0 : -1}
      title=${iri}
      aria-level=${depth + 1}
      aria-posinset=${siblings.indexOf(node) + 1}
      aria-setsize=${siblings.length}
      aria-expanded=${isOpen ?? nothing}
      aria-selected=${sameTerm(this.chosen, node.type)}
      .style=${`--depth: ${Math.min(depth, 8)}`}
      @click=${onClick}
      @focus=${onFocus}
    >
      <span class="twist">${canFold ? icon('down') : nothing}</span>
      <span class="name" dir="auto">${node.name}</span>
      <span class="count muted">${count?.toLocaleString(this.host.locale.tag)}</span>
    </div>`
  }

  private open({ type }: ClassNode, isOpen: boolean): void {
    this.opened.value = new Map(this.opened.value).set(type.value, isOpen)
  }

  private choose({ type }: ClassNode): void {
    this.host.value = referenceTo(type)
    this.host.emit('change', undefined, { bubbles: true })
  }

  private focus(item?: Item): void {
    if (item) this.host.renderRoot.querySelectorAll<HTMLElement>('.item')[this.items.indexOf(item)].focus()
  }

  private onKeyDown(event: KeyboardEvent, current: Item): void {
    const action = this.actionFor(event.key, current)
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    action()
  }

  private actionFor(key: string, current: Item): (() => void) | undefined {
    const { items } = this
    const { node, isOpen, parent } = current
    const index = items.indexOf(current)
    const isRightToLeft = this.host.matches(':dir(rtl)')
    const [inwards, outwards] = isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => this.focus(items[index + 1]),
      ArrowUp: () => this.focus(items[index - 1]),
      Home: () => this.focus(items[0]),
      End: () => this.focus(items.at(-1)),
      [inwards]: () => (isOpen ? this.focus(items[index + 1]) : this.open(node, true)),
      [outwards]: () => (isOpen ? this.open(node, false) : this.focus(parent)),
      Enter: () => this.choose(node),
      ' ': () => this.choose(node),
    }
    const typeAhead = (): void => this.focus(nextStartingWith(key, items, current))
    return actions[key] ?? (key.length === 1 ? typeAhead : undefined)
  }
}
