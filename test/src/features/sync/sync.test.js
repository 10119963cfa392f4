import assert from 'node:assert/strict'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { readRdf } from '../../../../src/foundations/rdf/formats/read.ts'
import { openPipes, writeAlignment } from '../../../../src/features/sync/index.ts'
import { useSparql } from '../../../servers/sparql.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'
import { connectedStore } from '../../../support/remote.js'
import {
  countsOf,
  day,
  openPipe,
  peopleFrom,
  person,
  scratchFolder,
  syncBehaviour,
} from '../../../support/sync-behaviour.js'

const sparql = useSparql()

syncBehaviour(sparql)

async function serve(t, handle) {
  const requests = []
  const { origin, close } = await listen((request, response, url) => {
    requests.push(url.search)
    return handle(request, response, url)
  })
  t.after(close)
  return { url: `${origin}/source`, requests }
}

/** A pipe whose connector gives what the test last put into `source.records`. */
async function fedPipe(parameters, options) {
  const source = { records: '' }
  const plugin = {
    name: 'feed',
    connectors: [
      { name: 'feed', fetch: () => (typeof source.records === 'string' ? turtle(source.records) : source.records) },
    ],
  }
  const pipe = await openPipe({ connector: 'feed', ...parameters }, { plugin, ...options })
  return {
    pipe,
    store: pipe.store,
    feed: records => {
      source.records = records
      return pipe.sync()
    },
  }
}

describe('upserting', () => {
  it('never overwrites a pending edit: it becomes a conflict', async () => {
    const { store, feed } = await fedPipe()
    await feed('ex:a ex:name "Old" ; ex:city "Old" .')
    store.edit({ removed: store.match(ex.a, ex.name), added: parse('ex:a ex:name "Mine" .') })
    assert.equal((await feed('ex:a ex:name "Theirs" ; ex:city "New" .')).conflicts, 1)
    assertSameGraph(store.match(), 'ex:a ex:name "Mine" ; ex:city "New" .')
    store.conflicts[0].resolve('theirs')
    assertSameGraph(store.match(), 'ex:a ex:name "Theirs" ; ex:city "New" .')
    assert.deepEqual(store.pending, { added: [], removed: [] })
  })

  it('knows a record by its key, and one without a name by its content', async () => {
    const { store, feed } = await fedPipe({ columns: { id: 'ex:code' } })
    await feed('ex:a ex:code 1 ; ex:name "A" . [] ex:code 2 ; ex:name "B" . [] ex:loose [ ex:n 3 ] .')
    const next =
      'ex:z ex:code 1 ; ex:name "A2" . [] ex:code 2 ; ex:name "B2" ; ex:knows ex:z . [] ex:loose [ ex:n 3 ] .'
    assert.deepEqual(
      [countsOf(await feed(next)), countsOf(await feed(next))],
      [
        [3, 0, 2, 0],
        [3, 0, 0, 0],
      ],
    )
    assertSameGraph(store.match(), next.replaceAll('ex:z', 'ex:a'))
  })

  it('keeps the latest of two records with one key, and frees a key that is given up', async () => {
    const { store, feed } = await fedPipe({ columns: { primary: 'ex:code', datetime: 'ex:at' } })
    await feed(`ex:a ex:code 1 ; ex:at 9 ; ex:name "New" . ex:z ex:code 1 ; ex:at 1 ; ex:name "Old" ; ex:phone "1" .`)
    assertSameGraph(store.match(), 'ex:a ex:code 1 ; ex:at 9 ; ex:name "New" ; ex:phone "1" .')
    await feed('ex:b ex:code 1 . ex:a ex:code 2 .')
    assertSameGraph(store.match(), 'ex:b ex:code 1 . ex:a ex:code 2 .')
  })

  it('replaces only its own part of a record that a file and another pipe describe too', async () => {
    const given = {
      one: 'ex:a a ex:Person ; ex:name "A" ; ex:tag 1 .',
      two: 'ex:a a ex:Person ; ex:tag 2 ; ex:home [ ex:n 1 ] .',
    }
    const store = await connectedStore({
      data: turtle('ex:a a ex:Agent ; ex:name "Old" ; ex:phone "1" .'),
      config: { pipes: { one: { connector: 'feed' }, two: { connector: 'feed' } } },
    })
    store.use({
      name: 'feed',
      connectors: [{ name: 'feed', narrows: false, fetch: ({ name }) => turtle(given[name]) }],
    })
    const [one, two] = await openPipes(store)
    const rest = 'ex:a a ex:Agent, ex:Person ; ex:name "A" ; ex:phone "1" ; ex:tag 1 .'
    await one.sync()
    await two.sync()
    assert.deepEqual(countsOf(await one.sync()), [1, 0, 0, 0])
    assertSameGraph(store.match(), rest + given.two)
    given.two = ''
    await assert.rejects(two.sync(), /would delete 1 of its 1/)
    await two.log[0].confirm()
    assertSameGraph(store.match(), rest)
  })

  it('leaves a nested node to a record that shares it, and deletes nothing where the source says nothing', async () => {
    const { pipe, store, feed } = await fedPipe()
    await feed('ex:a ex:home _:x . ex:b ex:home _:x . _:x ex:n 1 .')
    await feed('ex:a ex:n 2 .')
    await feed(undefined)
    await pipe.verify()
    assertSameGraph(store.match(), 'ex:a ex:n 2 . ex:b ex:home [ ex:n 1 ] .')
  })

  it('stores a change that the store has already', async t => {
    const persist = scratchFolder(t)
    const { store, feed } = await fedPipe({}, { persist })
    await feed('ex:a ex:n 1 .')
    store.backend = { submit: () => undefined }
    store.edit({ removed: store.match(), added: parse('ex:a ex:n 2 .') })
    await store.submit()
    await feed('ex:a ex:n 2 .')
    assertSameGraph((await fedPipe({}, { persist })).store.match(), 'ex:a ex:n 2 .')
  })

  it('keeps readings of one station apart by their time', async () => {
    const { feed } = await fedPipe({ columns: { datetime: 'ex:at', id: 'ex:station' } })
    await feed(`[] ex:station 1 ; ex:at ${day(1)} ; ex:value 5 .`)
    assert.deepEqual(
      countsOf(
        await feed(`[] ex:station 1 ; ex:at ${day(1)} ; ex:value 6 . [] ex:station 1 ; ex:at ${day(2)} ; ex:value 7 .`),
      ),
      [2, 1, 1, 0],
    )
  })

  it('merges duplicates into the latest, with their other values and the links to them', async () => {
    const data = turtle(`ex:old a ex:Person ; ex:code 1 ; ex:name "Old" ; ex:phone "123" . ex:paper ex:author ex:old .`)
    const { pipe, store, feed } = await fedPipe(
      { class: 'ex:Person', columns: { primary: 'ex:code', datetime: 'ex:at' } },
      { data },
    )
    await feed(`ex:new a ex:Person ; ex:code 1 ; ex:name "New" ; ex:at ${day(2)} .`)
    assert.deepEqual(countsOf(await pipe.deduplicate()), [0, 0, 1, 1])
    assertSameGraph(
      store.match(),
      `ex:new a ex:Person ; ex:code 1 ; ex:name "New" ; ex:phone "123" ; ex:at ${day(2)} . ex:paper ex:author ex:new .`,
    )
    assert.deepEqual(countsOf(await pipe.sync()), [1, 0, 0, 0])
  })

  it('keeps synced records through a reload, and through a write that a crash cut short', async t => {
    const persist = scratchFolder(t)
    const { store, feed } = await fedPipe({}, { persist, data: turtle('ex:file ex:n 1 .') })
    await feed(person(1, 1))
    await store.reload()
    assertSameGraph(store.match(), `ex:file ex:n 1 . ${person(1, 1)}`)
    appendFileSync(join(persist, 'test.jsonl'), '{"state":{"vers')
    await (await fedPipe({}, { persist })).feed(person(2, 2))
    assertSameGraph((await fedPipe({}, { persist })).store.match(), person(1, 1) + person(2, 2))
  })
})

describe('connectors', () => {
  for (const [header, condition] of [
    ['etag', 'if-none-match'],
    ['last-modified', 'if-modified-since'],
  ]) {
    it(`a file is downloaded only when its ${header} changes`, async t => {
      let [version, downloads] = [1, 0]
      const { url } = await serve(t, (request, response) => {
        const mark = header === 'etag' ? `"${version}"` : new Date(version * 1000).toUTCString()
        if (request.headers[condition] === mark) return response.writeHead(304).end()
        downloads++
        response
          .writeHead(200, { [header]: mark })
          .end(turtle(`${person(version, 1)} ${person(9, 1)} ex:other a ex:Dog .`))
      })
      const pipe = await openPipe({ connector: 'file', url, class: 'ex:Person' })
      assert.deepEqual(
        [countsOf(await pipe.sync()), countsOf(await pipe.sync()), downloads],
        [[2, 2, 0, 0], [0, 0, 0, 0], 1],
      )
      version = 2
      assert.deepEqual(countsOf(await pipe.sync()), [2, 1, 0, 1])
      assertSameGraph(pipe.store.match(), person(2, 1) + person(9, 1))
    })
  }

  it('a Hydra collection is read page by page, and since the last time where its search allows', async t => {
    const { url, requests } = await serve(t, (_, response, { pathname, searchParams }) => {
      const search =
        'hydra:search [ hydra:template "source{?since}" ; hydra:mapping [ hydra:variable "since" ; hydra:property ex:modified ] ]'
      const first = `<source> ${search} ; hydra:member ex:p1 ; hydra:view [ hydra:next <source?page=2> ] . ${person(1, 1)}`
      const page = searchParams.size ? `<source> hydra:member ex:p2, <bare> . ${person(2, 5)}` : first
      const body = pathname === '/bare' ? '<bare> ex:name "Bare" .' : page
      response.end(turtle(`@prefix hydra: <http://www.w3.org/ns/hydra/core#> . ${body}`))
    })
    const pipe = await openPipe({ connector: 'hydra', url, columns: { datetime: 'ex:modified' } })
    assert.deepEqual(
      [countsOf(await pipe.sync()), countsOf(await pipe.sync())],
      [
        [3, 3, 0, 0],
        [2, 0, 0, 0],
      ],
    )
    assert.ok(requests.includes('?since=2024-01-04T00%3A00%3A00.000Z'))
  })

  it('JSON rows go through the template, with their dtypes', async t => {
    const rows = [
      '{"id": 12345678901234567890, "at": "2024-01-05T01:00:00+01:00", "price": " 1.50", "name": "\\" . ex:a ex:b ex:c"}',
      '{"id": "2.0", "at": "2024-01-02 00:00", "price": null}',
    ]
    const { url, requests } = await serve(t, (_, response, { searchParams }) =>
      response.end(`{"data": {"rows": [${rows.slice(searchParams.get('skip')).slice(0, 1)}]}}`),
    )
    const template = 'ex:row-{id} ex:id {id} ; ex:at {at} ; ex:price {price} ; ex:name {name} .'
    const dtypes = { id: 'int64', at: 'datetime', price: 'numeric' }
    const pipe = await openPipe({
      connector: 'json',
      url: `${url}?since={begin}&skip={offset}`,
      rows: 'data.rows',
      template,
      dtypes,
      columns: { datetime: 'ex:at' },
    })
    await pipe.sync()
    assertSameGraph(
      pipe.store.match(),
      `ex:row-2 ex:id 2 ; ex:at ${day(2)} .
      ex:row-12345678901234567890 ex:id 12345678901234567890 ; ex:at ${day(5)} ; ex:price 1.50 ; ex:name "\\" . ex:a ex:b ex:c" .`,
    )
    rows[0] = '{"id": "twelve"}'
    await assert.rejects(pipe.sync(), /row 1: “twelve” is not clearly a value of xsd:integer/)
    assert.deepEqual([requests[0], requests.at(-3)], ['?skip=0', '?since=2024-01-04T00%3A00%3A00.000Z&skip=0'])
  })

  it('rows about one subject may lie on two pages, and long numbers stay numbers', async t => {
    const rows = ['1', '52.520006599999995', '3'].map(n => `{"id": "a", "n": ${n}}`)
    const { url } = await serve(t, (_, response, { searchParams }) =>
      response.end(`[${rows.slice(searchParams.get('skip')).slice(0, 2)}]`),
    )
    const pipe = await openPipe({ connector: 'json', url: `${url}?skip={offset}`, template: 'ex:{id} ex:n {n} .' })
    await pipe.sync()
    assertSameGraph(pipe.store.match(), 'ex:a ex:n 1, 52.520006599999995, 3 .')
  })

  it('a record is not deleted because the pages shifted, nor because a limit cut the answer', async t => {
    let [ids, shifts] = [[1, 2, 3, 4, 5], false]
    const { url } = await serve(t, (_, response, { searchParams }) => {
      const skip = Number(searchParams.get('skip'))
      if (shifts && skip) ids = [2, 3, 4, 5]
      const found = ids.filter(id => id >= Number(searchParams.get('since')))
      response.end(JSON.stringify(found.slice(skip, skip + 2).map(id => ({ id }))))
    })
    const parameters = {
      connector: 'json',
      template: 'ex:r{id} ex:at {id} .',
      fetch: { limit: 2, backtrack_minutes: 0 },
      columns: { datetime: 'ex:at' },
    }
    const limited = await openPipe({ ...parameters, url: `${url}?since={begin}&size={limit}` })
    for (let count = 0; count < 4; count++) await limited.sync()
    await limited.verify()
    const paged = await openPipe({ ...parameters, url: `${url}?skip={offset}` })
    await paged.sync()
    shifts = true
    await paged.sync()
    assert.deepEqual([limited.store.match().length, paged.store.match(ex.r3).length], [5, 1])
  })

  it('an interrupted run starts over where its cursor is no longer known', async () => {
    let isDown = true
    async function* fetch(_, { cursor }) {
      if (cursor) throw new Error('gone')
      yield { records: turtle(person(1, 1)), cursor: 'next' }
      if (isDown) throw new Error('down')
      yield turtle(person(2, 1))
    }
    const pipe = await openPipe(
      { connector: 'feed' },
      { plugin: { name: 'feed', connectors: [{ name: 'feed', fetch }] } },
    )
    await assert.rejects(pipe.sync(), /down/)
    isDown = false
    assert.deepEqual(countsOf(await pipe.sync()), [2, 1, 0, 0])
  })

  it('a time may be a date with a zone, or a plain text', async () => {
    const record = (id, time) => `ex:p${id} a ex:Person ; ex:modified ${time} .`
    const date = '"2024-01-05-05:00"^^xsd:date'
    sparql.load(record(1, date))
    const pipe = await openPipe(peopleFrom(sparql, { fetch: { backtrack_minutes: 60 } }))
    await pipe.sync()
    sparql.load(record(2, date) + record(3, '"2024-01-06T10:00:00Z"'))
    assert.equal((await pipe.sync()).added, 2)
  })

  it('enforce: false takes a value as it is, and autotime stamps only what changed', async () => {
    const { store, feed } = await fedPipe({
      template: 'ex:a ex:n {n} .',
      dtypes: { n: 'xsd:int' },
      enforce: false,
      autotime: true,
      columns: { datetime: 'ex:at' },
    })
    const changes = [await feed([{ n: 'x' }]), await feed([{ n: 'x' }]), await feed([{ n: 'y' }])].map(
      report => report.added + report.changed,
    )
    assert.deepEqual([changes, store.match(ex.a, ex.at).length], [[1, 0, 1], 1])
    assertSameGraph(store.match(ex.a, ex.n), 'ex:a ex:n "y"^^xsd:int .')
  })

  it('a plugin’s fetch may be a generator, its sync overrides, and a hook that throws harms nothing', async () => {
    const calls = []
    const connectors = [
      {
        name: 'chunks',
        fetch: async function* () {
          yield parse(person(1, 1))
          yield turtle(person(2, 1))
        },
      },
      { name: 'own', fetch: () => assert.fail(), sync: pipe => pipe.upsert(parse(person(pipe.parameters.mine, 1))) },
    ]
    const store = await connectedStore({
      config: { pipes: { a: { connector: 'chunks', then: 'b' }, b: { connector: 'own', mine: 3 } } },
    })
    store.use({ name: 'broken', beforeSync: () => Promise.reject(new Error('oops')) })
    store.use({
      name: 'mine',
      connectors,
      beforeSync: pipe => calls.push(pipe.name),
      afterSync: (_, report) => calls.push(report.added),
    })
    await (await openPipes(store)).get('a').sync()
    assert.deepEqual([calls, store.warnings], [['a', 2, 'b', 1], ['The plugin “broken” failed in beforeSync: oops']])
  })
})

describe('parameters', () => {
  const open = async pipes => openPipes(await connectedStore({ config: { pipes } }))

  it('are inherited, referred to, tagged and the pipe’s own', async () => {
    const pipes = await open({
      base: { columns: { id: 'ex:id' }, custom: { foo: 'bar', colour: 'red' }, tags: ['live'] },
      child: { reference: 'base', connector: 'file', custom: { colour: 'blue' } },
      other: {
        connector: 'file',
        columns: "{{ Pipe('child').columns }}",
        note: "is {{ Pipe('child').parameters['custom'].colour }}",
      },
    })
    assert.deepEqual(pipes.get('child').parameters.custom, { foo: 'bar', colour: 'blue' })
    assert.deepEqual(pipes.get('other').parameters, { connector: 'file', columns: { id: 'ex:id' }, note: 'is blue' })
    assert.deepEqual(
      pipes.tagged('live').map(pipe => pipe.name),
      ['child'],
    )
  })

  it('that make no sense are refused by name', async () => {
    await assert.rejects(open({ a: { reference: 'b' }, b: { reference: 'a' } }), /circle: a → b → a/)
    await assert.rejects(open({ a: { url: 'http://127.0.0.1/' } }), /no connector/)
    await assert.rejects(open({ a: { then: 'a' } }), /run each other in a circle/)
    await assert.rejects(open({ a: { url: "{{ Pipe('a').url }}" } }), /refers to itself/)
    await assert.rejects(open({ a: { fetch: { limit: 'ten' } } }), /pipes.a.fetch.limit must not be a text/)
    await assert.rejects(
      (await open({ a: { connector: 'ftp' } })).get('a').sync(),
      /one of sparql, file, hydra, json, csv, not “ftp”/,
    )
  })
})

describe('a job', () => {
  it('with a schedule that cannot be read is named, and stops no other', async t => {
    const feed = { connector: 'feed', schedule: 'hourly' }
    const store = await connectedStore({ config: { pipes: { a: { ...feed, schedule: 'often' }, b: feed } } })
    const pipes = await openPipes(store)
    pipes.start()
    t.after(() => pipes.stop())
    assert.deepEqual(
      Array.from(pipes, ({ job }) => job.state === 'stopped'),
      [true, false],
    )
    assert.match(store.warnings.join(), /pipe “a”.*“often”/)
  })

  async function jobWith(t, schedule, fetch) {
    const runs = []
    const plugin = {
      name: 'feed',
      connectors: [
        {
          name: 'feed',
          fetch: (_, request) => {
            runs.push(Date.now() / 1000)
            return fetch(request)
          },
        },
      ],
    }
    const pipe = await openPipe({ connector: 'feed', schedule }, { plugin })
    t.mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 0 })
    t.after(() => pipe.job.stop())
    const pass = async seconds => {
      for (let second = 0; second <= seconds; second++) {
        if (second) t.mock.timers.tick(1000)
        for (let turn = 0; turn < 8; turn++) await new Promise(setImmediate)
      }
    }
    pipe.job.start()
    return { job: pipe.job, pipe, runs, pass }
  }

  it('follows its schedule, makes up one run after a pause, and stops', async t => {
    const { job, runs, pass } = await jobWith(t, 'every 10 seconds', () => [])
    await pass(15)
    assert.deepEqual(job.upcoming(2).map(Number), [20_000, 30_000])
    job.pause()
    await pass(30)
    job.start()
    await pass(10)
    job.stop()
    await pass(30)
    assert.deepEqual([runs, job.state], [[0, 10, 45, 50], 'stopped'])
  })

  it('never overlaps runs, also with one started by hand', async t => {
    const { pipe, runs, pass } = await jobWith(
      t,
      'every 10 seconds',
      () => new Promise(resolve => setTimeout(resolve, 25_000, [])),
    )
    await pass(5)
    pipe.sync().catch(() => undefined)
    await pass(50)
    assert.deepEqual(runs, [0, 25, 50])
  })

  it('backs off while it fails, and returns to its schedule', async t => {
    const { runs, pass } = await jobWith(t, 'every 5 seconds', () =>
      runs.length < 4 ? Promise.reject(new Error('down')) : [],
    )
    await pass(76)
    assert.deepEqual(runs, [0, 10, 30, 70, 75])
  })
})

it('links are written in the Alignment format, as well-formed RDF/XML', async () => {
  const links = parse('ex:a owl:sameAs <http://other.example/?x=1&y=2> . ex:b ex:near ex:c .')
  const quads = []
  await readRdf(
    { text: writeAlignment(links, { from: ex.one.value, measure: () => 0.5 }) },
    { maxDepth: 10, onQuad: each => quads.push(each) },
  )
  const values = name => quads.filter(each => each.predicate.value.endsWith(`#${name}`)).map(each => each.object.value)
  assert.deepEqual(['entity2', 'relation', 'measure'].map(values), [
    ['http://other.example/?x=1&y=2', ex.c.value],
    ['=', ex.near.value],
    ['0.5', '0.5'],
  ])
  assert.throws(() => writeAlignment(parse('ex:a ex:name "A" .')), /not a link/)
})
