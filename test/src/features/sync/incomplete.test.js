import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { useSparql } from '../../../servers/sparql.js'
import { ex, turtle } from '../../../support/helpers.js'
import { openPipe, peopleFrom, person } from '../../../support/sync-behaviour.js'

const countIn = ({ store }) => store.match(null, ex.name).length

describe('a Hydra collection', () => {
  const page = (ids, more = '') =>
    `</all> hydra:member ${ids.map(id => `ex:p${id}`)} ; ${more} . ${ids.map(id => person(id, id)).join(' ')}`
  const leadingTo = path => `hydra:view [ hydra:next <${path}> ]`

  async function pipeOn(t, documents) {
    const { origin, close } = await listen((_, response, { pathname }) => {
      if (!documents[pathname]) return response.writeHead(403).end()
      response.end(turtle(`@prefix hydra: <http://www.w3.org/ns/hydra/core#> . ${documents[pathname]}`))
    })
    t.after(close)
    return openPipe({ connector: 'hydra', url: `${origin}/all` })
  }

  for (const [message, first] of [
    [/go in a circle/, page([1, 2], leadingTo('/all'))],
    [/has 3 members, and its pages end after 2/, page([1, 2], 'hydra:totalItems 3')],
  ])
    it(`deletes nothing, and fails with ${message}`, async t => {
      const documents = { '/all': page([1, 2], leadingTo('/more')), '/more': page([3]) }
      const pipe = await pipeOn(t, documents)
      await pipe.sync()
      documents['/all'] = first
      await assert.rejects(pipe.sync(), message)
      assert.equal(countIn(pipe), 3)
    })

  it('may end with a page that names itself, once all members have come', async t => {
    const pipe = await pipeOn(t, { '/all': page([1, 2], `hydra:totalItems 2 ; ${leadingTo('/all')}`) })
    assert.equal((await pipe.sync()).complete, true)
  })

  it('gives its other members where some cannot be read, and names those', async t => {
    const pipe = await pipeOn(t, {
      '/all': page([1], `hydra:member </private>, </other> ; ${leadingTo('/more')}`),
      '/other': 'ex:else ex:age 1 .',
      '/more': page([2]),
    })
    await assert.rejects(pipe.sync(), /row 2: .*private.*403.*2 rows were left out/)
    assert.equal(countIn(pipe), 2)
  })
})

describe('an endpoint that runs out of time', () => {
  const sparql = useSparql()
  for (const [status, headers] of [
    [200, { 'x-sql-state': 'S1TAT' }],
    [206, {}],
  ])
    it(`and answers ${status} with a part is not taken at its word`, async () => {
      sparql.load(person(1, 1) + person(2, 2) + person(3, 3))
      const pipe = await openPipe(peopleFrom(sparql, { columns: {}, fetch: {} }))
      await pipe.sync()
      const bindings = [ex.p2, ex.p3].map(({ value }) => ({ this: { type: 'uri', value } }))
      sparql.relay.once(
        request => request.text.includes('ORDER BY'),
        response => response.writeHead(status, headers).end(JSON.stringify({ results: { bindings } })),
      )
      await assert.rejects(pipe.sync(), /only a part of its answer/)
      assert.equal(countIn(pipe), 3)
    })
})
