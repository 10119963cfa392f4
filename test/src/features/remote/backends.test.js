import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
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

  it('lists the other members where one is private, malformed, huge or a film', async t => {
    const { server, store, subject } = await start(t)
    const endless = type => response =>
      response.writeHead(200, { 'content-type': type, 'content-length': 2 ** 27 }).write('#')
    server.answers = {
      '/things/private': response => response.writeHead(401).end(),
      '/things/huge': endless('text/turtle'),
      '/things/film': endless('video/mp4'),
    }
    for (const path of [...Object.keys(server.answers), '/things/broken']) server.documents.set(path, '<a> <b')
    await store.reload()
    assert.equal((await store.describe(subject)).length, 5)
    assert.match(store.warnings.join(), /is left out of the lists, and so are 2 more/)
  })

  it('makes a conflict of a document that was deleted just before its patch', async t => {
    const { server, store, subject } = await start(t, { patches: true })
    await retype(store, { Note: 'Mine' }, subject)
    server.beforeWrite = () => {
      server.documents.delete('/things/a')
      server.beforeWrite = undefined
    }
    await assert.rejects(store.submit(), /someone else/)
    assert.deepEqual([server.documents.size, store.conflicts.length], [0, 1])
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
    assertSameGraph(new Parser().parse(server.incoming.get(ex.r.value).turtle), outer('New'))
  })

  it('leaves out a further collection that the token may not read, and not the one that it writes to', async t => {
    const server = dumpThingsServer({})
    server.records.set(ex.p.value, { name: 'Person', turtle: turtle('ex:p a ex:Person ; rdfs:label "Ada" .') })
    const { origin, close } = await listen((request, response, url) =>
      url.pathname.startsWith('/private/') ? response.writeHead(401).end() : server.handle(request, response, url),
    )
    t.after(close)
    const connect = (written, read) => {
      const service_base_url = [
        { url: `${origin}/${written}/`, type: 'write' },
        { url: `${origin}/${read}/`, type: 'read' },
      ]
      return connectedStore({ shapes: SHAPES, config: { use_service: true, service_base_url } })
    }
    const store = await connect('things', 'private')
    assert.deepEqual(labelsOf(await searchIn(store, { classGroups: [[ex.Person]] })), ['Ada'])
    assert.deepEqual(await store.describe(ex.unknown), [])
    assert.equal(store.warnings.length, 1)
    assert.match(store.warnings[0], /private\/ are left out: .*401/)
    await assert.rejects((await connect('private', 'things')).describe(ex.p), /401/)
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
    const connect = () => connectedStore({ shapes: SHAPES, config: { ...service, ...config } })
    const store = await connect()
    return {
      server,
      store,
      connect,
      search: (text, range) => searchIn(store, { classGroups: [[ex.Person]] }, text, range),
    }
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

  it('keeps what was posted in sight where the token cannot read it back, also after a reload', async t => {
    const kept = new Map()
    globalThis.window = {
      localStorage: {
        getItem: key => kept.get(key),
        setItem: (key, text) => kept.set(key, text),
        removeItem: key => kept.delete(key),
      },
    }
    t.after(() => delete globalThis.window)
    const { server, store, connect } = await start(t, { token: undefined, readsIncoming: false })
    await retype(store, { Title: 'New' })
    await store.submit()
    const later = await connect()
    await retype(later, { Note: 'More' })
    await later.submit()
    const posted = server.incoming.get(ex.r.value)
    assertSameGraph(
      parse(posted.turtle),
      'ex:r a ex:Record ; ex:title "New" ; ex:note "More" ; ex:part [ ex:name "A" ] ; ex:author ex:p7 .',
    )
    server.records.set(ex.r.value, posted)
    await later.reload()
    assert.equal(kept.size, 0)
  })

  it('opens a submission that was kept in version 1', async t => {
    const kept = readFileSync(new URL('../../../fixtures/submission-v1.json', import.meta.url), 'utf8')
    const isItsKey = key => /^shacl-elements:submitted:1 \S+ \w+ http:\/\/example.org\/r$/.test(key)
    globalThis.window = { localStorage: { getItem: key => (isItsKey(key) ? kept : null) } }
    t.after(() => delete globalThis.window)
    t.mock.method(Date, 'now', () => JSON.parse(kept).at)
    const { store } = await start(t)
    await store.describe(ex.r)
    assert.equal(store.match(ex.r, ex.title)[0].object.value, 'Posted')
  })

  it('takes no placeholder for a record, and asks for a link that the schema has no prefix for by its IRI', async t => {
    const { server, store } = await start(t)
    const agent = namedNode('http://xmlns.com/foaf/0.1/someone')
    server.records.set(ex.a.value, {
      name: 'Person',
      turtle: turtle('ex:a a ex:Person ; ex:relations ex:p1 . ex:p1 a ex:Thing .'),
    })
    server.records.set(agent.value, { name: 'Person', turtle: turtle('foaf:someone a ex:Person .') })
    await store.describe(ex.a)
    const found = await Promise.all([ex.p1, agent, namedNode('mailto:a@example.org')].map(each => store.describe(each)))
    assert.deepEqual(
      found.map(quads => quads.length),
      [2, 1, 0],
    )
  })

  it('says that a curated record cannot be deleted', async t => {
    const { store } = await start(t, { token: undefined })
    store.edit(removing(await store.describe(ex.p1)))
    await assert.rejects(store.submit(), /only a curator can delete/)
    assert.equal(store.pending.removed.length, 2)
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
    server.incoming.set(ex.mine.value, { name: 'Person', turtle: turtle('ex:mine a ex:Person .') })
    store.edit(removing(await store.describe(ex.mine)))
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
      parse(server.incoming.get(ex.r.value).turtle),
      'ex:r a ex:Record ; ex:title "New" ; ex:part [ ex:name "A" ] ; ex:author ex:p7 .',
    )
    assert.deepEqual([server.incoming.has(ex.mine.value), server.incoming.has(ex.second.value)], [false, true])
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

it('a record that a back end cannot read does not stop those that were asked for with it', async () => {
  const store = await connectedStore({ shapes: SHAPES })
  const records = Array.from({ length: 40 }, (_, index) => ex[`r${index}`])
  store.backend = {
    async describe(some) {
      if (some.some(each => each.equals(ex.r13))) throw new Error('it is broken')
      return some.flatMap(({ value }) => parse(`<${value}> a ex:Record .`))
    },
  }
  await store.reload()
  const outcomes = await Promise.allSettled(records.map(each => store.describe(each)))
  const failures = outcomes.flatMap(({ reason }) => reason?.message ?? [])
  assert.deepEqual(failures, [`Could not fetch ${ex.r13.value} from the server: it is broken`])
})
