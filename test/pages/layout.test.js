import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { startDemo } from '../../demo/server.js'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, textbox, useSite, visible } from './site.js'

const site = useSite()
site.routes.set('/sl/*', (_, response, { pathname }) =>
  sendFile(response, join(ROOT, 'node_modules/@shoelace-style/shoelace/cdn'), pathname.slice('/sl'.length)),
)

const one = (name, more = 'sh:datatype xsd:string') =>
  `sh:path ex:${name.toLowerCase()} ; sh:name "${name}" ; sh:maxCount 1 ; ${more}`
const SHAPES = `${recordShape(
  one('Title', 'sh:datatype xsd:string ; sh:minCount 1 ; sh:description "As printed" ; sh:group ex:One ; sh:order 1'),
  one('Price', 'sh:datatype xsd:decimal ; sh:maxInclusive 100 ; sh:group ex:One ; sh:order 2'),
  one('Lent', 'sh:datatype xsd:boolean ; sh:group ex:Two ; sh:order 3'),
  one('Size', 'sh:in ( ex:small ex:large ) ; sh:group ex:Two ; sh:order 4'),
  'sh:path ex:tag ; sh:name "Tag" ; sh:datatype xsd:string ; sh:group ex:Two ; sh:order 5',
  one('Shelf', 'sh:node ex:Shelf ; sh:group ex:Two ; sh:order 6'),
  one('Author', 'sh:class ex:Person ; sh:nodeKind sh:IRI ; sh:group ex:Two ; sh:order 7'),
)}
  ex:One rdfs:label "One" ; sh:order 1 . ex:Two rdfs:label "Two" ; sh:order 2 .
  ex:Shelf sh:property [ ${one('Room')} ], [ ${one('Board', 'sh:datatype xsd:integer')} ] .
  ex:Person a rdfs:Class, sh:NodeShape ; sh:property [ ${one('Name')} ] .`

function open(children, { attributes = '', data = '', around = form => form } = {}) {
  const form = `<shacl-form shapes="s.ttl" data="d.ttl" shape="ex:RecordShape" subject="ex:r" submit-button ${attributes}>${children}</shacl-form>`
  site.routes
    .set('/s.ttl', turtle(SHAPES))
    .set('/d.ttl', turtle(data && `ex:r a ex:Record ; ${data} .`))
    .set('/page.html', htmlPage(around(form)))
  return site.open('/page.html')
}

const place = (path, control = '') => `<shacl-field path="${path}">${control}</shacl-field>`
const onForm = (page, use) => page.locator('shacl-form').evaluate(use)
const json = page => onForm(page, ({ json: { id: _, ...values } }) => values)
const focusedName = page =>
  page.evaluate(() => {
    let element = document.activeElement
    while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
    return element.ariaLabel ?? element.textContent.replace(/\s+/g, ' ').trim()
  })

async function keys(page, ...steps) {
  for (const step of steps)
    await (/^(Tab|Enter|End|Home|Arrow\w+|Control\+\w)$/.test(step)
      ? page.keyboard.press(step)
      : page.keyboard.type(step))
}

describe('a placed field', () => {
  it('is the only one shown, with its help, its messages and undo', async () => {
    const page = await open(place('title') + place('price'), { data: 'ex:title "Dune"' })
    assert.equal(await page.getByRole('textbox').count(), 2)
    await visible(page, 'As printed')
    await textbox(page, 'Price').fill('200')
    await keys(page, 'Tab')
    await page.getByRole('group', { name: 'Price' }).getByText(/100/).waitFor()
    assert.deepEqual(await axeViolations(page), [])
    await textbox(page, 'Title').press('Control+z')
    assert.deepEqual(await json(page), { title: 'Dune' })
  })

  it('starts a nested record with its first value, and keeps the focus', async () => {
    const page = await open(`${place('shelf.room')}${place('shelf.board')}<shacl-fields></shacl-fields>`)
    assert.equal(await page.getByRole('group', { name: 'Shelf' }).count(), 0)
    await textbox(page, 'Room').focus()
    await keys(page, 'Hall', 'Tab', '3', 'Tab')
    assert.deepEqual(await json(page), { shelf: { room: 'Hall', board: 3 } })
  })

  it('is led to from the summary, and so is a required one that has no place', async () => {
    const page = await open(place('price', '<input>'), { data: 'ex:price 200.0' })
    await button(page, 'Save').click()
    for (const name of ['Price', 'Title']) {
      await page.getByRole('button', { name: `${name}:` }).click()
      await page.getByRole('textbox', { name }).and(page.locator(':focus')).waitFor()
    }
  })

  it('says which field was meant, and gives the form back when it goes', async () => {
    const page = await open(place('price') + place('titel'))
    await visible(page, 'Did you mean title?')
    await page.evaluate(() => document.querySelector('shacl-form').replaceChildren())
    await textbox(page, 'Title').waitFor()
  })

  it('is disabled with its form, and is text in view mode', async () => {
    const page = await open(place('title') + place('price', '<input>'), {
      data: 'ex:title "Dune" ; ex:price 3.5',
      around: form => `<fieldset disabled>${form}</fieldset>`,
    })
    assert.equal(await page.locator('input:enabled').count(), 0)
    await page.evaluate(() => (document.querySelector('fieldset').disabled = false))
    await page.locator('input:enabled').nth(1).waitFor()
    await onForm(page, form => (form.mode = 'view'))
    await visible(page, '3.5')
    assert.equal(await page.getByRole('textbox').count(), 0)
  })

  it('submits a native form on Enter, and keeps its keys from the form’s listeners', async () => {
    const page = await open(place('title') + place('price', '<input>'), {
      attributes: 'name="book" value-format="json"',
      around: form => `<form action="/sent.html">${form}<button>Send</button></form>`,
    })
    site.routes.set('/sent.html', 'Thanks')
    await onForm(page, form =>
      form.addEventListener('input', ({ target }) => (sessionStorage[target.localName] = 'heard')),
    )
    await textbox(page, 'Price').focus()
    await keys(page, '4')
    await textbox(page, 'Title').focus()
    await keys(page, 'Emma', 'Enter')
    await page.waitForURL(/sent/)
    assert.deepEqual(JSON.parse(new URL(page.url()).searchParams.get('book')), {
      id: 'http://example.org/r',
      title: 'Emma',
      price: 4,
    })
    assert.deepEqual(await page.evaluate(() => Object.keys(sessionStorage)), ['shacl-form'])
  })
})

describe('a control of the page’s own', () => {
  it('may be a checkbox, radio buttons or a list of checkboxes, and a value that it lacks is kept', async () => {
    const choice = (type, value) => `<label><input type="${type}" name="${type}" value="${value}">${value}</label>`
    const page = await open(
      place('lent', '<input type="checkbox">') +
        place('size', choice('radio', 'ex:small') + choice('radio', 'ex:large')) +
        place('tag', choice('checkbox', 'a') + choice('checkbox', 'b')),
      { data: 'ex:size ex:small ; ex:tag "a", "other"' },
    )
    assert.deepEqual(await page.locator(':checked').evaluateAll(all => all.map(each => each.value)), ['ex:small', 'a'])
    for (const name of ['Lent', 'ex:large', 'b', 'a'])
      await page.getByLabel(name, { exact: true }).and(page.locator('input')).click()
    const { tag, ...others } = await json(page)
    assert.deepEqual([others, tag.toSorted()], [{ lent: true, size: 'http://example.org/large' }, ['b', 'other']])
    await onForm(page, form => (form.json = { lent: null, size: null }))
    await page.locator('[type=radio]:checked').waitFor({ state: 'detached' })
  })

  it('is read in its own notation, whatever the user’s language, and is not cleared by a slip', async () => {
    const page = await open(place('price', '<input type="number" step="any">'), {
      attributes: 'lang="de"',
      data: 'ex:price 3.10',
    })
    const input = page.getByRole('spinbutton', { name: 'Price' })
    await input.click()
    await keys(page, 'Tab')
    assert.equal(await onForm(page, form => form.dirty), false)
    await input.fill('1.500')
    assert.deepEqual(await json(page), { price: 1.5 })
    await keys(page, 'Tab')
    await input.pressSequentially('e')
    await keys(page, 'Tab')
    await page.locator('[aria-invalid=true]').waitFor()
    assert.deepEqual(await json(page), { price: 1.5 })
  })

  it('may be one of Shoelace’s, defined after the form', async () => {
    const options = '<sl-option value="a">A</sl-option><sl-option value="b">B</sl-option>'
    const page = await open(
      place('title', '<sl-input></sl-input>') +
        place('lent', '<sl-switch></sl-switch>') +
        place('tag', `<sl-select multiple>${options}</sl-select>`),
      { data: 'ex:title "Dune" ; ex:tag "a"' },
    )
    await page.evaluate(() =>
      Promise.all(['input', 'switch', 'select', 'option'].map(name => import(`/sl/components/${name}/${name}.js`))),
    )
    await page.locator('sl-input').getByRole('textbox', { name: 'Title' }).focus()
    await keys(page, 'End', ' II')
    assert.equal((await json(page)).title, 'Dune II')
    await page.locator('sl-switch input').press('Space')
    await page.locator('sl-select').getByRole('combobox').press('Enter')
    await page.getByRole('option', { name: 'B' }).click()
    await page.waitForFunction(() => document.querySelector('shacl-form').json.tag.length === 2)
    assert.deepEqual(await json(page), { title: 'Dune II', lent: true, tag: ['a', 'b'] })
  })
})

describe('steps', () => {
  it('leave the save button where it is after saving', async () => {
    const form = '<shacl-form shape="ex:RecordShape" layout="steps"></shacl-form>'
    const page = await open('', { around: () => `<rdf-store shapes="s.ttl">${form}</rdf-store>` })
    await textbox(page, 'Title').fill('Bogs')
    await page.getByRole('button', { name: 'Summary' }).click()
    const before = await button(page, 'Save').boundingBox()
    await button(page, 'Save').click()
    await button(page, 'Duplicate').waitFor()
    assert.deepEqual(await button(page, 'Save').boundingBox(), before)
  })

  it('that hints have chosen are followed by one for all other fields, and not by the known sections', async () => {
    const names = 'title description creator publisher issued modified spatial license source relation format'
    const hints = { default: { groups: [{ title: 'Mine', fields: ['title'] }] } }
    site.routes
      .set('/known.ttl', turtle(recordShape(...names.split(' ').map(name => `sh:path dcterms:${name}`))))
      .set('/known.json', JSON.stringify({ hints }))
      .set('/known.html', htmlPage('<shacl-form shapes="known.ttl" config="known.json" layout="steps"></shacl-form>'))
    const page = await site.open('/known.html')
    await button(page, 'Next').click()
    await visible(page, 'Step 2 of 3')
    await textbox(page, 'Date issued').waitFor()
  })

  it('work by keyboard, hold the user at a problem, and end with what will be saved', async () => {
    const page = await open('', { attributes: 'layout="steps"' })
    await textbox(page, 'Price').focus()
    await keys(page, '5', 'Enter')
    await page.getByRole('button', { name: 'One 1 still needed' }).waitFor()
    await textbox(page, 'Title').and(page.locator(':focus')).waitFor()
    await keys(page, 'Dune', 'Enter')
    await page.locator('h3:focus').waitFor()
    assert.equal(await focusedName(page), 'Step 2 of 3 Two')
    assert.equal(await button(page, 'Save').count(), 0)
    assert.deepEqual(await axeViolations(page), [])
    await button(page, 'Next').press('Enter')
    await page.getByRole('group', { name: 'One', exact: true }).getByText('Dune').waitFor()
    assert.deepEqual(await axeViolations(page), [])
    await button(page, 'Save').click()
    await visible(page, 'Saved')
    await button(page, 'Edit One').click()
    assert.equal(await textbox(page, 'Title').inputValue(), 'Dune')
  })

  it('cannot be skipped while one is incomplete, and are all printed', async () => {
    const page = await open(`${place('lent', '<input type="checkbox">')}<shacl-fields></shacl-fields>`, {
      attributes: 'layout="steps"',
    })
    await page.getByRole('button', { name: /Summary/ }).click()
    await visible(page, 'This is required.')
    assert.equal(await page.getByRole('checkbox', { name: 'Lent' }).count(), 0)
    const printed = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'))
      const [own, rest] = document.querySelectorAll('shacl-field, shacl-fields')
      return [own.offsetHeight > 0, rest.shadowRoot.querySelectorAll('.field').length]
    })
    assert.deepEqual(printed, [true, 6])
  })
})

describe('tabs', () => {
  it('show where problems remain, follow the arrow keys, and turn to a problem from the summary', async () => {
    const page = await open('', { attributes: 'layout="tabs"' })
    await page.getByRole('tab', { name: 'One 1 still needed' }).focus()
    await keys(page, 'ArrowRight')
    await page.getByRole('tabpanel', { name: 'Two' }).getByRole('textbox', { name: 'Tag' }).fill('old')
    assert.deepEqual(await axeViolations(page), [])
    await page.getByRole('tab', { name: 'Two' }).press('End')
    await page.getByRole('tabpanel', { name: 'Summary' }).getByText('old').waitFor()
    await button(page, 'Save').click()
    await page.getByRole('button', { name: 'Title:' }).click()
    await textbox(page, 'Title').and(page.locator(':focus')).waitFor()
  })

  it('name a layout that there is not', async () =>
    visible(await open('', { attributes: 'layout="wizard"' }), 'not “wizard”'))
})

describe('a page’s styles', () => {
  const styled = css => ({ around: form => `<style>${css}</style>${form}` })
  const style = (locator, name) => locator.evaluate((element, property) => getComputedStyle(element)[property], name)

  it('reach one field, and the dialog for a new record', async () => {
    const css =
      'shacl-form::part(field-title), shacl-form::part(field-name) { --shacl-surface: rgb(1, 2, 3) } shacl-form::part(label) { color: rgb(4, 5, 6) }'
    const page = await open('', styled(css))
    const backgrounds = ['Title', 'Price'].map(name => style(textbox(page, name), 'backgroundColor'))
    assert.deepEqual(await Promise.all(backgrounds), ['rgb(1, 2, 3)', 'rgb(255, 255, 255)'])
    await page.getByRole('combobox', { name: 'Author' }).click()
    await page.getByRole('option', { name: 'Create new…' }).click()
    assert.equal(await style(textbox(page, 'Name'), 'backgroundColor'), 'rgb(1, 2, 3)')
    assert.equal(await style(page.getByRole('dialog').getByText('Name', { exact: true }), 'color'), 'rgb(4, 5, 6)')
  })

  it('follow Shoelace’s and Web Awesome’s tokens, after our own', async () => {
    const tokens = [
      '--sl-color-primary-600: rgb(1, 1, 1)',
      '--wa-color-brand-fill-loud: rgb(2, 2, 2)',
      '--shacl-accent: rgb(3, 3, 3)',
    ]
    for (const count of [1, 2, 3]) {
      const page = await open('', styled(`:root { ${tokens.slice(0, count).join(';')} }`))
      assert.equal(await style(button(page, 'Save'), 'backgroundColor'), `rgb(${count}, ${count}, ${count})`)
    }
  })
})

it('the demo’s sign-up is checked on its server, whose problem comes back to its field', async t => {
  const demo = await startDemo(0)
  t.after(demo.close)
  const page = await site.open(`${demo.origin}/sign-up.html`)
  await textbox(page, 'First name').focus()
  await keys(page, 'Ada', 'Tab', 'King', 'Tab', 'ada@example.org', 'Enter')
  await textbox(page, 'Workspace name').fill('birds')
  await page.getByRole('slider', { name: 'People' }).press('ArrowRight')
  await button(page, 'Next').click()
  await button(page, 'Create workspace').click()
  await page.getByRole('button', { name: /This name is taken/ }).click()
  await page.getByRole('group', { name: 'Workspace name' }).getByText('This name is taken').waitFor()
  assert.deepEqual(await axeViolations(page), [])
  await textbox(page, 'Workspace name').fill('waders')
  await keys(page, 'Enter')
  await button(page, 'Create workspace').click()
  await visible(page, 'Welcome, Ada.')

  const body = JSON.stringify({
    firstName: 'Bo',
    lastName: 'Li',
    email: 'bo@example.org',
    workspace: 'owls',
    seats: 99,
  })
  const refusal = await fetch(`${demo.origin}/sign-up`, { method: 'POST', body })
  assert.deepEqual(
    (await refusal.json()).map(problem => problem.path),
    ['seats'],
  )
})
