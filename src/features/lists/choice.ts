// Which bundled lists a field's shapes or its known term call for.
import { owl, sh, skos, xsd } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { BUNDLED_LISTS, bundledList, isSchemeOf, type BundledList } from '../../shacl/code-lists/catalogue.js'
import type { KnownTerms } from '../../shacl/known-terms/known-terms.js'
import { isAddressClass } from '../../shacl/model/guess.js'
import { choiceLists } from '../../shacl/model/parts.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { isPredicate } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'

const TEXT_DATATYPES = ['string', 'token', 'normalizedString', 'language', 'anyURI'].map(name => xsd[name])

export interface Demands {
  schemes: Term[]
  /** Without their escapes. They are never run, only read. */
  patterns: string[]
}

/** The shapes that speak of a value, and the alternatives among them that are still open. */
function shapesOnValue({ variants }: ValueRule): Shape[] {
  const taken = variants.flatMap(rule => rule.taken)
  const found = new Set([...variants.flatMap(rule => rule.shapes), ...taken])
  for (const shape of found) {
    if (isPredicate(shape.path, skos.inScheme)) continue
    const open = choiceLists(shape).filter(branches => !branches.some(branch => taken.includes(branch)))
    for (const part of [...shape.linked(sh.node), ...shape.linked(sh.and), ...open.flat()]) found.add(part)
  }
  return [...found]
}

/** `own` are the field's property shapes. */
export function demandsOf(rule: ValueRule, own: readonly Shape[]): Demands {
  const shapes = shapesOnValue(rule)
  const memberships = [...shapes.filter(shape => !own.includes(shape)), ...shapes.flatMap(shape => shape.properties)]
  const schemes = memberships
    .filter(shape => isPredicate(shape.path, skos.inScheme))
    .flatMap(shape => [...shape.all(sh.hasValue), ...shape.all(sh.in).flatMap(list => shape.members(list))])
  const patterns = shapes.filter(shape => !shape.path || own.includes(shape)).flatMap(shape => shape.all(sh.pattern))
  return {
    schemes: distinct(schemes.filter(isNamed)),
    patterns: patterns.map(({ value }) => value.replace(/\\|\[(?=[./-]\])|(?<=\[[./-])\]/g, '')),
  }
}

/** Whether a code is stored as text, although it may have an address. */
export function prefersText({ variants, likely }: ValueRule): boolean {
  if (!variants.some(rule => rule.allows('NamedNode'))) return true
  return variants.some(rule => rule.allows('Literal')) && (!!likely.isText || likely.kind === 'line')
}

export const holdsAddressAsText = ({ datatypes, likely }: ValueRule): boolean =>
  includesTerm(datatypes, xsd.anyURI) || likely.kind === 'address'

/** By their scheme, or by a pattern on their namespace. */
export function listsDemanded({ schemes, patterns }: Demands): BundledList[] {
  const isInPattern = (namespace: string): boolean =>
    patterns.some(pattern => pattern.includes(namespace) && !/^[\w-]/.test(pattern.split(namespace)[1]))
  return BUNDLED_LISTS.filter(
    list => schemes.some(scheme => isSchemeOf(list, scheme)) || (list.namespace && isInPattern(list.namespace)),
  )
}

function takesCodes(rule: ValueRule): boolean {
  if (rule.variants.some(each => each.allows('NamedNode'))) return true
  const isLine = !rule.wantsLanguage && !rule.multiline && !rule.markdown
  // Shapes that name the input for a text have chosen it over any guess.
  if (rule.editor === 'TextFieldEditor') return false
  return rule.allows('Literal') && isLine && rule.datatypes.every(type => includesTerm(TEXT_DATATYPES, type))
}

/** By the field's class, or by its known term where the shapes leave that open. */
export function listLikely(
  rule: ValueRule,
  predicate: Term,
  { schemes, patterns }: Demands,
  known: KnownTerms,
): BundledList | undefined {
  const namesOtherHost = patterns.some(pattern => /:\/\/\(?\w|^\^?urn:/.test(pattern))
  if (schemes.length || namesOtherHost || rule.read(owl.imports).length || !takesCodes(rule)) return undefined
  const stated = rule.variants.flatMap(each => each.classes)
  // An ontology's range speaks over the known terms.
  const classes = stated.length ? stated : rule.likely.classes
  const byClass = BUNDLED_LISTS.find(list => classes.some(type => list.classes?.test(type.value)))
  const usual = bundledList(rule.likely.options ?? '')
  const isUsualClass = (type: Term): boolean =>
    type.equals(skos.Concept) ||
    isAddressClass(type, known) ||
    includesTerm(known.property(predicate)?.classes ?? [], type)
  // Profiles give media types and file types either of their classes, so the property says which is meant.
  const isAboutFormats = [byClass, usual].every(list => list?.name.endsWith('-type'))
  if (!usual || !(isAboutFormats || classes.every(isUsualClass))) return stated.length ? byClass : undefined
  return (prefersText(rule) && !holdsAddressAsText(rule) && bundledList(usual.asText ?? '')) || usual
}
