// A user who does not wait, and does not leave a field before going on.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { GRAPH, useSparql } from '../servers/sparql.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, kept, loaded, pendingTurtle, textbox, useSite, visible } from './site.js'

const site = useSite()
const sparql = useSparql()
const one = (name, more = '') => `sh:path ex:${name} ; sh:maxCount 1 ; ${more}`
const SHAPES = `${recordShape(one('title', 'sh:minCount 1'), one('note'), one('pages', 'sh:datatype xsd:integer'), one('author', 'sh:class ex:Person'), one('code', 'dash:editor ex:Plain'))}
  ex:PersonShape sh:targetClass ex:Person ; sh:property [ sh:path rdfs:label ; sh:name "Name" ] .
  ex:NoteShape a sh:NodeShape ; sh:property [ ${one('note')} ] .`
const DATA = 'ex:r a ex:Record ; ex:title "Old" . ex:ada a ex:Person ; rdfs:label "Ada" .'
const FORM = '<shacl-form subject="ex:r" shape="ex:RecordShape"></shacl-form>'
site.routes.set('/sparql', sparql.relay.handle)

function open(body, data = DATA) {
  site.routes.set('/shapes.ttl', turtle(SHAPES)).set('/data.ttl', turtle(data)).set('/page.html', htmlPage(body))
  return site.open('/page.html')
}
const app = (attributes = 'data="data.ttl"') =>
  `<rdf-store shapes="shapes.ttl" ${attributes}>${FORM}<change-review></change-review></rdf-store>`
const inForm = (page, use) => page.locator('shacl-form').evaluate(use)
const reload = page => page.locator('rdf-store').evaluate(store => store.reload())
const save = async page => {
  await button(page, 'Save').click()
  return visible(page, /^Saved$/)
}

describe('what is in the control with the focus', () => {
  it('is in the value, without being committed, and a framework’s older value does not replace it', async () => {
    const page = await open(app())
    const older = await inForm(page, form => form.value)
    await textbox(page, 'Pages').pressSequentially('1,200')
    await page.locator('shacl-form').evaluate((form, value) => (form.value = value), older)
    assert.match(
      await inForm(page, async form => {
        await form.updateComplete
        return form.value
      }),
      /ex:pages 1200/,
    )
    assert.equal(await textbox(page, 'Pages').inputValue(), '1,200')
  })

  it('is saved from a select: an address, or a whole label', async () => {
    for (const [typed, stored] of [
      ['https://people.example/bo', '<https://people.example/bo>'],
      ['ada', 'ex:ada'],
    ]) {
      const page = await open(app())
      await page.getByRole('combobox', { name: 'Author' }).fill(typed)
      await page.getByRole('option', { name: /^(Use|Ada)/ }).waitFor()
      assert.ok((await inForm(page, form => form.value)).includes(`ex:author ${stored}`))
      await save(page)
      assert.ok((await pendingTurtle(page)).includes(`ex:author ${stored}`))
    }
  })

  it('is read and saved from a plugin’s editor', async () => {
    const page = await open(app())
    await inForm(page, form => {
      const render = ({ html, value, set }) =>
        html`<input aria-label="Own" .value=${value?.value ?? ''} @change=${event => set(event.target.value)} />`
      form.store.use({ name: 'own', editors: [{ name: 'http://example.org/Plain', rank: () => 0, render }] })
    })
    await page.locator('.foreign input').pressSequentially('typed')
    assert.match(await inForm(page, form => form.value), /ex:code "typed"/)
    await save(page)
    assert.match(await pendingTurtle(page), /ex:code "typed"/)
  })
})

it('Enter submits the native form, which is valid or not by the text being typed', async () => {
  const page = await open(
    `<form onsubmit="event.preventDefault(); document.title = new FormData(this).get('r')">
      <shacl-form name="r" shapes="shapes.ttl" shape="ex:RecordShape"></shacl-form><button>Send</button></form>`,
  )
  const isValid = () => page.locator('form').evaluate(form => form.matches(':valid'))
  assert.equal(await isValid(), false)
  await textbox(page, 'Title').pressSequentially('New')
  assert.equal(await isValid(), true)
  await page.keyboard.press('Enter')
  await page.waitForFunction(() => document.title.includes('"New"'))
})

it('a native form waits for the verdict of a SPARQL constraint', async () => {
  const rule = `ex:RecordShape sh:sparql [ sh:select 'SELECT $this { $this <http://example.org/title> "Bad" }' ; sh:message "Not that." ] .`
  site.routes.set('/strict.ttl', turtle(SHAPES + rule))
  const page = await open(
    `<form onsubmit="event.preventDefault(); (window.sent ??= []).push(new FormData(this).get('r'))">
      <shacl-form name="r" shapes="strict.ttl" shape="ex:RecordShape"></shacl-form><button>Send</button></form>`,
  )
  await textbox(page, 'Title').fill('Bad')
  await page.keyboard.press('Enter')
  await visible(page, 'Not that.')
  await textbox(page, 'Title').fill('Good')
  await page.keyboard.press('Enter')
  const sent = await (await page.waitForFunction(() => window.sent)).jsonValue()
  assert.deepEqual(
    sent.map(text => /"(\w+)"/.exec(text)[1]),
    ['Good'],
  )
})

describe('reload()', () => {
  it('leaves a record page its draft of a record that has been deleted', async () => {
    const page = await open(
      '<rdf-store shapes="shapes.ttl" data="data.ttl"><record-page subject="ex:r"></record-page></rdf-store>',
    )
    await button(page, 'Edit').click()
    await textbox(page, 'Note').fill('Mine')
    site.routes.set('/data.ttl', '')
    await reload(page)
    await button(page, 'Keep yours').click()
    assert.equal(await textbox(page, 'Note').inputValue(), 'Mine')
  })

  it('keeps the caret, and text that does not parse', async () => {
    const page = await open(app())
    await textbox(page, 'Pages').fill('many')
    await textbox(page, 'Note').pressSequentially('ac')
    await page.keyboard.press('ArrowLeft')
    await reload(page)
    await page.keyboard.type('b')
    assert.deepEqual(
      [await textbox(page, 'Note').inputValue(), await textbox(page, 'Pages').inputValue()],
      ['abc', 'many'],
    )
  })

  it('keeps an open dialog, even where the shapes have changed', async () => {
    const page = await open(app())
    await page.getByRole('combobox', { name: 'Author' }).click()
    await page.getByRole('option', { name: 'Create new…' }).click()
    await textbox(page, 'Name').fill('Bo')
    site.routes.set('/shapes.ttl', turtle(`${SHAPES} ex:RecordShape sh:property [ sh:path ex:extra ] .`))
    await reload(page)
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await textbox(page, 'Extra').waitFor()
    assert.match(await inForm(page, form => form.value), /"Bo"/)
  })

  it('shows their change beside the draft’s, and nothing is saved until the user chooses', async () => {
    const page = await open(app())
    await textbox(page, 'Title').fill('Mine')
    site.routes.set('/data.ttl', turtle(DATA.replace('Old', 'Theirs')))
    await reload(page)
    await button(page, 'Keep theirs').waitFor()
    assert.deepEqual([await inForm(page, form => form.save()), await axeViolations(page)], [false, []])
    await button(page, 'Keep yours').click()
    await save(page)
    assert.match(await pendingTurtle(page), /ex:title "Mine" \./)
  })
})

it('a record has one draft, whichever shape shows it', async () => {
  const page = await open(app())
  await textbox(page, 'Title').fill('New')
  await inForm(page, form => (form.shape = 'ex:NoteShape'))
  await textbox(page, 'Pages').waitFor({ state: 'detached' })
  await save(page)
  assert.match(await pendingTurtle(page), /"New"/)
})

it('an edit that is taken back after a submit without an answer is taken back on the server', async () => {
  sparql.load(DATA)
  const page = await open(app(`endpoint="/sparql" graph="${GRAPH}"`))
  await textbox(page, 'Title').fill('Mistake')
  await save(page)
  // A browser sends a request again where a connection that it had used before is dropped.
  await page.route('**/sparql', async route => {
    if (!route.request().postData().startsWith('update')) return route.continue()
    await route.fetch()
    await route.abort()
  })
  await button(page, 'Submit').click()
  await visible(page, 'may or may not have arrived')
  await page.unrouteAll()
  await textbox(page, 'Title').fill('Old')
  await save(page)
  await visible(page, 'You took back changes')
  await button(page, 'Submit').click()
  await visible(page, 'The changes were submitted.')
  assert.deepEqual(
    (await sparql.triples()).filter(each => each.predicate.value.endsWith('title')).map(each => each.object.value),
    ['Old'],
  )
})

describe('a kept draft', () => {
  const KEEPING = app('data="data.ttl" persist="hurry"')

  it('has the last key before the page went', async () => {
    const page = await open(KEEPING)
    await textbox(page, 'Note').pressSequentially('Half')
    await kept(page, 'hurry', 1, 'Half')
    await page.evaluate(() => addEventListener('keyup', () => location.reload()))
    await Promise.all([page.waitForEvent('load'), page.keyboard.type('!')])
    await button(page, 'Restore').click()
    await page.waitForFunction(() => document.querySelector('shacl-form').value.includes('"Half!"'))
  })

  it('is offered by a form that is built anew, and is a conflict where the user has typed again', async () => {
    const page = await open(KEEPING)
    await textbox(page, 'Title').fill('Earlier')
    await textbox(page, 'Note').fill('Kept')
    await page.locator('shacl-form').evaluate((form, markup) => (form.outerHTML = markup), FORM)
    await loaded(page)
    await textbox(page, 'Title').fill('Later')
    await button(page, 'Restore').click()
    await button(page, 'Keep the earlier one').click()
    await save(page)
    assert.match(await pendingTurtle(page), /^(?=[^]*ex:title "Earlier")(?=[^]*ex:note "Kept")(?![^]*Later)/)
  })
})
