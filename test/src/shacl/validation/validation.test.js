import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { Validator as ShaclEngine } from 'shacl-engine'
import { adding, removing } from '../../../../src/foundations/graph/changeset.ts'
import { Dataset } from '../../../../src/foundations/graph/dataset.ts'
import { SourceGraph } from '../../../../src/foundations/graph/editable-graph.ts'
import { rdf, rdfs, xsd } from '../../../../src/foundations/rdf/namespaces.ts'
import { factory, literal, quad, termKey } from '../../../../src/foundations/rdf/terms.ts'
import { ShapesGraph } from '../../../../src/shacl/shapes/shapes-graph.ts'
import { advanced } from '../../../../src/shacl/validation/advanced-part.ts'
import { Jobs } from '../../../../src/shacl/validation/advanced/jobs.ts'
import { componentOf } from '../../../../src/shacl/validation/report.ts'
import { Validator } from '../../../../src/shacl/validation/validator.ts'
import { blockingProblems } from '../../../../src/features/editing/all-problems.ts'
import { reportOf } from '../../../../src/features/editing/problems.ts'
import { field, openRecord, recordShape, storeOf, type } from '../../../support/forms.js'
import { datasetOf, ex, SEEDED } from '../../../support/helpers.js'
import { compilePattern } from '../../../../src/shacl/validation/constraints/patterns.ts'

const node = fc.constantFrom(ex.r, ex.a, ex.b, ex.c)
const value = fc.oneof(
  node,
  fc.constantFrom(
    literal('x'),
    literal('yy'),
    literal('x', 'en'),
    literal('1', xsd.integer),
    literal('5', xsd.integer),
  ),
)
const triple = fc.tuple(node, fc.constantFrom(ex.p, ex.q, ex.n), value).map(terms => quad(...terms))
const typing = fc.tuple(node, fc.constantFrom(ex.A, ex.B)).map(([subject, type]) => quad(subject, rdf.type, type))
const lines = results =>
  results
    .map(each => [each.focus, each.shape.term, componentOf(each), each.value ?? ex.none].map(termKey).join(' '))
    .sort()

describe('validation after each edit', () => {
  const RECURSIVE = `ex:S sh:property [ sh:path ex:p ; sh:node ex:S ; sh:maxCount 2 ], [ sh:path ex:q ; sh:not ex:T ; sh:disjoint ex:n ],
      [ sh:path ( ex:p [ sh:zeroOrMorePath ex:q ] ) ; sh:or ( [ sh:class ex:A ] [ sh:datatype xsd:string ] ex:T ) ] .
    ex:T sh:property [ sh:path [ sh:inversePath ex:n ] ; sh:qualifiedValueShape ex:S ; sh:qualifiedMinCount 1 ],
      [ sh:path ex:n ; sh:minLength 2 ; sh:severity sh:Warning ] .`
  const CONDITIONAL = `ex:S sh:targetClass ex:A ; sh:uniqueValuesFor ex:n ; sh:property
      [ sh:path ex:p ; sh:node ex:T ; sh:condition [ sh:class ex:A ] ],
      [ sh:path ex:sum ; sh:maxCount 1 ; sh:node ex:T ; sh:values [ sh:if [ sh:exists [ sh:filterShape ex:T ] ] ;
        sh:then [ sh:path ex:p ] ; sh:else [ sh:filterShape [ sh:not ex:T ] ; sh:nodes [ sh:path ex:q ] ] ] ] .
    ex:T sh:condition [ sh:not [ sh:class ex:B ] ] ; sh:property [ sh:path ex:n ; sh:minCount 1 ] .`

  it('equals a full validation, with recursive and negated shapes too', () => agreesAfterEdits(RECURSIVE))
  it('equals a full validation, with conditions and computed values too', async () => {
    await advanced.load()
    agreesAfterEdits(CONDITIONAL)
  })

  function agreesAfterEdits(text) {
    const shapes = new ShapesGraph(datasetOf(text))
    const edit = fc.oneof(triple, triple, typing, fc.constant(quad(ex.B, rdfs.subClassOf, ex.A)))
    const property = fc.property(
      fc.array(fc.tuple(edit, node, fc.boolean()), { minLength: 10, maxLength: 50 }),
      steps => {
        const data = new SourceGraph()
        const validator = new Validator(data)
        data.subscribe(changes => validator.invalidate(changes))
        for (const [each, focus, removesOldest] of steps) {
          data.apply({ added: [each], removed: removesOldest ? data.quads().slice(0, 1) : [] })
          assert.deepEqual(
            lines(validator.results(focus, shapes.shape(ex.S))),
            lines(new Validator(data).results(focus, shapes.shape(ex.S))),
          )
        }
      },
    )
    fc.assert(property, SEEDED)
  }

  it('never lets a stale answer replace a newer one, in whatever order they come', async () => {
    const property = fc.asyncProperty(fc.scheduler(), fc.integer({ min: 2, max: 6 }), async (scheduler, edits) => {
      const data = new SourceGraph()
      const jobs = new Jobs(data, () => {})
      data.subscribe(changes => jobs.invalidate(changes))
      const count = () =>
        jobs.answerFor('reader', 'count', graph => scheduler.schedule(Promise.resolve(graph.quads(ex.r).length)))
      for (let edit = 1; edit <= edits; edit++) {
        data.apply(adding([quad(ex.r, ex.p, literal(String(edit)))]))
        count()
        await scheduler.waitFor(scheduler.schedule(Promise.resolve()))
      }
      await scheduler.waitFor(jobs.idle())
      assert.equal(count(), edits)
    })
    await fc.assert(property, SEEDED)
  })
})

describe('the validator', () => {
  it('agrees with shacl-engine on random data', async () => {
    const dataset = datasetOf(`ex:S a sh:NodeShape ; sh:closed true ; sh:ignoredProperties ( rdf:type ) ;
      sh:property [ sh:path ex:p ; sh:minCount 1 ; sh:xone ( [ sh:class ex:A ] [ sh:nodeKind sh:IRI ] ) ; sh:node ex:T ],
        [ sh:path ex:q ; sh:lessThan ex:p ; sh:pattern "^x" ; sh:uniqueLang true ; sh:maxInclusive 3 ; sh:in ( "x" 1 ) ] .
      ex:T a sh:NodeShape ; sh:property [ sh:path [ sh:oneOrMorePath ex:n ] ; sh:maxCount 1 ; sh:languageIn ( "en" ) ] .`)
    const environment = Object.assign(Object.create(factory), { dataset: quads => new Dataset(quads) })
    const property = fc.asyncProperty(
      fc.array(fc.oneof(triple, triple, typing), { minLength: 5, maxLength: 25 }),
      async quads => {
        const data = new Dataset(quads)
        const theirs = await new ShaclEngine(dataset, { factory: environment }).validate(
          { dataset: data, terms: [ex.r] },
          [{ terms: [ex.S] }],
        )
        const ours = new Validator(data).results(ex.r, new ShapesGraph(dataset).shape(ex.S))
        assert.deepEqual(
          ours.map(each => componentOf(each).value).sort(),
          theirs.results.map(each => each.constraintComponent.value).sort(),
        )
      },
    )
    await fc.assert(property, SEEDED)
  })

  it('follows a chain of 20,000 records under a recursive shape', () => {
    const shapes = new ShapesGraph(
      datasetOf('ex:S sh:property [ sh:path ex:next ; sh:node ex:S ; sh:nodeKind sh:IRI ] .'),
    )
    const data = new SourceGraph(
      new Dataset(Array.from({ length: 20_000 }, (_, index) => quad(ex[`n${index}`], ex.next, ex[`n${index + 1}`]))),
    )
    const validator = new Validator(data)
    data.subscribe(changes => validator.invalidate(changes))
    const fault = [quad(ex.n20000, ex.next, literal('end'))]
    const counts = [adding([]), adding(fault), removing(fault)].map(changes => {
      data.apply(changes)
      return validator.results(ex.n0, shapes.shape(ex.S)).length
    })
    assert.deepEqual(counts, [0, 1, 0])
  })

  const cases = [
    ['sh:singleLine true', '"one"', '"two\\nlines"', 'Use one line only.'],
    ['sh:datatype ( xsd:date xsd:gYear )', '"2020"^^xsd:gYear', '2020', 'Enter a date, such as 2024-12-31.'],
    ['sh:class ( ex:A ex:B )', 'ex:sub', 'ex:other', 'Choose an existing record of the kind “A, B”.'],
    ['sh:rootClass ex:B', 'ex:C', 'ex:A', 'Choose “B” or one of its kinds.'],
    ['sh:memberShape [ sh:minInclusive 2 ]', '( 2 3 )', '( 2 1 )', 'Must be 2 or more.'],
    ['sh:pattern "^\\\\p{L}\\\\-x$" ; sh:message "Letter first."', '"é-x"', '"1-x"', 'Letter first.'],
    ['sh:not [ sh:hasValue 0 ]', '1', '0', 'This is not allowed. Give another value.'],
    ['sh:equals ex:w', '7', '7, 8', 'Must be the same as “W”.'],
  ]
  for (const [constraint, good, bad, message] of cases) {
    it(`checks ${constraint}`, async () => {
      const open = values =>
        openRecord(
          recordShape(`sh:path ex:v ; ${constraint}`),
          `ex:r ex:w 7 ; ex:v ${values} . ex:sub a ex:C . ex:C rdfs:subClassOf ex:B .`,
        )
      assert.equal(reportOf(await open(good)).conforms, true)
      assert.deepEqual(
        blockingProblems(await open(bad)).map(each => each.message),
        [message],
      )
    })
  }

  it('does not block on warnings, not even those of a nested record', async () => {
    const shapes = `${recordShape('sh:path ex:part ; sh:node ex:Part')} ex:Part sh:property [ sh:path ex:n ; sh:minCount 1 ; sh:severity sh:Warning ] .`
    const { conforms, valid, results } = reportOf(await openRecord(shapes, 'ex:r ex:part [ ex:other 1 ] .'))
    assert.deepEqual([conforms, valid, results[0].details[0].message], [false, true, 'This is recommended.'])
  })

  it('reports on this record alone', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:v ; sh:minCount 1'),
      'ex:r a ex:Record ; ex:v 1 . ex:other a ex:Record .',
    )
    assert.equal(reportOf(session).conforms, true)
  })
})

describe('a SPARQL constraint', () => {
  const messages = async session => {
    await session.validated()
    return reportOf(session).results.map(each => each.message)
  }
  const withRule = (select, data) =>
    openRecord(
      `${recordShape('sh:path ex:code ; sh:datatype xsd:string')} ex:RecordShape sh:sparql [ sh:message "{?other} has it too" ;
      sh:prefixes [ sh:declare [ sh:prefix "e" ; sh:namespace "http://example.org/" ] ] ; sh:select "${select}" ] .`,
      data,
    )

  it('sees the draft and the other records', async () => {
    const session = await withRule(
      'SELECT $this ?other { $this e:code ?code . ?other e:code ?code FILTER(?other != $this) }',
      'ex:r ex:code "A" . ex:s ex:code "B" .',
    )
    assert.deepEqual(await messages(session), [])
    type(field(session, 'Code').rows[0], 'B')
    assert.deepEqual(await messages(session), ['http://example.org/s has it too'])
    session.undo()
    assert.deepEqual(await messages(session), [])
  })

  it('is left out where it cannot run, which the report says', async t => {
    t.mock.method(console, 'warn', () => {})
    const session = await withRule('SELECT nonsense', 'ex:r ex:code "A" .')
    assert.deepEqual(await messages(session), [])
    const { conforms, valid, notEvaluated } = reportOf(session)
    assert.deepEqual([conforms, valid], [false, true])
    assert.match(notEvaluated[0].message, /sh:sparql is ignored: it is not valid SPARQL/)
  })

  it('works as a declared component, on a blank node too', async () => {
    const shapes = `${recordShape('sh:path ex:part ; sh:property [ sh:path ex:n ; ex:multipleOf 3 ]')}
      ex:Multiple sh:parameter [ sh:path ex:multipleOf ] ; sh:propertyValidator [ sh:message "Not a multiple of {$multipleOf}" ;
        sh:select "SELECT $this ?value { $this $PATH ?value FILTER(FLOOR(?value / $multipleOf) * $multipleOf != ?value) }" ] .`
    assert.deepEqual(await messages(await openRecord(shapes, 'ex:r ex:part [ ex:n 6 ], [ ex:n 7 ] . [] ex:n 8 .')), [
      'Not a multiple of 3',
    ])
  })
})

describe('faulty shapes', () => {
  const shapes = recordShape(
    'sh:name "No path"',
    'sh:path ex:a ; sh:dataType xsd:string ; sh:node ex:Missing',
    'sh:path ex:b ; sh:pattern "(" ; sh:minCount "one"',
  )

  it('are listed for their author', async () => {
    const listed = (await (await storeOf({ shapes })).diagnostics()).join('\n')
    for (const fault of [
      /needs an sh:path/,
      /ex:a in ex:RecordShape: sh:dataType.*sh:datatype\?/,
      /ex:Missing, which is not defined/,
      /sh:pattern is ignored/,
      /“one” is not a whole number/,
    ]) {
      assert.match(listed, fault)
    }
  })

  it('still give a form', async () => {
    const session = await openRecord(shapes, 'ex:r ex:b "x" .')
    assert.deepEqual([session.root.model.fields.length, session.isValid], [2, true])
  })
})

it('patterns are read as XPath’s', () => {
  const cases = [
    [String.raw`^\w+$`, 'Müller_2', 'a b'],
    [String.raw`^\i\c*$`, 'xs:a-1', '1a'],
    ['^[a-z-[aiou]]+$', 'zed', 'zad'],
    [String.raw`^[\w-.]+\@\W$`, 'é-.@!', 'a@b'],
    [String.raw`^\\w[^\w]{x$`, String.raw`\w!{x`, 'a!{x'],
  ]
  for (const [pattern, ...texts] of cases)
    assert.deepEqual(
      texts.map(text => compilePattern(pattern, '').test(text)),
      [true, false],
      pattern,
    )
})
