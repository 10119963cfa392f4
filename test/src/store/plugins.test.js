import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setImmediate as later } from 'node:timers/promises'
import { Store } from '../../../src/core.ts'

it('a plugin is set up after those that it requires, and not at all where one of them fails', async () => {
  const order = []
  const slow = { name: 'slow', setup: async () => void order.push(await later('slow')) }
  const broken = { name: 'broken', setup: () => Promise.reject(new Error('oops')) }
  const store = new Store()
  for (const required of [slow, broken])
    store.use({
      name: `after ${required.name}`,
      requires: [required],
      setup: () => void order.push(`after ${required.name}`),
    })
  await later()
  assert.deepEqual(order, ['slow', 'after slow'])
  assert.match(
    store.warnings.join(),
    /“broken” is not in use: oops.*“after broken” is not in use: it requires “broken”/,
  )
})

it('a faulty plugin is still reported after the store has loaded', async () => {
  const store = new Store().use({ name: 'odd', actions: [null] })
  await store.load({})
  assert.deepEqual(store.warnings, ['The plugin “odd” is not in use: its actions must be a list of objects'])
})
