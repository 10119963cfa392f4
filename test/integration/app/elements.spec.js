// What an application's own tests do. It runs in a project that has the packed package, with no set-up and no stub.
import userEvent from '@testing-library/user-event'
import 'shacl-elements'
import { screen, within } from 'shadow-dom-testing-library'
import { waitFor } from '@testing-library/dom'

const turtle = body => `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix ex: <http://example.org/> .
  @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix dash: <http://datashapes.org/dash#> . ${body}`
const TITLE = 'sh:path ex:title ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1'
const AUTHOR = 'sh:path ex:author ; sh:class ex:Person ; sh:maxCount 1'
const shapesOf = (fields, more = '') =>
  turtle(`ex:Book a sh:NodeShape ; sh:targetClass ex:Book ; sh:property ${fields.map(each => `[ ${each} ]`)} .
    ex:Person sh:targetClass ex:Person ; sh:property [ sh:path rdfs:label ; sh:name "Name" ; sh:minCount 1 ; sh:maxCount 1 ] . ${more}`)
const DATA = turtle(
  'ex:it a ex:Book ; ex:title "Dune" . ex:ada a ex:Person ; rdfs:label "Ada" . ex:bo a ex:Person ; rdfs:label "Bo" .',
)
const FORM = '<shacl-form shape="ex:Book" subject="ex:it" name="book" submit-button></shacl-form>'
const PATIENT = { timeout: 10_000 }

const user = userEvent.setup()
const next = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, { once: true }))
const find = (role, name, scope = screen) => scope.findByShadowRole(role, { name }, PATIENT)
const until = check => waitFor(check, PATIENT)

let errors
beforeEach(() => (errors = []))
afterEach(() => {
  document.body.replaceChildren()
  expect(errors).toEqual([])
})
document.addEventListener('rdf-error', event => errors.push(event.detail.error.stack))
window.addEventListener('error', event => errors.push(event.message))

async function mount(html, fields = [TITLE], properties) {
  document.body.innerHTML = html
  const element = document.querySelector('rdf-store, shacl-form, instance-select')
  await next(Object.assign(element, { shapes: shapesOf(fields), data: DATA }, properties), 'ready')
  return element
}

async function retype(name, text, scope) {
  const input = await find('textbox', name, scope)
  // user.clear() does not look into shadow roots.
  await user.click(input)
  await user.keyboard(`{Control>}a{/Control}{Backspace}${text}`)
  input.blur()
}

test('typing changes the record, and Save moves it into the store', async () => {
  const form = await mount(FORM)
  const [changed, saved] = [next(form, 'change'), next(form, 'save')]
  await retype(/Title/, 'Emma')
  expect((await changed).detail.valid).toBe(true)
  await user.click(await find('button', 'Save'))
  await saved
  expect(form.store.serialize()).toContain('"Emma"')
})

test('a problem is shown, and its summary leads to the field', async () => {
  const form = await mount(FORM)
  await retype(/Title/, '')
  expect(await form.save()).toBe(false)
  await user.click(await find('button', 'Title: This is required.'))
  const input = await find('textbox', /Title/)
  await until(() => expect(form.shadowRoot.activeElement).toBe(input))
})

test('a select is searched and chosen from', async () => {
  const form = await mount(FORM, [AUTHOR])
  await user.type(await find('combobox', /Author/), 'Bo')
  await user.click(await find('option', /Bo/))
  await until(() => expect(form.value).toContain('ex:author ex:bo'))
})

test('a dialog creates a record', async () => {
  const form = await mount(FORM, [AUTHOR])
  await user.click(await find('combobox', /Author/))
  await user.click(await find('option', /Create new/))
  const dialog = within(await find('dialog', /Person/))
  await retype(/Name/, 'Cy', dialog)
  await user.click(await find('button', /^(Create|Save|Done)/, dialog))
  await until(() => expect(screen.queryByShadowRole('dialog')).toBe(null))
  expect(form.value).toContain('"Cy"')
})

test('every kind of field is there, to the end of a long form', async () => {
  const typed = ['boolean', 'date', 'dateTime', 'integer', 'anyURI', 'duration', 'gYear']
  const form = await mount(FORM.replace('name=', 'all-fields name='), [
    ...typed.map(type => `sh:path ex:${type} ; sh:datatype xsd:${type} ; sh:maxCount 1`),
    `sh:path ex:tag ; sh:datatype xsd:string ; sh:description "${'A **long** help. '.repeat(30)}"`,
    'sh:path <http://www.w3.org/ns/dcat#keyword> ; sh:datatype rdf:langString',
    'sh:path ex:colour ; sh:in ( "red" "green" ) ; sh:maxCount 1',
    ...Array.from(
      { length: 30 },
      (_, index) =>
        `sh:path ex:more${index} ; sh:name "More ${index}" ; sh:datatype xsd:string ; sh:maxCount 1 ; sh:order ${index}`,
    ),
  ])
  await retype('More 29', 'Last')
  expect(form.value).toContain('ex:more29 "Last"')
})

test('a SPARQL constraint is checked, on a value given as JSON-LD', async () => {
  const rule = 'ex:Book sh:sparql [ sh:message "No drafts." ; sh:select "SELECT $this { $this ?p \'draft\' }" ] .'
  const form = await mount(FORM, [], { shapes: shapesOf([TITLE], rule) })
  form.value = { '@context': { '@vocab': 'http://example.org/' }, '@id': 'http://example.org/it', title: 'draft' }
  expect((await form.validate()).results.map(each => each.message)).toEqual(['No drafts.'])
})

test('shapes come through the application’s fetch, with a config', async () => {
  const bytes = Buffer.from(shapesOf([TITLE]))
  const fetch = async () => new Response(bytes)
  await mount(FORM, [], { shapes: 'http://localhost/shapes.ttl', fetch, config: { show_all_fields: true } })
  expect((await find('textbox', /Title/)).value).toBe('Dune')
})

test('a native form gets the value, the validity and the reset', async () => {
  const form = await mount(`<form>${FORM}</form>`)
  const [native] = document.forms
  await retype(/Title/, 'Emma')
  expect([new FormData(native).get('book'), native.checkValidity()]).toEqual([expect.stringContaining('"Emma"'), true])
  await retype(/Title/, '')
  await until(() => expect(native.checkValidity()).toBe(false))
  native.reset()
  await until(() => expect(new FormData(native).get('book')).toContain('"Dune"'))
  form.disabled = true
  await until(() => expect(new FormData(native).has('book')).toBe(false))
  await until(() => expect(form.shadowRoot.querySelector('fieldset').disabled).toBe(true))
})

test('a select of its own has a value and a validity', async () => {
  const select = await mount(
    '<form><instance-select name="who" label="Who" of-class="ex:Person" required></instance-select></form>',
  )
  expect([select.checkValidity(), select.validity.valueMissing]).toEqual([false, true])
  await user.click(await find('combobox', 'Who'))
  await user.click(await find('option', /Ada/))
  expect([new FormData(document.forms[0]).get('who'), select.checkValidity()]).toEqual(['http://example.org/ada', true])
})

test('the browser opens a record, and the review lists its edit', async () => {
  await mount('<rdf-store><shacl-browser></shacl-browser><change-review></change-review></rdf-store>', [TITLE])
  await user.click(await find('treeitem', /Book/))
  await user.click(await screen.findByShadowText('Dune', {}, PATIENT))
  await user.click(await find('button', /^Edit/))
  await retype(/Title/, 'Emma')
  await user.click(await find('button', 'Save'))
  await until(() => expect(document.querySelector('rdf-store').serialize()).toContain('"Emma"'))
})
