// A code can be stored in several ways: as a link, as its notation, as its name. The field's shapes choose.
import type { Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { localName } from '../../foundations/rdf/iris.js'
import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { literal, namedNode, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import type { Code } from '../../shacl/code-lists/code-list.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { Acceptance } from '../search/acceptance.js'
import { holdsAddressAsText, prefersText } from './choice.js'

export type Spellings = Pick<Code, 'addresses' | 'notation' | 'name' | 'language'>

function textsFor(rule: ValueRule, { addresses, notation, name, language }: Spellings, locale: Locale): Term[] {
  const forText = rule.variants.find(each => each.allows('Literal'))
  if (!forText) return []
  if (forText.wantsLanguage) return [literal(name, language ?? primaryLanguage(locale.tag))]
  // The end of an address is what a pattern for a bare identifier asks for.
  const texts = holdsAddressAsText(forText)
    ? addresses
    : [notation, ...addresses, ...addresses.slice(0, 1).map(localName)]
  return texts.map(text => literal(text, forText.datatypes[0] as NamedNode | undefined))
}

/** Undefined where the shapes would take the code in none of its spellings. */
export type CodeValue = (code: Spellings, facts: Graph) => Term | undefined

/** `wantsText` is for a list of texts, such as language tags. They become links only where a field takes no text. */
export function codeValueFor(
  rule: ValueRule,
  accepts: Acceptance | undefined,
  locale: Locale,
  wantsText = false,
): CodeValue {
  const takesLinks = rule.variants.some(each => each.allows('NamedNode'))
  const isTextFirst = wantsText || prefersText(rule)
  return (code, facts) => {
    const links = takesLinks ? code.addresses.map(address => namedNode(address)) : []
    const texts = textsFor(rule, code, locale)
    const values = isTextFirst ? [...texts, ...links] : [...links, ...texts]
    return values.find(value => accepts?.(facts, value, true) ?? true)
  }
}
