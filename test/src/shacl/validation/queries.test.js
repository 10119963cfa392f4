import assert from 'node:assert/strict'
import { beforeEach, describe, it, mock } from 'node:test'
import { advancedStore, faultsOn, reportOn, short } from '../../../support/advanced.js'

const warn = mock.method(console, 'warn', () => {})
beforeEach(() => warn.mock.resetCalls())

const constraint = (select, more = '') => `ex:S sh:targetClass ex:T ; sh:sparql [ sh:select """${select}""" ${more} ] .`
const DATA = 'ex:a a ex:T ; ex:n 1 . ex:b a ex:T ; ex:n 20 . ex:c ex:n 30 .'

describe('a pre-bound variable', () => {
  const cases = {
    'in a union': 'SELECT $this { { FILTER(false) } UNION { FILTER($this = ex:b) } }',
    'in an inner group': 'SELECT $this { { FILTER(BOUND($this)) } $this ex:n 20 }',
    'in a subquery':
      'SELECT $this { { SELECT $this (MAX(?n) AS ?m) { $this ex:n ?n } GROUP BY $this } FILTER(?m > 9) }',
    'in NOT EXISTS': 'SELECT $this { FILTER NOT EXISTS { $this ex:n 1 } }',
    'in OPTIONAL': 'SELECT $this { OPTIONAL { $this ex:n ?n FILTER(?n < 9) } FILTER(!BOUND(?n)) }',
    'in a path': 'SELECT $this { $this ex:other?/ex:n 20 }',
    'in BIND': 'SELECT $this { BIND($this AS ?copy) FILTER(?copy = ex:b) }',
    'beside the shapes graph':
      'SELECT $this { GRAPH $shapesGraph { $currentShape sh:targetClass ?c } $this a ?c ; ex:n 20 }',
  }
  for (const [name, select] of Object.entries(cases))
    it(`holds ${name}`, async () => assert.deepEqual(await faultsOn(constraint(select), DATA), ['b']))

  it('is the very blank node that the data has', async () => {
    const select =
      'SELECT $this ?value { $this ex:n ?value . ?other ex:n ?value FILTER(?other != $this && isBlank($this)) }'
    const { results } = await reportOn(constraint(select), '[] a ex:T ; ex:n 1 . [] a ex:T ; ex:n 2 . [] ex:n 2 .')
    assert.deepEqual(
      results.map(each => each.value.value),
      ['2'],
    )
  })

  it('does not show the shapes as data', async () => {
    assert.deepEqual(await faultsOn(constraint('SELECT $this { ?shape sh:targetClass ?class }'), DATA), [])
  })
})

describe('a query that is left out', () => {
  const cases = [
    ['SELECT $this { $this ex:n ?n MINUS { $this ex:n 1 } }', /forbids MINUS/],
    ['SELECT $this { VALUES ?n { 1 } $this ex:n ?n }', /forbids VALUES/],
    ['SELECT $this { SERVICE <http://127.0.0.1:9/> { $this ex:n ?n } }', /forbids SERVICE/],
    ['SELECT $this { BIND(ex:a AS $this) }', /forbids AS \$this/],
    ['SELECT $this { $this ex:n ?n { SELECT ?n { ?x ex:n ?n } } }', /subquery selects \$this/],
    ['SELECT $this { $this nowhere:n 1 }', /not valid SPARQL.*nowhere/],
    ['SELECT $this { $this ex:n ?n FILTER(ex:undeclared(?n)) }', /undeclared/],
    ['DELETE WHERE { $this ?p ?o }', /must be a SELECT/],
  ]
  for (const [select, reason] of cases) {
    it(`is named in the report and once in the console: ${select}`, async () => {
      const store = await advancedStore(constraint(select), DATA)
      await store.validate()
      const { conforms, valid, results, notEvaluated } = await store.validate()
      assert.deepEqual([conforms, valid, results, store.warnings], [false, true, [], []])
      assert.deepEqual(
        notEvaluated.map(each => short(each.sourceShape)),
        ['S'],
      )
      assert.match(notEvaluated[0].message, reason)
      assert.equal(warn.mock.callCount(), 1)
      assert.match(warn.mock.calls[0].arguments[0], reason)
    })
  }

  it('is joined by each other part that has no effect', async () => {
    const shapes = `ex:S sh:targetClass ex:T ; sh:js [] ; sh:target [ a ex:Unknown ] ; sh:rule [ sh:predicate ex:p ] ;
      sh:expression [ ex:unknown (1) ] ; sh:property [ sh:name "No path" ], [ sh:path ex:n ; sh:pattern "(" ; sh:mincount 1 ] ,
        [ sh:path ex:m ; sh:values [ ex:mystery 1 ] ] . ex:ontology sh:entailment ex:OWL .`
    const listed = (await reportOn(shapes, DATA)).notEvaluated.map(each => each.message).join('\n')
    const parts = [
      'js is not',
      'target is',
      'rule is',
      'expression is',
      'path',
      'pattern is',
      'minCount\\?',
      'values is',
      'entailment is',
    ]
    for (const part of parts) assert.match(listed, new RegExp(`sh:${part}`))
  })
})

describe('prefixes', () => {
  it('fall back to the built-in ones', async () => {
    const shapes = constraint('SELECT $this { $this rdf:type ?t ; ex:n ?n FILTER(?n > "9"^^xsd:integer) }')
    assert.deepEqual(await faultsOn(shapes, DATA), ['b'])
  })

  it('are first those that the query imports, however far', async () => {
    const shapes = `${constraint('SELECT $this { $this rdf:n 20 }', '; sh:prefixes ex:one')}
      ex:one owl:imports ex:two . ex:two owl:imports ex:three .
      ex:three sh:declare [ sh:prefix "rdf" ; sh:namespace "http://example.org/" ] .`
    assert.deepEqual(await faultsOn(shapes, DATA), ['b'])
  })
})

describe('a target', () => {
  const NEEDS_NAME = 'sh:property [ sh:path ex:name ; sh:minCount 1 ]'
  const cases = {
    'by a query': 'sh:target [ a sh:SPARQLTarget ; sh:select "SELECT ?this { ?this ex:n ?n FILTER(?n > 9) }" ]',
    'by a query with VALUES': 'sh:target [ sh:select "SELECT ?this { VALUES ?n { 20 30 } ?this ex:n ?n }" ]',
    'by a type with a parameter': 'sh:target [ a ex:Above ; ex:least 9 ]',
    'by a shape': 'sh:targetWhere [ sh:property [ sh:path ex:n ; sh:minCount 1 ; sh:minInclusive 9 ] ]',
    'by an expression': 'sh:targetNode [ shnex:pathValues [ sh:inversePath ex:n ] ; shnex:focusNode (20 30) ]',
  }
  const TYPE = `ex:Above a sh:SPARQLTargetType ; sh:parameter [ sh:path ex:least ] ;
    sh:select "SELECT ?this { ?this ex:n ?n FILTER(?n > $least) }" .`
  for (const [name, target] of Object.entries(cases))
    it(`finds its nodes ${name}`, async () =>
      assert.deepEqual(await faultsOn(`${TYPE} ex:S ${target} ; ${NEEDS_NAME} .`, DATA), ['b', 'c']))

  it('judges a node once, however many targets find it', async () => {
    const shapes = `ex:S ${cases['by a query']} ; sh:targetClass ex:T ; ${NEEDS_NAME} .`
    assert.deepEqual(await faultsOn(shapes, DATA), ['a', 'b', 'c'])
  })

  it('may be named by the data', async () =>
    assert.deepEqual(await faultsOn(`ex:S ${NEEDS_NAME} .`, `${DATA} ex:c sh:shape ex:S .`), ['c']))
})

describe('a declared function', () => {
  const FUNCTIONS = `ex:less a sh:SPARQLFunction ; sh:select "SELECT ($z - $a AS ?r) {}" ;
      sh:parameter [ sh:path ex:a ; sh:order 2 ], [ sh:path ex:z ; sh:order 1 ] .
    ex:isLarge sh:parameter [ sh:path ex:node ] ; sh:ask "ASK { $node ex:n ?n FILTER(ex:less(?n, 9) > 0) }" .
    ex:loop sh:parameter [ sh:path ex:x ] ; sh:select "SELECT (ex:loop($x) AS ?r) {}" .`

  it('can be called in a query, read the data and call another', async () =>
    assert.deepEqual(await faultsOn(FUNCTIONS + constraint('SELECT $this { FILTER(ex:isLarge($this)) }'), DATA), ['b']))

  it('can be called in an expression', async () =>
    assert.deepEqual(
      await faultsOn(`${FUNCTIONS} ex:S sh:targetClass ex:T ; sh:expression [ ex:isLarge (sh:this) ] .`, DATA),
      ['a'],
    ))

  it('that has no value leaves its variable unbound', async () => {
    const select = 'SELECT $this { BIND(ex:less("a", 1) AS ?x) FILTER(!BOUND(?x)) }'
    assert.deepEqual(await faultsOn(FUNCTIONS + constraint(select), DATA), ['a', 'b'])
  })

  it('is stopped where it calls itself without end', async () => {
    const { notEvaluated } = await reportOn(
      FUNCTIONS + constraint('SELECT $this { FILTER(ex:loop(1)) }'),
      'ex:a a ex:T .',
    )
    assert.match(notEvaluated[0].message, /more than 30 deep/)
  })
})
