import { signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { repeat } from 'lit/directives/repeat.js'
import {
  classTree,
  countRecords,
  viewportsOf,
  type ClassNode,
  type Viewport,
} from '../../src/features/browsing/classes.js'
import { listRevision } from '../../src/features/queries/run.js'
import { termKey, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { Latest } from '../controllers/latest.js'
import type { View } from '../controllers/lazy-view.js'
import { icon } from '../ui/icons.js'
import { retryNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import type { ClassTree } from './class-tree.js'

const LARGEST_UNFOLDED_TREE = 60

const styles = css`
  select {
    margin-block-end: 0.6em;
  }
  .item {
    display: flex;
    gap: 0.15em;
    align-items: center;
    min-block-size: 2.1em;
    padding-inline: calc(var(--depth) * 0.85em) 0.6em;
    border-radius: var(--_radius);
    cursor: pointer;
    outline-offset: -2px;
  }
  .item:hover {
    background: var(--_hover);
  }
  .item[aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 11%, transparent);
    font-weight: 600;
  }
  .twist {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.5em;
    block-size: 2em;
    color: var(--_muted);
  }
  [aria-expanded='false'] .icon {
    rotate: -90deg;
  }
  [aria-expanded='false'] .icon:dir(rtl) {
    rotate: 90deg;
  }
  .name {
    flex: 1;
    min-inline-size: 0;
    padding-block: 0.25em;
    line-height: 1.2;
    overflow-wrap: break-word;
  }
  .count {
    padding-inline-start: 0.4em;
    font-variant-numeric: tabular-nums;
  }
`

interface Item {
  node: ClassNode
  parent?: Item
  depth: number
  siblings: ClassNode[]
  /** Missing for a class without subclasses. */
  isOpen?: boolean
}

const allOf = (nodes: ClassNode[]): ClassNode[] => nodes.flatMap(node => [node, ...allOf(node.children)])

export class TreeView implements View {
  readonly styles = [styles]
  private readonly counts = new Latest<Map<string, number | undefined>>(error => this.host.reportError(error))
  private readonly viewport = signal(-1)
  private readonly opened = signal(new Map<string, boolean>())
  private readonly focused = signal<string | undefined>(undefined)

  constructor(private readonly host: ClassTree) {}

  render(workspace: Workspace): unknown {
    const { locale, value, publish } = this.host
    const { store } = workspace
    const viewports = viewportsOf(store.definitions, locale)
    const roots = classTree(workspace, locale, viewports[this.viewport.value])
    const chosen = value ? store.definitions.resolve(value) : undefined
    const items = this.itemsOf(roots, chosen)
    const classes = items.map(item => item.node.type)
    const {
      value: counts,
      error,
      retry,
    } = this.counts.follow([workspace, classes.map(termKey).join(' '), listRevision(workspace)], async signal => {
      const numbers = await countRecords(workspace, classes, signal)
      return new Map(classes.map((type, index) => [type.value, numbers[index]]))
    })
    if (publish) queueMicrotask(() => store.setVariable(publish, chosen))
    const current =
      [this.focused.value, chosen?.value].map(key => items.find(item => item.node.type.value === key)).find(Boolean) ??
      items[0]
    return html`${this.renderViewports(viewports)}${error && retryNotice(error.message, locale, retry)}
    ${
      items.length
        ? html`<div
            role="tree"
            aria-label=${locale.t('classes')}
            @keydown=${(event: KeyboardEvent) => this.onKeyDown(event, items, current)}
          >
            ${repeat(
              items,
              item => item.node.type.value,
              item =>
                this.renderItem(
                  item,
                  counts?.get(item.node.type.value),
                  item === current,
                  !!chosen?.equals(item.node.type),
                ),
            )}
          </div>`
        : html`<p class="muted">${locale.t('noMatches')}</p>`
    }`
  }

  settle(): Promise<unknown> | undefined {
    return this.counts.running
  }

  disconnect(): void {
    this.counts.stop()
  }

  private renderViewports(viewports: Viewport[]): unknown {
    const { locale } = this.host
    const onChange = ({ target }: Event): void =>
      void (this.viewport.value = (target as HTMLSelectElement).selectedIndex - 1)
    return viewports.length
      ? html`<select class="control" aria-label=${locale.t('classes')} @change=${onChange}>
          ${[locale.t('allClasses'), ...viewports.map(each => each.name)].map(name => html`<option>${name}</option>`)}
        </select>`
      : nothing
  }

  private renderItem(
    { node, depth, siblings, isOpen }: Item,
    count: number | undefined,
    isCurrent: boolean,
    isChosen: boolean,
  ): unknown {
    const onClick = ({ target }: Event): void =>
      isOpen !== undefined && (target as Element).closest('.twist') ? this.open(node, !isOpen) : this.choose(node)
    return html`<div
      class="item"
      part="item"
      role="treeitem"
      tabindex=${isCurrent ? 0 : -1}
      title=${node.type.value}
      aria-level=${depth + 1}
      aria-posinset=${siblings.indexOf(node) + 1}
      aria-setsize=${siblings.length}
      aria-expanded=${isOpen ?? nothing}
      aria-selected=${isChosen}
      .style=${`--depth: ${Math.min(depth, 8)}`}
      @click=${onClick}
      @focus=${() => queueMicrotask(() => (this.focused.value = node.type.value))}
    >
      <span class="twist">${isOpen === undefined ? nothing : icon('down')}</span>
      <span class="name" dir="auto">${node.name}</span>
      <span class="count muted">${count?.toLocaleString(this.host.locale.tag)}</span>
    </div>`
  }

  /** The classes in sight, from top to bottom. */
  private itemsOf(roots: ClassNode[], chosen?: Term): Item[] {
    const isSmall = allOf(roots).length <= LARGEST_UNFOLDED_TREE
    const list = (siblings: ClassNode[], parent?: Item): Item[] =>
      siblings.flatMap(node => {
        const startsOpen =
          isSmall || siblings.length === 1 || allOf(node.children).some(each => each.type.equals(chosen))
        const isOpen = node.children.length ? (this.opened.value.get(node.type.value) ?? startsOpen) : undefined
        const item: Item = { node, parent, siblings, isOpen, depth: parent ? parent.depth + 1 : 0 }
        return [item, ...(isOpen ? list(node.children, item) : [])]
      })
    return list(roots)
  }

  private open({ type }: ClassNode, isOpen: boolean): void {
    this.opened.value = new Map(this.opened.value).set(type.value, isOpen)
  }

  private choose({ type }: ClassNode): void {
    this.host.value = referenceTo(type)
    this.host.emit('change', undefined, { bubbles: true })
  }

  private onKeyDown(event: KeyboardEvent, items: Item[], current: Item): void {
    const { node, isOpen, parent } = current
    const index = items.indexOf(current)
    const [inwards, outwards] = this.host.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft']
    const focus = (item?: Item): void =>
      item && this.host.renderRoot.querySelectorAll<HTMLElement>('.item')[items.indexOf(item)].focus()
    const startingWith = (letter: string): Item | undefined =>
      [...items.slice(index + 1), ...items].find(item => item.node.name.toLowerCase().startsWith(letter.toLowerCase()))
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => focus(items[index + 1]),
      ArrowUp: () => focus(items[index - 1]),
      Home: () => focus(items[0]),
      End: () => focus(items.at(-1)),
      [inwards]: () => (isOpen ? focus(items[index + 1]) : this.open(node, true)),
      [outwards]: () => (isOpen ? this.open(node, false) : focus(parent)),
      Enter: () => this.choose(node),
      ' ': () => this.choose(node),
    }
    const action = actions[event.key] ?? (event.key.length === 1 ? () => focus(startingWith(event.key)) : undefined)
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    action()
  }
}
