// Opens public shape sets, which are not part of this repository. SHAPE_CORPUS names a folder with their index.json.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { sendFile } from '../../scripts/serve.js'
import { Store } from '../../src/core.ts'
import { button, htmlPage, textbox, useSite } from '../pages/site.js'

const folder = process.env.SHAPE_CORPUS
const site = useSite()
site.routes.set('/corpus/*', (_, response, { pathname }) => sendFile(response, folder, pathname.replace('/corpus', '')))

/** The node shapes that have a name, by which a page can ask for them. */
async function namedShapesOf({ name, shapes }) {
  const store = new Store({ fetch: async () => new Response('') })
  await store.load({ shapes: shapes.map(file => ({ text: readFileSync(join(folder, name, file), 'utf8') })) })
  const terms = store.definitions.shapes.nodeShapes().map(shape => shape.term)
  return terms.filter(term => term.termType === 'NamedNode').map(term => `<${term.value}>`)
}

/** Runs in the page. Gives what went wrong with any of the shapes. */
async function openEveryShape(element, shapes) {
  const faults = element.store.warnings.map(String)
  for (const shape of shapes) {
    const form = Object.assign(document.createElement('shacl-form'), { shape, create: true, allFields: true })
    element.replaceChildren(form)
    const outcome = await new Promise(resolve =>
      ['ready', 'rdf-error'].forEach(type => form.addEventListener(type, resolve)),
    )
    if (outcome.type !== 'ready') faults.push(`${shape}: ${outcome.detail.message}`)
    dispatchEvent(new Event('beforeprint'))
    if (outcome.type === 'ready') await form.save().then(() => element.store.discard())
  }
  return [...faults, ...element.store.warnings]
}

for (const set of JSON.parse(readFileSync(join(folder, 'index.json'))).filter(each => each.shapes?.length)) {
  it(`every node shape of ${set.name} opens as an empty form`, async t => {
    const urls = set.shapes.map(name => `/corpus/${set.name}/${name}`).join(' ')
    site.routes.set('/set.html', htmlPage(`<rdf-store shapes="${urls}" ignore-imports></rdf-store>`))
    const shapes = await namedShapesOf(set)
    const faults = await (await site.open('/set.html')).locator('rdf-store').evaluate(openEveryShape, shapes)
    t.diagnostic(`${shapes.length} shapes`)
    assert.ok(shapes.length > 0)
    assert.deepEqual(faults, [])
  })
}

it('the config of shacl-vue opens a record of its site, which can be edited and saved', async () => {
  const subject = 'https://doi.org/10.1038/s41597-022-01163-2'
  site.routes.set(
    '/vue.html',
    htmlPage(
      `<rdf-store config="/corpus/shacl-vue/config.json"><shacl-form subject="${subject}"></shacl-form></rdf-store>`,
    ),
  )
  const page = await site.open('/vue.html', await site.newContext({ viewport: { width: 1000, height: 4000 } }))
  assert.equal(await page.getByRole('textbox', { name: 'Persistent identifier' }).first().inputValue(), subject)
  await page.getByRole('textbox', { name: 'Title' }).first().fill('Retyped')
  await button(page, 'Save').click()
  await button(page, 'Save anyway').click()
  const { warnings, added } = await page
    .locator('rdf-store')
    .evaluate(({ store }) => ({ warnings: store.warnings, added: store.pending.added.map(quad => quad.object.value) }))
  assert.deepEqual([warnings, added], [[], ['Retyped']])
})

it('the browser lists, edits and creates the records of shacl-vue’s site', async () => {
  site.routes.set(
    '/browser.html',
    htmlPage('<rdf-store config="/corpus/shacl-vue/config.json"><shacl-browser></shacl-browser></rdf-store>'),
  )
  const page = await site.open('/browser.html', await site.newContext({ viewport: { width: 1400, height: 4000 } }))
  await page.getByRole('treeitem', { name: 'Person 4' }).click()
  await page.getByRole('button', { name: /jane/i }).click()
  await button(page, 'Edit').click()
  await textbox(page, 'Family name').fill('Retyped')
  await button(page, 'Save').click()
  await button(page, 'Save anyway').click()
  await button(page, 'Changes 1').waitFor()
  await button(page, 'New').click()
  await textbox(page, 'Persistent identifier').fill('https://example.org/new')
  await textbox(page, 'Family name').fill('Created')
  await button(page, 'Save').click()
  await page.getByRole('treeitem', { name: 'Person 5' }).waitFor()
  const added = await page
    .locator('rdf-store')
    .evaluate(({ pending }) => pending.added.map(quad => quad.object.value.split('/').pop()))
  assert.deepEqual(added, ['Retyped', 'Person', 'Created'])
})
