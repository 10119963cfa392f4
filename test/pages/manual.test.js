// Runs every snippet of the README and the docs, as it is written there.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { buildSync } from 'esbuild'
import { strToU8, zipSync } from 'fflate'
import { parse as parseYaml } from 'yaml'
import { textOf } from '../../scripts/manual/pages.js'
import { ROOT } from '../../scripts/serve.js'
import { datasetOf, ex, parse } from '../support/helpers.js'
import { scratchFolder } from '../support/sync-behaviour.js'
import { dumpThingsServer } from '../servers/dump-things.js'
import { useSparql } from '../servers/sparql.js'
import { PREFIXES, turtle } from '../support/turtle.js'
import { DATA, EXAMPLES, FILES } from './manual.js'
import { jsonRuns } from './manual-json.js'
import { lookupRuns } from './manual-lookups.js'
import { ruleRuns } from './manual-rules.js'
import { button, htmlPage, loaded, pendingTurtle, textbox, useSite, visible } from './site.js'

const site = useSite()
const sparql = useSparql()
for (const [path, text] of Object.entries(FILES)) site.routes.set(path, text)
site.routes.set('/sparql', sparql.relay.handle)

const FORM = '<shacl-form subject="ex:paper1"></shacl-form>'
const inStore = (body, attributes = 'shapes="shapes.ttl" data="people.ttl"') =>
  `<rdf-store ${attributes}>${body}</rdf-store>`
const open = body => {
  site.routes.set('/page.html', htmlPage(body))
  return site.open('/page.html')
}
const choose = async (page, name, text) => {
  await page.getByRole('combobox', { name }).fill(text)
  return page.keyboard.press('Enter')
}

/** Runs a script in a page, where `element`, `form` and `store` are as the manual uses them. */
async function run(page, code) {
  const names =
    "const element = document.querySelector('rdf-store'), form = document.querySelector('shacl-form'), { store } = element, token = 'secret', sendToMyServer = added => (window.sent = added.length)"
  site.routes.set('/example.js', `${names}\n${code.replace('shacl-elements/map', '/lib/map.js')}`)
  await page.evaluate('import("/example.js")')
  return page
}

const withScript = async (code, body = inStore(FORM)) => run(await open(body), code)

function withConfig(yaml, body, more = { shapes_url: 'shapes.ttl', data_url: 'people.ttl' }) {
  site.routes
    .set('/example.yaml', `external_config_url: more.json\n${yaml}`)
    .set('/more.json', JSON.stringify({ prefixes: PREFIXES, ...more }))
  return open(inStore(body, 'config="example.yaml"'))
}

/** Runs a module in Node against the built package, and gives the value of one of its constants. */
async function inNode(code, given, result) {
  globalThis.given = given
  const linked = code.replace(
    /'shacl-elements\/(\w+)'/g,
    (_, entry) => `'${import.meta.resolve(`shacl-elements/${entry}`)}'`,
  )
  return (
    await import(
      `data:text/javascript,${encodeURIComponent(`const { ${Object.keys(given)} } = globalThis.given\n${linked}\nexport default ${result}`)}`
    )
  ).default
}

async function retitle(page) {
  await textbox(page, 'Title').fill('On fens')
  await button(page, 'Save').click()
  await button(page, 'Submit').click()
  await visible(page, 'The changes were submitted.')
}

/** For lines from an app that the integration tests build and use. */
const isPartOf = path => code => {
  for (const line of code.trim().split('\n')) assert.ok(textOf(path).includes(line), line)
}

async function onProfile(check) {
  site.routes.set('/profile.ttl', EXAMPLES.get('README 1'))
  await check(await open(EXAMPLES.get('README 2')))
}

const RUNS = {
  ...lookupRuns(),
  ...ruleRuns(site),
  ...jsonRuns({ site, open, inNode }),
  // These are the commands that run this test, and the demo that other tests start.
  'README 3': code =>
    assert.deepEqual(
      Array.from(code.matchAll(/&& npm (\w+)/g), match => match[1] in JSON.parse(textOf('package.json')).scripts),
      [true, true],
    ),
  'README 1': () => onProfile(page => page.getByRole('combobox', { name: 'Language' }).waitFor()),
  'README 2': () => onProfile(page => textbox(page, 'Date issued').waitFor()),
  'react 1': isPartOf('demo/react/book.tsx'),
  'angular 1': isPartOf('demo/angular/src/book.ts'),
  'vue 1': isPartOf('demo/vue/Book.vue'),
  async 'save-to-a-server 1'(code) {
    sparql.load(DATA)
    const page = await withScript(code, inStore(FORM, 'endpoint="/sparql" shapes="shapes.ttl"'))
    await textbox(page, 'Title').fill('At once')
    await button(page, 'Save').click()
    await page.waitForFunction(
      () => !document.querySelector('rdf-store').pending.added.length && !document.querySelector('shacl-form').dirty,
    )
    assert.ok((await sparql.triples()).some(each => each.object.value === 'At once'))
  },
  async 'annotations 1'(code) {
    site.routes.set('/annotated.ttl', turtle(code))
    const page = await open('<shacl-form shapes="annotated.ttl" data="annotated.ttl" subject="ex:ada"></shacl-form>')
    await textbox(page, 'Employer').fill('Looms')
    const evidence = page.getByRole('group', { name: 'Evidence on Employer' })
    assert.equal(await textbox(evidence, 'Source').inputValue(), 'A letter')
    assert.match(await page.locator('shacl-form').evaluate(form => form.serialize()), /<<\( ex:ada ex:employer "Looms"/)
  },
  'browsing 1': async code => (await open(code)).getByRole('treeitem', { name: 'Paper 1' }).waitFor(),
  async 'browsing 2'(code) {
    const page = await open(code)
    await textbox(page, 'Title').fill('fens')
    await visible(page, 'Nothing found')
  },
  async 'browsing 4'(code) {
    const page = await open(code)
    await choose(page, 'Titles', 'bogs')
    await page.getByRole('cell', { name: 'ada' }).waitFor()
  },
  async 'lay-out-a-form 1'(code) {
    const page = await open(code)
    await page.getByRole('slider', { name: 'Rating' }).press('End')
    await textbox(page, 'Note').waitFor()
    assert.deepEqual(await page.locator('shacl-form').evaluate(form => form.json.rating), [5])
  },
  async 'lay-out-a-form 2'(code) {
    const page = await open(`<style>${code}</style>${inStore(FORM)}`)
    assert.equal(
      await textbox(page, 'Title').evaluate(input => getComputedStyle(input).borderColor),
      'rgb(0, 128, 128)',
    )
  },
  async 'browsing 3'(code) {
    const page = await open(code)
    await choose(page, 'Author', 'ada')
    await button(page, 'On bogs').click()
    await visible(page, 'Draft')
  },
  'config 1': async code => visible(await withConfig(code, '<rdf-label subject="ex:ada"></rdf-label>', {}), 'Ada King'),
  async 'config 2'(code) {
    const page = await withConfig(code, FORM)
    const remark = page.getByRole('group', { name: 'The paper' }).getByRole('textbox', { name: 'Remark' })
    assert.equal(await remark.getAttribute('aria-required'), 'true')
    assert.equal(await textbox(page, 'Title').getAttribute('aria-required'), 'false')
  },
  async 'design-a-form 1'(code) {
    const page = await open(code)
    await page.getByRole('treeitem', { name: 'Note' }).click()
    await textbox(page, 'Label').fill('Remark')
    await visible(page, '{"note":{"label":"Remark"}}')
  },
  async 'react 2'(code) {
    const contents = `${code}\nimport { createRoot } from 'react-dom/client'\ncreateRoot(document.querySelector('main')).render(<Editor record="ex:paper1" onValidity={valid => (document.title = valid)} />)`
    site.routes.set(
      '/react.js',
      buildSync({
        stdin: { contents, loader: 'jsx', resolveDir: ROOT },
        jsx: 'automatic',
        bundle: true,
        format: 'esm',
        write: false,
        logLevel: 'silent',
      }).outputFiles[0].text,
    )
    site.routes.set('/react.html', htmlPage('', '/react.js'))
    const page = await site.open('/react.html')
    await textbox(page, 'Title').fill('')
    await page.keyboard.press('Tab')
    await page.waitForFunction(() => document.title === 'false')
  },
  'react 3': isPartOf('demo/react/person.tsx'),
  'angular 2': isPartOf('demo/angular/src/people.ts'),
  'vue 2': isPartOf('demo/vue/App.vue'),
  // The integration tests run it, in a project that has the tools.
  'test-your-app 1': () =>
    assert.match(textOf('test/integration/app-tests.test.js'), /EXAMPLES.get\('test-your-app 1'\)/),
  'forms 1': async code => assert.equal(await textbox(await open(code), 'Note 2').inputValue(), 'From JSON-LD'),
  'forms 2': async code =>
    button(await withScript(code, inStore(FORM.replace('>', ' lang="es">'))), 'Guardar').waitFor(),
  async 'keeping-changes 1'(code) {
    const page = await withScript(code, inStore(`${FORM}<change-review></change-review>`))
    await retitle(page)
    assert.equal(await page.evaluate('sent'), 1)
  },
  async 'keeping-changes 2'(code) {
    const page = await open(inStore(FORM + FORM))
    const titles = page.getByRole('textbox', { name: 'Title', exact: true })
    await titles.first().fill('Mine')
    await titles.last().fill('Theirs')
    await button(page, 'Save').click()
    await button(page, 'Keep theirs').waitFor()
    await run(page, code)
    await button(page, 'Keep theirs').waitFor({ state: 'detached' })
    assert.equal(await titles.first().inputValue(), 'Theirs')
  },
  'plugins 1': async code => visible(await withScript(code), '© Our survey'),
  async 'plugins 2'(code) {
    const page = await withScript(code)
    await button(page, 'Forget the notes').click()
    assert.equal(await textbox(page, 'Note').inputValue(), '')
  },
  async 'plugins 3'(code) {
    site.routes.set(
      '/staff.json',
      JSON.stringify({
        prefixes: PREFIXES,
        pipes: { staff: { connector: 'staff', template: 'ex:{name} a ex:Person .' } },
      }),
    )
    assert.match(
      await pendingTurtle(
        await withScript(
          `${code}\nawait (await element.pipes()).get('staff').sync()`,
          inStore('', 'config="staff.json"'),
        ),
      ),
      /ex:Bo a ex:Person/,
    )
  },
  'plugins 4': async code => visible(await withScript(code), 'Anything that a reader should know.'),
  async 'presentation 1'(code) {
    const page = await withConfig(code, FORM)
    await page.getByRole('group', { name: 'Basics' }).getByRole('textbox', { name: 'Headline' }).waitFor()
    await textbox(page, 'Note').waitFor()
    await button(page, 'Clear Author').click()
    await textbox(page, 'Note').waitFor({ state: 'detached' })
  },
  'presentation 2': async code => textbox(await withScript(code), 'Headline').waitFor(),
  async 'servers 1'(code) {
    sparql.load(DATA)
    await retitle(await open(code))
    assert.ok((await sparql.triples()).some(each => each.object.value === 'On fens'))
  },
  async 'servers 2'(code) {
    const service = dumpThingsServer({ token: 'secret' })
    service.records.set(ex.paper1.value, {
      name: 'Paper',
      turtle: turtle('ex:paper1 a ex:Paper ; dcterms:title "On bogs" .'),
    })
    site.routes.set('/things/*', service.handle)
    const page = await withConfig(code, `${FORM}<change-review></change-review>`, { shapes_url: 'shapes.ttl' })
    await textbox(page, 'Note').fill('New')
    await button(page, 'Save').click()
    await page.getByLabel('Access token').fill('secret')
    await retitle(page)
    assert.match(service.incoming.get(ex.paper1.value).turtle, /On fens/)
  },
  async 'servers 3'(code) {
    const page = await open(code)
    await Promise.all([button(page, 'Clue').waitFor(), textbox(page, 'Name').waitFor()])
  },
  async 'servers 4'(code) {
    const dataset = datasetOf(
      '@prefix hydra: <http://www.w3.org/ns/hydra/core#> . ex:t hydra:mapping [ hydra:variable "targetNode" ; hydra:property sh:targetNode ] .',
    )
    assert.match(
      await inNode(code, { dataset, template: ex.t, value: ex.ada }, 'query'),
      /\?this <[^>]*#targetNode> <http:\/\/example.org\/ada>/,
    )
  },
  async 'sources 1'(code) {
    site.routes.set(
      '/export.zip',
      zipSync({
        'people/a.trig': strToU8(
          turtle('ex:current { ex:ada rdfs:label "Zipped" } ex:old { ex:ada rdfs:label "Old" }'),
        ),
        'broken.ttl': strToU8('<'),
      }),
    )
    await (
      await withScript(code, inStore('<rdf-label subject="ex:ada"></rdf-label>'))
    )
      .getByText('Zipped', { exact: true })
      .waitFor()
  },
  async 'sources 2'(code) {
    const recording =
      'element.fetch = (url, { headers }) => new Response(`<urn:a> <urn:b> "${headers.Authorization}" .`); element.shapes = null; element.data = \'https://data.example.org/a.ttl\''
    const page = await withScript(`${code}\n${recording}\nawait element.updateComplete`, inStore(''))
    await loaded(page)
    assert.match(await pendingTurtle(page), /Bearer secret/)
  },
  async 'sync 1'(code) {
    sparql.load(DATA)
    await visible(await withConfig(code, '<sync-status></sync-status>', {}), '1 fetched, 1 new')
  },
  async 'sync 2'(code, t) {
    sparql.load(DATA)
    const config = { prefixes: PREFIXES, ...parseYaml(EXAMPLES.get('sync 1').replace('/sparql', sparql.url)) }
    assert.equal((await inNode(code, { config, folder: scratchFolder(t) }, 'report')).added, 1)
  },
  async 'sync 3'(code) {
    site.routes.set('/readings', (_, response, { searchParams }) =>
      response.end(
        JSON.stringify({
          data: searchParams.get('skip') > 0 ? [] : [{ station: 'A', at: '2024-01-01 12:00', level: '1.50' }],
        }),
      ),
    )
    const page = await withConfig(code, '<sync-status></sync-status>', {})
    await visible(page, '1 fetched, 1 new')
    assert.match(await pendingTurtle(page), /ex:level 1\.50/)
  },
  'sync 4': async code =>
    assert.match(await inNode(code, { links: parse('ex:a owl:sameAs ex:b .') }, 'xml'), /<relation>=<[^]*>0\.9</),
  'templates 1': async code =>
    visible(
      await withScript(
        code,
        inStore('<rdf-label subject="ex:ada" template="{schema:givenName | initial}"></rdf-label>'),
      ),
      /^A\.$/,
    ),
  async 'embedding 1'(code) {
    const { promise: asked, resolve } = Promise.withResolvers()
    let requests = 0
    site.routes
      .set('/early/shapes.ttl', (_, response) => {
        resolve(++requests)
        response.end(FILES['/shapes.ttl'])
      })
      .set('/early/late.js', (_, response) =>
        asked.then(() => response.writeHead(302, { location: '/lib/shacl-elements.js' }).end()),
      )
      .set('/early/page.html', htmlPage(`${code}<shacl-form shapes="shapes.ttl"></shacl-form>`, 'late.js'))
    await (await site.open('/early/page.html')).getByRole('textbox').first().waitFor()
    assert.equal(requests, 1)
  },
  async 'add-a-wizard 1'(code) {
    site.routes.set('/files/*', (_, response) => response.writeHead(201).end())
    const page = await withConfig(code, '<instance-upload of-class="ex:Document"></instance-upload>')
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
    await visible(page, 'a.txt was uploaded.')
    assert.match(await pendingTurtle(page), /ex:document-ca978112\w+ a ex:Document[^]*files\/SHA256E-s1--/)
  },
}

// The editors' reference is run with the whole examples, in test/integration/guides.test.js.
for (const [name, code] of EXAMPLES)
  if (!name.startsWith('editors '))
    it(`the example “${name}” works`, t => (RUNS[name] ?? assert.fail('It has no test'))(code, t))
