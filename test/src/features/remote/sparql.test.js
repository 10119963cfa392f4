import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { fetcherOf } from '../../../../src/features/server/plugin.ts'
import { listen } from '../../../../scripts/serve.js'
import { adding, removing } from '../../../../src/foundations/graph/changeset.ts'
import { skos, spex } from '../../../../src/foundations/rdf/namespaces.ts'
import { literal, quad } from '../../../../src/foundations/rdf/terms.ts'
import { restorePending } from '../../../../src/features/persistence/restoring.ts'
import { encodeEdit } from '../../../../src/features/persistence/stored-edit.ts'
import { answerWith, isQuery, isUpdate } from '../../../servers/relay.js'
import { GRAPH, useSparql } from '../../../servers/sparql.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'
import { connectedStore, retype, searchIn } from '../../../support/remote.js'
import { SHAPES, sparqlBehaviour } from '../../../support/sparql-behaviour.js'

const sparql = useSparql()
const connect = settings => connectedStore({ shapes: SHAPES, endpoint: sparql.url, endpoint_graph: GRAPH, ...settings })

sparqlBehaviour(sparql)

it('a field that takes any concept is not offered the codes that others have picked', async () => {
  const theme = '<http://publications.europa.eu/resource/authority/data-theme/ENVI>'
  sparql.load(`${theme} a skos:Concept ; skos:prefLabel "Environment" . ex:own a skos:Concept ; skos:prefLabel "Own" .`)
  const { options } = await searchIn(await connect(), { classGroups: [[skos.Concept]], focus: ex.r })
  assert.deepEqual(
    options.map(option => option.label),
    ['Own'],
  )
})

describe('requests', () => {
  it('a read is tried again after Retry-After, but not for ever, and can be tried by hand', async () => {
    sparql.load('ex:r ex:title "A" . ex:q ex:title "B" .')
    const store = await connect()
    sparql.relay.once(isQuery, answerWith(429, { 'retry-after': '0' }))
    assert.equal((await store.describe(ex.r)).length, 1)
    for (let count = 0; count < 3; count++) sparql.relay.once(isQuery, answerWith(503, { 'retry-after': '0' }))
    await assert.rejects(store.describe(ex.q), /503/)
    fetcherOf(store).retry()
    await fetcherOf(store).idle()
    assert.deepEqual([store.match(ex.q).length, fetcherOf(store).failure.value], [1, undefined])
  })

  it('a server that asks for a long wait, never answers or stops halfway is given up on', async () => {
    sparql.relay.once(isQuery, answerWith(503, { 'retry-after': '3600' }))
    await assert.rejects(connect(), /Could not connect.*503/)
    for (const stall of [() => undefined, response => response.writeHead(200).write('{')]) {
      for (let count = 0; count < 3; count++) sparql.relay.once(isQuery, stall)
      await assert.rejects(connect({ http: { timeout: 100 } }), /did not answer within|took too long/)
    }
  })

  it('a search that is no longer wanted is cancelled', async () => {
    const { backend } = await connect()
    const controller = new AbortController()
    const closed = new Promise(resolve =>
      sparql.relay.once(isQuery, response => {
        response.on('close', resolve)
        controller.abort()
      }),
    )
    await assert.rejects(backend.select('ASK {}', controller.signal), { name: 'AbortError' })
    await closed
  })

  it('headers go to their own origin only, and updates to the update endpoint', async t => {
    const seen = []
    const writer = await listen((request, response) => {
      seen.push(request.headers.authorization)
      response.writeHead(403).end('Read only')
    })
    t.after(writer.close)
    const store = await connect({
      update_endpoint: writer.origin,
      http: { headers: { [sparql.url]: { Authorization: 'secret' } } },
    })
    await retype(store, { Title: 'New' })
    await assert.rejects(store.submit(), /403.*Read only/)
    assert.deepEqual(
      [seen, sparql.relay.requests.every(each => each.headers.authorization === 'secret')],
      [[undefined], true],
    )
  })

  it('an answer that the server cut short is never taken for a whole record', async () => {
    sparql.load(`ex:r ex:n ${Array.from({ length: 120 }, (_, index) => index)} .`)
    const store = await connect()
    sparql.relay.once(isQuery, async (response, pass) => {
      await pass()
      const answer = JSON.parse(sparql.relay.requests.at(-1).answer)
      answer.results.bindings.length = 100
      response.end(JSON.stringify(answer))
    })
    await assert.rejects(store.describe(ex.r), /more triples than the server sends/)
  })

  it('a query stays on the chosen graph, whatever its texts and names are', async () => {
    sparql.load('ex:r ex:from "from: graph <x>" .')
    const { backend } = await connect()
    assert.equal(
      (await backend.select(`SELECT ?from ?to { ?from <${ex.from.value}> "from: graph <x>" }`)).rows.length,
      1,
    )
  })

  it('an address that is no endpoint is named as such', async () => {
    sparql.relay.once(isQuery, response => response.end('<!doctype html><h1>Log in</h1>'))
    await assert.rejects(connect(), /HTML page, not SPARQL results/)
    await assert.rejects(connect({ protocol: 'ftp' }), /“ftp” is unknown. Use one of sparql/)
  })

  it('reloading reads the records again and keeps pending edits', async () => {
    sparql.load('ex:r a ex:Record ; ex:title "Old" ; ex:note "Old" .')
    const store = await connect()
    await retype(store, { Title: 'Mine' })
    await sparql.change('ex:r ex:note "Old"', 'ex:r ex:note "Theirs"')
    await store.reload()
    assert.deepEqual(
      [store.match(ex.r, ex.note)[0].object.value, store.pending.removed[0].object.value],
      ['Theirs', 'Old'],
    )
    assert.equal((await searchIn(store, { classGroups: [[ex.Record]] })).total, 1)
  })
})

describe('an update', () => {
  it('changes just the nested node that was edited, among any that are alike', async () => {
    const { node } = fc.letrec(tie => ({
      node: fc
        .tuple(
          fc.subarray(['ex:x 1', 'ex:x 2', 'ex:y 1']),
          fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('node'), { maxLength: 2, minLength: 1 })),
        )
        .map(([facts, inner]) => `[ ${[...facts, ...inner.map(each => `ex:part ${each}`)].join(' ; ')} ]`),
    }))
    const holds = async (parts, pick) => {
      await sparql.update('CLEAR ALL')
      sparql.load(`ex:r ex:part ${parts} .`)
      const store = await connect()
      const links = (await store.describe(ex.r)).filter(each => each.predicate.equals(ex.part))
      store.edit(adding([quad(links[pick % links.length].object, ex.mark, literal('mine'))]))
      const wanted = store.serialize('n-triples')
      await store.submit()
      assertSameGraph(await sparql.triples(), wanted)
    }
    await fc.assert(fc.asyncProperty(fc.array(node, { minLength: 2, maxLength: 3 }), fc.nat(), holds), {
      seed: 8,
      numRuns: 40,
    })
  })

  it('is confirmed where the server stores a value in quite another spelling', async () => {
    const store = await connect()
    store.edit(adding(parse('ex:r ex:takes "PT90M"^^xsd:duration .')))
    await store.submit()
    assertSameGraph(store.match(), 'ex:r ex:takes "PT1H30M"^^xsd:duration .')
  })

  it('is not sent twice where reads lag behind', async () => {
    const store = await connect()
    await retype(store, { Title: 'New' })
    sparql.relay.once(isUpdate, answerWith(200))
    await assert.rejects(store.submit(), /accepted the update, but does not show it/)
    assert.equal(sparql.relay.updates.length, 1)
  })

  it('is not undone by a slow answer to an earlier read', async () => {
    sparql.load('ex:r a ex:Record ; ex:title "Old" .')
    const store = await connect()
    await retype(store, { Title: 'New' })
    sparql.relay.once(isQuery, async (_, pass) => {
      const send = await pass()
      await store.submit()
      send()
    })
    await fetcherOf(store).refresh()
    assertSameGraph(store.match(), 'ex:r a ex:Record ; ex:title "New" .')
  })

  it('that was kept over a reload meets what someone added to the record that it deletes', async () => {
    sparql.load('ex:r a ex:Record .')
    const earlier = await connect()
    earlier.edit(removing(await earlier.describe(ex.r)))
    await sparql.change('', 'ex:r ex:note "Theirs"')
    const store = await connect()
    await store.describe(ex.r)
    restorePending(store, encodeEdit(earlier.pending, earlier.source))
    assert.deepEqual(
      store.conflicts.map(({ record, predicate }) => [record, predicate]),
      [[ex.r, undefined]],
    )
  })
})

describe('discovery', () => {
  const description = (
    base,
    link,
  ) => `<${base}/.well-known/void> <${spex.shape.value}> [ a <${spex.DefaultShapes.value}> ; ${link} ex:RecordShape ], [ sh:node ex:Draft ] ;
    <${spex.viewport.value}> [ schema:name "Records" ; <${spex.includes.value}> ex:Record ] . ex:Draft sh:targetClass ex:Draft .`
  const found = ({ definitions: { shapes } }) => [
    shapes.nodeShapes().map(shape => shape.term.value),
    shapes.graph.objects(null, spex.includes),
  ]

  it('finds the default shapes and the viewports where the endpoint describes them', async () => {
    sparql.load(description(new URL(sparql.url).origin, 'schema:hasPart') + SHAPES, 'http://example.org/meta')
    assert.deepEqual(found(await connect({ shapes: undefined })), [[ex.RecordShape.value], [ex.Record]])
  })

  it('finds them in a fetched /.well-known/void', async t => {
    const front = await listen((request, response, { pathname }) =>
      pathname === '/data/.well-known/void'
        ? response.end(turtle(description(`${front.origin}/data`, 'sh:node') + SHAPES))
        : sparql.relay.handle(request, response),
    )
    t.after(front.close)
    assert.deepEqual(found(await connect({ shapes: undefined, endpoint: `${front.origin}/data/query` })), [
      [ex.RecordShape.value],
      [ex.Record],
    ])
  })
})
