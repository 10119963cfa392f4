// The browser, the select and wizards on records that have no label, old faults, or have just been deleted.
import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { PREFIXES, turtle } from '../support/turtle.js'
import { heading } from './browsing.js'
import { button, htmlPage, textbox, useSite, visible } from './site.js'

const site = useSite()
const BROWSER = '<shacl-browser of-class="ex:Cook"></shacl-browser>'
const oneText = path => `sh:property [ sh:path ${path} ; sh:datatype xsd:string ; sh:maxCount 1 ]`
const cookShape = (...paths) => `ex:CookShape sh:targetClass ex:Cook ; ${paths.map(oneText).join(' ; ')} .`
const LABELLED = {
  shapes: cookShape('rdfs:label', 'ex:station'),
  data: 'ex:ann a ex:Cook ; rdfs:label "Ann" ; ex:station "Grill" . ex:ben a ex:Cook ; rdfs:label "=Ben" .',
}
const inList = (page, name) => page.locator('instance-list').getByRole('button', { name })
const stored = (page, property) =>
  page
    .locator('rdf-store')
    .evaluate(({ store }, name) => store.match(null, store.term(name)).map(each => each.object.value), property)

async function open(body, { shapes, data, config }) {
  site.routes
    .set('/shapes.ttl', turtle(shapes))
    .set('/data.ttl', turtle(data))
    .set('/config.json', JSON.stringify({ prefixes: PREFIXES, ...config }))
    .set(
      '/page.html',
      htmlPage(`<rdf-store shapes="shapes.ttl" data="data.ttl" config="config.json">${body}</rdf-store>`),
    )
  const page = await site.open('/page.html')
  await page.setViewportSize({ width: 1300, height: 900 })
  return page
}

describe('a browser', () => {
  it('names a record by its most telling fields, and finds whatever its list shows', async () => {
    const page = await open(BROWSER, {
      shapes: cookShape('ex:station', 'ex:lastName', 'ex:first_name'),
      data: 'ex:c1 a ex:Cook ; ex:station "Grill" ; ex:lastName "Carême" ; ex:first_name "Antonin" . ex:c2 a ex:Cook ; ex:station "Pastry" .',
    })
    await inList(page, 'Antonin Carême').waitFor()
    for (const [typed, found, other] of [
      ['careme', 'Antonin', 'c2'],
      ['pastry', 'c2', 'Antonin'],
    ]) {
      await page.getByRole('searchbox').fill(typed)
      await inList(page, other).waitFor({ state: 'detached' })
      await inList(page, found).waitFor()
    }
  })

  it('still offers to save a record with old faults once it has another identifier', async () => {
    const page = await open(BROWSER, {
      shapes: `${LABELLED.shapes} ex:CookShape sh:property [ sh:path ex:pid ; sh:datatype xsd:anyURI ; sh:maxCount 1 ], [ sh:path ex:hat ; sh:minCount 1 ] .`,
      data: LABELLED.data,
      config: { id_iri: 'ex:pid' },
    })
    await inList(page, 'Ann').click()
    await button(page, 'Edit').click()
    await textbox(page, /pid/i).fill('http://example.org/anne')
    await button(page, 'Save').click()
    await button(page, 'Save anyway').click()
    await visible(page, /^http:\/\/example.org\/anne$/)
  })

  it('opens a record as itself while its copy is unsaved, and keeps that copy', async () => {
    const page = await open(BROWSER, LABELLED)
    await inList(page, 'Ann').click()
    await button(page, 'Duplicate').click()
    await textbox(page, 'Station').fill('Sauces')
    for (const name of ['=Ben', 'Ann']) {
      await inList(page, name).click()
      await heading(page, name).waitFor()
    }
    await button(page, 'Duplicate').click()
    assert.equal(await textbox(page, 'Station').inputValue(), 'Sauces')
  })

  it('exports every page of a list, with a formula as text', async () => {
    const page = await open('<instance-list of-class="ex:Cook" page-size="1"></instance-list>', LABELLED)
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()])
    assert.deepEqual((await text(await download.createReadStream())).trim().split('\r\n'), [
      '"Name","Description","Identifier"',
      `"'=Ben","","http://example.org/ben"`,
      '"Ann","","http://example.org/ann"',
    ])
  })
})

describe('a select', () => {
  it('does not submit a deleted record, until the deletion is discarded', async () => {
    const select =
      '<instance-select name="chef" label="Chef" of-class="ex:Cook" value="ex:ann" required></instance-select>'
    const page = await open(`<form id="order">${select}</form>`, LABELLED)
    const state = () => page.locator('#order').evaluate(form => [form.checkValidity(), new FormData(form).get('chef')])
    await page
      .locator('rdf-store')
      .evaluate(({ store }) => store.edit({ added: [], removed: store.match(store.term('ex:ann')) }))
    await visible(page, 'ann (deleted)')
    assert.deepEqual(await state(), [false, ''])
    await page.locator('rdf-store').evaluate(({ store }) => store.discard())
    await visible(page, /^Ann$/)
    assert.deepEqual(await state(), [true, 'http://example.org/ann'])
  })

  it('keeps a chosen record whose name is typed and entered', async () => {
    const page = await open(
      '<instance-select label="Crew" of-class="ex:Cook" multiple value="ex:ann"></instance-select>',
      LABELLED,
    )
    for (const name of ['Ann', 'Ben']) {
      await page.getByRole('combobox').pressSequentially(name)
      await page.keyboard.press('Enter')
      await page.getByRole('option').nth(1).waitFor()
    }
    await page.locator('.chip', { hasText: 'Ben' }).waitFor()
    assert.equal(await page.locator('.chip').count(), 2)
  })
})

describe('a wizard outside a form', () => {
  async function answer(template, typed) {
    const wizard_editors = { Note: { inputs: [{ prop: 'answer' }], template } }
    const page = await open('<wizard-dialog wizard="Note" subject="ex:ann" open></wizard-dialog>', {
      ...LABELLED,
      config: { wizard_editors },
    })
    await textbox(page, 'Answer').fill(typed)
    await button(page, 'Save').click()
    return page
  }

  it('says at its input that the result would break the shapes', async () => {
    const page = await answer('<{pid}> ex:station "{answer}" .', 'Fish')
    await page
      .getByRole('group', { name: 'Answer' })
      .getByText(/^Ann, Station: /)
      .waitFor()
    assert.deepEqual(await stored(page, 'ex:station'), ['Grill'])
  })

  it('reads an address as a form does', async () => {
    const page = await answer('<{pid}> ex:blog <{answer}> .', ' www.example.org/ann ')
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    assert.deepEqual(await stored(page, 'ex:blog'), ['https://www.example.org/ann'])
  })
})
