import { html } from 'lit'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import { shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { isNamed, type Term } from '../../../src/foundations/rdf/terms.js'
import type { ValueRule } from '../../../src/shacl/model/value-rule.js'
import type { Workspace } from '../../../src/store/workspace.js'
import { renderBest, type ViewerContext } from '../widgets.js'
import { builtInViewers } from './index.js'

export { recordLink } from './index.js'

export function viewTerm({ store, labels }: Workspace, rule: ValueRule, value: Term, locale: Locale): unknown {
  const text = rule.options ? labels.optionLabel(value, locale) : labels.label(value, locale)
  // An IRI with a prefix was written as a name, and not as an address to visit.
  const hasLabel =
    isNamed(value) &&
    (!!labels.text(value, 'label', locale.languages) ||
      (!!shrinkIri(value.value, store.prefixes) && rule.likely.kind !== 'address'))
  const context: ViewerContext = { value, rule, text, hasLabel, html, locale, store }
  const viewers = [...store.plugins.parts('viewers').flat(), ...builtInViewers]
  return renderBest(viewers, rule.viewer, context, store)
}

export { viewStyles } from './view.styles.js'
