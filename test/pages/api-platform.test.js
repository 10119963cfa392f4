import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createApiPlatform } from '../servers/api-platform.js'
import { button, htmlPage, useSite, visible } from './site.js'

const site = useSite()
const input = (page, name) => page.getByRole('group', { name }).locator('input').first()

async function submit(page, outcome = 'The changes were submitted.') {
  await button(page, 'Submit').click()
  await visible(page, outcome)
}

for (const version of [3, 4]) {
  describe(`API Platform ${version}`, () => {
    async function open(tag, editMethod) {
      const { talks, handle } = createApiPlatform(version, editMethod)
      site.routes.set('/api', handle).set('/api/*', handle).set('/page.html', htmlPage(tag))
      return { talks, page: await site.open('/page.html') }
    }

    for (const method of ['PATCH', 'PUT']) {
      it(`a ${method} changes and clears what was edited, and keeps the rest`, async () => {
        const { talks, page } = await open('<hydra-form resource="/api/talks/0"></hydra-form>', method)
        const before = talks[0]
        await input(page, 'title').fill('Graphs again')
        await input(page, 'minutes').fill('')
        await input(page, 'tags').fill('advanced')
        await submit(page)
        assert.deepEqual(talks[0], { ...before, title: 'Graphs again', minutes: null, tags: ['advanced'] })
      })
    }

    it('a collection’s POST is found through the entrypoint, and a link is picked from its collection', async () => {
      const { talks, page } = await open('<hydra-form resource="/api/talks"></hydra-form>')
      await input(page, 'title').fill('Forms')
      await input(page, 'minutes').fill('15')
      await page.getByRole('combobox', { name: 'speaker' }).click()
      await page.getByRole('option', { name: 'Grace' }).click()
      await submit(page)
      assert.deepEqual(talks[3], { title: 'Forms', minutes: 15, day: null, tags: [], speaker: '/api/speakers/1' })
    })

    it('a violation is shown on the field of its key', async () => {
      const { talks, page } = await open('<hydra-form resource="/api/talks/0"></hydra-form>')
      await input(page, 'title').fill('Shapes')
      await button(page, 'Submit').click()
      await page.getByRole('group', { name: 'title' }).getByText('This value is already used.').waitFor()
      assert.equal(talks[0].title, 'Graphs')
    })

    it('a collection pages, and has a field for each filter but none for its order', async () => {
      const { page } = await open('<hydra-collection resource="/api/talks"></hydra-collection>')
      await visible(page, '3 results')
      await button(page, 'Next page').click()
      await button(page, 'Queries').waitFor()
      assert.equal(await page.locator('input').count(), 1)
      await input(page, 'Minutes ≥').fill('45')
      await button(page, 'Search').click()
      await visible(page, '2 results')
    })
  })
}
