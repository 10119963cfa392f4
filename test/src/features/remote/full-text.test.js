import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Store as Oxigraph } from 'oxigraph'
import { SYNTAXES } from '../../../../src/features/remote/sparql/full-text.ts'
import { answerWith } from '../../../servers/relay.js'
import { GRAPH, useSparql } from '../../../servers/sparql.js'
import { ex } from '../../../support/helpers.js'
import { connectedStore, labelsOf, searchIn } from '../../../support/remote.js'
import { SHAPES } from '../../../support/sparql-behaviour.js'

const sparql = useSparql()
const PEOPLE = { classGroups: [[ex.Person]], isQuick: true }
const SIGNS = {
  virtuoso: 'bif:contains',
  fuseki: 'text#query',
  graphdb: '/fts>',
  qlever: 'contains-word',
  stardog: 'textMatch',
}
const connect = config => connectedStore({ shapes: SHAPES, endpoint: sparql.url, endpoint_graph: GRAPH, config })

// Oxigraph has none of these indexes, so it answers as a server does whose index is missing.
for (const name of Object.keys(SYNTAXES)) {
  describe(`the index of ${name}`, () => {
    const asksIndex = request => request.text.includes(SIGNS[name])
    async function search(text) {
      sparql.load('ex:ada a ex:Person ; rdfs:label "Ada Lovelace" . ex:grace a ex:Person ; rdfs:label "Grace" .')
      const store = await connect({ full_text: name })
      return { labels: labelsOf(await searchIn(store, PEOPLE, text)), warnings: store.warnings.join() }
    }

    it('gets one word in valid SPARQL, and none of the user’s signs', async () => {
      await search(`lovelace" } ' OR ~a:* \\`)
      const texts = sparql.relay.requests.filter(asksIndex).map(request => request.text)
      for (const text of texts) {
        assert.match(text, /"'?lovelace\*'?"/)
        assert.doesNotMatch(text, /~/)
      }
      assert.deepEqual(new Oxigraph().query(texts.at(-1)), [])
    })

    it('is said to be missing where only a scan finds the record', async () => {
      const { labels, warnings } = await search('lovel')
      assert.deepEqual(labels, ['Ada Lovelace'])
      assert.match(warnings, /found nothing where scanning the records did/)
    })

    it('gives way to a scan where it refuses the words', async () => {
      sparql.relay.once(asksIndex, answerWith(500))
      const { labels, warnings } = await search('lovel')
      assert.deepEqual(labels, ['Ada Lovelace'])
      assert.match(warnings, /refused a search/)
    })

    it('is not blamed for a text that no record has', async () =>
      assert.deepEqual(await search('nobody'), { labels: [], warnings: '' }))
  })
}

it('a select gets its first options before the class is counted, and is told what it leaves out', async () => {
  sparql.load(Array.from({ length: 5001 }, (_, id) => `ex:p${id} a ex:Person .`).join('\n'))
  const store = await connect()
  sparql.relay.reset()
  const page = await searchIn(store, PEOPLE)
  assert.equal(page.options.length, 50)
  assert.ok(!sparql.relay.requests.some(request => /COUNT\(.*Person>/s.test(request.text)))
  assert.deepEqual(await page.count(), { total: 5000, remark: 'These are 5,000 of 5,001. Type to find the others.' })
})
