// Drives a designer as its panes do, without a browser.
import { Store } from '../../src/core.ts'
import { DesignedField } from '../../src/features/designing/designed-field.ts'
import { HintsWriter } from '../../src/features/designing/hints-writer.ts'
import { loadKnownTerms, openDesign } from '../../src/features/designing/opening.ts'
import { flatten } from '../../src/features/designing/outline.ts'
import { ShapesWriter } from '../../src/features/designing/shapes-writer.ts'
import { Workbench } from '../../src/features/designing/workbench.ts'
import { Locale } from '../../src/foundations/i18n/locale.ts'
import { PREFIXES } from './turtle.js'

export const FIRST_WORDS = { options: ['One', 'Two'], firstField: 'Name' }

export async function designerFor(sources, { writesHints = false } = {}) {
  const store = new Store()
  await store.load({ ...sources, ignoreImports: true })
  const known = await loadKnownTerms(store.contents, 'en')
  const design = await openDesign(store, known, PREFIXES.ex)
  const bench = new Workbench(design, store, known, { writesHints, namespace: PREFIXES.ex, locale: new Locale(['en']) })
  const writer = writesHints ? new HintsWriter(bench, store.prefixes) : new ShapesWriter(bench)
  const entry = label => flatten(bench.outline).find(each => each.label === label)
  return {
    store,
    design,
    bench,
    writer,
    entry,
    field: label => new DesignedField(entry(label).field),
    /** Calls one of the edits that take a field. */
    set: (label, edit, ...values) => writer.edit(each => edit(each, new DesignedField(entry(label).field), ...values)),
    /** The labels in order, with a group's fields in brackets. */
    outline: () =>
      bench.outline
        .map(each => each.label + (each.children ? `[${each.children.map(child => child.label)}]` : ''))
        .join(' '),
  }
}
