import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { describe, it } from 'node:test'
import { partsArriving } from '../../../../src/foundations/util/lazy-part.ts'
import { loadBuiltInTerms } from '../../../../src/shacl/known-terms/built-in.ts'
import { KnownTerms } from '../../../../src/shacl/known-terms/known-terms.ts'
import { namedNode } from '../../../../src/foundations/rdf/terms.ts'
import { asCopyOf } from '../../../../src/features/editing/copying.ts'
import { groupsIn } from '../../../../src/features/presentation/arrangement.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { field, fieldsOf, labelsOf, openRecord, recordShape, sessionIn, storeOf, type } from '../../../support/forms.js'
import { assertSameGraph, datasetOf, ex, turtle } from '../../../support/helpers.js'

const FOLDER = new URL('../../../../src/shacl/known-terms/vocabularies/', import.meta.url)
const LANGUAGES = ['en', 'de', 'fr', 'nl']
const read = async (name, language) => (await import(new URL(`${name}/texts-${language}.ts`, FOLDER))).vocabulary
const helpOf = ({ node, model, session }) => node.presentation.help(model, session.locale)

describe('a built-in vocabulary', () => {
  for (const name of readdirSync(FOLDER)) {
    it(`${name} has a label for each term, and help for each property, in four languages`, async () => {
      for (const language of LANGUAGES) {
        const { properties, classes = {}, texts } = await read(name, language)
        const lacking = [
          ...Object.keys(properties).filter(term => !texts[language][term]?.[1]),
          ...Object.keys(classes).filter(term => !texts[language][term]?.[0]),
        ]
        assert.deepEqual(lacking, [], language)
      }
    })

    it(`${name} is loaded for each of its classes, with the terms of their usual fields`, async () => {
      const { prefixes, classes = {} } = await read(name, 'en')
      for (const curie of Object.keys(classes).filter(each => each.startsWith(`${name}:`))) {
        const [prefix, local] = curie.split(':')
        const type = namedNode([prefixes[prefix]].flat()[0] + local)
        const known = new KnownTerms(await loadBuiltInTerms(datasetOf(`[] sh:class <${type.value}> .`)))
        const unknown = known.class(type).fields.filter(each => !known.text(each, ['en']))
        assert.deepEqual(unknown, [], curie)
      }
    })
  }

  it('is not loaded for what the shapes only say of themselves', async () => {
    const shapes = datasetOf(`${recordShape('sh:path ex:a')} ex:RecordShape dcterms:creator [ foaf:name "A" ] .`)
    assert.deepEqual((await loadBuiltInTerms(shapes)).vocabularies, [])
  })
})

describe('known terms', () => {
  const BARE = recordShape('sh:path dcterms:description', 'sh:path dcterms:issued', 'sh:path dcterms:title')

  it('name, explain and order bare fields', async () => {
    const session = await openRecord(BARE)
    assert.deepEqual(labelsOf(session), ['Title', 'Description', 'Date issued'])
    assert.match(helpOf(field(session, 'Date issued')), /first published/)
  })

  it('come in the user’s language', async () => {
    const session = await openRecord(BARE)
    await session.store.definitions.known.load('de')
    session.locale = new Locale(['de-CH'])
    assert.deepEqual(labelsOf(session).slice(0, 2), ['Titel', 'Beschreibung'])
  })

  it('can be switched off', async () => {
    const session = await openRecord(BARE, '', { known_terms: false })
    assert.equal(helpOf(field(session, 'Issued')), undefined)
  })

  it('hold for both namespaces of schema.org', async () => {
    for (const path of ['schema:birthDate', '<https://schema.org/birthDate>']) {
      const session = await openRecord(recordShape(`sh:path ${path} ; sh:nodeKind sh:Literal`))
      type(fieldsOf(session)[0].rows[0], '10 December 1815')
      assertSameGraph(session.quads(), `ex:r a ex:Record ; ${path} "1815-12-10"^^xsd:date .`)
    }
  })

  it('replace a label that only repeats the term, and no other', async () => {
    const session = await openRecord(
      recordShape(
        'sh:path vcard:hasEmail ; sh:name "has email"',
        'sh:path foaf:familyName ; sh:name "familyName (foaf:)"',
        'sh:path skos:prefLabel',
        'sh:path dcterms:issued ; sh:name "Went online"',
        'sh:path ex:media ; sh:name "MediaObject"',
        'sh:path ex:code ; sh:name "GitHub"',
      ),
    )
    const expected = ['Email', 'Family name', 'GitHub', 'Media object', 'Preferred label', 'Went online']
    assert.deepEqual(labelsOf(session).sort(), expected)
  })

  it('yield to the ontology, which yields to the shapes', async () => {
    const classes = turtle('dcterms:issued rdfs:label "Out since" ; rdfs:comment "Ontology." ; rdfs:range xsd:gYear .')
    const open = async more => {
      const store = await storeOf({ shapes: recordShape(`sh:path dcterms:issued ${more}`), classes })
      const [issued] = fieldsOf(sessionIn(store, { subject: ex.r }))
      type(issued.rows[0], '2024')
      return [issued.label(), helpOf(issued), issued.rows[0].value.datatype.value.split('#')[1]]
    }
    assert.deepEqual(await open(''), ['Out since', 'Ontology.', 'gYear'])
    const own = '; sh:name "When" ; sh:description "Shapes." ; sh:datatype xsd:string'
    assert.deepEqual(await open(own), ['When', 'Shapes.', 'string'])
  })

  it('give a long form sections, unless the shapes have groups', async () => {
    const paths = 'modified issued publisher creator spatial language license description subject title'.split(' ')
    const sectionsOf = async more => {
      const session = await openRecord(recordShape(...paths.map(path => `sh:path dcterms:${path} ${more}`)))
      return groupsIn(session.root.sections).map(group => group.section)
    }
    assert.deepEqual((await sectionsOf('')).slice(0, 2), ['basics', 'people'])
    assert.deepEqual(await sectionsOf('; sh:group ex:All'), [undefined])
  })

  it('give a class that has no shape its usual fields', async () => {
    const session = await openRecord(recordShape('sh:path dcat:contactPoint'))
    const { nested } = field(session, 'Contact point').add()
    type(field(nested, 'Name').rows[0], 'Desk')
    type(field(nested, 'Email').rows[0], 'desk@example.org')
    const contact = '[ a vcard:Kind ; vcard:fn "Desk" ; vcard:hasEmail <mailto:desk@example.org> ]'
    assertSameGraph(session.quads(), `ex:r a ex:Record ; dcat:contactPoint ${contact} .`)
  })

  it('that was filled in on the spot is copied with its record, and one with an address of its own is shared', async () => {
    const period = '<https://example.org/id/51ecb1ad-dc00-48cc-9dfb-f28bf08dee71>'
    const store = await storeOf({
      shapes: recordShape('sh:path dcterms:temporal ; sh:class dcterms:PeriodOfTime'),
      data: `ex:r a ex:Record ; dcterms:temporal ${period}, ex:bronzeAge .
        ${period} a dcterms:PeriodOfTime ; dcat:startDate "2024" . ex:bronzeAge a dcterms:PeriodOfTime .`,
    })
    const copy = sessionIn(store, asCopyOf(ex.r))
    assertSameGraph(
      copy.quads(),
      '[] a ex:Record ; dcterms:temporal [ a dcterms:PeriodOfTime ; dcat:startDate "2024" ], ex:bronzeAge .',
    )
  })

  it('that was filled in on the spot stays in the saved record, although it has an IRI', async () => {
    const store = await storeOf({ shapes: recordShape('sh:path dcat:contactPoint ; sh:class vcard:Kind') })
    const session = sessionIn(store, { namespace: 'https://example.org/id/' })
    const row = field(session, 'Contact point').add()
    type(field(row.nested, 'Name').rows[0], 'Desk')
    const filledIn = session.quads()
    session.save()
    assertSameGraph(session.quads(), filledIn)
    row.set(undefined)
    assert.equal(session.quads().length, 1)
  })
})

describe('two fields', () => {
  const labels = async (...fields) => {
    const session = await openRecord(recordShape(...fields))
    labelsOf(session)
    await partsArriving()
    return labelsOf(session).sort()
  }

  it('with one name are called by their predicates', async () =>
    assert.deepEqual(await labels('sh:path ex:doi ; sh:name "Id"', 'sh:path ex:isbn ; sh:name "Id"'), ['Doi', 'Isbn']))

  it('with one name in different groups keep it, and are told apart by their groups', async () => {
    const street = (path, group) => `sh:path ex:${path} ; sh:name "Street" ; sh:group [ rdfs:label "${group}" ]`
    assert.deepEqual(await labels(street('road', 'Billing'), street('street2', 'Delivery')), [
      'Street',
      'Street (Delivery)',
    ])
  })

  it('that nothing tells apart get a word, and not the name of a vocabulary', async () =>
    assert.deepEqual(await labels('sh:path schema:name', 'sh:path foaf:name'), ['Name', 'Name (other)']))

  it('on one predicate are called by what they hold', async () => {
    const holding = type => `sh:path ex:part ; sh:qualifiedValueShape [ sh:class ex:${type} ] ; sh:qualifiedMinCount 1`
    assert.deepEqual(await labels(holding('Wheel'), holding('Engine')), ['Part: Engine', 'Part: Wheel'])
  })

  it('are told apart where one takes either of two predicates', async () =>
    assert.deepEqual(await labels('sh:path ex:above', 'sh:path [ sh:alternativePath ( ex:above ex:top ) ]'), [
      'Above',
      'Above or Top',
    ]))
})
