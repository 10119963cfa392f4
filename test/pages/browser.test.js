import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { useSparql } from '../servers/sparql.js'
import { recordShape, turtle } from '../support/turtle.js'
import { browsingBehaviour, heading, treeItem } from './browsing.js'
import { axeViolations, button, htmlPage, pendingTurtle, textbox, useSite, visible } from './site.js'

const site = useSite()
const sparql = useSparql()
site.routes.set('/catalogue/*', (_, response, { pathname }) => sendFile(response, join(ROOT, 'demo'), pathname))
const inCatalogue = (body, context) => {
  site.routes.set('/page.html', htmlPage(`<rdf-store config="catalogue/config.yaml">${body}</rdf-store>`))
  return site.open('/page.html', context)
}
function withData(shapes, data, body, attributes = '') {
  site.routes.set('/shapes.ttl', turtle(shapes)).set('/data.ttl', turtle(data))
  site.routes.set(
    '/page.html',
    htmlPage(`<rdf-store shapes="shapes.ttl" data="data.ttl" ${attributes}>${body}</rdf-store>`),
  )
  return site.open('/page.html')
}

/** Waits until the rows of a table read like this. */
async function shows(holder, expected) {
  const read = async () =>
    (await holder.locator('tbody tr').allInnerTexts()).map(text => text.replace(/\s+/g, ' ').trim())
  for (let tries = 0; tries < 200 && String(await read()) !== String(expected); tries++)
    await new Promise(resolve => setTimeout(resolve, 50))
  assert.deepEqual(await read(), expected)
}

describe('on a SPARQL server', () => browsingBehaviour(site, sparql))

describe('a browser on files', () => {
  it('goes from class to record to link by keyboard, and Back and the URL follow', async () => {
    const page = await inCatalogue('<shacl-browser history></shacl-browser>')
    await page.getByRole('treeitem').first().focus()
    for (const key of ['o', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
    await button(page, 'EIWR').press('Enter')
    await page.getByRole('link', { name: 'Nneka Okafor' }).press('Enter')
    await heading(page, 'Nneka Okafor').waitFor()
    assert.deepEqual(await axeViolations(page), [])
    await page.goBack()
    await heading(page, 'EIWR').waitFor()
    await page.reload()
    await page.getByRole('tab', { name: 'All properties' }).click()
    await visible(page, '17489')
    assert.equal(await treeItem(page, 'Institute 1').getAttribute('aria-selected'), 'true')
  })

  it('duplicates, keeps a draft while another record is looked at, and says what a deletion unlinks', async () => {
    const page = await inCatalogue('<shacl-browser subject="id:lindqvist"></shacl-browser>')
    await button(page, 'Duplicate').click()
    await textbox(page, 'Given name').fill('Britt')
    await button(page, 'Save').click()
    await treeItem(page, 'Person 4').waitFor()
    await button(page, 'Edit').click()
    await textbox(page, 'Given name').fill('Unsaved')
    await button(page, 'Åke Lindqvist').click()
    await button(page, 'Delete').click()
    assert.match(
      await page.getByRole('dialog').innerText(),
      /Another record links to it[^]*Water tables in rewetted peatlands\s+Authors/,
    )
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await button(page, 'Britt Lindqvist').click()
    assert.equal(await textbox(page, 'Given name').inputValue(), 'Unsaved')
    assert.match(await pendingTurtle(page), /cat:authors \( id:okafor \)/)
  })

  it('takes links back with a discarded record, and says where a change leaves a record incomplete', async () => {
    const shapes = `${recordShape('sh:path ex:author ; sh:class ex:Person ; sh:minCount 1 ; sh:maxCount 1', 'sh:path ex:readers ; sh:memberShape [ sh:class ex:Person ]')}
      ex:PersonShape sh:targetClass ex:Person ; sh:nodeKind sh:IRI ; sh:property [ sh:path ex:note ], [ sh:path rdfs:label ; sh:name "Name" ] .`
    const data =
      'ex:r a ex:Record ; ex:author ex:ada ; ex:readers ( ex:ada ex:bo ) . ex:ada a ex:Person ; rdfs:label "Ada" . ex:bo a ex:Person .'
    const page = await withData(shapes, data, '<shacl-browser subject="ex:ada"></shacl-browser>')
    const discard = async name => {
      await button(page, `Discard the changes to ${name}`).click()
      await visible(page, 'There are no changes to submit.')
      await button(page, 'Close').last().click()
    }
    await button(page, 'Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await button(page, 'Changes 2').click()
    await visible(page, 'With these changes, the record is incomplete or has errors.')
    await discard('Ada')

    await page.locator('shacl-browser').evaluate(browser => (browser.subject = 'ex:r'))
    await button(page, 'Edit').click()
    await page.getByRole('combobox', { name: 'Author' }).fill('Cleo')
    await page.getByRole('option', { name: 'Create new…' }).click()
    assert.equal(await textbox(page, 'Name').inputValue(), 'Cleo')
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await button(page, 'Edit Cleo').waitFor()
    await button(page, 'Save').click()
    await button(page, 'Changes 2').click()
    await discard('Cleo')
  })

  it('keeps the draft of a record that was opened by its CURIE, and leads back to it', async () => {
    const page = await inCatalogue('<shacl-browser subject="id:lindqvist"></shacl-browser>')
    await button(page, 'Edit').click()
    await textbox(page, 'Given name').fill('Unsaved')
    await button(page, 'Nneka Okafor').click()
    await page.getByText('You have unsaved edits in:').getByRole('link', { name: 'Åke Lindqvist' }).click()
    assert.equal(await textbox(page, 'Given name').inputValue(), 'Unsaved')
  })

  it('shows one pane at a time on a phone', async () => {
    const page = await inCatalogue(
      '<shacl-browser></shacl-browser>',
      await site.newContext({ viewport: { width: 360, height: 700 } }),
    )
    await treeItem(page, 'Grant').click()
    await button(page, 'Filter').click()
    await page.getByRole('checkbox', { name: 'Running 1' }).check()
    await button(page, 'Filter 1').click()
    await page.getByRole('checkbox').first().waitFor({ state: 'hidden' })
    await shows(page.locator('instance-list'), ['Wings over Water (2023–today) Example Science Fund'])
    await page.getByRole('button', { name: /^Wings/ }).click()
    await button(page, 'Edit').click()
    assert.deepEqual(
      [await page.getByRole('tree').count(), await page.evaluate(() => document.documentElement.scrollWidth)],
      [0, 360],
    )
    await button(page, 'Grant').click()
    await button(page, 'Kinds of record').click()
    await treeItem(page, 'Person').waitFor()
  })

  it('gives each shape a tab, and leads to the tab with the fault', async () => {
    const shapes = `${recordShape('sh:path ex:title')} ex:Legal sh:targetClass ex:Record ; ecc:tabName "Rights" ; sh:property [ sh:path ex:licence ; sh:minCount 1 ] .`
    const page = await withData(
      shapes,
      'ex:r a ex:Record ; ex:title "A" .',
      '<record-page subject="ex:r"></record-page>',
    )
    assert.deepEqual(await page.getByRole('tab').allInnerTexts(), ['Record', 'Rights', 'All properties'])
    await button(page, 'Edit').click()
    await textbox(page, 'Title').fill('B')
    await button(page, 'Save').click()
    await textbox(page, 'Licence').fill('CC0')
    await button(page, 'Save').click()
    await button(page, 'Edit').waitFor()
    assert.match(await pendingTurtle(page), /ex:title "B"[^]*ex:licence "CC0"/)
  })

  it('offers the viewports of the shapes', async () => {
    const viewport =
      '[] <https://described.at/spex/viewport> [ schema:name "No records" ; <https://described.at/spex/excludes> ex:Record ] .'
    const page = await withData(
      recordShape('sh:path ex:title') + viewport,
      'ex:p a ex:Person .',
      '<class-tree></class-tree>',
    )
    await page.getByRole('combobox').selectOption('No records')
    await treeItem(page, 'Record').waitFor({ state: 'detached' })
    await treeItem(page, 'Person 1').waitFor()
  })
})

describe('lists and tables', () => {
  const DATA = Array.from(
    { length: 5 },
    (_, n) => `ex:r${n} a ex:Record ; rdfs:label "Item ${n}" ; ex:size ${12 - n * 2} .`,
  ).join('\n')

  it('a list takes its columns from a navigationListQuery, and sorts, searches and pages', async () => {
    const shapes = `${recordShape('sh:path ex:size')} ex:RecordShape ecc:navigationListQuery [ ecc:queryText "SELECT ?resource ?size {{FROM}} { ?resource ex:size ?size }" ] .`
    const page = await withData(shapes, DATA, '<instance-list of-class="ex:Record" page-size="2"></instance-list>')
    await shows(page, ['Item 0 12', 'Item 1 10'])
    await button(page, 'Size').click()
    await button(page, 'Next page').click()
    await shows(page, ['Item 2 8', 'Item 1 10'])
    await page.getByRole('searchbox').fill('item 3')
    await shows(page, ['Item 3 6'])
  })

  it('a table cleans its cells, fires select, exports, and follows edits', async () => {
    const data = `${DATA} ex:r0 ex:note "<b>bold</b><img src=x onerror=alert(1)><script>alert(1)</script>"^^rdf:HTML . ex:r1 ex:note "**strong**"^^<http://ns.ontowiki.net/SysOnt/Markdown> . ex:r2 ex:note "=1+1" .`
    const page = await withData(
      '',
      data,
      '<sparql-table selectable page-size="2" query="SELECT ?item ?size ?note { ?item ex:size ?size ; ex:note ?note } ORDER BY ?item"></sparql-table>',
    )
    await shows(page, ['Item 0 12 bold', 'Item 1 10 strong'])
    assert.deepEqual(
      [await page.locator('td :is(b, strong)').count(), await page.locator('td :is(script, [onerror])').count()],
      [2, 0],
    )
    const selected = page.evaluate(
      () => new Promise(resolve => addEventListener('select', ({ detail }) => resolve(detail.row.size.value))),
    )
    await button(page, 'Item 1').press('Enter')
    assert.equal(await selected, '10')
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()])
    assert.match(readFileSync(await download.path(), 'utf8'), /"http:\/\/example.org\/r2","8","'=1\+1"\r\n$/)
    await page
      .locator('rdf-store')
      .evaluate(({ store }) =>
        store.edit({ added: [], removed: store.match().filter(each => each.object.value === '12') }),
      )
    await button(page, 'Size').click()
    await shows(page, ['Item 2 8 =1+1', 'Item 1 10 strong'])
    assert.deepEqual(await axeViolations(page), [])
  })

  it('a detail waits for its master, and empties when that row is gone', async () => {
    const page =
      await inCatalogue(`<instance-select label="Lead" of-class="cat:Person" publish="lead"></instance-select>
      <sparql-table id="master" publish="grant" query="SELECT ?grant ?name { ?grant cat:lead {{lead}} ; schema:name ?name }" columns="name"></sparql-table>
      <sparql-table id="detail" query="SELECT ?paper { ?paper schema:funding {{grant}} . {{grant}} schema:name '{{grant.name}}' }"></sparql-table>`)
    assert.equal(await page.getByText('once you have made a choice').count(), 2)
    const choose = async name => {
      await page.getByRole('combobox').fill(name)
      return page.keyboard.press('Enter')
    }
    await choose('okafor')
    await button(page, 'Wet Again').click()
    await shows(page.locator('#detail'), ['Water tables in rewetted peatlands'])
    await choose('moreau')
    await shows(page.locator('#master'), ['Wings over Water'])
    await visible(page.locator('#detail'), 'once you have made a choice')
  })

  it('a valueQuery shows in a form, and sees the draft', async () => {
    const report =
      'sh:name "Sum" ; ecc:valueQueryHideHeader true ; ecc:valueQueryHideFooter true ; ecc:valueQuery "SELECT (SUM(?n) AS ?sum) { <{{shuiResource}}> ex:size ?n }"'
    const page = await withData(
      recordShape('sh:path ex:size ; sh:datatype xsd:integer', report),
      DATA,
      '<shacl-form subject="ex:r0"></shacl-form>',
    )
    await shows(page, ['12'])
    await button(page, 'Add Size').click()
    await textbox(page, 'Size 2').fill('30')
    await page.keyboard.press('Tab')
    await shows(page, ['42'])
    assert.equal(await button(page, 'Download CSV').count(), 0)
  })

  it('a range up to a day includes that day', async () => {
    const at = (name, time) => `ex:${name} a ex:Record ; ex:at "${time}"^^xsd:dateTime .`
    const page = await withData(
      recordShape('sh:path ex:at ; sh:datatype xsd:dateTime'),
      at('a', '2024-01-02T10:00:00') + at('b', '2024-01-03T00:00:00'),
      '<shacl-form id="search" mode="query"></shacl-form><instance-list filter-by="search"></instance-list>',
    )
    await textbox(page, 'At: to').fill('2024-01-02')
    await shows(page, ['a January 2, 2024 at 10:00 AM'])
  })

  it('a search form fires query, and narrows a list', async () => {
    const page = await inCatalogue(
      '<instance-list filter-by="search"></instance-list><shacl-form id="search" mode="query" shape="cat:Publication"></shacl-form>',
    )
    await visible(page, '2 results')
    const fired = page.evaluate(
      () => new Promise(resolve => addEventListener('query', ({ detail }) => resolve(detail.criteria))),
    )
    await textbox(page, 'Identifiers › Value').fill('978')
    assert.deepEqual(await fired, [
      { path: '(<http://purl.org/dc/terms/identifier>/<http://www.w3.org/2004/02/skos/core#notation>)', text: '978' },
    ])
    await shows(page.locator('instance-list'), ['Water tables in rewetted peatlands'])
    await page.getByRole('checkbox', { name: 'Élodie Moreau' }).waitFor({ state: 'detached' })
    await textbox(page, 'Published: from').fill('soon')
    await visible(page, 'Enter a date')
    assert.match(
      await page.locator('shacl-form').evaluate(form => form.getQuery().sparql),
      /^SELECT DISTINCT \?this[^]*REGEX/,
    )
    assert.deepEqual(await axeViolations(page), [])
    await button(page, 'Reset').click()
    await visible(page, '2 results')
  })
})
