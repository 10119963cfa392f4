import type { Graph } from '../../foundations/graph/graph.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import type { Term } from '../../foundations/rdf/terms.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import type { Shape } from '../shapes/shape.js'
import { propertiesIn, withInherited } from './parts.js'
import { valuesOf } from './vocabulary.js'

/** An sh:or or sh:xone on a node: one of several sets of fields. */
export interface Choice {
  owner: Shape
  list: Term
  branches: Shape[]
}

/** A choice that the form does not ask about, because what is filled in answers it. */
export interface Requirement extends Choice {
  /**
   * `condition`: the options apply unless an escape holds. `oneOf`: one of several fields must be given.
   * `synonyms`: the options are different predicates for one thing. `onePath`: they are kinds of value for one field.
   */
  kind: 'condition' | 'oneOf' | 'synonyms' | 'onePath'
  escapes: Shape[]
  options: Shape[]
}

/** The code that tells requirements from choices. A store waits for it where its shapes `choosesFields`. */
export const requirementRules = new LazyPart(() => import('./requirements.js'))

/** Whether some branch of an sh:or or sh:xone may speak of fields, and not only of a value. */
export function choosesFields(shapes: Graph): boolean {
  const lists = [sh.or, sh.xone].flatMap(predicate => shapes.objects(null, predicate))
  const branches = lists.flatMap(list => shapes.list(list) ?? [])
  return branches.some(branch =>
    [sh.path, sh.property, sh.node, sh.and, sh.not].some(each => shapes.object(branch, each)),
  )
}

export const choicesOf = (owner: Shape): Choice[] =>
  valuesOf([owner], sh.or, sh.xone)
    .map(list => ({ owner, list, branches: owner.shapesIn(list) }))
    .filter(({ branches }) => branches.length > 0)

/** The requirements that a property shape's own sh:or puts on the fields of its values. */
export const requirementsOnValues = (property: Shape, known?: KnownTerms): Requirement[] =>
  choicesOf(property).flatMap(
    choice => requirementRules.ifLoaded?.asRequirement(choice, propertiesIn(withInherited([property])), known) ?? [],
  )
