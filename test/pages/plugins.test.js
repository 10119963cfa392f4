import assert from 'node:assert/strict'
import { it } from 'node:test'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, pendingTurtle, textbox, useSite, visible } from './site.js'

const site = useSite()
const WKT = '<http://www.opengis.net/ont/geosparql#wktLiteral>'
site.routes.set('/shapes.ttl', turtle(recordShape(`sh:path ex:place ; sh:datatype ${WKT} ; sh:maxCount 1`)))
site.routes.set('/tiles/*', (_, response) =>
  response.writeHead(200, { 'content-type': 'image/svg+xml' }).end('<svg xmlns="http://www.w3.org/2000/svg"/>'),
)
site.headers = { 'content-security-policy': "default-src 'self'" }

async function open(plugins, wkt, mode = 'edit') {
  site.routes
    .set('/data.ttl', turtle(`ex:r a ex:Record ${wkt ? `; ex:place "${wkt}"^^${WKT}` : ''} .`))
    .set(
      '/app.js',
      `import './lib/shacl-elements.js'; import { mapPlugin } from './lib/map.js'; for (const plugin of [${plugins}]) document.querySelector('rdf-store').store.use(plugin)`,
    )
    .set(
      '/page.html',
      htmlPage(
        `<rdf-store shapes="shapes.ttl" data="data.ttl"><shacl-form subject="ex:r" mode="${mode}"></shacl-form></rdf-store>`,
        '/app.js',
      ),
    )
  const page = await (await site.newContext()).newPage()
  const [others, complaints] = [[], []]
  page.on('request', request => /\.(js|ttl|html|svg)$/.test(request.url()) || others.push(request.url()))
  page.on('console', message => message.type() === 'error' && complaints.push(message.text()))
  await page.goto(`${site.origin}/page.html`)
  return { page, others, complaints }
}

it('the map sets a point by click and by key, and fetches no tiles unless it is given a URL', async () => {
  const { page, others, complaints } = await open('mapPlugin()')
  const map = page.getByRole('application', { name: 'Place' })
  await map.click()
  await page.locator('path.shape').waitFor()
  const clicked = await textbox(page, 'Place').inputValue()
  await textbox(page, 'Place').fill('<http://www.opengis.net/def/crs/EPSG/0/4326> LINESTRING(50 10, 52 10)')
  await page.keyboard.press('Tab')
  await map.press('Enter')
  await button(page, 'Save').click()
  assert.match(clicked, /^POINT\(-?[01][.\d]* (19|20)[.\d]*\)$/)
  assert.match(await pendingTurtle(page), /4326> LINESTRING\(50 10, 52 10, [-.\d]+ [-.\d]+\)"\^\^/)
  assert.deepEqual([others, complaints, await axeViolations(page)], [[], [], []])
})

it('the map views a value on the page’s tiles, and shows what it cannot draw as text', async () => {
  const plugin = `mapPlugin({ tiles: '/tiles/{z}/{x}/{y}', attribution: '<b>Ours</b>' })`
  const { page, others } = await open(plugin, 'POLYGON((0 0, 0 1, 1 1, 0 0))', 'view')
  await page.locator('path.shape').waitFor()
  await visible(page, '<b>Ours</b>')
  assert.ok(others.length && others.every(url => url.startsWith(`${site.origin}/tiles/`)))
  await visible((await open(plugin, 'somewhere else', 'view')).page, 'somewhere else')
})

it('a record action edits the draft as one undo step, and one that throws harms nothing', async () => {
  const clear = `{ name: 'clear', label: 'Forget place', appliesTo: ({ classes }) => classes.length > 0, run: ({ match, edit, subject }) => edit({ added: [], removed: match(subject).slice(1) }) }`
  const broken = `{ name: 'broken', label: 'Broken', run() { throw new Error('oops') } }, { name: 'never', label: 'Never', appliesTo: () => false }`
  const { page } = await open(`{ name: 'mine', actions: [${clear}, ${broken}] }`, 'POINT(1 2)')
  await button(page, 'Broken').click()
  await visible(page, '“Broken” failed: oops')
  await button(page, 'Forget place').click()
  assert.deepEqual([await textbox(page, 'Place').inputValue(), await button(page, 'Never').count()], ['', 0])
  await button(page, 'Undo').click()
  assert.equal(await textbox(page, 'Place').inputValue(), 'POINT(1 2)')
})
