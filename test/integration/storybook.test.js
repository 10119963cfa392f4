import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { builtInEditors } from '../../components/widgets/editors/index.ts'
import { ROOT, sendFile } from '../../scripts/serve.js'
import { axeViolations, loaded, useSite } from '../pages/site.js'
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

for (const { id, type, title } of entries) {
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
