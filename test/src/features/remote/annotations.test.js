import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { Parser } from 'n3'
import { listen } from '../../../../scripts/serve.js'
import { Store } from '../../../../src/core.ts'
import { deleting } from '../../../../src/features/changes/links.ts'
import { annotationsOf } from '../../../../src/features/editing/annotations.ts'
import { Client } from '../../../../src/features/remote/client.ts'
import { invoke } from '../../../../src/features/remote/hydra/invoking.ts'
import { findOperation } from '../../../../src/features/remote/hydra/operation.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { rdf } from '../../../../src/foundations/rdf/namespaces.ts'
import { literal, namedNode, quad } from '../../../../src/foundations/rdf/terms.ts'
import { createApiPlatform } from '../../../servers/api-platform.js'
import { dumpThingsServer } from '../../../servers/dump-things.js'
import { linkedDataServer } from '../../../servers/linked-data.js'
import { GRAPH, useSparql } from '../../../servers/sparql.js'
import { field, recordShape, type } from '../../../support/forms.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'
import { connectedStore, openOn, retype } from '../../../support/remote.js'

const SHAPES = `${recordShape('sh:path ex:title ; sh:reifierShape ex:Source', 'sh:path ex:part ; sh:node ex:Part')}
  ex:Part sh:property [ sh:path ex:name ; sh:reifierShape ex:Source ] . ex:Source sh:property [ sh:path ex:source ] .`

const rowOf = (holder, name) => field(holder, name).rows[0]
const nameIn = session => rowOf(rowOf(session, 'Part').nested, 'Name')

function annotate(row, text) {
  const annotations = annotationsOf(row)
  type(rowOf(annotations.formOf(annotations.rows[0] ?? annotations.add()), 'Source'), text)
}

async function submitting(store, edit, subject) {
  const session = await openOn(store, subject)
  edit(session)
  session.save()
  session.close()
  await store.submit()
  assert.deepEqual([store.pending, store.warnings], [{ added: [], removed: [] }, []])
}

const record = (subject, { title = 'A', source = 'S', name = 'P', more = '' } = {}) =>
  `${subject} a ex:Record ; ex:title "${title}"@ar--rtl {| ex:source "${source}" {| ex:sure false |} ; ex:by [ ex:on 1 ] |} ;
    ex:part _:part {| ex:on 2 |} . _:part ex:name "${name}" ${more} .`

/** Edits values and annotations in turn. `holds` compares what the server has. */
async function editAll(store, subject, holds) {
  const name = `<${subject.value}>`
  await submitting(store, session => type(rowOf(session, 'Title'), 'B'), subject)
  await holds(record(name, { title: 'B' }))
  await submitting(store, session => annotate(rowOf(session, 'Title'), 'T'), subject)
  await submitting(store, session => annotate(nameIn(session), 'U'), subject)
  await submitting(store, session => type(nameIn(session), 'Q'), subject)
  await holds(record(name, { title: 'B', source: 'T', name: 'Q', more: '{| ex:source "U" |}' }))
}

describe('annotations on a SPARQL server', () => {
  const sparql = useSparql()
  const connect = () => connectedStore({ shapes: SHAPES, endpoint: sparql.url, endpoint_graph: GRAPH })
  const holds = async expected => assertSameGraph(await sparql.triples(), expected)

  it('come with their record, follow its edits, and go with it', async () => {
    const other = 'ex:q ex:title "A"@ar--rtl {| ex:source "S" |} .'
    sparql.load(record('ex:r') + other)
    const store = await connect()
    assertSameGraph(parse(writeRdf(await store.describe(ex.r))), record('ex:r'))
    await editAll(store, ex.r, expected => holds(expected + other))
    store.edit(deleting(store.graph, ex.r))
    await store.submit()
    await holds(other)
  })

  it('are fetched however deep they lie or go', async () => {
    const deep = inner => `${'[ ex:in '.repeat(5)}${inner}${' ]'.repeat(5)}`
    const data = `ex:r ex:title "A" {| ex:by ${deep('1')} |} ; ex:in ${deep('2 {| ex:on 3 |}')} .`
    sparql.load(data)
    assertSameGraph(parse(writeRdf(await (await connect()).describe(ex.r))), data)
  })

  it('follow where they have an IRI', async () => {
    const titled = title => `ex:r a ex:Record ; ex:title "${title}" ~ ex:claim {| ex:source "S" |} .`
    sparql.load(titled('A'))
    await submitting(await connect(), session => type(rowOf(session, 'Title'), 'B'))
    await holds(titled('B'))
  })

  it('are told apart on nested records that look alike', async () => {
    const parts = second => `ex:r ex:part [ ex:name "P" {| ex:source "S" |} ], [ ex:name "P" ${second} ] .`
    sparql.load(parts('{| ex:source "T" |}'))
    await submitting(await connect(), session => {
      const names = field(session, 'Part').rows.map(row => rowOf(row.nested, 'Name'))
      const sourceOf = row => session.graph.object(annotationsOf(row).entries[0].value, ex.source).value
      annotate(
        names.find(row => sourceOf(row) === 'T'),
        'U',
      )
    })
    await holds(parts('{| ex:source "U" |}'))
  })

  it('are not asked for until the server has one', async () => {
    sparql.load('ex:r a ex:Record ; ex:title "A" .')
    const store = await connect()
    await openOn(store)
    assert.doesNotMatch(JSON.stringify(sparql.relay.requests), /<<\(/)
    await submitting(store, session => annotate(rowOf(session, 'Title'), 'S'))
    assert.match(JSON.stringify(sparql.relay.requests), /<<\(/)
    await holds('ex:r a ex:Record ; ex:title "A" {| ex:source "S" |} .')
  })

  it('that someone adds to an edited value are a conflict', async () => {
    sparql.load('ex:r a ex:Record ; ex:title "A" . ex:q ex:title "Q" {| ex:on 1 |} .')
    const store = await connect()
    await retype(store, { Title: 'B' })
    await sparql.change('', '[] rdf:reifies <<( ex:r ex:title "A" )>> ; ex:source "Theirs"')
    await assert.rejects(store.submit(), /someone else has changed one/)
  })
})

it('annotations in a Linked Data document follow its edits', async t => {
  const server = linkedDataServer({ patches: true })
  const { origin, close } = await listen(server.handle)
  t.after(close)
  server.documents.set('/things/a', turtle(record('<#it>')))
  const store = await connectedStore({ shapes: SHAPES, endpoint: `${origin}/things/`, protocol: 'linked-data' })
  const stored = () => new Parser({ baseIRI: `${origin}/things/a` }).parse(server.documents.get('/things/a'))
  await editAll(store, namedNode(`${origin}/things/a#it`), expected => assertSameGraph(stored(), expected))
})

const withoutAnnotations = body =>
  writeRdf(new Parser().parse(body).filter(each => each.subject.termType === 'NamedNode'))

describe('annotations on a REST service', () => {
  async function connect(t, data) {
    const server = dumpThingsServer({})
    const { origin, close } = await listen(server.handle)
    t.after(close)
    server.records.set(ex.r.value, { name: 'Record', turtle: turtle(data) })
    const store = await connectedStore({ shapes: SHAPES, endpoint: `${origin}/things/`, protocol: 'rest' })
    const holds = expected => assertSameGraph(new Parser().parse(server.incoming.get(ex.r.value).turtle), expected)
    return { server, store, holds }
  }

  it('follow their record’s edits', async t => {
    const { store, holds } = await connect(t, record('ex:r'))
    await editAll(store, ex.r, holds)
  })

  it('are posted with their record where they have an IRI', async t => {
    const data = (title, name, source = 'S') =>
      `ex:r a ex:Record ; ex:part [ ex:name "${name}" ] ; ex:title "${title}" ~ ex:claim {| ex:source "${source}" |} .`
    const { store, holds } = await connect(t, data('A', 'P'))
    await submitting(store, session => type(nameIn(session), 'Q'))
    holds(data('A', 'Q'))
    await submitting(store, session => type(rowOf(session, 'Title'), 'B'))
    holds(data('B', 'Q'))
    await submitting(store, session => annotate(rowOf(session, 'Title'), 'T'))
    holds(data('B', 'Q', 'T'))
  })

  it('are warned of where the service keeps only their value', async t => {
    const { server, store } = await connect(t, 'ex:r a ex:Record ; ex:title "A" {| ex:source "S" |} .')
    const { incoming } = server
    incoming.set = (key, posted) => Map.prototype.set.call(incoming, key, { turtle: withoutAnnotations(posted.turtle) })
    await retype(store, { Title: 'B' })
    await store.submit()
    assert.match(store.warnings.join(), /did not keep the annotations of http:\/\/example.org\/r/)
  })
})

describe('annotations in a Hydra operation', () => {
  /** Gives the resource a value with an annotation. */
  async function send(t, handle, path, method) {
    const { origin, close } = await listen(handle)
    t.after(close)
    const client = new Client(new Store())
    const operation = await findOperation(client, origin + path, method)
    const { data: before, subject: root = ex.new } = operation
    const [stated, [{ subject: note }]] = [quad(root, ex.title, literal('B')), parse('[] ex:on 1 .')]
    const after = [...before, stated, quad(note, rdf.reifies, stated), quad(note, ex.source, literal('S'))]
    await invoke(client, operation, { root, before, after, prefixes: {} })
  }

  const controls = `@prefix hydra: <http://www.w3.org/ns/hydra/core#> .
    <> hydra:operation [ hydra:method "PUT" ; hydra:expects ex:S ] . ex:S a sh:NodeShape ; sh:property [ sh:path ex:title ] .`
  function turtleApi(keep) {
    let stored = '<> a ex:Record .'
    return async (request, response) => {
      if (request.method === 'PUT') stored = keep(await text(request))
      response.writeHead(200, { 'content-type': 'text/turtle' }).end(turtle(controls + stored))
    }
  }

  it('are sent in Turtle', t =>
    send(
      t,
      turtleApi(body => body),
      '/r',
    ))

  it('fail it where the server keeps only their value', t =>
    assert.rejects(send(t, turtleApi(withoutAnnotations), '/r'), /has not kept the annotations/))

  for (const [method, path] of Object.entries({ PATCH: '/api/talks/0', POST: '/api/talks' }))
    it(`stop a ${method} in JSON before it is sent`, async t => {
      const { handle, talks } = createApiPlatform(4)
      const before = structuredClone(talks)
      await assert.rejects(send(t, handle, path, method), /cannot hold annotations/)
      assert.deepEqual(talks, before)
    })
})
