// What the simulation does not reach: deletions, reloads from files, closed drafts and the text being typed.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { conflictsOf } from '../../../../src/features/changes/state.ts'
import { adding, removing } from '../../../../src/foundations/graph/changeset.ts'
import { withLineEndsOf } from '../../../../src/features/editing/line-ends.ts'
import { readerOf } from '../../../../src/features/editing/readers.ts'
import { absorb } from '../../../../src/features/changes/rebase.ts'
import { restoreDraft, restorePending } from '../../../../src/features/persistence/restoring.ts'
import { encodeEdit } from '../../../../src/features/persistence/stored-edit.ts'
import { Store } from '../../../../src/core.ts'
import { field, openRecord, recordShape, sessionIn, storeOf, type, valuesOf } from '../../../support/forms.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'

const SHAPES = recordShape(
  'sh:path ex:title ; sh:maxCount 1',
  'sh:path ex:note ; sh:maxCount 1',
  'sh:path ex:by ; sh:class ex:Person',
  'sh:path ex:place ; sh:property [ sh:path ex:city ]',
)
const DATA = 'ex:r a ex:Record ; ex:title "Old" ; ex:place [ ex:city "Ghent" ] . ex:ada a ex:Person .'
const first = (holder, name) => field(holder, name).rows[0]
const city = session => first(first(session, 'Place').nested, 'City')
const retitling = to => ({ removed: parse('ex:r ex:title "Old" .'), added: parse(`ex:r ex:title "${to}" .`) })
const sidesOf = workspace =>
  conflictsOf(workspace).value.map(each =>
    [each.mine, each.theirs].map(quads => quads.map(({ object }) => object.value).join()),
  )

/** A store on a file that can be changed before a reload. */
async function onFile(data) {
  await storeOf({})
  const file = { data }
  const store = new Store({ fetch: async () => new Response(turtle(file.data)) })
  await store.load({ shapes: turtle(SHAPES), data: 'http://127.0.0.1/data.ttl' })
  return { store, file, session: sessionIn(store, { subject: ex.r }) }
}

describe('news', () => {
  it('for another field is merged, and each edit can still be undone', async () => {
    const session = await openRecord(SHAPES, DATA)
    for (const text of ['One', 'Two']) type(first(session, 'Note'), text)
    absorb(session.store, retitling('Theirs'))
    session.undo()
    assert.deepEqual([valuesOf(field(session, 'Title')), valuesOf(field(session, 'Note'))], [['Theirs'], ['One']])
  })

  it('for the text being typed is a conflict, and typing goes on', async () => {
    const session = await openRecord(SHAPES, DATA)
    const row = first(session, 'Title')
    row.type('Mi', readerOf(row))
    absorb(session.store, retitling('Theirs'))
    assert.deepEqual([field(session, 'Title').rows, row.typed.text], [[row], 'Mi'])
    type(row, 'Mine')
    assert.deepEqual([sidesOf(session), session.isReadyToSave], [[['Mine', 'Theirs']], false])
  })

  it('of a further value lets the user finish their own', async () => {
    const session = await openRecord(recordShape('sh:path ex:tag'), 'ex:r a ex:Record .')
    const row = first(session, 'Tag')
    row.type('mi', readerOf(row))
    absorb(session.store, adding(parse('ex:r ex:tag "theirs" .')))
    type(row, 'mine')
    assert.deepEqual([valuesOf(field(session, 'Tag')).sort(), sidesOf(session)], [['mine', 'theirs'], []])
  })

  it('of a deletion is a conflict with a new link, from either side', async () => {
    const [link, deletion] = [adding(parse('ex:r ex:by ex:ada .')), removing(parse('ex:ada a ex:Person .'))]
    const session = await openRecord(SHAPES, DATA)
    session.edit(link)
    session.store.edit(deletion)
    assert.deepEqual(sidesOf(session), [[ex.ada.value, '']])

    const store = await storeOf({ shapes: SHAPES, data: DATA })
    store.edit(deletion)
    absorb(store, link)
    store.conflicts[0].resolve('theirs')
    assertSameGraph(store.match(), `${DATA} ex:r ex:by ex:ada .`)
  })
})

describe('reading a file again', () => {
  it('keeps the form, and meets pending changes as a conflict', async () => {
    const { store, file } = await onFile(DATA)
    const { definitions } = store
    store.edit(retitling('Mine'))
    file.data = DATA.replace('Old', 'Theirs')
    await store.reload()
    assert.deepEqual([sidesOf(store), store.definitions === definitions], [[['Mine', 'Theirs']], true])
  })

  it('leaves a closed draft its nested edit', async () => {
    const { store, file, session } = await onFile(DATA)
    type(city(session), 'Bruges')
    session.close()
    file.data = DATA.replace('Old', 'Theirs')
    await store.reload()
    session.open().save()
    assertSameGraph(store.match(), file.data.replace('Ghent', 'Bruges'))
  })
})

it('kept changes and the draft on top of them can be restored in either order', async () => {
  const earlier = await openRecord(SHAPES, DATA)
  type(first(earlier, 'Title'), 'Saved')
  earlier.save()
  type(first(earlier, 'Title'), 'Typed')
  const pending = encodeEdit(earlier.store.pending, earlier.store.source)
  const draft = encodeEdit(earlier.changes, earlier.graph.base, ex.r)
  const steps = [session => restorePending(session.store, pending), session => restoreDraft(session, draft)]
  for (const order of [steps, steps.toReversed()]) {
    const session = await openRecord(SHAPES, DATA)
    for (const restore of order) restore(session)
    assert.deepEqual([valuesOf(field(session, 'Title')), sidesOf(session)], [['Typed'], []])
  }
})

it('a restored edit is in no conflict with what the same page sent without hearing back', async () => {
  const earlier = await storeOf({ shapes: SHAPES, data: DATA })
  const [sent, pending] = ['One', 'Two'].map(title => encodeEdit(retitling(title), earlier.source))
  const store = await storeOf({ shapes: SHAPES, data: DATA.replace('Old', 'One') })
  restorePending(store, pending, sent)
  assert.deepEqual(sidesOf(store), [])
  assertSameGraph(store.match(), DATA.replace('Old', 'Two'))
})

it('a link that is removed and brought back by undo keeps what is then said of it', async () => {
  const session = await openRecord(SHAPES, 'ex:r ex:place ex:nowhere .')
  field(session, 'Place').remove(first(session, 'Place'))
  session.undo()
  type(city(session), 'Ghent')
  assertSameGraph(session.save().added, 'ex:nowhere ex:city "Ghent" .')
})

describe('a list inside a list', () => {
  const inner = (session, index = 0) => field(field(session, 'Grid').rows[index].nested, 'Items')

  it('is edited as a list, and keeps its place when it is emptied', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:grid ; sh:node dash:ListShape'),
      'ex:r ex:grid ( ( "a" "b" ) ( "c" ) ) .',
    )
    inner(session).remove(inner(session).rows[0])
    type(inner(session).add(), 'd')
    type(inner(session, 1).rows[0], '')
    assertSameGraph(session.graph.quads(), 'ex:r ex:grid ( ( "b" "d" ) () ) .')
  })

  it('is added by the shapes, with members of their kind', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:grid ; sh:memberShape [ sh:memberShape [ sh:datatype xsd:integer ] ]'),
    )
    field(session, 'Grid').add()
    type(inner(session).rows[0], '1')
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:grid ( ( 1 ) ) .')
  })
})

it('a value that fits two qualified shapes shows in both', async () => {
  const role = name =>
    `sh:path ex:by ; sh:name "${name}" ; sh:qualifiedMinCount 1 ; sh:qualifiedValueShape [ sh:class ex:${name} ]`
  const session = await openRecord(
    recordShape(role('Writer'), role('Painter')),
    'ex:r ex:by ex:ada . ex:ada a ex:Writer, ex:Painter .',
  )
  assert.deepEqual(
    [valuesOf(field(session, 'Writer')), valuesOf(field(session, 'Painter'))],
    [[ex.ada.value], [ex.ada.value]],
  )
})

it('each line of an edited text keeps its end', () => {
  assert.equal(withLineEndsOf('a\r\nb\nc\rd', 'a\nb!\nc\nd'), 'a\r\nb!\nc\rd')
  assert.equal(withLineEndsOf('a\r\nb', 'new\na\nb\nlast'), 'new\r\na\r\nb\r\nlast')
})
