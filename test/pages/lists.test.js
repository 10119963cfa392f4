import assert from 'node:assert/strict'
import { beforeEach, it } from 'node:test'
import { useLookups } from '../servers/lookups/index.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, useSite, visible } from './site.js'

const EU = 'http://publications.europa.eu/resource/authority/'
const FORM = '<shacl-form shape="ex:RecordShape" subject="ex:r" submit-button></shacl-form>'
const site = useSite()
const services = useLookups()
beforeEach(() =>
  site.routes.set(
    '/conf/birds.ttl',
    turtle('ex:mallard skos:prefLabel "Mallard" ; skos:broader ex:ducks . ex:ducks skos:prefLabel "Ducks" .'),
  ),
)

function open({
  field = 'sh:path ex:p ; sh:name "It" ; sh:nodeKind sh:IRI ; sh:maxCount 1',
  data = '',
  options,
  body = FORM,
  context,
}) {
  site.routes
    .set('/s.ttl', turtle(recordShape(field)))
    .set('/d.ttl', turtle(data))
    .set(
      '/conf/c.json',
      JSON.stringify({
        lookups: services.lookups,
        ...(options && { hints: { default: { fields: { p: { options } } } } }),
      }),
    )
    .set('/page.html', htmlPage(`<rdf-store shapes="s.ttl" data="d.ttl" config="conf/c.json">${body}</rdf-store>`))
  return site.open('/page.html', context)
}

const select = (page, name = 'It') => page.getByRole('combobox', { name })
const record = page => page.locator('shacl-form').evaluate(form => form.serialize())

async function enter(page, text, name) {
  await select(page, name).fill(text)
  await page.keyboard.press('Enter')
}

it('a list is fetched only when its field is opened, and from no other host', async () => {
  const context = await site.newContext()
  const urls = []
  context.on('request', request => urls.push(request.url()))
  const page = await open({ field: 'sh:path dcterms:spatial ; sh:name "It" ; sh:nodeKind sh:IRI', context })
  await select(page).waitFor()
  assert.ok(!urls.some(url => /eu-country/.test(url)))
  await enter(page, 'austria')
  await visible(page, /^Austria$/)
  assert.deepEqual(
    urls.filter(url => /\/eu-/.test(url) || !url.startsWith(site.origin)).map(url => /eu-[a-z]+/.exec(url)?.[0]),
    ['eu-country'],
  )
})

it('stored codes are named in view mode and in tables, also from a file beside the config', async () => {
  const page = await open({
    data: `ex:r a ex:Record ; ex:p ex:mallard . ex:s ex:in <${EU}language/DEU> .`,
    options: 'birds.ttl',
    body: '<shacl-form lang="de" mode="view" subject="ex:r"></shacl-form><sparql-table lang="de" query="SELECT ?o { ?s ex:in|ex:p ?o }"></sparql-table>',
  })
  await page.locator('shacl-form').getByRole('link', { name: 'Mallard', exact: true }).waitFor()
  for (const name of ['Deutsch', 'Mallard']) await page.getByRole('cell', { name, exact: true }).waitFor()
})

it('Enter picks the match, and not the concept above it', async () => {
  const page = await open({ options: 'birds.ttl' })
  await select(page).fill('mall')
  await page.getByRole('treeitem', { name: 'Ducks' }).waitFor()
  assert.deepEqual(await axeViolations(page), [])
  await page.keyboard.press('Enter')
  assert.match(await record(page), /ex:p ex:mallard/)
})

it('a text field with a list keeps a text that the list lacks', async () => {
  const page = await open({
    field: 'sh:path schema:inLanguage ; sh:name "It" ; sh:datatype xsd:string ; sh:maxCount 1',
  })
  await select(page).fill('x-bird')
  assert.match(await record(page), /"x-bird"/)
  await page.keyboard.press('Tab')
  await visible(page, /^x-bird$/)
  await enter(page, 'dutch')
  await visible(page, /^Dutch$/)
  assert.match(await record(page), /inLanguage "nl"/)
})

it('a concept is created in a scheme only with a name, and never in a bundled one', async () => {
  const field = scheme =>
    `sh:path ex:p ; sh:name "It" ; sh:class skos:Concept ; sh:node [ sh:property [ sh:path skos:inScheme ; sh:hasValue ${scheme} ] ]`
  const creating = page => page.getByRole('option', { name: 'Create new…' })
  const own = await open({ field: field('ex:birds') })
  await select(own).click()
  await visible(own, 'There is nothing to pick from yet')
  assert.equal(await creating(own).count(), 0)
  await select(own).fill('Teal')
  await creating(own).click()
  await own
    .getByRole('dialog')
    .getByRole('button', { name: /Save|Create|Add|Done/ })
    .last()
    .click()
  await own.getByRole('dialog').waitFor({ state: 'detached' })
  assert.match(await record(own), /skos:inScheme ex:birds[^]*"Teal"|"Teal"[^]*skos:inScheme ex:birds/)

  const foreign = await open({ field: field(`<${EU}data-theme>`) })
  await select(foreign).fill('Teal')
  await visible(foreign, 'Nothing found')
  assert.equal(await creating(foreign).count(), 0)
})

it('a look-up gets no cookie, and its pick keeps its name when it is down', async () => {
  const context = await site.newContext()
  await context.addCookies([{ name: 'session', value: 'secret', url: services.origin }])
  const page = await open({ options: 'ror', context })
  await select(page).pressSequentially('lake')
  await page.getByRole('option', { name: /Linz/ }).click()
  assert.deepEqual(
    services.requests.map(({ query, headers }) => [query.query.startsWith('lake'), headers.cookie]).at(-1),
    [true, undefined],
  )
  services.intercept = () => ({ status: 503 })
  const later = await open({ options: 'ror', data: 'ex:r a ex:Record ; ex:p <https://ror.org/0zzzzz202> .', context })
  await visible(later, 'Lake Institute')
  await enter(later, 'pond')
  await later
    .getByRole('alert')
    .getByText(/is unavailable.*503/)
    .waitFor()
  await enter(later, 'https://ror.org/0zzzzz303')
  await button(later, 'Save').click()
  assert.match(await record(later), /0zzzzz303/)
})

it('a look-up’s answer stays text, and more is fetched on scrolling', async () => {
  const page = await open({ options: 'ror' })
  await select(page).fill('samp')
  await page
    .getByRole('option', { name: /Sample/ })
    .first()
    .waitFor()
  await page.getByRole('listbox').evaluate(list => (list.scrollTop = list.scrollHeight))
  await page.locator('[aria-posinset="21"]').waitFor({ state: 'attached' })
  services.intercept = () => ({
    json: {
      number_of_results: 1,
      items: [{ id: 'https://ror.org/0zzzzz909', names: [{ value: '<img src=x> Bad', types: ['ror_display'] }] }],
    },
  })
  await enter(page, 'bad')
  await visible(page, '<img src=x> Bad')
  assert.equal(await page.locator('img').count(), 0)
})

it('selects that follow queries narrow each other, and a table uses all that is chosen', async () => {
  const page = await open({
    data: 'ex:a ex:town "New Town" ; ex:year 2020 ; ex:n "A" . ex:b ex:town "New Town" ; ex:year 2021 ; ex:n "B" . ex:c ex:town "Oldham" ; ex:year 2021 ; ex:n "C" .',
    body: `<instance-select label="Town" value="New Town" publish="town" query="SELECT ?t { ?s ex:town ?t }"></instance-select>
      <instance-select label="Years" multiple value="2020" publish="year" query="SELECT ?y (CONCAT('In ', STR(?y)) AS ?label) { ?s ex:town {{town}} ; ex:year ?y }"></instance-select>
      <sparql-table query="SELECT ?n { ?s ex:town {{town}} ; ex:year ?y ; ex:n ?n FILTER(?y IN ({{year.all}})) }"></sparql-table>`,
  })
  const cell = name => page.getByRole('cell', { name, exact: true }).waitFor()
  await cell('A')
  await enter(page, 'in 2021', 'Years')
  await cell('B')
  await cell('A')
  assert.equal(await page.locator('rdf-store').evaluate(({ store }) => store.variables.year.value), '2020')
  await enter(page, 'old', 'Town')
  await cell('C')
  await button(page, 'Remove In 2020').waitFor({ state: 'detached' })
  assert.deepEqual(await page.locator('instance-select[multiple]').evaluate(each => each.values), ['2021'])
})

it('the review lists no record for a picked code, and discards what it brought with the record', async () => {
  const page = await open({
    field: 'sh:path dcterms:spatial ; sh:name "It" ; sh:class dcterms:Location',
    body: `${FORM}<change-review></change-review>`,
  })
  const pending = () => page.locator('rdf-store').evaluate(({ store }) => store.pending.added.length)
  await enter(page, 'austria')
  await visible(page, /^Austria$/)
  await button(page, 'Save').click()
  await visible(page, '1 changed record')
  assert.equal(await pending(), 3)
  await page.getByRole('button', { name: /^Discard/ }).click()
  assert.equal(await pending(), 0)
  await button(page.locator('change-review'), 'Undo').click()
  assert.equal(await pending(), 3)
})

it('a long list opens upwards where only a few options would fit below', async () => {
  const page = await open({
    field: 'sh:path dcterms:spatial ; sh:name "It" ; sh:nodeKind sh:IRI',
    body: `<div style="height: 380px"></div>${FORM}`,
    context: await site.newContext({ viewport: { width: 800, height: 600 } }),
  })
  await select(page).click()
  await page.getByRole('option', { name: 'Albania' }).waitFor()
  const { y } = await select(page).boundingBox()
  const list = await page.getByRole('listbox').elementHandle()
  await page.waitForFunction(([element, top]) => element.getBoundingClientRect().bottom <= top, [list, y])
})

it('the review shows a changed web address whole, and gives it half of a phone’s width', async () => {
  const page = await open({
    field: 'sh:path dcat:downloadURL ; sh:name "It" ; sh:nodeKind sh:IRI ; sh:maxCount 1',
    data: 'ex:r a ex:Record ; dcat:downloadURL <https://files.example/bees/2023/data> .',
    body: `${FORM}<change-review></change-review>`,
    context: await site.newContext({ viewport: { width: 360, height: 700 } }),
  })
  await page.getByRole('textbox', { name: 'It' }).fill('https://files.example/bees/2024/data')
  await button(page, 'Save').click()
  for (const year of [2023, 2024]) {
    const { width } = await page.getByRole('cell', { name: `files.example/bees/${year}/data` }).boundingBox()
    assert.ok(width > 140)
  }
})
