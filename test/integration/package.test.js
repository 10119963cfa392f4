import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { buildSync } from 'esbuild'
import { INSTALLED, START, wholeExampleOf } from '../../scripts/manual/pages.js'
import { listen, ROOT, sendFile } from '../../scripts/serve.js'
import { button, htmlPage, loaded, textbox, useSite } from '../pages/site.js'
import { recordShape, turtle } from '../support/turtle.js'
import { emptyProjectWith, install, packed, run } from './packed.js'

const project = emptyProjectWith(packed())
const distOf = folder => join(folder, 'node_modules/shacl-elements/dist')
let library = distOf(project)
const site = useSite({ library: () => library })

const FORM = '<shacl-form shapes="/shapes.ttl" data="/data.jsonld" subject="ex:r" submit-button></shacl-form>'
const optional = Array.from({ length: 16 }, (_, index) => `sh:path ex:more${index}`)
const RULE =
  'ex:RecordShape sh:sparql [ sh:message "No drafts." ; sh:select "SELECT $this { $this ?p \\"draft\\" }" ] .'
site.routes.set(
  '/shapes.ttl',
  turtle(
    recordShape(
      'sh:path ex:title ; sh:maxCount 1',
      'sh:path ex:colour ; sh:in ( "red" ) ; sh:minCount 1',
      'sh:path ex:body ; ecc:markdown true',
      ...optional,
    ) + RULE,
  ),
)
site.routes.set(
  '/data.jsonld',
  JSON.stringify({
    '@context': { '@vocab': 'http://example.org/' },
    '@id': 'http://example.org/r',
    '@type': 'Record',
    title: 'Old',
    body: '**bold**',
  }),
)

/** Fills in a form that needs the lazy parts too: JSON-LD, SPARQL, Markdown, the popup and the switch. */
async function fillIn(html, { path = '/page.html', allowed = [] } = {}) {
  site.routes.set(path, html)
  const page = await (await site.newContext()).newPage()
  const complaints = []
  page.on('console', message => /error|warning/.test(message.type()) && complaints.push(message.text()))
  page.on(
    'request',
    request =>
      [site.origin, ...allowed].some(origin => request.url().startsWith(origin)) || complaints.push(request.url()),
  )
  await page.goto(site.origin + path)
  await loaded(page)
  await page.locator('strong', { hasText: 'bold' }).waitFor()
  await page.getByRole('switch', { name: 'All fields' }).waitFor({ state: 'attached' })
  await textbox(page, 'Title').fill('draft')
  await page.getByRole('combobox', { name: 'Colour' }).click()
  await page.getByRole('option', { name: 'red' }).click()
  await button(page, 'Save').click()
  await page.getByText('No drafts.').first().waitFor()
  assert.match(
    await page.locator('shacl-form').evaluate(form => form.serialize()),
    /ex:title "draft"[^]*ex:colour "red"/,
  )
  assert.deepEqual(complaints, [])
  return page
}

describe('the script', () => {
  it('works from a subfolder, loaded twice', () =>
    fillIn(
      htmlPage(`<script type="module" src="/again/lib/shacl-elements.js"></script>${FORM}`, '../lib/shacl-elements.js'),
      { path: '/deep/down/page.html' },
    ))

  it('works from another origin', async t => {
    const other = await listen((_, response, { pathname }) =>
      sendFile(response, library, pathname, { 'access-control-allow-origin': '*' }),
    )
    t.after(other.close)
    await fillIn(htmlPage(FORM, `${other.origin}/shacl-elements.js`), { allowed: [other.origin] })
  })

  it("works under default-src 'self'", async t => {
    site.headers = { 'content-security-policy': "default-src 'self'" }
    t.after(() => (site.headers = {}))
    await fillIn(htmlPage(FORM))
  })

  it('works beside the page’s own Shoelace and Bootstrap, and leaks no styles', async () => {
    site.routes.set('/vendor/*', (_, response, { pathname }) =>
      sendFile(response, join(ROOT, 'node_modules'), pathname.replace('/vendor', '')),
    )
    const shoelace = '/vendor/@shoelace-style/shoelace/cdn'
    const page = await fillIn(
      htmlPage(`<link rel="stylesheet" href="/vendor/bootstrap/dist/css/bootstrap.css"><link rel="stylesheet" href="${shoelace}/themes/light.css">
      <script type="module" src="${shoelace}/shoelace.js"></script><sl-switch>Theirs</sl-switch>${FORM}`),
    )
    await page.getByRole('switch', { name: 'Theirs' }).waitFor({ state: 'attached' })
    assert.deepEqual(
      await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]),
      [2, 0],
    )
  })

  it('follows the page’s colour scheme, its custom properties and its parts', async () => {
    const page = await fillIn(
      htmlPage(
        `<meta name="color-scheme" content="light dark"><style>main { --shacl-accent: rgb(1, 2, 3) } ::part(label) { font-style: italic }</style>${FORM}`,
      ),
    )
    const styleOf = (locator, name) => locator.first().evaluate((element, key) => getComputedStyle(element)[key], name)
    assert.deepEqual(
      [await styleOf(button(page, 'Save'), 'backgroundColor'), await styleOf(page.locator('.label'), 'fontStyle')],
      ['rgb(1, 2, 3)', 'italic'],
    )
    assert.equal(await styleOf(textbox(page, 'Title'), 'backgroundColor'), 'rgb(255, 255, 255)')
    await page.emulateMedia({ colorScheme: 'dark' })
    assert.equal(await styleOf(textbox(page, 'Title'), 'backgroundColor'), 'rgb(26, 30, 38)')
  })
})

describe('the package', () => {
  const bundle = entry =>
    buildSync({
      stdin: { contents: `import '${entry}'`, resolveDir: project },
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
    }).outputFiles[0].text

  it('passes publint', () => assert.match(run(ROOT, 'npx', 'publint', 'run', packed(), '--strict'), /All good/))

  it('brings at most 80 packages and 40 MB, and no install script', t => {
    const modules = join(project, 'node_modules')
    const packages = Object.entries(JSON.parse(readFileSync(join(modules, '.package-lock.json'))).packages)
    const sizes = readdirSync(modules, { recursive: true }).map(name => statSync(join(modules, name)).size)
    const megabytes = sizes.reduce((sum, size) => sum + size) / 1e6
    const figures = `${packages.length} packages, ${megabytes.toFixed(1)} MB`
    t.diagnostic(figures)
    assert.ok(packages.length <= 80 && megabytes <= 40, figures)
    assert.deepEqual(
      packages.filter(([, { hasInstallScript }]) => hasInstallScript),
      [],
    )
    // npm warns of this one too, in a package from a tarball or from git.
    assert.equal(JSON.parse(readFileSync(join(ROOT, 'package.json'))).scripts.prepare, undefined)
  })

  it('holds the licences of the packages that are copied into it', () => {
    const text = readFileSync(join(distOf(project), 'THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of ['@comunica/core', '@traqula/core', '@shoelace-style/shoelace', 'rdf-ext', 'leaflet'])
      assert.ok(text.includes(`${name} `), name)
  })

  it('runs its SPARQL engine in Node', () => {
    const construct = 'CONSTRUCT { $this <urn:is> ?both } { BIND(CONCAT(STR(40 + 2), " ", MD5("")) AS ?both) }'
    const shapes = `PREFIX sh: <http://www.w3.org/ns/shacl#> [] sh:targetNode <urn:a> ; sh:rule [ sh:construct '${construct}' ] .`
    const script = `import { Store } from 'shacl-elements/core'
      const store = new Store()
      await store.load({ shapes: ${JSON.stringify(shapes)} })
      console.log((await store.infer())[0].object.value)`
    writeFileSync(join(project, 'sparql.mjs'), script)
    assert.match(run(project, 'node', 'sparql.mjs'), /^42 d41d8cd9/)
  })

  it('can be imported on a server, entry by entry', () => {
    install(project, 'react@19', 'vue@3')
    const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json')))
    const entries = Object.keys(exports)
      // Angular's entry is imported where Angular is installed, in hosts.test.js.
      .filter(key => exports[key].default && key !== './angular')
      .map(key => `shacl-elements${key.slice(1)}`)
    writeFileSync(
      join(project, 'server.mjs'),
      `for (const entry of ${JSON.stringify(entries)}) console.log(Object.keys(await import(entry)).length > 0)`,
    )
    assert.deepEqual(
      run(project, 'node', 'server.mjs').trim().split('\n'),
      entries.map(() => 'true'),
    )
  })

  it('runs a form through a bundler', async () => {
    site.routes.set('/bundled.js', bundle('shacl-elements/shacl-form'))
    await fillIn(htmlPage(FORM, '/bundled.js'))
  })

  it('runs the designer through a bundler', async () => {
    site.routes
      .set('/designer.js', bundle('shacl-elements/shacl-designer'))
      .set('/designer.html', htmlPage('<shacl-designer></shacl-designer>', '/designer.js'))
    const page = await site.open('/designer.html')
    await button(page, 'Start from nothing').click()
    await button(page, 'Add field').click()
    await textbox(page, 'New field').waitFor()
    await page.getByRole('tab', { name: 'Source' }).click()
    await page.getByText('"New field"@en').waitFor()
  })

  it('leaves the other elements out where one is imported', () => {
    assert.deepEqual(
      [...bundle('shacl-elements/rdf-label').matchAll(/define\w*\("([a-z]+-[a-z-]+)"/g)].map(match => match[1]),
      ['rdf-label'],
    )
  })

  it('runs the manual’s first page when installed from git', async () => {
    library = distOf(emptyProjectWith(`git+file://${ROOT}`))
    for (const [name, text] of Object.entries(wholeExampleOf(START)))
      site.routes.set(`/start/${name}`, text.replace(INSTALLED, '/lib'))
    const page = await site.open('/start/index.html')
    await textbox(page, 'Title').fill('Dune')
    await button(page, 'Save').click()
    await page.locator('pre', { hasText: 'schema:name "Dune"' }).waitFor()
  })

  it('holds every file that its README links to', () => {
    const folder = join(distOf(project), '..')
    const links = Array.from(readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g))
    assert.ok(links.length > 0)
    assert.deepEqual(
      links.map(([, file]) => file).filter(file => !existsSync(join(folder, file))),
      [],
    )
  })
})
