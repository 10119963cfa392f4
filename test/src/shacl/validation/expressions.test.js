import assert from 'node:assert/strict'
import { describe, it, mock } from 'node:test'
import { advancedStore, faultsOn, reportOn, short } from '../../../support/advanced.js'

mock.method(console, 'warn', () => {})

describe('an expression', () => {
  const DATA = `ex:r a ex:T ; ex:item ex:a, ex:b, ex:c ; ex:w 7 ; ex:h 8 .
    ex:a a ex:Item ; ex:price 0.1 ; ex:name "A" . ex:b a ex:Item ; ex:price 0.20 ; ex:name "B" . ex:c ex:price 0.1 .`
  const DECLARED = `ex:Named sh:property [ sh:path ex:name ; sh:minCount 1 ] .
    ex:twice sh:bodyExpression [ sparql:multiply ([ shnex:arg 0 ] 2) ] .
    ex:shout sh:bodyExpression [ sh:sparqlExpr "UCASE($arg0)" ] .
    ex:Counting sh:parameter [ sh:path ex:howMany ; sh:keyParameter true ] ; sh:bodyExpression [ shnex:count [ shnex:arg ex:howMany ] ] .`
  const items = '[ sh:path ex:item ]'
  const prices = `[ sh:path ex:price ; sh:nodes ${items} ]`
  const cases = [
    ['sh:this', 'r'],
    ['"text"', 'text'],
    ['[]', ''],
    ['(1 2)', '1 2'],
    ['[ sh:path (ex:item ex:name) ]', 'A B'],
    [`[ sh:sum ${prices} ]`, '0.40'],
    ['[ shnex:sum (1 -3) ]', '-2'],
    ['[ shnex:sum (-.5 0.25) ]', '-0.25'],
    ['[ shnex:sum (1 2e0) ]', '3'],
    ['[ shnex:sum (1 "a") ]', ''],
    [`[ sh:count [ sh:distinct ${prices} ] ]`, '2'],
    ['[ sh:min (10 9 11) ]', '9'],
    ['[ sh:max (10 9 11) ]', '11'],
    [`[ sh:filterShape ex:Named ; sh:nodes ${items} ]`, 'a b'],
    [`[ shnex:findFirst [ sh:not ex:Named ] ; shnex:nodes ${items} ]`, 'c'],
    [`[ shnex:matchAll ex:Named ; shnex:nodes ${items} ]`, 'false'],
    [`[ sh:intersection (${items} (ex:c ex:d)) ]`, 'c'],
    ['[ sh:count [ sh:union ((1 2) (2 3)) ] ]', '3'],
    ['[ shnex:count [ shnex:concat ((1 2) (2 3)) ] ]', '4'],
    [`[ shnex:remove (ex:a ex:c) ; shnex:nodes ${items} ]`, 'b'],
    [`[ sh:limit 1 ; sh:nodes [ sh:orderBy [ sh:path ex:price ] ; sh:desc true ; sh:nodes ${items} ] ]`, 'b'],
    ['[ sh:offset 2 ; sh:nodes (1 2 3) ]', '3'],
    ['[ sh:groupConcat [ sh:path (ex:item ex:name) ] ; sh:separator "+" ]', 'A+B'],
    ['[ sh:if [ sh:exists [ sh:path ex:none ] ] ; sh:then 1 ; sh:else 2 ]', '2'],
    [`[ shnex:flatMap [ shnex:pathValues ex:name ] ; shnex:nodes ${items} ]`, 'A B'],
    ['[ shnex:instancesOf ex:Item ]', 'a b'],
    ['[ shnex:nodesMatching ex:Named ]', 'a b'],
    ['[ shnex:conformsToShape (ex:a ex:Named) ]', 'true'],
    ['[ shnex:conformsToShape (ex:c [ shnex:if true ; shnex:then ex:Named ]) ]', 'false'],
    ['[ ex:shout ("hey") ]', 'HEY'],
    ['[ sh:sparqlExpr "ex:twice(ex:twice(3))" ]', '12'],
    ['[ sh:sparqlExpr "ex:shout(STR(ex:twice(2)))" ]', '4'],
    [
      `[ shnex:if [ shnex:conformsToShape (ex:c ex:Named) ] ; shnex:else [ shnex:filterShape [ sh:not ex:Named ] ; shnex:nodes ${items} ] ]`,
      'c',
    ],
    ['[ sh:select "SELECT (?w * ?h AS ?area) { $this ex:w ?w ; ex:h ?h }" ]', '56'],
    [`[ sh:select "SELECT ?n { $this ex:name ?n }" ; sh:nodes ${items} ]`, 'A B'],
    ['[ sh:ask "ASK { $this ex:w 1 }" ]', 'false'],
    ['[ sh:sparqlExpr "STRLEN(STR($this))" ]', '20'],
    ['[ sparql:plus ([ shnex:pathValues ex:w ] (1 2)) ]', '8 9'],
    ['[ sparql:coalesce ([ shnex:pathValues ex:none ] [ sparql:ucase "x" ]) ]', 'X'],
    ['[ sparql:divide (1 0) ]', ''],
    ['[ ex:twice ([ ex:twice 10 ]) ]', '40'],
    [`[ ex:howMany ${items} ]`, '3'],
  ]
  for (const [expression, expected] of cases) {
    it(`${expression} gives ${expected || 'nothing'}`, async () => {
      const shapes = `${DECLARED} ex:S sh:targetClass ex:T ; sh:rule [ sh:subject sh:this ; sh:predicate ex:is ; sh:object ${expression} ] .`
      const store = await advancedStore(shapes, DATA)
      assert.equal(
        (await store.infer())
          .map(each => short(each.object))
          .sort()
          .join(' '),
        expected,
      )
      assert.deepEqual((await store.validate()).notEvaluated, [])
    })
  }

  it('that contains itself is left out', async () => {
    const { notEvaluated } = await reportOn('ex:S sh:targetNode ex:a ; sh:expression _:e . _:e sh:exists _:e .')
    assert.match(notEvaluated[0].message, /contains itself/)
  })
})

describe('a constraint', () => {
  it('under a condition that is a class applies only where its superclasses are met too', async () => {
    const having = name => `sh:property [ sh:path ex:${name} ; sh:minCount 1 ]`
    const shapes = `ex:S sh:targetNode ex:a, ex:b ; sh:condition ex:Car ; ${having('plate')} .
      ex:Car a sh:ShapeClass ; rdfs:subClassOf ex:Vehicle ; ${having('seats')} .
      ex:Vehicle a sh:ShapeClass ; ${having('wheels')} .`
    assert.deepEqual(await faultsOn(shapes, 'ex:a ex:seats 2 ; ex:wheels 4 . ex:b ex:seats 2 .'), ['a'])
  })

  it('whose function calls itself through a query is stopped, and named', async () => {
    const shapes = `ex:again sh:bodyExpression [ sh:sparqlExpr "ex:again($arg0)" ] .
      ex:S sh:targetNode ex:a ; sh:expression [ sh:sparqlExpr "ex:again(1)" ] .`
    const { conforms, notEvaluated } = await reportOn(shapes, '')
    assert.equal(conforms, false)
    assert.match(notEvaluated[0].message, /more than 30 deep/)
  })

  const on = constraints => `ex:S sh:targetSubjectsOf ex:v ; sh:property [ sh:path ex:v ; ${constraints} ] .`

  it('sh:expression sees each value: as sh:this, or in the draft as a variable', async () => {
    const data = 'ex:a ex:v true, false ; ex:allowed false .'
    assert.deepEqual(await faultsOn(on('sh:expression sh:this'), data), ['a false'])
    const allowed = '[ shnex:exists [ shnex:intersection ([ shnex:var "value" ] [ shnex:pathValues ex:allowed ]) ] ]'
    assert.deepEqual(await faultsOn(on(`sh:expression ${allowed}`), data), ['a true'])
  })

  it('sh:nodeByExpression takes the shape from the data', async () => {
    const shapes = `ex:Small sh:maxInclusive 5 . ${on('sh:nodeByExpression [ shnex:pathValues ex:kind ]')}`
    assert.deepEqual(await faultsOn(shapes, 'ex:a ex:v 1, 9 ; ex:kind ex:Small . ex:b ex:v 9 .'), ['a 9'])
  })

  it('sh:someMemberShape wants one such member', async () => {
    const data = 'ex:a ex:v (1 2) . ex:b ex:v () . ex:c ex:v 2 .'
    assert.deepEqual(await faultsOn(on('sh:someMemberShape [ sh:hasValue 2 ]'), data), ['b nil', 'c 2'])
  })

  it('sh:reifierShape judges each annotation, and sh:reificationRequired wants one', async () => {
    const shapes = on('sh:reifierShape [ sh:property [ sh:path ex:by ; sh:minCount 1 ] ] ; sh:reificationRequired true')
    const data = 'ex:a ex:v 1 {| ex:by ex:x |}, 2 {| ex:on 1 |}, 3 .'
    assert.deepEqual(await faultsOn(shapes, data), ['a 2', 'a 3'])
    assert.equal((await reportOn(shapes, data)).results[0].details[0].pathText, '<http://example.org/by>')
  })

  it('sh:uniqueValuesFor compares the targets by all its properties', async () => {
    const data = `ex:a a ex:T ; ex:id 1 ; ex:in ex:x . ex:b a ex:T ; ex:id 1 ; ex:in ex:x . ex:c a ex:T ; ex:id 1 ; ex:in ex:y .
      ex:other ex:id 1 ; ex:in ex:y . ex:d a ex:T . ex:e a ex:T .`
    assert.deepEqual(await faultsOn('ex:S sh:targetClass ex:T ; sh:uniqueValuesFor (ex:id ex:in) .', data), ['a', 'b'])
  })

  it('holds only where all its shape’s conditions do', async () => {
    const shapes = on('sh:maxInclusive 5 ; sh:condition [ sh:class ex:A ], [ sh:class ex:B ; sh:severity sh:Warning ]')
    assert.deepEqual(await faultsOn(shapes, 'ex:a a ex:A, ex:B ; ex:v 9 . ex:b a ex:A ; ex:v 9 . ex:c ex:v 9 .'), [
      'a 9',
    ])
  })

  it('is switched off for a node by an expression, as a whole shape or alone', async () => {
    const isDraft = '[ sh:exists [ sh:path ex:draft ] ]'
    const data = 'ex:a ex:v 9 . ex:b ex:v 9 ; ex:draft true .'
    const expected = ['a 9']
    assert.deepEqual(await faultsOn(on(`sh:maxInclusive 5 ; sh:deactivated ${isDraft}`), data), expected)
    assert.deepEqual(await faultsOn(on(`sh:maxInclusive 5 {| sh:deactivated ${isDraft} |}`), data), expected)
  })

  it('stays on where that expression is at fault, and says so', async () => {
    const { results, notEvaluated } = await reportOn(
      on('sh:maxInclusive 5 ; sh:deactivated [ ex:odd 1 ]'),
      'ex:a ex:v 9 .',
    )
    assert.equal(results.length, 1)
    assert.match(notEvaluated[0].message, /sh:deactivated is ignored/)
  })

  it('takes its severity from an annotation on any of its parameters', async () => {
    const { valid, results } = await reportOn(
      on('sh:pattern "x" ; sh:flags "i" {| sh:severity sh:Info |}'),
      'ex:a ex:v 9 .',
    )
    assert.deepEqual([valid, short(results[0].severity)], [true, 'Info'])
  })

  it('for debugging is reported, and lets a node conform, also within another shape', async () => {
    const debugging = 'sh:maxInclusive 5 ; sh:severity sh:Debug'
    const own = await reportOn(on(debugging), 'ex:a ex:v 9 .')
    const nested = await reportOn(on(`sh:node [ ${debugging} ]`), 'ex:a ex:v 9 .')
    assert.deepEqual([own.conforms, own.results.length, nested.conforms, nested.results.length], [true, 1, true, 0])
  })

  it('that closes by types allows the fields that their shapes inherit', async () => {
    const shapes = `ex:S sh:targetClass ex:T ; sh:closed sh:ByTypes ; sh:node ex:Base .
      ex:Base sh:node ex:S ; sh:property [ sh:path ex:v ] .`
    assert.deepEqual(await faultsOn(shapes, 'ex:a a ex:T ; ex:v 1 . ex:b a ex:T ; ex:w 2 .'), ['b', 'b 2'])
  })

  it('on unique members needs a list, even when it is false', async () => {
    assert.deepEqual(await faultsOn(on('sh:uniqueMembers false'), 'ex:a ex:v (1 1) . ex:b ex:v 9 .'), ['b 9'])
  })

  it('gives a message in HTML as text', async () => {
    const { results } = await reportOn(
      on('sh:maxInclusive 5 ; sh:message "<b>Keep</b> it &lt; 6"^^rdf:HTML'),
      'ex:a ex:v 9 .',
    )
    assert.equal(results[0].message, 'Keep it < 6')
  })

  it('in shapes that only the data names is said to be left out', async () => {
    const { notEvaluated } = await reportOn('ex:known a owl:Ontology .', 'ex:data sh:shapesGraph ex:known, ex:other .')
    assert.deepEqual(
      notEvaluated.map(each => short(each.sourceShape)),
      ['other'],
    )
  })

  it('judges computed values, and a computed default', async () => {
    const shapes = `ex:S sh:targetClass ex:T ; sh:property [ sh:path ex:n ; sh:values [ sh:count [ sh:path ex:v ] ] ; sh:minInclusive 1 ],
      [ sh:path ex:m ; sh:defaultValue [ sh:path ex:v ] ; sh:maxInclusive 5 ] .`
    assert.deepEqual(await faultsOn(shapes, 'ex:a a ex:T . ex:b a ex:T ; ex:v 9 . ex:c a ex:T ; ex:v 9 ; ex:m 1 .'), [
      'a 0',
      'b 9',
    ])
  })

  it('takes a severity, a message or a switch from its annotation', async () => {
    const shapes = on(
      `sh:maxCount 0 {| sh:deactivated true |} ; sh:maxInclusive 5 {| sh:severity sh:Warning ; sh:message "Much" |}`,
    )
    const { valid, results } = await reportOn(shapes, 'ex:a ex:v 9 .')
    assert.deepEqual([valid, ...results.map(each => `${short(each.severity)} ${each.message}`)], [true, 'Warning Much'])
  })

  it('for debugging leaves the data conforming', async () => {
    const { conforms, results } = await reportOn(on('sh:maxCount 0 ; sh:severity sh:Debug'), 'ex:a ex:v 9 .')
    assert.deepEqual([conforms, results.length], [true, 1])
  })
})
