// What every back end must do. It runs on the stand-ins, and in the integration tests on the real servers.
import assert from 'node:assert/strict'
import { after, afterEach, before, describe, it } from 'node:test'
import { adding, removing } from '../../src/foundations/graph/changeset.ts'
import { literal, namedNode, quad } from '../../src/foundations/rdf/terms.ts'
import { startProxy } from '../servers/proxy.js'
import { field, sessionIn, type } from './forms.js'
import { ex, parse } from './helpers.js'
import { connectedStore, retype } from './remote.js'
import { SHAPES } from './sparql-behaviour.js'

function create(store, title) {
  const session = sessionIn(store)
  type(field(session, 'Title').rows[0], title)
  session.save()
  session.close()
  return session.subject
}

const valuesIn = (quads, predicate) =>
  quads.filter(each => each.predicate.equals(predicate)).map(each => each.object.value)

/** The driver for a back end that a store connects to. Each step is taken by a new store, as by another visitor. */
export function storeDriver(settings) {
  const connect = () => connectedStore({ shapes: SHAPES, ...settings })
  const describe = async address => (await connect()).describe(namedNode(address))
  return {
    connect,
    describe,
    read: async address => valuesIn(await describe(address), ex.title).join(),
    async save(title, address) {
      const store = await connect()
      if (address) await retype(store, { Title: title }, namedNode(address))
      const record = address ?? create(store, title).value
      await store.submit()
      return record
    },
  }
}

function recordBehaviour(setting) {
  async function opened(title) {
    const { driver } = setting
    const record = namedNode(await driver.save(title))
    const [mine, theirs] = [await driver.connect(), await driver.connect()]
    await Promise.all([mine, theirs].map(store => store.describe(record)))
    return { driver, record, mine, theirs }
  }

  it('keeps what the shapes do not know, and what someone else has changed elsewhere', async () => {
    const { driver, record, mine, theirs } = await opened('Old')
    await retype(mine, { Title: 'Mine' }, record)
    theirs.edit(adding(parse(`<${record.value}> ex:unknown [ ex:kept "yes" ] .`)))
    await theirs.submit()
    await mine.submit()
    const quads = await driver.describe(record.value)
    assert.deepEqual([valuesIn(quads, ex.title), valuesIn(quads, ex.kept)], [['Mine'], ['yes']])
  })

  it('overwrites nobody’s change to the same value', async () => {
    const { driver, record, mine } = await opened('Old')
    await retype(mine, { Title: 'Mine' }, record)
    await driver.save('Theirs', record.value)
    await assert.rejects(mine.submit(), /someone else/)
    assert.equal(await driver.read(record.value), 'Theirs')
  })

  it('deletes a record, and an edit does not bring it back', async () => {
    const { driver, record, mine, theirs } = await opened('Old')
    await retype(mine, { Note: 'Mine' }, record)
    theirs.edit(removing(await theirs.describe(record)))
    await theirs.submit()
    await assert.rejects(mine.submit(), /someone else/)
    assert.deepEqual(await driver.describe(record.value), [])
  })

  it('reads and saves the other records where one has become private', async () => {
    const { driver, record, mine } = await opened('Private')
    const other = namedNode(await driver.save('Public'))
    await mine.describe(other)
    mine.edit(adding([record, other].map(each => quad(each, ex.note, literal('Mine')))))
    setting.proxy.intercept = ({ text }) => text.includes(record.value.slice(-12)) && 403
    await assert.rejects(mine.submit(), /403/)
    assert.deepEqual(
      mine.pending.added.map(each => each.subject.value),
      [record.value],
    )
    const visitor = await driver.connect()
    const [hidden, shown] = await Promise.allSettled([record, other].map(each => visitor.describe(each)))
    assert.deepEqual([hidden.status, valuesIn(shown.value, ex.note)], ['rejected', ['Mine']])
  })
}

/**
 * `start(proxy)` starts a server behind the proxy. It gives `close`, and a `driver` with `save(text, address)`, which
 * gives the address, and `read(address)`. `more` adds the tests for this server alone.
 */
export function backendBehaviour(name, { start, skip, holdsRecords = true, more }) {
  describe(name, { skip }, () => {
    const setting = {}
    before(async () => {
      setting.proxy = await startProxy()
      Object.assign(setting, await start(setting.proxy))
    })
    afterEach(() => (setting.proxy.intercept = undefined))
    after(() => Promise.all([setting.proxy.close(), setting.close?.()]))

    it('shows the next reader what was saved, and then what was changed', async () => {
      const { save, read } = setting.driver
      const address = await save('Über "one" \\ <a>')
      assert.equal(await read(address), 'Über "one" \\ <a>')
      assert.equal(await read(await save('Two', address)), 'Two')
    })

    for (const [what, status] of [
      ['refused', 403],
      ['accepted and dropped', 200],
    ]) {
      it(`does not call saved what was ${what}`, async () => {
        const { save, read } = setting.driver
        const address = await save('Old')
        setting.proxy.intercept = ({ isWrite }) => isWrite && status
        await assert.rejects(save('New', address), /403|not show|not changed|did not store/)
        assert.equal(await read(address), 'Old')
      })
    }

    if (holdsRecords) recordBehaviour(setting)
    more?.(setting)
  })
}
