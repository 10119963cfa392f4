import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { button, loaded, textbox, useSite } from '../pages/site.js'
import { install, run, scratchFolder } from './packed.js'

const site = useSite()

const apps = new Map()

/** Each app is built once. Its type check takes in the mistakes of `types/`, and fails if one of them passes. */
function built(host) {
  if (apps.has(host)) return apps.get(host) ?? assert.fail('The app could not be built')
  apps.set(host, undefined)
  const folder = scratchFolder()
  const filter = path => !/node_modules|dist$/.test(path.slice(ROOT.length))
  for (const name of [host, 'catalogue'])
    cpSync(join(ROOT, 'demo', name), join(folder, name), { recursive: true, filter })
  const app = join(folder, host)
  cpSync(join(import.meta.dirname, 'types', host), app, { recursive: true })
  run(app, 'npm', 'pkg', 'delete', 'dependencies.shacl-elements')
  run(install(app), 'npm', 'run', 'build')
  apps.set(host, app)
  return app
}

/** With `isHeld`, the shapes do not arrive until `release` is called. */
async function openApp(host, { search = '', isHeld = false } = {}) {
  const app = built(host)
  let release
  const released = isHeld && new Promise(resolve => (release = resolve))
  site.fallback = async (_, response, { pathname }) => {
    if (pathname === '/shapes.ttl') await released
    return sendFile(response, join(app, 'dist'), pathname)
  }
  const page = await (await site.newContext()).newPage()
  const complaints = []
  page.on('console', message => /error|warning/.test(message.type()) && complaints.push(message.text()))
  await page.goto(`${site.origin}/${search}`)
  const stateHas = (...texts) => Promise.all(texts.map(hasText => page.locator('#state', { hasText }).waitFor()))
  return { page, stateHas, complaints, release, stateIs: (expected, id) => stateIs(page, expected, id) }
}

/** Waits until the JSON that the app shows has these keys. A pattern stands for a text that it matches. */
async function stateIs(page, expected, id = 'state') {
  const look = async () => {
    const state = JSON.parse(await page.locator(`#${id}`).textContent())
    const shown = (key, wanted) => (wanted instanceof RegExp && wanted.test(state[key]) ? wanted : state[key])
    return Object.fromEntries(Object.entries(expected).map(([key, wanted]) => [key, shown(key, wanted)]))
  }
  const deadline = Date.now() + 20_000
  while (Date.now() < deadline && !isDeepStrictEqual(await look(), expected)) await page.waitForTimeout(25)
  assert.deepEqual(await look(), expected)
}

/** Replaces an input's text key by key, and stays in it. */
async function retype(input, text) {
  await input.press('ControlOrMeta+a')
  await input.press('Delete')
  await input.pressSequentially(text)
}

async function pick(page, name, text) {
  await page.getByRole('combobox', { name }).pressSequentially(text)
  await page
    .getByRole('option', { name: new RegExp(text, 'i') })
    .first()
    .waitFor()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
}

const inNode = (app, script) => run(app, 'node', '--input-type=module', '--eval', script).trim()

const ID = 'https://example.org/catalogue/records/'
const MOREAU = { id: `${ID}moreau`, givenName: 'Élodie', familyName: 'Moreau', lead: [`${ID}insect-grant`] }

/** What the React and Angular apps do: the host's own state follows the select, the form and the wizard, also after mounting again. */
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

for (const host of ['react', 'angular', 'vue'])
  it(`the manual’s first example for ${host} has the record in its own state`, async () => {
    const { page, complaints } = await openApp(host, { search: '?book' })
    await page.locator('output', { hasText: 'Not complete' }).waitFor()
    await textbox(page, 'Title').fill('Dune')
    await page.keyboard.press('Tab')
    await page.locator('output', { hasText: /"name": ?"Dune"/ }).waitFor()
    assert.deepEqual(complaints, [])
  })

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

it('React’s hook holds a field from before the form is there, and an input of the app’s own edits it', async () => {
  const { page, stateIs, release, complaints } = await openApp('react', { search: '?person', isHeld: true })
  await stateIs({ ready: false, value: undefined })
  release()
  const own = page.locator('#own')
  const message = page.locator('label + [role=alert]')
  for (const round of ['first', 'after remounting']) {
    await stateIs({ ready: true, label: 'Family name', required: true, value: 'Moreau', touched: false, problems: [] })
    await own.press('Home')
    await own.pressSequentially('de la ')
    assert.equal(await own.inputValue(), 'de la Moreau', `the caret stays where it is, ${round}`)
    await retype(own, '')
    await message.filter({ hasText: /./ }).waitFor()
    await own.pressSequentially('Van Dam')
    await stateIs({ value: 'Van Dam', touched: true, problems: [] })
    assert.equal(await page.locator('shacl-form').evaluate(form => form.json.familyName), 'Van Dam')
    await page.locator('shacl-form').evaluate(form => form.setProblems([{ path: 'familyName', message: 'Taken.' }]))
    await message.getByText('Taken.').waitFor()
    await retype(textbox(page, 'Given name'), 'Eva')
    await page.getByRole('heading', { name: 'Hello, Eva' }).waitFor()
    await button(page, 'Next person').click()
    await stateIs({ value: 'Okafor', problems: [] })
    await button(page, 'Toggle').click()
    await button(page, 'Toggle').click()
  }
  assert.deepEqual(complaints, [])
})

it('React’s hook gives an empty field on a server', () => {
  const script = `import { createElement, useRef } from 'react'
    import { renderToString } from 'react-dom/server'
    import { ShaclForm, useField } from 'shacl-elements/react'
    function Page() {
      const ref = useRef(null)
      return createElement(ShaclForm, { ref }, String(useField(ref, 'title').ready))
    }
    console.log(renderToString(createElement(Page)))`
  assert.equal(inNode(built('react'), script), '<shacl-form>false</shacl-form>')
})

it('Angular’s reactive form is pending, then holds the record as JSON, and is as valid as that', async () => {
  const { page, release, complaints, ...app } = await openApp('angular', { search: '?people', isHeld: true })
  const stateIs = expected => app.stateIs(expected, 'reactive')
  const section = page.getByRole('form', { name: 'Reactive' })
  const [given, family] = ['Given name', 'Family name'].map(name => textbox(section, name))
  await stateIs({ status: 'PENDING', person: null })
  release()
  await stateIs({ status: 'VALID', person: MOREAU, dirty: false, touched: false })
  await retype(family, '')
  await stateIs({ status: 'INVALID', dirty: true, touched: false })
  await page.keyboard.press('Shift+Tab')
  await stateIs({ status: 'INVALID', paths: ['familyName'], touched: false })
  await family.pressSequentially('Van Dam')
  await stateIs({ status: 'VALID', person: { ...MOREAU, familyName: 'Van Dam' } })
  await page.keyboard.press('Enter')
  await stateIs({ sent: 'Van Dam' })

  await pick(page, 'Friends', 'okafor')
  await stateIs({ friends: [`${ID}lindqvist`, `${ID}okafor`], touched: true })
  await button(section, 'Reset').click()
  await stateIs({ status: 'VALID', person: MOREAU, friends: null, dirty: false, touched: false })
  assert.equal(await family.inputValue(), 'Moreau')

  await button(section, 'Forget the name').click()
  await stateIs({ status: 'INVALID', person: { id: MOREAU.id, givenName: 'Élodie', lead: MOREAU.lead }, dirty: false })
  assert.notEqual(await family.getAttribute('aria-invalid'), 'true')
  await button(section, 'Send').click()
  await family.and(page.locator('[aria-invalid=true]')).waitFor()

  await button(section, 'Lock').click()
  await stateIs({ status: 'DISABLED' })
  await section.locator('instance-select[label=Friends] input:disabled').waitFor()
  await section.locator('shacl-form fieldset:disabled').first().waitFor()
  await button(section, 'Lock').click()
  await stateIs({ status: 'INVALID' })
  await given.pressSequentially('x')
  await stateIs({ dirty: true })
  assert.deepEqual(complaints, [])
})

it('Angular’s template-driven form holds the record as Turtle, and follows its subject', async () => {
  const { page, complaints, ...app } = await openApp('angular', { search: '?people' })
  const stateIs = expected => app.stateIs(expected, 'driven')
  const section = page.getByRole('form', { name: 'Template-driven' })
  await stateIs({ status: 'VALID', turtle: /"Okafor"/, dirty: false })
  await retype(textbox(section, 'Email'), 'nonsense')
  await stateIs({ status: 'INVALID', turtle: /"nonsense"/, dirty: true })
  await page.keyboard.press('Tab')
  await section.getByText('Enter an address').first().waitFor()
  await button(section, 'Reset').click()
  await stateIs({ status: 'VALID', turtle: /"okafor@example.org"/, dirty: false, touched: false })
  await pick(page, 'Person', 'lindqvist')
  await stateIs({ status: 'VALID', subject: `${ID}lindqvist`, turtle: /"Lindqvist"/ })
  assert.deepEqual(complaints, [])
})

it('Angular’s compiler refuses a wrong word in an attribute', () =>
  assert.throws(
    () => run(built('angular'), 'npx', 'ngc', '-p', 'tsconfig.mistakes.json'),
    /"step"' is not assignable[^]*"jsno"' is not assignable[^]*bind to 'subjct'/,
  ))

it('Angular’s entry is what its compiler makes of the source, and can be imported on a server', () => {
  run(ROOT, 'node', 'scripts/angular.js', '--check', built('angular'))
  const script = `await import('@angular/compiler'); console.log(...Object.keys(await import('shacl-elements/angular')))`
  assert.equal(inNode(built('angular'), script), 'ShaclControl')
})

it('Vue’s v-model holds a record as JSON from the start, both ways, and a list for a select', async () => {
  const { page, stateIs, complaints } = await openApp('vue')
  const section = page.getByRole('region', { name: 'As JSON' })
  await stateIs({ person: MOREAU, changes: 0 })
  await retype(textbox(section, 'Family name'), 'Van Dam')
  await stateIs({ person: { ...MOREAU, familyName: 'Van Dam' }, changes: 0 })
  await page.keyboard.press('Tab')
  await stateIs({ changes: 1 })
  await retype(textbox(page, 'Called'), 'Eva Lou')
  await stateIs({ person: { ...MOREAU, givenName: 'Eva Lou', familyName: 'Van Dam' } })
  assert.equal(await textbox(section, 'Given name').inputValue(), 'Eva Lou')
  await button(page, 'Start over').click()
  await stateIs({ person: MOREAU })

  const friends = page.locator('rdf-store > instance-select')
  await friends.getByText('Åke Lindqvist').first().waitFor()
  await pick(page, 'Friends', 'okafor')
  await stateIs({ friends: [`${ID}lindqvist`, `${ID}okafor`] })
  assert.equal(await friends.evaluate(select => select.value), `${ID}lindqvist ${ID}okafor`)
  await button(page, 'One friend less').click()
  assert.deepEqual(await friends.evaluate(select => select.values), [`${ID}lindqvist`])
  assert.deepEqual(complaints, [])
})

it('Vue’s v-model holds a record as Turtle, follows its subject, and outlives the form', async () => {
  const { page, stateIs, complaints } = await openApp('vue')
  const section = page.getByRole('region', { name: 'As Turtle' })
  const remount = async () => {
    await button(page, 'Toggle').click()
    await button(page, 'Toggle').click()
    await section.getByRole('group', { name: /^Title/ }).waitFor()
    await loaded(page)
  }
  await stateIs({ turtle: /Water tables/ })
  await button(section, 'Save').waitFor()
  await remount()
  assert.equal(await section.locator('shacl-form').evaluate(form => form.dirty), false)
  await pick(page, 'Publication', 'dragon')
  await stateIs({ subject: `${ID}dragonflies`, turtle: /Dragonflies/ })
  await retype(textbox(section, 'Title'), 'Damselflies')
  await stateIs({ turtle: /Damselflies/ })
  await remount()
  assert.equal(await textbox(section, 'Title').inputValue(), 'Damselflies')
  assert.deepEqual(complaints, [])
})

it('Vue’s components render on a server', () => {
  const script = `import { h } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import { VShaclForm } from 'shacl-elements/vue'
    console.log(await renderToString(h(VShaclForm, { subject: 'ex:a', 'no-buttons': false, modelValue: {} })))`
  assert.equal(inNode(built('vue'), script), '<shacl-form subject="ex:a"></shacl-form>')
})
