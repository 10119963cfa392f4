// What the views that ask a server do while its answer is late, stale or a failure.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { answerWith } from '../servers/relay.js'
import { GRAPH, useSparql } from '../servers/sparql.js'
import { recordShape, turtle } from '../support/turtle.js'
import { button, htmlPage, useSite, visible } from './site.js'

const site = useSite()
const sparql = useSparql()
site.routes.set('/sparql', sparql.relay.handle).set('/shapes.ttl', turtle(recordShape('sh:path rdfs:label')))

const VIEWS = {
  'sparql-table': {
    attributes: 'query="SELECT ?name { ?record <http://www.w3.org/2000/01/rdf-schema#label> ?name }"',
    reload: table => table.reload(),
  },
  'instance-list': {
    attributes: 'of-class="ex:Record"',
    reload: list => list.setAttribute('page-size', list.pageSize + 1),
  },
}

/** Keeps the next request waiting. Resolves once it has come, and `givenUp` once the page has cancelled it. */
function holdNextRequest() {
  return new Promise(arrived => {
    const hold = response => arrived({ givenUp: new Promise(resolve => response.on('close', resolve)) })
    sparql.relay.once(() => true, hold)
  })
}

for (const [tag, { attributes, reload }] of Object.entries(VIEWS)) {
  describe(`<${tag}>`, { timeout: 120_000 }, () => {
    async function open() {
      sparql.load('ex:r a ex:Record ; rdfs:label "First" .')
      const store = `<rdf-store endpoint="/sparql" graph="${GRAPH}" shapes="shapes.ttl">`
      site.routes.set('/page.html', htmlPage(`${store}<${tag} ${attributes}></${tag}></rdf-store>`))
      const page = await site.open('/page.html')
      await visible(page, 'First')
      await page.waitForLoadState('networkidle')
      await page.locator(tag).evaluate(element => {
        window.failures = []
        element.addEventListener('rdf-error', ({ detail }) => window.failures.push(detail.message))
      })
      await sparql.change('', 'ex:s a ex:Record ; rdfs:label "Second"')
      return { page, element: await page.locator(tag).elementHandle() }
    }

    it('keeps its rows while it loads, and gives up a load that a newer one replaces', async () => {
      const { page, element } = await open()
      const held = holdNextRequest()
      await element.evaluate(reload)
      const { givenUp } = await held
      await page.locator('[aria-busy=true]').getByText('First').waitFor()
      await element.evaluate(reload)
      await givenUp
      await visible(page, 'Second')
      assert.deepEqual(await page.evaluate(() => window.failures), [])
    })

    it('gives up its load in silence when it is removed, and loads again when it is put back', async () => {
      const { page, element } = await open()
      const held = holdNextRequest()
      await element.evaluate(reload)
      const { givenUp } = await held
      await element.evaluate(element => element.remove())
      await givenUp
      await element.evaluate(element => document.querySelector('rdf-store').append(element))
      await visible(page, 'Second')
      assert.deepEqual(await page.evaluate(() => window.failures), [])
    })

    it('reports a failure once, and drops its notice as soon as the user tries again', async () => {
      const { page, element } = await open()
      sparql.relay.once(() => true, answerWith(400))
      await element.evaluate(reload)
      await button(page, 'Try again').waitFor()
      const held = holdNextRequest()
      await button(page, 'Try again').click()
      await held
      await page.getByRole('alert').waitFor({ state: 'detached' })
      assert.equal(await page.evaluate(() => window.failures.length), 1)
    })
  })
}
