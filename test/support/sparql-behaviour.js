// What must hold on any SPARQL server. It runs on Oxigraph, and in the integration tests on Virtuoso.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { fetcherOf } from '../../src/features/server/plugin.ts'
import { adding, removing } from '../../src/foundations/graph/changeset.ts'
import { sh } from '../../src/foundations/rdf/namespaces.ts'
import { literal, quad } from '../../src/foundations/rdf/terms.ts'
import { answerWith, dropAfterwards, isUpdate } from '../servers/relay.js'
import { GRAPH } from '../servers/sparql.js'
import { field, recordShape, sessionIn, type, valuesOf } from './forms.js'
import { assertSameGraph, ex, parse, turtle } from './helpers.js'
import { connectedStore, labelsOf, openOn, retype, searchIn } from './remote.js'

export const SHAPES = recordShape(
  'sh:path ex:title ; sh:maxCount 1',
  'sh:path ex:note',
  'sh:path ex:price ; sh:datatype xsd:decimal',
  'sh:path ex:weight ; sh:datatype xsd:double',
  'sh:path ex:author ; sh:class ex:Person',
  'sh:path [ sh:inversePath ex:cites ] ; sh:name "Cited by"',
  'sh:path ex:steps ; sh:memberShape [ sh:datatype xsd:string ]',
  'sh:path ex:part ; sh:property [ sh:path ex:name ], [ sh:path ex:size ]',
)
const PEOPLE = {
  editor_config: {
    InstancesSelectEditor: {
      autogenerate: { 'ex:Person': { label: '{ex:given} {ex:family}', description: '{ex:employer/rdfs:label}' } },
    },
  },
}
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ')
const record = more => `ex:r a ex:Record ; ${more} .`

export function sparqlBehaviour(sparql) {
  const open = (data, settings) => {
    sparql.load(data)
    return connectedStore({ shapes: SHAPES, config: PEOPLE, endpoint: sparql.url, endpoint_graph: GRAPH, ...settings })
  }
  const serverHas = async expected => assertSameGraph(await sparql.triples(), expected)
  const part = (session, name) =>
    field(session, 'Part').rows.find(row => valuesOf(field(row.nested, 'Name'))[0] === name)

  describe('reading', () => {
    it('a form gets its record, however deep, with the labels of what it links to and the links to it', async () => {
      const own = record(
        `ex:author ex:p ; ex:steps ( ${times(40, n => `"step ${n}"`)} ) ; ex:unknown ${times(8, () => '[ ex:in')} "deep" ${']'.repeat(8)}`,
      )
      const store = await open(
        `${own} ex:p a ex:Student ; ex:given "Ada" ; ex:family "King" . ex:Student rdfs:subClassOf ex:Person . ex:q ex:cites ex:r . ex:other ex:title "Not needed" .`,
      )
      const session = await openOn(store)
      assertSameGraph(await store.describe(ex.r), own)
      assert.deepEqual([session.isValid, session.labels.label(ex.p, session.locale)], [true, 'Ada King'])
      assert.deepEqual(await fetcherOf(store).complete(() => valuesOf(field(session, 'Cited by'))), [ex.q.value])
      assert.deepEqual(store.match(null, ex.title), [])
      assert.ok(sparql.relay.requests.length <= 9, `${sparql.relay.requests.length} requests`)
    })

    it('finds the record whose nested node holds a link', async () => {
      const store = await open(
        'ex:a ex:part [ ex:items ( 1 [ ex:to ex:r ] ) ] . [] ex:to ex:r . ex:b ex:list ( 1 2 3 4 5 ex:r ) .',
      )
      await fetcherOf(store).load([{ object: ex.r }])
      assert.deepEqual([store.match(ex.a).length, store.match(null, ex.to).length, store.match(ex.b).length], [1, 2, 1])
    })

    it('searches by what the templates show, in any order, case and accents, and pages', async () => {
      const store =
        await open(`${times(120, n => `ex:p${n} a ex:Person ; ex:given "Given${String(n).padStart(3, '0')}" ; ex:family "Doe" .`)}
        ex:e a ex:Student ; ex:given "Élodie" ; ex:family "Groß"@de ; ex:employer ex:org . ex:org rdfs:label "Peat Lab" . ex:Student rdfs:subClassOf ex:Person .`)
      const search = (text, range) => searchIn(store, { classGroups: [[ex.Person]] }, text, range)
      for (const text of ['gross elod', 'ÉLODIE', 'peat', 'example.org/e'])
        assert.deepEqual(labelsOf(await search(text)), ['Élodie Groß'], text)
      assert.equal((await search('peat')).options[0].description, 'Peat Lab')
      const page = await search('doe', { offset: 100, limit: 2 })
      assert.deepEqual([labelsOf(page), page.total], [['Given100 Doe', 'Given101 Doe'], 120])
      assert.deepEqual(labelsOf(await search('") } UNION { ?this ?p ?o } #.*\\')), [])
    })

    it('sorts by the label in the user’s language', async () => {
      const store = await open(
        'ex:a a ex:Thing ; rdfs:label "Zebra"@en, "Aap"@nl . ex:b a ex:Thing ; rdfs:label "Mouse" . ex:c a ex:Thing ; rdfs:label "Cat"@en-GB .',
      )
      assert.deepEqual(labelsOf(await searchIn(store, { classGroups: [[ex.Thing]] })), ['Cat', 'Mouse', 'Zebra'])
    })

    it('sorts by the label that is shown, whatever other names a record has', async () => {
      const store = await open(`ex:a a ex:Person ; ex:given "Zoe" ; ex:family "Abel" ; rdfs:label "Abel, Zoe" .
        ex:b a ex:Person ; ex:given "Bo" ; ex:family "Young" . ex:c a ex:Person ; ex:given "Bo" ; ex:family "King" .
        ex:d a ex:Person ; rdfs:label "de Wit" ; dcterms:title "Admiral" . ex:e a ex:Person ; rdfs:label "Ölz" .`)
      const sorted = async descending =>
        labelsOf(await searchIn(store, { classGroups: [[ex.Person]], order: { descending } }))
      const expected = ['Bo King', 'Bo Young', 'de Wit', 'Zoe Abel', 'Ölz']
      assert.deepEqual([await sorted(false), await sorted(true)], [expected, expected.toReversed()])
    })

    it('finds a record without a label by its values, and one with a label only by what is shown', async () => {
      const store =
        await open(`ex:a a ex:Thing ; ex:code "Peat core" ; ex:depth 125 . ex:b a ex:Thing ; ex:code "Clay" .
        ex:c a ex:Thing ; rdfs:label "Peat map" . ex:d a ex:Thing ; rdfs:label "Other" ; ex:code "Peat" .`)
      const found = async text => labelsOf(await searchIn(store, { classGroups: [[ex.Thing]] }, text)).sort()
      assert.deepEqual([await found('peat'), await found('core 125')], [['Peat map', 'a'], ['a']])
    })

    it('finds a record by a link’s label or a number that its template shows', async () => {
      const store = await open(`ex:a a ex:Person ; ex:given "Ada" ; ex:family ex:f . ex:f rdfs:label "King" .
        ex:b a ex:Person ; ex:given "Bo" ; ex:family "Young" ; ex:knows ex:f . ex:c a ex:Person ; ex:given "Agent" ; ex:family 86 .`)
      const found = async text => labelsOf(await searchIn(store, { classGroups: [[ex.Person]] }, text))
      assert.deepEqual([await found('king'), await found('86')], [['Ada King'], ['Agent 86']])
    })

    it('offers what is not submitted yet, and not what is deleted', async () => {
      const store = await open('ex:a a ex:Person ; rdfs:label "A" . ex:b a ex:Person ; rdfs:label "B" .')
      store.edit({ added: parse('ex:c a ex:Person ; rdfs:label "C" .'), removed: await store.describe(ex.a) })
      const page = await searchIn(store, { classGroups: [[ex.Person]] })
      assert.deepEqual([labelsOf(page), page.total], [['C', 'B'], 2])
    })

    it('infers shapes from a sample where none are declared', async () => {
      const data = times(
        30,
        n => `ex:r${n} a ex:Record ; ex:title "T${n}" ; ex:note "a", "b" ; ex:author ex:p ; ex:part [ ex:size ${n} ] .`,
      )
      const { definitions } = await open(`${data} ex:p a ex:Person ; ex:born 1815 .`, { shapes: undefined })
      const fields = definitions.models.forClass(ex.Record, definitions.shapes.background).fields
      const facts = fields.map(
        each =>
          `${each.path.predicate.value.slice(19)} ${each.rule.read(sh.maxCount).length} ${each.rule.classes.length}`,
      )
      assert.deepEqual(facts.sort(), ['author 1 1', 'note 0 0', 'part 1 0', 'title 1 0'])
      const { rule } = fields.find(each => each.path.predicate.equals(ex.part))
      assert.deepEqual(
        definitions.models.nested(rule, undefined, definitions.shapes.background).fields[0].path.predicate,
        ex.size,
      )
    })
  })

  describe('submitting', () => {
    it('creates, edits and deletes a record with nested nodes and a list, in one update each', async () => {
      const store = await open('ex:other ex:title "Stays" .')
      const hostile = '"} } ; DROP ALL ; # \\ \n>'
      const session = await openOn(store)
      type(field(session, 'Title').rows[0], hostile)
      for (const step of ['a', 'b', 'a']) type(field(session, 'Steps').add(), step)
      for (const name of ['A', 'B']) type(field(field(session, 'Part').add().nested, 'Name').rows[0], name)
      session.save()
      await store.submit()
      const title = `ex:title ${JSON.stringify(hostile)}`
      await serverHas(
        `${record(`${title} ; ex:steps ( "a" "b" "a" ) ; ex:part [ ex:name "A" ], [ ex:name "B" ]`)} ex:other ex:title "Stays" .`,
      )

      const steps = field(session, 'Steps')
      const filled = steps.rows.filter(row => row.value)
      steps.move(filled[0], filled[1])
      type(field(part(session, 'B').nested, 'Size').rows[0], 'big')
      field(session, 'Part').remove(part(session, 'A'))
      session.save()
      await store.submit()
      await serverHas(
        `${record(`${title} ; ex:steps ( "b" "a" "a" ) ; ex:part [ ex:name "B" ; ex:size "big" ]`)} ex:other ex:title "Stays" .`,
      )

      store.edit(removing(await store.describe(ex.r)))
      await store.submit()
      await serverHas('ex:other ex:title "Stays" .')
      assert.deepEqual([sparql.relay.updates.length, store.pending], [3, { added: [], removed: [] }])
    })

    it('changes one of two equal nested nodes, and the end of a long list', async () => {
      const list = last => `ex:steps ( ${times(60, n => `"s${n}"`)} "${last}" )`
      const store = await open(record(`ex:part [ ex:name "A" ], [ ex:name "A" ] ; ${list('old')}`))
      const session = await openOn(store)
      type(field(part(session, 'A').nested, 'Name').rows[0], 'B')
      type(field(session, 'Steps').rows.at(-1), 'new')
      session.save()
      await store.submit()
      await serverHas(record(`ex:part [ ex:name "A" ], [ ex:name "B" ] ; ${list('new')}`))
    })

    it('leaves a nested node to a record that shares it', async () => {
      const store = await open(`${record('ex:part _:x')} ex:other ex:part _:x . _:x ex:name "Shared" .`)
      store.edit(removing(await store.describe(ex.r)))
      await store.submit()
      await serverHas('ex:other ex:part [ ex:name "Shared" ] .')
    })

    it('does not put an edit on a nested node that someone replaced', async () => {
      const store = await open(record('ex:part [ a ex:Part ; ex:name "Ann" ]'))
      const session = await openOn(store)
      type(field(part(session, 'Ann').nested, 'Size').rows[0], 'big')
      session.save()
      await sparql.change('?part ex:name "Ann"', '?part ex:name "Bob"')
      await assert.rejects(store.submit(), /someone else/)
    })

    it('adds a record without an IRI beside one that says more, and keeps an edit of it that no longer applies', async () => {
      const others = 'ex:named ex:about ex:r ; ex:note "a" . [] ex:about ex:r ; ex:note "a" ; ex:more 1 .'
      const store = await open(others)
      const added = parse('[] ex:about ex:r ; ex:note "a" .')
      store.edit(adding(added))
      await store.submit()
      await serverHas(`${others} [] ex:about ex:r ; ex:note "a" .`)
      const retitle = (from, to) =>
        store.edit({
          removed: [quad(added[0].subject, ex.note, literal(from))],
          added: [quad(added[0].subject, ex.note, literal(to))],
        })
      await sparql.change('?s ex:more 1 ; ex:note "a"', '')
      retitle('a', 'b')
      await store.submit()
      await sparql.change('?s ex:note "b"', '?s ex:note "Theirs"')
      retitle('b', 'c')
      await assert.rejects(store.submit(), /record that has no IRI/)
      assert.equal(store.pending.added.length, 1)
    })

    it('sends all of a record that only a file describes', async () => {
      const store = await open('', { data: turtle(record('ex:title "Old" ; ex:note "Stays"')) })
      await retype(store, { Title: 'New' })
      await store.submit()
      await serverHas(record('ex:title "New" ; ex:note "Stays"'))
    })

    for (const [what, [edit, removed, added]] of Object.entries({
      'a record that is deleted': [() => adding(parse('ex:r ex:note "Mine" .')), 'ex:r ?p ?o', ''],
      'an addition to a record that it deletes': [quads => removing(quads), '', 'ex:r ex:note "Theirs"'],
    })) {
      it(`notices ${what} between its check and its update`, async () => {
        const store = await open(record('ex:title "Old"'))
        store.edit(edit(await store.describe(ex.r)))
        sparql.relay.once(isUpdate, async (_, pass) => {
          await sparql.change(removed, added)
          const answer = await pass()
          answer()
        })
        await assert.rejects(store.submit(), /someone else/)
        await serverHas(added && record('ex:title "Old" ; ex:note "Theirs"'))
      })
    }

    it('is not misled by a server that spells values in its own way', async () => {
      const store = await open(record('ex:weight 1.2345678901234567e3 ; ex:flag true'))
      await retype(store, { Price: '1.50', Weight: '0.1' })
      await store.submit()
      await retype(store, { Price: '2.50' })
      store.edit(removing([...store.match(ex.r, ex.flag), ...store.match(ex.r, ex.weight)]))
      await store.submit()
      await serverHas(record('ex:price 2.5'))
    })

    it('keeps what someone else changed elsewhere in the record', async () => {
      const store = await open(record('ex:title "Old" ; ex:part [ ex:name "A" ; ex:size "S" ]'))
      const session = await openOn(store)
      type(field(part(session, 'A').nested, 'Name').rows[0], 'Mine')
      session.save()
      await sparql.change('ex:r ex:title "Old" . ?part ex:size "S"', 'ex:r ex:title "Theirs" . ?part ex:size "XL"')
      await store.submit()
      await serverHas(record('ex:title "Theirs" ; ex:part [ ex:name "Mine" ; ex:size "XL" ]'))
    })

    for (const [side, title] of Object.entries({ mine: '"Mine"', theirs: '"Theirs"', both: '"Mine", "Theirs"' })) {
      it(`overwrites nothing on a conflict, until the user keeps ${side}`, async () => {
        const store = await open(record('ex:title "Old"'))
        await retype(store, { Title: 'Mine', Note: 'New' })
        await sparql.change('ex:r ex:title "Old"', 'ex:r ex:title "Theirs"')
        for (let count = 0; count < 2; count++) await assert.rejects(store.submit(), /someone else/)
        await serverHas(record('ex:title "Theirs"'))
        store.conflicts[0].resolve(side)
        await store.submit()
        await serverHas(record(`ex:title ${title} ; ex:note "New"`))
      })
    }

    for (const [what, old] of Object.entries({ changed: 'ex:r ex:title "Old"', added: '' })) {
      it(`notices a value that is ${what} between its check and its update`, async () => {
        const store = await open(`ex:r a ex:Record . ${old && `${old} .`}`)
        await retype(store, { Title: 'Mine', Note: 'New' })
        sparql.relay.once(isUpdate, async (_, pass) => {
          await sparql.change(old, 'ex:r ex:title "Theirs"')
          const answer = await pass()
          answer()
        })
        await assert.rejects(store.submit(), /someone else/)
        await serverHas(record('ex:title "Theirs"'))
      })
    }

    it('brings back a whole record that someone deleted, if the user keeps their own', async () => {
      const store = await open(record('ex:title "Old" ; ex:part [ ex:name "A" ]'))
      await retype(store, { Note: 'New' })
      await sparql.change('?s ?p ?o', '')
      await assert.rejects(store.submit(), /someone else/)
      store.conflicts[0].resolve('mine')
      await store.submit()
      await serverHas(record('ex:title "Old" ; ex:note "New" ; ex:part [ ex:name "A" ]'))
    })

    for (const [name, fault] of Object.entries({
      'a 401': answerWith(401),
      'a 500': answerWith(500),
      'a 503': answerWith(503),
      'a dropped connection': dropAfterwards,
    })) {
      it(`can be sent again after ${name}, without duplicates`, async () => {
        const store = await open(record('ex:title "Old"'))
        await openOn(store)
        store.edit({
          added: parse('ex:r ex:part [ ex:name "A" ] . [] ex:about ex:r .'),
          removed: store.match(ex.r, ex.title),
        })
        sparql.relay.once(isUpdate, fault)
        await assert.rejects(store.submit(), /answered \d+|could not be reached/)
        assert.deepEqual([sparql.relay.updates.length, store.pending.added.length], [1, 3])
        await store.submit()
        await serverHas(`${record('ex:part [ ex:name "A" ]')} [] ex:about ex:r .`)
        assert.deepEqual(store.pending, { added: [], removed: [] })
      })
    }

    it('leaves an edit that is made meanwhile pending', async () => {
      const store = await open(record('ex:price 1.0'))
      await retype(store, { Price: '2.50' })
      sparql.relay.once(isUpdate, async (_, pass) => {
        await retype(store, { Price: '3.5' })
        const answer = await pass()
        answer()
      })
      await store.submit()
      await serverHas(record('ex:price 2.5'))
      await store.submit()
      await serverHas(record('ex:price 3.5'))
    })

    it('gives a new record an IRI, and keeps an edited triple in its graph where none is chosen', async () => {
      const store = await open(record('ex:title "Old"'), { endpoint_graph: undefined })
      const session = sessionIn(store)
      for (const each of [session, sessionIn(store, { rule: field(session, 'Author').model.rule })])
        assert.match(each.subject.value, /^urn:uuid:/)
      await retype(store, { Title: 'New' })
      assert.ok(store.pending.added[0].equals(quad(ex.r, ex.title, literal('New'), ex.graph)))
      await store.submit()
      await serverHas(record('ex:title "New"'))
    })
  })
}
