import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { literal } from '../../../../src/foundations/rdf/terms.ts'
import { findOpening } from '../../../../src/features/editing/opening.ts'
import { asCopyOf } from '../../../../src/features/editing/copying.ts'
import { blockingProblems } from '../../../../src/features/editing/all-problems.ts'
import { hasOnlyOldFaults } from '../../../../src/features/editing/old-faults.ts'
import { statementOf } from '../../../../src/features/editing/statements.ts'
import { switchNode, switchValue } from '../../../../src/features/editing/switching.ts'
import {
  field,
  fieldsOf,
  nameOf,
  openRecord,
  recordShape,
  sessionIn,
  storeOf,
  type,
  valuesOf,
} from '../../../support/forms.js'
import { assertSameGraph, ex } from '../../../support/helpers.js'

const NO_CHANGES = { added: [], removed: [] }
const PERSON =
  'ex:PersonShape sh:targetClass ex:Person ; sh:property [ sh:path ex:name ; sh:minCount 1 ], [ sh:path ex:knows ; sh:node ex:PersonShape ] .'
const WITH_AUTHOR = recordShape('sh:path ex:author ; sh:node ex:PersonShape ; sh:minCount 1') + PERSON

describe('the fields of a form', () => {
  it('are merged by path, inherited, ordered and named', async () => {
    const session =
      await openRecord(`${recordShape('sh:path ex:code ; sh:maxCount 1', 'sh:path ex:code ; sh:name "Kode"@de, "Code"@en ; sh:order 2.5')}
      ex:RecordShape sh:node [ sh:property [ sh:path ex:dateOfBirth ] ] . ex:Record rdfs:subClassOf ex:Thing .
      ex:Thing a rdfs:Class, sh:NodeShape ; sh:property [ sh:path ex:P31 ; sh:order 1 ], [ sh:path ex:code ; ecc:inversePath true ] . ex:P31 rdfs:label "kind" .`)
    assert.deepEqual(fieldsOf(session).map(nameOf), ['Kind', 'Code', 'Code (from other records)', 'Date of birth'])
    assert.equal(field(session, 'Code').model.maxCount, 1)
  })
})

describe('opening', () => {
  const shapes = `${recordShape('sh:path ex:title')}${PERSON} ex:Thesis rdfs:subClassOf ex:Record .`
  const open = async (data, given) => {
    const store = await storeOf({ shapes, data })
    const { model, subject, shapes: offered, records } = findOpening(store.definitions, store.graph, given)
    return [model?.roots[0].term, subject, offered.length, records.length]
  }
  it('finds the shape by a superclass of the subject', async () =>
    assert.deepEqual(await open('ex:r a ex:Thesis .', { subject: ex.r }), [ex.RecordShape, ex.r, 0, 0]))
  it('finds the subject where only one fits', async () =>
    assert.deepEqual(await open('ex:r a ex:Record .', {}), [ex.RecordShape, ex.r, 0, 0]))
  it('offers the choice otherwise', async () =>
    assert.deepEqual(await open('ex:r a ex:Record . ex:p a ex:Person .', {}), [undefined, undefined, 2, 2]))
  it('names a shape that does not exist', () =>
    assert.rejects(open('', { shape: ex.Nope }), /do not define http:\/\/example.org\/Nope/))
})

describe('a record', () => {
  const shapes = recordShape(
    'sh:path ex:status ; sh:defaultValue "draft"',
    'sh:path ex:kind ; sh:hasValue ex:K',
    'sh:path ex:n ; sh:datatype xsd:integer',
  )

  it('is not changed by being opened', async () => {
    const session = await openRecord(shapes + WITH_AUTHOR, 'ex:r a ex:Record .')
    fieldsOf(session).forEach(each => each.rows.map(row => row.nested && fieldsOf(row.nested)))
    assert.deepEqual(session.changes, NO_CHANGES)
  })

  it('starts with its type, defaults and fixed values when it is new', async () => {
    const session = await openRecord(shapes)
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:status "draft" ; ex:kind ex:K .')
    assert.deepEqual([field(session, 'Kind').rows[0].isFixed, session.isDirty], [true, false])
  })

  it('keeps an edited triple in its graph, and puts new ones beside it', async () => {
    const session = await openRecord(shapes, 'ex:g { ex:r ex:n 1 } ex:h { ex:r ex:status "old" }')
    type(field(session, 'Status').rows[0], 'new')
    type(field(session, 'N').add(), '2')
    assertSameGraph(session.quads(), 'ex:g { ex:r ex:n 1, 2 } ex:h { ex:r ex:status "new" }')
  })

  it('keeps a row in its place through an edit and its undo', async () => {
    const session = await openRecord(shapes, 'ex:r ex:n 1, 2, 3 .')
    type(field(session, 'N').rows[0], '9')
    assert.deepEqual(valuesOf(field(session, 'N')), ['9', '2', '3'])
    session.undo()
    assert.deepEqual(valuesOf(field(session, 'N')), ['1', '2', '3'])
  })

  it('is invalid while a text does not parse, and keeps the old value', async () => {
    const session = await openRecord(shapes, 'ex:r ex:kind ex:K ; ex:n 1, 2 .')
    const [row] = field(session, 'N').rows
    for (const [text, message] of [
      ['many', 'Enter a whole number.'],
      ['2', 'This value is already there.'],
    ]) {
      type(row, text)
      assert.deepEqual(
        [row.typed.text, session.isValid, blockingProblems(session)[0].message, session.changes],
        [text, false, message, NO_CHANGES],
      )
    }
    type(row, '3')
    assert.equal(session.isValid, true)
  })

  it('tells the faults that it came with from new ones', async () => {
    const session = await openRecord(shapes + recordShape('sh:path ex:status ; sh:maxLength 3'), 'ex:r ex:n "many" .')
    type(field(session, 'Status').rows[0], 'ok')
    assert.equal(hasOnlyOldFaults(session), true)
    type(field(session, 'Status').rows[0], 'too long')
    assert.equal(hasOnlyOldFaults(session), false)
  })

  it('is duplicated without the fields that say so', async () => {
    const store = await storeOf({
      shapes: recordShape('sh:path ex:doi ; ecc:ignoreOnCopy true'),
      data: 'ex:r a ex:Record ; ex:doi "1" ; ex:part [ ex:of ex:r ] ; ex:by ex:ada .',
    })
    assertSameGraph(
      sessionIn(store, { subject: ex.copy, ...asCopyOf(ex.r) }).changes.added,
      'ex:copy a ex:Record ; ex:part [ ex:of ex:copy ] ; ex:by ex:ada .',
    )
  })

  it('goes into the graph that its template names', async () => {
    const session = await openRecord(
      `${recordShape('sh:path ex:a', 'sh:path ex:b ; ecc:targetGraphTemplate "urn:g:b"')} ex:RecordShape ecc:targetGraphTemplate [ ecc:templateString "urn:g:all" ] .`,
    )
    for (const name of ['A', 'B']) type(field(session, name).rows[0], name)
    assertSameGraph(session.quads(), '<urn:g:all> { ex:r a ex:Record ; ex:a "A" } <urn:g:b> { ex:r ex:b "B" }')
  })
})

describe('a nested record', () => {
  it('enters the graph with its first value, and leaves with its last', async () => {
    const session = await openRecord(WITH_AUTHOR)
    const [name] = field(field(session, 'Author').rows[0].nested, 'Name').rows
    type(name, 'Ada')
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:author [ a ex:Person ; ex:name "Ada" ] .')
    type(name, '')
    assertSameGraph(session.quads(), 'ex:r a ex:Record .')
    type(name, 'Grace')
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:author [ a ex:Person ; ex:name "Grace" ] .')
  })

  it('has its problems listed at its own fields', async () => {
    const session = await openRecord(WITH_AUTHOR, 'ex:r ex:author [ ex:name "Ada" ; ex:knows [ ex:age 3 ] ] .')
    assert.deepEqual(
      blockingProblems(session).map(each => [each.node.depth, nameOf(each.field), each.message]),
      [[2, 'Name', 'This is required.']],
    )
  })

  it('is part of the record even with an IRI, while a plain link is not', async () => {
    const data =
      'ex:r ex:author ex:ada ; ex:see ex:other . ex:ada ex:name "Ada" ; ex:knows ex:ada ; ex:extra [ ex:n 1 ] .'
    assertSameGraph((await openRecord(WITH_AUTHOR, `${data} ex:other ex:name "Other" .`)).quads(), data)
  })
})

describe('paths', () => {
  it('are edited in the inverse, along a sequence and on their alternative', async () => {
    const shapes = recordShape(
      'sh:path [ sh:inversePath ex:partOf ] ; sh:name "Parts"',
      'sh:path ( ex:address ex:city )',
      'sh:path [ sh:alternativePath ( ex:name ex:alias ) ]',
    )
    const session = await openRecord(shapes, 'ex:r ex:alias "Old" .')
    field(session, 'Parts').rows[0].set(ex.one)
    type(field(session, 'City').rows[0], 'Ghent')
    type(field(session, 'Name').rows[0], 'New')
    assertSameGraph(session.quads(), 'ex:r ex:alias "New" ; ex:address [ ex:city "Ghent" ] . ex:one ex:partOf ex:r .')
    type(field(session, 'City').rows[0], '')
    assertSameGraph(session.quads(), 'ex:r ex:alias "New" . ex:one ex:partOf ex:r .')
  })

  it('are read-only where they repeat', async () => {
    const ancestors = field(
      await openRecord(
        recordShape('sh:path [ sh:oneOrMorePath ex:parent ]'),
        'ex:r ex:parent ex:a . ex:a ex:parent ex:b .',
      ),
      'Parent',
    )
    assert.deepEqual([ancestors.isReadOnly, ancestors.rows.length], [true, 2])
  })
})

describe('a value that is cleared and typed anew', () => {
  it('stays in its graph and on its alternative', async () => {
    const data = text => `ex:r a ex:Record . ex:g { ex:r ex:b "${text}" }`
    const session = await openRecord(
      recordShape('sh:path [ sh:alternativePath ( ex:a ex:b ) ] ; sh:name "V"'),
      data('Old'),
    )
    for (const text of ['', 'New']) type(field(session, 'V').rows[0], text)
    assertSameGraph(session.quads(), data('New'))
  })
})

describe('an RDF list', () => {
  it('that another record shares stays whole there when it loses its head here', async () => {
    const other =
      'ex:other ex:steps _:head . _:head rdf:first "a" ; rdf:rest _:tail . _:tail rdf:first "b" ; rdf:rest () .'
    const session = await openRecord(recordShape('sh:path ex:steps'), `ex:r ex:steps _:head . ${other}`)
    type(field(session, 'Steps').rows[0], '')
    assertSameGraph(session.quads({ whole: true }), `ex:r ex:steps _:tail . ${other}`)
  })

  it('that no shape describes takes texts', async () => {
    const session = await openRecord(recordShape('sh:path ex:part'), 'ex:r ex:part [ ex:steps ( "a" ) ] .')
    assert.ok(field(field(session, 'Part').rows[0].nested, 'Steps').rows[0].rule.allows('Literal'))
  })

  it('is appended to, reordered and shortened, repeats included', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:steps ; sh:memberShape [ sh:datatype xsd:string ]'),
      'ex:r a ex:Record .',
    )
    const steps = field(session, 'Steps')
    type(steps.rows[0], 'wash')
    for (const text of ['cut', 'wash', 'cook']) type(steps.add(), text)
    steps.move(steps.rows[3], steps.rows[0])
    steps.remove(steps.rows[1])
    assert.deepEqual(valuesOf(steps), ['cook', 'cut', 'wash'])
    assertSameGraph(session.quads(), 'ex:r a ex:Record ; ex:steps ( "cook" "cut" "wash" ) .')
    for (const row of [...steps.rows]) steps.remove(row)
    assertSameGraph(session.graph.quads(), 'ex:r a ex:Record .')
  })
})

describe('alternatives', () => {
  const ORG =
    'ex:OrgShape sh:targetClass ex:Org ; sh:property [ sh:path ex:name ], [ sh:path ex:vat ; sh:minCount 1 ] .'

  it('are found for existing values, and hold while a value is edited', async () => {
    const session = await openRecord(
      recordShape(
        'sh:path ex:v ; sh:or ( [ sh:name "Year" ; sh:datatype xsd:gYear ] [ sh:name "Free text" ; sh:datatype xsd:string ] )',
      ),
      'ex:r ex:v "long ago" .',
    )
    const {
      rows: [row],
      model: { rule },
    } = field(session, 'V')
    assert.equal(rule.branches.indexOf(row.rule), 1)
    type(row, '1987')
    assertSameGraph(session.quads(), 'ex:r ex:v "1987" .')
  })

  it('convert a value when switched, or keep its text on screen', async () => {
    const session = await openRecord(
      recordShape(
        `sh:path ex:v ; sh:or ( [ sh:name "Free text" ; sh:datatype xsd:string ] [ sh:name "Year" ; sh:datatype xsd:gYear ]
          [ sh:name "Known" ; sh:datatype xsd:boolean ] )`,
      ),
      'ex:r ex:v "1987" .',
    )
    const {
      rows: [row],
      model: { rule },
    } = field(session, 'V')
    switchValue(row, rule.branches[1])
    assertSameGraph(session.quads(), 'ex:r ex:v "1987"^^xsd:gYear .')
    switchValue(row, rule.branches[2])
    assert.deepEqual([row.typed.text, session.isValid], ['1987', false])
    switchValue(row, rule.branches[1])
    assertSameGraph(session.quads(), 'ex:r ex:v "1987"^^xsd:gYear .')
  })

  it('hide no value of a nested record that fills two of them', async () => {
    const session = await openRecord(
      `${recordShape('sh:path ex:by ; sh:or ( [ sh:node ex:OrgShape ] [ sh:path ex:born ] )')} ${ORG}`,
      'ex:r ex:by [ ex:vat "1" ; ex:born "1815" ] .',
    )
    assert.deepEqual(fieldsOf(field(session, 'By').rows[0].nested).flatMap(valuesOf).sort(), ['1', '1815'])
  })

  it('bring back what a switch dropped, when the user switches back', async () => {
    const data = 'ex:r ex:price [ ex:amount 5 ] ; ex:by [ ex:vat "1" ] .'
    const session = await openRecord(
      `${recordShape('sh:path ex:by ; sh:or ( [ sh:node ex:OrgShape ] [ sh:datatype xsd:string ] [ sh:datatype xsd:date ] )')} ${ORG}
      ex:RecordShape sh:xone ( [ sh:property [ sh:path ex:price ; sh:minCount 1 ] ] [ sh:property [ sh:path ex:donor ; sh:minCount 1 ] ] ) .`,
      data,
    )
    const by = field(session, 'By')
    for (const index of [1, 2, 0]) switchValue(by.rows[0], by.model.rule.branches[index])
    const [choice] = session.root.choices.offered
    switchNode(session.root, choice, choice.branches[1])
    assertSameGraph(session.quads(), 'ex:r ex:by [ ex:vat "1" ] .')
    switchNode(session.root, choice, choice.branches[0])
    assertSameGraph(session.quads(), data)
  })

  it('keep the shared values of a nested record when switched, and can be undone', async () => {
    const data = 'ex:r ex:by [ a ex:Org ; ex:name "Acme" ; ex:vat "1" ; ex:extra 1 ] .'
    const session = await openRecord(
      recordShape(
        'sh:path ex:by ; sh:xone ( [ sh:node ex:OrgShape ; sh:class ex:Org ] [ sh:node ex:PersonShape ; sh:class ex:Person ] )',
      ) +
        PERSON +
        ORG,
      data,
    )
    const by = field(session, 'By')
    switchValue(by.rows[0], by.model.rule.branches[1])
    assertSameGraph(session.quads(), 'ex:r ex:by [ a ex:Person ; ex:name "Acme" ; ex:extra 1 ] .')
    assert.deepEqual(fieldsOf(by.rows[0].nested).map(nameOf), ['Name', 'Knows'])
    session.undo()
    assertSameGraph(session.quads(), data)
    assert.equal(by.rows[0].rule, by.model.rule.branches[0])
  })

  it('on a node swap its fields, in one undo step', async () => {
    const session = await openRecord(
      `${recordShape('sh:path ex:title')} ex:RecordShape sh:xone ( [ sh:path ex:isbn ; sh:minCount 1 ]
      [ sh:property [ sh:path ex:issn ; sh:minCount 1 ], [ sh:path ex:title ; sh:minCount 1 ] ] ) .`,
      'ex:r ex:title "T" ; ex:issn "1" .',
    )
    const { choices } = session.root
    const names = () => fieldsOf(session).map(nameOf).sort()
    assert.deepEqual(names(), ['Issn', 'Title'])
    switchNode(session.root, choices.offered[0], choices.offered[0].branches[0])
    assert.deepEqual(
      [names(), blockingProblems(session).map(each => nameOf(each.field))],
      [['Isbn', 'Title'], ['Isbn']],
    )
    assertSameGraph(session.quads(), 'ex:r ex:title "T" .')
    session.undo()
    assert.deepEqual([names(), session.changes], [['Issn', 'Title'], NO_CHANGES])
  })

  it('that are single values become one list of options', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:v ; sh:or ( [ sh:hasValue ex:a ] [ sh:in ( ex:b ex:c ) ] )'),
    )
    assert.deepEqual(field(session, 'V').model.rule.options, [ex.a, ex.b, ex.c])
  })

  it('by qualified shapes keep a value in its field while it does not conform', async () => {
    const qualified = (name, pattern) =>
      `sh:path ex:id ; sh:name "${name}" ; sh:qualifiedValueShape [ sh:pattern "${pattern}" ] ; sh:qualifiedMinCount 1`
    const session = await openRecord(
      recordShape(qualified('DOI', '^10'), qualified('ISBN', '^978')),
      'ex:r ex:id "978-0", "10.1" .',
    )
    type(field(session, 'ISBN').rows[0], 'oops')
    assert.deepEqual(
      [valuesOf(field(session, 'DOI')), valuesOf(field(session, 'ISBN')), session.isValid],
      [['10.1'], ['oops'], false],
    )
  })
})

describe('a note on a statement', () => {
  it('is an rdf:Statement that follows its value', async () => {
    const session = await openRecord(
      `${recordShape('sh:path ex:v ; ecc:enableStatementLevelMetadata true')}
      ex:NoteShape sh:targetClass ex:Note ; ecc:isApplicableAsStatementLevelMetadata true ; sh:property [ sh:path ex:source ] .`,
      'ex:r ex:v "a" .',
    )
    const [row] = field(session, 'V').rows
    type(field(fieldsOf(statementOf(row))[0].add().nested, 'Source').rows[0], 'a letter')
    type(row, 'b')
    assertSameGraph(
      session.quads(),
      'ex:r ex:v "b" . [] a rdf:Statement ; rdf:subject ex:r ; rdf:predicate ex:v ; rdf:object "b" ; rdf:value [ a ex:Note ; ex:source "a letter" ] .',
    )
    type(row, '')
    assertSameGraph(session.graph.quads(), '')
  })
})

describe('a new record is named', () => {
  const nameWith = async (shapes, config, options) =>
    sessionIn(
      await storeOf({ shapes: recordShape('sh:path rdfs:label') + shapes, data: 'ex:taken ex:p 1 .', config }),
      options,
    )
  const UUID = '[0-9a-f-]{36}$'

  it('by id_autogenerate', async () => {
    const config = {
      id_autogenerate: { 'ex:Record': { id_autogenerate_prefix: 'ex', id_autogenerate_prepend: 'rec/' } },
    }
    assert.match((await nameWith('', config)).subject.value, new RegExp(`^http://example.org/rec/${UUID}`))
  })
  it('by a namespace', async () =>
    assert.match(
      (await nameWith('', undefined, { namespace: 'urn:mine:' })).subject.value,
      new RegExp(`^urn:mine:${UUID}`),
    ))
  it('by the config’s namespace, unless it is a nested value without a class', async () => {
    const session = await nameWith(
      'ex:RecordShape sh:property [ sh:path ex:price ; sh:property [ sh:path ex:amount ] ] .',
      { id_namespace: 'urn:mine:' },
    )
    assert.deepEqual(
      [session.subject.value.slice(0, 9), field(session, 'Price').add().nested.term.termType],
      ['urn:mine:', 'BlankNode'],
    )
  })
  it('as a blank node where that is allowed', async () =>
    assert.equal((await nameWith('')).subject.termType, 'BlankNode'))
  it('by a UUID otherwise', async () =>
    assert.match(
      (await nameWith('ex:RecordShape sh:nodeKind sh:IRI .')).subject.value,
      new RegExp(`^urn:uuid:${UUID}`),
    ))

  it('by a URI template that follows its label until it is saved, and avoids a clash', async () => {
    const session = await nameWith(
      'ex:RecordShape ecc:uriTemplate [ ecc:templateString "http://example.org/{label}" ] .',
    )
    const names = ['Café Noir', 'Taken'].map(label => {
      type(field(session, 'Label').rows[0], label)
      return session.subject
    })
    assert.deepEqual(names, [ex['cafe-noir'], ex['taken-2']])
    session.undo()
    session.save()
    type(field(session, 'Label').rows[0], 'Later')
    assertSameGraph(session.quads(), 'ex:cafe-noir a ex:Record ; rdfs:label "Later" .')
  })

  it('by its id_iri field, which carries its triples and links along and refuses a clash', async () => {
    const session = await openRecord(
      recordShape('sh:path ex:pid ; sh:minCount 1 ; sh:datatype xsd:anyURI'),
      'ex:r ex:p 1 . ex:other ex:see ex:r .',
      { id_iri: 'ex:pid' },
    )
    const enter = value => {
      field(session, 'Pid').rows[0].type('typed', () => ({ value }))
      field(session, 'Pid').rows[0].finish()
    }
    assert.equal(session.isValid, true)
    enter(ex.other)
    assert.deepEqual(
      blockingProblems(session).map(each => each.message),
      ['Another record already has this identifier.'],
    )
    enter(literal('no IRI'))
    enter(ex.new)
    assertSameGraph(session.graph.quads(), 'ex:new ex:p 1 . ex:other ex:see ex:new .')
    session.undo()
    assert.deepEqual([session.subject, session.changes], [ex.r, NO_CHANGES])
  })
})
