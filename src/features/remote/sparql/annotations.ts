// Annotations are asked for in SPARQL 1.2, which most servers would refuse. One that holds any must know it.
import { writeTerm } from '../../../foundations/rdf/formats/n-quads.js'
import { rdf } from '../../../foundations/rdf/namespaces.js'
import type { Endpoint } from './endpoint.js'

const REIFIES = writeTerm(rdf.reifies)

/** A pattern in SPARQL 1.1 that binds `?triple` once, if the server holds any annotation. */
export const anyAnnotation = (endpoint: Endpoint): string =>
  `SELECT ?triple { ${endpoint.scoped(`?reifier ${REIFIES} ?triple`)} } LIMIT 1`

export async function askForAnnotations(endpoint: Endpoint, signal: AbortSignal): Promise<void> {
  const { rows } = await endpoint.select(anyAnnotation(endpoint), signal)
  endpoint.lookForAnnotations(rows.map(row => row.triple))
}

/**
 * A pattern that binds any variable to the annotations of the triples of each `holder` in `pattern`.
 * It has no group and no BIND, with which Oxigraph would go through all annotations in place of looking these up.
 */
export function annotationsIn(pattern: string, holder: string): (variable: string) => string {
  const triple = `${holder} ${holder}Predicate ${holder}Value`
  return variable => `${pattern} ${triple} . ${variable} ${REIFIES} <<( ${triple} )>> .`
}
