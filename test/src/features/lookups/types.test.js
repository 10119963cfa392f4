import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { lookupServices, useLookups } from '../../../servers/lookups/index.js'
import { samples } from '../../../servers/lookups/records.js'
import { lookupOn, pagesOf, search, shown } from '../../../support/lookups.js'

const services = useLookups()
const lookup = (type, settings) => lookupOn(services, type, settings)
const version = number => ({ url: `${services.origin}/lookups/reconciliation/${number}` })

for (const type of ['ror', 'orcid', 'wikidata', 'skosmos', 'reconciliation', 'sparql'])
  describe(`a look-up of the type ${type}`, () => {
    it('gives every record once, page by page', async () => {
      const pages = await pagesOf(await lookup(type), 'samp')
      assert.ok(pages.length > 2 && pages.every(page => page.length))
      assert.deepEqual(
        pages.flat(),
        samples(name => name),
      )
    })

    it('finds a record again by its address', async () => {
      const service = await lookup(type)
      const [{ address, label }] = (await search(service, 'samp')).results
      assert.equal((await service.find(address, 'en')).label, label)
      assert.equal(await service.find('http://example.org/id/nothing', 'en'), undefined)
    })

    it('takes the characters of a query language as text', async () => {
      const service = await lookup(type)
      const texts = ['zz" } OR (x:[* TO *]) \\', "zz' AND NOT /y~2^ \\u0022 #&a=b", '{!zz} {{text}} $& ?x', '**', ', ;']
      for (const text of texts) assert.deepEqual(await shown(service, text), [], text)
    })

    it('says so where the answer is from some other service', async () => {
      const service = await lookup(type)
      for (const json of [{ hello: 'world' }, [], null]) {
        services.intercept = () => ({ json })
        await assert.rejects(search(service, 'lake'), /its answer is not what .* sends/)
      }
    })
  })

describe('ROR', () => {
  it('tells namesakes apart by their towns', async () => {
    assert.deepEqual(await shown(await lookup('ror'), 'lak', { language: 'de' }), [
      'Lake Institute (Graz, Austria · LI · Seeinstitut)',
      'Lake Institute (Linz, Austria)',
    ])
  })

  it('finds a pasted address, and says what became of an organisation that closed', async () => {
    const ror = await lookup('ror')
    assert.deepEqual(await shown(ror, ' ror.org/0zzzzz303 '), [
      'Pond Office (inactive → Lake Institute · Graz, Austria)',
    ])
    assert.deepEqual(await shown(ror, 'https://ror.org/0zzzzz999'), [])
  })

  it('sends its filter and client ID', async () => {
    const ror = await lookup('ror', { filter: 'types:funder', client_id: 'abc' })
    assert.deepEqual(await shown(ror, 'lake'), ['Lake Institute (Linz, Austria)'])
    assert.equal(services.requests[0].headers['client-id'], 'abc')
  })

  it('passes on why a filter is refused', async () => {
    await assert.rejects(search(await lookup('ror', { filter: 'kind:x' }), 'lake'), /refused.*no filter is called kind/)
  })
})

describe('ORCID', () => {
  const AT_THE_LAKE = 'Tésta Mockwell (Lake Institute · 0000-0000-0000-001X)'
  const ON_THE_HILL = 'Tésta Mockwell (Hill College · 0000-0000-0000-0028)'

  it('tells namesakes apart by their employers, which can be typed too', async () => {
    const orcid = await lookup('orcid')
    assert.deepEqual(await shown(orcid, 'Mockwell, T.'), [AT_THE_LAKE, ON_THE_HILL])
    assert.deepEqual(await shown(orcid, 'testa mockwell hill'), [ON_THE_HILL])
    assert.deepEqual(await shown(orcid, 'hill college'), [])
  })

  it('prefers the name that a person publishes under', async () => {
    assert.deepEqual(await shown(await lookup('orcid'), 'stubbs'), [
      'Bert Stubbs (Probert Stubbs · 0000-0000-0000-0036)',
    ])
  })

  it('finds a pasted iD, unless its last character shows a slip', async () => {
    const orcid = await lookup('orcid')
    for (const text of ['0000-0000-0000-001x', '000000000000001X', 'http://orcid.org/0000-0000-0000-001X/'])
      assert.deepEqual(await shown(orcid, text), [AT_THE_LAKE])
    assert.equal(orcid.addressIn('0000-0000-0000-001x'), 'https://orcid.org/0000-0000-0000-001X')
    assert.equal(orcid.addressIn('0000-0000-0000-0011'), undefined)
  })
})

describe('Wikidata', () => {
  const ENTITY = 'http://www.wikidata.org/entity/'

  it('shows descriptions and the alias that matched, and asks for CORS', async () => {
    const wikidata = await lookup('wikidata')
    assert.deepEqual(await shown(wikidata, 'mirror'), ['Mirror Lake (lake in the hills)', 'Mirror Lake (novel)'])
    assert.deepEqual(await shown(wikidata, 'glass'), ['Mirror Lake (Glass Water · lake in the hills)'])
    assert.equal(services.requests[0].query.origin, '*')
  })

  it('speaks the user’s language, or English where it does not know that', async () => {
    const wikidata = await lookup('wikidata')
    assert.deepEqual((await search(wikidata, 'spiegel', { language: 'de-AT' })).results, [
      { address: `${ENTITY}Q9000000001`, label: 'Spiegelsee', language: 'de', description: 'See im Hügelland' },
    ])
    assert.equal((await shown(wikidata, 'mirror', { language: 'qaa' })).length, 2)
  })

  it('finds an item by its page, in whichever language it has, and follows a merge', async () => {
    const wikidata = await lookup('wikidata')
    assert.deepEqual(await shown(wikidata, 'https://www.wikidata.org/wiki/Q9000000003'), ['Peilijärvi'])
    assert.equal((await wikidata.find(`${ENTITY}Q9000000002`, 'de')).language, undefined)
    assert.equal((await wikidata.find(`${ENTITY}Q9000000004`, 'en')).address, `${ENTITY}Q9000000001`)
    assert.equal(await wikidata.find(`${ENTITY}Q9000000009`, 'en'), undefined)
  })

  it('refuses to give one Wikibase’s items the addresses of another', async () => {
    const wikibase = await lookup('wikidata', { namespace: 'https://base.example.org/entity/' })
    await assert.rejects(search(wikibase, 'mirror'), /start with http:\/\/www.wikidata.org\/entity\/, which must be/)
  })

  it('passes on an error that comes as a success', async () => {
    services.intercept = () => ({ json: { error: { code: 'ratelimited', info: 'Slow down.' } } })
    await assert.rejects(search(await lookup('wikidata'), 'mirror'), /refused the request: Slow down/)
  })
})

describe('Skosmos', () => {
  it('shows the broader term, the notation and the label that matched', async () => {
    const topics = await lookup('skosmos', { vocabulary: 'topics' })
    assert.deepEqual(await shown(topics, 'bog'), ['Bogs (Wetlands · 4.1)'])
    assert.deepEqual(await shown(topics, 'mire'), ['Bogs (Mires · Wetlands · 4.1)'])
  })

  it('searches inside labels and in other languages where no label starts with the text', async () => {
    const topics = await lookup('skosmos', { vocabulary: 'topics' })
    const { results } = await search(topics, 'bogs', { language: 'de' })
    assert.deepEqual(
      results.map(({ label, language }) => [label, language]),
      [
        ['Moore', undefined],
        ['Raised bogs', 'en'],
      ],
    )
  })

  it('names the vocabulary where there are several, and keeps to a class', async () => {
    const vocabulary = ['topics', 'places']
    const towns = await lookup('skosmos', { vocabulary, class: 'ex:Town' })
    assert.deepEqual(await shown(towns, 'bog'), ['Bogton (places)'])
    assert.equal((await towns.find('http://example.org/places/bogton', 'en')).label, 'Bogton')
  })

  it('names a concept in the vocabulary’s language where it lacks the user’s', async () => {
    const address = 'http://example.org/topics/raised-bog'
    const topics = await lookup('skosmos', { vocabulary: 'topics' })
    assert.deepEqual(await topics.find(address, 'de'), { address, label: 'Raised bogs', language: 'en' })
  })
})

describe('a reconciliation service', () => {
  const withManifest = manifest => asked =>
    asked.method === 'GET' && asked.path === '0.2' ? { json: { name: 'Other', ...manifest } } : undefined

  for (const number of ['0.1', '0.2', '1.0'])
    it(`is searched in version ${number}`, async () => {
      const all = await lookup('reconciliation', version(number))
      const both = ['Fenwick (Village on the marsh)', 'Fenwick (Ship · s1)']
      assert.deepEqual(await shown(all, 'fen'), both)
      assert.deepEqual(await shown(all, 'wick'), both)
      assert.equal((await all.find('http://example.org/id/s1', 'en')).label, 'Fenwick')
      assert.equal(services.requests.filter(each => each.method === 'GET' && each.path === number).length, 1)
      const places = await lookup('reconciliation', { ...version(number), class: 'Place' })
      assert.deepEqual(await shown(places, 'fen'), [both[0]])
      assert.deepEqual(
        (await pagesOf(places, 'samp')).flat(),
        samples(name => name),
      )
    })

  it('takes the namespace from the config, and asks for one where the manifest has none', async () => {
    services.intercept = withManifest({})
    await assert.rejects(search(await lookup('reconciliation'), 'fen'), /needs a namespace/)
    const { results } = await search(await lookup('reconciliation', { namespace: 'https://example.org/x/' }), 'fen')
    assert.equal(results[0].address, 'https://example.org/x/p1')
  })

  it('takes an ID that is an address as it is', async () => {
    const result = [{ id: 'https://example.org/whole', name: 'Whole' }]
    services.intercept = ({ query }) => query.prefix && { json: { result } }
    assert.equal((await search(await lookup('reconciliation'), 'who')).results[0].address, result[0].id)
  })

  it('sends nothing to another host that the manifest names', async t => {
    const other = lookupServices()
    const server = await listen(other.handle)
    t.after(server.close)
    const entity = { service_url: server.origin, service_path: '/lookups/reconciliation/0.2/suggest/entity' }
    services.intercept = withManifest({ identifierSpace: 'http://example.org/id/', suggest: { entity } })
    assert.equal((await shown(await lookup('reconciliation'), 'fen')).length, 2)
    assert.deepEqual(other.requests, [])
  })

  it('stops paging where the cursor is ignored', async () => {
    services.intercept = ({ query }) => void delete query.cursor
    assert.equal((await pagesOf(await lookup('reconciliation'), 'samp')).flat().length, 10)
  })
})

describe('a SPARQL endpoint', () => {
  it('is searched by words in any order and without accents, with the start of a label first', async () => {
    const birds = await lookup('sparql')
    assert.deepEqual(await shown(birds, 'duck'), ['Ducks', 'Éider duck (Lives at sea)'])
    assert.deepEqual(await shown(birds, 'DUCK eider'), ['Éider duck (Lives at sea)'])
  })

  it('shows labels and broader terms in the user’s language, or else the label that matched', async () => {
    const birds = await lookup('sparql')
    assert.deepEqual(await shown(birds, 'mall', { language: 'de-AT' }), ['Stockente (Enten)'])
    assert.deepEqual(await shown(birds, 'tavi'), ['Tavi'])
  })

  it('keeps to the configured class and properties', async () => {
    const label_property = ['skos:prefLabel', 'rdfs:label', 'skos:altLabel']
    const birds = await lookup('sparql', { class: 'ex:Bird', label_property, description_property: 'ex:ring' })
    assert.deepEqual(await shown(birds, 'duck'), ['Mallard', 'Éider duck (42)'])
    assert.equal(await birds.find('http://example.org/duck', 'en'), undefined)
  })

  it('posts a query that is too long for an address', async () => {
    await search(await lookup('sparql'), 'an unusually elaborate description of waterfowl')
    assert.equal(services.requests[0].method, 'POST')
  })

  it('runs a query from the config, in which the text stays a text', async () => {
    const query = `SELECT ?address ?label { ?address rdfs:label ?label FILTER(CONTAINS(?label, {{text}})) }
      ORDER BY ?label LIMIT {{limit}} OFFSET {{offset}}`
    const own = await lookup('sparql', { query })
    assert.deepEqual(
      (await pagesOf(own, 'Sample')).flat(),
      samples(name => name),
    )
    assert.deepEqual(await shown(own, 'x") || true || CONTAINS("", "'), [])
  })

  it('says what is wrong with such a query', async () => {
    await assert.rejects(lookup('sparql', { query: 'SELECT * { ?s ?p ?o }' }), /must be a SELECT that uses {{text}}/)
    await assert.rejects(lookup('sparql', { query: 'SELECT * { ?s {{p}} {{text}} }' }), /uses {{p}}/)
    const unnamed = await lookup('sparql', { query: 'SELECT ?s { ?s rdfs:label {{text}} }' })
    await assert.rejects(search(unnamed, 'Sample 10'), /must select \?address and \?label/)
  })
})
