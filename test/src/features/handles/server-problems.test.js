import assert from 'node:assert/strict'
import { it } from 'node:test'
import { everyProblem } from '../../../../src/features/editing/all-problems.ts'
import { publishProblem } from '../../../../src/features/handles/field-handle.ts'
import { setProblems } from '../../../../src/features/handles/refusals.ts'
import { readJson } from '../../../../src/features/json/reading.ts'
import { writeJson } from '../../../../src/features/json/writing.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { field, openRecord, recordShape, storeOf } from '../../../support/forms.js'
import { datasetOf, parse, PREFIXES, turtle } from '../../../support/helpers.js'

const TEXT = 'sh:datatype xsd:string ; sh:maxCount 1'
const shapes = (more = '') =>
  `${recordShape(
    `sh:path ex:title ; ${TEXT} ${more}`,
    'sh:path ex:tag ; sh:datatype xsd:string',
    'sh:path ex:blurb ; sh:datatype rdf:langString',
    'sh:path ex:author ; sh:nodeKind sh:IRI',
    'sh:path ex:shelf ; sh:node ex:Place ; sh:maxCount 1',
    'sh:path ex:copy ; sh:node ex:Place',
    'sh:path ex:other ; sh:codeIdentifier "in/out"',
  )} ex:Place sh:property [ sh:path ex:room ; ${TEXT} ${more} ] .`
const DATA = `ex:r a ex:Record ; ex:title "Dune" ; ex:tag "a" ; ex:author ex:frank ;
  ex:copy [ ex:room "Library" ], [ ex:room "Hall" ] .`

const shown = session => everyProblem(session).map(publishProblem)

async function pathsFor(problems) {
  const session = await openRecord(shapes(), DATA)
  await setProblems(session, problems)
  return shown(session).map(each => each.path)
}

it('finds a field however its path is written', async () => {
  const spellings = {
    'copy.1.room': [
      'copy.1.room',
      'copy[1].room',
      '$.copy[1].room',
      '/copy/1/room',
      '#/copy/1/room',
      ['copy', 1, 'room'],
    ],
    title: ['title', '.title', 'ex:title', 'http://example.org/title'],
    tag: ['tag.0', 'tag[0]', '/tag/0'],
    blurb: ['blurb.en', '/blurb/en/0'],
    'in/out': ['/in~1out'],
    'shelf.room': ['shelf.room'],
    copy: ['copy.1.unknown', 'copy.7.room'],
  }
  for (const [expected, paths] of Object.entries(spellings))
    for (const path of paths) assert.deepEqual(await pathsFor([{ path, message: 'No.' }]), [expected], String(path))
})

it('keeps a problem whose field it does not know, and adds no empty form for it', async () => {
  const session = await openRecord(shapes(), DATA)
  const paths = [undefined, '/', 'isbn', 'copy.2.unknown']
  await setProblems(
    session,
    paths.map(path => ({ path, message: 'No.' })),
  )
  assert.deepEqual(shown(session), [
    { message: 'No.' },
    { message: 'No.' },
    { message: 'isbn: No.' },
    { path: 'copy', message: 'No.' },
  ])
  assert.equal(field(session, 'Copy').rows.length, 2)
})

it('shows a problem until its own field is edited, or the next call', async () => {
  const session = await openRecord(shapes(), DATA)
  const problems = ['title', 'copy.0.room', 'copy.1.room'].map(path => ({ path, message: 'No.' }))
  await setProblems(session, problems)
  writeJson(session, { tag: ['b'], copy: [{ room: 'Library' }, { room: 'Attic' }] })
  assert.deepEqual(shown(session), problems.slice(0, 2))
  await Promise.all([setProblems(session, turtle(REPORT)), setProblems(session, null)])
  assert.deepEqual(shown(session), [])
})

it('keeps a warning a warning', async () => {
  const session = await openRecord(shapes(), DATA)
  const problems = [
    { message: 'Old.', warning: true },
    { path: 'title', message: 'Short.', warning: true },
  ]
  await setProblems(session, JSON.stringify(problems))
  assert.deepEqual(shown(session), problems)
  await setProblems(session, turtle(`[] ${result('ex:r', 'ex:title', 'sh:resultSeverity sh:Warning')} .`))
  assert.deepEqual(shown(session), [{ path: 'title', message: 'No.', warning: true }])
})

it('takes the report and the problems of a stricter server, also as JSON', async () => {
  const record = await (await storeOf({ shapes: shapes('; sh:minLength 5'), data: 'ex:x ex:y 1 .' })).open()
  record.json = readJson(await openRecord(shapes(), DATA))
  const report = await record.validate()
  for (const answer of [report, record.problems])
    for (const given of [answer, JSON.stringify(answer), JSON.parse(JSON.stringify(answer))])
      assert.deepEqual((await pathsFor(given)).sort(), ['copy.1.room', 'title'])
})

const result = (focus, path, more = '') =>
  `a sh:ValidationResult ; sh:focusNode ${focus} ; sh:resultPath ${path} ; sh:resultMessage "No."@en, "Nein."@de ; ${more}`
const REPORT = `[] a sh:ValidationReport ; sh:conforms false ; sh:result
  [ ${result('ex:r', 'ex:title')} ],
  [ ${result('ex:frank', 'ex:name')} ],
  [ ${result('ex:r', 'ex:copy', `sh:value _:theirs ; sh:detail [ ${result('_:theirs', 'ex:room', 'sh:value "Hall"')} ]`)} ] .`

it('reads a SHACL report with the server’s own blank nodes, in any form', async () => {
  const jsonLd = writeRdf(parse(REPORT), 'application/ld+json', PREFIXES)
  for (const given of [turtle(REPORT), jsonLd, JSON.parse(jsonLd), parse(REPORT), datasetOf(REPORT).quads()])
    assert.deepEqual((await pathsFor(given)).sort(), ['author', 'copy.1.room', 'title'])
  assert.deepEqual(await pathsFor(turtle('[] sh:conforms true .')), [])
})

it('refuses an answer that holds no problems, and fetches nothing that it names', async t => {
  const session = await openRecord(shapes(), DATA)
  const fetching = t.mock.method(globalThis, 'fetch', () => Promise.reject(new Error('Fetched')))
  for (const answer of [{ status: 500, url: 'http://example.org/books' }, turtle('ex:a ex:b 1 .'), '500'])
    await assert.rejects(setProblems(session, answer), /neither a list nor a SHACL report/)
  for (const answer of [['No.'], [null], [{ path: 'title' }]])
    await assert.rejects(setProblems(session, answer), /needs a message/)
  assert.equal(fetching.mock.callCount(), 0)
})
