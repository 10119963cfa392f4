import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { builtInEditors } from '../../components/widgets/editors/index.ts'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { axeViolations, button, loaded, textbox, useSite, visible } from '../pages/site.js'
import { run, scratchFolder } from './packed.js'

const folder = scratchFolder()
run(ROOT, 'npm', 'run', 'build:storybook', '--', '--output-dir', folder)
const entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'))).entries)
const site = useSite()
site.fallback = (_, response, { pathname }) => sendFile(response, folder, pathname)

it('has a page for every element and every editor', () => {
  const tags = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'))).modules.map(
    module => module.declarations[0].tagName,
  )
  const names = entries.flatMap(entry => (entry.type === 'docs' ? entry.title.split('/').pop() : entry.exportName))
  assert.deepEqual(
    [...tags, ...builtInEditors.map(editor => editor.name)].filter(name => !names.includes(name)),
    [],
  )
})

it('opens on the introduction, and lists the three main elements next', () =>
  assert.deepEqual([...new Set(entries.map(entry => entry.title))].slice(0, 4), [
    'Introduction',
    'Elements/shacl-form',
    'Elements/instance-select',
    'Elements/wizard-dialog',
  ]))

it('a guide runs its example in the language, the direction and the colours of the toolbar', async () => {
  const { id } = entries.find(entry => entry.title === 'Guides/Use a published profile')
  const page = await (await site.newContext()).newPage()
  await page.goto(`${site.origin}/iframe.html?id=${id}&viewMode=docs&globals=language:de;direction:rtl;scheme:dark`)
  const input = page.frameLocator('iframe').getByRole('textbox', { name: 'Zuerst erschienen' })
  const look = element => ['direction', 'colorScheme'].map(key => getComputedStyle(element)[key])
  await input.waitFor()
  assert.deepEqual(await page.frameLocator('iframe').locator('shacl-form').evaluate(look), ['rtl', 'dark'])
})

it('the guide on servers saves to an engine in the page', async () => {
  const page = await site.open('/examples/manual-docs-guides-save-to-a-server-md/index.html')
  await textbox(page, 'Title').fill('Dune')
  await button(page, 'Save').click()
  await button(page, 'Submit').click()
  await visible(page, 'The changes were submitted.')
})

const isOfManual = entry => entry.importPath.includes('.cache/manual')

it('every page of the manual opens, with its pictures and its example, and links to pages that exist', async () => {
  const page = await (await site.newContext()).newPage()
  const missing = []
  page.on('response', response => response.status() >= 400 && missing.push(response.url()))
  for (const { id, storiesImports } of entries.filter(entry => isOfManual(entry) && entry.type === 'docs')) {
    await page.goto(`${site.origin}/iframe.html?id=${id}&viewMode=docs`)
    await page.locator('.sbdocs h1').first().waitFor()
    if (storiesImports.length)
      await page
        .frameLocator('iframe')
        .locator(':is(rdf-store, shacl-form, shacl-designer):defined:not([loading])')
        .first()
        .waitFor()
    const links = await page
      .locator('a[href*="path=/docs/"]')
      .evaluateAll(all => all.map(link => /docs\/([\w-]+)/.exec(link.href)[1]))
    missing.push(...links.filter(link => !entries.some(entry => entry.id === link)))
  }
  assert.deepEqual(missing, [])
})

for (const { id, type, title } of entries.filter(entry => !isOfManual(entry))) {
  it(`${id} opens without an error${type === 'story' ? ' or an axe violation' : ''}`, async () => {
    const page = await (await site.newContext()).newPage()
    const complaints = []
    page.on(
      'console',
      message => message.type() === 'error' && complaints.push(`${message.text()} ${message.location().url}`),
    )
    await page.goto(`${site.origin}/iframe.html?id=${id}&viewMode=${type}`)
    await page
      .locator('rdf-store, shacl-form, shacl-designer, hydra-form, hydra-collection')
      .first()
      .waitFor({ state: 'attached' })
    await loaded(page)
    if (type === 'story') assert.deepEqual(await axeViolations(page, '#storybook-root'), [])
    else if (title.startsWith('Elements'))
      await page.locator('.docblock-argstable').getByText('rdf-error').first().waitFor()
    assert.deepEqual([complaints, await page.locator('[part=error], [part=warnings]').allTextContents()], [[], []])
  })
}
