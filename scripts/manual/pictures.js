// Takes the manual's pictures of forms, from the built library. Usage: npm run pictures
import { join } from 'node:path'
import { EDITORS } from '../../stories/editor-examples.js'
import { recordShape, turtle } from '../../test/support/turtle.js'
import { launchBrowser } from '../browser.js'
import { listen, mediaTypeOf, ROOT, sendFile } from '../serve.js'
import { blocksOf, INSTALLED, START, wholeExampleOf } from './pages.js'

const SCRIPT = `<!doctype html><html lang="en"><meta charset="utf-8"><script type="module" src="${INSTALLED}/shacl-elements.js"></script>`
const STYLE = 'body { margin: 0; font-family: system-ui } shacl-form { padding: 12px }'

let files
const server = await listen((_, response, { pathname }) => {
  const text = files[pathname.slice(1)]
  if (text) return response.writeHead(200, { 'content-type': mediaTypeOf(pathname) }).end(text)
  return sendFile(response, join(ROOT, 'dist'), pathname.replace(`/${INSTALLED}`, ''))
})
const browser = await launchBrowser()

async function take(name, example, { width, fillIn, selector = 'shacl-form' }) {
  files = example
  const page = await browser.newPage({ viewport: { width, height: 1000 }, locale: 'en-GB' })
  await page.goto(`${server.origin}/index.html`)
  await page.addStyleTag({ content: STYLE })
  await page.locator('shacl-form:defined:not([loading])').waitFor()
  await fillIn?.(page)
  await page.waitForLoadState('networkidle')
  await page
    .locator(selector)
    .first()
    .screenshot({ path: join(ROOT, `docs/pictures/${name}.png`) })
  await page.close()
}

async function describeDataset(page) {
  const json = {
    title: ['Water levels in the fen'],
    issued: '2024-05-01',
    keyword: ['peat', 'water'],
    language: ['http://publications.europa.eu/resource/authority/language/ENG'],
  }
  await page.locator('shacl-form').evaluate((form, values) => (form.json = values), json)
  await page.getByText('English', { exact: true }).waitFor()
}

const [profile, tag] = blocksOf('README.md').map(each => each.code)
await take('profile', { 'index.html': SCRIPT + tag, 'profile.ttl': profile }, { width: 620, fillIn: describeDataset })
await take('start', wholeExampleOf(START), { width: 620 })
for (const [name, { field, data }] of Object.entries(EDITORS)) {
  const form = '<shacl-form shapes="shapes.ttl" data="data.ttl" subject="ex:r"></shacl-form>'
  const example = { 'index.html': SCRIPT + form, 'shapes.ttl': turtle(recordShape(field)), 'data.ttl': turtle(data) }
  await take(`editors/${name}`, example, { width: 480, selector: 'shacl-form-node' })
}
await Promise.all([browser.close(), server.close()])
