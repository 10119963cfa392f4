import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { namedNode } from '../../src/rdf/terms.ts'
import { needOf } from '../../src/store/editing/needs.ts'
import { useOtherShapes } from '../../src/store/editing/other-shapes.ts'
import { fieldProblems } from '../../src/store/editing/problems.ts'
import { unfinishedFields } from '../../src/store/editing/progress.ts'
import { field, labelsOf, openRecord, recordShape, sessionIn, storeOf, type, valuesOf } from './forms.js'
import { assertSameGraph, ex, turtle } from './helpers.js'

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
    pay.rows[0].switchTo(pay.model.rule.branches[1])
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
  nested.chooseClass(ex.Postal)
  assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:home [ a ex:Postal ; ex:street "High" ] .')
})

it('other shapes give a new record their class, and what was entered stays in sight', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:a', 'sh:path ex:state ; sh:defaultValue "draft"')}
    ex:EventShape sh:targetClass ex:Event ; sh:property [ sh:path ex:venue ] .`,
  )
  type(field(session, 'A').rows[0], 'typed')
  useOtherShapes(session, session.forms.forClass(ex.Event, session.knowledge))
  assertSameGraph(session.quads(), 'ex:r a ex:Event ; ex:a "typed" .')
  assert.deepEqual(valuesOf(field(session, 'A')), ['typed'])
})

it('dash:hidden switches off no other shape’s constraint', async () => {
  const session = await openRecord(
    `${recordShape('sh:path ex:a ; dash:hidden true')} ex:Stricter sh:targetClass ex:Record ; sh:property ${required('a')} .`,
  )
  assert.equal(session.isValid, false)
})
