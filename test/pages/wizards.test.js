import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { startDemo } from '../../demo/server.js'
import { assertSameGraph, parse } from '../support/helpers.js'
import { gitAnnex } from '../servers/git-annex.js'
import { recordShape, turtle } from '../support/turtle.js'
import { axeViolations, button, htmlPage, pendingTurtle, textbox, useSite } from './site.js'

const site = useSite()
const annex = gitAnnex({ uuid: 'repo', token: 'secret' })
const RECORD = 'ex:r a ex:Paper ; rdfs:label "A paper" .'
const upload = 'sh:class ex:Document ; sh:maxCount 1 ; <https://concepts.datalad.org/ns/shaclvue/GitAnnexUpload> true'

Object.entries({
  '/git-annex/*': annex,
  '/shapes.ttl': turtle(
    `ex:Paper rdfs:subClassOf ex:Record . ${recordShape(
      'sh:path rdfs:label ; sh:name "Title" ; sh:maxCount 1',
      'sh:path ex:id ; sh:name "Identifier" ; sh:property [ sh:path skos:notation ; sh:maxCount 1 ]',
      `sh:path ex:proposal ; ${upload}`,
    )}`,
  ),
  '/data.ttl': turtle(RECORD),
  '/doi.ttl': '<{pid}> ex:id _:doi . _:doi a ex:DOI ; skos:notation "{notation}" .',
  '/config.yaml': `
shapes_url: shapes.ttl
data_url: data.ttl
gitannex_p2phttp_config: { base_url: git-annex, annex_uuid: repo, client_uuid: page }
editor_config:
  InstanceUploadEditor:
    ex:Document:
      pid_template: 'ex:doc-{size}'
      ttl_template: |
        {this.pid} rdfs:label {file.name} .
        ex:{file.annexKey} ex:of {this.subject} ; ex:sum [ ex:hash "{file.hash}" ] ; ex:url <{downloadUrl}> .
wizard_editors:
  DOIWizard:
    name: DOI Wizard
    icon: mdi-identifier
    inputs:
      - { prop: notation, name: Notation, type: text, required: true, pattern: '^10', message: It starts with 10. }
    template: content:DOI
  Stepped:
    steps:
      - { name: Who, inputs: [{ prop: who, required: true }] }
      - { name: What, inputs: [{ prop: scan, type: upload, required: true }] }
    template: '{pid} ex:by {who} ; ex:scan {scan.name} .'
wizard_editor_selection:
  ex:Record: [DOIWizard]
content:
  DOI: { url: doi.ttl }`,
  '/form.html': htmlPage(
    '<rdf-store config="config.yaml"><shacl-form subject="ex:r"></shacl-form><change-review></change-review></rdf-store>',
  ),
  '/alone.html': htmlPage(
    '<rdf-store config="config.yaml"><wizard-dialog wizard="Stepped" subject="ex:r"></wizard-dialog><instance-upload of-class="ex:Document" label="File"></instance-upload></rdf-store>',
  ),
}).forEach(route => site.routes.set(...route))

const FILE = { name: 'My "plan".PDF', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') }
const HASH = createHash('sha256').update(FILE.buffer).digest('hex')
const KEY = `SHA256E-s4--${HASH}.pdf`
const signIn = (page, token = 'secret') =>
  page.locator('rdf-store').evaluate((store, user) => {
    store.headers = { [location.origin]: { Authorization: `Basic ${btoa(`${user}:`)}` } }
  }, token)
const draftSize = page => page.locator('shacl-form').evaluate(form => form.changes.added.length)

async function addDoi(page, doi) {
  await button(page, 'DOI Wizard').click()
  await textbox(page.getByRole('dialog'), 'Notation').fill(doi)
  await page.keyboard.press('Enter')
}

it('a wizard speaks the language of the page', async () => {
  const both = (en, de) => ({ en, de })
  const input = { prop: 'who', name: both('Person', 'Name der Person'), pattern: '^A', message: both('An A', 'Mit A') }
  const wizard = {
    name: both('Add', 'Ergänzen'),
    description: both('Briefly', 'Ganz kurz'),
    steps: [
      { name: both('Who', 'Wer denn'), inputs: [input] },
      { name: both('What', 'Was denn'), inputs: [{ prop: 'what' }] },
    ],
    template: '{pid} ex:by {who} ; ex:did {what} .',
  }
  site.routes
    .set(
      '/de.json',
      JSON.stringify({ wizard_editors: { wizard }, wizard_editor_selection: { 'ex:Record': ['wizard'] } }),
    )
    .set(
      '/de.html',
      htmlPage(
        '<shacl-form lang="de" config="de.json" shapes="shapes.ttl" data="data.ttl" subject="ex:r"></shacl-form>',
      ),
    )
  const page = await site.open('/de.html')
  await button(page, 'Ergänzen').click()
  const dialog = page.getByRole('dialog', { name: 'Ergänzen' })
  await textbox(dialog, 'Name der Person').fill('Bo')
  await page.keyboard.press('Enter')
  for (const words of ['Ganz kurz', 'Wer denn', 'Mit A']) await dialog.getByText(words).first().waitFor()
  assert.deepEqual(await page.locator('shacl-form').evaluate(form => form.store.warnings), [])
})

describe('the DOI wizard', () => {
  it('previews a required answer while it is typed, as soon as it would do', async () => {
    const page = await site.open('/form.html')
    await button(page, 'DOI Wizard').click()
    await textbox(page, 'Notation').fill('10.1/a')
    await page.getByRole('row', { name: 'Identifier › Notation 10.1/a' }).waitFor()
    await textbox(page, 'Notation').fill('wrong')
    await page.getByText('Fill in the fields to see').waitFor()
  })

  it('adds an identifier to the open form once, where it can be edited, saved and reviewed', async () => {
    const page = await site.open('/form.html')
    await addDoi(page, 'wrong')
    await page.getByText('It starts with 10.').first().waitFor()
    assert.deepEqual(await axeViolations(page), [])
    await textbox(page, 'Notation').fill('10.1/"a')
    await page.keyboard.press('Tab')
    await page.getByRole('row', { name: 'Identifier › Notation 10.1/"a' }).waitFor()
    await page.getByText('Show as Turtle').click()
    await page.getByText('a ex:DOI').waitFor()
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
    await page.locator('[part=wizard-button]:focus').waitFor()
    await addDoi(page, '10.1/"a')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    assert.equal(await draftSize(page), 3)
    assertSameGraph(parse(await pendingTurtle(page)), RECORD)

    await textbox(page, 'Notation').fill('10.1/b')
    await button(page, 'Save').click()
    await page.locator('change-review').getByRole('row', { name: 'Identifier › Notation 10.1/b' }).waitFor()
    assertSameGraph(parse(await pendingTurtle(page)), `${RECORD} ex:r ex:id [ a ex:DOI ; skos:notation "10.1/b" ] .`)
  })

  it('keeps the focus inside, asks before closing on edits, and leaves nothing when cancelled', async () => {
    const page = await site.open('/form.html')
    await button(page, 'DOI Wizard').click()
    await page.locator('dialog input:focus').fill('10.1/a')
    for (const key of [...Array(8).fill('Tab'), ...Array(8).fill('Shift+Tab')]) {
      await page.keyboard.press(key)
      assert.equal(await page.locator('dialog :focus').count(), 1)
    }
    await page.keyboard.press('Escape')
    await button(page, 'Discard').click()
    await page.locator('[part=wizard-button]:focus').waitFor()
    assert.equal(await draftSize(page), 0)
  })
})

describe('a wizard on its own', () => {
  it('goes through its steps, uploads, and writes to the store', async () => {
    const page = await site.open('/alone.html')
    await signIn(page)
    await page.locator('wizard-dialog').evaluate(wizard => wizard.show())
    await button(page, 'Next').click()
    await page.getByText('1 thing needs your attention').waitFor()
    await textbox(page, 'Who').fill('Ada')
    await button(page, 'Next').click()
    await button(page, 'Back').click()
    assert.equal(await textbox(page, 'Who').inputValue(), 'Ada')
    await button(page, 'Next').click()
    await page.locator('dialog input[type=file]').setInputFiles(FILE)
    await page.getByText('was uploaded').waitFor()
    await button(page, 'Save').click()
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    assertSameGraph(parse(await pendingTurtle(page)), `${RECORD} ex:r ex:by "Ada" ; ex:scan 'My "plan".PDF' .`)
  })
})

describe('an upload to git-annex', () => {
  it('is waited for by Save', async () => {
    const page = await site.open('/form.html')
    await signIn(page)
    const held = new Promise(resolve => page.route('**/put?*', resolve))
    await page.locator('input[type=file]').setInputFiles(FILE)
    const request = await held
    await button(page, 'Save').click()
    assert.equal(await page.locator('shacl-form').evaluate(form => form.dirty), true)
    await request.continue()
    await page.getByText('Saved', { exact: true }).waitFor()
    assert.match(await pendingTurtle(page), /ex:proposal ex:doc-4/)
  })

  it('adds nothing while it fails, and after a retry makes a record and selects it', async () => {
    const page = await site.open('/form.html')
    await signIn(page, 'wrong')
    await page.locator('input[type=file]').setInputFiles(FILE)
    await page.getByText('was not uploaded: the server answered 403').waitFor()
    assert.deepEqual(await axeViolations(page), [])
    await signIn(page)
    annex.isFull = true
    await button(page, 'Try again').click()
    await page.getByText('git-annex did not store the file').waitFor()
    assert.equal(await draftSize(page), 0)

    Object.assign(annex, { isFull: false, newestVersion: 'v3' })
    await button(page, 'Try again').click()
    await page.locator('instance-select .chosen', { hasText: FILE.name }).waitFor()
    await button(page, 'Save').click()
    annex.newestVersion = undefined
    const url = `${site.origin}/git-annex/repo/key/${KEY}`
    assertSameGraph(
      parse(await pendingTurtle(page)),
      `${RECORD} ex:r ex:proposal ex:doc-4 . ex:doc-4 a ex:Document ; rdfs:label 'My "plan".PDF' .
      ex:${KEY} ex:of ex:doc-4 ; ex:sum [ ex:hash "${HASH}" ] ; ex:url <${url}> .`,
    )
    assert.equal(await (await fetch(url)).text(), '%PDF')
  })

  it('leaves nothing behind when its record is unlinked before saving', async () => {
    const page = await site.open('/form.html')
    await signIn(page)
    await page.locator('input[type=file]').setInputFiles(FILE)
    await button(page, 'Clear Proposal').click()
    await button(page, 'Save').click()
    assertSameGraph(parse(await pendingTurtle(page)), RECORD)
  })

  it('can be cancelled', async () => {
    const page = await site.open('/alone.html')
    const arrived = new Promise(resolve =>
      site.routes.set('/git-annex/repo/v4/put', (_, response) =>
        resolve({ closed: new Promise(done => response.on('close', done)) }),
      ),
    )
    await page.locator('input[type=file]').setInputFiles(FILE)
    const { closed } = await arrived
    await button(page, 'Cancel').click()
    await closed
    site.routes.delete('/git-annex/repo/v4/put')
    assertSameGraph(parse(await pendingTurtle(page)), RECORD)
  })
})

describe('<change-review>', () => {
  async function withChange() {
    const page = await site.open('/form.html')
    await textbox(page, 'Title').fill('Better')
    await button(page, 'Save').click()
    await page.getByRole('row', { name: 'Title A paper Better' }).waitFor()
    return page
  }

  it('downloads the changes, and discards those of a record', async () => {
    const page = await withChange()
    assert.deepEqual(await axeViolations(page), [])
    for (const [name, content] of [
      ['Download Turtle', /rdfs:label "Better"/],
      ['Download SPARQL Update', /^DELETE DATA \{[^}]*"A paper"[^]*INSERT DATA \{[^}]*"Better"/],
    ]) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()])
      assert.match(await text(await download.createReadStream()), content)
    }
    await button(page, 'Discard the changes to Better').click()
    assertSameGraph(parse(await pendingTurtle(page)), RECORD)
  })

  it('submits to the application’s function, and keeps the changes where that fails', async () => {
    const page = await withChange()
    await page.locator('rdf-store').evaluate(store => {
      store.backend = async ({ added }) => {
        if (!window.tried) throw new Error((window.tried = 'No network'))
        window.received = added.map(quad => quad.object.value)
      }
    })
    await button(page, 'Submit').click()
    await page.getByText('your changes are kept: No network').waitFor()
    await button(page, 'Submit').click()
    await page.getByText('The changes were submitted.').waitFor()
    assert.deepEqual(await page.evaluate(() => window.received), ['Better'])
  })
})

describe('the demo', () => {
  it('labels by templates, adds a DOI, uploads by PUT and opens one’s own files', async t => {
    const demo = await startDemo(0)
    t.after(demo.close)
    const page = await site.open(demo.origin)
    for (const label of ['Nneka Okafor', 'Wet Again (2018–2024)'])
      await page.locator('.chosen', { hasText: label }).waitFor()
    await page.getByRole('button', { name: 'Add a DOI' }).click()
    await textbox(page, 'DOI').fill('https://doi.org/10.1234/abc')
    await page.keyboard.press('Enter')
    await page.locator('#record-text', { hasText: '"10.1234/abc"' }).waitFor()
    assert.deepEqual(await axeViolations(page), [])

    await page.getByRole('combobox', { name: 'Form', exact: true }).selectOption('Grant')
    await page.getByRole('combobox', { name: 'Record in the preview' }).selectOption('Wings over Water (2023–today)')
    await page.locator('shacl-form input[type=file]').setInputFiles(FILE)
    await page.locator('#record-text', { hasText: KEY }).waitFor()
    assert.equal(await (await fetch(`${demo.origin}/uploads/${KEY}`)).text(), '%PDF')

    const own = name => ({ name, mimeType: 'text/turtle', buffer: Buffer.from(site.routes.get(`/${name}`)) })
    await page.locator('#files').setInputFiles([own('shapes.ttl'), own('data.ttl')])
    await page.getByRole('combobox', { name: 'Record in the preview' }).selectOption('A paper')
    await page.locator('#record-text', { hasText: '"A paper"' }).waitFor()
  })
})
