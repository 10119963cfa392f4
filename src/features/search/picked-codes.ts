// A code that was picked for one field is a concept from then on, but no answer to other fields.
import type { Graph } from '../../foundations/graph/graph.js'
import { rdf, skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { listAround } from '../../shacl/code-lists/catalogue.js'
import type { Criteria } from './options.js'

export const wantsAnyConcept = ({ focus, classGroups, options }: Criteria): boolean =>
  !!focus && !options && includesTerm(classGroups.flat(), skos.Concept)

/** A vocabulary that someone has loaded gives its names a language. */
const isBroughtByPick = ({ predicate, object }: Quad): boolean =>
  predicate.equals(rdf.type) ||
  predicate.equals(skos.inScheme) ||
  (predicate.equals(skos.prefLabel) && isLiteral(object) && !object.language)

/** Whether a value is from a bundled list, and the data has no more of it than a pick brings along. */
export const isPickedCode = (data: Graph, value: Term): boolean =>
  !!listAround(value.value) && data.describes(value) && data.quads(value).every(isBroughtByPick)
