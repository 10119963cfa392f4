import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, type Term } from '../../foundations/rdf/terms.js'
import type { Part } from '../../foundations/templates/syntax.js'
import { predicateOf, type TextRole } from '../../foundations/templates/text.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import { writePath, type Path } from '../../shacl/shapes/path.js'
import type { InstanceQuery } from '../../store/backend.js'
import type { Store } from '../../store/store.js'
import { OTHER_NAMES } from './entries.js'

const MOST_CLASSES = 50

/** The paths that the templates of some classes read, so that a server can search and sort by them. */
export function textPathsOf(
  { labels, definitions }: Store,
  classes: Term[],
  order?: Path,
  hasSchemes = false,
): Pick<InstanceQuery, 'textPaths' | 'orderPaths'> {
  const pathsIn = (parts: Part[] = []): string[] =>
    parts.flatMap(part => {
      if (typeof part === 'string') return []
      const steps = typeof part.source === 'string' ? [] : part.source
      const path = steps
        .map(step => `${step.inverse ? '^' : ''}${writeTerm(predicateOf(step, definitions.scope))}`)
        .join('/')
      return [...(path ? [path] : []), ...pathsIn(part.fallback)]
    })
  const lineages = classes.length
    ? classes.slice(0, MOST_CLASSES).map(type => withSuperclasses(labels.knowledge, [type]))
    : [[]]
  const templates = (role: TextRole): string[][] =>
    lineages.flatMap(each => labels.templatesOf(each, role)).map(pathsIn)
  const forLabels = templates('label')
  const areConcepts = includesTerm(lineages.flat(), skos.Concept) || (!classes.length && hasSchemes)
  const otherNames = areConcepts ? OTHER_NAMES.map(each => writeTerm(each)) : []
  return {
    textPaths: [...new Set([...forLabels, ...templates('description'), otherNames].flat())],
    orderPaths: order ? [writePath(order)] : [...new Set(forLabels.flatMap(paths => paths.slice(0, 1)))],
  }
}
