import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { groupsIn } from '../../../../src/features/presentation/arrangement.ts'
import { groupName } from '../../../../src/store/definitions/names.ts'
import { labelsOf, openRecord, recordShape, sessionIn } from '../../../support/forms.js'
import { ex } from '../../../support/helpers.js'

const SHAPES = `${recordShape('sh:path ex:a ; sh:minCount 1')} ex:RecordShape sh:property ex:Shared .
  ex:Shared sh:path ex:b . ex:OtherShape a sh:NodeShape ; sh:property ex:Shared .`
const patching = properties => ({ update_shapes: { 'ex:RecordShape': { 'sh:property': properties } } })
const ofOtherShape = ({ store }) => labelsOf(sessionIn(store, { shape: ex.OtherShape }))

describe('update_shapes', () => {
  it('changes a verdict, either way', async () => {
    const isValid = async config => (await openRecord(SHAPES, 'ex:r ex:b "x" .', config)).isValid
    assert.equal(await isValid({}), false)
    assert.equal(await isValid(patching({ 'ex:a': { 'sh:minCount': null } })), true)
    assert.equal(await isValid(patching({ 'ex:a': { 'sh:minCount': 0 }, 'ex:b': { 'sh:in': ['y'] } })), false)
  })

  it('renames, orders and adds fields, for the named shape alone', async () => {
    const session = await openRecord(
      SHAPES,
      '',
      patching({ 'ex:b': { 'sh:name': 'First', 'sh:order': 1 }, 'ex:c': { 'sh:order': 2 } }),
    )
    assert.deepEqual(labelsOf(session), ['First', 'C', 'A'])
    assert.deepEqual(ofOtherShape(session), ['B'])
  })

  it('reads a default by the datatype, in whichever order they stand', async () => {
    const session = await openRecord(
      SHAPES,
      '',
      patching({ 'ex:a': { 'sh:defaultValue': '2020', 'sh:datatype': 'xsd:gYear' } }),
    )
    assert.equal(session.isValid, true)
  })

  it('warns where an inherited constraint still holds', async () => {
    const shapes = `${SHAPES} ex:RecordShape sh:node ex:Base . ex:Base sh:property [ sh:path ex:c ; sh:minCount 1 ] .`
    const { store } = await openRecord(shapes, '', patching({ 'ex:c': { 'sh:minCount': 0 } }))
    assert.match(store.warnings.join(), /sh:minCount of ex:c is also set by ex:Base/)
  })

  it('warns of a shape that is not there', async () => {
    const { store } = await openRecord(SHAPES, '', { update_shapes: { 'ex:RecordShap': {} } })
    assert.match(store.warnings.join(), /do not define ex:RecordShap\. Did you mean ex:RecordShape\?/)
  })
})

it('update_shapes_default patches every shape, and update_shapes wins', async () => {
  const session = await openRecord(SHAPES, '', {
    update_shapes_default: { _all_property_shapes: { 'ex:b': { 'sh:name': 'Everywhere' } } },
    ...patching({ 'ex:b': { 'sh:name': 'Here' } }),
  })
  assert.deepEqual([labelsOf(session), ofOtherShape(session)], [['A', 'Here'], ['Everywhere']])
})

it('property_groups names and orders the groups that patches use', async () => {
  const session = await openRecord(SHAPES, '', {
    property_groups: { late: { title: 'Later', order: 2 }, early: { title: 'Sooner', order: 1 } },
    ...patching({ 'ex:a': { 'sh:group': 'late' }, 'ex:b': { 'sh:group': 'early' } }),
  })
  const names = groupsIn(session.root.sections).map(group => groupName(group, session.labels, session.locale))
  assert.deepEqual(
    [names, labelsOf(session)],
    [
      ['Sooner', 'Later'],
      ['B', 'A'],
    ],
  )
})
