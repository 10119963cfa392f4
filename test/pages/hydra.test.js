import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { beforeEach, describe, it } from 'node:test'
import { readRdf } from '../../src/foundations/rdf/formats/read.ts'
import { assertSameGraph } from '../support/helpers.js'
import { turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, kept, textbox, useSite, visible } from './site.js'

const site = useSite()
const HYDRA = 'http://www.w3.org/ns/hydra/core#'
const api = body => turtle(`@prefix hydra: <${HYDRA}> . @prefix hashi: <http://hypermedia.app/shapes#> . ${body}`)
const FILMS = ['Alien', 'Brazil', 'Clue']
const DOCUMENTS = {
  '/api/doc': `ex:Films hydra:supportedOperation [ hydra:method "POST" ; hydra:title "Add film" ; hydra:expects ex:Film, <shape> ] .
    ex:Film hydra:supportedOperation [ hydra:method "PUT" ; hydra:expects ex:Film ], [ hydra:method "DELETE" ] ;
      hydra:supportedProperty [ hydra:property schema:name ; hydra:title "Title" ; hydra:required true ], [ hydra:property ex:views ; hydra:writable false ], [ hydra:property ex:director ] .`,
  '/api/shape': `<shape> a sh:NodeShape ; sh:property [ sh:path schema:name ; sh:name "Title" ; sh:minCount 1 ; sh:order 1 ],
    [ sh:path ex:country ; sh:class ex:Country ; hydra:collection <countries> ; sh:order 2 ],
    [ sh:path ex:writer ; sh:class ex:Person ; sh:order 4 ], [ sh:path ex:studio ; sh:order 5 ; sh:property [ sh:path schema:name ] ],
    [ sh:path ex:city ; sh:order 3 ; hydra:search [ hydra:template "cities{?country,q}" ; hydra:mapping
      [ hydra:variable "country" ; hydra:property ex:country ; hydra:required true ], [ hydra:variable "q" ; hydra:property hydra:freetextQuery ; sh:minLength 2 ] ] ] .`,
  '/api/countries':
    '<countries> hydra:member ex:fr ; hydra:view [ hydra:next <more-countries> ] . ex:fr a ex:Country ; rdfs:label "France" .',
  '/api/more-countries': '<countries> hydra:member ex:nl . ex:nl a ex:Country ; rdfs:label "Netherlands" .',
  '/api/cities': '<cities> hydra:member ex:utrecht . ex:utrecht rdfs:label "Utrecht" .',
  '/api/film':
    '<film> a ex:Film ; schema:name "Alien" ; ex:views 7 ; ex:director ex:scott ; ex:unknown [ ex:kept true ] ; hydra:operation [ a schema:LikeAction ; hydra:method "POST" ] .',
}

function collection(parameters) {
  const page = Number(parameters.get('page') ?? 0)
  const names = parameters.has('genre') ? ['Clue'] : FILMS.slice(page * 2, page * 2 + 2)
  const neighbour = page ? 'hydra:previous <films?page=0>' : 'hydra:next <films?page=1>'
  const links = parameters.has('genre') ? '' : neighbour
  return `<films> a hydra:Collection, ex:Films ; hydra:totalItems ${parameters.has('genre') ? 1 : 3} ; hydra:view [ ${links} ] ; hydra:member ${names.map(name => `ex:${name}`)} ;
    hydra:search [ hydra:template "films{?genre}" ; hydra:variableRepresentation hydra:ExplicitRepresentation ; hydra:mapping [ hydra:variable "genre" ; hydra:property schema:genre ] ;
      hashi:shape [ sh:property [ sh:path schema:genre ; sh:in ( "Comedy & farce" "Drama" ) ] ] ] . ${names.map(name => `ex:${name} schema:name "${name}" .`).join(' ')}`
}

let [requests, refusal, stored] = [[]]
beforeEach(() => void ([requests, refusal, stored] = [[]]))
site.routes.set('/api/*', async (request, response, { pathname, search, searchParams }) => {
  const { method, headers } = request
  requests.push({ method, url: decodeURIComponent(pathname + search), headers, body: await text(request) })
  if (method === 'PUT' && !refusal) stored = requests.at(-1).body
  if (method === 'GET' && stored && pathname === '/api/film')
    return response
      .writeHead(200, { 'content-type': 'application/ld+json', link: `</api/doc>; rel="${HYDRA}apiDocumentation"` })
      .end(stored)
  if (method !== 'GET')
    return refusal
      ? response.writeHead(422, { 'content-type': refusal[0] }).end(refusal[1])
      : response.writeHead(201, { location: 'film' }).end()
  response.writeHead(200, {
    'content-type': 'application/trig',
    etag: '"1"',
    link: `<next,x>; rel=next, </api/doc>; rel="${HYDRA}apiDocumentation"`,
  })
  response.end(api(DOCUMENTS[pathname] ?? collection(searchParams)))
})
const open = tag => {
  site.routes.set('/page.html', htmlPage(tag))
  return site.open('/page.html')
}
const sent = () => requests.findLast(each => each.method !== 'GET')

async function sentGraph() {
  const quads = []
  await readRdf(
    { text: sent().body, format: sent().headers['content-type'] },
    { maxDepth: 20, onQuad: each => quads.push(each) },
  )
  return quads
}

describe('<hydra-form>', () => {
  it('shows the dereferenced shape, feeds its selects from the API, and posts', async () => {
    const page = await open('<hydra-form resource="/api/films"></hydra-form>')
    await button(page, 'Add film').click()
    await visible(page, 'This is required.')
    await textbox(page, 'Title').fill('Dune')
    await page.getByRole('combobox', { name: 'City' }).click()
    await visible(page, 'There is nothing to pick from')
    for (const [name, typed] of [
      ['Country', 'nether'],
      ['City', 'ut'],
    ]) {
      await page.getByRole('combobox', { name }).fill(typed)
      await page.keyboard.press('Enter')
      await page.locator('.chosen', { hasText: typed }).waitFor()
    }
    const accepted = page
      .locator('hydra-form')
      .evaluate(
        form => new Promise(resolve => form.addEventListener('submit', event => resolve(event.detail.location))),
      )
    await button(page, 'Add film').click()
    assert.equal(await accepted, `${site.origin}/api/film`)
    assertSameGraph(await sentGraph(), '[] a ex:Film ; schema:name "Dune" ; ex:country ex:nl ; ex:city ex:utrecht .')
    assert.deepEqual(
      requests.map(each => each.url).filter(url => url.includes('cities')),
      ['/api/cities?country=http://example.org/nl&q=ut'],
    )
    assert.equal(await textbox(page, 'Title').inputValue(), '')
  })

  it('builds a form from supported properties, and puts the whole resource back with If-Match', async () => {
    const page = await open('<hydra-form resource="/api/film"></hydra-form>')
    await textbox(page, 'Title').fill('Aliens')
    assert.equal(await page.getByRole('textbox').count(), 2)
    await button(page, 'Submit').click()
    await visible(page, 'The changes were submitted.')
    assertSameGraph(
      await sentGraph(),
      `<${site.origin}/api/film> a ex:Film ; schema:name "Aliens" ; ex:views 7 ; ex:director ex:scott ; ex:unknown [ ex:kept true ] .`,
    )
    assert.deepEqual([sent().method, sent().headers['if-match']], ['PUT', '"1"'])
  })

  it('leaves the class of a pasted link to the server, and puts a nested complaint on the nested field', async () => {
    refusal = [
      'application/problem+json',
      '{"errors": [{"pointer": "#/ex:studio/0/schema:name", "detail": "No such studio"}]}',
    ]
    const page = await open('<hydra-form resource="/api/films"></hydra-form>')
    await textbox(page, 'Title').fill('Dune')
    await page.getByRole('combobox', { name: 'Writer' }).fill('http://example.org/herbert')
    await page.getByRole('option', { name: 'Use this address' }).click()
    await button(page, 'Add Studio').click()
    await textbox(page, 'Name').fill('Nowhere')
    await button(page, 'Add film').click()
    await page.locator('[part=nested]').getByText('No such studio').waitFor()
    assertSameGraph(
      await sentGraph(),
      '[] a ex:Film ; schema:name "Dune" ; ex:writer ex:herbert ; ex:studio [ schema:name "Nowhere" ] .',
    )
  })

  it('has its draft kept by the store around it', async () => {
    const page = await open('<rdf-store persist="films"><hydra-form resource="/api/film"></hydra-form></rdf-store>')
    await textbox(page, 'Title').fill('Unsent')
    await kept(page, 'films', 1, 'Unsent')
    await page.reload()
    await button(page, 'Restore').click()
    await button(page, 'Restore').waitFor({ state: 'detached' })
    assert.equal(await textbox(page, 'Title').inputValue(), 'Unsent')
    await button(page, 'Submit').click()
    await kept(page, 'films', 0)
  })

  const REFUSALS = {
    'a SHACL report': [
      'text/turtle',
      api('[] sh:result [ sh:focusNode [] ; sh:resultPath schema:name ; sh:resultMessage "Taken <b>already</b>" ] .'),
    ],
    'a problem document': [
      'application/problem+json',
      '{"title": "Invalid", "errors": [{"pointer": "#/schema:name/0", "detail": "Taken <b>already</b>"}]}',
    ],
  }
  for (const [name, answer] of Object.entries(REFUSALS)) {
    it(`puts ${name} on the fields, until they are edited`, async () => {
      refusal = answer
      const page = await open('<hydra-form resource="/api/films"></hydra-form>')
      await textbox(page, 'Title').fill('Alien')
      await button(page, 'Add film').click()
      const message = page.getByRole('group', { name: 'Title' }).getByText('Taken <b>already</b>')
      await message.waitFor()
      assert.deepEqual([await textbox(page, 'Title').inputValue(), await axeViolations(page)], ['Alien', []])
      await textbox(page, 'Title').fill('Other')
      await page.keyboard.press('Tab')
      await message.waitFor({ state: 'detached' })
    })
  }

  it('takes an operation by its method, and names those there are', async () => {
    const page = await open('<hydra-form resource="/api/film" operation="delete"></hydra-form>')
    await button(page, 'Delete').click()
    await button(page, 'Cancel').waitFor()
    assert.equal(sent(), undefined)
    await button(page, 'Delete').click()
    await visible(page, 'The changes were submitted.')
    await visible(
      await open('<hydra-form resource="/api/film" operation="PATCH"></hydra-form>'),
      'has no operation “PATCH”. It has POST, PUT, DELETE',
    )
    assert.deepEqual([sent().method, sent().body], ['DELETE', ''])
  })
})

it('<hydra-collection> pages, and searches by its template’s shape', async () => {
  const page = await open('<hydra-collection resource="/api/films"></hydra-collection>')
  await visible(page, '3 results')
  await button(page, 'Next page').click()
  await button(page, 'Clue').waitFor()
  await button(page, 'Previous page').click()
  await button(page, 'Alien').waitFor()
  await page.getByRole('combobox', { name: 'Genre' }).click()
  await page.getByRole('option', { name: 'Comedy' }).click()
  await button(page, 'Search').click()
  await visible(page, '1 result')
  assert.deepEqual([requests.at(-1).url, await axeViolations(page)], ['/api/films?genre="Comedy & farce"', []])
})
