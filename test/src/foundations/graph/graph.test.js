import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { Store as N3Store } from 'n3'
import { relocate } from '../../../../src/foundations/graph/blank-nodes.ts'
import { adding, removing } from '../../../../src/foundations/graph/changeset.ts'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { Draft } from '../../../../src/foundations/graph/draft.ts'
import { SourceGraph } from '../../../../src/foundations/graph/editable-graph.ts'
import { withoutKnown } from '../../../../src/foundations/graph/merging.ts'
import { withOrphansRemoved } from '../../../../src/foundations/graph/records.ts'
import { literal, quad, termKey } from '../../../../src/foundations/rdf/terms.ts'
import { anyQuad, anyQuads, graphName, predicate, resource } from '../../../support/arbitraries.js'
import { assertSameGraph, datasetOf, ex, parse, SEEDED } from '../../../support/helpers.js'

const keys = quads => [...quads].map(termKey).sort()
const draftOver = body => new Draft(new SourceGraph(datasetOf(body))).follow()

describe('the dataset', () => {
  it('answers match as N3.Store does, between any additions and deletions', () => {
    const maybe = arbitrary => fc.option(arbitrary, { freq: 2 })
    const step = fc.record({
      quad: anyQuad,
      deletes: fc.nat(60),
      pattern: fc.tuple(...[resource, predicate, resource, graphName].map(maybe)),
    })
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 80 }), steps => {
      const [ours, theirs] = [new Dataset(), new N3Store()]
      for (const { quad, deletes, pattern } of steps) {
        for (const each of [ours, theirs]) each.add(quad)
        for (const each of steps[deletes] ? [ours, theirs] : []) each.delete(steps[deletes].quad)
        assert.deepEqual(keys(ours.match(...pattern)), keys(theirs.match(...pattern)))
        assert.deepEqual([ours.size, ours.has(quad)], [theirs.size, theirs.has(quad)])
      }
    })
    fc.assert(property, SEEDED)
  })

  it('finds each triple of a subject once, however many that has', () => {
    const dataset = new Dataset()
    const nth = index => quad(ex.s, ex.p, literal(String(index)))
    for (let count = 1; count <= 100; count++) {
      dataset.add(quad(ex.other, ex.p, literal(String(count))))
      for (let index = 0; index < count; index++) dataset.add(nth(index))
      dataset.delete(nth(count >> 1))
      const held = Array.from({ length: count + 1 }, (_, index) => index).filter(index => dataset.has(nth(index)))
      assert.deepEqual([held.length, dataset.quads(ex.s).length], [count - 1, count - 1])
    }
  })

  it('keeps what is left after most of it was deleted', () => {
    const quads = Array.from({ length: 30_000 }, (_, index) =>
      quad(ex[`s${index % 100}`], ex.p, literal(String(index))),
    )
    const dataset = new Dataset(quads)
    for (const each of quads.slice(10)) dataset.delete(each)
    assert.deepEqual(keys(dataset), keys(quads.slice(0, 10)))
    assert.equal(dataset.quads(ex.s3).length, 1)
  })
})

describe('a draft', () => {
  it('restores the graph when any edits are undone, and brings them back when they are redone', () => {
    const edits = fc.array(fc.record({ added: anyQuads, picks: fc.array(fc.nat(30)) }), { maxLength: 6 })
    const property = fc.property(anyQuads, edits, (start, steps) => {
      const source = new SourceGraph(new Dataset(start))
      const draft = new Draft(source).follow()
      for (const { added, picks } of steps)
        draft.edit({ added, removed: picks.flatMap(index => draft.quads()[index] ?? []) })
      const edited = keys(draft.quads())
      while (draft.undo());
      assert.deepEqual(keys(draft.quads()), keys(new Dataset(start)))
      assert.deepEqual(draft.changes, { added: [], removed: [] })
      while (draft.redo());
      assert.deepEqual(keys(draft.quads()), edited)
      assert.deepEqual(keys(source.quads()), keys(new Dataset(start)))
    })
    fc.assert(property, SEEDED)
  })

  it('leaves out the nodes that it made and then unlinked, with what hangs on them', () => {
    const draft = draftOver('ex:r ex:title "T" . ex:ada ex:name "Ada" .')
    draft.edit(
      adding(
        parse(
          'ex:r ex:file ex:doc . ex:doc ex:by ex:ada . ex:copy ex:of ex:doc ; ex:sum [ ex:is 1 ] . ex:lone ex:p 1 .',
        ),
      ),
    )
    assert.equal(draft.changesFor(ex.r).added.length, 6)
    draft.edit(removing(parse('ex:r ex:file ex:doc .')))
    assertSameGraph(draft.changesFor(ex.r).added, 'ex:lone ex:p 1 .')
  })

  it('keeps an edit that was undone while its changes were being committed', () => {
    const draft = draftOver('ex:r ex:p 1 .')
    draft.edit({ added: parse('ex:r ex:p 2 .'), removed: parse('ex:r ex:p 1 .') })
    const { changes } = draft
    draft.undo()
    draft.commit(changes)
    assertSameGraph(draft.base.quads(), 'ex:r ex:p 2 .')
    assertSameGraph(draft.quads(), 'ex:r ex:p 1 .')
  })
})

describe('blank nodes', () => {
  const unlink = (graph, predicate) => withOrphansRemoved(graph, removing(graph.quads(ex.r, predicate))).removed.length

  it('go with their last link, cycles included', () => {
    assert.equal(unlink(datasetOf('ex:r ex:p _:a . _:a ex:q _:b . _:b ex:q _:a ; ex:name "B" .'), ex.p), 4)
  })

  it('stay while something else links to them', () => {
    assert.equal(unlink(datasetOf('ex:r ex:p _:a ; ex:q _:a . _:a ex:name "A" .'), ex.p), 1)
  })

  it('are found again in another parse, even in another order or slightly changed', () => {
    const before = datasetOf('ex:r ex:p [ ex:name "A" ; ex:in [ ex:n 1 ] ], [ ex:name "B" ; ex:n 2 ] .')
    const after = datasetOf('ex:r ex:p [ ex:name "B" ; ex:n 3 ], [ ex:name "A" ; ex:in [ ex:n 1 ] ] .')
    const found = relocate(before, after)
    assert.equal(found.size, 3)
    for (const name of ['A', 'B']) {
      assert.deepEqual(
        found.get(before.subjects(ex.name, literal(name))[0].value),
        after.subjects(ex.name, literal(name))[0],
      )
    }
  })

  it('are not added where one with the same content is in their place', () => {
    const graph = datasetOf('ex:r ex:id [ ex:n 1 ; ex:by [ ex:n 2 ] ] . [] ex:about ex:r .')
    const incoming = parse('ex:r ex:id [ ex:n 1 ; ex:by [ ex:n 2 ] ], [ ex:n 1 ] . [] ex:about ex:r .')
    assertSameGraph(withoutKnown(graph, incoming), 'ex:r ex:id [ ex:n 1 ] .')
  })
})
