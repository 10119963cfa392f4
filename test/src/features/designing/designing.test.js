import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setHasLanguages } from '../../../../src/features/designing/answers.ts'
import {
  setFewest,
  setIsOrdered,
  setIsRepeatable,
  setMost,
  setNeed,
} from '../../../../src/features/designing/counts.ts'
import { keptOfField } from '../../../../src/features/designing/kept.ts'
import {
  setAllowedLanguages,
  setLimit,
  setPattern,
  setTypedDefault,
} from '../../../../src/features/designing/limits.ts'
import { suggestions } from '../../../../src/features/designing/offers.ts'
import { addOption, removeOption, renameOption } from '../../../../src/features/designing/options.ts'
import { PreviewStore } from '../../../../src/features/designing/preview-store.ts'
import { sh } from '../../../../src/foundations/rdf/namespaces.ts'
import { designerFor, FIRST_WORDS } from '../../../support/designs.js'
import { assertSameGraph, datasetOf, ex, turtle } from '../../../support/helpers.js'
import { recordShape } from '../../../support/turtle.js'

const open = (shapes, more) => designerFor({ shapes: turtle(shapes), ...more })
const named = (...names) => names.map((name, index) => `sh:path ex:${name} ; sh:name "${name}" ; sh:order ${index + 1}`)
const counts = ({ graph: { changes } }) => [changes.removed.length, changes.added.length]
const TEXT = 'sh:path ex:a ; sh:name "A" ; sh:datatype xsd:string ; sh:maxCount 1'
const NUMBER = TEXT.replace('string', 'integer')

describe('a text', () => {
  it('changes one triple, in its own language and named graph, and typing it is one undo step', async () => {
    const shapes = `ex:g { ${recordShape('sh:path ex:a ; rdfs:label "Old"@en-GB, "Alt"@de ; ex:odd [ ex:deep 1 ]')} }`
    const { design, writer, bench } = await open(shapes)
    for (const text of ['N', 'Ne', 'New']) writer.setText(bench.outline[0], 'label', text)
    assertSameGraph(design.graph.quads(), shapes.replace('Old', 'New'))
    design.undo()
    assert.deepEqual(counts(design), [0, 0])
  })

  it('is translated without touching the original', async () => {
    const { design, writer, bench } = await open(recordShape(TEXT))
    bench.chosenLanguage.value = 'de'
    writer.setText(bench.outline[0], 'label', 'Ä')
    assertSameGraph(design.graph.quads(), recordShape(`${TEXT} ; sh:name "Ä"@de`))
    assert.equal(bench.outline[0].label, 'Ä')
  })
})

describe('a new field', () => {
  it('has a property that follows its label, until the shapes are handed out', async () => {
    const { writer, bench, field } = await open(recordShape('sh:path ex:dateOfBirth'))
    writer.addField('New field')
    writer.setText(bench.selected, 'label', 'Date of  birth?')
    assert.equal(field('Date of  birth?').predicate.value, ex.dateOfBirth2.value)
    writer.fixProperties()
    writer.setText(bench.selected, 'label', 'Born')
    assert.equal(field('Born').predicate.value, ex.dateOfBirth2.value)
  })

  it('is offered the ontology’s properties before the known ones, and takes their kind of answer', async () => {
    const classes = turtle('ex:written rdfs:label "Title date" ; rdfs:range xsd:date .')
    const { writer, bench, field } = await open(recordShape(TEXT), { classes })
    writer.addField('Titl')
    const offers = suggestions(bench.properties, 'Titl', [], [])
    assert.deepEqual(
      offers.slice(0, 2).map(each => each.term.value),
      [ex.written.value, 'http://purl.org/dc/terms/title'],
    )
    writer.takeSuggestion(bench.selected, offers[0])
    assert.deepEqual([field('Title date').predicate.value, field('Title date').kind], [ex.written.value, 'date'])
  })

  it('that is a copy has its own property and its own nested nodes', async () => {
    const { writer, entry, set, field, outline } = await open(recordShape(`${named('A')} ; sh:in ( "x" )`))
    writer.duplicate(entry('A'), 'B')
    set('B', addOption, 'y', {})
    assert.deepEqual([outline(), field('A').options.length, field('B').options.length], ['A B', 1, 2])
  })
})

describe('arranging', () => {
  it('copies a group with its fields, each with a property of its own, as one undo step', async () => {
    const [first, second, last] = named('A', 'B', 'C')
    const shapes = `${recordShape(`${first} ; sh:group ex:G`, `${second} ; sh:group ex:G ; sh:minCount 1`, last)}
      ex:G a sh:PropertyGroup ; rdfs:label "G" ; rdfs:comment "Help" ; sh:order 1 .`
    const { design, writer, bench, entry } = await open(shapes)
    writer.duplicate(entry('G'), 'H')
    const [original, copy] = bench.outline
    assert.deepEqual([original.label, copy.label, bench.outline[2].label, bench.selected], ['G', 'H', 'C', copy])
    assert.deepEqual(
      copy.children.map(({ field }) => `${field.names[0].value} ${field.minCount}`),
      ['A 0', 'B 1'],
    )
    assert.equal(new Set(writer.usedProperties().map(each => each.value)).size, 5)
    assert.equal(writer.textsOf(copy, 'help')[0].value, 'Help')
    design.undo()
    assert.deepEqual(counts(design), [0, 0])
  })

  it('changes one order where the others leave room', async () => {
    const { design, writer, entry, outline } = await open(recordShape(...named('A', 'B', 'C')))
    writer.move(entry('C'), writer.step(entry('C'), -1))
    assert.deepEqual([outline(), counts(design)], ['A C B', [1, 1]])
  })

  it('steps into and out of a group, whose fields stay when it is removed', async () => {
    const { design, writer, entry, outline } = await open(recordShape(...named('A', 'B')))
    writer.addGroup('G')
    const seen = ['B', 'A', 'A', 'A', 'A'].map(label => {
      writer.move(entry(label), writer.step(entry(label), 1) ?? {})
      return outline()
    })
    assert.deepEqual(seen, ['A G[B]', 'G[A,B]', 'G[B,A]', 'G[B] A', 'G[B] A'])
    writer.remove(entry('G'))
    assert.deepEqual([outline(), design.graph.quads(ex.Group)], ['B A', []])
  })

  it('keeps the sections that the known terms gave a published profile', async () => {
    const paths = 'title description issued modified publisher creator spatial temporal license rights'.split(' ')
    const { writer, entry, outline } = await open(recordShape(...paths.map(name => `sh:path dcterms:${name}`)))
    const before = outline()
    writer.move(entry('Description'), writer.step(entry('Description'), -1))
    assert.match(before, /^Basics\[Title,Description\] .*\[/)
    assert.equal(outline(), before.replace('Title,Description', 'Description,Title'))
  })

  it('removes a field with all that only it holds, and leaves a shared one to its other form', async () => {
    const other = 'ex:Other a sh:NodeShape ; sh:property ex:shared . ex:shared sh:path ex:s ; sh:name "S" .'
    const own = `${recordShape(`${TEXT} ; sh:in ( "x" )`)} ex:RecordShape sh:property ex:shared .`
    const { design, writer, entry } = await open(own + other)
    for (const label of ['A', 'S']) writer.remove(entry(label))
    assertSameGraph(design.graph.quads(), `ex:RecordShape a sh:NodeShape ; sh:targetClass ex:Record . ${other}`)
  })
})

describe('the settings', () => {
  it('make a field recommended without softening its other rules, and take that back', async () => {
    const { design, set } = await open(recordShape(NUMBER))
    set('A', setNeed, 'recommended')
    assertSameGraph(design.graph.quads(), recordShape(NUMBER, 'sh:path ex:a ; sh:minCount 1 ; sh:severity sh:Warning'))
    set('A', setNeed, 'optional')
    assert.deepEqual(counts(design), [0, 0])
  })

  it('return to the same shapes after order, repeats and languages were switched on and off', async () => {
    const { design, set } = await open(recordShape(TEXT))
    const switches = [setHasLanguages, setIsRepeatable, setIsOrdered]
    for (const each of switches) set('A', each, true)
    for (const each of switches.toReversed()) set('A', each, false)
    assertSameGraph(design.graph.quads(), recordShape(TEXT))
  })

  it('keep and list what they have no control for', async () => {
    const { design, writer, field } = await open(recordShape(`${TEXT} ; sh:lessThan ex:b ; ex:odd ( 1 2 )`))
    writer.setKind(field('A'), 'number', FIRST_WORDS)
    assert.deepEqual(keptOfField(field('A'), design.prefixes), ['sh:lessThan ex:b', 'ex:odd ( 1 2 )'])
  })

  it('keep a default with its option, and the address of an option that is a resource', async () => {
    const choice = (options, more = '') => `sh:path ex:a ; sh:name "A" ; sh:in ( ${options} ) ${more}`
    const texts = await open(recordShape(choice('"x" "y" "z"', '; sh:defaultValue "y"')))
    texts.set('A', renameOption, 1, 'why', {})
    texts.set('A', removeOption, 0)
    assertSameGraph(texts.design.graph.quads(), recordShape(choice('"why" "z"', '; sh:defaultValue "why"')))
    const links = await open(recordShape(choice('ex:x')))
    links.set('A', renameOption, 0, 'Ex', links.bench.naming)
    assertSameGraph(links.design.graph.quads(), `${recordShape(choice('ex:x'))} ex:x rdfs:label "Ex" .`)
  })

  it('refuse what would make the shapes wrong, and change nothing', async () => {
    const shapes = recordShape(
      `${NUMBER} ; sh:maxInclusive 5`,
      'sh:path ex:b ; sh:name "B" ; sh:minCount 2 ; sh:in ( "x" )',
    )
    const { design, set, writer, entry, bench } = await open(`${shapes} ex:Z sh:node ex:RecordShape .`)
    bench.open(ex.RecordShape)
    const refused = {
      limitsCross: [() => set('A', setLimit, sh.minInclusive, '6', 'en'), () => set('B', setMost, '1')],
      notOfKind: [() => set('A', setTypedDefault, 'many', 'en')],
      notACount: [() => set('B', setFewest, '-1')],
      badPattern: [() => set('A', setPattern, '(')],
      notALanguage: [() => set('A', setAllowedLanguages, 'English, Gibberish', 'en')],
      optionTwice: [() => set('B', addOption, 'x', {})],
      propertyTaken: [() => writer.setProperty(entry('A'), 'ex:b')],
      notATerm: [() => writer.setProperty(entry('A'), 'two words')],
      formInUse: [() => writer.removeForm()],
    }
    for (const [reason, edits] of Object.entries(refused)) for (const edit of edits) assert.throws(edit, { reason })
    assert.equal(design.graph.canUndo, false)
  })
})

describe('a form starts', () => {
  it('from a known class, with its usual fields and their kinds', async () => {
    const { writer, store, field } = await designerFor({})
    writer.addForms(starter => [starter.formForClass(store.term('dcat:Dataset'))])
    assert.deepEqual(
      [field('Title').need, field('Description').isLong, field('Publisher').kind],
      ['required', true, 'link'],
    )
  })

  it('from example data, which then conforms to it', async () => {
    const data = `ex:a a ex:Book ; ex:pageCount 3 ; ex:by ex:p ; ex:size [ ex:height 1.5 ] .
      ex:b a ex:Book ; ex:pageCount 4 ; ex:by ex:p, ex:q . ex:p a ex:Writer . ex:q a ex:Writer .`
    const { writer, field, design, store } = await designerFor({})
    writer.addForms(starter => starter.formsForExamples(datasetOf(data), 'Record'))
    const seen = ['Page count', 'By', 'Size'].map(label => [field(label).kind, field(label).isRepeatable])
    assert.deepEqual(seen, [
      ['number', false],
      ['link', true],
      ['nested', true],
    ])
    await store.load({ shapes: design.serialize(), data: turtle(data) })
    assert.equal((await store.validate()).conforms, true)
  })
})

it('tells the records that an edit makes invalid from those that were before', async () => {
  const data = turtle('ex:full a ex:Record ; ex:a "x" . ex:bare a ex:Record . ex:wrong a ex:Record ; ex:a 1 .')
  const { design, store, set } = await open(recordShape(TEXT), { data })
  const preview = new PreviewStore(design, store, store.contents, { showsHints: false })
  await preview.open()
  const brokenWhen = async need => {
    set('A', setNeed, need)
    await preview.follow()
    await preview.checkRecords('en')
    return [preview.impact.value.broken.map(each => each.record.value), preview.impact.value.stillInvalid]
  }
  assert.deepEqual(await brokenWhen('required'), [[ex.bare.value], 1])
  assert.deepEqual(await brokenWhen('recommended'), [[], 1])
})

describe('hints', () => {
  const openForHints = config =>
    designerFor({ shapes: turtle(recordShape(...named('A', 'B', 'C'))), config }, { writesHints: true })

  it('hold labels, groups and orders, leave the shapes alone, and are taken by a config', async () => {
    const { design, writer, bench, entry, outline, store } = await openForHints()
    writer.setText(entry('A'), 'label', 'First')
    bench.chosenLanguage.value = 'de'
    writer.setText(entry('First'), 'label', 'Erstes')
    writer.move(entry('C'), writer.step(entry('C'), -1))
    writer.addGroup('G')
    writer.move(entry('B'), { parent: entry('G').key })
    assert.equal(outline(), 'G[B] Erstes C')
    const fields = { A: { label: { en: 'First', de: 'Erstes' }, order: 1 }, C: { order: 2 } }
    assert.deepEqual(design.hints.value, { 'ex:Record': { groups: [{ title: 'G', fields: ['B'] }], fields } })
    assert.deepEqual(counts(design), [0, 0])
    await store.load({ shapes: design.serialize(), config: { hints: design.hints.value } })
    assert.deepEqual(store.warnings, [])
  })

  it('of the config are edited under their own keys, and keep what the designer does not know', async () => {
    const given = { groups: [{ title: 'G', fields: ['A', 'gone'] }], fields: { 'ex:B': { editor: 'TextAreaEditor' } } }
    const { design, writer, entry } = await openForHints({ hints: { 'ex:RecordShape': given } })
    writer.setText(entry('B'), 'help', 'Why')
    writer.setText(entry('G'), 'label', 'H')
    assert.deepEqual(design.hints.value, {
      'ex:RecordShape': {
        groups: [{ title: 'H', fields: ['A', 'gone'] }],
        fields: { 'ex:B': { editor: 'TextAreaEditor', help: 'Why' } },
      },
    })
    while (design.graph.canUndo) design.undo()
    assert.deepEqual(design.hints.value, { 'ex:RecordShape': given })
  })
})
