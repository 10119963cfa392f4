import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { useLookups } from '../../../servers/lookups/index.js'
import { KeptNames } from '../../../../src/features/lookups/kept-names.ts'
import { askName, rememberedName, rememberName } from '../../../../src/features/lookups/names.ts'
import { Queue } from '../../../../src/features/lookups/queue.ts'
import { storeOf } from '../../../support/forms.js'

const services = useLookups()
const V1 = JSON.parse(readFileSync(new URL('../../../fixtures/names-v1.json', import.meta.url), 'utf8'))
const [KEY] = Object.keys(V1)
const LAKE = {
  address: 'https://ror.org/0zzzzz101',
  label: 'Lake Institute',
  language: 'en',
  description: 'Graz, Austria',
}
const FENWICK = { address: 'http://example.org/id/p1', label: 'Fenwick' }

const settled = () => new Promise(setImmediate)
const storeWithLookups = () => storeOf({ config: { lookups: services.lookups } })

function storageWith(items = {}, room = Infinity) {
  return {
    items,
    getItem: key => items[key] ?? null,
    setItem(key, text) {
      if (text.length > room) throw new Error('Full')
      items[key] = text
    },
  }
}

/** A page that has just been loaded. */
function openPage(t, localStorage) {
  globalThis.window = Object.assign(new EventTarget(), { localStorage })
  t.after(() => delete globalThis.window)
}

describe('kept names', () => {
  it('open version 1 of their format, and are still written in it', async () => {
    const names = new KeptNames(storageWith({ ...V1 }))
    assert.deepEqual([names.get(LAKE.address), names.get(FENWICK.address)], [LAKE, FENWICK])
    const storage = storageWith()
    const fresh = new KeptNames(storage)
    for (const each of [FENWICK, LAKE]) fresh.add(each)
    await settled()
    assert.deepEqual(storage.items, V1)
  })

  it('ignore what is damaged', () => {
    for (const text of ['{', '{}', '[null, {"address":"https://ror.org/0zzzzz101"}]'])
      assert.equal(new KeptNames(storageWith({ [KEY]: text })).get(LAKE.address), undefined)
  })

  it('keep what another tab has written', async () => {
    const storage = storageWith()
    const [one, other] = [new KeptNames(storage), new KeptNames(storage)]
    one.add(FENWICK)
    other.add(LAKE)
    await settled()
    one.noticeChange(KEY)
    assert.deepEqual([one.get(LAKE.address), storage.items], [LAKE, V1])
  })

  it('give up the oldest where the storage is full, but keep it for this page', async () => {
    const storage = storageWith({ ...V1 }, V1[KEY].length)
    const names = new KeptNames(storage)
    names.add({ address: 'http://example.org/new', label: 'New' })
    await settled()
    assert.deepEqual(
      JSON.parse(storage.items[KEY]).map(each => each.label),
      ['New', 'Lake Institute'],
    )
    assert.deepEqual(names.get(FENWICK.address), FENWICK)
  })
})

describe('the name of a stored address', () => {
  it('outlasts a reload, and needs no service then', async t => {
    const storage = storageWith()
    openPage(t, storage)
    rememberName(await storeWithLookups(), LAKE)
    await settled()
    openPage(t, storage)
    assert.deepEqual(await askName(await storeWithLookups(), LAKE.address, 'en'), LAKE)
    assert.deepEqual(services.requests, [])
  })

  it('is asked for once, from the look-up that knows the address as its own', async () => {
    const store = await storeWithLookups()
    const address = 'http://orcid.org/0000-0000-0000-001X'
    await Promise.all([askName(store, address, 'en'), askName(store, address, 'en')])
    assert.equal(rememberedName(store, address).label, 'Tésta Mockwell')
    assert.deepEqual(
      services.requests.map(each => each.service),
      ['orcid'],
    )
  })

  it('is asked of any other look-up only by the field that uses it', async () => {
    const store = await storeWithLookups()
    assert.equal(await askName(store, FENWICK.address, 'en'), undefined)
    assert.equal(await askName(store, FENWICK.address, 'en', 'ror'), undefined)
    assert.deepEqual(services.requests, [])
    assert.equal((await askName(store, FENWICK.address, 'en', 'reconciliation')).label, 'Fenwick')
  })

  it('is asked for again once the browser is back online', async t => {
    openPage(t, storageWith())
    const store = await storeWithLookups()
    services.intercept = () => ({ status: 503 })
    assert.equal(await askName(store, LAKE.address, 'en'), undefined)
    services.intercept = undefined
    assert.equal(await askName(store, LAKE.address, 'en'), undefined)
    globalThis.window.dispatchEvent(new Event('online'))
    assert.equal((await askName(store, LAKE.address, 'en')).label, 'Lake Institute')
  })

  it('waits for its turn where a minute’s share is used up', async t => {
    t.mock.timers.enable({ apis: ['Date', 'setTimeout'] })
    const queue = new Queue({ pause: 0 })
    let started = 0
    for (let count = 0; count < 5; count++) queue.run(3, async () => started++)
    await settled()
    assert.equal(started, 3)
    t.mock.timers.tick(60_000)
    await settled()
    assert.equal(started, 5)
  })
})
