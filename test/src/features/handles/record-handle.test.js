import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { describe, it } from 'node:test'
import { setImmediate as settled } from 'node:timers/promises'
import { Store } from '../../../../src/core.ts'
import { GRAPH, useSparql } from '../../../servers/sparql.js'
import { recordShape, storeOf } from '../../../support/forms.js'
import { assertSameGraph, ex, turtle } from '../../../support/helpers.js'
import { connectedStore } from '../../../support/remote.js'

const shapes = recordShape(
  'sh:path ex:title ; sh:name "Title"@en, "Titel"@de ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1',
  'sh:path ex:pages ; sh:datatype xsd:integer ; sh:maxCount 1',
  'sh:path ex:author ; sh:class ex:Person ; sh:maxCount 1',
)
const data = 'ex:r a ex:Record ; ex:title "Dune" .'
const shape = 'ex:RecordShape'

describe('a record without a screen', () => {
  it('saves only what is valid, unless forced', async () => {
    const store = await storeOf({ shapes })
    const record = await store.open({ shape, subject: 'ex:r' })
    record.json = { pages: 12 }
    assert.deepEqual([await record.save(), record.problems.map(each => each.path)], [false, ['title']])
    assert.match(record.serialize(), /ex:pages 12/)
    assert.deepEqual([record.changes.added.length, store.match().length], [2, 0])
    assert.equal(await record.save({ force: true }), true)
    assertSameGraph(store.match(), 'ex:r a ex:Record ; ex:pages 12 .')
    assert.deepEqual(record.changes, { added: [], removed: [] })
  })

  it('says what is missing to open one', async () => {
    await assert.rejects(new Store().open(), /There are no shapes/)
    const store = await storeOf({ shapes: `${shapes} ex:Other a sh:NodeShape ; sh:property [ sh:path ex:a ] .`, data })
    await assert.rejects(store.open(), /Name a shape/)
    await assert.rejects(store.open({ shape: 'ex:Missing' }), /do not define/)
    assert.equal((await store.open({ subject: 'ex:r' })).json.title, 'Dune')
  })

  it('has a language of its own', async () => {
    const store = await storeOf({ shapes })
    const records = await Promise.all([store.open({ language: 'de' }), store.open()])
    const [german, english] = records.map(record => record.field('title'))
    assert.deepEqual([german.label, english.label], ['Titel', 'Title'])
    assert.notEqual(german.problems[0].message, english.problems[0].message)
  })

  it('keeps its edits from other open records until saved, and then merges them or finds a conflict', async () => {
    const store = await storeOf({ shapes, data })
    const [first, second, third] = await Promise.all([1, 2, 3].map(() => store.open({ subject: 'ex:r' })))
    first.json = { title: 'Emma' }
    second.json = { pages: 12 }
    third.json = { title: 'Ivanhoe' }
    assert.equal(second.json.title, 'Dune')
    assert.deepEqual([await first.save(), await second.save(), await third.save()], [true, true, false])
    assertSameGraph(store.match(), 'ex:r a ex:Record ; ex:title "Emma" ; ex:pages 12 .')
  })

  it('does not save two new records under one id', async () => {
    const store = await storeOf({ shapes })
    const [first, second] = await Promise.all([store.open(), store.open()])
    first.json = { id: 'ex:r', title: 'Dune' }
    second.json = { id: 'ex:r', title: 'Dune', pages: 1 }
    const outcomes = await Promise.allSettled([first.save(), second.save()])
    assert.match(outcomes[1].reason?.message, /another record’s/)
    assertSameGraph(store.match(), data)
  })

  it('drops its edits on closing, and leaves the handles of its fields empty', async () => {
    const store = await storeOf({ shapes, data })
    const record = await store.open({ subject: 'ex:r' })
    const seen = []
    record.json = { title: 'Emma' }
    record.field('title').subscribe(({ value }) => seen.push(value))
    const saving = record.save()
    record.close()
    record.close()
    await assert.rejects(saving, /has been closed/)
    assert.throws(() => record.json, /has been closed/)
    await store.load({ shapes: turtle(shapes), data: turtle(data) })
    await settled()
    assert.deepEqual(seen, [undefined])
    assertSameGraph(store.match(), data)
  })

  it('holds no memory once closed, and never keeps the process alive', () => {
    const script = `
      import { Store } from '${import.meta.resolve('../../../../src/core.ts')}'
      const store = new Store()
      await store.load(${JSON.stringify({ shapes: turtle(shapes), data: turtle(data) })})
      async function use() {
        const record = await store.open({ subject: 'ex:r' })
        record.field('title').subscribe(() => {})
        record.json = { pages: 1, author: 'ex:ada' }
        await record.validate()
        const held = new WeakRef(record.session)
        record.close()
        return held
      }
      const closed = [await use(), await use()]
      const unclosed = await store.open()
      unclosed.json = { title: 'Emma' }
      await new Promise(resolve => setTimeout(resolve, 50))
      gc()
      console.log(closed.filter(each => each.deref()).length)`
    const flags = ['--import', 'tsx', '--expose-gc', '--input-type=module', '--eval', script]
    assert.equal(execFileSync(process.execPath, flags, { encoding: 'utf8', timeout: 60_000 }), '0\n')
  })
})

describe('a record on a SPARQL server', () => {
  const sparql = useSparql()
  const connect = () => connectedStore({ shapes, endpoint: sparql.url, endpoint_graph: GRAPH })

  it('is fetched with what its verdict needs, and submitted', async () => {
    await sparql.load(`${data} ex:ada a ex:Person .`)
    const store = await connect()
    const record = await store.open({ shape, subject: 'ex:r' })
    assert.deepEqual(record.json, { id: ex.r.value, title: 'Dune' })
    record.json = { author: 'ex:nobody' }
    assert.equal(await record.save(), false)
    record.json = { author: 'ex:ada' }
    assert.equal(await record.save(), true)
    await store.submit()
    assertSameGraph(await sparql.triples(), `${data} ex:r ex:author ex:ada . ex:ada a ex:Person .`)
  })

  it('is not taken over by a new record that gives its id', async () => {
    await sparql.load(data)
    const store = await connect()
    const record = await store.open({ shape })
    record.json = { id: 'ex:r', title: 'Dune', pages: 1 }
    await assert.rejects(record.save(), /another record’s/)
    assert.deepEqual(store.pending, { added: [], removed: [] })
  })
})

describe('validating a whole store', () => {
  it('checks every kind of target, with the pending changes', async () => {
    const targets = ['sh:targetNode ex:a', 'sh:targetSubjectsOf ex:p', 'sh:targetObjectsOf ex:p', 'a rdfs:Class']
    const needy = targets.map((target, index) => `ex:S${index} a sh:NodeShape ; ${target} ; sh:class ex:Missing .`)
    const store = await storeOf({ shapes: shapes + needy.join(' '), data: `${data} ex:b ex:p ex:c . ex:d a ex:S3 .` })
    store.edit({ added: [], removed: store.match(ex.r, ex.title) })
    const { conforms, valid, results } = await store.validate()
    assert.deepEqual([conforms, valid], [false, false])
    assert.deepEqual(results.map(each => each.focusNode.value.at(-1)).sort(), ['a', 'b', 'c', 'd', 'r'])
  })

  it('counts a warning against conforming only, and speaks the language that is asked for', async () => {
    const store = await storeOf({ shapes: recordShape('sh:path ex:a ; sh:minCount 1 ; sh:severity sh:Warning'), data })
    const [english, german] = [await store.validate(), await store.validate({ language: 'de' })]
    assert.deepEqual([english.conforms, english.valid], [false, true])
    assert.notEqual(english.results[0].message, german.results[0].message)
  })
})
