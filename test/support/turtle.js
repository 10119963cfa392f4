export const PREFIXES = {
  ex: 'http://example.org/',
  dash: 'http://datashapes.org/dash#',
  dcat: 'http://www.w3.org/ns/dcat#',
  dcterms: 'http://purl.org/dc/terms/',
  ecc: 'https://vocab.eccenca.com/shui/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  schema: 'http://schema.org/',
  sh: 'http://www.w3.org/ns/shacl#',
  shui: 'http://www.w3.org/ns/shacl-ui/',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  vcard: 'http://www.w3.org/2006/vcard/ns#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
}

const declarations = Object.entries(PREFIXES).map(([name, iri]) => `@prefix ${name}: <${iri}> .`)

/** A Turtle document with the test prefixes declared on its first line. */
export const turtle = body => `${declarations.join(' ')}\n${body}`

/** A shape for ex:Record with these property shapes. */
export const recordShape = (...fields) =>
  `ex:RecordShape a sh:NodeShape ; sh:targetClass ex:Record ; sh:property ${fields.map(field => `[ ${field} ]`).join(', ')} .\n`
