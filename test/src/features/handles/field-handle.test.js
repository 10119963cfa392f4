import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setImmediate as settled } from 'node:timers/promises'
import { signal } from '@preact/signals-core'
import { FieldHandle } from '../../../../src/features/handles/field-handle.ts'
import { field, openRecord, recordShape, type } from '../../../support/forms.js'
import { assertSameGraph } from '../../../support/helpers.js'

const TEXT = 'sh:datatype xsd:string ; sh:maxCount 1'
const SHAPES = `${recordShape(
  `sh:path ex:title ; sh:name "Title" ; sh:description "As on the cover" ; sh:minCount 1 ; ${TEXT}`,
  'sh:path ex:pages ; sh:datatype xsd:integer ; sh:maxCount 1',
  'sh:path ex:shelf ; sh:node ex:Place ; sh:maxCount 1',
  'sh:path ex:copy ; sh:node ex:Place',
  'sh:path [ sh:oneOrMorePath ex:partOf ]',
)}
  ex:Place sh:property [ sh:path ex:room ; sh:minLength 2 ; ${TEXT} ], [ sh:path ex:constructor ; sh:node ex:Place ] .`

async function book(values = '') {
  const session = await openRecord(SHAPES, `ex:r a ex:Record ; ${values} .`)
  return {
    session,
    handle: name => new FieldHandle(() => session, name),
    holds: expected => assertSameGraph(session.graph.quads(), `ex:r a ex:Record ; ${expected} .`),
  }
}

it('describes its field, by name, CURIE or IRI', async () => {
  const { handle } = await book('ex:title "Dune"')
  for (const name of ['title', 'ex:title', 'http://example.org/title']) {
    const { label, help, required, value, problems, touched } = handle(name)
    assert.deepEqual([label, help, required, value], ['Title', 'As on the cover', true, 'Dune'])
    assert.deepEqual([problems, touched], [[], false])
  }
  assert.deepEqual([handle('pages').required, handle('pages').value], [false, undefined])
})

it('says at once that a name is wrong', async () => {
  const { handle } = await book()
  assert.throws(() => handle('titel'), /Did you mean title/)
  assert.throws(() => handle('copy.0.rom'), /Did you mean copy.0.room/)
  assert.throws(() => handle('title.x'), /holds no nested record/)
})

it('is touched by being set, and has problems from the start', async () => {
  const { handle, session } = await book()
  const title = handle('title')
  assert.deepEqual([title.touched, title.problems.map(each => each.path)], [false, ['title']])
  assert.throws(() => title.set(5), /takes a string/)
  assert.equal(title.touched, false)
  title.set('Emma')
  assert.deepEqual([title.touched, title.problems, handle('pages').touched], [true, [], false])
  session.isAttempted.value = true
  assert.equal(handle('pages').touched, true)
})

it('makes the nested records on its way as one undo step, and none for reading or clearing', async () => {
  const { handle, holds, session } = await book()
  const room = handle('shelf.constructor.0.room')
  assert.deepEqual([room.value, room.problems], [undefined, []])
  room.set(null)
  holds('')
  room.set('Hall')
  holds('ex:shelf [ ex:constructor [ ex:room "Hall" ] ]')
  assert.equal(room.value, 'Hall')
  session.undo()
  holds('')
  assert.equal(room.value, undefined)
})

it('sets the record in its place, adds the next one, and leaves no gap', async () => {
  const { handle, holds } = await book('ex:copy [ ex:room "A" ; ex:unknown 1 ], [ ex:room "A" ; ex:unknown 2 ]')
  handle('copy.0.room').set('Hall')
  handle('copy.2.room').set('Attic')
  assert.throws(() => handle('copy.4.room').set('Shed'), /the record before it is missing/)
  holds('ex:copy [ ex:room "Hall" ; ex:unknown 1 ], [ ex:room "A" ; ex:unknown 2 ], [ ex:room "Attic" ]')
  assert.deepEqual(
    handle('copy').problems.map(each => each.path),
    ['copy.1.room'],
  )
})

it('counts places as the JSON does, past an empty form', async () => {
  const { handle, session } = await book()
  const copies = field(session, 'Copy')
  copies.offerRow()
  type(field(copies.offerRow().nested, 'Room').rows[0], 'Hall')
  assert.deepEqual([handle('copy').value, handle('copy.0.room').value], [[{ room: 'Hall' }], 'Hall'])
})

it('drops text that did not parse', async () => {
  const { handle, session } = await book('ex:title "Dune" ; ex:pages 1')
  type(field(session, 'Pages').rows[0], 'many')
  assert.equal(handle('pages').problems.length, 1)
  handle('pages').set(1)
  assert.deepEqual([handle('pages').problems, session.isValid], [[], true])
})

it('refuses a field that follows from others', async () => {
  const { handle } = await book()
  assert.throws(() => handle('partOf').set(['ex:x']), /follows from other values/)
})

it('tells a listener of its own changes only, until that stops listening', async () => {
  const { handle, session } = await book()
  const seen = []
  const stop = handle('shelf.room').subscribe(({ value }) => seen.push(value))
  const steps = [
    () => handle('title').set('Emma'),
    () => handle('shelf').set({ room: 'Hall' }),
    () => session.undo(),
    () => [session.redo(), stop()],
  ]
  for (const step of steps) await settled(step())
  assert.deepEqual(seen, ['Hall', undefined])
})

it('tells a listener once of one edit', async () => {
  const title = (await book()).handle('title')
  const seen = []
  title.subscribe(({ value, touched }) => seen.push([value, touched]))
  await settled(title.set('Emma'))
  assert.deepEqual(seen, [['Emma', true]])
})

it('can be held before a record is open', async () => {
  const open = signal(undefined)
  const title = new FieldHandle(() => open.value, 'title')
  const seen = []
  title.subscribe(({ value }) => seen.push(value))
  assert.deepEqual([title.label, title.value, title.problems], ['', undefined, []])
  assert.throws(() => title.set('Emma'), /no record is open/)
  open.value = (await book('ex:title "Dune"')).session
  await settled()
  assert.deepEqual(seen, ['Dune'])
})
