import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Parser } from 'n3'
import { setNeed } from '../../../../src/features/designing/counts.ts'
import { faultsIn } from '../../../../src/features/designing/source/faults.ts'
import { factory } from '../../../../src/foundations/rdf/terms.ts'
import { advanced } from '../../../../src/shacl/validation/advanced-part.ts'
import { designerFor } from '../../../support/designs.js'
import { assertSameGraph } from '../../../support/helpers.js'

const UNTOUCHED = `# Left as it is.
ex:Other   sh:property [ sh:path ex:z ; sh:description """Two. # lines.
"quoted" """ ] .`
const TEXT = `# A heading.
PREFIX sh: <http://www.w3.org/ns/shacl#>
@prefix ex: <http://example.org/> .

ex:Shape sh:targetClass ex:Thing ; # Inside.
  sh:property [ sh:path ex:a ; sh:name "Same" ; sh:order 1 ], [ sh:path ex:b ; sh:name "Same" ; sh:order 2 ] .

${UNTOUCHED}
`
const assertSays = ({ text, graph }) => assertSameGraph(new Parser({ factory }).parse(text), graph.quads())

describe('the text of a design', () => {
  it('is that of the file, and a new label changes only its words', async () => {
    const { design, writer, bench } = await designerFor({ shapes: TEXT })
    assert.equal(design.serialize(), TEXT)
    writer.setText(bench.outline[1], 'label', 'Say "$&"')
    assert.equal(
      design.serialize(),
      TEXT.replace('"Same" ; sh:order 2', () => '"Say \\"$&\\"" ; sh:order 2'),
    )
  })

  it('keeps every comment and the other statements when a shape is written anew, and returns on undo', async () => {
    const { design, writer, set } = await designerFor({ shapes: TEXT })
    writer.addField('New')
    writer.addGroup('Group')
    set('New', setNeed, 'required')
    for (const kept of ['# A heading.', '# Inside.', UNTOUCHED]) assert.ok(design.text.includes(kept), kept)
    assertSays(design)
    while (design.graph.canUndo) design.undo()
    assert.equal(design.text, TEXT)
  })

  it('stays right where statements share a labelled blank node, or a prefix is declared twice', async () => {
    const start = '@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix ex: <urn:one:> . # Kept.\n'
    const shared = 'ex:S sh:property _:p . _:p sh:path ex:a . ex:T sh:property _:p .'
    for (const rest of [shared, 'ex:S sh:property [ sh:path ex:a ] . @prefix ex: <urn:two:> . ex:T ex:p 1 .']) {
      const { design, set } = await designerFor({ shapes: start + rest })
      set('A', setNeed, 'required')
      assertSays(design)
      assert.match(design.text, /# Kept\./)
    }
  })

  it('changes only the triples that were typed differently, and keeps the chosen field', async () => {
    const { design, bench } = await designerFor({ shapes: TEXT })
    bench.select(bench.outline[1].key)
    design.setText(TEXT.replace('"Same" ; sh:order 2', '"Other" ; sh:order 2'))
    const { added, removed } = design.graph.changes
    assert.deepEqual([removed.length, added.length, bench.selected.label], [1, 1, 'Other'])
  })

  it('that cannot be read changes nothing', async () => {
    const { design } = await designerFor({ shapes: TEXT })
    assert.throws(() => design.setText(TEXT.replace('ex:b', 'no:b')), { line: 6 })
    assert.equal(design.text, TEXT)
  })
})

it('faults are found at their lines', async () => {
  await advanced.load()
  const faulty = TEXT.replace('sh:order 1 ]', 'sh:order 1 ;\n sh:minCont 1 ;\n sh:node ex:Missing\n]')
  const found = faultsIn(faulty).map(({ line, message }) => `${line} ${/sh:\w+/.exec(message)}`)
  assert.deepEqual(found, ['7 sh:minCont', '8 sh:node'])
  assert.deepEqual(
    faultsIn('\n<a> <b> .').map(({ line, isFatal }) => [line, isFatal]),
    [[2, true]],
  )
})
