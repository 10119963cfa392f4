import { parseTemplate } from 'url-template'
import type { Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { hydra, xsd } from '../../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../../foundations/rdf/terms.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import { textOf } from './resource.js'

function explicitly(term: Term): string {
  if (!isLiteral(term)) return term.value
  const quoted = `"${term.value}"`
  if (term.language) return `${quoted}@${term.language}`
  return term.datatype.equals(xsd.string) ? quoted : `${quoted}^^${term.datatype.value}`
}

/** The template's mapping for a property, if it has one. */
export const mappingFor = (graph: Graph, template: Term, property: Term): Term | undefined =>
  pointer(graph, template).out(hydra.mapping).hasOut(hydra.property, property).terms[0]

/** Expands a hydra:IriTemplate with the values of each mapping. Undefined where a required one has none. */
export function expandTemplate(
  graph: Graph,
  template: Term,
  base: string | undefined,
  valuesFor: (property: Term | undefined, mapping: Term) => Term[],
): string | undefined {
  const text = textOf(graph, template, hydra.template)
  if (text === undefined) throw new Error('The search has no hydra:template')
  const variables: Record<string, string | string[]> = Object.create(null)
  for (const mapping of graph.objects(template, hydra.mapping)) {
    const representation =
      graph.object(mapping, hydra.variableRepresentation) ?? graph.object(template, hydra.variableRepresentation)
    const values = valuesFor(graph.object(mapping, hydra.property), mapping)
    const texts = values.map(value =>
      representation?.equals(hydra.ExplicitRepresentation) ? explicitly(value) : value.value,
    )
    if (texts.length) variables[textOf(graph, mapping, hydra.variable) ?? ''] = texts.length > 1 ? texts : texts[0]
    else if (isTrue(graph.object(mapping, hydra.required))) return undefined
  }
  return absoluteUrl(parseTemplate(text).expand(variables), base)
}
