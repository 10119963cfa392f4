// The pages of the stories, on loopback. The demo's catalogue and its endpoint are there too.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { listen, mediaTypeOf, ROOT, sendFile } from '../../scripts/serve.js'
import { createEndpoint } from '../../scripts/sparql-server.js'
import { recordShape, turtle } from '../support/turtle.js'

const one = (path, name, rest) => `sh:path ex:${path} ; sh:name "${name}" ; sh:maxCount 1 ; ${rest}`
const FIELDS = [
  one('title', 'Title', 'sh:datatype xsd:string ; sh:minCount 1'),
  one('pages', 'Pages', 'sh:datatype xsd:integer ; sh:minInclusive 1'),
  one('issued', 'Issued', 'sh:datatype xsd:date'),
  one('open', 'Open access', 'sh:datatype xsd:boolean'),
  one('checked', 'Checked', 'sh:datatype xsd:dateTime'),
  one('summary', 'Summary', 'sh:datatype rdf:langString ; dash:singleLine false'),
  'sh:path ex:remark ; sh:name "Remark" ; sh:datatype xsd:string',
  one('venue', 'Venue', 'sh:node ex:VenueShape ; sh:nodeKind sh:BlankNode'),
  one('editor', 'Editor', 'sh:class ex:Person'),
  'sh:path ex:author ; sh:name "Authors" ; sh:class ex:Person',
]

const SHAPES = `${recordShape(...FIELDS.map((field, index) => `${field} ; sh:order ${index}`))}
  ex:VenueShape a sh:NodeShape ; sh:property [ ${one('city', 'City', 'sh:datatype xsd:string')} ] .
  ex:PersonShape a sh:NodeShape ; sh:targetClass ex:Person ;
    sh:property [ sh:path rdfs:label ; sh:name "Name" ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1 ] .`

const QUERY_SHAPE = `ex:RecordShape sh:sparql [ sh:message "A draft cannot be published." ;
  sh:select "SELECT $this { $this <http://example.org/title> ?title FILTER CONTAINS(?title, 'draft') }" ] .`

const DATA = `
  ex:ada a ex:Person ; rdfs:label "Ada Lovelace" . ex:alan a ex:Person ; rdfs:label "Alan Turing" .
  ex:grace a ex:Person ; rdfs:label "Grace Hopper" . ex:mary a ex:Person ; rdfs:label "Mary Somerville" .
  ex:short a ex:Record ; ex:title "Notes" .
  ex:zoned a ex:Record ; ex:title "Zoned" ; ex:issued "2024-12-31+01:00"^^xsd:date ;
    ex:summary "${'Line\\n'.repeat(8)}End"@zh-Hant ; ex:checked "2024-12-31T14:30:15.123Z"^^xsd:dateTime .
  ex:full a ex:Record ; ex:title "Sketch of the engine" ; ex:pages 66 ; ex:issued "1843-09-01"^^xsd:date ;
    ex:open true ; ex:summary "Eine Maschine"@de ; ex:remark "First", "Second" ; ex:venue [ ex:city "London" ] ;
    ex:editor ex:mary ; ex:author ex:ada, ex:alan .`

const JSON_LD = { '@context': { '@vocab': 'http://example.org/' }, '@id': 'http://example.org/short', title: 'Notes' }

const FILES = {
  '/shapes.ttl': turtle(SHAPES),
  '/query.ttl': turtle(QUERY_SHAPE),
  '/data.ttl': turtle(DATA),
  '/data.json': JSON.stringify({ ...JSON_LD, '@type': 'Record' }),
}

// WebDriver does not report a page's errors, so each page does.
const documentWith = body => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
  <link rel="icon" href="data:,">
  <script>
    const report = error => navigator.sendBeacon('/errors', error + '\\n' + (error?.stack ?? ''))
    addEventListener('error', event => report(event.error ?? event.message))
    addEventListener('unhandledrejection', event => report(event.reason))
  </script>
  <script type="module" src="/dist/shacl-elements.js"></script><main>${body}</main></html>`

export async function startSite() {
  const endpoint = createEndpoint()
  endpoint.load(readFileSync(join(ROOT, 'demo/catalogue/data.ttl'), 'utf8'))
  const files = new Map(Object.entries(FILES))
  const errors = []
  const posts = []

  const server = await listen(async (request, response, url) => {
    const { pathname } = url
    if (pathname === '/sparql') return endpoint.handle(request, response, url)
    if (pathname.startsWith('/dist/')) return sendFile(response, join(ROOT, 'dist'), pathname.slice('/dist'.length))
    if (files.has(pathname))
      return response.writeHead(200, { 'content-type': mediaTypeOf(pathname) }).end(files.get(pathname))
    if (request.method !== 'POST') return sendFile(response, join(ROOT, 'demo'), pathname)
    const body = await text(request)
    if (pathname === '/errors') errors.push(body)
    else posts.push(new URLSearchParams(body))
    response.writeHead(204).end()
  })

  return {
    ...server,
    errors,
    /** What native forms have sent. */
    posts,
    /** Serves a new page, and gives its address. */
    page(body) {
      const path = `/page-${files.size}.html`
      files.set(path, documentWith(body))
      return server.origin + path
    },
  }
}
