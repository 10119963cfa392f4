import assert from 'node:assert/strict'
import { it } from 'node:test'
import { startDemo } from '../../demo/server.js'
import { person } from '../support/sync-behaviour.js'
import { answerWith } from '../servers/relay.js'
import { GRAPH, useSparql } from '../servers/sparql.js'
import { PREFIXES } from '../support/turtle.js'
import { heading } from './browsing.js'
import { axeViolations, button, htmlPage, loaded, textbox, useSite, visible } from './site.js'

const site = useSite()
const sparql = useSparql()
const pipe = {
  connector: 'sparql',
  url: '/sparql',
  graph: GRAPH,
  class: 'ex:Person',
  columns: { datetime: 'ex:modified' },
  fetch: { limit: 2 },
  schedule: 'hourly',
}
site.routes
  .set('/sparql', sparql.relay.handle)
  .set(
    '/config.json',
    JSON.stringify({
      prefixes: PREFIXES,
      pipes: { people: pipe },
      display_name_autogenerate: { 'ex:Person': '{ex:name}' },
    }),
  )
  .set(
    '/page.html',
    htmlPage(
      '<rdf-store config="config.json" persist="test"><instance-list of-class="ex:Person"></instance-list><sync-status></sync-status></rdf-store>',
    ),
  )
const load = () => sparql.load([1, 2, 3, 4, 5].map(id => person(id, id * 10)).join(' '))

it('a sync that fails midway goes on after a reload, from what the browser kept', async () => {
  load()
  // The record is asked for as triples, and then as rows.
  for (const form of ['CONSTRUCT', 'SELECT'])
    sparql.relay.once(({ text }) => text.includes(form) && text.includes('<http://example.org/p5>'), answerWith(500))
  const page = await site.open('/page.html')
  await visible(page, /pipe “people” failed.*500/)
  await visible(page, '4 results')
  assert.deepEqual(await axeViolations(page), [])
  await page.reload()
  await visible(page, '1 fetched, 1 new')
  await visible(page, '5 results')
  assert.deepEqual(
    await page.locator('rdf-store').evaluate(({ store }) => [store.match().length, store.pending.added.length]),
    [25, 0],
  )
})

it('only one tab runs a job, the other gets its records, and takes over when it pauses', async () => {
  load()
  const first = await site.open('/page.html')
  await visible(first, '5 fetched')
  sparql.relay.reset()
  const second = await site.open('/page.html', first.context())
  await visible(second, 'Runs in another tab')
  await visible(second, '5 results')
  assert.equal(sparql.relay.requests.length, 0)
  await sparql.change('ex:p1 ?p ?o', '')
  await button(first, 'Verify').click()
  await visible(second, '4 results')
  await button(first, 'Pause').click()
  await visible(second, 'Next runs')
  await visible(first, 'Paused')
})

it('the demo saves to its endpoint, where its pipe and its dashboard find it', async t => {
  const demo = await startDemo(0)
  t.after(demo.close)
  const synced = await site.open(`${demo.origin}/sync.html`)
  await visible(synced, '51 fetched')
  const page = await site.open(`${demo.origin}/browser.html?record=id:okafor`)
  await button(page, 'Edit').click()
  await textbox(page, 'Given name').fill('Adaeze')
  await button(page, 'Save').click()
  await heading(page, 'Adaeze Okafor').waitFor()
  await button(page, 'Changes 1').click()
  await button(page, 'Submit').click()
  await visible(page, 'The changes were submitted.')
  await synced.locator('rdf-store').evaluate(async store => void (await (await store.pipes()).get('people').sync()))
  await synced.getByRole('combobox').click()
  await synced.getByRole('option', { name: 'Adaeze Okafor' }).waitFor()
  await page.goto(`${demo.origin}/dashboard.html`)
  await loaded(page)
  await page.getByRole('cell', { name: 'Adaeze Okafor' }).click()
  await visible(page, 'Water tables in rewetted peatlands')
})

function pageWith(staff, body) {
  const pipes = { staff: { template: 'ex:p{id} a ex:Person ; rdfs:label {name} .', ...staff } }
  site.routes
    .set('/staff.json', JSON.stringify({ prefixes: PREFIXES, pipes }))
    .set(
      '/staff.html',
      htmlPage(
        `<rdf-store config="staff.json"><instance-list of-class="ex:Person"></instance-list>${body}</rdf-store>`,
      ),
    )
  return site.open('/staff.html')
}

it('a failure is shown on a page without <sync-status>, until a run succeeds', async () => {
  site.routes.set('/staff', (_, response) => response.writeHead(500).end())
  const page = await pageWith({ connector: 'json', url: '/staff' }, '')
  const alert = page.getByRole('alert').filter({ hasText: /pipe “staff” failed.*500/ })
  await alert.waitFor()
  site.routes.set('/staff', '[{ "id": 1, "name": "Ada" }]')
  await page.locator('rdf-store').evaluate(async element => void (await (await element.pipes()).get('staff').sync()))
  await alert.waitFor({ state: 'detached' })
})

it('a spreadsheet is chosen or dropped, its bad rows are named, and a large deletion waits for a yes', async () => {
  const page = await pageWith({ connector: 'csv' }, '<sync-status></sync-status>')
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'choose a file').click()])
  await chooser.setFiles({
    name: 'staff.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('ID;Name\n1;Ada\n2;Bo\n3;Cy\n;Total'),
  })
  await visible(page, '3 results')
  await visible(page, /^Row 5: it makes no record/)
  assert.deepEqual(await axeViolations(page), [])
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['id,name\n1,Ada'], 'fewer.csv'))
    return transfer
  })
  await page.getByRole('group', { name: 'staff' }).dispatchEvent('drop', { dataTransfer })
  await visible(page, /would delete 2 of its 3 records/)
  await button(page, 'Delete anyway').click()
  await visible(page, '1 result')
})
