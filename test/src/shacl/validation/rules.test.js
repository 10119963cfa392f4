import assert from 'node:assert/strict'
import { describe, it, mock } from 'node:test'
import { advancedStore, faultsOn, inferredFrom, reportOn } from '../../../support/advanced.js'

mock.method(console, 'warn', () => {})

const construct = (text, more = '') => `[ a sh:SPARQLRule ; sh:construct "${text}" ${more} ]`
const rules = (...all) => `ex:S sh:targetClass ex:T ; sh:rule ${all.join(', ')} .`

describe('rules', () => {
  it('go on until nothing is new, and store nothing', async () => {
    const shapes = rules(construct('CONSTRUCT { $this ex:to ?c . ?c a ex:T } { $this ex:to/ex:to ?c }'))
    const store = await advancedStore(shapes, 'ex:a a ex:T ; ex:to ex:b . ex:b ex:to ex:c . ex:c ex:to ex:d .')
    assert.equal((await store.infer()).length, 4)
    assert.deepEqual([store.match().length, store.pending.added], [4, []])
  })

  it('run in their order, under their conditions, unless deactivated', async () => {
    const unlessSized = size => `CONSTRUCT { $this ex:size ${size} } { FILTER NOT EXISTS { $this ex:size ?any } }`
    const shapes = rules(
      construct(unlessSized(1), '; sh:order 3'),
      construct(unlessSized(2), '; sh:order 2 ; sh:condition [ sh:class ex:Big ]'),
      construct(unlessSized(3), '; sh:order 1 ; sh:deactivated true'),
    )
    assert.deepEqual(await inferredFrom(shapes, 'ex:a a ex:T . ex:b a ex:T, ex:Big .'), ['a size 1', 'b size 2'])
  })

  it('make a nested node, or a time, only once', async () => {
    const shapes = rules(
      construct('CONSTRUCT { $this ex:part [ ex:on ?p ] } { $this ?p 1 }'),
      construct('CONSTRUCT { $this ex:id ?id } { BIND(UUID() AS ?id) }'),
    )
    assert.equal((await inferredFrom(shapes, 'ex:a a ex:T ; ex:n 1 .')).length, 3)
  })

  it('follow a target that a query finds', async () => {
    const shapes = `ex:S sh:target [ sh:select "SELECT ?this { ?this ex:n 1 }" ] ; sh:rule [ sh:subject sh:this ; sh:predicate ex:is ; sh:object ex:one ] .`
    assert.deepEqual(await inferredFrom(shapes, 'ex:a ex:n 1 . ex:b ex:n 2 .'), ['a is one'])
  })

  it('that never end are stopped with a message', async () => {
    const shapes = rules('[ sh:subject sh:this ; sh:predicate ex:n ; sh:object [ sh:count [ sh:path ex:n ] ] ]')
    await assert.rejects(inferredFrom(shapes, 'ex:a a ex:T .'), /stopped after 100 rounds.*example.org\/S/)
  })

  it('count for validation only where the shapes ask for that', async () => {
    const shapes = `${rules('[ sh:subject sh:this ; sh:predicate ex:n ; sh:object 1 ]')} ex:S sh:property [ sh:path ex:n ; sh:minCount 1 ] .`
    assert.deepEqual(await faultsOn(shapes, 'ex:a a ex:T .'), ['a'])
    assert.deepEqual(await faultsOn(`${shapes} ex:o sh:entailment sh:Rules .`, 'ex:a a ex:T .'), [])
  })
})

describe('in SHACL 1.2, a rule', () => {
  const ONE = 'ex:a a ex:T .'
  const unless = (wanted, other, more) =>
    construct(`CONSTRUCT { $this ex:is ex:${wanted} } { FILTER NOT EXISTS { $this ex:is ex:${other} } }`, more)

  it('that no shape has runs on all the data', async () => {
    const shapes = `${construct('CONSTRUCT { ?b ex:knows ?a } { ?a ex:knows ?b }')} .
      [] a sh:TripleRule ; sh:subject [ shnex:instancesOf ex:T ] ; sh:predicate ex:n ; sh:object 1 .
      [] a sh:TripleRule ; sh:predicate ex:withoutSubject ; sh:object 1 .`
    assert.deepEqual(await inferredFrom(shapes, `${ONE} ex:a ex:knows ex:b .`), ['a n 1', 'b knows a'])
  })

  it('has the focus node for an object that is left out', async () => {
    const shapes = rules('[ sh:subject [ sh:path ex:part ] ; sh:predicate ex:partOf ]')
    assert.deepEqual(await inferredFrom(shapes, `${ONE} ex:a ex:part ex:b .`), ['b partOf a'])
  })

  it('does not see what another of the same order gives in that round', async () => {
    const shapes = rules(unless('odd', 'even'), unless('even', 'odd'))
    assert.deepEqual(await inferredFrom(shapes, ONE), ['a is even', 'a is odd'])
  })

  it('waits until the layers below have ended', async () => {
    const late = construct('CONSTRUCT { $this ex:is ex:far } { $this ex:is ex:near }', '; sh:order 1')
    const early = construct('CONSTRUCT { $this ex:is ex:near } {}', '; sh:order 2')
    const inLayer = layer => rules(late, early, unless('stuck', 'far', `; sh:order 3 ; sh:layer ${layer}`))
    assert.deepEqual(await inferredFrom(inLayer(1), ONE), ['a is far', 'a is near'])
    assert.deepEqual(await inferredFrom(inLayer(0), ONE), ['a is far', 'a is near', 'a is stuck'])
  })

  it('can run only once', async () => {
    const shapes = rules('[ sh:predicate ex:n ; sh:object [ sh:count [ sh:path ex:n ] ] ; sh:runOnce true ]')
    assert.deepEqual(await inferredFrom(shapes, ONE), ['a n 0'])
  })

  it('that two shapes share runs once for a node', async () => {
    const shapes = `ex:R sh:construct "CONSTRUCT { $this ex:part [] } {}" .
      ${rules('ex:R')} ex:Other sh:targetNode ex:a ; sh:rule ex:R .`
    assert.equal((await inferredFrom(shapes, ONE)).length, 1)
  })

  it('can take its query from a template', async () => {
    const shapes = `ex:Copy sh:parameter [ sh:path ex:from ], [ sh:path ex:to ] ;
        sh:construct "CONSTRUCT { $this $to ?value } { $this $from ?value }" .
      ${rules('[ a ex:Copy ; ex:from ex:n ; ex:to ex:m ]')}`
    assert.deepEqual(await inferredFrom(shapes, `${ONE} ex:a ex:n 1 ; ex:other 2 .`), ['a m 1'])
  })

  it('sees the computed and default values that it expects, which are not among the results', async () => {
    const fields = `ex:S sh:property [ sh:path ex:n ; sh:defaultValue 5 ],
      [ sh:path ex:parts ; sh:values [ sh:count [ sh:path ex:part ] ] ] .`
    const adding = 'CONSTRUCT { $this ex:sum ?sum } { $this ex:n ?n ; ex:parts ?parts BIND(?n + ?parts AS ?sum) }'
    const data = `${ONE} ex:a ex:part ex:x . ex:b a ex:T ; ex:n 1 .`
    const expecting = rules(construct(adding, '; sh:expectedPredicate ex:n, ex:parts'))
    assert.deepEqual(await inferredFrom(fields + expecting, data), ['a sum 6', 'b sum 1'])
    assert.deepEqual(await inferredFrom(fields + rules(construct(adding)), data), [])
  })

  it('can read the data without what is inferred', async () => {
    const copying = construct('CONSTRUCT { $this ex:stated ?n } { GRAPH <urn:graph:base> { $this ex:n ?n } }')
    const shapes = rules('[ sh:predicate ex:n ; sh:object 2 ]', copying)
    assert.deepEqual(await inferredFrom(shapes, `${ONE} ex:a ex:n 1 .`), ['a n 2', 'a stated 1'])
  })

  it('can give triples that only other rules see', async () => {
    const shapes = rules(
      construct('CONSTRUCT { $this ex:step 1 {| sh:tempTriple true |} } {}', '; sh:runOnce true'),
      construct('CONSTRUCT { $this ex:result ?n } { $this ex:step ?n }'),
    )
    assert.deepEqual(await inferredFrom(shapes, ONE), ['a result 1'])
  })

  describe('in a set', () => {
    const SHAPES = `${rules('ex:R1', 'ex:R2')} ex:R1 sh:predicate ex:n ; sh:object 1 . ex:R2 sh:predicate ex:n ; sh:object 2 .
      ex:Outer a sh:RuleSet ; sh:includesRuleSet ex:Inner . ex:Inner a sh:RuleSet ; sh:hasRule ex:R1 .
      ex:S sh:property [ sh:path ex:n ; sh:in () ] .`

    it('counts for validation where that set is entailed', async () => {
      assert.deepEqual(await faultsOn(`${SHAPES} ex:o sh:entailment ex:Outer .`, ONE), ['a 1'])
      assert.deepEqual(await faultsOn(`${SHAPES} ex:o sh:entailment sh:RulesEntailment .`, ONE), ['a 1', 'a 2'])
    })

    it('for another processor is left out, and named', async () => {
      const shapes = `${SHAPES} ex:o sh:entailment ex:Outer . ex:Inner sh:ruleProcessor "Other" .`
      const { results, notEvaluated } = await reportOn(shapes, ONE)
      assert.deepEqual(results, [])
      assert.match(notEvaluated[0].message, /sh:rule is ignored: it asks for the rule processor Other/)
    })
  })
})
