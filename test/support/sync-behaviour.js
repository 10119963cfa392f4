// What a pipe must do with any SPARQL server. It runs on Oxigraph, and in the integration tests on Virtuoso.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { it } from 'node:test'
import { openPipes } from '../../src/features/sync/index.ts'
import { answerWith } from '../servers/relay.js'
import { GRAPH } from '../servers/sparql.js'
import { assertSameGraph } from './helpers.js'
import { connectedStore } from './remote.js'

export const day = number => `"${new Date(Date.UTC(2024, 0, number)).toISOString().replace('.000', '')}"^^xsd:dateTime`
export const person = (id, number, name = `P${id}`) =>
  `ex:p${id} a ex:Person ; ex:modified ${day(number)} ; ex:name "${name}" ; ex:address [ ex:city "C${id}" ] .`
export const countsOf = ({ fetched, added, changed, deleted }) => [fetched, added, changed, deleted]

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'pipes-'))
  t.after(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function openPipe(parameters, { persist, config, plugin, ...sources } = {}) {
  const store = await connectedStore({ config: { pipes: { test: parameters }, ...config }, ...sources })
  if (plugin) store.use(plugin)
  return (await openPipes(store, { persist })).get('test')
}

export const peopleFrom = (sparql, more) => ({
  connector: 'sparql',
  url: sparql.url,
  graph: GRAPH,
  class: 'ex:Person',
  columns: { datetime: 'ex:modified' },
  fetch: { limit: 10 },
  ...more,
})

export function syncBehaviour(sparql) {
  const load = () => sparql.load(Array.from({ length: 30 }, (_, index) => person(index, index * 2 + 1)).join('\n'))
  const remove = id => sparql.change(`ex:p${id} ?p ?o . ?address ex:city "C${id}"`, '')
  const replace = async (id, ...rest) => {
    await remove(id)
    return sparql.load(person(id, ...rest))
  }
  const isInStep = async ({ store }) => {
    assertSameGraph(store.match(), await sparql.triples())
    assert.deepEqual(store.pending, { added: [], removed: [] })
  }

  it('a pipe follows added, changed, backdated and deleted records', async () => {
    load()
    sparql.load('ex:undated a ex:Person .')
    const pipe = await openPipe(peopleFrom(sparql))
    assert.deepEqual(countsOf(await pipe.sync()), [31, 31, 0, 0])
    await isInStep(pipe)
    assert.deepEqual(countsOf(await pipe.sync()), [1, 0, 0, 0])

    sparql.load(person(30, 61))
    await replace(3, 62, 'Renamed')
    assert.deepEqual(countsOf(await pipe.sync()), [3, 1, 1, 0])
    await isInStep(pipe)

    sparql.load(person(31, 10))
    await replace(4, 9, 'Changed in silence')
    await replace(5, -500, 'Moved out of range')
    await remove(6)
    await sparql.change('ex:undated a ex:Person', 'ex:late a ex:Person')
    assert.deepEqual(countsOf(await pipe.sync()).slice(1), [0, 0, 0])
    assert.deepEqual(countsOf(await pipe.verify()).slice(1), [2, 2, 2])
    await isInStep(pipe)
  })

  it('an interrupted sync goes on in another process, and misses nothing that changed meanwhile', async t => {
    load()
    const persist = scratchFolder(t)
    const first = await openPipe(peopleFrom(sparql), { persist })
    sparql.relay.once(request => request.text.includes('<http://example.org/p9>'), answerWith(500))
    await assert.rejects(first.sync(), /pipe “test” failed.*500/)
    await replace(1, 70, 'Changed behind the cursor')
    sparql.load(person(99, 80))
    const second = await openPipe(peopleFrom(sparql), { persist })
    assert.equal(second.store.match().length, 20 * 5)
    assert.deepEqual(countsOf(await second.sync()), [11, 11, 0, 0])
    await second.sync()
    await isInStep(second)
    await isInStep(await openPipe(peopleFrom(sparql), { persist }))
  })

  it('without a time, each sync takes the next chunk', async () => {
    load()
    const pipe = await openPipe(peopleFrom(sparql, { columns: undefined, fetch: { limit: 12 } }))
    for (const count of [12, 12, 6, 0]) assert.deepEqual(countsOf(await pipe.sync()), [count, count, 0, 0])
    await remove(0)
    await pipe.verify()
    await isInStep(pipe)
  })

  it('many records come as triples, and are just what the rows would give', async () => {
    const values = `1, 1.50, 0.12345678901e0, "1.234567"^^xsd:float, true, false, "2024-05-01"^^xsd:date, "x"^^ex:own, "",
      "Ä \\"q\\" \\\\ \\n 😀", "colour"@en-GB, <http://example.org/ä>, [ ex:inner [ ex:deep 2 ] ]`
    const plain = Array.from({ length: 400 }, (_, id) => `ex:p${id} a ex:Person .`)
    sparql.load(`${plain.join('\n')} ex:p0 ex:value ${values} . ex:p99 ex:value ${values} .`)
    const byRows = await openPipe(peopleFrom(sparql, { columns: undefined, fetch: { limit: 400 } }))
    await byRows.sync()
    sparql.relay.reset()
    const pipe = await openPipe(peopleFrom(sparql, { columns: undefined, fetch: { limit: 50 } }))
    await pipe.verify()
    assert.match(sparql.relay.requests.findLast(request => request.text.includes('/p99>')).text, /^CONSTRUCT/)
    assertSameGraph(pipe.store.match(), byRows.store.match())
  })

  it('an integer will do as the time', async () => {
    sparql.load('ex:a a ex:Person ; ex:serial 5 . ex:b a ex:Person ; ex:serial 100 .')
    const pipe = await openPipe(
      peopleFrom(sparql, { columns: { datetime: 'ex:serial' }, fetch: { backtrack_minutes: 10 } }),
    )
    await pipe.sync()
    sparql.load('ex:c a ex:Person ; ex:serial 95 . ex:d a ex:Person ; ex:serial 1000 .')
    assert.deepEqual(countsOf(await pipe.sync()), [3, 2, 0, 0])
    await isInStep(pipe)
  })
}
