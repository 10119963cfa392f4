import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { button, textbox, useSite } from '../pages/site.js'
import { install, run, scratchFolder } from './packed.js'

const site = useSite()

async function openApp(host) {
  const folder = scratchFolder()
  const filter = path => !/node_modules|dist$/.test(path.slice(ROOT.length))
  for (const name of [host, 'catalogue'])
    cpSync(join(ROOT, 'demo', name), join(folder, name), { recursive: true, filter })
  const app = join(folder, host)
  run(app, 'npm', 'pkg', 'delete', 'dependencies.shacl-elements')
  run(install(app), 'npm', 'run', 'build')
  const serve = (_, response, { pathname }) => sendFile(response, join(app, 'dist'), pathname)
  const page = await (await site.newContext()).newPage()
  site.fallback = serve
  const complaints = []
  page.on('console', message => message.type() === 'error' && complaints.push(message.text()))
  await page.goto(site.origin)
  const stateHas = (...texts) => Promise.all(texts.map(hasText => page.locator('#state', { hasText }).waitFor()))
  return { page, stateHas, complaints }
}

/** What both apps do: the host's own state follows the select, the form and the wizard, also after mounting again. */
async function useCatalogue({ page, stateHas }) {
  for (const title of ['Before remounting', 'After remounting']) {
    await page.getByRole('combobox', { name: 'Publication' }).fill('dragon')
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'Dragonflies' }).waitFor()
    await textbox(page, 'Title').fill('')
    await page.keyboard.press('Tab')
    await stateHas('records/dragonflies', '"isValid": false')
    await textbox(page, 'Title').fill(title)
    await button(page, 'Look up a DOI').click()
    await textbox(page, 'DOI').fill(`10.1234/${title.length}`)
    await page.keyboard.press('Enter')
    await stateHas('"isValid": true', title, `10.1234/${title.length}`)
    await button(page, 'Toggle').click()
    await page.locator('rdf-store').waitFor({ state: 'detached' })
    await button(page, 'Toggle').click()
  }
}

it('React, under StrictMode, has the form’s result in its own state', async () => {
  const app = await openApp('react')
  await useCatalogue(app)
  assert.deepEqual(app.complaints, [])
})

it('Angular binds the select and the form by ngModel and by reactive forms, both ways', async () => {
  const app = await openApp('angular')
  const { page, stateHas } = app
  await page.locator('instance-select[label=Mentor] .chosen', { hasText: 'Élodie Moreau' }).waitFor()
  await page.getByRole('combobox', { name: 'Mentor' }).fill('okafor')
  await page.keyboard.press('Enter')
  assert.equal(await textbox(page, 'Family name').inputValue(), 'From the model')
  await textbox(page, 'Given name').fill('Typed')
  await page.keyboard.press('Tab')
  await stateHas('"mentor": "https://example.org/catalogue/records/okafor"', 'From the model', 'Typed')
  await useCatalogue(app)
  assert.equal(await textbox(page, 'Given name').inputValue(), 'Typed')
  assert.deepEqual(app.complaints, [])
})
