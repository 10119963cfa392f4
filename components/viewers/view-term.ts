import { html } from 'lit'
import type { Term } from '../../src/rdf/terms.js'
import type { ValueRule } from '../../src/shapes/model/value-rule.js'
import type { Locale } from '../../src/store/texts/locale.js'
import type { Workspace } from '../../src/store/workspace.js'
import { renderBest, type ViewerContext } from '../shared/widgets.js'
import { viewersPlugin } from './index.js'

export function viewTerm({ store, labels }: Workspace, rule: ValueRule, value: Term, locale: Locale): unknown {
  const context: ViewerContext = { value, rule, text: labels.label(value, locale), html, locale, store }
  return renderBest(store.plugins.with(viewersPlugin).parts('viewers').flat(), rule.viewer, context, store)
}
