import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { jsonSchemaOf, Store } from '../src/core.ts'
import { fetchPeer, median, OURS, rounded } from './harness.js'
import { buildJsonPeers } from './json-peers.js'
import { visit } from './slow-line.js'
import { fields, nested } from './workloads.js'

const [SHAPE, RECORD] = ['http://example.org/RecordShape', 'http://example.org/record']
const FORM = `<shacl-form data-shapes-url="shapes.ttl" data-values-url="data.ttl" data-shape-subject="${SHAPE}"
  data-values-subject="${RECORD}" data-ignore-owl-imports></shacl-form>`
const PRELOAD = ['shapes.ttl', 'data.ttl']
  .map(file => `<link rel="preload" href="${file}" as="fetch" crossorigin>`)
  .join('')
const PROFILES = {
  'dcat-ap-3': 'DCAT-AP 3, Turtle',
  'dcat-ap-3-jsonld': 'DCAT-AP 3, JSON-LD',
  'health-ri': 'Health-RI',
}

/** The same form and record for the peers outside RDF. */
async function asJson({ shapes, data }) {
  const store = new Store()
  await store.load({ shapes, data })
  const { json } = await store.open({ shape: SHAPE, subject: RECORD })
  const schema = await jsonSchemaOf(store, SHAPE)
  // Neither knows this edition of JSON Schema, and a record's IRI is no field.
  for (const each of [schema, ...Object.values(schema.$defs ?? {})]) delete each.properties?.id
  delete schema.$schema
  return { 'schema.json': JSON.stringify(schema), 'data.json': JSON.stringify({ ...json, id: undefined }) }
}

export async function firstVisits(browser, runs) {
  const jsonPeers = buildJsonPeers()
  const rows = [
    ['First visit, ms', 'Ours', 'ULB', ...Object.keys(jsonPeers), 'Times faster than the next', 'Ours, preloaded'],
  ]
  const workloads = { '10 fields': fields(10), '300 fields': fields(300), '500 nested records': nested(500) }
  for (const [name, workload] of Object.entries(workloads)) {
    const [rdf, json] = [{ 'shapes.ttl': workload.shapes, 'data.ttl': workload.data }, await asJson(workload)]
    const pages = [
      { script: OURS, body: PRELOAD + FORM, files: rdf },
      ...[OURS, fetchPeer()].map(script => ({ script, body: FORM, files: rdf })),
      ...Object.values(jsonPeers).map(script => ({ script, files: json })),
    ]
    const times = pages.map(() => [])
    for (let run = 0; run < runs; run++)
      for (const [index, page] of pages.entries()) times[index].push((await visit(browser, page)).ready)
    const [preloaded, ours, ...peers] = times.map(median)
    rows.push([name, ...[ours, ...peers].map(rounded), (Math.min(...peers) / ours).toFixed(2), rounded(preloaded)])
  }
  return rows
}

/** A dataset's page for each published profile. They are not part of this repository: SHAPE_CORPUS names their folder. */
function profilePages(folder = process.env.SHAPE_CORPUS) {
  const sets = folder ? JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')) : []
  return sets
    .filter(set => set.name in PROFILES)
    .map(({ name, shapes, data, cases: [{ shape, subject }] }) => ({
      name: PROFILES[name],
      script: OURS,
      body: `<shacl-form shapes="${shapes.join(' ')}" data="${data.join(' ')}" shape="<${shape}>" subject="${subject}" ignore-imports></shacl-form>`,
      files: Object.fromEntries([...shapes, ...data].map(file => [file, readFileSync(join(folder, name, file))])),
    }))
}

export async function profileVisits(browser, runs) {
  const rows = [['Profile', 'On screen, ms', 'Ready, ms', 'Requests', 'Download, kB']]
  for (const page of profilePages()) {
    const visits = []
    for (let run = 0; run < runs; run++) visits.push(await visit(browser, page))
    const [{ requests }] = visits
    const size = requests.reduce((sum, each) => sum + each.encodedBodySize, 0) / 1000
    const times = ['shown', 'ready'].map(key => rounded(median(visits.map(each => each[key]))))
    rows.push([page.name, ...times, requests.length, rounded(size)])
  }
  return rows
}
