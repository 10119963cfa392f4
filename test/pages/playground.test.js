import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { deflateRawSync } from 'node:zlib'
import { startDemo } from '../../demo/server.js'
import { recordShape, turtle } from '../support/turtle.js'
import { button, textbox, useSite, visible } from './site.js'

const site = useSite()
let demo
before(async () => (demo = await startDemo(0)))
after(() => demo.close())

async function open(url) {
  const options = { viewport: { width: 1440, height: 900 }, permissions: ['clipboard-read', 'clipboard-write'] }
  const page = await (await site.newContext(options)).newPage()
  await page.goto(new URL(url, demo.origin).href)
  return page
}

async function copied(page, name, message) {
  await button(page, name).click()
  await visible(page, message)
  return page.evaluate(() => navigator.clipboard.readText())
}

const linkTo = state => `/#design=${deflateRawSync(JSON.stringify(state)).toString('base64url')}`

it('a link holds the shapes and what was typed, and another example does not lose them', async () => {
  const page = await open('/')
  await textbox(page, 'Abstract').click()
  await textbox(page, 'Abstract').fill('Typed')
  await textbox(page, 'Label').fill('Summary')
  await page.getByRole('radio', { name: 'JSON' }).check()
  await visible(page, '"abstract": "Typed"')
  const link = await copied(page, 'Copy link', 'The link was copied')
  await page.getByRole('combobox', { name: 'Examples' }).selectOption('Start from nothing')
  await visible(page, 'Start a form')
  await page.goBack()
  for (const each of [page, await open(link)]) {
    await visible(each, '"abstract": "Typed"')
    assert.equal(await textbox(each, 'Summary').inputValue(), 'Typed')
  }
})

it('a stranger’s link asks no server, and its texts stay texts, also when copied as HTML', async () => {
  const label = '</script><img src=x onerror="document.title=1"> & "more"'
  const asked = []
  site.routes.set('/asked/*', (_, response, { pathname }) => response.end(void asked.push(pathname)))
  const address = name => `${site.origin}/asked/${name}`
  const field = `sh:path ex:a ; sh:name ${JSON.stringify(label)}`
  const shapes = turtle(`${recordShape(field)} ex:o owl:imports <${address('import')}> .`)
  const hints = { 'ex:Record': { fields: { a: { placeholder: label } } } }
  const config = { name: 'config.yaml', text: `data_url: ${address('config')}` }
  const page = await open(
    linkTo({ shapes, hints, output: 'hints', config, data: [{ url: address('data'), text: '' }] }),
  )
  await textbox(page, label).waitFor()
  assert.deepEqual(asked, [])

  const html = await copied(page, 'Copy as HTML', 'A page with this form was copied')
  site.routes.set('/copied.html', html.replace('node_modules/shacl-elements/dist', '/lib'))
  const copy = await site.open('/copied.html')
  assert.deepEqual(
    [await textbox(copy, label).getAttribute('placeholder'), await copy.locator('img').count()],
    [label, 0],
  )
})

it('a damaged link says so, and dropped files are opened', async () => {
  const page = await open(linkTo({ shapes: 'x'.repeat(500) }).slice(0, -6))
  await visible(page, 'This link is damaged')
  const files = {
    'shapes.ttl': turtle(recordShape('sh:path ex:colour')),
    'data.ttl': turtle('ex:r a ex:Record ; rdfs:label "Dropped" .'),
  }
  const dataTransfer = await page.evaluateHandle(texts => {
    const transfer = new DataTransfer()
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name))
    return transfer
  }, files)
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await textbox(page, 'Colour').waitFor()
  await page.getByRole('combobox', { name: 'Record in the preview' }).selectOption('Dropped')
  await visible(page, 'rdfs:label "Dropped"')
})
