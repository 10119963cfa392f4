// Opens public shape sets in the designer. SHAPE_CORPUS names a folder with their index.json.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { DesignedField } from '../../src/features/designing/designed-field.ts'
import { keptOfField } from '../../src/features/designing/kept.ts'
import { flatten } from '../../src/features/designing/outline.ts'
import { designerFor } from '../support/designs.js'

const folder = process.env.SHAPE_CORPUS
const MOST_FORMS = 25
const LABEL = 'A label of our own'

for (const set of JSON.parse(readFileSync(join(folder, 'index.json'))).filter(each => each.shapes?.length)) {
  it(`changing one label of ${set.name} changes one triple, also in its text`, async () => {
    const shapes = set.shapes.map(name => ({
      name,
      text: readFileSync(join(folder, set.name, name), 'utf8'),
      url: `https://example.org/${name}`,
    }))
    const { design, bench, writer } = await designerFor({ shapes })
    const forms = bench.reading.nodeShapes.slice(0, MOST_FORMS).map(shape => bench.reading.formOf(shape))
    const fieldsOf = form => flatten(form.outline).filter(entry => entry.field && entry.terms.length)
    for (const { field } of forms.flatMap(fieldsOf))
      for (const line of keptOfField(new DesignedField(field), design.prefixes)) assert.match(line, /^\S+ \S/)

    const form = forms.find(each => fieldsOf(each).length)
    bench.open(form.shape.term)
    bench.select(fieldsOf(form)[0].key)
    const hadLabel = writer.textsOf(bench.selected, 'label').length > 0
    writer.setText(bench.selected, 'label', LABEL)
    const { added, removed } = design.graph.changes
    assert.deepEqual([added.length, removed.length, bench.selected.label], [1, Number(hadLabel), LABEL])

    // Taken in as the source view would, the text must give that same one change.
    const { text } = design
    design.undo()
    design.setText(text)
    const typed = design.graph.changes
    assert.deepEqual([typed.added.length, typed.removed.length], [1, Number(hadLabel)])
  })
}
