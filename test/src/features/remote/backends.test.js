import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Parser } from 'n3'
import { tokenOf } from '../../../../src/features/remote/state.ts'
import { fetcherOf } from '../../../../src/features/server/plugin.ts'
import { listen } from '../../../../scripts/serve.js'
import { removing } from '../../../../src/foundations/graph/changeset.ts'
import { namedNode } from '../../../../src/foundations/rdf/terms.ts'
import { dumpThingsServer } from '../../../servers/dump-things.js'
import { linkedDataServer } from '../../../servers/linked-data.js'
import { field, sessionIn, type } from '../../../support/forms.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'
import { connectedStore, labelsOf, openOn, retype, searchIn } from '../../../support/remote.js'
import { SHAPES } from '../../../support/sparql-behaviour.js'

describe('Linked Data', () => {
  const documentWith = (title, name = 'A') =>
    turtle(
      `<#it> a ex:Record ; ex:title "${title}" ; ex:part [ ex:name "${name}" ] ; ex:author ex:elsewhere . ex:foreign ex:said "too" .`,
    )
  async function start(t, options = {}) {
    const server = linkedDataServer(options)
    const { origin, close } = await listen(server.handle)
    t.after(close)
    server.documents.set('/things/a', documentWith('Old'))
    const store = await connectedStore({ shapes: SHAPES, endpoint: `${origin}/things/`, protocol: 'linked-data' })
    const read = text => new Parser({ baseIRI: `${origin}/things/a` }).parse(text)
    const holds = expected => assertSameGraph(read(server.documents.get('/things/a')), read(expected))
    return { server, store, holds, subject: namedNode(`${origin}/things/a#it`) }
  }

  for (const [method, patches] of [
    ['PATCH', true],
    ['PUT', false],
  ]) {
    it(`saves by ${method}, and keeps the rest of the document`, async t => {
      const { server, store, holds, subject } = await start(t, { patches })
      await retype(store, { Title: 'New' }, subject)
      await store.submit()
      holds(documentWith('New'))
      assert.deepEqual([server.writes, store.match(ex.foreign)], [[`${method} /things/a`], []])
    })
  }

  it('replaces the document for a change in a nested node', async t => {
    const { store, holds, subject } = await start(t, { patches: true })
    const session = await openOn(store, subject)
    type(field(field(session, 'Part').rows[0].nested, 'Name').rows[0], 'B')
    session.save()
    await store.submit()
    holds(documentWith('Old', 'B'))
  })

  it('leaves a nested node to another record of the document that shares it', async t => {
    const { server, store, holds, subject } = await start(t)
    const other = '<#other> ex:part _:x . _:x ex:name "A" .'
    server.documents.set('/things/a', turtle(`<#it> a ex:Record ; ex:title "Old" ; ex:part _:x . ${other}`))
    await store.reload()
    await retype(store, { Title: 'New' }, subject)
    await store.submit()
    holds(turtle(`<#it> a ex:Record ; ex:title "New" ; ex:part _:x . ${other}`))
    store.edit(removing(await store.describe(subject)))
    await store.submit()
    holds(turtle(other))
  })

  for (const [request, isLoggedOut] of Object.entries({ write: ({ method }) => method !== 'GET', read: () => true })) {
    it(`keeps the changes pending where a ${request} is sent to a login page`, async t => {
      const { server, store, subject } = await start(t)
      await retype(store, { Title: 'New' }, subject)
      server.isLoggedOut = isLoggedOut
      await assert.rejects(store.submit(), /log in again/)
      assert.deepEqual([store.pending.added.length, store.conflicts], [1, []])
    })
  }

  it('turns a 412 into a second try, or into a conflict', async t => {
    const { server, store, holds, subject } = await start(t)
    const interfere = text => {
      server.beforeWrite = () => {
        server.documents.set('/things/a', text)
        server.beforeWrite = undefined
      }
    }
    await retype(store, { Title: 'Mine' }, subject)
    interfere(documentWith('Old', 'Theirs'))
    await store.submit()
    holds(documentWith('Mine', 'Theirs'))
    await retype(store, { Title: 'Mine again' }, subject)
    interfere(documentWith('Theirs'))
    await assert.rejects(store.submit(), /someone else/)
    holds(documentWith('Theirs'))
    store.conflicts[0].resolve('mine')
    await store.submit()
    holds(documentWith('Mine again'))
  })

  it('creates a document below the base, offers what the container lists, and deletes', async t => {
    const { server, store } = await start(t)
    const session = sessionIn(store)
    type(field(session, 'Title').rows[0], 'Fresh')
    session.save()
    await store.submit()
    assert.deepEqual([server.documents.size, (await searchIn(store, { classGroups: [[ex.Record]] })).total], [2, 2])
    store.edit(removing(await store.describe(session.subject)))
    await store.submit()
    assert.deepEqual([...server.documents.keys()], ['/things/a'])
    await retype(store, { Title: 'Elsewhere' })
    await assert.rejects(store.submit(), /example.org\/r is not below/)
  })
})

describe('REST', () => {
  it('posts a record with those that are inlined in it, each once', async t => {
    const server = dumpThingsServer({})
    const { origin, close } = await listen(server.handle)
    t.after(close)
    const inner = 'ex:b a ex:Record ; ex:part [ ex:name "B" ] .'
    const outer = title =>
      `ex:r a ex:Record ; ex:title "${title}" ; ex:author ex:b, ex:c . ex:c ex:name "Only here" . ${inner}`
    server.records.set(ex.r.value, { name: 'Record', turtle: turtle(outer('Old')) })
    server.records.set(ex.b.value, { name: 'Record', turtle: turtle(inner) })
    const store = await connectedStore({ shapes: SHAPES, endpoint: `${origin}/things/`, protocol: 'rest' })
    await fetcherOf(store).load([ex.r, ex.b])
    await retype(store, { Title: 'New' })
    await store.submit()
    assertSameGraph(store.match(), outer('New'))
    assertSameGraph(new Parser().parse(server.records.get(ex.r.value).turtle), outer('New'))
  })

  const person = index => turtle(`ex:p${index} a ex:Person ; rdfs:label "Person ${index}" .`)
  async function start(t, { config, ...options } = {}) {
    const server = dumpThingsServer({ token: 'secret', ...options })
    const { origin, close } = await listen(server.handle)
    t.after(close)
    for (let index = 0; index < 250; index++)
      server.records.set(ex[`p${index}`].value, { name: 'Person', turtle: person(index) })
    server.records.set(ex.r.value, {
      name: 'Record',
      turtle: turtle('ex:r a ex:Record ; ex:title "Old" ; ex:part [ ex:name "A" ] ; ex:author ex:p7 .'),
    })
    const service = {
      use_service: true,
      service_base_url: [{ url: `${origin}/things/`, type: 'write' }],
      service_constrained_search: { typing_debounce: 0 },
    }
    const store = await connectedStore({ shapes: SHAPES, config: { ...service, ...config } })
    return { server, store, search: (text, range) => searchIn(store, { classGroups: [[ex.Person]] }, text, range) }
  }

  it('pages, counts and searches on the server', async t => {
    const { server, store, search } = await start(t)
    const page = await search('', { offset: 199, limit: 2 })
    assert.deepEqual([labelsOf(page), page.total], [['Person 199', 'Person 200'], 250])
    assert.deepEqual(labelsOf(await search('son 249')), ['Person 249'])
    assert.ok(
      server.requests.includes('GET /things/records/p/Person?size=100&page=1&matching=%25son%20249%25&format=ttl'),
    )
    assert.deepEqual(await store.backend.count([[ex.Person], [ex.Record]]), [250, 1])
  })

  it('searches what is loaded where the text is short, or the service ignores it or has no pages', async t => {
    assert.deepEqual(labelsOf(await (await start(t)).search('99')), ['Person 99'])
    assert.deepEqual(labelsOf(await (await start(t, { ignoresMatching: true })).search('son 99')), ['Person 99'])
    const config = {
      service_endpoints: { 'get-records': 'records/{name}?format=ttl', 'get-record': 'record?pid={uri}&format=ttl' },
    }
    assert.deepEqual(labelsOf(await (await start(t, { config })).search('son 249')), ['Person 249'])
  })

  it('fetches what the config lists before anything is shown', async t => {
    const { store } = await start(t, {
      config: { service_fetch_before: { 'get-record': ['ex:p200'], 'get-records': ['ex:Record'] } },
    })
    assert.deepEqual([store.match(ex.p200).length, store.match(ex.r).length], [2, 4])
  })

  it('needs the token, posts whole records, and after a half-failed submit sends only the rest', async t => {
    const { server, store } = await start(t)
    await retype(store, { Title: 'New' })
    await retype(store, { Title: 'Second' }, ex.second)
    store.edit(removing(await store.describe(ex.p1)))
    await assert.rejects(store.submit(), /401.*Invalid token/)
    tokenOf(store).value = 'secret'
    server.refuses = ex.second.value
    await assert.rejects(store.submit(), /500/)
    assertSameGraph(store.pending.added, 'ex:second a ex:Record ; ex:title "Second" .')
    server.refuses = undefined
    server.requests.length = 0
    await store.submit()
    assert.deepEqual(
      server.requests.filter(each => !each.startsWith('GET')),
      ['POST /things/record/Record?format=ttl'],
    )
    assertSameGraph(
      parse(server.records.get(ex.r.value).turtle),
      'ex:r a ex:Record ; ex:title "New" ; ex:part [ ex:name "A" ] ; ex:author ex:p7 .',
    )
    assert.deepEqual([server.records.has(ex.p1.value), server.records.has(ex.second.value)], [false, true])
  })
})

it('an application’s own back end needs only the parts that it has', async () => {
  const store = await connectedStore({ shapes: SHAPES })
  const sent = []
  store.backend = {
    describe: async records => (records[0].equals(ex.r) ? parse('ex:r a ex:Record ; ex:title "Old" .') : []),
    submit: changes => sent.push(changes),
  }
  await store.reload()
  await retype(store, { Title: 'New' })
  await store.submit()
  assert.deepEqual(
    sent.map(({ added, removed }) => [added[0].object.value, removed[0].object.value]),
    [['New', 'Old']],
  )
})
