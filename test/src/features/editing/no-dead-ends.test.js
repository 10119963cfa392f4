import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { namedNode } from '../../../../src/foundations/rdf/terms.ts'
import { needOf } from '../../../../src/features/editing/needs.ts'
import { useOtherShapes } from '../../../../src/features/editing/other-shapes.ts'
import { fieldProblems, nodeProblems } from '../../../../src/features/editing/problems.ts'
import { unfinishedFields } from '../../../../src/features/editing/progress.ts'
import { chooseClass, switchNode, switchValue } from '../../../../src/features/editing/switching.ts'
import { field, labelsOf, openRecord, recordShape, sessionIn, storeOf, type, valuesOf } from '../../../support/forms.js'
import { assertSameGraph, ex, turtle } from '../../../support/helpers.js'

const required = name => `[ sh:path ex:${name} ; sh:minCount 1 ]`
const levelOf = (holder, name) => needOf(field(holder, name))?.level

describe('a pasted address', () => {
  const THEME = `${recordShape('sh:path ex:theme ; sh:class skos:Concept ; sh:nodeKind sh:IRI', 'sh:path ex:also ; sh:class skos:Concept')}
    ex:ConceptShape sh:targetClass skos:Concept ; sh:property [ sh:path skos:prefLabel ; sh:minCount 1 ] .`
  const BEES = namedNode('https://themes.example/bees')
  const BROUGHT = `<${BEES.value}> a skos:Concept ; skos:prefLabel "Bees" .`
  const give = (session, name) => field(session, name).rows[0].set(BEES, undefined, { label: 'Bees' })

  it('brings its class and its name along, in one undo step', async () => {
    const session = await openRecord(THEME)
    give(session, 'Theme')
    assertSameGraph(session.quads(), `ex:r a ex:Record ; ex:theme <${BEES.value}> . ${BROUGHT}`)
    assert.equal(session.isValid, true)
    session.undo()
    assertSameGraph(session.graph.quads(), 'ex:r a ex:Record .')
  })

  it('takes them away with its last link', async () => {
    const session = await openRecord(THEME)
    give(session, 'Theme')
    give(session, 'Also')
    field(session, 'Theme').rows[0].set(undefined)
    assertSameGraph(session.graph.quads(), `ex:r a ex:Record ; ex:also <${BEES.value}> . ${BROUGHT}`)
    field(session, 'Also').rows[0].set(undefined)
    assertSameGraph(session.graph.quads(), 'ex:r a ex:Record .')
  })

  it('leaves the same triples where they came from a file', async () => {
    const session = await openRecord(THEME, `ex:r a ex:Record ; ex:theme <${BEES.value}> . ${BROUGHT}`)
    field(session, 'Theme').rows[0].set(undefined)
    assertSameGraph(session.graph.quads(), `ex:r a ex:Record . ${BROUGHT}`)
  })

  it('is mended by giving it again, where the data has it bare', async () => {
    const session = await openRecord(THEME, `ex:r a ex:Record ; ex:theme <${BEES.value}> .`)
    assert.equal(session.isValid, false)
    give(session, 'Theme')
    assert.equal(session.isValid, true)
  })

  it('is not made to fit where it is known to be something else', async () => {
    const session = await openRecord(THEME, `<${BEES.value}> a ex:Animal .`)
    give(session, 'Theme')
    assert.equal(session.isValid, false)
  })
})

it('a class without a shape gets the fields that the ontology gives it', async () => {
  const store = await storeOf({
    shapes: recordShape('sh:path ex:box ; sh:class ex:Box ; sh:nodeKind sh:BlankNode'),
    classes: turtle('ex:width rdfs:domain ex:Box ; rdfs:range xsd:integer . ex:lid schema:domainIncludes ex:Box .'),
  })
  const session = sessionIn(store, { subject: ex.r })
  const { nested } = field(session, 'Box').add()
  assert.deepEqual(labelsOf(nested).sort(), ['Lid', 'Width'])
  type(field(nested, 'Width').rows[0], '3')
  assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:box [ a ex:Box ; ex:width 3 ] .')
})

describe('sh:or asks no question', () => {
  const withOr = (branches, data) =>
    openRecord(`${recordShape('sh:path ex:a', 'sh:path ex:b')} ex:RecordShape sh:or ( ${branches} ) .`, data)

  it('for “if this, then that”, where a field becomes required', async () => {
    const session = await withOr(`[ sh:not [ sh:path ex:a ; sh:hasValue "yes" ] ] ${required('b')}`)
    assert.deepEqual([session.root.choices.offered, levelOf(session, 'B')], [[], undefined])
    type(field(session, 'A').rows[0], 'yes')
    assert.equal(levelOf(session, 'B'), 'required')
    assert.equal(fieldProblems(field(session, 'B'))[0].message, 'This is required.')
  })

  it('for “one of these”, where the fields are marked', async () => {
    const session = await withOr(`${required('a')} ${required('b')}`)
    assert.deepEqual(session.root.choices.offered, [])
    assert.deepEqual(needOf(field(session, 'A')).others, [field(session, 'B').model])
    assert.equal(unfinishedFields(session.root).length, 1)
    type(field(session, 'B').rows[0], 'given')
    assert.deepEqual([unfinishedFields(session.root), session.isValid], [[], true])
  })

  it('for predicates that say the same, which are one field', async () => {
    const shapes = `${recordShape('sh:path ex:a')} ex:RecordShape sh:or (
      [ sh:path dcterms:title ; sh:minCount 1 ] [ sh:path schema:name ; sh:minCount 1 ] ) .`
    assert.deepEqual(labelsOf(await openRecord(shapes)), ['Title', 'A'])
    assert.deepEqual(labelsOf(await openRecord(shapes, 'ex:r schema:name "N" .')), ['Name', 'A'])
  })

  it('for limits on the address of a value that is picked', async () => {
    const limits = 'sh:or ( [ sh:not [ sh:pattern "^urn" ] ] [ sh:pattern "x$" ] )'
    const session = await openRecord(recordShape(`sh:path ex:a ; sh:in ( ex:x ex:y ) ; ${limits}`))
    assert.deepEqual(field(session, 'A').model.rule.kinds, [])
  })
})

describe('fixed and default values', () => {
  const PAYMENT = `${recordShape('sh:path ex:pay ; sh:minCount 1 ; sh:maxCount 1 ; sh:xone ( ex:Card ex:Cash )')}
    ex:Card sh:property [ sh:path ex:method ; sh:hasValue "card" ], ${required('number')} .
    ex:Cash sh:property [ sh:path ex:method ; sh:hasValue "cash" ], [ sh:path ex:unit ; sh:defaultValue "EUR" ] .`

  it('show in a nested form before it has a value, and opening stores none', async () => {
    const session = await openRecord(PAYMENT, 'ex:r a ex:Record .')
    const [row] = field(field(session, 'Pay').rows[0].nested, 'Method').rows
    assert.deepEqual([row.shownValue.value, row.isFixed], ['card', true])
    assertSameGraph(session.quads(), 'ex:r a ex:Record .')
  })

  it('are swapped with the branch, and back by undo', async () => {
    const session = await openRecord(PAYMENT)
    const pay = field(session, 'Pay')
    type(field(pay.rows[0].nested, 'Number').rows[0], '12')
    switchValue(pay.rows[0], pay.model.rule.branches[1])
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:pay [ ex:method "cash" ; ex:unit "EUR" ] .')
    session.undo()
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:pay [ ex:method "card" ; ex:number "12" ] .')
  })
})

it('a nested value gets none of several target classes until one is chosen', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:home ; sh:node ex:Address ; sh:minCount 1')}
    ex:Address sh:targetClass ex:Billing, ex:Postal ; sh:property [ sh:path ex:street ] .`,
  )
  const { nested } = field(session, 'Home').rows[0]
  type(field(nested, 'Street').rows[0], 'High')
  assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:home [ ex:street "High" ] .')
  chooseClass(nested, ex.Postal)
  assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:home [ a ex:Postal ; ex:street "High" ] .')
})

it('other shapes give a new record their class, and what was entered stays in sight', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:a', 'sh:path ex:state ; sh:defaultValue "draft"')}
    ex:EventShape sh:targetClass ex:Event ; sh:property [ sh:path ex:venue ] .`,
  )
  type(field(session, 'A').rows[0], 'typed')
  useOtherShapes(session, session.models.forClass(ex.Event, session.knowledge))
  assertSameGraph(session.quads(), 'ex:r a ex:Event ; ex:a "typed" .')
  assert.deepEqual(valuesOf(field(session, 'A')), ['typed'])
})

it('dash:hidden switches off no other shape’s constraint', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:a ; dash:hidden true')} ex:Stricter sh:targetClass ex:Record ; sh:property ${required('a')} .`,
  )
  assert.equal(session.isValid, false)
})

describe('a choice between classes on the record itself', () => {
  const kind = (type, name) => `[ sh:class ex:${type} ${name ? `; sh:property [ sh:path ex:${name} ]` : ''} ]`
  const shapes = (...names) =>
    `${recordShape('sh:path ex:a')} ex:RecordShape sh:or ( ${kind('Person', names[0])} ${kind('Org', names[1])} ) .`
  const choose = ({ root }, index) => switchNode(root, root.choices.offered[0], root.choices.offered[0].branches[index])

  it('writes the class, and swaps it with the branch', async () => {
    for (const session of [await openRecord(shapes('born', 'founded')), await openRecord(shapes())]) {
      assertSameGraph(session.quads(), 'ex:r a ex:Record, ex:Person .')
      choose(session, 1)
      assertSameGraph(session.quads(), 'ex:r a ex:Record, ex:Org .')
    }
  })

  it('can be answered for a record that has neither', async () => {
    const session = await openRecord(shapes('born', 'founded'), 'ex:r a ex:Record .')
    assert.equal(nodeProblems(session.root).length, 1)
    choose(session, 0)
    assert.equal(session.isValid, true)
  })
})

it('another branch drops a value that its field of the same name cannot hold', async () => {
  const branch = name => `[ sh:property [ sh:path ex:k ; sh:in ( "${name}" ) ; sh:minCount 1 ], ${required(name)} ]`
  const session = await openRecord(
    `${recordShape('sh:path ex:n')} ex:RecordShape sh:xone ( ${branch('a')} ${branch('b')} ) .`,
    'ex:r ex:k "a" ; ex:a 1 ; ex:n 2 .',
  )
  const { choices } = session.root
  switchNode(session.root, choices.offered[0], choices.offered[0].branches[1])
  assertSameGraph(session.quads(), 'ex:r ex:n 2 .')
})

describe('a required value that has only fixed values', () => {
  const unit = more =>
    recordShape(
      `sh:path ex:unit ; sh:minCount 1 ; ${more} sh:node [ sh:property [ sh:path ex:code ; sh:hasValue "m" ] ]`,
    )

  it('is made with the record', async () => assert.equal((await openRecord(unit(''))).isValid, true))

  it('gives them to a pasted address', async () => {
    const session = await openRecord(unit('sh:nodeKind sh:IRI ;'))
    field(session, 'Unit').rows[0].set(ex.metre)
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:unit ex:metre . ex:metre ex:code "m" .')
  })
})

it('the one input for a record that others link to changes no record of theirs', async () => {
  const theirs = 'ex:other ex:id ex:i . ex:i ex:doi "1" .'
  const session = await openRecord(
    `${recordShape('sh:path ex:id ; sh:node ex:Id')} ex:Id sh:property [ sh:path ex:doi ; dash:propertyRole dash:KeyInfoRole ] .`,
    `ex:r ex:id ex:i . ${theirs}`,
  )
  type(field(field(session, 'Id').rows[0].nested, 'Doi').rows[0], '2')
  assertSameGraph(session.graph.quads(), `ex:r ex:id [ ex:doi "2" ] . ${theirs}`)
})

describe('a new record’s name', () => {
  const create = async shapes => sessionIn(await storeOf({ shapes }))

  it('is asked for where a made-up one fails a pattern', async () => {
    const session = await create(`${recordShape('sh:path ex:a')} ex:RecordShape sh:pattern "^https?://" .`)
    const address = field(session, 'Its own web address')
    assert.deepEqual([fieldProblems(address).length, nodeProblems(session.root), session.isValid], [1, [], false])
    type(field(session, 'A').rows[0], 'kept')
    type(address.rows[0], 'example.org/one')
    assertSameGraph(session.quads(), '<https://example.org/one> a ex:Record ; ex:a "kept" .')
    assert.equal(session.isValid, true)
  })

  it('is not asked for where it meets the pattern', async () => {
    const session = await create(
      `${recordShape('sh:path ex:a')} ex:RecordShape sh:nodeKind sh:IRI ; sh:pattern "^urn:" .`,
    )
    assert.deepEqual(labelsOf(session), ['A'])
  })

  it('is an IRI where its own links, seen from the other side, demand one', async () => {
    const session = await create(
      recordShape('sh:path ex:knows', 'sh:path [ sh:inversePath ex:knows ] ; sh:nodeKind sh:IRI'),
    )
    assert.equal(session.subject.termType, 'NamedNode')
  })

  it('is an IRI where links to its class demand one', async () => {
    const session = await create(recordShape('sh:path ex:knows ; sh:class ex:Record ; sh:nodeKind sh:IRI'))
    assert.equal(session.subject.termType, 'NamedNode')
  })
})

it('a field with several predicates writes the one that is meant for the value’s class', async () => {
  const data = 'ex:s a skos:ConceptScheme . ex:c a skos:Concept .'
  const session = await openRecord(
    recordShape('sh:path [ sh:alternativePath ( skos:broader skos:topConceptOf ) ] ; sh:name "Under"'),
    data,
  )
  const [row] = field(session, 'Under').rows
  row.set(ex.s)
  assertSameGraph(session.graph.quads(), `ex:r a ex:Record ; skos:topConceptOf ex:s . ${data}`)
  row.set(ex.c)
  assertSameGraph(session.graph.quads(), `ex:r a ex:Record ; skos:broader ex:c . ${data}`)
})

it('a limit on one of a field’s kinds is no field of its own, and still holds', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:media ; sh:or ( ex:A ex:B )', 'sh:path ex:media ; sh:qualifiedValueShape ex:B ; sh:qualifiedMaxCount 1')}
    ex:A sh:property ${required('a')}, [ sh:path ex:c ] . ex:B sh:property ${required('b')}, [ sh:path ex:c ] .`,
    'ex:r ex:media [ ex:b 1 ], [ ex:b 2 ] .',
  )
  assert.deepEqual(labelsOf(session), ['Media'])
  assert.deepEqual([fieldProblems(field(session, 'Media')).length, field(session, 'Media').canAdd], [1, true])
})

it('a SPARQL constraint may group by the record', async () => {
  const select = 'SELECT $this { $this <http://example.org/a> ?a } GROUP BY $this HAVING (COUNT(?a) > 1)'
  const session = await openRecord(
    `${recordShape('sh:path ex:a')} ex:RecordShape sh:sparql [ sh:select "${select}" ] .`,
    'ex:r ex:a 1 . ex:s ex:a 1, 2 .',
  )
  await session.validated()
  assert.equal(session.isValid, true)
  type(field(session, 'A').add(), 'second')
  await session.validated()
  assert.equal(session.isValid, false)
})
