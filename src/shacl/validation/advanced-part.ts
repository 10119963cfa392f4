import type { Graph } from '../../foundations/graph/graph.js'
import { moreEnglish } from '../../foundations/i18n/locale.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { isBlank } from '../../foundations/rdf/terms.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import { BY_PREDICATE } from './constraints/index.js'

/** All that goes beyond the plain constraints: queries, expressions, conditions, rules and the rarer parts of 1.2. */
export const advanced = new LazyPart(
  async () => (await Promise.all([import('./advanced/index.js'), moreEnglish.load()]))[0],
)

const PLAIN_TERM =
  /#(path|\w+Path|property|name|description|order|group|defaultValue|message|severity|deactivated|flags|ignoredProperties|qualified\w+|target(Class|Node|\w+sOf)|shape|declare|prefix|namespace)$/

/** Any other SHACL term counts, so that a misspelt one is reported. */
export function usesAdvanced(shapes: Graph): boolean {
  const isUnusual = (iri: string): boolean =>
    iri.startsWith(sh[''].value) && !BY_PREDICATE.has(iri) && !PLAIN_TERM.test(iri)
  const predicates = new Set(shapes.quads().map(each => each.predicate.value))
  return (
    [...predicates].some(isUnusual) ||
    predicates.has(rdf.reifies.value) ||
    [sh.defaultValue, sh.targetNode, sh.deactivated].some(each => shapes.objects(null, each).some(isBlank))
  )
}
