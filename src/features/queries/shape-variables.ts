import { namedNode, type Term } from '../../foundations/rdf/terms.js'

/** What `{{shuiGraph}}` is where the data is in no named graph. */
export const DEFAULT_GRAPH = namedNode('urn:shacl-elements:default-graph')

/** eccenca's placeholders, for a node of a form. */
export function shapeVariables(
  resource: Term | undefined,
  main: Term | undefined,
  graph?: Term,
): Record<string, Term | undefined> {
  return { shuiResource: resource, shuiMainResource: main ?? resource, shuiGraph: graph?.value ? graph : DEFAULT_GRAPH }
}
