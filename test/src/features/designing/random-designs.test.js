// Whatever is done in the designer, in whatever order, gives SHACL that another validator reads as we do.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import * as fc from 'fast-check'
import { Parser } from 'n3'
import { Validator as ShaclEngine } from 'shacl-engine'
import { Store } from '../../../../src/core.ts'
import * as answers from '../../../../src/features/designing/answers.ts'
import * as counts from '../../../../src/features/designing/counts.ts'
import { DesignedField, KINDS } from '../../../../src/features/designing/designed-field.ts'
import * as limits from '../../../../src/features/designing/limits.ts'
import * as options from '../../../../src/features/designing/options.ts'
import { flatten } from '../../../../src/features/designing/outline.ts'
import { Refusal } from '../../../../src/features/designing/refusal.ts'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { rdf, sh, xsd } from '../../../../src/foundations/rdf/namespaces.ts'
import { factory, isBlank, quad } from '../../../../src/foundations/rdf/terms.ts'
import { designerFor, FIRST_WORDS } from '../../../support/designs.js'
import { assertSameGraph, datasetOf, ex, parse, SEEDED } from '../../../support/helpers.js'

const once = (names, rule) => names.split(' ').map(name => `[ sh:path sh:${name} ; sh:maxCount 1 ; ${rule} ]`)
/** SHACL's rules of syntax, for the terms that the designer writes. */
const WELL_FORMED = datasetOf(`
  ex:Field sh:targetObjectsOf sh:property ; sh:property [ sh:path sh:path ; sh:minCount 1 ; sh:maxCount 1 ], ${[
    ...once('minCount maxCount minLength maxLength', 'sh:datatype xsd:integer ; sh:minInclusive 0'),
    ...once('minInclusive maxInclusive order', 'sh:nodeKind sh:Literal'),
    ...once('datatype class group severity', 'sh:nodeKind sh:IRI'),
    ...once('nodeKind', 'sh:in ( sh:IRI sh:BlankNode )'),
    ...once('pattern', 'sh:datatype xsd:string'),
    ...once('uniqueLang', 'sh:datatype xsd:boolean'),
    ...once('in or languageIn', 'sh:node ex:Cell'),
    ...once('defaultValue', ''),
  ]}, [ sh:path sh:name ; sh:uniqueLang true ], [ sh:path sh:group ; sh:class sh:PropertyGroup ],
    [ sh:path ( sh:node sh:path ) ; sh:maxCount 0 ], [ sh:path sh:minLength ; sh:lessThanOrEquals sh:maxLength ] .
  ex:Cell sh:targetSubjectsOf rdf:first, rdf:rest ;
    sh:property [ sh:path rdf:first ; sh:minCount 1 ; sh:maxCount 1 ], [ sh:path rdf:rest ; sh:minCount 1 ; sh:maxCount 1 ] .`)

const TEXTS = ['Title', 'a "b" \\ <c>', '3', '10', '1.5', '2024-02-29', '', 'Größe', '名前', '^[a-z]+$', 'en, de', '(']
const VALUES =
  parse(`ex:a ex:b "abc", "ABC 1", "One", "x"@en, "y"@fr, 3, 12, 1.5, true, "2024-05-01"^^xsd:date, "1999"^^xsd:gYear,
  ex:thing, <http://publications.europa.eu/resource/authority/language/DEU>, [] .`).map(each => each.object)

/** Each does what one control does, and only where the settings show that control. */
const FIELD_EDITS = {
  need: (edit, field, { number }) => counts.setNeed(edit, field, ['required', 'recommended', 'optional'][number % 3]),
  repeat: (edit, field, { flag }) => flag !== counts.takesSeveral(field) && counts.setIsRepeatable(edit, field, flag),
  order: (edit, field) => counts.takesSeveral(field) && counts.setIsOrdered(edit, field, !field.isOrdered),
  count: (edit, field, { flag, text }) =>
    counts.takesSeveral(field) && !field.isOrdered && (flag ? counts.setFewest : counts.setMost)(edit, field, text),
  languages: (edit, field) => field.kind === 'text' && answers.setHasLanguages(edit, field, !field.hasLanguages),
  allowed: (edit, field, { text }) => field.hasLanguages && limits.setAllowedLanguages(edit, field, text, 'en'),
  long: (edit, field, { flag }) => field.kind === 'text' && answers.setIsLong(edit, field, flag),
  precision: (edit, field, { flag }) =>
    field.kind === 'date' && answers.setDatatypes(edit, field, flag ? [xsd.date, xsd.gYear] : [xsd.dateTime]),
  limit: (edit, field, { flag, text }) =>
    limits.limitsOf(field) && limits.setLimit(edit, field, limits.limitsOf(field)[Number(flag)], text, 'en'),
  default: (edit, field, { text }) => limits.limitsOf(field) && limits.setTypedDefault(edit, field, text, 'en'),
  pattern: (edit, field, { text }) => field.kind === 'text' && limits.setPattern(edit, field, text),
  addOption: (edit, field, { text }) => field.kind === 'choice' && text && options.addOption(edit, field, text, {}),
  removeOption: (edit, field, { number }) =>
    field.options.length > 1 && options.removeOption(edit, field, number % field.options.length),
}

function setKind({ writer, bench }, entry, { number }) {
  const kind = KINDS[number % KINDS.length]
  writer.setKind(new DesignedField(entry.field), kind, FIRST_WORDS)
  assert.equal(new DesignedField(bench.selected.field).kind, kind)
}

const ACTIONS = {
  addGroup: ({ writer }) => writer.addGroup('Group'),
  label: ({ writer }, entry, { text }) => writer.setText(entry, 'label', text),
  step: ({ writer }, entry, { flag }) => writer.move(entry, writer.step(entry, flag ? 1 : -1) ?? {}),
  remove: ({ writer }, entry, { flag }) => flag && writer.remove(entry),
  undo: ({ design, bench }) => bench.outline.length > 1 && design.undo(),
  duplicate: ({ writer }, entry) => writer.duplicate(entry, 'Copy'),
  kind: (designer, entry, step) => entry.field && setKind(designer, entry, step),
  add(designer, _, step) {
    designer.writer.addField(step.text || 'New')
    if (step.flag) setKind(designer, designer.bench.selected, step)
  },
}

const step = fc.record({
  name: fc.constantFrom('add', 'need', 'repeat', ...Object.keys({ ...ACTIONS, ...FIELD_EDITS })),
  place: fc.nat(20),
  number: fc.nat(29),
  flag: fc.boolean(),
  text: fc.constantFrom(...TEXTS),
})

function perform(designer, each) {
  const { bench, writer } = designer
  const entries = flatten(bench.outline)
  const entry = entries[each.place % entries.length]
  if (!entry) return writer.addField('First')
  bench.select(entry.key)
  try {
    if (ACTIONS[each.name]) ACTIONS[each.name](designer, entry, each)
    else if (entry.field) writer.edit(edit => FIELD_EDITS[each.name](edit, new DesignedField(entry.field), each))
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
}

const environment = Object.assign(Object.create(factory), { dataset: quads => new Dataset(quads) })
const theirResults = async (shapes, dataset) =>
  (await new ShaclEngine(shapes, { factory: environment }).validate({ dataset })).results

/** SHACL has a blank node fail every rule on text. shacl-engine tries the rule on its label. */
const verdict = (component, severity, value) =>
  isBlank(value) && /Pattern|Length/.test(component.value) ? [] : `${component.value} ${severity.value}`

function recordFor(shapes, picks) {
  const paths = shapes.objects(ex.ThingShape, sh.property).map(field => shapes.object(field, sh.path))
  const values = picks.flatMap(([place, value]) => (paths.length ? quad(ex.r, paths[place % paths.length], value) : []))
  return new Dataset([quad(ex.r, rdf.type, ex.Thing), ...values])
}

it('random designs are well-formed, get the same verdicts from shacl-engine, and can be undone', async () => {
  const picks = fc.array(fc.tuple(fc.nat(20), fc.constantFrom(...VALUES)), { maxLength: 12, size: 'max' })
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), picks, async (steps, values) => {
    const designer = await designerFor({ config: { known_terms: false } })
    const { design, writer } = designer
    writer.addForms(starter => [starter.emptyForm('Thing')])
    for (const each of steps) perform(designer, each)

    const text = design.serialize()
    const shapes = new Dataset(new Parser({ factory }).parse(text))
    assertSameGraph(shapes, design.graph.quads())
    const faults = (await theirResults(WELL_FORMED, shapes)).map(each => each.path?.[0].predicates[0].value)
    const orphans = shapes.subjects(null, null).filter(node => isBlank(node) && !shapes.quads(null, null, node).length)
    const data = recordFor(shapes, values)
    const store = new Store()
    await store.load({ shapes: text, data, config: { known_terms: false } })
    assert.deepEqual([faults, orphans, await store.diagnostics()], [[], [], []], text)

    const ours = (await store.validate()).results.flatMap(each =>
      verdict(each.sourceConstraintComponent, each.severity, each.value),
    )
    const theirs = (await theirResults(shapes, data)).flatMap(each =>
      verdict(each.constraintComponent, each.severity, each.value?.term),
    )
    assert.deepEqual(ours.sort(), theirs.sort(), text)
    while (design.graph.canUndo) design.undo()
    assert.deepEqual(design.graph.quads(), [])
  })
  await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? 80) })
})
