import assert from 'node:assert/strict'
import { describe, it, mock } from 'node:test'
import { everyProblem } from '../../../../src/features/editing/all-problems.ts'
import { needOf } from '../../../../src/features/editing/needs.ts'
import { validateAsShown } from '../../../../src/features/editing/problems.ts'
import { saveWithEffects, withEffects } from '../../../../src/features/editing/saving.ts'
import { derivedAt, derivedBeside } from '../../../../src/features/editing/shape-logic/index.ts'
import { newFaults } from '../../../../src/features/wizards/faults.ts'
import { jsonSchemaOf } from '../../../../src/core.ts'
import { advancedStore, short } from '../../../support/advanced.js'
import { field, labelsOf, recordShape, sessionIn, type } from '../../../support/forms.js'
import { assertSameGraph, ex, parse } from '../../../support/helpers.js'

mock.method(console, 'warn', () => {})

const number = name => `sh:path ex:${name.toLowerCase()} ; sh:name "${name}" ; sh:datatype xsd:integer ; sh:maxCount 1`
const SIDES = [number('Width'), number('Height')]
const AREA = '[ sh:select "SELECT (?w * ?h AS ?area) { $this ex:width ?w ; ex:height ?h }" ]'
const DATA = 'ex:r a ex:Record ; ex:width 7 ; ex:height 8 .'

const open = async (shapes, data = DATA, config) =>
  sessionIn(await advancedStore(shapes, data, config), { subject: ex.r })
const retype = (session, name, text) => type(field(session, name).rows[0], text)

/** Reads as a form does: again, until no query is running. */
async function shown(session, read) {
  for (read(); session.validator.isBusy; read()) await session.validator.idle()
  return read()
}
const derived = (session, name) =>
  shown(session, () => derivedAt(field(session, name)).map(({ value, kind }) => `${value.value} ${kind}`))
const problems = session =>
  shown(session, () => everyProblem(session).map(each => `${each.field?.label() ?? 'Record'}: ${each.message}`))

describe('a computed field', () => {
  it('follows edits and undo, builds on another, and is never in the record', async () => {
    const double = `${number('Double')} ; sh:values [ sh:sum ([ sh:path ex:area ] [ sh:path ex:area ]) ]`
    const session = await open(recordShape(...SIDES, `${number('Area')} ; sh:minCount 1 ; sh:values ${AREA}`, double))
    assert.deepEqual(await derived(session, 'Double'), ['112 computed'])
    retype(session, 'Height', '9')
    assert.deepEqual(
      [await derived(session, 'Area'), await derived(session, 'Double')],
      [['63 computed'], ['126 computed']],
    )
    assert.equal((await validateAsShown(session)).conforms, true)
    assert.equal(field(session, 'Area').isReadOnly, true)
    assertSameGraph(session.quads(), parse('ex:r a ex:Record ; ex:width 7 ; ex:height 9 .'))
    session.undo()
    assert.deepEqual(await derived(session, 'Area'), ['56 computed'])
  })

  it('runs no query for a path, and none again for an edit that it does not read', async () => {
    const copy = `${number('Copy')} ; sh:values [ sh:path ex:depth ]`
    const session = await open(recordShape(...SIDES, number('Depth'), copy, `${number('Area')} ; sh:values ${AREA}`))
    await session.validated()
    retype(session, 'Depth', '3')
    assert.equal(session.validated(), undefined)
    assert.equal(derivedAt(field(session, 'Copy'))[0].value.value, '3')
    retype(session, 'Width', '3')
    assert.notEqual(session.validated(), undefined)
  })

  it('has its problem shown at the field', async () => {
    const session = await open(recordShape(...SIDES, `${number('Area')} ; sh:maxInclusive 50 ; sh:values ${AREA}`))
    assert.match(String(await problems(session)), /^Area: .*50/)
  })

  it('that depends on itself, or cannot be computed, is reported and holds nobody back', async () => {
    const from = (name, other) => `${number(name)} ; sh:minCount 1 ; sh:values ${other}`
    const shapes = recordShape(
      from('A', '[ sh:path ex:b ]'),
      from('B', '[ sh:path ex:a ]'),
      from('C', '[ ex:unknown () ]'),
    )
    const { valid, notEvaluated } = await validateAsShown(await open(shapes))
    assert.equal(valid, true)
    assert.match(notEvaluated.map(each => each.message).join(), /depends on itself.*depends on itself.*unknown/)
  })

  it('as a default gives way to what is entered', async () => {
    const session = await open(recordShape(...SIDES, `${number('Area')} ; sh:minCount 1 ; sh:defaultValue ${AREA}`))
    assert.deepEqual([await derived(session, 'Area'), needOf(field(session, 'Area'))], [['56 ifLeftEmpty'], undefined])
    retype(session, 'Area', '50')
    assert.deepEqual(await derived(session, 'Area'), [])
  })

  it('leaves JSON as the record has it', async () => {
    const store = await advancedStore(recordShape(...SIDES, `${number('Area')} ; sh:values ${AREA}`), DATA)
    const record = await store.open({ shape: 'ex:RecordShape', subject: 'ex:r' })
    await record.validate()
    record.json = { ...record.json }
    assert.deepEqual([record.json.area, record.changes.added], [undefined, []])
  })
})

describe('a shape that only sometimes applies', () => {
  const REASON = 'sh:property [ sh:path ex:reason ; sh:name "Reason" ; sh:minCount 1 ]'
  const IS_WIDE = '[ sh:property [ sh:path ex:width ; sh:minCount 1 ; sh:minInclusive 10 ] ]'
  const cases = {
    'a query': `ex:Wide ${REASON} ; sh:target [ sh:select "SELECT ?this { ?this ex:width ?w FILTER(?w >= 10) }" ] .`,
    'a query with a limit': `ex:Wide ${REASON} ; sh:target [ sh:select "SELECT ?this { ?this ex:width ?w } ORDER BY DESC(?w) LIMIT 1" ] .`,
    'sh:targetWhere': `ex:Wide ${REASON} ; sh:targetWhere ${IS_WIDE} .`,
    'the condition of a part': `ex:RecordShape sh:node [ ${REASON} ; sh:condition ${IS_WIDE} ] .`,
    'the condition of a field': `ex:RecordShape ${REASON.replace(']', `; sh:condition ${IS_WIDE} ]`)} .`,
  }
  for (const [name, shapes] of Object.entries(cases)) {
    it(`brings its fields and takes them away, by ${name}`, async () => {
      const session = await open(recordShape(...SIDES) + shapes, `${DATA} ex:other ex:width 9 .`)
      const labels = () => shown(session, () => labelsOf(session).sort())
      assert.deepEqual([await labels(), await problems(session)], [['Height', 'Width'], []])
      retype(session, 'Width', '11')
      assert.deepEqual(await labels(), ['Height', 'Reason', 'Width'])
      assert.match(String(await problems(session)), /^Reason: [^,]*$/)
      assert.equal((await validateAsShown(session)).valid, false)
      session.undo()
      assert.deepEqual([await labels(), (await validateAsShown(session)).valid], [['Height', 'Width'], true])
    })
  }

  it('leaves a value in sight, and no longer judges it', async () => {
    const part = `ex:RecordShape sh:node [ sh:condition ${IS_WIDE} ; sh:property [ ${number('Reason')} ; sh:minCount 1 ] ] .`
    const session = await open(recordShape(...SIDES) + part, `${DATA} ex:r ex:reason "no number" .`)
    assert.deepEqual([needOf(field(session, 'Reason')), await problems(session)], [undefined, []])
  })

  it('gives a field the options that fit another', async () => {
    const state = (country, options) =>
      `sh:path ex:state ; sh:name "State" ; sh:in (${options}) ; sh:condition [ sh:property [ sh:path ex:country ; sh:hasValue "${country}" ] ]`
    const country = 'sh:path ex:country ; sh:name "Country" ; sh:datatype xsd:string'
    const session = await open(
      recordShape(country, state('US', '"Ohio"'), state('DE', '"Hessen"')),
      'ex:r ex:country "US" .',
    )
    const options = () => field(session, 'State').model.rule.options.map(each => each.value)
    assert.deepEqual(options(), ['Ohio'])
    retype(session, 'Country', 'DE')
    assert.deepEqual(options(), ['Hessen'])
  })

  it('keeps the field by which its condition can be met', async () => {
    const part = `ex:RecordShape sh:node [ sh:condition ${IS_WIDE} ; ${REASON}, [ ${number('Width')} ] ] .`
    assert.deepEqual(labelsOf(await open(recordShape(number('Height')) + part, 'ex:r ex:height 1 .')), [
      'Height',
      'Width',
    ])
  })

  it('judges a nested record', async () => {
    const shapes = recordShape(`sh:path ex:part ; sh:name "Part" ; sh:node [ sh:property [ ${number('Width')} ] ]`)
    const session = await open(shapes + cases['a query'], 'ex:r ex:part [ ex:width 12 ], [ ex:width 1 ] .')
    await session.validated()
    assert.match(String(await problems(session)), /^Reason: [^,]*$/)
  })
})

it('a JSON Schema requires neither a computed field nor a conditional one', async () => {
  const needed = name => `${number(name)} ; sh:minCount 1`
  const shapes = recordShape(
    needed('Width'),
    `${needed('Area')} ; sh:values ${AREA}`,
    `${needed('Height')} ; sh:condition [ sh:class ex:Box ]`,
  )
  const schema = await jsonSchemaOf(await advancedStore(shapes, DATA), 'ex:RecordShape')
  assert.deepEqual(schema.required, ['width'])
})

it('a wizard is held to a shape that a query targets', async () => {
  const narrow = 'ex:Wide sh:target [ sh:select "SELECT ?this { ?this ex:width 99 }" ] ; sh:class ex:Hall .'
  const session = await open(recordShape(...SIDES) + narrow)
  const counts = [
    await newFaults(session, parse('ex:s ex:width 99 .')),
    await newFaults(session, parse('ex:s ex:width 9 .')),
  ]
  assert.deepEqual(
    counts.map(faults => faults.length),
    [1, 0],
  )
})

it('a key that another record has is named', async () => {
  const shapes = `${recordShape(...SIDES)} ex:RecordShape sh:uniqueValuesFor ex:width .`
  const session = await open(shapes, `${DATA} ex:s a ex:Record ; ex:width 9 .`)
  assert.deepEqual(await problems(session), [])
  retype(session, 'Width', '9')
  assert.deepEqual(await problems(session), ['Record: Another record has the same Width.'])
})

describe('what rules derive', () => {
  const SHAPES = `${recordShape(...SIDES, number('Area'))} ex:RecordShape sh:rule
    [ sh:subject sh:this ; sh:predicate ex:area ; sh:object ${AREA} ],
    [ sh:subject sh:this ; sh:predicate rdf:type ; sh:object ex:Square ; sh:condition [ sh:property [ sh:path ex:width ; sh:equals ex:height ] ] ] .`
  const beside = session => shown(session, () => derivedBeside(session.root).flatMap(each => each.values.map(short)))

  it('is shown, follows edits, and is not saved', async () => {
    const session = await open(SHAPES)
    assert.deepEqual([await derived(session, 'Area'), await beside(session)], [['56 derived'], []])
    retype(session, 'Height', '7')
    assert.deepEqual([await derived(session, 'Area'), await beside(session)], [['49 derived'], ['Square']])
    await saveWithEffects(session)
    assertSameGraph(session.store.match(), parse('ex:r a ex:Record ; ex:width 7 ; ex:height 7 .'))
  })

  it('is hidden where the config says so', async () => {
    assert.deepEqual(await derived(await open(SHAPES, DATA, { derived_values: 'hide' }), 'Area'), [])
  })

  it('is saved with an edit where the config says so, in place of what was derived before', async () => {
    const session = await open(SHAPES, DATA, { derived_values: 'store' })
    await saveWithEffects(session)
    assert.deepEqual(session.store.pending, { added: [], removed: [] })
    retype(session, 'Height', '7')
    await saveWithEffects(session)
    assertSameGraph(
      session.store.match(),
      parse('ex:r a ex:Record, ex:Square ; ex:width 7 ; ex:height 7 ; ex:area 49 .'),
    )
    retype(session, 'Height', '2')
    await saveWithEffects(session)
    assertSameGraph(session.store.match(), parse('ex:r a ex:Record ; ex:width 7 ; ex:height 2 ; ex:area 14 .'))
  })

  describe('as a nested record', () => {
    const summing = `${recordShape(...SIDES)} ex:RecordShape sh:rule [ a sh:SPARQLRule ;
      sh:construct "CONSTRUCT { $this ex:summary [ ex:size [ ex:across ?w ] ] } WHERE { $this ex:width ?w }" ] .`
    const summary = (width, more = '') => `[ ex:size [ ex:across ${width} ] ${more} ]`
    const record = (width, ...summaries) => `ex:r a ex:Record ; ex:width ${width} ; ex:summary ${summaries} .`
    const savedWith = async (data, name, text) => {
      const session = await open(summing, data, { derived_values: 'store' })
      retype(session, name, text)
      return { changes: await saveWithEffects(session), all: session.store.match() }
    }

    it('replaces the one that was derived before', async () => {
      const { all } = await savedWith(record(7, summary(7)), 'Width', '2')
      assertSameGraph(all, parse(record(2, summary(2))))
    })

    it('is not rewritten by an edit that it does not follow from', async () => {
      const { changes } = await savedWith(record(7, summary(7)), 'Height', '2')
      assert.deepEqual([changes.added.length, changes.removed.length], [1, 0])
    })

    it('leaves one that somebody wrote or added to', async () => {
      const written = [summary(5), summary(7, '; ex:note "Measured"')]
      const { all } = await savedWith(record(7, ...written), 'Width', '2')
      assertSameGraph(all, parse(record(2, ...written, summary(2))))
    })

    it('stays for another record that shares it', async () => {
      const shared = 'ex:other ex:summary _:s . _:s ex:size [ ex:across 7 ] .'
      const { all } = await savedWith(`${record(7, '_:s')} ${shared}`, 'Width', '2')
      assertSameGraph(all, parse(`${record(2, summary(2))} ${shared}`))
    })
  })

  it('is not saved where it would break the shapes, and the draft stays', async () => {
    const limited = `${SHAPES} ex:RecordShape sh:property [ sh:path ex:area ; sh:maxInclusive 60 ] .`
    const session = await open(limited, DATA, { derived_values: 'store' })
    retype(session, 'Height', '9')
    await assert.rejects(saveWithEffects(session), /Nothing was saved.*Area: .*60/)
    assert.deepEqual([session.isDirty, session.store.pending.added], [true, []])
    retype(session, 'Height', '2')
    assert.equal((await saveWithEffects(session)).added.length, 2)
  })

  it('does not bring a deleted record back', async () => {
    const always = `${recordShape(...SIDES)} ex:RecordShape sh:rule [ sh:predicate ex:state ; sh:object "known" ] .`
    const session = await open(always, `${DATA} ex:r ex:state "known" .`, { derived_values: 'store' })
    const { added, removed } = await withEffects(session, { added: [], removed: session.store.match() })
    assert.deepEqual([added, removed.length], [[], 4])
  })

  it('never takes away values that follow only from each other', async () => {
    const copying = (from, to) => `[ sh:subject sh:this ; sh:predicate ex:${to} ; sh:object [ sh:path ex:${from} ] ]`
    const shapes = `${recordShape(...SIDES)} ex:RecordShape sh:rule ${copying('a', 'b')}, ${copying('b', 'a')} .`
    const session = await open(shapes, 'ex:r ex:a 1 ; ex:b 1 .', { derived_values: 'store' })
    retype(session, 'Width', '2')
    assertSameGraph((await saveWithEffects(session)).removed, [])
  })

  it('without end is reported, and saves nothing wrong', async () => {
    const shapes = `${recordShape(...SIDES)} ex:RecordShape sh:rule [ sh:predicate ex:n ; sh:object [ sh:count [ sh:path ex:n ] ] ] .`
    const session = await open(shapes, DATA, { derived_values: 'store' })
    assert.deepEqual(await beside(session), [])
    assert.match((await validateAsShown(session)).notEvaluated[0].message, /stopped after 100 rounds/)
    retype(session, 'Width', '2')
    await assert.rejects(saveWithEffects(session), /Nothing was saved.*100 rounds/)
    assert.equal(session.isDirty, true)
  })
})

describe('SHACL 1.2 in a form', () => {
  it('takes a field away while an expression deactivates its shape', async () => {
    const depth = `${number('Depth')} ; sh:minCount 1 ; sh:deactivated [ sh:exists [ sh:path ex:height ] ]`
    const session = await open(recordShape(...SIDES, depth))
    assert.deepEqual([labelsOf(session).includes('Depth'), await problems(session)], [false, []])
    retype(session, 'Height', '')
    assert.deepEqual([labelsOf(session).includes('Depth'), (await problems(session)).length], [true, 1])
  })

  it('names a field with its unit', async () => {
    const fields = [`${number('Width')} ; sh:unit "cm"`, `${number('Price')} ; sh:node [ sh:unit ex:Euro ]`]
    const session = await open(`${recordShape(...fields)} ex:Euro rdfs:label "€" .`)
    assert.deepEqual(labelsOf(session).sort(), ['Price (€)', 'Width (cm)'])
  })
})
