import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { everyProblem } from '../../../../src/features/editing/all-problems.ts'
import { validateAsShown } from '../../../../src/features/editing/problems.ts'
import { readerOf } from '../../../../src/features/editing/readers.ts'
import { readJson } from '../../../../src/features/json/reading.ts'
import { writeJson } from '../../../../src/features/json/writing.ts'
import { field, openRecord, recordShape } from '../../../support/forms.js'
import { assertSameGraph, ex } from '../../../support/helpers.js'

const one = (name, rule) => `sh:path ex:${name} ; sh:maxCount 1 ; ${rule}`
const many = (name, rule) => `sh:path ex:${name} ; ${rule}`
const [TEXT, INTEGER, TAGGED] = ['xsd:string', 'xsd:integer', 'rdf:langString'].map(type => `sh:datatype ${type}`)
const PART = `ex:Part sh:property [ ${one('name', TEXT)} ], [ ${one('size', INTEGER)} ], [ ${many('part', 'sh:node ex:Part')} ] .`
const PARTS = recordShape(many('part', 'sh:node ex:Part'), one('main', 'sh:node ex:Part')) + PART

/** `values` are those of ex:r, and may go on with other nodes. Without any the record is new. */
async function recordOf(shapes, values, config) {
  const statement = text => `ex:r a ex:Record ; ${text} .`
  const session = await openRecord(shapes, values === undefined ? '' : statement(values), config)
  return {
    session,
    read: () => Object.fromEntries(Object.entries(readJson(session)).filter(([key]) => key !== 'id')),
    set: json => writeJson(session, json),
    holds: expected => assertSameGraph(session.graph.quads(), statement(expected)),
  }
}

describe('single values', () => {
  it('gives a number only where that loses no digit', async () => {
    const shapes = recordShape(many('n', 'sh:datatype xsd:decimal'))
    const record = await recordOf(shapes, 'ex:n 3.10, 0.12345678901234567890, -0.0')
    assert.deepEqual(record.read(), { n: [3.1, '0.12345678901234567890', 0] })
    record.set({ n: [3.1, 1e-7, 1e21, '2.50'] })
    record.holds('ex:n 3.10, 0.0000001, "1000000000000000000000"^^xsd:decimal, 2.50')
  })

  it('shows the first of surplus values, keeps the others, and clears them all', async () => {
    const record = await recordOf(recordShape(one('a', TEXT)), 'ex:a "x", "y"')
    assert.deepEqual(record.read(), { a: 'x' })
    record.set({ a: 'z' })
    record.holds('ex:a "z", "y"')
    assert.deepEqual(record.read(), { a: 'z' })
    for (const nothing of [null, [], '']) {
      record.set({ a: nothing })
      record.holds('')
      record.session.undo()
    }
  })

  it('reads an ill-typed value as its text, and keeps it', async () => {
    const record = await recordOf(recordShape(many('n', INTEGER)), 'ex:n "many"^^xsd:integer')
    record.set({ n: [...record.read().n, 2] })
    record.holds('ex:n "many"^^xsd:integer, 2')
  })

  it('says where a type is wrong, and what is taken there', async () => {
    const { set } = await recordOf(PARTS, '')
    assert.throws(() => set({ part: [{}, { size: 1.5 }] }), /“part.1.size” takes a whole number, not 1.5/)
    assert.throws(() => set({ part: { size: 1 } }), /“part” takes an array/)
    assert.throws(() => set({ main: [{ size: 1 }] }), /“main” takes one value/)
    assert.throws(() => set({ main: { nmae: 'x' } }), /main.nmae.*Did you mean main.name/)
    assert.throws(() => set({ main: { size: NaN } }), /cannot be NaN/)
    assert.throws(() => set([]), /must be an object/)
  })

  it('takes no plain value in place of a nested record', async () => {
    const { set } = await recordOf(PARTS, '')
    for (const main of ['Hall', 5, true]) assert.throws(() => set({ main }), /“main” takes an object or an IRI/)
  })

  it('never makes a text the subject of a triple', async () => {
    const record = await recordOf(recordShape('sh:path [ sh:inversePath ex:owner ]'), '')
    for (const value of ['Ada', 5, { en: 'Ada' }]) assert.throws(() => record.set({ owner: [value] }), TypeError)
    record.set({ owner: ['ex:x'] })
    record.holds('. ex:x ex:owner ex:r')
  })

  it('gives a fixed value the datatype that the shapes wrote', async () => {
    const inner = `ex:Inner sh:property [ ${one('since', 'sh:hasValue "2020"^^xsd:gYear')} ], [ ${one('name', TEXT)} ] .`
    const record = await recordOf(recordShape(one('main', 'sh:node ex:Inner')) + inner, '')
    record.set({ main: { since: '2020' } })
    record.holds('ex:main [ ex:since "2020"^^xsd:gYear ]')
  })

  it('counts the text that is being typed, and lets the user go on when it is handed back', async () => {
    const { session, read, set } = await recordOf(recordShape(one('a', TEXT)), '')
    const [row] = field(session, 'A').rows
    row.type('Du', readerOf(row))
    assert.deepEqual(read(), { a: 'Du' })
    set(readJson(session))
    assert.equal(session.typingRow, row)
  })
})

describe('texts by language', () => {
  it('has an array for each language, and leaves alone a language that is left out', async () => {
    const record = await recordOf(recordShape(many('a', TAGGED)), 'ex:a "x"@en, "y"@en, "z"@de, "u"')
    assert.deepEqual(record.read(), { a: { en: ['x', 'y'], de: ['z'], '@none': ['u'] } })
    record.set({ a: { en: ['x'], '@none': null, id: ['v'] } })
    record.holds('ex:a "x"@en, "z"@de, "v"@id')
  })

  it('clears the surplus texts of a language too', async () => {
    const shapes = recordShape(many('a', `${TAGGED} ; sh:uniqueLang true`))
    const record = await recordOf(shapes, 'ex:a "x"@en, "y"@en, "z"@de')
    assert.deepEqual(record.read(), { a: { en: 'x', de: 'z' } })
    record.set({ a: { en: 'w' } })
    record.holds('ex:a "w"@en, "y"@en, "z"@de')
    record.set({ a: { en: null } })
    record.holds('ex:a "z"@de')
  })

  it('has an array where texts stand among other values, which go when only texts are given', async () => {
    const record = await recordOf(recordShape('sh:path ex:a'), 'ex:a "x"@en, 5')
    assert.deepEqual(record.read(), { a: [{ en: 'x' }, 5] })
    record.set({ a: { de: ['y'] } })
    record.holds('ex:a "x"@en, "y"@de')
  })

  it('replaces the text where there is room for one only', async () => {
    const record = await recordOf(recordShape(one('a', TAGGED)), 'ex:a "x"@en')
    record.set({ a: { de: 'y' } })
    record.holds('ex:a "y"@de')
  })

  it('does not take short field names for languages', async () => {
    const card = `ex:Card sh:property [ ${one('fn', TEXT)} ] .`
    const either = `sh:or ([ ${TAGGED} ] [ sh:node ex:Card ])`
    const record = await recordOf(
      recordShape(one('a', 'sh:node ex:Card'), one('b', either), one('c', either)) + card,
      '',
    )
    record.set({ a: { fn: 'Desk' }, b: { fn: 'Desk' }, c: { en: 'Desk' } })
    record.holds('ex:a [ ex:fn "Desk" ] ; ex:b [ ex:fn "Desk" ] ; ex:c "Desk"@en')
  })
})

describe('nested records', () => {
  const TWO = 'ex:part [ ex:name "a" ; ex:size 1 ; ex:unknown 1 ], [ ex:name "b" ; ex:size 2 ; ex:unknown 2 ]'

  it('keeps what it cannot show with the node that is most alike', async () => {
    const record = await recordOf(PARTS, TWO)
    record.set({ part: [{ name: 'c' }, { name: 'b', size: 3 }] })
    record.holds('ex:part [ ex:name "c" ; ex:size 1 ; ex:unknown 1 ], [ ex:name "b" ; ex:size 3 ; ex:unknown 2 ]')
    record.set({ part: [{ name: 'd', size: 3 }] })
    record.holds('ex:part [ ex:name "d" ; ex:size 3 ; ex:unknown 2 ]')
  })

  it('changes the one of two equal records that is in that place', async () => {
    const record = await recordOf(PARTS, 'ex:part [ ex:name "a" ; ex:unknown 1 ], [ ex:name "a" ; ex:unknown 2 ]')
    record.set({ part: [{ name: 'b' }, { name: 'a' }] })
    record.holds('ex:part [ ex:name "b" ; ex:unknown 1 ], [ ex:name "a" ; ex:unknown 2 ]')
  })

  it('adds a copy of a record that it has', async () => {
    const record = await recordOf(PARTS, 'ex:part [ ex:name "a" ; ex:unknown 1 ]')
    record.set({ part: [{ name: 'a' }, { name: 'a' }] })
    record.holds('ex:part [ ex:name "a" ; ex:unknown 1 ], [ ex:name "a" ]')
  })

  it('changes only what differs in a known record that is newly nested', async () => {
    const known = 'ex:p ex:size "01"^^xsd:integer ; ex:part [ ex:name "in" ; ex:unknown 1 ] ; ex:name'
    const record = await recordOf(PARTS, `. ${known} "a"`)
    record.set({ main: { id: 'ex:p', name: 'b', size: 1, part: [{ name: 'in' }] } })
    record.holds(`ex:main ex:p . ${known} "b"`)
  })

  it('changes a shared node once', async () => {
    const record = await recordOf(PARTS, 'ex:main _:p ; ex:part _:p . _:p ex:name "a"')
    const changed = { name: 'a', part: [{ name: 'in' }] }
    record.set({ main: changed, part: [changed] })
    record.holds('ex:main _:p ; ex:part _:p . _:p ex:name "a" ; ex:part [ ex:name "in" ]')
  })

  it('ends a cycle with the IRI, or else leaves the link out and keeps it', async () => {
    const record = await recordOf(PARTS, 'ex:main _:p . _:p ex:name "a" ; ex:part _:p, ex:r')
    assert.deepEqual(record.read(), { main: { name: 'a', part: [ex.r.value] } })
    record.set({ main: { part: ['ex:x'] } })
    record.holds('ex:main _:p . _:p ex:name "a" ; ex:part _:p, ex:x')
  })

  it('reads back in the order that was given, without a change', async () => {
    const record = await recordOf(PARTS, TWO)
    const part = record.read().part.toReversed()
    record.set({ part })
    assert.deepEqual([record.read(), record.session.graph.canUndo], [{ part }, false])
    record.set({ part: [{ name: 'new' }, ...part] })
    assert.deepEqual(record.read(), { part: [{ name: 'new' }, ...part] })
  })

  it('takes the subclass that has the keys', async () => {
    const shapes = `${recordShape(many('part', 'sh:node ex:Part ; sh:class ex:Part'))} ${PART}
      ex:Wheel rdfs:subClassOf ex:Part . [] sh:targetClass ex:Wheel ; sh:property [ ${one('spokes', INTEGER)} ] .`
    const record = await recordOf(shapes, '')
    const part = [{ name: 'a' }, { name: 'b', spokes: 32 }]
    record.set({ part })
    record.holds('ex:part [ a ex:Part ; ex:name "a" ], [ a ex:Wheel ; ex:name "b" ; ex:spokes 32 ]')
    assert.deepEqual(record.read(), { part })
  })

  it('names a new one by its template', async () => {
    const shapes = `${recordShape(many('part', 'sh:node ex:Part'))} ${PART} ex:Part sh:class ex:Part .`
    const record = await recordOf(shapes, '', { id_autogenerate: { 'ex:Part': 'http://example.org/{ex:name}' } })
    record.set({ part: [{ name: 'a' }, { name: 'a' }] })
    record.holds('ex:part ex:a, ex:a-2 . ex:a a ex:Part ; ex:name "a" . ex:a-2 a ex:Part ; ex:name "a"')
  })
})

describe('links and ids', () => {
  const AUTHOR = `${recordShape(one('author', 'sh:class ex:Person'))}
    ex:PersonShape sh:targetClass ex:Person ; sh:property [ ${one('name', TEXT)} ] .`

  it('brings no class along with a link', async () => {
    const record = await recordOf(AUTHOR, '')
    record.set({ author: 'ex:ada' })
    record.holds('ex:author ex:ada')
  })

  it('brings along what the shapes ask of a code, in the same undo step', async () => {
    const english = 'http://publications.europa.eu/resource/authority/language/ENG'
    const record = await recordOf(recordShape('sh:path dcterms:language ; sh:class dcterms:LinguisticSystem'), '')
    record.set({ language: [english] })
    assert.equal((await validateAsShown(record.session)).valid, true)
    assert.deepEqual(record.read(), { language: [english] })
    record.session.undo()
    record.holds('')
  })

  it('shows a linked record as an object until it is saved, and then still takes that object', async () => {
    const record = await recordOf(AUTHOR, '')
    const json = { author: { id: ex.ada.value, name: 'Ada' } }
    record.set(json)
    assert.deepEqual(record.read(), json)
    record.session.save()
    assert.deepEqual(record.read(), { author: ex.ada.value })
    record.set(json)
    assert.throws(() => record.set({ author: { id: 'ex:ada', name: 'Eve' } }), /the IRI of that record alone/)
    record.holds('ex:author ex:ada . ex:ada a ex:Person ; ex:name "Ada"')
  })

  it('renames a new record in the same undo step, and refuses another id for an existing one', async () => {
    const shapes = recordShape(one('a', TEXT))
    const { session, set } = await recordOf(shapes)
    set({ id: 'ex:new', a: 'x' })
    assertSameGraph(session.graph.quads(), 'ex:new a ex:Record ; ex:a "x" .')
    session.undo()
    assert.deepEqual([readJson(session), session.graph.canUndo], [{ id: ex.r.value }, false])
    const existing = await recordOf(shapes, '')
    assert.throws(() => existing.set({ id: 'ex:other' }), /but the record is http:\/\/example.org\/r/)
  })

  it('calls the IRI @id where a field is called id', async () => {
    const { session } = await recordOf(recordShape(one('id', INTEGER)), 'ex:id 1')
    assert.deepEqual(readJson(session), { '@id': ex.r.value, id: 1 })
  })
})

describe('lists', () => {
  const LIST = recordShape(one('a', `sh:memberShape [ ${INTEGER} ]`), one('b', 'sh:memberShape ex:Part')) + PART

  it('keeps their order, their repeats and the spelling of their members', async () => {
    const record = await recordOf(LIST, 'ex:a (1 "02"^^xsd:integer 3)')
    record.set({ a: [4, 2, 1, 1] })
    record.holds('ex:a (4 "02"^^xsd:integer 1 1)')
    record.set({ a: [] })
    record.holds('')
  })

  it('moves a member with what it cannot show', async () => {
    const record = await recordOf(LIST, 'ex:b ([ ex:name "a" ; ex:unknown 1 ] [ ex:name "b" ] [ ex:name "c" ])')
    record.set({ b: [{ name: 'c' }, { name: 'a', size: 1 }] })
    record.holds('ex:b ([ ex:name "c" ] [ ex:name "a" ; ex:size 1 ; ex:unknown 1 ])')
  })

  it('shows a list that the shapes do not ask for, and lets a single value replace it', async () => {
    const record = await recordOf(recordShape(one('a', INTEGER)), 'ex:a (1 2)')
    record.set({ a: record.read().a.toReversed() })
    record.holds('ex:a (2 1)')
    record.set({ a: 3 })
    record.holds('ex:a 3')
  })

  it('nests arrays for lists of lists', async () => {
    const record = await recordOf(recordShape(one('a', `sh:memberShape [ sh:memberShape [ ${INTEGER} ] ]`)), '')
    record.set({ a: [[1, 2], [], [3]] })
    record.holds('ex:a ((1 2) () (3))')
    record.set({ a: [[], [3, 4], [3, 4]] })
    record.holds('ex:a (() (3 4) (3 4))')
  })
})

describe('fields that share triples', () => {
  it('swaps values between two qualified fields', async () => {
    const role = name => `sh:path ex:p ; sh:codeIdentifier "${name}" ; sh:qualifiedMaxCount 1 ; sh:qualifiedValueShape`
    const shapes = recordShape(`${role('low')} [ sh:maxInclusive 5 ]`, `${role('high')} [ sh:minInclusive 6 ]`)
    const record = await recordOf(shapes, 'ex:p 1, 9')
    record.set({ low: 9, high: 1 })
    record.holds('ex:p 1, 9')
  })

  it('leads a sequence through the nested record that the same JSON makes', async () => {
    const shapes = recordShape('sh:path (ex:main ex:name) ; sh:maxCount 1', one('main', 'sh:node ex:Part')) + PART
    const record = await recordOf(shapes, '')
    record.set({ name: 'a', main: { name: 'a', size: 1 } })
    record.holds('ex:main [ ex:name "a" ; ex:size 1 ]')
  })

  it('does not state a value again on another alternative', async () => {
    const shapes = recordShape('sh:path [ sh:alternativePath (ex:a ex:b) ]', many('b', TEXT))
    const record = await recordOf(shapes, '')
    record.set({ a: ['x'], b: ['x'] })
    record.holds('ex:b "x"')
  })

  it('passes over a field that follows from others', async () => {
    const above = 'sh:path [ sh:oneOrMorePath ex:parent ] ; sh:codeIdentifier "above"'
    const record = await recordOf(recordShape(one('parent', 'sh:nodeKind sh:IRI'), above))
    record.set({ parent: 'ex:x', above: ['ex:x', 'ex:y'] })
    assert.deepEqual(record.read(), { parent: ex.x.value, above: [ex.x.value] })
  })
})

describe('branches', () => {
  const branch = (type, ...fields) => `[ ${type} ${fields.map(each => `sh:property [ ${each} ]`).join(' ; ')} ]`
  const kind = value => one('kind', `sh:hasValue "${value}"`)
  const card = branch('', kind('card'), one('code', `${INTEGER} ; sh:minCount 1`))
  const bank = branch('', kind('bank'), one('code', `${TEXT} ; sh:minCount 1 ; sh:minLength 4`))
  const choice = (...branches) => `ex:RecordShape sh:targetClass ex:Record ; sh:xone (${branches.join(' ')}) .`

  it('takes a key in the type of any branch, and judges by the branch that is meant', async () => {
    const record = await recordOf(choice(card, bank))
    record.set({ kind: 'bank', code: 'DE' })
    record.holds('ex:kind "bank" ; ex:code "DE"')
    assert.deepEqual(
      everyProblem(record.session).map(each => each.field.label()),
      ['Code'],
    )
  })

  it('gives a new record the class and the fixed values of the branch that is meant', async () => {
    const person = branch('sh:class ex:Person ;', one('born', INTEGER), one('is', 'sh:hasValue "alive"'))
    const firm = branch('sh:class ex:Firm ;', one('founded', INTEGER))
    const record = await recordOf(choice(person, firm))
    record.set({ founded: 1900 })
    record.holds('a ex:Firm ; ex:founded 1900')
  })

  it('starts a nested record in the branch that has its keys', async () => {
    const shapes = `${recordShape(many('pay', 'sh:node ex:Pay'))} ex:Pay sh:xone (${card} ${bank}) .`
    const record = await recordOf(shapes, '')
    record.set({ pay: [{ kind: 'bank', code: '1234' }, { code: 1234 }] })
    record.holds('ex:pay [ ex:kind "bank" ; ex:code "1234" ], [ ex:kind "card" ; ex:code 1234 ]')
  })
})
