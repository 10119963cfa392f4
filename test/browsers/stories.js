// The main things that people do with the elements. Each story runs in every browser, on a page of its own.
import assert from 'node:assert/strict'
import { assertSameGraph, parse } from '../support/helpers.js'
import { eventually } from './eventually.js'
import { box, button, option, the } from './user.js'

const MESSAGES = the('.message')
const OPTIONS = the('.option')

const inStore = (body, attributes = '') =>
  `<rdf-store shapes="shapes.ttl" data="data.ttl" ${attributes}>${body}</rdf-store>`
const form = (subject, attributes = '') => `<shacl-form subject="${subject}" ${attributes}></shacl-form>`
const inCatalogue = body => `<rdf-store config="catalogue/on-endpoint.yaml">${body}</rdf-store>`

/** Waits until these are the triples that were saved into the store. */
const hasPending = (user, expected) =>
  eventually(async () => {
    const added = await user.read(() => {
      const { pending } = document.querySelector('rdf-store')
      return document.querySelector('shacl-form').serialize('application/trig', pending.added)
    })
    assertSameGraph(parse(added), expected)
  })

const hasChosen = (user, names) =>
  eventually(async () => {
    const chosen = await user.read(() => new FormData(document.forms[0]).getAll('who'))
    assert.deepEqual(
      chosen,
      names.map(name => `http://example.org/${name}`),
    )
  })

const select = attributes =>
  inStore(`<form><instance-select name="who" label="Who" of-class="ex:Person" ${attributes}></instance-select></form>`)

/** Runs in the page. Opening a database that is not there yet would make an empty one. */
async function keptEdits(name) {
  const resultOf = request => new Promise(resolve => (request.onsuccess = () => resolve(request.result)))
  if (!(await indexedDB.databases()).some(each => each.name === name)) return ''
  const database = await resultOf(indexedDB.open(name))
  const edits = await resultOf(database.transaction('edits').objectStore('edits').getAll())
  database.close()
  return edits.map(edit => edit.added).join()
}

export const stories = {
  async 'a new record is filled in and saved'(user) {
    await user.open(inStore(form('ex:new', 'shape="ex:RecordShape"')))
    await user.fill('Title', 'Café "Ada"')
    await user.press('Tab')
    await user.type('1,250')
    await user.fill('Issued', '31.12.2024')
    await user.click(the('label', 'Yes'))
    await user.fill('Summary', 'Eins')
    await user.press('Enter')
    await user.type('Zwei')
    await user.press('Tab')
    await user.type('German')
    await user.fill('Remark', 'One')
    await user.click(button('Add Remark'))
    await user.isAt(box('Remark 2'))
    await user.type('Two')
    await user.click(button('Add Venue'))
    await user.fill('City', 'Turin')
    await user.click(button('Save'))
    await hasPending(
      user,
      `ex:new a ex:Record ; ex:title 'Café "Ada"' ; ex:pages 1250 ; ex:issued "2024-12-31"^^xsd:date ; ex:open true ;
        ex:summary "Eins\\nZwei"@de ; ex:remark "One", "Two" ; ex:venue [ ex:city "Turin" ] .`,
    )
  },

  async 'boxes show their whole value, and those of one line are of one height'(user) {
    await user.open(inStore(form('ex:zoned')))
    const { height } = await user.find(box('Title'))
    for (const name of ['Issued', 'Time of', 'Time zone of', 'Language of']) {
      const found = await user.find(box(name))
      assert.deepEqual([name, Math.round(found.height), found.isClipped], [name, Math.round(height), false])
    }
    assert.equal((await user.find(box('Summary'))).isClipped, false)
  },

  async 'faults are named beside their fields, and the summary leads to them'(user) {
    await user.open(inStore(form('ex:new', 'shape="ex:RecordShape"')))
    await user.fill('Pages', '0')
    await user.fill('Issued', 'soon')
    await user.sees(MESSAGES, ['Must be 1 or more.'])
    await user.click(button('Save'))
    await user.sees(MESSAGES, /^This is required.\nMust be 1 or more.\nEnter a date/)
    await user.click(button('Title:'))
    await user.isAt(box('Title'))
    await user.type('Mended')
    await user.press('Tab')
    await user.sees(the('[part=summary]'), /2 things need your attention/)
    await hasPending(user, '')
  },

  async 'edits are undone and redone by keys and by buttons'(user) {
    await user.open(inStore(form('ex:full')))
    await user.fill('Title', ', revised')
    await user.click(button('Remove Remark 2'))
    await user.sees(box('Remark'), ['First'])
    await user.press('Control+z')
    await user.sees(box('Remark'), ['First', 'Second'])
    await user.click(button('Undo'))
    await user.sees(box('Title'), ['Sketch of the engine'])
    // That was the last step, so the button that has the focus is now disabled.
    await user.press('Control+y')
    await user.sees(box('Title'), ['Sketch of the engine, revised'])
    await user.click(button('Redo'))
    await user.sees(box('Remark'), ['First'])
  },

  async 'a select is searched, and picked from by mouse and by keyboard'(user) {
    await user.open(select(''))
    await user.fill('Who', 'hop')
    await user.sees(OPTIONS, ['Grace Hopper'])
    await user.click(option('Grace'))
    await hasChosen(user, ['grace'])
    await user.type('al')
    await user.sees(OPTIONS, ['Alan Turing'])
    await user.press('Enter')
    await hasChosen(user, ['alan'])
    await user.press('ArrowDown')
    await user.sees(OPTIONS, /Mary/)
    await user.press('Escape')
    await user.sees(OPTIONS, [])
  },

  async 'a select takes several values, and gives them up'(user) {
    await user.open(select('multiple'))
    await user.click(box('Who'))
    await user.click(option('Mary'))
    await user.type('ing')
    await user.sees(OPTIONS, ['Alan Turing'])
    await user.press('Enter')
    await user.type('a')
    await user.sees(the('mark'), /a/)
    await user.sees(the('.option.active'), ['Ada Lovelace'])
    await user.press('ArrowDown', 'ArrowDown', 'Enter')
    await hasChosen(user, ['mary', 'alan', 'grace'])
    await user.press('Backspace')
    await user.click(button('Remove Mary'))
    await hasChosen(user, ['alan'])
  },

  async 'a linked record is created in a dialog'(user) {
    await user.open(inStore(form('ex:short')))
    await user.fill('Editor', 'Emmy')
    await user.click(option('Create new'))
    await user.sees(box('Name'), ['Emmy'])
    await user.fill('Name', ' Noether')
    await user.press('Escape')
    await user.click(button('Keep editing'))
    await user.click(button('Save'))
    await user.sees(the('dialog'), [])
    await user.isAt(box('Editor'))
    await user.click(button('Save'))
    await hasPending(user, 'ex:short ex:editor [ a ex:Person ; rdfs:label "Emmy Noether" ] .')
  },

  async 'a native form is held back while invalid, and then sends what is being typed'(user, site) {
    const record = form('ex:new', 'name="record" shapes="shapes.ttl" shape="ex:RecordShape" no-buttons')
    await user.open(`<form method="post" action="/posts">${record}<button>Send</button></form>`)
    await user.fill('Pages', '12')
    await user.click(button('Send'))
    await user.sees(MESSAGES, ['This is required.'])
    assert.equal(await user.read(() => document.forms[0].matches(':invalid')), true)
    await user.fill('Title', 'Posted')
    await user.press('Enter')
    await eventually(() => assert.equal(site.posts.length, 1))
    assertSameGraph(parse(site.posts.pop().get('record')), 'ex:new a ex:Record ; ex:title "Posted" ; ex:pages 12 .')
  },

  async 'saved and half-typed edits are back after a reload'(user) {
    await user.open(inStore(form('ex:short'), 'persist="reload"'))
    await user.fill('Pages', '7')
    await user.click(button('Save'))
    await user.fill('Remark', 'Half')
    await eventually(async () =>
      assert.match(await user.read(keptEdits, 'shacl-elements:reload'), /^(?=.*"7")(?=.*"Half")/s),
    )
    await user.reload()
    await user.sees(button('Restore'), ['Restore', 'Restore'])
    await user.click(button('Restore'))
    await user.sees(box('Remark'), ['Half'])
    await user.click(button('Restore'))
    await user.sees(box('Pages'), ['7'])
    await user.click(button('Save'))
    await hasPending(user, 'ex:short ex:pages 7 ; ex:remark "Half" .')
  },

  async 'view mode shows the values, and no inputs'(user) {
    await user.open(inStore(form('ex:full', 'mode="view"')))
    const values = /Sketch of the engine.*66.*September 1, 1843.*Yes.*Eine Maschine.*Second.*London.*Mary.*Alan/s
    await user.sees(the('[part~=field]'), values)
    await user.sees(box(''), [])
  },

  async 'a table leads to a record, which is edited and submitted to an endpoint'(user, site) {
    await user.open(inCatalogue('<shacl-browser history></shacl-browser>'))
    await user.click(the('[role=treeitem]', 'Publication'))
    await user.click(button('Dragonflies'))
    await user.click(button('Edit'))
    await user.fill('Abstract', 'Typed here')
    await user.click(button('Save'))
    await user.find(the('.badge'))
    await user.click(button('Changes'))
    await user.click(button('Submit'))
    await user.find(the('p', 'The changes were submitted'))
    const query = new URLSearchParams({ query: 'ASK { ?record ?property "Typed here" }' })
    assert.equal((await (await fetch(`${site.origin}/sparql?${query}`)).json()).boolean, true)
  },

  async 'a wizard asks in steps, and adds its answers to the form'(user) {
    await user.open(inCatalogue(form('id:rewetting')))
    await user.click(button('Add a new grant'))
    await user.fill('Project', 'Bogs')
    await user.press('Enter')
    await user.click(box('Funder'))
    await user.click(OPTIONS)
    await user.fill('Amount', '99.5')
    await user.click(the('dialog > footer .primary'))
    await user.sees(the('dialog'), [])
    const record = await user.read(() => document.querySelector('shacl-form').serialize())
    assert.match(record, /grant-bogs/)
  },

  async 'JSON-LD and a SPARQL constraint are handled by their lazy chunks'(user) {
    await user.open(form('ex:short', 'shapes="shapes.ttl query.ttl" data="data.json" submit-button'))
    await user.sees(box('Title'), ['Notes'])
    await user.fill('Title', ', a draft')
    await user.click(button('Save'))
    await user.sees(the('[part=summary]'), /A draft cannot be published/)
  },
}
