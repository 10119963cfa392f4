import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Store as Oxigraph } from 'oxigraph'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { preview } from '../../../../src/foundations/graph/overlay.ts'
import { writeSparqlUpdate } from '../../../../src/foundations/graph/sparql-update.ts'
import { writeRdf } from '../../../../src/foundations/rdf/formats/write.ts'
import { literal, quad } from '../../../../src/foundations/rdf/terms.ts'
import { decodeEdit, encodeEdit } from '../../../../src/features/persistence/stored-edit.ts'
import { changesByRecord } from '../../../../src/features/changes/review.ts'
import { wizardsFor } from '../../../../src/features/wizards/selection.ts'
import { WizardRun } from '../../../../src/features/wizards/wizard-run.ts'
import { field, fieldsOf, recordShape, sessionIn, storeOf, type } from '../../../support/forms.js'
import { assertSameGraph, datasetOf, ex, parse } from '../../../support/helpers.js'

const shapes = `${recordShape('sh:path ex:id ; sh:property [ sh:path ex:n ]', 'sh:path ex:year ; sh:name "Year" ; sh:datatype xsd:gYear ; sh:maxCount 1')}
  ex:AskShape sh:property [ sh:path ex:who ; sh:property [ sh:path ex:name ] ] .`
const config = {
  wizard_editors: {
    Doi: {
      inputs: [{ prop: 'doi', required: true, pattern: '^10', message: 'Starts with 10.' }],
      template: '<{pid}> ex:id [ ex:n "{doi}" ] .',
    },
    Kinds: {
      inputs: [
        { prop: 'i', type: 'int', default: 3 },
        { prop: 'f', type: 'float', default: 0.5 },
        { prop: 'b', type: 'boolean', default: false },
        { prop: 'd', type: 'drop-down', options: ['x', { value: 'y', label: 'Why' }], default: 'y' },
        { prop: 'o', type: 'instance', class: 'ex:Record', default: 'ex:r' },
        { prop: 'many', multi_valued: true, default: ['p', 'q'] },
        { prop: 'y', property: 'ex:year' },
      ],
      template: '{pid} ex:v {i}, {f}, {b}, {d}, {o}, {many}, {y} .',
    },
    Shaped: { shape: 'ex:AskShape', template: '{pid} ex:by "{who.name}" .' },
  },
  wizard_editor_selection: {
    'ex:Record': ['Doi'],
    'ex:Thesis': { _record: ['Kinds'], _class: ['Shaped'], _slots: { 'ex:id': { _record: ['Doi'] } } },
  },
}

function runDoi(workspace, subject, doi) {
  const run = new WizardRun(workspace, 'Doi', subject)
  type(field(run.session, 'Doi').rows[0], doi)
  run.save()
}

describe('a wizard', () => {
  it('writes into the draft of a record without an IRI, as one undo step, and adds nothing twice', async () => {
    const store = await storeOf({ shapes, config })
    const session = sessionIn(store)
    for (const doi of ['10.1', '10.1']) runDoi(session, () => session.subject, doi)
    assertSameGraph(session.quads(), '[] a ex:Record ; ex:id [ ex:n "10.1" ] .')
    session.root.rename(ex.named)
    assertSameGraph(session.quads(), 'ex:named a ex:Record ; ex:id [ ex:n "10.1" ] .')
    session.undo()
    session.undo()
    assertSameGraph(session.quads(), '[] a ex:Record .')
    assert.equal(store.match().length, 0)
  })

  it('gives each kind of input its kind of term, and borrows from the shapes', async () => {
    const store = await storeOf({ shapes, config, data: 'ex:r a ex:Record .' })
    const run = new WizardRun(store, 'Kinds', () => ex.s)
    type(field(run.session, 'Year').rows[0], '1999')
    run.save()
    assertSameGraph(store.pending.added, 'ex:s ex:v 3, 0.5, false, "y", ex:r, "p", "q", "1999"^^xsd:gYear .')
  })

  it('reads an answer as the datatype that its template gives it', async () => {
    const dated = { inputs: [{ prop: 'day' }], template: '{pid} ex:on "{day}"^^xsd:date .' }
    const run = new WizardRun(await storeOf({ shapes, config: { wizard_editors: { dated } } }), 'dated', () => ex.r)
    const [row] = field(run.session, 'Day').rows
    type(row, 'soon')
    assert.equal(run.session.isValid, false)
    type(row, '31.12.2024')
    assertSameGraph(run.result(), 'ex:r ex:on "2024-12-31"^^xsd:date .')
  })

  it('warns of an input that its template leaves out, and previews what is still being typed', async () => {
    const typo = {
      inputs: [{ prop: 'note' }, { prop: 'size' }],
      template: '{pid} ex:note "{notes}" ; ex:size "{size}" .',
    }
    const store = await storeOf({ shapes, config: { wizard_editors: { typo } } })
    const run = new WizardRun(store, 'typo', () => ex.r)
    field(run.session, 'Size').rows[0].type('big', text => ({ value: literal(text) }))
    assertSameGraph(await run.result(), 'ex:r ex:size "big" .')
    assert.deepEqual(store.warnings, ['The template of the wizard “typo” does not use its input “note”'])
  })

  it('can be a node shape', async () => {
    const run = new WizardRun(await storeOf({ shapes, config }), 'Shaped', () => ex.s)
    type(fieldsOf(field(run.session, 'Who').add().nested)[0].rows[0], 'Ada')
    assertSameGraph(run.result(), 'ex:s ex:by "Ada" .')
  })

  it('is offered by class, superclass and place', async () => {
    const { definitions } = await storeOf({ shapes, config })
    const offered = place => wizardsFor(definitions, [ex.Thesis, ex.Record], place).map(([key]) => key)
    assert.deepEqual(['_record', '_class', ex.id, ex.year].map(offered), [['Kinds', 'Doi'], ['Shaped'], ['Doi'], []])
  })
})

describe('pending changes', () => {
  const BEFORE =
    'ex:r ex:id [ ex:n "a" ], [ ex:n "a" ; ex:more 1 ], [ ex:n "a" ] ; ex:steps ( "x" "y" ) . ex:g { ex:s ex:p [ ex:n "b" ] ; ex:q 1 }'

  /** Retypes the first value of each predicate that has this text. */
  function retyping(graph, ...texts) {
    const removed = texts.map(text => graph.quads().find(each => each.object.value === text))
    return { removed, added: removed.map(each => quad(each.subject, each.predicate, literal('"new" }'), each.graph)) }
  }

  it('are grouped by record, with a list shown whole', () => {
    const before = datasetOf(BEFORE)
    const changes = retyping(before, 'y', 'b')
    const texts = terms => terms.map(term => term.value).join()
    const summary = changesByRecord(changes, before, preview(before, changes)).map(({ record, properties: [each] }) => [
      record,
      each.via.length,
      texts(each.before),
      texts(each.after),
    ])
    assert.deepEqual(summary, [
      [ex.r, 0, 'x,y', 'x,"new" }'],
      [ex.s, 1, 'b', '"new" }'],
    ])
  })

  it('as a SPARQL Update change the same blank nodes on a real engine', () => {
    for (const texts of [['1'], ['a', 'y', 'b'], ['x', '1']]) {
      const before = datasetOf(BEFORE)
      const changes = retyping(before, ...texts)
      changes.added.push(...parse('ex:r ex:new [ ex:n "c" ] .'))
      const engine = new Oxigraph()
      engine.load(writeRdf(before.quads(), 'nq'), { format: 'application/n-quads' })
      engine.update(writeSparqlUpdate(changes, before))
      assertSameGraph(parse(engine.dump({ format: 'application/trig' })), preview(before, changes).quads())
    }
  })

  it('are stored so that they apply to a new parse of their source', () => {
    const [first, second] = [datasetOf(BEFORE), datasetOf(BEFORE)]
    const changes = retyping(first, 'a', 'y', 'b')
    const restored = decodeEdit(JSON.parse(JSON.stringify(encodeEdit(changes, first))), second).changes
    assertSameGraph(preview(second, restored).quads(), preview(first, changes).quads())
  })

  it('bring back an edited blank node that its source has dropped', () => {
    const first = datasetOf('ex:r ex:id [ ex:n "a" ; ex:m 1 ] .')
    assertSameGraph(
      decodeEdit(encodeEdit(retyping(first, 'a'), first), new Dataset()).changes.added,
      'ex:r ex:id [ ex:n "\\"new\\" }" ; ex:m 1 ] .',
    )
  })

  it('stay pending where a submit fails, or where they are made during it', async () => {
    const store = await storeOf({})
    const [one, two, three] = parse('ex:a ex:p 1, 2, 3 .')
    store.edit({ added: [one, two], removed: [] })
    store.backend = {
      submit: (_, { confirm }) => {
        confirm({ added: [one], removed: [] })
        return Promise.reject(new Error('down'))
      },
    }
    await assert.rejects(store.submit(), /down/)
    assertSameGraph(store.pending.added, [two])
    store.backend = { submit: () => store.edit({ added: [three], removed: [] }) }
    await store.submit()
    assertSameGraph(store.pending.added, [three])
  })
})
