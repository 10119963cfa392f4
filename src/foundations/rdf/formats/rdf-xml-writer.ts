// serialize() is synchronous, so every page loads this. To keep it small, nothing is nested and no prefix is declared.
import { groupBy } from '../../util/collections.js'
import { encodeForbidden } from '../iris.js'
import { rdf, xsd } from '../namespaces.js'
import { isLiteral, isNamed, isResource, termKey, type Quad, type Term } from '../terms.js'
import { quoteText, writeTerm } from './n-quads.js'

/** The longest ending that is a name in XML, to which ª, µ and º are no letters. */
const LOCAL_NAME = /(?!.*[ªµº])[\p{L}_][\p{L}\p{M}\w.-]*$/u
/** Names that the syntax keeps for itself. */
const RESERVED =
  /^http:\/\/www.w3.org\/(2000\/xmlns\/|1999\/02\/22-rdf-syntax-ns#(RDF|Description|(bag|node)?ID|about(Each.*)?|parseType|resource|datatype|li)$)/
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

function refuse(what: string): never {
  throw new Error(`RDF/XML cannot hold ${what}. Write Turtle, TriG or N-Quads instead`)
}

/** A parser would read a bare carriage return as a line feed. */
function escapeText(text: string): string {
  const at = text.search(NOT_IN_XML)
  if (at >= 0) refuse(`the last character of ${quoteText(text.slice(0, at + 1).slice(-40))}`)
  return text.replace(/[&<>"\r]/g, char => `&#${char.charCodeAt(0)};`)
}

const attribute = (name: string, value: string): string => ` ${name}="${escapeText(encodeForbidden(value))}"`

const nodeId = ({ value }: Term): string => `b${value.replace(/\W/g, char => `-${char.charCodeAt(0)}-`)}`

function pointTo(term: Term, iriAttribute: string): string {
  if (!isResource(term)) refuse(`the triple term ${writeTerm(term)}`)
  return isNamed(term) ? attribute(iriAttribute, term.value) : attribute('rdf:nodeID', nodeId(term))
}

function writeProperty({ predicate, object }: Quad): string {
  const name = LOCAL_NAME.exec(predicate.value)
  if (!name?.index || RESERVED.test(predicate.value)) refuse(`${writeTerm(predicate)}, which gives no element name`)
  const start = `    <${name[0]}${attribute('xmlns', predicate.value.slice(0, name.index))}`
  if (!isLiteral(object)) return `${start}${pointTo(object, 'rdf:resource')}/>\n`
  if (object.direction) refuse(`the direction of ${writeTerm(object)}`)
  const kind = object.language
    ? attribute('xml:lang', object.language)
    : attribute('rdf:datatype', object.datatype.value)
  return `${start}${object.datatype.equals(xsd.string) ? '' : kind}>${escapeText(object.value)}</${name[0]}>\n`
}

export function writeRdfXml(triples: Quad[]): string {
  const nodes = [...groupBy(triples, each => termKey(each.subject)).values()].map(
    own =>
      `  <rdf:Description${pointTo(own[0].subject, 'rdf:about')}>\n${own.map(writeProperty).join('')}  </rdf:Description>\n`,
  )
  return `<?xml version="1.0"?>\n<rdf:RDF${attribute('xmlns:rdf', rdf[''].value)}>\n${nodes.join('')}</rdf:RDF>\n`
}
