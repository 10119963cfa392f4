import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { useSparql } from '../../../servers/sparql.js'
import { assertSameGraph, parse, turtle } from '../../../support/helpers.js'
import { countsOf, day, openPipe, peopleFrom, scratchFolder } from '../../../support/sync-behaviour.js'

const KINDS = {
  blank: (id, source) => `{| ex:source "${source}" {| ex:sure false |} ; ex:by [ ex:on ${id} ] |}`,
  named: (id, source) => `~ ex:claim${id} {| ex:source "${source}" ~ ex:doubt${id} {| ex:sure false |} |}`,
}
const holds = ({ store }, expected) => assertSameGraph(parse(writeRdf(store.match())), expected)

for (const [kind, annotation] of Object.entries(KINDS)) {
  const person = (id, source, date = id * 10) => {
    const on = number => (source ? annotation(number, source) : '')
    return `ex:p${id} a ex:Person ; ex:modified ${day(date)} ; ex:name "P" ${on(id)} ; ex:address _:a${id} .
      _:a${id} ex:city "C" ${on(`${id}0`)} .`
  }
  const others = person(2, 'S') + person(3, 'S') + person(4, 'S')

  describe(`${kind} annotations`, () => {
    const sparql = useSparql()
    const replace = async data => {
      await sparql.update('CLEAR ALL')
      sparql.load(data)
    }

    it('come from an endpoint, are kept, and follow it', async t => {
      const persist = scratchFolder(t)
      const open = () => openPipe(peopleFrom(sparql, { columns: {}, fetch: {} }), { persist })
      for (const first of [person(1, 'S'), person(1, 'T'), person(1), person(1, 'U'), '']) {
        await replace(first + others)
        const pipe = await open()
        await pipe.sync()
        holds(pipe, first + others)
        assert.deepEqual(countsOf(await pipe.sync()).slice(1), [0, 0, 0])
        holds(await open(), first + others)
      }
    })

    it('stay through a verification that does not reach their record, and go where the source has none', async () => {
      const old = person(1, 'S', -900)
      sparql.load(old + others)
      const pipe = await openPipe(peopleFrom(sparql))
      await pipe.sync()
      await pipe.verify()
      holds(pipe, old + others)
      const now = old + person(2) + person(3, 'S') + person(4, 'T')
      await replace(now)
      await pipe.verify()
      holds(pipe, now)
    })

    it('do not count towards an offset', async () => {
      sparql.load(person(1, 'S') + others)
      const pipe = await openPipe(peopleFrom(sparql, { columns: {}, fetch: { limit: 2 } }))
      await pipe.sync()
      holds(pipe, person(1, 'S') + person(2, 'S'))
      assert.equal((await pipe.sync()).complete, false)
      holds(pipe, person(1, 'S') + others)
    })

    for (const connector of ['file', 'hydra'])
      it(`come by the ${connector} connector`, async t => {
        const collection = '<> <http://www.w3.org/ns/hydra/core#member> ex:p1, ex:p2, ex:p3, ex:p4 .'
        let first
        const { origin, close } = await listen((_, response) => response.end(turtle(collection + first + others)))
        t.after(close)
        const pipe = await openPipe({ connector, url: `${origin}/people`, class: 'ex:Person' })
        for (first of [person(1, 'S'), person(1, 'T'), person(1)]) {
          await pipe.sync()
          holds(pipe, first + others)
        }
      })
  })
}

it('an annotation from elsewhere stays on a value that a pipe gives without one', async t => {
  const { origin, close } = await listen((_, response) => response.end(turtle('ex:p ex:name "P" ; ex:age 1 .')))
  t.after(close)
  const annotated = 'ex:p ex:name "P" {| ex:source "Ours" |} .'
  const pipe = await openPipe({ connector: 'file', url: origin }, { data: turtle(annotated) })
  await pipe.sync()
  await pipe.sync()
  holds(pipe, `${annotated} ex:p ex:age 1 .`)
})
