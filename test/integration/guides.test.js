// Follows each guide's whole example as its reader would, and checks the manual's links and its editors.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { it } from 'node:test'
import { builtInEditors } from '../../components/widgets/editors/index.ts'
import { startDemo } from '../../demo/server.js'
import { INSTALLED, PAGES, textOf, wholeExampleOf } from '../../scripts/manual/pages.js'
import { ROOT } from '../../scripts/serve.js'
import { EDITORS } from '../../stories/editor-examples.js'
import { nameOf } from '../pages/manual.js'
import { axeViolations, button, htmlPage, loaded, textbox, useSite, visible } from '../pages/site.js'
import { recordShape, turtle } from '../support/turtle.js'

const site = useSite()
const recordOn = page => page.locator('shacl-form').evaluate(form => form.serialize())
const option = (page, name) => page.getByRole('option', { name }).first()

async function openExample(path, change = text => text) {
  for (const [name, text] of Object.entries(wholeExampleOf(path)))
    site.routes.set(`/${name}`, change(text.replace(INSTALLED, '/lib')))
  return site.open('/index.html')
}

const STEPS = {
  async index(page) {
    await button(page, 'Save').click()
    await button(page, 'Title: This is required.').waitFor()
    await textbox(page, 'Title').fill('Dune')
    await page.getByRole('combobox', { name: 'Author' }).click()
    await option(page, 'Create new…').click()
    await textbox(page, 'Family name').fill('Herbert')
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await button(page, 'Save').click()
    await page.locator('pre', { hasText: /"Dune"[^]*"Herbert"|"Herbert"[^]*"Dune"/ }).waitFor()
    await page.reload()
    await loaded(page)
    assert.equal(await textbox(page, 'Title').inputValue(), 'Dune')
  },
  async 'use-a-published-profile'(page) {
    await page.getByRole('group', { name: 'This release' }).getByRole('textbox', { name: 'First published' }).waitFor()
    await page.locator('html').evaluate(root => (root.lang = 'de'))
    await textbox(page, 'Zuerst erschienen').waitFor()
  },
  async 'pick-from-lists'(page) {
    await page.getByRole('combobox', { name: 'Genre' }).fill('sci-fi')
    await option(page, 'Science fiction').click()
    assert.match(await recordOn(page), /schema:genre "Science fiction"/)
  },
  async 'name-records'(page) {
    await page.locator('rdf-label').getByText('Herbert, Frank').waitFor()
    await page.getByRole('combobox', { name: 'Author' }).click()
    await Promise.all([option(page, /Herbert, Frank.*Novelist/).waitFor(), option(page, /^Homer/).waitFor()])
  },
  async 'add-a-wizard'(page) {
    await button(page, 'Add a new author').click()
    await textbox(page, 'Last name').fill('Herbert')
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    assert.match(await recordOn(page), /schema:author \[[^\]]*schema:familyName "Herbert"/)
  },
  async 'lay-out-a-form'(page) {
    await textbox(page, 'Title').fill('Dune')
    await button(page, 'Next').click()
    await visible(page, 'Step 2 of 3')
  },
  async 'work-with-json'(page) {
    await textbox(page, 'Pages').fill('412')
    await page.keyboard.press('Tab')
    await page.locator('pre', { hasText: /"Dune"[^]*"pages": 412[^]*"Hall"/ }).waitFor()
  },
  async 'write-an-editor'(page) {
    await page.getByRole('slider', { name: 'Number of pages' }).press('End')
    assert.match(await recordOn(page), /schema:numberOfPages 1000/)
  },
  async 'save-to-a-server'(page, demo) {
    await textbox(page, 'Title').fill('Dune')
    await button(page, 'Save').click()
    await button(page, 'Submit').click()
    await visible(page, 'The changes were submitted.')
    const answer = await fetch(`${demo.origin}/sparql?${new URLSearchParams({ query: 'ASK { ?book ?name "Dune" }' })}`)
    assert.equal((await answer.json()).boolean, true)
  },
  async 'keep-in-sync'(page) {
    await visible(page, '2 fetched, 2 new')
    site.routes.set('/staff.csv', site.routes.get('/staff.csv').replace('Frank', 'Brian'))
    await page.getByRole('button', { name: 'Sync now' }).click()
    await visible(page, '1 changed')
    await page.getByRole('combobox', { name: 'Author' }).click()
    await option(page, 'Brian').waitFor()
  },
  async 'design-a-form'(page) {
    await button(page, 'Add field').click()
    await textbox(page, 'Label').fill('Page count')
    assert.match(await page.evaluate('localStorage.shapes'), /sh:path \w+:pageCount/)
  },
  async 'explain-a-field'(page) {
    await visible(page, /label: First printed \(form hints\)[^]*editor: DatePickerEditor \(shapes\)/)
  },
}

for (const path of PAGES.filter(wholeExampleOf))
  it(`the whole example of ${path} does what its page says`, async t => {
    const demo = textOf(path).includes('127.0.0.1:8080') ? await startDemo(0) : undefined
    t.after(() => demo?.close())
    const page = await openExample(path, text => text.replace('http://127.0.0.1:8080', demo?.origin))
    assert.deepEqual(await axeViolations(page), [])
    await STEPS[nameOf(path)](page, demo)
    assert.deepEqual(await page.locator('[part=error], [part=warnings]').allTextContents(), [])
  })

it('the reference has every editor, with a shape that leads to it', async () => {
  const forms = Object.values(EDITORS).map(
    ({ field, data }) => `<shacl-form subject="ex:r">
      <script type="text/turtle">${turtle(recordShape(field))}</script>
      <script type="text/turtle" data-role="data">${turtle(data)}</script></shacl-form>`,
  )
  site.routes.set('/editors.html', htmlPage(forms.join('')))
  const page = await site.open('/editors.html')
  const editorsOf = all =>
    Promise.all(all.map(async form => (await form.explain()).find(row => row.part === 'editor').value))
  const names = Object.keys(EDITORS).map(name => (name === 'KeyInfo' ? 'DetailsEditor' : name))
  assert.deepEqual(await page.locator('shacl-form').evaluateAll(editorsOf), names)
  assert.deepEqual(
    builtInEditors.filter(editor => !names.includes(editor.name)),
    [],
  )
})

const linksOf = path =>
  Array.from(textOf(path).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
    path,
    target: file ? join(dirname(path), file) : path,
    anchor,
  }))

it('every link in the manual leads somewhere', () => {
  const anchorOf = heading =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const anchorsOf = path => Array.from(textOf(path).matchAll(/^#+ (.*)/gm), match => anchorOf(match[1]))
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  assert.deepEqual(PAGES.flatMap(linksOf).filter(isBroken), [])
})

it('the README leads to every page', () => {
  const listed = ['README.md', ...linksOf('README.md').map(link => link.target)]
  assert.deepEqual(
    PAGES.filter(path => !listed.includes(path)),
    [],
  )
})
