import assert from 'node:assert/strict'
import { it } from 'node:test'
import { Validator } from '@cfworker/json-schema'
import { jsonSchemaOf } from '../../../../src/core.ts'
import { readJson } from '../../../../src/features/json/reading.ts'
import { writeJson } from '../../../../src/features/json/writing.ts'
import { reachable } from '../../../../src/foundations/graph/graph.ts'
import { termKey } from '../../../../src/foundations/rdf/terms.ts'
import { openRecord, storeOf } from '../../../support/forms.js'
import { ex, SEEDED } from '../../../support/helpers.js'
import { dice, randomRecord, randomShapes } from './random-records.js'

const RUNS = Number(process.env.RUNS ?? 25)

const overTheWire = json => JSON.parse(JSON.stringify(json))
const keyOf = ({ subject, predicate, object, graph }) => [subject, predicate, object, graph].map(termKey).join(' ')
const triplesOf = ({ graph }) => graph.quads().map(keyOf).sort()

/** Each run has an open record, and the JSON of another one of the same shape, which is valid. */
function law(name, isWild, check) {
  it(name, async () => {
    for (let run = 0; run < RUNS; run++) {
      const random = dice(SEEDED.seed + run)
      const plan = randomShapes(random)
      const data = randomRecord(random, plan, { isWild })
      const session = await openRecord(plan.text, data)
      const other = readJson(await openRecord(plan.text, randomRecord(random, plan, { prefix: 'other' })))
      try {
        await check({ session, other, plan, random })
      } catch (cause) {
        throw new Error(`Run ${run}: ${cause.message}\n${plan.text}\n${data}\n${JSON.stringify(other)}`, { cause })
      }
    }
  })
}

/** Whether all that was given is there. Keys that were left out may be there too, and only a list has an order. */
function covers(actual, given) {
  if (typeof given !== 'object') return actual === given
  // An address that takes the place of a text is a text, and the field may then read by language.
  if (Array.isArray(given) && actual?.['@none']) return Object.values(actual).flat().length === given.length
  if (Array.isArray(given))
    return (
      Array.isArray(actual) &&
      actual.length === given.length &&
      given.every(each => actual.some(item => covers(item, each)))
    )
  return !!actual && Object.entries(given).every(([key, value]) => covers(actual[key], value))
}

const inAnyOrder = json =>
  JSON.stringify(json, (_, value) => {
    if (Array.isArray(value)) return value.map(inAnyOrder).sort()
    return typeof value === 'object' ? Object.fromEntries(Object.entries(value).sort()) : value
  })

/** The triples that can be reached from the record by way of one field. */
function triplesBehind(graph, name) {
  const isOurs = ({ predicate }) => predicate.value.replace(/-other$/, '') === ex[`0/${name.split('-')[0]}`].value
  const around = node =>
    [...graph.quads(node), ...graph.quads(null, null, node)].filter(each => !node.equals(ex.r) || isOurs(each))
  const ends = node => around(node).flatMap(each => [each.subject, each.object])
  const isNode = term => term.termType === 'BlankNode' || /\/(n|other)\d+$/.test(term.value)
  return reachable([ex.r], node => ends(node).filter(isNode))
    .flatMap(around)
    .map(keyOf)
}

const fieldKeys = json => Object.keys(json).filter(key => json[key] !== ex.r.value)

law('reading and setting back changes no triple', true, ({ session }) => {
  const json = readJson(session)
  assert.deepEqual(overTheWire(json), json)
  writeJson(session, overTheWire(json))
  assert.deepEqual(session.graph.changes, { added: [], removed: [] })
  assert.equal(session.graph.canUndo, false)
})

law('a changed key changes only its field’s triples', true, ({ session, other }) => {
  for (const key of fieldKeys(other)) {
    const behind = triplesBehind(session.graph, key)
    writeJson(session, { ...readJson(session), [key]: other[key] })
    const allowed = new Set([...behind, ...triplesBehind(session.graph, key)])
    const { added, removed } = session.graph.changes
    assert.deepEqual(
      [...added, ...removed].map(keyOf).filter(each => !allowed.has(each)),
      [],
    )
    session.reset()
  }
})

law('a key that is set reads back so, and setting it again changes nothing', false, ({ session, other }) => {
  for (const key of fieldKeys(other)) {
    writeJson(session, { [key]: other[key] })
    const [json, triples] = [readJson(session), triplesOf(session)]
    assert.ok(covers(json[key], other[key]), `${key} is ${JSON.stringify(json[key])}`)
    writeJson(session, json)
    assert.deepEqual(triplesOf(session), triples)
  }
})

law('null clears a field', true, ({ session }) => {
  for (const key of fieldKeys(readJson(session))) {
    writeJson(session, { [key]: null })
    assert.ok(!Object.hasOwn(readJson(session), key), key)
  }
})

law('a refusal changes nothing', true, ({ session, other }) => {
  const [json, triples] = [readJson(session), triplesOf(session)]
  assert.throws(() => writeJson(session, { ...other, nonsense: 1 }), /no field “nonsense”/)
  for (const key of fieldKeys(other)) {
    const others = Object.entries(other).filter(([each]) => each !== key)
    assert.throws(() => writeJson(session, Object.fromEntries([...others, [key, [[[{ nonsense: 1 }]]]]])), TypeError)
  }
  assert.deepEqual([readJson(session), triplesOf(session), session.graph.canUndo], [json, triples, false])
})

law('one undo restores the record, and one redo the change', true, ({ session, other }) => {
  const before = triplesOf(session)
  writeJson(session, other)
  const after = triplesOf(session)
  session.undo()
  assert.deepEqual([triplesOf(session), session.graph.canUndo], [before, false])
  session.redo()
  assert.deepEqual(triplesOf(session), after)
})

law('a valid record meets the JSON Schema of its shape', false, ({ session }) => {
  assert.ok(session.isValid)
  const validator = new Validator(jsonSchemaOf(session.store, 'ex:RecordShape'), { shortCircuit: false })
  // The validator looks for keys with `in`, which finds those of every object.
  const bare = JSON.parse(JSON.stringify(readJson(session)), (_, value) =>
    typeof value === 'object' && !Array.isArray(value) ? Object.setPrototypeOf(value, null) : value,
  )
  assert.deepEqual(validator.validate(bare).errors, [])
})

law('a server reads a client’s JSON as the same record, with the same verdict', false, async each => {
  const { session, plan, random } = each
  const dropped = random.pick(fieldKeys(readJson(session)))
  if (dropped && random.chance(0.5)) writeJson(session, { [dropped]: null })
  const json = overTheWire(readJson(session))
  const record = await (await storeOf({ shapes: plan.text })).open({ shape: 'ex:RecordShape' })
  record.json = json
  assert.equal(inAnyOrder(record.json), inAnyOrder(json))
  assert.equal((await record.validate()).valid, session.isValid)
})
