// API Platform writes JSON with a context that sends every unknown key into its own vocabulary, Hydra's keys included.
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { localName, readableName } from '../../../foundations/rdf/iris.js'
import { hydra, rdf } from '../../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, literal, namedNode, quad, type Quad, type Term } from '../../../foundations/rdf/terms.js'

const CONTROL_TYPES = /^(Collection|PartialCollectionView|IriTemplate|IriTemplateMapping)$/
const CONTROL_KEYS =
  /^(member|totalItems|view|search|first|last|next|previous|template|variableRepresentation|mapping|variable|property|required)$/
const NO_FILTER = /^(order\[|properties\b|groups\b|page$|itemsPerPage$|pagination$)/
const OPERATORS: Record<string, string> = {
  gt: '>',
  gte: '≥',
  lt: '<',
  lte: '≤',
  after: '≥',
  before: '≤',
  strictly_after: '>',
  strictly_before: '<',
}

/** Whether a term is from the vocabulary that such an API makes of its documentation's address. */
export const isOwnTerm = ({ value }: Term, documentation?: string): boolean =>
  /\/docs(\.jsonld)?#/.test(value) || (!!documentation && value.startsWith(`${documentation}#`))

function withHydraKeys(dataset: Dataset, documentation?: string): Quad[] {
  const isControlType = (type: Term): boolean =>
    CONTROL_TYPES.test(localName(type.value)) &&
    (isOwnTerm(type, documentation) || type.value.startsWith(hydra[''].value))
  // A class of the API's own may be called Collection too.
  const hasControlKeys = (node: Term): boolean =>
    dataset
      .quads(node)
      .some(
        ({ predicate }) =>
          /[#/](member|totalItems|template|variable|first|next)$/.test(predicate.value) &&
          !/#\w+\//.test(predicate.value),
      )
  const typed = dataset
    .quads(null, rdf.type)
    .filter(({ subject, object }) => isControlType(object) && (hasControlKeys(subject) || /View$/.test(object.value)))
  const controls = new Set(typed.map(each => each.subject.value))
  return dataset.quads().map(each => {
    const { subject, predicate, object } = each
    if (!controls.has(subject.value)) return each
    if (predicate.equals(rdf.type))
      return isControlType(object) ? quad(subject, predicate, hydra[localName(object.value)]) : each
    const key = localName(predicate.value)
    // Where the API has a property of the same name, its context gives the key that property's IRI.
    return CONTROL_KEYS.test(key) && isOwnTerm(predicate, documentation) ? quad(subject, hydra[key], object) : each
  })
}

function titleFor(variable: string): string {
  const [, name, inBrackets] = /^([^[]*)(?:\[(.*)\])?/.exec(variable)!
  const words = readableName(name.replaceAll('.', '_'))
  const operator =
    inBrackets && Object.hasOwn(OPERATORS, inBrackets) ? OPERATORS[inBrackets] : inBrackets && `(${inBrackets})`
  return [words, operator].filter(Boolean).join(' ')
}

/** A filter names its property by a plain key, and several filters may name one. Each gets a property of its own. */
function giveFiltersProperties(dataset: Dataset): void {
  for (const link of dataset.quads(null, hydra.mapping)) {
    const { subject: template, object: mapping } = link
    const variable = dataset.object(mapping, hydra.variable)?.value
    if (!variable || isNamed(dataset.object(mapping, hydra.property))) continue
    const variables = dataset.objects(template, hydra.mapping).map(each => dataset.object(each, hydra.variable)?.value)
    const isRepeat = variable.endsWith('[]') && variables.includes(variable.slice(0, -2))
    if (isRepeat || NO_FILTER.test(variable)) continue
    for (const each of dataset.quads(mapping, hydra.property)) dataset.delete(each)
    dataset.add(quad(mapping, hydra.property, namedNode(`urn:shacl-elements:filter:${encodeURIComponent(variable)}`)))
    if (!dataset.object(mapping, hydra.title)) dataset.add(quad(mapping, hydra.title, literal(titleFor(variable))))
  }
}

/** The answer with Hydra's own terms for its collection, its pages and its filters. */
export function inHydraTerms(dataset: Dataset, documentation?: string): Dataset {
  const renamed = new Dataset(withHydraKeys(dataset, documentation))
  giveFiltersProperties(renamed)
  return renamed
}

/** Such an API's `name` or `title` is in no vocabulary that a label template knows. */
export function plainLabel(graph: Graph, member: Term): string | undefined {
  const isName = ({ predicate, object }: Quad): boolean =>
    isLiteral(object) && /^(name|title|label)$/i.test(localName(predicate.value))
  return graph.quads(member).find(isName)?.object.value
}
