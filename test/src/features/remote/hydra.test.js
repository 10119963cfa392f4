import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import oxigraph from 'oxigraph'
import { searchPattern, Store } from '../../../../src/core.ts'
import { expandTemplate } from '../../../../src/features/remote/hydra/iri-template.ts'
import { xsd } from '../../../../src/foundations/rdf/namespaces.ts'
import { literal } from '../../../../src/foundations/rdf/terms.ts'
import { assertSameGraph, datasetOf, ex, turtle } from '../../../support/helpers.js'
import { listen } from '../../../../scripts/serve.js'
import { Client } from '../../../../src/features/remote/client.ts'
import { findOperation } from '../../../../src/features/remote/hydra/operation.ts'

const HYDRA = '@prefix hydra: <http://www.w3.org/ns/hydra/core#> . @prefix query: <https://hypermedia.app/query#> .'

describe('an IRI template', () => {
  const expand = (settings, values) => {
    const graph = datasetOf(
      `${HYDRA} ex:t hydra:template "find{?v}" ; hydra:mapping [ hydra:variable "v" ; hydra:property ex:p ; ${settings} ] .`,
    )
    const url = expandTemplate(graph, ex.t, 'http://example.org/api/', () => values)
    return url && [...new URL(url).searchParams].join()
  }
  const values = [ex.a, literal('a&b "c"'), literal('x', 'en'), literal('5.5', xsd.decimal)]

  it('takes values in the basic and the explicit representation', () => {
    assert.deepEqual(
      values.map(each => expand('', [each])),
      ['v,http://example.org/a', 'v,a&b "c"', 'v,x', 'v,5.5'],
    )
    assert.deepEqual(
      values.map(each => expand('hydra:variableRepresentation hydra:ExplicitRepresentation', [each])),
      ['v,http://example.org/a', 'v,"a&b "c""', 'v,"x"@en', `v,"5.5"^^${xsd.decimal.value}`],
    )
  })

  it('leaves out an empty variable, and waits for a required one', () => {
    assert.deepEqual([expand('', []), expand('hydra:required true', [])], ['', undefined])
  })
})

describe('a mapping’s filter', () => {
  const store = new oxigraph.Store()
  store.load(
    turtle(`ex:direct a sh:NodeShape ; sh:targetNode ex:ada . ex:byClass a sh:NodeShape ; sh:targetClass ex:Person .
      ex:other a sh:NodeShape ; sh:targetNode ex:rex ; sh:targetClass ex:Dog . ex:ada a ex:Person ; ex:age 36 . ex:rex a ex:Dog ; ex:age 3 .`),
    { format: 'text/turtle' },
  )
  const EITHER =
    '[ sh:union ( [ sh:path sh:targetNode ] [ sh:nodes [ sh:path sh:targetClass ] ; sh:path [ sh:inversePath rdf:type ] ] ) ]'
  function members(filter, value) {
    const mapping = `ex:t hydra:mapping [ hydra:variable "v" ; hydra:property sh:targetNode ; ${filter && `query:filter ${filter}`} ] .`
    const pattern = searchPattern(datasetOf(HYDRA + mapping), ex.t, { v: value })
    const rows = store.query(`SELECT DISTINCT ?this { ?this a <http://www.w3.org/ns/shacl#NodeShape> . ${pattern} }`)
    return rows.map(row => row.get('this').value.slice(19)).sort()
  }

  it('finds the shapes that target a node, directly or by its class', () => {
    assert.deepEqual(
      [members(EITHER, ex.ada), members(EITHER, ex.rex), members(EITHER, ex.nobody)],
      [['byClass', 'direct'], ['other'], []],
    )
    assert.deepEqual(
      [members('', ex.ada), members(EITHER, undefined).length, members('', [ex.ada, ex.rex])],
      [['direct'], 3, ['direct', 'other']],
    )
  })

  it('narrows nodes by a filter shape, whose path may be an expression too', () => {
    const adults = `[ sh:nodes ${EITHER} ; sh:filterShape [ sh:property [ sh:path ex:age ; sh:minInclusive 18 ] ] ]`
    assert.deepEqual([members(adults, ex.ada), members(adults, ex.rex)], [['byClass', 'direct'], []])
    const itself = `[ sh:filterShape [ sh:property [ sh:path ${EITHER} ; sh:hasValue ex:ada ] ] ]`
    assert.deepEqual([members(itself, ex.byClass), members(itself, ex.other)], [['byClass'], []])
  })

  it('cannot be altered by a value, and refuses what it cannot compile', () => {
    assert.deepEqual(members(EITHER, literal('" } UNION { ?this ?p ?o } #')), [])
    assert.throws(() => members('[ sh:filterShape [ sh:closed true ] ]', ex.ada), /cannot use sh:closed/)
    assert.throws(() => members('[ sh:sum 1 ]', ex.ada), /needs sh:path/)
  })
})

it('a PUT starts from all of the resource but its controls', async t => {
  const prefix = '@prefix hydra: <http://www.w3.org/ns/hydra/core#> .'
  const controls =
    '<> hydra:operation [ hydra:method "PUT" ; hydra:expects ex:S ] . ex:S a sh:NodeShape ; sh:property [ sh:path hydra:title ] .'
  const data = self => `${prefix} <${self}> hydra:title "T" . [] ex:about <${self}> .`
  const { origin, close } = await listen((_, response) => response.end(turtle(data('') + controls)))
  t.after(close)
  assertSameGraph((await findOperation(new Client(new Store()), `${origin}/a`)).data, data(`${origin}/a`))
})
