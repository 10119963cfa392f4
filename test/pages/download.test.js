import assert from 'node:assert/strict'
import { it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { fields } from '../../bench/workloads.js'
import { listen } from '../../scripts/serve.js'
import { recordShape, turtle } from '../support/turtle.js'
import { button, htmlPage, loaded, textbox, useSite } from './site.js'

const BUDGET = 114_000
const site = useSite()

it(`the first form needs less than ${BUDGET / 1000} kB of gzipped script`, async t => {
  const { shapes, data } = fields(10)
  site.routes
    .set('/shapes.ttl', shapes)
    .set('/data.ttl', data)
    .set('/form.html', htmlPage('<shacl-form shapes="shapes.ttl" data="data.ttl"></shacl-form>'))
  const page = await (await site.newContext()).newPage()
  const scripts = []
  page.on('response', response => response.url().endsWith('.js') && scripts.push(response.body()))
  await page.goto(`${site.origin}/form.html`)
  await loaded(page)
  await page.getByRole('textbox', { name: 'Title' }).waitFor()
  const size = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0)
  t.diagnostic(`${size} bytes`)
  assert.ok(size > 0 && size < BUDGET, `${size} bytes`)
})

/** A page on which the chunks with some name are held back until `release` is called. */
async function pageWithout(chunk, shapes, data = '') {
  site.routes
    .set('/held.ttl', turtle(shapes))
    .set('/held-data.ttl', turtle(data))
    .set(
      '/held.html',
      htmlPage('<shacl-form shapes="held.ttl" data="held-data.ttl" shape="ex:RecordShape" submit-button></shacl-form>'),
    )
  const page = await (await site.newContext()).newPage()
  const held = { page, requests: 0 }
  const released = new Promise(resolve => (held.release = resolve))
  await page.route(`**/chunks/${chunk}-*`, async route => {
    held.requests++
    await released
    await route.continue()
  })
  await page.goto(`${site.origin}/held.html`)
  return held
}

const NO_BAD_NAME = `sh:sparql [ sh:message "Not that name" ;
  sh:select "SELECT $this WHERE { $this <http://example.org/a> 'bad' }" ]`

it('a form with a SPARQL constraint is filled in while the engine is on its way, and judged once it is there', async () => {
  const { page, release } = await pageWithout(
    'sparql-engine',
    `${recordShape('sh:path ex:a ; sh:maxCount 1')} ex:RecordShape ${NO_BAD_NAME} .`,
  )
  await textbox(page, 'A').fill('bad')
  await button(page, 'Save').click()
  assert.match(await page.locator('shacl-form').evaluate(form => form.value), /"bad"/)
  release()
  await page.getByText('Not that name').first().waitFor()
  assert.equal(await page.locator('shacl-form').evaluate(form => form.dirty), true)
})

it('a SPARQL constraint on another shape costs a form no engine', async () => {
  const held = await pageWithout(
    'sparql-engine',
    `${recordShape('sh:path ex:a')} ex:Other sh:targetClass ex:Thing ; ${NO_BAD_NAME} .`,
  )
  await loaded(held.page)
  await textbox(held.page, 'A').fill('bad')
  assert.equal(await held.page.locator('shacl-form').evaluate(form => form.save()), true)
  assert.equal(held.requests, 0)
})

it('Turtle that needs N3 fetches it, and is read whole', async () => {
  const data = 'ex:r a ex:Record ; ex:a "one" . ex:r ex:a "two"@en--ltr . ex:r ex:a "three" .'
  const held = await pageWithout('n3-reader', recordShape('sh:path ex:a'), data)
  held.release()
  await loaded(held.page)
  assert.deepEqual([held.requests, await held.page.locator('shacl-form').evaluate(form => form.toRDF().size)], [1, 4])
})

it('Turtle that is set as the value is in the record after the update, though N3 must be fetched', async () => {
  const { page, release } = await pageWithout('n3-reader', recordShape('sh:path ex:a'), 'ex:r a ex:Record .')
  await loaded(page)
  page.on('request', release)
  const set = async (form, value) => {
    form.value = value
    await form.updateComplete
    return form.serialize()
  }
  assert.match(await page.locator('shacl-form').evaluate(set, turtle('ex:r ex:a "two"@en--ltr .')), /"two"@en--ltr/)
})

it('the form that is rehearsed on an idle page leaves nothing behind, and tells the page nothing', async () => {
  site.routes.set('/idle.html', htmlPage(''))
  const page = await (await site.newContext()).newPage()
  await page.addInitScript(() => {
    window.heard = []
    for (const type of ['ready', 'change', 'input', 'focusin', 'rdf-error', 'rdf-warning'])
      addEventListener(type, () => window.heard.push(type), true)
    const note = records => records.forEach(each => each.removedNodes.length && (window.isOver = true))
    new MutationObserver(note).observe(document, { childList: true, subtree: true })
  })
  await page.goto(`${site.origin}/idle.html`)
  await page.waitForFunction(() => window.isOver)
  assert.deepEqual(await page.evaluate(() => [window.heard, document.documentElement.children.length]), [[], 2])
})

it('a form that opens a slice at a time is whole, and takes a value that was set meanwhile', async () => {
  const { shapes, data } = fields(2000)
  const script = `<script type="module">document.querySelector('shacl-form').json = { p1: -1 }</script>`
  site.routes
    .set('/long.ttl', shapes)
    .set('/long-data.ttl', data)
    .set(
      '/long.html',
      htmlPage(`<shacl-form shapes="long.ttl" data="long-data.ttl" subject="ex:record"></shacl-form>${script}`),
    )
  const page = await site.open('/long.html')
  assert.equal(await textbox(page, 'Field 1').inputValue(), '-1')
  const look = async form => [Object.keys(form.json).length, (await form.validate()).results.length]
  assert.deepEqual(await page.locator('shacl-form').evaluate(look), [2002, 1])
})

it('a long form gets its outline where there are no animation frames', async () => {
  const { shapes } = fields(30)
  site.routes.set('/thirty.ttl', shapes).set('/thirty.html', htmlPage('<shacl-form shapes="thirty.ttl"></shacl-form>'))
  const context = await site.newContext()
  await context.addInitScript(() => delete window.requestAnimationFrame)
  const page = await site.open('/thirty.html', context)
  await page.locator('[part=outline]').getByText('Title').first().waitFor({ state: 'attached' })
})

it('a source that another origin refuses to share is explained as CORS', async t => {
  const other = await listen((_, response) => response.end('<urn:a> <urn:b> <urn:c> .'))
  t.after(other.close)
  site.routes.set('/cors.html', htmlPage(`<shacl-form shapes="${other.origin}/shapes.ttl"></shacl-form>`))
  assert.match(await (await site.open('/cors.html')).getByRole('alert').textContent(), /shapes\.ttl.*CORS/)
})

/** The chunks of known terms that a form fetches, with the chunks that those import. */
async function vocabulariesFor(shapes, lang = 'en') {
  site.routes
    .set('/terms.ttl', shapes)
    .set('/terms.html', htmlPage(`<shacl-form lang="${lang}" shapes="terms.ttl"></shacl-form>`))
  const page = await (await site.newContext()).newPage()
  const responses = []
  page.on('response', response => /-texts-\w\w-/.test(response.url()) && responses.push(response))
  await page.goto(`${site.origin}/terms.html`)
  await loaded(page)
  return Promise.all(responses.map(async each => ({ url: each.url(), code: await each.text() })))
}

it('a form without known terms fetches none', async () =>
  assert.deepEqual(await vocabulariesFor(turtle(recordShape('sh:path ex:own'))), []))

it('a catalogue’s terms are one round trip and at most 15 kB, in one language', async t => {
  const paths = [
    'dcat:keyword',
    'skos:prefLabel',
    '<http://www.w3.org/ns/adms#status>',
    '<http://www.w3.org/ns/prov#agent>',
    '<http://spdx.org/rdf/terms#checksum>',
  ]
  for (const lang of ['en', 'de', 'fr', 'nl']) {
    const chunks = await vocabulariesFor(turtle(recordShape(...paths.map(path => `sh:path ${path}`))), lang)
    const size = chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0)
    t.diagnostic(`${lang}: ${size} bytes`)
    assert.ok(size > 0 && size <= 15_000, `${size} bytes`)
    assert.deepEqual(
      chunks.filter(({ url, code }) => !url.includes(`-texts-${lang}-`) || /\bimport\b\s*["{(]/.test(code)),
      [],
    )
  }
})

it('a form that is in use keeps working when the line drops', async () => {
  const shapes = recordShape('sh:path ex:a ; sh:minCount 1', 'sh:path ex:b ; sh:in ( "red" )')
  site.routes
    .set('/few.ttl', turtle(shapes))
    .set('/few.html', htmlPage('<shacl-form shapes="few.ttl" submit-button></shacl-form>'))
  const page = await site.open('/few.html')
  const underWay = new Set()
  page.on('request', request => underWay.add(request)).on('requestfinished', request => underWay.delete(request))
  const fetching = page.waitForResponse(/chunks\/summary-/)
  await textbox(page, 'A').focus()
  await fetching
  do await page.waitForTimeout(200)
  while (underWay.size)
  await page.context().setOffline(true)
  await page.getByRole('combobox', { name: 'B' }).click()
  await page.getByRole('option', { name: 'red' }).click()
  await button(page, 'Save').click()
  await button(page, 'A: This is required.').waitFor()
})
