import { namedNode, type NamedNode } from './terms.js'

export type Namespace = Readonly<Record<string, NamedNode>>

/** A term is made on first use. After that it is a plain property, which is read far faster than through a proxy. */
export function namespace(base: string): Namespace {
  const get = (_: object, name: string, terms: object): NamedNode => {
    const value = namedNode(base + name)
    Object.defineProperty(terms, name, { value })
    return value
  }
  return Object.create(new Proxy({}, { get }))
}

/** Prefixes that work in attributes, config and templates without being declared. */
export const WELL_KNOWN_PREFIXES = {
  dash: 'http://datashapes.org/dash#',
  dcat: 'http://www.w3.org/ns/dcat#',
  dcterms: 'http://purl.org/dc/terms/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  schema: 'http://schema.org/',
  sh: 'http://www.w3.org/ns/shacl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
}

export const dash = namespace(WELL_KNOWN_PREFIXES.dash)
export const dcterms = namespace(WELL_KNOWN_PREFIXES.dcterms)
export const owl = namespace(WELL_KNOWN_PREFIXES.owl)
export const rdf = namespace(WELL_KNOWN_PREFIXES.rdf)
export const rdfs = namespace(WELL_KNOWN_PREFIXES.rdfs)
export const sh = namespace(WELL_KNOWN_PREFIXES.sh)
export const skos = namespace(WELL_KNOWN_PREFIXES.skos)
export const xsd = namespace(WELL_KNOWN_PREFIXES.xsd)

/** eccenca's vocabulary. It shares the prefix `shui:` with W3C SHACL UI and nothing else. */
export const eccenca = namespace('https://vocab.eccenca.com/shui/')
export const hydra = namespace('http://www.w3.org/ns/hydra/core#')
export const spex = namespace('https://described.at/spex/')
export const hashi = namespace('http://hypermedia.app/shapes#')
