import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { readLanguage } from '../../../../src/foundations/rdf/language-names.ts'
import { textOf } from '../../../../src/features/editing/reading.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { exampleOf } from '../../../../src/store/definitions/pattern-example.ts'
import { fieldsOf, openRecord, recordShape, type } from '../../../support/forms.js'
import { assertSameGraph } from '../../../support/helpers.js'

const IRI = 'sh:nodeKind sh:IRI'
const LITERAL = 'sh:nodeKind sh:Literal'
const ANY_DATE = 'sh:or ( [ sh:datatype xsd:date ] [ sh:datatype xsd:dateTime ] [ sh:datatype xsd:gYear ] )'

async function typed(path, constraint, text, { data, language = 'en' } = {}) {
  const session = await openRecord(recordShape(`sh:path ${path} ; ${constraint}`), data)
  session.locale = new Locale([language])
  const [row] = fieldsOf(session)[0].rows
  type(row, text)
  return { session, row }
}

describe('typed text is stored as the shapes want it', () => {
  for (const [path, constraint, text, stored] of [
    ['foaf:mbox', IRI, 'ada@example.org', '<mailto:ada@example.org>'],
    ['foaf:mbox', IRI, 'Ada <ada@example.org>', '<mailto:ada@example.org>'],
    ['ex:write', `${IRI} ; sh:pattern "^mailto:"`, 'ada@example.org', '<mailto:ada@example.org>'],
    ['ex:write', 'sh:datatype xsd:string ; sh:pattern "^mailto:"', 'ada@example.org', '"mailto:ada@example.org"'],
    ['schema:email', 'sh:datatype xsd:string', 'mailto:ada@example.org', '"ada@example.org"'],
    ['foaf:phone', IRI, '+44 (0)20 7946 0000', '<tel:+44-20-7946-0000>'],
    ['foaf:phone', IRI, '(+31) 20 123', '<tel:+31-20-123>'],
    ['dcat:keyword', LITERAL, ' lakes ', '"lakes"'],
    ['foaf:homepage', IRI, 'example.org/a', '<https://example.org/a>'],
    ['ex:link', 'sh:datatype xsd:anyURI', 'www.example.org', '"https://www.example.org"^^xsd:anyURI'],
    ['dcat:byteSize', LITERAL, '12 MB', '"12000000"^^xsd:nonNegativeInteger'],
    ['dcat:byteSize', 'sh:datatype xsd:decimal', '1.5 KiB', '"1536"^^xsd:decimal'],
    ['dcterms:issued', LITERAL, '31 January 2024', '"2024-01-31"^^xsd:date'],
    ['dcterms:issued', LITERAL, 'soon', '"soon"'],
    ['dcterms:issued', 'sh:datatype xsd:string', '2024-01-31', '"2024-01-31"'],
    ['ex:when', ANY_DATE, '2024', '"2024"^^xsd:gYear'],
    ['ex:when', ANY_DATE, '20240131', '"2024-01-31"^^xsd:date'],
    ['ex:when', ANY_DATE, '2024-01-31', '"2024-01-31"^^xsd:date'],
    ['ex:when', ANY_DATE, '2024-01-31 10:30', '"2024-01-31T10:30:00"^^xsd:dateTime'],
  ]) {
    it(`“${text}” for ${path} with ${constraint}`, async () => {
      const { session } = await typed(path, constraint, text)
      assertSameGraph(session.quads(), `ex:r a ex:Record ; ${path} ${stored} .`)
      assert.equal(session.isValid, true)
    })
  }
})

describe('text that is no value stays in its input, with advice', () => {
  for (const [path, constraint, text, advice] of [
    ['foaf:mbox', IRI, 'ada at example', /name@example\.org/],
    ['dcat:byteSize', 'sh:datatype xsd:integer', 'large', /12 MB/],
    ['ex:when', ANY_DATE, 'soon', /date/],
  ]) {
    it(`“${text}” for ${path}`, async () => {
      const { session, row } = await typed(path, constraint, text)
      assert.match(row.reading.problem, advice)
      assert.deepEqual([row.typed.text, session.isValid], [text, false])
    })
  }
})

it('a value is shown as people write it', async () => {
  for (const [path, constraint, text] of [
    ['foaf:mbox', IRI, 'ada@example.org'],
    ['dcat:byteSize', LITERAL, '12.5 MB'],
  ]) {
    const { session, row } = await typed(path, constraint, text)
    assert.equal(textOf(row.value, session.locale, row.rule.likely.kind), text)
  }
})

it('an edited value keeps a datatype that the guess would not have chosen', async () => {
  const { session } = await typed('dcterms:issued', LITERAL, '2025', { data: 'ex:r dcterms:issued "2024" .' })
  assertSameGraph(session.quads(), 'ex:r dcterms:issued "2025" .')
})

it('the note on how a number was read has the reader’s notation', async () => {
  const { row } = await typed('ex:mass', 'sh:datatype xsd:decimal', '1,125', { language: 'de' })
  assert.equal(row.value.value, '1.125')
  assert.match(row.reading.note, /1,125/)
  assert.doesNotMatch(row.reading.note, /1\.125/)
})

it('a language is read from its name or its code', () => {
  const read = text => readLanguage(text, 'en')
  assert.deepEqual(['Ger', 'Swiss German', 'Brazilian Portuguese', 'nds'].map(read), ['de', 'gsw', 'pt-BR', 'nds'])
  assert.deepEqual(['German', 'deutsch', 'de', 'pt-BR', 'Klingonish'].map(read), ['de', 'de', 'de', 'pt-BR', undefined])
})

describe('a typo leaves no trace once it is corrected', () => {
  for (const [path, wrong, right, stored] of [
    ['dcterms:issued', '3 Marhc 2024', '3 March 2024', '"2024-03-03"^^xsd:date'],
    ['foaf:mbox', 'ada@example', 'ada@example.org', '<mailto:ada@example.org>'],
    ['foaf:homepage', 'my page', 'example.org', '<https://example.org>'],
  ]) {
    it(`in ${path}`, async () => {
      const { session, row } = await typed(path, 'sh:maxCount 1', wrong)
      type(row, right)
      assertSameGraph(session.quads(), `ex:r a ex:Record ; ${path} ${stored} .`)
    })
  }
})

it('the example for a pattern reads a lone dot as a full stop', () =>
  assert.equal(exampleOf('^https://orcid.org/\\d{4}.+$'), 'https://orcid.org/0000x'))
