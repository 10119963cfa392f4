import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { people } from '../../bench/workloads.js'
import { ex } from '../support/helpers.js'
import { connectedStore, labelsOf, searchIn } from '../support/remote.js'
import { SHAPES, sparqlBehaviour } from '../support/sparql-behaviour.js'
import { countsOf, day, openPipe, peopleFrom, person, syncBehaviour } from '../support/sync-behaviour.js'
import { browsingBehaviour } from '../pages/browsing.js'
import { button, htmlPage, textbox, useSite, visible } from '../pages/site.js'
import { GRAPH, useSparql } from '../servers/sparql.js'
import { startVirtuoso } from '../servers/virtuoso.js'

const sparql = useSparql(startVirtuoso)
const site = useSite()

describe('the back end', () => sparqlBehaviour(sparql))
describe('a pipe', () => syncBehaviour(sparql))
describe('in a page', () => browsingBehaviour(site, sparql))

it('the index finds a record by several words, however common and short they are', async () => {
  const others = 'ex:li a ex:Person ; rdfs:label "Person Lì" . ex:wu a ex:Person ; rdfs:label "Wu Anna Person" .'
  sparql.load(`${people(600)} ${others}`)
  sparql.index()
  const config = { full_text: 'virtuoso' }
  const store = await connectedStore({ shapes: SHAPES, endpoint: sparql.url, endpoint_graph: GRAPH, config })
  const found = async text => labelsOf(await searchIn(store, { classGroups: [[ex.Person]], isQuick: true }, text))
  assert.deepEqual(await found('person 599'), ['Person 599'])
  assert.deepEqual(await found('li person'), ['Person Lì'])
  assert.deepEqual(await found('person anna'), ['Wu Anna Person'])
  assert.deepEqual(await found('wu anna'), ['Wu Anna Person'])
  assert.deepEqual(store.warnings, [])
})

const RARE_NAMES = ['Aardvark', 'Bandicoot', 'Capybara', 'Dormouse', 'Echidna', 'Fennec']
/** Twenty people of each name, so that a search finds as much in a small graph as in a large one. */
const rarePeople = RARE_NAMES.flatMap(name =>
  Array.from({ length: 20 }, (_, at) => `ex:${name}${at} a ex:Person ; rdfs:label "Zoe ${name} ${at}" .`),
).join('\n')

/** Runs in the page: from the next click or input to the frame with such an option. */
function timeUntilOption(input, pattern) {
  const root = input.getRootNode()
  const isShown = () => [...root.querySelectorAll('[role=option]')].some(each => pattern.test(each.textContent.trim()))
  const type = input.getAttribute('aria-expanded') === 'true' ? 'input' : 'pointerdown'
  globalThis.timing = new Promise(resolve => {
    const wait = start => (isShown() ? resolve(performance.now() - start) : requestAnimationFrame(() => wait(start)))
    input.addEventListener(type, () => wait(performance.now()), { once: true })
  })
}

/** Each round has a new page, and texts that were not searched for before. */
async function selectTimes() {
  const times = { list: [], 'search for a name': [], 'search for a number': [], 'search for a common word': [] }
  for (const [round, name] of RARE_NAMES.slice(1).entries()) {
    const page = await site.open('/large.html')
    const select = page.getByRole('combobox', { name: 'Author' })
    const time = async (step, pattern, act) => {
      await select.evaluate(timeUntilOption, pattern)
      await act()
      times[step].push(Math.round(await page.evaluate(() => globalThis.timing)))
    }
    const number = 1111 + round * 111
    await time('list', /^Person/, () => select.click())
    await time('search for a number', new RegExp(`^Person ${number}\\b`), () => select.fill(`person ${number}`))
    await time('search for a name', new RegExp(`^Zoe ${name}`), () => select.fill(name))
    await time('search for a common word', /^Person/, () => select.fill('person'))
    await page.close()
  }
  return Object.entries(times)
    .map(([step, all]) => `${step} ${all.toSorted((a, b) => a - b)[2]} ms`)
    .join(', ')
}

it('a form and its select need the same few requests with 1,000,000 triples as with 10,000', async t => {
  const counts = []
  for (const triples of [10_000, 1_000_000]) {
    const graph = `http://example.org/size-${triples}`
    sparql.load(
      `${people(triples / 5)} ${rarePeople} ex:r a ex:Record ; rdfs:label "Old" ; ex:author ex:person7 ; ex:part [ ex:size "big" ] .`,
      graph,
    )
    sparql.index()
    site.routes
      .set('/indexed.json', '{ "full_text": "virtuoso" }')
      .set(
        '/large.html',
        htmlPage(
          `<rdf-store endpoint="/sparql" graph="${graph}" shapes="server-shapes.ttl" config="indexed.json"><shacl-form subject="ex:r"></shacl-form><change-review></change-review></rdf-store>`,
        ),
      )
    const steps = []
    const step = async (name, work) => {
      const start = performance.now()
      sparql.relay.reset()
      const result = await work()
      steps.push(sparql.relay.requests.length)
      const bytes = sparql.relay.requests.reduce((sum, request) => sum + (request.answer?.length ?? 0), 0)
      t.diagnostic(
        `${triples} triples, ${name}: ${steps.at(-1)} requests, ${Math.round(bytes / 1000)} kB, ${Math.round(performance.now() - start)} ms`,
      )
      return result
    }
    const page = await step('open', () => site.open('/large.html'))
    await step('list', async () => {
      await page.getByRole('combobox', { name: 'Author' }).click()
      return page
        .getByRole('option', { name: /^Person/ })
        .first()
        .waitFor()
    })
    await step('search', async () => {
      await page.getByRole('combobox', { name: 'Author' }).fill('aardvark')
      return page.getByRole('option', { name: 'Zoe Aardvark 0', exact: true }).click()
    })
    await textbox(page, 'Title').fill('New')
    await button(page, 'Save').click()
    await step('submit', async () => {
      await button(page, 'Submit').click()
      return visible(page, 'The changes were submitted.')
    })
    counts.push(steps)
    assert.deepEqual(await page.locator('rdf-store').evaluate(element => element.store.warnings), [])
    t.diagnostic(`${triples} triples, medians: ${await selectTimes()}`)
  }
  // An answer of a round size costs one more request, which checks that the server did not cut it short.
  assert.ok(
    counts[1].every((count, step) => count <= counts[0][step] + 1),
    JSON.stringify(counts),
  )
})

it('after 100 changes among 100,000 records, a sync transfers those and the backtrack window', async t => {
  const graph = 'http://example.org/many'
  sparql.load(Array.from({ length: 100_000 }, (_, id) => person(id, Math.floor(id / 50) - 1999)).join('\n'), graph)
  const pipe = await openPipe(peopleFrom(sparql, { graph, fetch: { limit: 5000 } }))
  const sync = async () => {
    sparql.relay.reset()
    const report = await pipe.sync()
    const bytes = sparql.relay.requests.reduce((sum, request) => sum + request.answer.length, 0)
    t.diagnostic(
      `${report.fetched} records: ${sparql.relay.requests.length} requests, ${Math.round(bytes / 1000)} kB, ${report.ended - report.started} ms`,
    )
    return countsOf(report)
  }
  assert.deepEqual(await sync(), [100_000, 100_000, 0, 0])
  const changed = Array.from({ length: 100 }, (_, index) => `ex:p${index * 900}`).join(' ')
  await sparql.update(
    `WITH <${graph}> DELETE { ?p ex:modified ?time ; ex:name ?name } INSERT { ?p ex:modified ${day(1)} ; ex:name "Changed" } WHERE { VALUES ?p { ${changed} } ?p ex:modified ?time ; ex:name ?name }`,
  )
  // The last two days hold 50 records each.
  assert.deepEqual(await sync(), [200, 0, 100, 0])
})
