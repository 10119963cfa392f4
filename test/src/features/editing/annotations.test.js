import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { toDiscard } from '../../../../src/features/changes/discarding.ts'
import { deleting } from '../../../../src/features/changes/links.ts'
import { changesByRecord } from '../../../../src/features/changes/review.ts'
import { asCopyOf } from '../../../../src/features/editing/copying.ts'
import { blockingProblems } from '../../../../src/features/editing/all-problems.ts'
import { annotationsOf } from '../../../../src/features/editing/annotations.ts'
import { GivenValue } from '../../../../src/features/editing/given-value.ts'
import { problemsInside } from '../../../../src/features/editing/nested-problems.ts'
import { readerOf } from '../../../../src/features/editing/readers.ts'
import { writeJson } from '../../../../src/features/json/writing.ts'
import { restoreDraft, restorePending } from '../../../../src/features/persistence/restoring.ts'
import { encodeEdit } from '../../../../src/features/persistence/stored-edit.ts'
import { claimsIn, replacing } from '../../../../src/features/sync/claims.ts'
import { adding } from '../../../../src/foundations/graph/changeset.ts'
import { withoutKnown } from '../../../../src/foundations/graph/merging.ts'
import { preview } from '../../../../src/foundations/graph/overlay.ts'
import { stating } from '../../../../src/foundations/graph/reifiers.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { rdf } from '../../../../src/foundations/rdf/namespaces.ts'
import { field, fieldsOf, openRecord, recordShape, sessionIn, storeOf, type } from '../../../support/forms.js'
import { assertSameGraph, datasetOf, ex, parse, SEEDED, turtle } from '../../../support/helpers.js'

const SOURCE = 'ex:Source sh:property [ sh:path ex:source ; sh:maxCount 1 ; sh:datatype xsd:string ] .'
const PART = 'ex:Part sh:property [ sh:path ex:name ; sh:maxCount 1 ; sh:reifierShape ex:Source ] .'
const PLAIN = recordShape('sh:path ex:v')
const DESCRIBED =
  recordShape(
    'sh:path ex:v ; sh:datatype xsd:string ; sh:reifierShape ex:Source',
    'sh:path ex:part ; sh:node ex:Part ; sh:reifierShape ex:Source',
  ) +
  SOURCE +
  PART

const rowOf = (holder, name = 'V') => field(holder, name).rows[0]
const holds = (session, expected) => assertSameGraph(session.graph.quads(), expected)

/** The input for the source of a row's first annotation, which is added where there is none. */
function sourceOf(row) {
  const annotations = annotationsOf(row)
  return rowOf(annotations.formOf(annotations.rows[0] ?? annotations.add()), 'Source')
}

describe('an annotation that no shape describes', () => {
  const NOTE = '{| ex:by [ ex:name "Bo" ] ; ex:on 2020 {| ex:sure false |} |}'

  for (const [kind, path, data] of [
    ['a value', 'ex:v', value => `ex:r ex:v ${value} ${NOTE} .`],
    ['a link from elsewhere', '[ sh:inversePath ex:v ]', value => `ex:r a ex:Record . ${value} ex:v ex:r ${NOTE} .`],
    ['the end of a sequence', '( ex:via ex:v )', value => `ex:r ex:via [ ex:v ${value} ${NOTE} ] .`],
    ['an alternative', '[ sh:alternativePath ( ex:u ex:v ) ]', value => `ex:r ex:v ${value} ${NOTE} .`],
    ['a member of a list', 'ex:v', value => `ex:r ex:v [ rdf:first ${value} ${NOTE} ; rdf:rest () ] .`],
    ['a value in a named graph', 'ex:v', value => `ex:g { ex:r ex:v ${value} ${NOTE} }`],
    ['a value, under an IRI', 'ex:v', value => `ex:r ex:v ${value} ~ ex:claim ${NOTE} .`],
  ]) {
    it(`follows ${kind}, goes with it, and comes back on undo`, async () => {
      const session = await openRecord(recordShape(`sh:path ${path}`), data('ex:a'))
      const [row] = fieldsOf(session)[0].rows
      row.set(ex.b)
      holds(session, data('ex:b'))
      assertSameGraph(session.quads(), data('ex:b'))
      row.field.remove(row)
      holds(session, path.includes('inverse') ? 'ex:r a ex:Record .' : '')
      session.undo()
      holds(session, data('ex:b'))
      session.undo()
      holds(session, data('ex:a'))
    })
  }

  it('follows the text that is still being typed, and a change of language', async () => {
    const session = await openRecord(PLAIN, `ex:r ex:v "a"@en ${NOTE} .`)
    const row = rowOf(session)
    row.language = 'de'
    row.type('b', readerOf(row))
    assertSameGraph(session.quads(), `ex:r ex:v "b"@de ${NOTE} .`)
  })

  it('follows a link that moves to the predicate for its class', async () => {
    const shapes = recordShape(
      'sh:path [ sh:alternativePath ( ex:person ex:group ) ] ; sh:name "Who"',
      'sh:path ex:person ; sh:class ex:Person',
      'sh:path ex:group ; sh:class ex:Group',
    )
    const others = 'ex:a a ex:Person . ex:b a ex:Group .'
    const session = await openRecord(shapes, `ex:r ex:person ex:a ${NOTE} . ${others}`)
    rowOf(session, 'Who').set(ex.b)
    holds(session, `ex:r ex:group ex:b ${NOTE} . ${others}`)
  })

  it('follows a link whose shared record gives way to a new one', async () => {
    const shapes = `${recordShape('sh:path ex:v ; sh:node ex:Id')} ex:Id sh:property [ sh:path ex:code ; sh:maxCount 1 ; dash:propertyRole dash:KeyInfoRole ] .`
    const shared = 'ex:q ex:v _:id . _:id ex:code "1" .'
    const session = await openRecord(shapes, `ex:r ex:v _:id ${NOTE} . ${shared}`)
    type(rowOf(rowOf(session).nested, 'Code'), '2')
    holds(session, `ex:r ex:v _:new ${NOTE} . _:new ex:code "2" . ${shared}`)
  })

  it('follows its record to another identifier', async () => {
    const data = name => `${name} ex:v "a" ${NOTE} ; ex:id "${ex[name.slice(3)].value}" {| ex:on 1 |} .
      ex:q ex:knows ${name} {| ex:on 2 |} . << ${name} ex:v "never" >> ex:on 3 .`
    const session = await openRecord(recordShape('sh:path ex:id'), data('ex:r'), { id_iri: ex.id.value })
    rowOf(session, 'Id').set(ex.s)
    assertSameGraph(session.quads({ whole: true }), data('ex:s'))
    session.undo()
    holds(session, data('ex:r'))
  })

  it('stays where something links to it, and for the other triples that it is about', async () => {
    const cited = 'ex:cited rdf:reifies <<( ex:r ex:v "a" )>> ; ex:on 1 . ex:q ex:doubts ex:cited .'
    const both = 'ex:q ex:v "z" ~ _:both . _:both ex:on 2 .'
    const session = await openRecord(PLAIN, `ex:r ex:v "a" ~ _:both . ${cited} ${both}`)
    type(rowOf(session), '')
    holds(session, `${cited} ${both}`)
  })

  it('stays when a link to it goes, while its value is there', async () => {
    const rest = 'ex:r ex:w "a" ~ _:note . _:note ex:on 1 .'
    const session = await openRecord(PLAIN, `ex:r ex:v _:note . ${rest}`)
    rowOf(session).set(undefined)
    holds(session, rest)
  })

  it('leaves alone a triple that is only the value of another record', async () => {
    const quoted = 'ex:q ex:says <<( ex:r ex:v "a" )>> .'
    const session = await openRecord(PLAIN, `ex:r ex:v "a" . ${quoted}`)
    type(rowOf(session), 'b')
    holds(session, `ex:r ex:v "b" . ${quoted}`)
  })

  it('follows although it came after loading', async () => {
    const session = await openRecord(PLAIN, 'ex:r ex:v "a" .')
    session.store.edit(adding(parse('<< ex:r ex:v "a" >> ex:on 1 .')))
    type(rowOf(session), 'b')
    holds(session, 'ex:r ex:v "b" {| ex:on 1 |} .')
  })

  it('is shown, and not edited', async () => {
    const session = await openRecord(PLAIN, 'ex:r ex:v "a" {| ex:source "A letter" |}, "b" .')
    const [annotated, bare] = field(session, 'V').rows
    const { value, field: source } = sourceOf(annotated)
    assert.deepEqual([value.value, source.isReadOnly, annotationsOf(bare)], ['A letter', true, undefined])
  })

  it('follows what JSON and a handle set', async () => {
    const shapes = recordShape('sh:path ex:v ; sh:datatype rdf:langString ; sh:uniqueLang true', 'sh:path ex:n')
    const store = await storeOf({ shapes, data: `ex:r ex:v "a"@en ${NOTE}, "z"@fr ; ex:n 1 {| ex:on 1 |}, 2 .` })
    const record = await store.open({ shape: 'ex:RecordShape', subject: 'ex:r' })
    const holds = expected => assertSameGraph(parse(record.serialize()), expected)
    record.json = { v: { en: 'b' }, n: [2, 3] }
    holds(`ex:r ex:v "b"@en ${NOTE}, "z"@fr ; ex:n 3 {| ex:on 1 |}, 2 .`)
    record.field('v').set({ en: null, fr: null, nl: 'y', de: 'b' })
    record.field('n').set([2])
    holds(`ex:r ex:v "b"@de ${NOTE}, "y"@nl ; ex:n 2 .`)
    record.close()
  })

  it('follows a new record that JSON names', async () => {
    const session = await openRecord(DESCRIBED, '')
    type(rowOf(session), 'a')
    type(sourceOf(rowOf(session)), 'A letter')
    writeJson(session, { id: 'ex:s' })
    assertSameGraph(session.save().added, 'ex:s a ex:Record ; ex:v "a" {| ex:source "A letter" |} .')
  })
})

describe('an annotation belongs to its record', () => {
  const own = (name, claim) =>
    `${name} ex:v "a" ${claim} {| ex:on 1 |} ; ex:part [ ex:name "P" {| ex:by [ ex:on 2 ] |} ] {| ex:on 3 |} .`
  const OTHERS = 'ex:q ex:v "a" {| ex:on 4 |} .'
  const DATA = own('ex:r', '~ ex:claim') + OTHERS

  it('when that is serialized, described, and set again', async () => {
    const session = await openRecord(DESCRIBED, DATA)
    assertSameGraph(session.quads(), own('ex:r', '~ ex:claim'))
    assertSameGraph(await session.store.describe(ex.r), own('ex:r', '~ ex:claim'))
    const given = new GivenValue(writeRdf(session.quads()))
    await new Promise(onRead => given.read(session.store, onRead))
    given.putInto(session)
    holds(session, DATA)
  })

  it('when that is copied', async () => {
    const store = await storeOf({ shapes: DESCRIBED, data: `${DATA} ex:claim rdf:reifies <<( ex:q ex:v "a" )>> .` })
    const copy = sessionIn(store, { subject: ex.copy, ...asCopyOf(ex.r) })
    const { added, removed } = copy.save()
    assertSameGraph(added, own('ex:copy', ''))
    assert.deepEqual(removed, [])
  })

  it('when that is deleted, with the links to it, and when that is taken back', async () => {
    const store = await storeOf({ data: `${DATA} ex:q ex:knows ex:r {| ex:on 5 |} .` })
    store.edit(deleting(store.graph, ex.r))
    assertSameGraph(store.match(), OTHERS)
    const deleted = changesByRecord(store.pending, store.source, store.graph).find(each => each.record.equals(ex.r))
    store.discard(toDiscard(store, deleted))
    assert.deepEqual(store.pending, { added: [], removed: [] })
  })

  it('when its changes are reviewed', async () => {
    const session = await openRecord(DESCRIBED, 'ex:r ex:v "a" {| ex:source "Old" |} .')
    type(rowOf(session), 'b')
    type(sourceOf(rowOf(session)), 'New')
    const [{ record, properties }, ...others] = changesByRecord(session.changes, session.store.graph, session.graph)
    const ways = properties.map(({ via, predicate }) => [...via.map(link => link.predicate), predicate])
    assert.deepEqual([record, others, ways], [ex.r, [], [[ex.v], [ex.v, rdf.reifies, ex.source]]])
  })

  it('when it is offered a second time', () => {
    const known = datasetOf(own('ex:r', ''))
    assert.deepEqual(withoutKnown(known, parse(own('ex:r', ''))), [])
    const other = 'ex:r ex:w "a" {| ex:on 1 |} .'
    assertSameGraph(withoutKnown(known, parse(other)), other)
  })
})

describe('an annotation that a shape describes', () => {
  it('enters the graph with its first value, and leaves with its last', async () => {
    const session = await openRecord(DESCRIBED, 'ex:g { ex:r ex:v "a" }')
    const source = sourceOf(rowOf(session))
    assert.equal(session.isDirty, false)
    type(rowOf(session), 'b')
    type(source, 'A letter')
    holds(session, 'ex:g { ex:r ex:v "b" {| ex:source "A letter" |} }')
    type(source, '')
    holds(session, 'ex:g { ex:r ex:v "b" }')
  })

  it('keeps its form while its value is edited, and is removed with all that it says', async () => {
    const session = await openRecord(DESCRIBED, 'ex:r ex:v "a" {| ex:source "Old" ; ex:by [ ex:on 1 ] |} .')
    const source = sourceOf(rowOf(session))
    type(rowOf(session), 'b')
    assert.equal(sourceOf(rowOf(session)), source)
    type(source, 'New')
    holds(session, 'ex:r ex:v "b" {| ex:source "New" ; ex:by [ ex:on 1 ] |} .')
    const annotations = annotationsOf(rowOf(session))
    annotations.remove(annotations.rows[0])
    holds(session, 'ex:r ex:v "b" .')
  })

  it('is not saved with a new record that was unlinked again', async () => {
    const shapes = `${recordShape('sh:path ex:part ; sh:node ex:Part ; sh:nodeKind sh:IRI')} ${PART} ${SOURCE}`
    const session = await openRecord(shapes, 'ex:r a ex:Record .')
    const part = field(session, 'Part').add()
    type(rowOf(part.nested, 'Name'), 'P')
    type(sourceOf(rowOf(part.nested, 'Name')), 'A letter')
    assert.equal(session.changes.added.length, 4)
    part.field.remove(part)
    assert.deepEqual(session.changes.added, [])
  })

  it('goes with a new nested record that is emptied', async () => {
    const session = await openRecord(DESCRIBED, 'ex:r a ex:Record .')
    const part = field(session, 'Part').add()
    const name = rowOf(part.nested, 'Name')
    type(name, 'P')
    type(sourceOf(part), 'A letter')
    type(name, '')
    holds(session, 'ex:r a ex:Record .')
  })

  it('has its problems at its own inputs', async () => {
    const shapes = `${recordShape('sh:path ex:v ; sh:reifierShape ex:Source ; sh:reificationRequired true')}
      ex:Source rdfs:label "Evidence" ; sh:property [ sh:path ex:source ; sh:minLength 3 ] .`
    const session = await openRecord(shapes, 'ex:r ex:v "a" .')
    const problems = () => blockingProblems(session).map(each => `${each.field.label()}: ${each.message}`)
    assert.deepEqual([session.isValid, problems()], [false, ['Evidence: This is required.']])
    type(sourceOf(rowOf(session)), 'A')
    assert.deepEqual([session.isValid, problems()], [false, ['Source: Use at least 3 characters.']])
    session.save()
    const record = await session.store.open({ shape: 'ex:RecordShape', subject: 'ex:r' })
    assert.deepEqual(record.field('v').problems, [{ path: 'v', message: 'Source: Use at least 3 characters.' }])
    record.close()
    type(sourceOf(rowOf(session)), 'A letter')
    assert.deepEqual([session.isValid, problems()], [true, []])
  })

  it('that is only recommended is asked for at its value', async () => {
    const shapes = recordShape('sh:path ex:v ; sh:reificationRequired true ; sh:severity sh:Warning')
    const session = await openRecord(shapes, 'ex:r ex:v "a" .')
    const problems = problemsInside(field(session, 'V')).map(each => [each.row, each.blocks])
    assert.deepEqual([session.isValid, problems], [true, [[rowOf(session), false]]])
  })

  it('gets the class and the IRI that its shape asks for, and is then edited in place', async () => {
    const shapes = `${DESCRIBED} ex:Source sh:class ex:Claim ; sh:nodeKind sh:IRI .`
    const session = await openRecord(shapes, 'ex:r ex:v "a" .')
    type(sourceOf(rowOf(session)), 'Old')
    session.save()
    const again = sessionIn(session.store, { subject: ex.r })
    type(sourceOf(rowOf(again)), 'New')
    const [{ value: name }] = again.graph.subjects(ex.source, null)
    holds(again, `ex:r ex:v "a" ~ <${name}> {| a ex:Claim ; ex:source "New" |} .`)
    assert.equal(again.isValid, true)
  })

  it('is a comment where one is required and nothing is asked of it', async () => {
    const session = await openRecord(recordShape('sh:path ex:v ; sh:reificationRequired true'), 'ex:r ex:v "a" .')
    const annotations = annotationsOf(rowOf(session))
    type(fieldsOf(annotations.formOf(annotations.rows[0]))[0].rows[0], 'Heard')
    holds(session, 'ex:r ex:v "a" {| rdfs:comment "Heard" |} .')
  })
})

describe('news', () => {
  const record = (value, note) => `ex:r a ex:Record ; ex:v "${value}" ${note} .`
  async function meeting(before, edit, after) {
    const session = await openRecord(DESCRIBED, before)
    const { store } = session
    edit(rowOf(session))
    session.save()
    await store.load({ shapes: turtle(DESCRIBED), data: turtle(after) })
    return store
  }

  it('of an annotation’s content is merged with an edit of its value', async () => {
    const note = source => `{| ex:source "${source}" ; ex:on 1 |}`
    const store = await meeting(record('a', note('Old')), row => type(row, 'b'), record('a', note('New')))
    assert.deepEqual(store.conflicts, [])
    assertSameGraph(store.match(), record('b', note('New')))
  })

  it('of a new annotation on a value that was edited is a conflict at that value', async () => {
    const theirs = record('a', '{| ex:source "Theirs" |}')
    const store = await meeting(record('a', ''), row => type(row, 'b'), theirs)
    const places = store.conflicts.map(each => [each.record, each.predicate])
    assert.deepEqual(places, [[ex.r, ex.v]])
    store.conflicts[0].resolve('theirs')
    assertSameGraph(store.match(), theirs)
  })

  it('of another annotation can be kept too, but not another version of the same one', async () => {
    const canKeepBoth = async before => {
      const theirs = record('a', '{| ex:source "Theirs" |}')
      const store = await meeting(record('a', before), row => type(sourceOf(row), 'Mine'), theirs)
      return store.conflicts[0].canKeepBoth
    }
    assert.deepEqual([await canKeepBoth(''), await canKeepBoth('{| ex:source "Old" |}')], [true, false])
  })

  it('that wins takes an annotation only from the value in conflict', async () => {
    const other = 'ex:r ex:w 1 ~ _:both . _:both ex:source "Both" .'
    const store = await meeting(record('a', '~ _:both') + other, row => type(row, 'b'), record('c', '') + other)
    store.conflicts[0].resolve('theirs')
    assertSameGraph(store.match(), record('c', '') + other)
  })

  it('from a pipe keeps the annotations of the values that stay', () => {
    const kept = 'ex:v "a" {| ex:on 1 |} ; ex:mine 1 {| ex:on 2 |}'
    const graph = datasetOf(`ex:r ${kept} ; ex:w "old" {| ex:on 3 |} .`)
    const quads = parse('ex:r ex:v "a" ; ex:w "new" .')
    const changes = replacing(graph, ex.r, quads, { now: claimsIn(quads, ex.r), before: '', others: '' })
    assertSameGraph(preview(graph, changes).quads(), `ex:r ${kept} ; ex:w "new" .`)
  })

  it('of another value leaves no new annotation hanging', async () => {
    const store = await meeting(record('a', ''), row => type(sourceOf(row), 'Mine'), record('b', ''))
    store.conflicts[0].resolve('mine')
    assertSameGraph(store.match(), record('a', '{| ex:source "Mine" |}'))
  })
})

describe('under random edits', () => {
  const DATA = `ex:r a ex:Record ; ex:v "a" {| ex:source "1" ; ex:by [ ex:on 1 ] |} {| ex:source "2" |}, "b" ~ ex:claim {| ex:source "3" |}, "c" ;
    ex:part [ ex:name "P" {| ex:source "4" |} ] {| ex:source "5" |}, [ ex:name "P" ], [ ex:name "Q" {| ex:source "4" |} ] .`
  const sources = session => session.graph.quads(null, ex.source).length
  const count = row => annotationsOf(row).entries.length

  /** Each gives false where it must not change how many annotations there are. */
  const EDITS = {
    retype: (row, text) => !row.nested && void type(row, text),
    annotate: (row, text) => type(sourceOf(row), text) ?? true,
    strip: row =>
      count(row) ? (annotationsOf(row).remove(annotationsOf(row).rows.find(each => each.value)) ?? true) : false,
    remove: row => row.field.remove(row) ?? true,
    undo: row => row.field.session.undo() ?? true,
  }
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(20)), { maxLength: 6 })

  function rowsIn(node) {
    const rows = fieldsOf(node).flatMap(each => each.rows.filter(row => row.value))
    return rows.flatMap(row => [row, ...(row.nested ? rowsIn(row.nested) : [])])
  }

  it('none is lost or left hanging, and all survive undoing and a reload', () =>
    fc.assert(
      fc.asyncProperty(steps, async edits => {
        const session = await openRecord(DESCRIBED, DATA)
        const { graph, store } = session
        for (const [step, [name, place]] of edits.entries()) {
          const [rows, before] = [rowsIn(session), sources(session)]
          const mayAlter = rows.length && EDITS[name](rows[place % rows.length], `text ${step}`)
          if (!mayAlter) assert.equal(sources(session), before)
          assert.ok(graph.objects(null, rdf.reifies).every(triple => stating(graph, triple).length))
          assertSameGraph(session.quads(), graph.quads())
        }
        const [reopened, restarted] = [
          await openRecord(DESCRIBED, DATA),
          await storeOf({ shapes: DESCRIBED, data: DATA }),
        ]
        restoreDraft(reopened, encodeEdit(session.changes, store.graph, ex.r))
        restorePending(restarted, encodeEdit(session.changes, store.source))
        holds(reopened, graph.quads())
        assertSameGraph(restarted.match(), graph.quads())
        assert.deepEqual(restarted.conflicts, [])
        while (graph.canUndo) session.undo()
        holds(session, DATA)
      }),
      { ...SEEDED, numRuns: 25 },
    ))
})
