import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Parser as SparqlParser } from '@traqula/parser-sparql-1-2'
import * as fc from 'fast-check'
import { fetcherOf } from '../../../../src/features/server/plugin.ts'
import { listen } from '../../../../scripts/serve.js'
import { xsd } from '../../../../src/foundations/rdf/namespaces.ts'
import { literal } from '../../../../src/foundations/rdf/terms.ts'
import { classTree, countRecords, mayEdit } from '../../../../src/features/browsing/classes.ts'
import { deleting, linksTo } from '../../../../src/features/changes/links.ts'
import { searchQuery } from '../../../../src/features/queries/criteria.ts'
import { writeCsv } from '../../../../src/features/queries/csv.ts'
import { bind, runQuery } from '../../../../src/features/queries/run.ts'
import { choicesAt, facetsOf } from '../../../../src/features/queries/search-form.ts'
import { criteriaFor } from '../../../../src/features/search/criteria.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { bindQuery } from '../../../../src/foundations/templates/sparql.ts'
import { GRAPH, useSparql } from '../../../servers/sparql.js'
import { field, recordShape, sessionIn, type } from '../../../support/forms.js'
import { assertSameGraph, ex, SEEDED, turtle } from '../../../support/helpers.js'
import { connectedStore, labelsOf, openOn, searchIn } from '../../../support/remote.js'
import { saveWithEffects } from '../../../../src/features/editing/saving.ts'

const sparql = useSparql()
const { signal } = new AbortController()
const locale = new Locale(['en'])
const local = (shapes, data, config) => connectedStore({ shapes, data: turtle(data), config })
const remote = (shapes, data) => {
  sparql.load(data)
  return connectedStore({ shapes, endpoint: sparql.url, endpoint_graph: GRAPH })
}
const column = async (store, query, variables) =>
  (await runQuery(store, bind(store, query, variables).text, signal)).rows.map(row => Object.values(row)[0].value)

describe('a query’s variables', () => {
  const QUERY = `SELECT * { <{{v}}> ex:{{v}} "{{v}}", 'a{{v}}', """{{ v }}""", {{v}} . FILTER(?a<3 && ?b>{{v}}) } # {{unused}} it's`

  it('cannot alter it, whatever they hold', () => {
    const parser = new SparqlParser()
    const structure = value =>
      JSON.stringify(
        parser.parse(bindQuery(QUERY.replace('<{{v}}>', '<urn:{{v}}>'), { v: value }, { ex: ex[''].value })),
        (key, each) => (key === 'value' || key === 'loc' ? undefined : each),
      )
    const nasty = fc.array(
      fc.constantFrom('"', "'", '"""', '\\', '\n', '>', '<', '}', '{', '{{v}}', '#', ' ', 'a', ';', '$&'),
      { minLength: 1 },
    )
    fc.assert(
      fc.property(nasty, pieces => structure(pieces.join('')) === structure('a')),
      SEEDED,
    )
  })

  it('are waited for, and come from the store', async () => {
    const store = await local('', 'ex:a ex:name "A" . ex:b ex:name "B" .')
    const query = 'SELECT ?name { GRAPH <{{shuiGraph}}> { {{chosen}} ex:name ?name } }'
    assert.deepEqual(bind(store, query), { missing: ['chosen'], text: undefined })
    store.setVariable('chosen', ex.b)
    assert.deepEqual(await column(store, query), ['B'])
  })

  it('can be a blank node of the local data', async () => {
    const store = await local('', 'ex:a ex:part [ ex:name "A" ], [ ex:name "B" ] .')
    assert.deepEqual(
      await column(store, 'SELECT ?name { <{{it}}> ex:name ?name }', { it: store.match(ex.a)[1].object }),
      ['B'],
    )
  })
})

describe('a local query', () => {
  it('uses SERVICE only where the page allows it', async () => {
    sparql.load('ex:a ex:age 36 .')
    const store = await local('', 'ex:a ex:name "A" . ex:b ex:name "B" .')
    const query = `SELECT ?name { ?s ex:name ?name FILTER EXISTS { service <${sparql.url}> { GRAPH ?g { ?s ex:age ?age } } } }`
    await assert.rejects(column(store, query), /SERVICE, which the page does not allow/)
    assert.deepEqual(
      [sparql.relay.requests.length, await column(store, 'SELECT ?service { BIND("SERVICE <x>" AS ?service) }')],
      [0, ['SERVICE <x>']],
    )
    store.allow = ['service']
    assert.deepEqual(await column(store, query), ['A'])
  })

  it('changes nothing, and says what is wrong with it', async () => {
    const store = await local('', 'ex:a ex:name "A" .')
    await assert.rejects(column(store, 'DELETE WHERE { ?s ?p ?o }'), /query failed/)
    await assert.rejects(column(store, 'LOAD <http://127.0.0.1:9/>'), /LOAD, which the page does not allow/)
    await assert.rejects(column(store, 'SELECT ?x { ?x'), /not valid SPARQL/)
    assert.equal(store.match().length, 1)
  })
})

describe('updates in shapes', () => {
  const SHAPES = `${recordShape('sh:path ex:tag ; ecc:onInsertUpdate ex:link ; ecc:onDeleteUpdate "DELETE WHERE { <{{shuiResource}}> ex:copy {{shuiObject}} }"', 'sh:path ex:title')}
    ex:link ecc:queryText 'INSERT DATA { GRAPH <{{shuiGraph}}> { {{shuiMainResource}} ex:copy "{{shuiObject}}" } }' .
    ex:RecordShape ecc:onUpdateUpdate "DELETE { ?r ex:edits ?n } INSERT { ?r ex:edits ?next } WHERE { BIND({{shuiResource}} AS ?r) ?r ex:edits ?n BIND(?n + 1 AS ?next) }" .`
  const DATA = 'ex:r a ex:Record ; ex:tag "old" ; ex:copy "old" ; ex:edits 1 .'
  const HOSTILE = '" } } ; DROP ALL #'
  async function retag(store) {
    const session = fetcherOf(store) ? await openOn(store) : sessionIn(store, { subject: ex.r })
    type(field(session, 'Tag').rows[0], HOSTILE)
    return saveWithEffects(session)
  }

  for (const [where, open] of Object.entries({ 'local data': local, 'an endpoint': remote })) {
    it(`join the changeset of the edit, on ${where}`, async () => {
      const store = Object.assign(await open(SHAPES, DATA), { allow: ['updates'] })
      const { added, removed } = await retag(store)
      assertSameGraph(added, `ex:r ex:tag '${HOSTILE}' ; ex:copy '${HOSTILE}' ; ex:edits 2 .`)
      assert.deepEqual([removed.length, store.pending.added.length, sparql.relay.updates.length], [3, 3, 0])
    })
  }

  it('do not run unless the page opts in, and say so', async () => {
    const store = await local(SHAPES, DATA)
    assert.equal((await retag(store)).added.length, 1)
    assert.match(store.warnings[0], /updates, which were not run/)
  })

  it('LOAD only where that is allowed too, and save nothing after a failure', async t => {
    const { origin, close } = await listen((_, response) => response.end(turtle('ex:loaded ex:n 1 .')))
    t.after(close)
    const store = Object.assign(
      await local(recordShape(`sh:path ex:tag ; ecc:onInsertUpdate "LOAD <${origin}/>"`), DATA),
      { allow: ['updates'] },
    )
    await assert.rejects(retag(store), /Nothing was saved.*LOAD/)
    assert.equal(store.pending.added.length, 0)
    store.allow = ['updates', 'load']
    assert.equal((await retag(store)).added.length, 2)
  })
})

for (const [where, open] of Object.entries({ 'local data': local, 'an endpoint': remote })) {
  describe(`on ${where}`, () => {
    const SHAPES = recordShape(
      'sh:path ex:title ; sh:datatype xsd:string',
      'sh:path ex:issued ; sh:datatype xsd:date',
      'sh:path ex:authors ; sh:memberShape [ sh:class ex:Person ]',
      'sh:path ex:part ; sh:property [ sh:path ex:size ; sh:datatype xsd:integer ]',
      'sh:path ex:editor ; ecc:uiQuery "SELECT ?list ?resource { <{{shuiResource}}> ex:authors ?list . ?list rdf:rest*/rdf:first ?resource }"',
    )
    const DATA = `ex:r a ex:Record ; rdfs:label "R" ; ex:title "Über Moore" ; ex:issued "2020-05-01"^^xsd:date ; ex:authors ( ex:ada ex:bo ) ; ex:part [ ex:size 9 ] .
      ex:s a ex:Special ; rdfs:label "S" ; ex:title "Moore und Wald" ; ex:issued "2024-01-01Z"^^xsd:date ; ex:authors ( ex:bo ) ; ex:part [ ex:size 10 ] .
      ex:Special rdfs:subClassOf ex:Record . ex:ada a ex:Person ; rdfs:label "Ada" . ex:bo a ex:Person ; rdfs:label "Bo" . ex:cy a ex:Person ; rdfs:label "Cy" .`

    it('a uiQuery gives a select its options', async () => {
      const store = await open(SHAPES, DATA)
      const session = fetcherOf(store) ? await openOn(store) : sessionIn(store, { subject: ex.r })
      const criteria = criteriaFor(session, field(session, 'Editor').model.rule, locale, session.root)
      assert.deepEqual(
        [labelsOf(await searchIn(session, criteria)).sort(), labelsOf(await searchIn(session, criteria, 'bo'))],
        [['Ada', 'Bo'], ['Bo']],
      )
    })

    it('a search finds by text, range, choice and nested path, and counts choices', async () => {
      const store = await open(SHAPES, DATA)
      const [title, issued, authors, size] = facetsOf(
        store,
        store.definitions.models.forClass(ex.Record, store.labels.knowledge),
      )
      const query = conditions =>
        searchQuery(
          [ex.Record, ex.Special],
          conditions.map(([{ path }, rest]) => ({ path, ...rest })),
        )
      const found = async (...conditions) =>
        labelsOf(await searchIn(store, { classGroups: [[ex.Record]], filter: query(conditions).filter })).join('')
      assert.deepEqual(
        [title, issued, authors, size].map(each => each.kind),
        ['text', 'range', 'choice', 'range'],
      )
      assert.equal(await found([title, { text: 'moore uber' }]), 'R')
      assert.equal(await found([issued, { min: literal('2020-05-02', xsd.date) }]), 'S')
      assert.equal(
        await found(
          [size, { min: literal('9', xsd.integer), max: literal('10', xsd.integer) }],
          [authors, { oneOf: [ex.ada, ex.cy] }],
        ),
        'R',
      )
      assert.deepEqual(await column(store, query([[size, { min: literal('10', xsd.integer) }]]).sparql), [ex.s.value])
      const counts = await choicesAt(store, query([[title, { text: 'moore' }]]), authors.path, signal)
      assert.deepEqual(
        counts.map(({ value, count }) => [value.value, count]),
        [
          [ex.bo.value, 2],
          [ex.ada.value, 1],
        ],
      )
    })

    it('deleting a record takes it out of lists and counts, and names what links to it first', async () => {
      const store = await open(SHAPES, DATA)
      await fetcherOf(store)?.load([ex.bo, { object: ex.bo }])
      assert.deepEqual(
        linksTo(store.graph, ex.bo)
          .map(({ record, predicate }) => record.value + predicate.value.slice(18))
          .sort(),
        [`${ex.r.value}/authors`, `${ex.s.value}/authors`],
      )
      store.edit(deleting(store.graph, ex.bo))
      assert.deepEqual(
        [store.graph.list(store.graph.object(ex.r, ex.authors)), store.match(ex.s, ex.authors)],
        [[ex.ada], []],
      )
      assert.deepEqual(await countRecords(store, [ex.Person, ex.Record], signal), [2, 2])
    })
  })
}

it('the class tree honours shacl-vue’s keys, and hiding wins', async () => {
  const shapes = `${recordShape('sh:path ex:title')} ex:B rdfs:subClassOf ex:Record . ex:C rdfs:subClassOf ex:B . ex:X rdfs:subClassOf ex:Y . ex:Y rdfs:subClassOf ex:X .`
  const outline = nodes =>
    nodes.map(({ name, children }) => (children.length ? `${name}(${outline(children)})` : name)).join()
  const tree = async config =>
    outline(classTree(await local(shapes, 'ex:a a schema:Place . ex:x a ex:X . ex:y a ex:Y .', config), locale))
  assert.equal(await tree({}), 'Place,Record(B(C)),X,Y')
  assert.equal(
    await tree({ hide_classes: ['ex:B', 'ex:X'], show_classes_with_prefix: ['ex'], class_name_display: 'curie' }),
    'ex:Record(ex:C),ex:Y',
  )
  assert.equal(await tree({ hide_classes_with_prefix: ['ex'], show_classes: ['ex:B', 'schema:Place'] }), 'Place')
  const { definitions } = await local(shapes, '', { no_edit_classes: ['ex:B'], allow_edit_instances: ['ex:B', 'ex:C'] })
  assert.deepEqual(
    [ex.B, ex.C, ex.Record].map(each => mayEdit(definitions, [each])),
    [false, true, false],
  )
})

it('a code in a CSV file is not left to be read as a number that differs', () => {
  const rows = ['007', '12E3', '1234567890123456', '0', '120', '0.5'].map(text => ({ v: literal(text) }))
  const cells = writeCsv({ variables: ['v'], rows })
    .replaceAll('"', '')
    .split('\r\n')
    .slice(1, -1)
  assert.deepEqual(cells, ["'007", "'12E3", "'1234567890123456", '0', '120', '0.5'])
})

it('no cell of a CSV file can become a formula', () => {
  const cells = ['=1+1', ' @SUM(A1)', '-2+3', '\t+x', 'a;=cmd', 'say "hi",\nthen'].map(text => literal(text))
  const rows = [...cells, literal('-5', xsd.integer), literal('=1', xsd.integer)].map(v => ({ v }))
  assert.equal(
    writeCsv({ variables: ['v'], rows }),
    `\ufeff${['v', "'=1+1", "' @SUM(A1)", "'-2+3", "'\t'+x", "a;'=cmd", 'say ""hi"",\nthen', '-5', "'=1"].map(text => `"${text}"\r\n`).join('')}`,
  )
})
