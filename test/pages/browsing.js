// Using <shacl-browser> on a SPARQL server. It runs on Oxigraph, and in the integration tests on Virtuoso.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { assertSameGraph } from '../support/helpers.js'
import { answerWith, isQuery, isUpdate } from '../servers/relay.js'
import { GRAPH } from '../servers/sparql.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, textbox, visible } from './site.js'

export const treeItem = (page, name) => page.getByRole('treeitem', { name })
export const heading = (page, name) => page.getByRole('heading', { name, exact: true })

async function submit(page, outcome = 'The changes were submitted.') {
  await page.getByRole('button', { name: /^Changes/ }).click()
  await button(page, 'Submit').click()
  await visible(page, outcome)
}

export function browsingBehaviour(site, sparql) {
  const browser = attributes =>
    htmlPage(
      `<rdf-store endpoint="/sparql" graph="${GRAPH}" ${attributes}><shacl-browser history></shacl-browser></rdf-store>`,
    )
  const shapes = recordShape(
    'sh:path rdfs:label ; sh:name "Title" ; sh:minCount 1 ; sh:maxCount 1',
    'sh:path ex:author ; sh:class ex:Person',
    'sh:path ex:part ; sh:property [ sh:path ex:size ]',
  )
  site.routes
    .set('/sparql', sparql.relay.handle)
    .set('/server-shapes.ttl', turtle(shapes))
    .set('/shaped.html', browser('shapes="server-shapes.ttl" persist="test"'))
    .set('/bare.html', browser(''))
  const ADA = 'ex:ada a ex:Person ; rdfs:label "Ada" .'
  const serverHas = async expected => assertSameGraph(await sparql.triples(), expected)

  async function retitle(page, title) {
    await button(page, 'Edit').click()
    await textbox(page, 'Title').fill(title)
    await button(page, 'Save').click()
    await heading(page, title).waitFor()
  }

  it('a browser creates, edits, meets a conflict and deletes', async () => {
    sparql.load(ADA)
    const page = await site.open('/shaped.html')
    await treeItem(page, 'Record').click()
    await button(page, 'New').click()
    await textbox(page, 'Title').and(page.locator(':focus')).fill('First')
    await page.getByRole('combobox', { name: 'Author' }).fill('ad')
    await page.getByRole('option', { name: 'Ada' }).click()
    await button(page, 'Add Part').click()
    await textbox(page, 'Size').fill('big')
    await button(page, 'Save').click()
    await submit(page)
    const subject = `<${new URL(page.url()).searchParams.get('record').replace(/[<>]/g, '')}>`
    const titled = title =>
      `${ADA} ${subject} a ex:Record ; rdfs:label "${title}" ; ex:author ex:ada ; ex:part [ ex:size "big" ] .`
    await serverHas(titled('First'))

    await button(page, 'Close').click()
    await retitle(page, 'Mine')
    await sparql.change(`${subject} rdfs:label "First"`, `${subject} rdfs:label "Theirs"`)
    await submit(page, 'Someone else has changed the same value')
    assert.match(
      await page.getByRole('group', { name: 'Conflict in Mine › Title' }).innerText(),
      /Theirs\s+Theirs\s+Keep theirs\s+Yours\s+Mine/,
    )
    assert.deepEqual(await axeViolations(page), [])
    await serverHas(titled('Theirs'))
    assert.equal(await button(page, 'Keep both').count(), 0)
    await button(page, 'Keep yours').click()
    await button(page, 'Submit').click()
    await visible(page, 'The changes were submitted.')
    await serverHas(titled('Mine'))

    await button(page, 'Close').click()
    await button(page, 'Delete').click()
    await visible(page, 'No other record links to it.')
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await visible(page, 'Nothing found')
    await submit(page)
    await serverHas(ADA)
  })

  it('a deletion that gives way to someone’s change brings back the links', async () => {
    const data = `${ADA} ex:r a ex:Record ; rdfs:label "R" ; ex:author ex:ada .`
    sparql.load(data)
    const page = await site.open('/shaped.html?record=ex:ada')
    await button(page, 'Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await treeItem(page, 'Record').waitFor()
    await sparql.change('', 'ex:ada ex:born 1815')
    await submit(page, 'Someone else has changed the same value')
    await button(page, 'Keep theirs').click()
    await visible(page, 'There are no changes to submit.')
  })

  it('a kept edit that meets a changed server after a reload is a conflict', async () => {
    sparql.load('ex:r a ex:Record ; rdfs:label "Old" .')
    const page = await site.open('/shaped.html?record=ex:r')
    await retitle(page, 'Mine')
    sparql.relay.once(isUpdate, answerWith(401))
    await submit(page, /your changes are kept.*401/)
    await sparql.change('ex:r rdfs:label "Old"', 'ex:r rdfs:label "Theirs"')
    await page.reload()
    await button(page, 'Restore').click()
    await heading(page, 'Mine').waitFor()
    await page.getByRole('button', { name: /^Changes/ }).click()
    await button(page, 'Keep theirs').click()
    await visible(page, 'There are no changes to submit.')
  })

  it('a record that could not be fetched is never taken for a new one', async () => {
    sparql.load('ex:r a ex:Record ; rdfs:label "Old" .')
    site.routes.set(
      '/form.html',
      htmlPage(
        `<rdf-store endpoint="/sparql" shapes="server-shapes.ttl"><shacl-form subject="ex:r"></shacl-form></rdf-store>`,
      ),
    )
    sparql.relay.once(request => isQuery(request) && request.text.includes('example.org/r>'), answerWith(500))
    const page = await site.open('/form.html')
    assert.deepEqual([await page.getByRole('alert').count(), await page.getByRole('textbox').count()], [1, 0])
    await button(page, 'Try again').click()
    assert.equal(await textbox(page, 'Title').inputValue(), 'Old')
  })

  it('a table says that it leaves out pending changes, for as long as there are any', async () => {
    sparql.load(`ex:r a ex:Record ; rdfs:label "Old" .`)
    const elements = `<shacl-form subject="ex:r"></shacl-form><change-review></change-review>
      <sparql-table query="SELECT ?title { GRAPH ?g { ?record rdfs:label ?title } }"></sparql-table>`
    site.routes.set(
      '/table.html',
      htmlPage(`<rdf-store endpoint="/sparql" graph="${GRAPH}" shapes="server-shapes.ttl">${elements}</rdf-store>`),
    )
    const page = await site.open('/table.html')
    const remark = page.getByText('leaves out the changes that you have not submitted')
    await page.getByRole('cell', { name: 'Old' }).waitFor()
    assert.equal(await remark.count(), 0)
    await textbox(page, 'Title').fill('New')
    await button(page, 'Save').click()
    await remark.waitFor()
    await button(page, 'Submit').click()
    await remark.waitFor({ state: 'detached' })
    await page.getByRole('cell', { name: 'New' }).waitFor()
  })

  it('the same tag browses and edits a bare endpoint', async () => {
    sparql.load(`${ADA} ex:r a ex:Record ; rdfs:label "Notes" ; ex:pages 12 ; ex:author ex:ada .`)
    const page = await site.open('/bare.html')
    await treeItem(page, 'Person 1').click()
    await button(page, 'Ada').click()
    await page.getByRole('link', { name: 'Notes' }).click()
    await heading(page, 'Notes').waitFor()
    await button(page, 'Edit').click()
    await textbox(page, 'Pages').fill('13')
    await button(page, 'Save').click()
    await submit(page)
    await serverHas(`${ADA} ex:r a ex:Record ; rdfs:label "Notes" ; ex:pages 13 ; ex:author ex:ada .`)
  })
}
