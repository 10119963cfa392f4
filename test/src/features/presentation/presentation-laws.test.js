// Whatever the known terms, the ontology and the hints say, three laws hold.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { reportOf } from '../../../../src/features/editing/problems.ts'
import { readerOf } from '../../../../src/features/editing/readers.ts'
import { hinting } from '../../../../src/features/presentation/presentation.ts'
import { fieldsOf, recordShape, sessionIn, storeOf, type } from '../../../support/forms.js'
import { assertSameGraph, ex, parse, SEEDED, turtle } from '../../../support/helpers.js'

const PATHS = [
  'dcterms:title',
  'dcterms:issued',
  'dcterms:publisher',
  'dcterms:temporal',
  'dcat:keyword',
  'dcat:byteSize',
  'dcat:landingPage',
  'dcat:contactPoint',
  'foaf:mbox',
  'vcard:hasTelephone',
  'schema:email',
  'ex:own',
]
const KINDS = [
  'sh:nodeKind sh:Literal',
  'sh:nodeKind sh:IRI',
  'sh:nodeKind sh:IRIOrLiteral',
  'sh:datatype xsd:string',
  'sh:datatype rdf:langString',
  'sh:datatype xsd:date',
  'sh:datatype xsd:integer',
  'sh:datatype xsd:decimal',
  'sh:datatype xsd:anyURI',
  'sh:or ( [ sh:datatype xsd:gYear ] [ sh:datatype xsd:dateTime ] )',
  'sh:or ( [ sh:datatype xsd:string ] [ sh:nodeKind sh:IRI ] )',
]
const COUNTS = ['', '; sh:minCount 1', '; sh:maxCount 1', '; sh:maxLength 6']
const VALUES = [
  '"soon"',
  '"Baum"@de',
  '"two\\nlines"',
  '"2024-02-30"^^xsd:date',
  '"2024"^^xsd:gYear',
  '"012"^^xsd:integer',
  '<mailto:a@example.org?subject=Hi>',
  '"mailto:a@example.org"',
  'ex:elsewhere',
  '[ ex:unknown 1 ]',
]
const TEXTS = ['2024-01-31', '2024', '12 MB', '1.5', 'a@example.org', '+49 30 1234', 'example.org/a', 'some words']
const RANGES = ['xsd:date', 'xsd:integer', 'xsd:anyURI', 'rdfs:Literal', 'foaf:Agent', 'ex:Unheard']
const EDITORS = ['TextAreaEditor', 'DatePickerEditor', 'DetailsEditor', 'KeywordsEditor', 'EmailEditor', 'Nonsense']

const oneOf = list => fc.constantFrom(...list)
const someOf = keys => fc.record(keys, { requiredKeys: [], noNullPrototype: true })
const byPath = value => fc.dictionary(oneOf(PATHS), value, { maxKeys: 5, noNullPrototype: true })

const anyHints = someOf({
  groups: fc.array(fc.record({ title: fc.string(), fields: fc.subarray(PATHS) }), { maxLength: 2 }),
  fields: byPath(
    someOf({
      label: fc.string(),
      order: fc.integer(),
      group: fc.string(),
      editor: oneOf(EDITORS),
      hidden: fc.boolean(),
      read_only: fc.boolean(),
      when: byPath(fc.oneof(fc.boolean(), oneOf(TEXTS))),
    }),
  ),
})

const anyLayers = fc.record({
  known: fc.boolean(),
  ontology: byPath(oneOf(RANGES)).map(ranges =>
    Object.entries(ranges)
      .map(([path, range]) => `${path} rdfs:range ${range} .`)
      .join('\n'),
  ),
  configured: anyHints,
  own: anyHints,
})
const NO_LAYERS = { known: false, ontology: '', configured: {}, own: {} }

const anyFields = fc.uniqueArray(
  fc.record({
    path: oneOf(PATHS),
    kind: oneOf(KINDS),
    count: oneOf(COUNTS),
    values: fc.subarray(VALUES, { maxLength: 2 }),
  }),
  { selector: each => each.path, minLength: 1, maxLength: 5 },
)

const dataOf = fields =>
  `ex:r a ex:Record ${fields.flatMap(({ path, values }) => values.map(value => `; ${path} ${value}`)).join(' ')} .`

async function open(fields, { known, ontology, configured, own }) {
  await hinting.load()
  const store = await storeOf({
    shapes: recordShape('sh:path ex:note', ...fields.map(each => `sh:path ${each.path} ; ${each.kind} ${each.count}`)),
    data: dataOf(fields),
    classes: turtle(ontology),
    config: { known_terms: known, hints: { 'ex:Record': configured } },
  })
  const session = sessionIn(store, { subject: ex.r })
  session.hints.value = [own]
  return session
}

/** Reads all that a screen would, nested forms included. */
function show(node) {
  for (const field of fieldsOf(node)) {
    void [node.sections, field.label(), field.isHidden, field.isReadOnly, field.hasChips]
    for (const row of field.rows) if (row.nested && row.nested.depth < 3) show(row.nested)
  }
}

function verdictOf(session) {
  show(session.root)
  const { conforms, results } = reportOf(session)
  const faults = results.map(each => `${each.path?.value} ${each.sourceConstraintComponent.value}`)
  return { conforms, isValid: session.isValid, faults: faults.sort(), triples: session.models.shapes.graph.size }
}

describe('presentation', () => {
  it('changes no verdict', () =>
    fc.assert(
      fc.asyncProperty(anyFields, anyLayers, async (fields, layers) => {
        const bare = await open(fields, { ...NO_LAYERS, ontology: layers.ontology })
        assert.deepEqual(verdictOf(await open(fields, layers)), verdictOf(bare))
      }),
      SEEDED,
    ))

  it('changes no value that nobody edited, and has a row for each', () =>
    fc.assert(
      fc.asyncProperty(anyFields, anyLayers, async (fields, layers) => {
        const session = await open(fields, layers)
        show(session.root)
        const shown = fieldsOf(session).flatMap(field => field.rows.filter(row => row.value))
        assert.equal(shown.length, fields.flatMap(each => each.values).length)
        type(fieldsOf(session).find(field => field.model.path.predicate.equals(ex.note)).rows[0], 'edited')
        assertSameGraph(session.quads(), parse(`${dataOf(fields)} ex:r ex:note "edited" .`))
      }),
      SEEDED,
    ))

  it('guesses only among what the shapes allow', () =>
    fc.assert(
      fc.asyncProperty(oneOf(PATHS), oneOf(KINDS), anyLayers, oneOf(TEXTS), async (path, kind, layers, text) => {
        const fields = [{ path, kind, count: '', values: [] }]
        const readIn = session => {
          const field = fieldsOf(session).find(each => !each.model.path.predicate.equals(ex.note))
          const row = field.rows[0] ?? field.add()
          return { row, value: readerOf(row)(text).value }
        }
        const session = await open(fields, layers)
        const { row, value } = readIn(session)
        // Nearly any text is a relative xsd:anyURI, so there the guess does refuse what is no email.
        const isAccepted = !kind.includes('anyURI') && readIn(await open(fields, NO_LAYERS)).value
        if (isAccepted) assert.ok(value, 'a guess refused what the shapes accept')
        row.set(value)
        assert.deepEqual(reportOf(session).results, [])
      }),
      { ...SEEDED, numRuns: 600 },
    ))
})
