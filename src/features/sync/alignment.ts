import { encodeForbidden } from '../../foundations/rdf/iris.js'
import { owl, rdfs, skos } from '../../foundations/rdf/namespaces.js'
import { isNamed, type Quad } from '../../foundations/rdf/terms.js'

/**
 * What an alignment says besides its links.
 *
 * @example
 * const options: AlignmentOptions = { from: 'https://example.org/ours', measure: () => 0.9 }
 */
export interface AlignmentOptions {
  /** The IRIs of the two datasets. */
  from?: string
  /** The IRI of the second ontology or dataset. */
  to?: string
  /** The confidence in a link, from 0 to 1. The default is 1. */
  measure?(link: Quad): number
}

const RELATIONS = new Map(
  Object.entries({
    '=': [owl.sameAs, owl.equivalentClass, owl.equivalentProperty, skos.exactMatch],
    '<': [rdfs.subClassOf, rdfs.subPropertyOf, skos.broadMatch],
    '>': [skos.narrowMatch],
    '%': [owl.differentFrom, owl.disjointWith],
  }).flatMap(([relation, predicates]) => predicates.map(({ value }) => [value, relation])),
)

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, char => `&#${char.charCodeAt(0)};`)
const address = (iri: string): string => escapeXml(encodeForbidden(iri))

const NAMESPACES =
  'xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment#" ' +
  'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'

/**
 * Writes links between records in the Alignment format. A predicate that is none of its relations is written as an IRI.
 *
 * @example
 * const links = store.match(null, store.term('owl:sameAs'))
 * const xml = writeAlignment(links, { from: 'https://example.org/ours', to: 'https://example.org/theirs' })
 */
export function writeAlignment(links: Iterable<Quad>, { from, to, measure = () => 1 }: AlignmentOptions = {}): string {
  const cells = Array.from(links, link => {
    const { subject, predicate, object } = link
    const confidence = measure(link)
    if (!isNamed(subject) || !isNamed(object))
      throw new Error(`A value of ${predicate.value} is not a link between two IRIs`)
    if (!(confidence >= 0 && confidence <= 1)) throw new Error(`The measure ${confidence} is not between 0 and 1`)
    return `    <map>
      <Cell>
        <entity1 rdf:resource="${address(subject.value)}"/>
        <entity2 rdf:resource="${address(object.value)}"/>
        <relation>${escapeXml(RELATIONS.get(predicate.value) ?? encodeForbidden(predicate.value))}</relation>
        <measure rdf:datatype="http://www.w3.org/2001/XMLSchema#float">${confidence}</measure>
      </Cell>
    </map>\n`
  })
  const sides = [from, to].map((iri, index) =>
    iri ? `    <onto${index + 1}><Ontology rdf:about="${address(iri)}"/></onto${index + 1}>\n` : '',
  )
  return `<?xml version="1.0" encoding="utf-8"?>
<rdf:RDF ${NAMESPACES}>
  <Alignment>
    <xml>yes</xml>
    <level>0</level>
    <type>**</type>
${sides.join('')}${cells.join('')}  </Alignment>
</rdf:RDF>
`
}
