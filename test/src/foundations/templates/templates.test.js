import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { fillTurtle, renderTemplate } from '../../../../src/core.ts'
import { anyText } from '../../../support/arbitraries.js'
import { assertSameGraph, datasetOf, ex, PREFIXES as prefixes, SEEDED } from '../../../support/helpers.js'

const dataset = datasetOf(`ex:s ex:name "Ada" ; ex:start "2020" ; ex:city ex:bonn ; ex:next ex:s ;
  ex:colour "colour"@en-gb, "Farbe"@de, "plain" ; ex:id [ a ex:Doi ; ex:n "10.1/x" ], [ ex:agency "ISSN" ; ex:n "1234" ] .
  ex:bonn skos:prefLabel "Bonn am Rhein" . ex:club ex:member ex:s ; ex:name "Chess club" .`)
const render = (template, options) =>
  renderTemplate(template, { dataset, subject: ex.s, prefixes, languages: ['en'], ...options })

describe('a text template', () => {
  const cases = [
    ['{ex:none{{ex:name} ({ex:start})}}', 'Ada (2020)'],
    ['{ex:none#{ex:nor#{ex:name}#}#}', 'Ada'],
    ['{ex:none{ex:nor{untitled}}}', 'untitled'],
    ['{ex:none#ex:name#} {ex:नाम // -} {ex:a:b?}', 'Ada -'],
    [String.raw`{ex:name | regexExtract("\p{Lu}")}`, 'A'],
    ['{ex:start}-{ex:end?}', '2020-'],
    ['{ex:start}-{ex:end // today }', '2020-today'],
    [['{ex:start}-{ex:end}', '{ex:name}'], 'Ada'],
    [['{ex:none}', '{ex:start}-{ex:end}'], '2020-?'],
    ['{ex:none} ({ex:nor})', undefined],
    ['{ex:id/ex:n}', '10.1/x, 1234'],
    ['{ex:id[a ex:Doi]/ex:n} {ex:id[ex:agency = "ISSN"]/ex:n}', '10.1/x 1234'],
    ['{^ex:member/ex:name}', 'Chess club'],
    ['{ex:city} {ex:next}', 'Bonn am Rhein s'],
    ['{ex:colour}', 'colour'],
    [String.raw`\{{ex:name | upper}\}`, '{ADA}'],
    [String.raw`{ex:start | regexReplace("^\d\d", "’") | join("")}`, '’20'],
    ['{ex:name | ifNotMatchesRegex("^A", "other") // starts with A}', 'starts with A'],
    ['{ex:name | validateRegex("x")?}{constructor // none}', 'none'],
  ]
  for (const [template, text] of cases)
    it(`${JSON.stringify(template)} gives ${text}`, () => assert.equal(render(template), text))

  it('calls a transform of the application with lists', () => {
    const repeat = {
      name: 'repeat',
      label: 'Repeat',
      description: '',
      parameters: [{ name: 'times', default: '2' }],
      apply: (values, [times]) => values.map(each => each.repeat(times)),
    }
    assert.equal(render('{ex:name | repeat} {ex:name | repeat("3")}', { transforms: [repeat] }), 'AdaAda AdaAdaAda')
  })

  it('names the cause and the column of a fault, even in a branch that is not reached', () => {
    assert.throws(() => render('{ex:name{nope:x}}'), /Unknown prefix “nope:” at column 10/)
    assert.throws(() => render('{ex:name | shout}'), /Unknown transform “shout” at column 12/)
    assert.throws(() => render('{ex:name | regexExtract("(")}'), /regular expression.*column 12/)
    assert.throws(() => render('ab {ex:name'), /Expected “}” but found the end at column 12/)
  })

  it('may nest 64 levels and no more', () => {
    const nested = levels => '{ex:none'.repeat(levels - 1) + '{ex:name}' + '}'.repeat(levels - 1)
    assert.equal(render(nested(64)), 'Ada')
    assert.throws(() => render(nested(65)), /more than 64 levels/)
    assert.throws(() => render('{ex:a[ex:a'.repeat(1) + '[ex:a'.repeat(50_000)), /more than 64 levels/)
  })

  it('is either rendered or refused with a column, whatever it holds', () => {
    const pieces = fc.constantFrom(
      ...'{ } # \\ | ? // / ^ [ ] = " ( ) , a ex:name <urn:x> join first'.split(' '),
      ' ',
      '\n',
    )
    const property = fc.property(fc.oneof(fc.string({ unit: pieces, maxLength: 30 }), anyText), template => {
      try {
        assert.match(typeof render(template), /string|undefined/)
      } catch (error) {
        assert.match(`${error.name} ${error.message}`, /^TemplateError [^]*column \d+/)
      }
    })
    fc.assert(property, { ...SEEDED, numRuns: 3000 })
  })
})

describe('a Turtle template', () => {
  const fill = (template, variables) => fillTurtle(template, { variables, prefixes })

  it('has the same triples whatever its values hold', () => {
    const template = `<{pid}> ex:a "{v}"@en, '''x{v}''' ; ex:b <urn:x:{v}>, ex:k{v} ; ex:c [ ex:d {v} ] . # {v}`
    const shape = quads => quads.map(each => [each.subject.termType, each.predicate.value, each.object.termType])
    const expected = shape(fill(template, { pid: ex.s, v: 'plain' }))
    const property = fc.property(anyText.filter(Boolean), v => {
      const quads = fill(template, { pid: ex.s, v })
      assert.deepEqual(shape(quads), expected)
      assert.equal(quads[0].object.value, v)
    })
    fc.assert(property, { ...SEEDED, numRuns: 500 })
  })

  it('leaves out what needs a missing value, and the blank nodes below it', () => {
    assertSameGraph(
      fill('ex:s ex:a "{a}" ; ex:b "{b}" . {owner} ex:has [ ex:n [ ex:m 1 ] ] .', { a: 'A', b: '' }),
      'ex:s ex:a "A" .',
    )
  })

  it('repeats a triple for a list, and keeps an RDF list whole', () => {
    assertSameGraph(
      fill('ex:s ex:tag {tags} ; ex:steps ( {none} {tags} 3 ) .', { tags: [1, true] }),
      'ex:s ex:tag 1, true ; ex:steps ( 1 true 3 ) .',
    )
  })

  it('writes nothing for an optional part, and no triple where nothing is left', () => {
    assertSameGraph(
      fill('ex:s ex:a "{a}{b?}{b // }{b{ ({a})}}" ; ex:b <urn:x:{a}{b?}>, <urn:x:{b?}>, "{b?}", {b?} .', { a: 'A' }),
      'ex:s ex:a "A (A)" ; ex:b <urn:x:A> .',
    )
  })

  it('keeps the members of a list together, repeats included, and a selected term a term', () => {
    const variables = {
      f: [
        { id: 'a', n: 1 },
        { id: 'b', n: 2 },
      ],
      t: ['X', 'x', 'X'],
      link: [ex.a, ex.b],
    }
    assertSameGraph(
      fill('ex:{f.id} ex:n {f.n} . ex:{t | slug} ex:t {t} . ex:s ex:l ( {t} ) ; ex:to {link | first} .', variables),
      'ex:a ex:n 1 . ex:b ex:n 2 . ex:x ex:t "X", "x" . ex:s ex:l ( "X" "x" "X" ) ; ex:to ex:a .',
    )
  })

  it('gives a fresh UUID at each place', () =>
    assert.equal(fill('ex:s ex:p "{_randomUUID}", "{_randomUUID}" .').length, 2))

  it('names the variable that does not fit its place', () => {
    assert.throws(() => fill('{name} ex:p 1 .', { name: 'Ada' }), /“name”.*subject/)
    assert.throws(() => fill('ex:s ex:p <{link}> .', { link: 'no link' }), /“link”.*absolute IRI/)
    assert.throws(() => fill('ex:s ex:p 1 .\nnope:{x} ex:p 1 .', { x: 'x' }), /line 2.*nope:/)
  })
})
