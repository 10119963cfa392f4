// What Angular's directive and Vue's components share. The frameworks themselves are in the integration tests.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { buildSync } from 'esbuild'
import { ROOT } from '../../scripts/serve.js'
import { recordShape, turtle } from '../support/turtle.js'
import { button, htmlPage, textbox, useSite } from './site.js'

const site = useSite()
const shared = join(ROOT, 'dist/modules/shared')
const contents = `import * as chunk from './${readdirSync(shared).find(name => name.startsWith('bind-'))}'
  const [bind] = Object.values(chunk)
  window.told = []
  window.form = document.querySelector('shacl-form')
  window.binding = bind(form, { onValue: (value, isEdit) => told.push({ value, isEdit }) })
  binding.write(JSON.parse(form.dataset.model))`
const options = { bundle: true, format: 'esm', write: false, logLevel: 'silent' }
const FIELDS = [
  'sh:path ex:title ; sh:maxCount 1 ; sh:minCount 1',
  'sh:path ex:pages ; sh:maxCount 1 ; sh:datatype xsd:integer',
]
const RULE =
  'ex:RecordShape sh:sparql [ sh:message "No drafts." ; sh:select "SELECT $this { $this ?p \\"draft\\" }" ] .'
const STORED = { id: 'http://example.org/r', title: 'Old', pages: 3 }
site.routes
  .set('/bound.js', buildSync({ stdin: { contents, resolveDir: shared }, ...options }).outputFiles[0].text)
  .set('/shapes.ttl', turtle(recordShape(...FIELDS)))
  .set('/ruled.ttl', turtle(recordShape(...FIELDS) + RULE))
  .set('/broken.ttl', '<')
  .set('/data.ttl', turtle('ex:r a ex:Record ; ex:title "Old" ; ex:pages 3 .'))

async function open(model, attributes = 'subject="ex:r" value-format="json"', shapes = 'shapes.ttl') {
  const form = `<shacl-form shapes="${shapes}" data="data.ttl" ${attributes} data-model='${JSON.stringify(model)}'></shacl-form>`
  site.routes.set('/bound.html', htmlPage(form, '/bound.js'))
  return site.open('/bound.html')
}

/** The verdict as its messages, and what the model has been told since the last look. */
async function look(page) {
  await page.waitForFunction("window.binding && binding.verdict !== 'pending'")
  return page.evaluate('({ messages: binding.verdict.map(each => each.message), told: told.splice(0) })')
}

it('a model that starts empty is filled with the record, and clears nothing', async () => {
  for (const model of [null, '', {}, { title: '', pages: null }])
    assert.deepEqual(await look(await open(model)), { messages: [], told: [{ value: STORED, isEdit: false }] })
})

it('a model that starts with values is put into the record, which is no edit of the user’s', async () =>
  assert.deepEqual((await look(await open({ title: 'New' }))).told, [
    { value: { ...STORED, title: 'New' }, isEdit: false },
  ]))

it('a model that has to wait for its reader is no edit either', async () => {
  const page = await open(null, 'subject="ex:r"')
  await look(page)
  await page.evaluate("binding.write(form.serialize('application/ld+json').replace('Old', 'New'))")
  const { told } = await look(page)
  assert.deepEqual(
    told.map(({ value, isEdit }) => [/ex:title "New"/.test(value), isEdit]),
    [[true, false]],
  )
})

it('a text that cannot be read makes the record invalid while it is typed, and stays in its input', async () => {
  const page = await open(null)
  await look(page)
  await textbox(page, 'Pages').press('End')
  await page.keyboard.type('x')
  assert.equal((await look(page)).messages.length, 1)
  await page.keyboard.press('Backspace')
  await page.keyboard.type('4')
  const { messages, told } = await look(page)
  assert.deepEqual([messages, told.at(-1)], [[], { value: { ...STORED, pages: 34 }, isEdit: true }])
})

it('the verdict waits for a SPARQL constraint', async () => {
  const page = await open(null, undefined, 'ruled.ttl')
  await look(page)
  await textbox(page, 'Title').fill('draft')
  await page.keyboard.press('Tab')
  assert.deepEqual((await look(page)).messages, ['No drafts.'])
  await page.evaluate("binding.write({ title: 'Final' })")
  assert.deepEqual((await look(page)).messages, [])
})

it('a form that has failed is invalid, and leaves its model alone', async () =>
  assert.deepEqual(await look(await open({ title: 'Mine' }, undefined, 'broken.ttl')), {
    messages: ['This is not valid.'],
    told: [],
  }))

it('a change in the store reaches the model, and is no edit', async () => {
  const page = await open(null)
  await look(page)
  await page.evaluate(`form.store.open({ subject: 'ex:r' }).then(record => {
    record.json = { title: 'Theirs' }
    return record.save()
  })`)
  await page.waitForFunction('told.length')
  assert.deepEqual((await look(page)).told, [{ value: { ...STORED, title: 'Theirs' }, isEdit: false }])
})

it('a new record is invalid until it is filled in, and saving it leaves the model as it is', async () => {
  const page = await open(null, 'shape="ex:RecordShape" create submit-button value-format="json"')
  assert.equal((await look(page)).messages.length, 1)
  await textbox(page, 'Title').pressSequentially('New')
  assert.deepEqual((await look(page)).messages, [])
  await button(page, 'Save').click()
  await page.waitForFunction('!form.dirty')
  assert.deepEqual(await look(page), { messages: [], told: [] })
})

it('a reset drops the edits that a partial model would leave alone', async () => {
  const page = await open(null)
  await textbox(page, 'Title').pressSequentially('Very ')
  await look(page)
  await page.evaluate('binding.write({ pages: 5 }, true)')
  assert.deepEqual((await look(page)).told, [{ value: { ...STORED, pages: 5 }, isEdit: false }])
})
