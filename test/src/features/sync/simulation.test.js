// A source changes between pages and fails at random. Once it has settled, one sync must set the store right.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import * as fc from 'fast-check'
import { listen } from '../../../../scripts/serve.js'
import { PAGINGS } from '../../../servers/rows-api.js'
import { ex } from '../../../support/helpers.js'
import { openPipe } from '../../../support/sync-behaviour.js'

const RUNS = Number(process.env.RUNS ?? 8)
const kinds = fc.constantFrom('nothing', 'nothing', 'add', 'edit', 'delete', 'fail')
/** One happens before each request is answered. */
const events = fc.array(fc.tuple(kinds, fc.nat(20)), { minLength: 10, maxLength: 60 })

class Source {
  rows = []
  /** On an integer axis. It gives the ids too. */
  clock = 0

  constructor(script) {
    this.script = [...script]
    for (let count = 0; count < 10; count++) this.change('add', count)
  }

  change(kind, place) {
    const { rows } = this
    const [at, index] = [++this.clock, place % rows.length]
    if (kind === 'add') rows.splice(place, 0, { id: at, name: `New ${at}`, at })
    if (kind === 'edit') rows[index] = { ...rows[index], name: `Edited ${at}`, at }
    if (kind === 'delete' && rows.length > 1) rows.splice(index, 1)
  }

  handlerFor(paging, goesByTime) {
    return (_, response, { searchParams }) => {
      const [kind, place] = this.script.shift() ?? ['nothing', 0]
      if (kind === 'fail') return response.writeHead(500).end()
      this.change(kind, place)
      const query = Object.fromEntries(searchParams)
      const changed = this.rows.filter(row => row.at >= Number(query.since || 0))
      const {
        status = 200,
        headers,
        body,
      } = paging.answer(goesByTime ? changed.sort((a, b) => a.at - b.at) : changed, query)
      response.writeHead(status, headers).end(JSON.stringify(body))
    }
  }
}

const inStore = ({ store }) =>
  store
    .match(null, ex.name)
    .map(each => `${each.subject.value} ${each.object.value}`)
    .sort()
const inSource = ({ rows }) => rows.map(({ id, name }) => `${ex[`p${id}`].value} ${name}`).sort()
const allowing = (pipe, run) => run.catch(error => pipe.log[0].confirm?.() ?? Promise.reject(error))

async function simulate(paging, goesByTime, script) {
  const source = new Source(script)
  const { origin, close } = await listen(source.handlerFor(paging, goesByTime))
  try {
    const pipe = await openPipe({
      connector: 'json',
      url: `${origin}/rows?${[goesByTime && 'since={begin}', paging.query].filter(Boolean).join('&')}`,
      template: 'ex:p{id} ex:name {name} ; ex:at {at} .',
      ...(goesByTime && { columns: { datetime: 'ex:at' }, fetch: { backtrack_minutes: 0, limit: 3 } }),
      ...paging.parameters,
    })
    for (let round = 0; source.script.length; round++) {
      const held = source.rows.filter(({ id }) => pipe.store.match(ex[`p${id}`]).length).map(row => row.id)
      await allowing(pipe, round % 3 === 2 ? pipe.verify() : pipe.sync()).catch(error =>
        assert.match(error.message, /500|would delete/),
      )
      const lost = source.rows.filter(({ id }) => held.includes(id) && !pipe.store.match(ex[`p${id}`]).length)
      assert.deepEqual(lost, [])
    }

    const { complete, warnings } = await allowing(pipe, pipe.sync())
    assert.deepEqual([warnings, inSource(source).filter(each => !inStore(pipe).includes(each))], [[], []])
    // Only a reading of the whole source shows what is gone from it.
    if (!complete) await allowing(pipe, pipe.verify())
    assert.deepEqual(inStore(pipe), inSource(source))
  } finally {
    await close()
  }
}

for (const [name, paging] of Object.entries(PAGINGS)) {
  for (const goesByTime of paging.needsTime ? [true] : [true, false]) {
    it(`a pipe catches up with a source that has ${name}${goesByTime ? ', by time' : ''}`, () =>
      fc.assert(
        fc.asyncProperty(events, script => simulate(paging, goesByTime, script)),
        { seed: 20, numRuns: RUNS },
      ))
  }
}
