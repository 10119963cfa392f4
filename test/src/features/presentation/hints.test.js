import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { groupsIn } from '../../../../src/features/presentation/arrangement.ts'
import { FieldNames } from '../../../../src/features/presentation/field-names.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { field, labelsOf, openRecord, recordShape, storeOf, type } from '../../../support/forms.js'
import { assertSameGraph, PREFIXES } from '../../../support/helpers.js'

const SHAPES = `${recordShape('sh:path ex:a', 'sh:path ex:b', 'sh:path ex:part ; sh:node ex:Part', 'sh:path ex:on ; sh:datatype xsd:boolean')}
  ex:Part sh:property [ sh:path ex:size ] . ex:Record rdfs:subClassOf ex:Thing .`
const hinted = (hints, data) => openRecord(SHAPES, data, { hints: { 'ex:Record': hints } })

describe('hints', () => {
  it('merge key by key: the default, a superclass, the class, the shape, the form', async () => {
    const session = await openRecord(SHAPES, '', {
      hints: {
        'ex:RecordShape': { fields: { a: { help: 'shape', order: 4 } } },
        'ex:Record': { fields: { a: { help: 'class', placeholder: 'class' } } },
        'ex:Thing': { fields: { a: { placeholder: 'superclass', label: 'superclass' } } },
        default: { fields: { a: { label: 'default', width: 'half' } } },
      },
    })
    session.hints.value = [{ fields: { a: { order: 5 } } }]
    const expected = { width: 'half', label: 'superclass', placeholder: 'class', help: 'shape', order: 5 }
    assert.deepEqual(field(session, 'A').hints, expected)
  })

  it('give a text for each language', async () => {
    const session = await hinted({ fields: { a: { label: { en: 'Colour', de: 'Farbe' } } } })
    assert.equal(field(session, 'A').label(new Locale(['de-AT'])), 'Farbe')
  })

  it('put their groups first, and the other fields after them', async () => {
    const session = await hinted({
      groups: [{ title: 'First', fields: ['ex:on', `${PREFIXES.ex}b`] }],
      fields: { part: { group: 'Second' } },
    })
    assert.deepEqual(labelsOf(session), ['On', 'B', 'Part', 'A'])
    assert.deepEqual(
      groupsIn(session.root.sections).map(group => group.names[0].value),
      ['First', 'Second'],
    )
  })

  it('reach into all nested records, or into one', async () => {
    const fields = { 'part.size': { label: 'Any' }, 'part.1.size': { label: 'Second' } }
    const session = await hinted({ fields }, 'ex:r a ex:Record ; ex:part [ ex:size 1 ], [ ex:size 2 ] .')
    assert.deepEqual(
      field(session, 'Part').rows.flatMap(row => labelsOf(row.nested)),
      ['Any', 'Second'],
    )
  })

  for (const [when, name, showing, hiding] of [
    [{ a: 'yes' }, 'A', 'yes', 'no'],
    [{ a: ['x', 'y'] }, 'A', 'y', 'z'],
    [{ a: true }, 'A', 'anything', ''],
    [{ on: true }, 'On', 'true', 'false'],
  ]) {
    it(`show a field when ${JSON.stringify(when)}, and keep its value otherwise`, async () => {
      const session = await hinted({ fields: { b: { when } } }, 'ex:r a ex:Record ; ex:b "kept" .')
      type(field(session, name).rows[0], showing)
      assert.equal(field(session, 'B').isHidden, false)
      type(field(session, name).rows[0], hiding)
      assert.equal(field(session, 'B').isHidden, true)
      session.undo()
      session.undo()
      assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:b "kept" .')
    })
  }

  it('can wait for a value in a nested record', async () => {
    const session = await hinted(
      { fields: { b: { when: { 'part.size': 1 } } } },
      'ex:r a ex:Record ; ex:part [ ex:size 1 ] .',
    )
    assert.equal(field(session, 'B').isHidden, false)
  })

  it('unlock a required field that has no value, once saving was tried', async () => {
    const hints = { default: { fields: { a: { read_only: true } } } }
    const session = await openRecord(recordShape('sh:path ex:a ; sh:minCount 1'), '', { hints })
    assert.equal(field(session, 'A').isReadOnly, true)
    session.isAttempted.value = true
    assert.equal(field(session, 'A').isReadOnly, false)
  })
})

describe('a wrong hint is a warning', () => {
  for (const [hints, expected] of [
    [{ 'ex:Record': { fields: { prat: {} } } }, /no field “prat”\. Did you mean part\?/],
    [{ 'ex:Record': { fields: { 'part.sise': {} } } }, /no field “sise”\. Did you mean size\?/],
    [{ 'ex:Record': { fields: { a: { when: { prt: true } } } } }, /no field “prt”/],
    [{ default: { groups: [{ title: 'T', fields: ['parts'] }] } }, /no field “parts”/],
    [{ 'ex:Recrod': {} }, /no such class or shape\. Did you mean ex:Record\?/],
    [{ 'ex:Record': { fields: { a: { lable: 'A' } } } }, /lable.*label/],
    [{ 'ex:Record': { fields: { a: { width: 'wide' } } } }, /width.*half/],
    [{ 'ex:Record': { groups: 'all' } }, /groups/],
  ]) {
    it(JSON.stringify(hints), async () => {
      const session = await openRecord(SHAPES, '', { hints })
      assert.match(session.store.warnings.join('\n'), expected)
      assert.equal(labelsOf(session).length, 4)
    })
  }

  it('and a right one is not', async () => {
    const hints = { 'ex:Thing': { fields: { 'part.0.size': { hidden: true }, 'ex:a': { when: { b: 1 } } } } }
    assert.deepEqual((await storeOf({ shapes: SHAPES, config: { hints } })).warnings, [])
  })
})

it('a field’s name is its code identifier, else its local name, else its CURIE', async () => {
  const session = await openRecord(
    recordShape(
      'sh:path ex:a ; sh:codeIdentifier "first"',
      'sh:path ex:b',
      'sh:path ex:title',
      'sh:path dcterms:title',
      'sh:path [ sh:inversePath ex:title ]',
    ),
  )
  const names = new FieldNames(session.root.model.fields, PREFIXES)
  assert.deepEqual([...names.byName.keys()].sort(), ['^ex:title', 'b', 'dcterms:title', 'ex:title', 'first'])
})
