// Written here because serialize() is synchronous and the jsonld package is not.
import { groupBy } from '../../util/collections.js'
import { shrinkIri, type Prefixes } from '../iris.js'
import { rdf, xsd } from '../namespaces.js'
import { isLiteral, isNamed, isResource, termKey, type Quad, type Term } from '../terms.js'

/** Prefixes that JSON-LD expands, less those that it would mistake for the scheme of an IRI in the data. */
function usablePrefixes(quads: Quad[], prefixes: Prefixes): Prefixes {
  const iris = quads.flatMap(({ subject, predicate, object, graph }) =>
    [subject, predicate, isLiteral(object) ? object.datatype : object, graph].map(term => term.value),
  )
  const schemes = new Set([...iris, ...Object.values(prefixes)].map(iri => iri.split(':', 1)[0]))
  return Object.fromEntries(
    Object.entries(prefixes).filter(
      ([name, base]) => /^[a-z]/i.test(name) && /[/#:]$/.test(base) && !schemes.has(name),
    ),
  )
}

export function writeJsonLd(quads: Quad[], allPrefixes: Prefixes): string {
  const prefixes = usablePrefixes(quads, allPrefixes)
  const context: Record<string, string> = {}

  function id(term: Term): string {
    if (!isResource(term)) throw new Error('JSON-LD cannot hold triple terms. Write Turtle, TriG or N-Quads instead')
    const curie = isNamed(term) ? shrinkIri(term.value, prefixes) : undefined
    const prefix = curie?.split(':', 1)[0]
    if (prefix) context[prefix] = prefixes[prefix]
    return curie ?? termKey(term)
  }

  function value(term: Term): unknown {
    if (!isLiteral(term)) return { '@id': id(term) }
    if (!term.language)
      return term.datatype.equals(xsd.string) ? term.value : { '@value': term.value, '@type': id(term.datatype) }
    return { '@value': term.value, '@language': term.language, '@direction': term.direction || undefined }
  }

  function node(own: Quad[]): object {
    const keyOf = ({ predicate, object }: Quad): string =>
      predicate.equals(rdf.type) && isNamed(object) ? '@type' : id(predicate)
    const properties = [...groupBy(own, keyOf)].map(([key, group]) => {
      const values = group.map(({ object }) => (key === '@type' ? id(object) : value(object)))
      return [key, values.length === 1 ? values[0] : values]
    })
    return { '@id': id(own[0].subject), ...Object.fromEntries(properties) }
  }

  const graph = [...groupBy(quads, each => termKey(each.graph)).values()].flatMap(group => {
    const nodes = [...groupBy(group, each => termKey(each.subject)).values()].map(node)
    return group[0].graph.value ? [{ '@id': id(group[0].graph), '@graph': nodes }] : nodes
  })
  return `${JSON.stringify({ '@context': context, '@graph': graph }, null, 2)}\n`
}
