import { html, type TemplateResult } from 'lit'
import type { Row } from '../../src/features/editing/row.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Quad, Term } from '../../src/foundations/rdf/terms.js'
import { maxBy } from '../../src/foundations/util/collections.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { ValueRule } from '../../src/shacl/model/value-rule.js'
import type { Widget } from '../../src/store/plugins.js'
import type { Store } from '../../src/store/store.js'

export interface ViewerContext {
  value: Term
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

export interface EditorContext extends Pick<ViewerContext, 'rule' | 'html'> {
  value: Term | undefined
  /** For the control's `id`. */
  id: string
  /** For the control's `aria-label`. */
  label: string
  /** For the control's `aria-describedby`. */
  describedBy: string
  required: boolean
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

export type Editor = Widget<EditorContext>
export type Viewer = Widget<ViewerContext>

declare module '../../src/store/plugins.js' {
  interface PluginParts {
    editors?: Editor[]
    viewers?: Viewer[]
  }
}

const ASKED_FOR = 1000

/** Renders the widget that suits best. One that throws is reported, and the next takes its place. */
export function renderBest<Context extends { rule: ValueRule; value?: Term }>(
  widgets: Widget<Context>[],
  askedFor: string | undefined,
  context: Context,
  store: Store,
): unknown {
  let current: Widget<Context> | undefined
  try {
    current = maxBy(widgets, widget => {
      const rank = (current = widget).rank(context.rule, context.value)
      return rank >= 0 && widget.name === askedFor ? ASKED_FOR + rank : rank > 0 ? rank : -Infinity
    })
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
