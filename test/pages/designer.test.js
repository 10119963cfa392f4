import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { parse as parseYaml } from 'yaml'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, textbox, useSite, visible } from './site.js'

const site = useSite()
const SHAPES = turtle(
  `# Ours.\n${recordShape(
    'sh:path ex:title ; sh:name "Title" ; sh:order 1 ; sh:datatype xsd:string ; sh:maxCount 1 ; ex:odd 1',
    'sh:path ex:pages ; sh:name "Pages" ; sh:order 2 ; sh:datatype xsd:integer ; sh:maxCount 1',
  )}`,
)
site.routes
  .set('/shapes.ttl', SHAPES)
  .set('/data.ttl', turtle('ex:a a ex:Record ; ex:title "Bogs" . ex:b a ex:Record ; ex:title "Fens" ; ex:pages 3 .'))
  .set('/sl/*', (_, response, { pathname }) =>
    sendFile(response, join(ROOT, 'node_modules/@shoelace-style/shoelace/cdn'), pathname.slice('/sl'.length)),
  )

async function open(attributes = 'shapes="shapes.ttl"', more = '') {
  site.routes.set('/designer.html', htmlPage(`<shacl-designer ${attributes}></shacl-designer>${more}`))
  const page = await site.open('/designer.html', await site.newContext({ viewport: { width: 1400, height: 900 } }))
  const [settings, preview] = ['Field settings', 'Preview'].map(name => page.getByRole('region', { name }))
  const designer = page.locator('shacl-designer')
  return {
    page,
    settings,
    preview,
    designer,
    item: name => page.getByRole('tree').getByText(name, { exact: true }),
    entries: () => page.locator('.entry > [dir]').allTextContents(),
    text: () => designer.evaluate(each => each.serialize()),
  }
}

const focused = locator => locator.and(locator.page().locator(':focus')).waitFor()

async function tabTo(locator, key = 'Tab') {
  for (let presses = 0; presses < 60; presses++) {
    if (await locator.evaluate(element => element.matches(':focus-within'))) return
    await locator.page().keyboard.press(key)
  }
  assert.fail(`The keyboard does not reach ${locator}`)
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()])
  return readFileSync(await download.path(), 'utf8')
}

async function pickFile(page, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()])
  await chooser.setFiles({ name: 'picked.ttl', mimeType: 'text/turtle', buffer: Buffer.from(text) })
}

it('a form is built from nothing by keyboard alone, under a strict content security policy', async t => {
  site.headers = { 'content-security-policy': "default-src 'self'" }
  t.after(() => (site.headers = {}))
  const { page, settings, preview, entries, text } = await open('namespace="https://example.org/own/"')
  await page.evaluate(() =>
    addEventListener('securitypolicyviolation', event => (window.refused = event.violatedDirective)),
  )
  const { keyboard } = page
  await tabTo(textbox(page, 'What is it about?'))
  await keyboard.type('Visit\n')
  for (const label of ['Guest count', 'Remarks']) {
    await tabTo(button(page, 'Add field'), label === 'Remarks' ? 'Shift+Tab' : 'Tab')
    await keyboard.press('Enter')
    await focused(textbox(settings, 'Label'))
    await keyboard.type(label)
  }
  await tabTo(page.getByRole('tree'), 'Shift+Tab')
  for (const key of ['Home', 'Enter', 'Alt+ArrowDown']) await keyboard.press(key)
  await focused(page.getByRole('treeitem', { name: 'Guest count' }))
  assert.deepEqual(await entries(), ['Remarks', 'Guest count'])
  await tabTo(settings.getByRole('radiogroup'))
  await keyboard.press('ArrowRight')
  await tabTo(settings.getByRole('checkbox', { name: 'Required' }))
  await keyboard.press('Space')
  await preview.getByRole('group', { name: 'Guest count' }).getByText('required').waitFor()
  assert.match(await text(), /sh:path ex:guestCount ;[^\]]*xsd:integer/)

  await tabTo(page.getByRole('tree'), 'Shift+Tab')
  await keyboard.press('Delete')
  await focused(page.getByRole('treeitem', { name: 'Remarks' }))
  await keyboard.press('Control+z')
  await tabTo(page.getByRole('tab', { name: 'Preview' }))
  await keyboard.press('ArrowRight')
  await visible(page, '"Guest count"@en')
  assert.equal(await page.evaluate('window.refused'), undefined)
})

it('the preview keeps what was typed, selects what is clicked, and tells which records an edit breaks', async () => {
  const { page, settings, preview, item, entries } = await open('shapes="shapes.ttl" data="data.ttl"')
  await textbox(preview, 'Title').click()
  await page.keyboard.type('Typed')
  await settings.getByText('ex:odd 1').waitFor()
  await textbox(settings, 'Label').fill('<b>Heading</b>')
  await textbox(settings, 'Saved as').fill('ex:heading')
  await item('Pages').dragTo(item('<b>Heading</b>'), { targetPosition: { x: 5, y: 1 } })
  assert.deepEqual(await entries(), ['Pages', '<b>Heading</b>'])
  await settings.getByRole('checkbox', { name: 'Required' }).check()
  await page.getByText('Your changes would make 1 existing record invalid').click()
  assert.equal(await textbox(preview, '<b>Heading</b>').inputValue(), 'Typed')
  assert.deepEqual(await axeViolations(page), [])

  await item('<b>Heading</b>').click()
  await button(page, 'Remove').click()
  await textbox(preview, '<b>Heading</b>').waitFor({ state: 'detached' })
  await button(page, 'Undo the last change').click()
  assert.equal(await textbox(preview, '<b>Heading</b>').inputValue(), 'Typed')
  await preview.getByRole('listitem').getByRole('button').click()
  await preview.getByRole('group', { name: 'Pages' }).getByText('This is required.').waitFor()
})

it('a pattern can be tried, and a wrong input is refused in place', async () => {
  const { page, settings, item, text } = await open()
  await item('Title').click()
  await textbox(settings, 'Pattern').fill('(')
  await page.keyboard.press('Enter')
  await settings.getByRole('alert').getByText('This pattern cannot be read').waitFor()
  assert.equal(await text(), SHAPES)
  await textbox(settings, 'Pattern').fill('^(a+)+$')
  await page.keyboard.press('Enter')
  await textbox(settings, 'Try an answer').fill(`${'a'.repeat(60)}!`)
  await visible(page, 'This does not fit the pattern.')
})

it('the source and the settings follow each other, and a text that cannot be read is not lost', async () => {
  const { page, settings, item, text, designer } = await open()
  const { keyboard } = page
  await item('Title').click()
  await page.getByRole('tab', { name: 'Source' }).click()
  await textbox(settings, 'Label').fill('Heading')
  await visible(page, '"Heading"')
  await textbox(page, 'The shapes as Turtle').press('Control+End')
  await keyboard.type('ex:RecordShape sh:property [ sh:minCont 1 ; sh:path prov:startedAt')
  await page.getByRole('option', { name: 'prov:startedAtTime' }).click()
  await visible(page, 'The source cannot be read at line 5')
  assert.match(await downloaded(page, 'Download'), /^@prefix prov:[^]*prov:startedAtTime$/)
  await textbox(page, 'The shapes as Turtle').press('Control+End')
  await keyboard.type(' ; sh:name "Made" ] .')
  await item('Made').waitFor()
  await page.getByRole('button', { name: /Line 5:.*Did you mean sh:minCount/ }).waitFor()
  assert.deepEqual(await axeViolations(page), [])
  await designer.evaluate(each => [1, 2].forEach(() => each.undo()))
  assert.equal(await text(), SHAPES)
})

it('a file is opened as one undo step, and a form starts from a known class or from examples', async () => {
  const { page, item, text } = await open()
  await pickFile(page, 'Open a file…', '<a> <b> .')
  await page
    .getByRole('alert')
    .getByText(/picked\.ttl.*line 1/)
    .waitFor()
  await pickFile(page, 'Open a file…', turtle('ex:Other sh:property [ sh:path ex:colour ] .'))
  await item('Colour').waitFor()
  await button(page, 'Undo the last change').click()
  assert.equal(await text(), SHAPES)
  await button(page, 'New form').click()
  assert.deepEqual(await axeViolations(page), [])
  await page.getByRole('button', { name: 'schema:Person' }).click()
  await item('Affiliation').waitFor()
  await button(page, 'New form').click()
  await pickFile(page, 'Choose a file of records…', turtle('ex:x a ex:Well ; ex:depthInMetres 4.5 .'))
  await item('Depth in metres').waitFor()
})

it('hints are written in German too, beside the page’s own Shoelace, and leave the shapes alone', async () => {
  const theirs = '<script type="module" src="/sl/shoelace.js"></script><sl-tree aria-label="Theirs" hidden></sl-tree>'
  const { page, item, text, designer } = await open('shapes="shapes.ttl" output="hints" lang="de"', theirs)
  await page.evaluate(() => addEventListener('sl-tab-show', () => (window.heard = true)))
  await item('Pages').click()
  await textbox(page, 'Beschriftung').fill('Seiten')
  await page.getByRole('combobox', { name: 'Breite' }).selectOption('half')
  await textbox(page, 'Seiten').waitFor()
  await page.getByRole('tab', { name: 'Hinweise' }).click()
  await visible(page, 'width: half')
  const hints = { 'ex:Record': { fields: { pages: { label: 'Seiten', width: 'half' } } } }
  assert.deepEqual(parseYaml(await downloaded(page, 'Hinweise herunterladen')), { hints })
  assert.deepEqual([await designer.evaluate(each => each.hints), await text()], [hints, SHAPES])
  assert.deepEqual([await page.evaluate('window.heard'), await axeViolations(page)], [undefined, []])
})

it('other data keeps the edits, other shapes drop them, and a wrong attribute is explained', async () => {
  const { page, settings, item, designer, text } = await open()
  await item('Title').click()
  await textbox(settings, 'Label').fill('Heading')
  await designer.evaluate(each => (each.data = 'data.ttl'))
  await page.getByRole('combobox', { name: 'Record in the preview' }).waitFor()
  assert.equal(await text(), SHAPES.replace('"Title"', '"Heading"'))
  await designer.evaluate(
    (each, shapes) => (each.shapes = shapes),
    turtle('ex:Other sh:property [ sh:path ex:colour ] .'),
  )
  await item('Colour').waitFor()
  assert.deepEqual(await designer.evaluate(each => each.changes), { added: [], removed: [] })
  await designer.evaluate(each => (each.shape = 'ex:Missing'))
  await visible(page, 'The shapes do not define http://example.org/Missing')
})

it('a group is duplicated with its fields, and the preview shows both', async () => {
  const grouped = `${recordShape('sh:path ex:street ; sh:name "Street" ; sh:group ex:Home')} ex:Home a sh:PropertyGroup ; rdfs:label "Home" .`
  site.routes.set('/grouped.ttl', turtle(grouped))
  const { page, item, preview } = await open('shapes="grouped.ttl"')
  await item('Home').click()
  await button(page, 'Duplicate').click()
  await preview
    .getByRole('group', { name: /Home.*copy|Copy of Home/i })
    .getByRole('textbox')
    .fill('Elm Road')
  assert.equal(await preview.getByRole('group', { name: 'Home', exact: true }).getByRole('textbox').inputValue(), '')
})

it('a link offers a few common kinds of record before the many others', async () => {
  const { settings, item } = await open()
  await item('Pages').click()
  await settings.getByText('Link to a record').click()
  const common = settings.locator('optgroup[label="Common kinds"] option')
  await common.first().waitFor({ state: 'attached' })
  const names = await common.allTextContents()
  assert.ok(names.length < 10)
  assert.equal(names.filter(name => name.startsWith('Person')).length, 1)
})
