import { html } from 'lit'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import { shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { isNamed, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import type { Workspace } from '../../../src/store/workspace.js'
import { renderBest, type ViewerContext } from '../widgets.js'
import { builtInViewers } from './index.js'

export { recordLink } from './index.js'

/** `listedName` is what the field's own lists call the value. */
export function viewTerm(
  { store, labels }: Workspace,
  rule: ValueRule,
  value: Term,
  locale: Locale,
  listedName?: string,
): unknown {
  const text = listedName ?? (rule.options ? labels.optionLabel(value, locale) : labels.label(value, locale))
  // An IRI with a prefix was written as a name, and not as an address to visit.
  const isWrittenAsName = !!shrinkIri(value.value, store.prefixes) && rule.likely.kind !== 'address'
  const hasLabel = !!listedName || (isNamed(value) && (!!labels.given(value, locale) || isWrittenAsName))
  const context: ViewerContext = { value, rule, text, hasLabel, html, locale, store }
  const viewers = [...store.plugins.parts('viewers').flat(), ...builtInViewers]
  return renderBest(viewers, rule.viewer, context, store)
}

export { viewStyles } from './view.styles.js'
