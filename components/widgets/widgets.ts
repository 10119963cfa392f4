import { html, type TemplateResult } from 'lit'
import type { Row } from '../../src/features/editing/row.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Quad, Term } from '../../src/foundations/rdf/terms.js'
import { maxBy } from '../../src/foundations/util/collections.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Widget } from '../../src/store/plugins.js'
import type { Store } from '../../src/store/store.js'

/**
 * What a viewer's `render` is given.
 *
 * @example
 * const render = ({ html, text }: ViewerContext) => html`<b>${text}</b>`
 */
export interface ViewerContext {
  /** The value to show. */
  value: Term
  /** What the shapes ask of the value. */
  rule: ValueRule
  /** What the value is called: a resource's label, or a literal in the user's locale. */
  text: string
  /** Lit's template tag, so that a page needs no Lit of its own. */
  html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult
  /** @internal */
  locale: Locale
  /** @internal */
  store: Store
  /** @internal Whether `text` is a name, and not only the end of an address. */
  hasLabel: boolean
}

/**
 * What an editor's `render` is given.
 *
 * @example
 * const render = ({ html, set }: EditorContext) => html`<button @click=${() => set('yes')}>Yes</button>`
 */
export interface EditorContext extends Pick<ViewerContext, 'rule' | 'html'> {
  /** The value to show. Undefined while there is none. */
  value: Term | undefined
  /** For the control's `id`. */
  id: string
  /** For the control's `aria-label`. */
  label: string
  /** For the control's `aria-describedby`. */
  describedBy: string
  /** For the control's `aria-required`. */
  required: boolean
  /** For the control's `aria-invalid`. */
  invalid: boolean
  /** Commits a value, or clears it. A string is read as the field's kind of value. `more` joins the same undo step. */
  set(value: Term | string | undefined, more?: Quad[]): void
  /** @internal */
  row: Row
  /** @internal */
  locale: Locale
  /** @internal What the shapes or a hint put into an empty input. */
  placeholder?: string
  /** @internal The help and the messages, for a control in another shadow root. */
  description: string
}

/**
 * An input for one value. A plugin brings it under `editors`.
 *
 * @example
 * const colour: Editor = {
 *   name: 'ColourEditor',
 *   rank: () => 0,
 *   render: ({ html, id, label, value, set }) =>
 *     html`<input type="color" id=${id} aria-label=${label} .value=${value?.value ?? '#000000'}
 *       @change=${(event: Event) => set((event.target as HTMLInputElement).value)} />`,
 * }
 */
export type Editor = Widget<EditorContext>

/**
 * Shows one value where it cannot be edited. A plugin brings it under `viewers`.
 *
 * @example
 * const code: Viewer = { name: 'CodeViewer', rank: () => 0, render: ({ html, text }) => html`<code>${text}</code>` }
 */
export type Viewer = Widget<ViewerContext>

declare module '../../src/store/plugins.js' {
  interface PluginParts {
    /** Inputs for values. */
    editors?: Editor[]
    /** Displays for values. */
    viewers?: Viewer[]
  }
}

const ASKED_FOR = 1000

/** `onAsking` hears of each widget before its `rank` is called. */
export function bestWidget<Context>(
  widgets: Widget<Context>[],
  askedFor: string | undefined,
  { rule, value }: { rule: ValueRule; value?: Term },
  onAsking?: (widget: Widget<Context>) => void,
): Widget<Context> | undefined {
  return maxBy(widgets, widget => {
    onAsking?.(widget)
    const rank = widget.rank(rule, value)
    if (rank >= 0 && widget.name === askedFor) return ASKED_FOR + rank
    return rank > 0 ? rank : -Infinity
  })
}

/** Renders the widget that suits best. One that throws is reported, and the next takes its place. */
export function renderBest<Context extends { rule: ValueRule; value?: Term }>(
  widgets: Widget<Context>[],
  askedFor: string | undefined,
  context: Context,
  store: Store,
): unknown {
  let current: Widget<Context> | undefined
  try {
    // Should a `rank` throw, it is that widget which is reported.
    current = bestWidget(widgets, askedFor, context, widget => (current = widget))
    return current?.render(context) ?? html``
  } catch (error) {
    store.warn(`The widget “${current?.name}” failed: ${messageOf(error)}`)
    return renderBest(
      widgets.filter(widget => widget !== current),
      askedFor,
      context,
      store,
    )
  }
}
