import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { rowProblems } from '../../../../src/features/editing/problems.ts'
import { criteriaFor } from '../../../../src/features/search/criteria.ts'
import { sourceFor } from '../../../../src/features/search/sources.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { namedNode } from '../../../../src/foundations/rdf/terms.ts'
import { partsArriving } from '../../../../src/foundations/util/lazy-part.ts'
import { useLookups } from '../../../servers/lookups/index.js'
import { fieldsOf, openRecord, recordShape } from '../../../support/forms.js'
import { ex, turtle } from '../../../support/helpers.js'

const EU = 'http://publications.europa.eu/resource/authority/'
const LINK = 'sh:path ex:p ; sh:nodeKind sh:IRI'
const inScheme = scheme => `sh:property [ sh:path skos:inScheme ; sh:hasValue ${scheme} ]`
const hinted = (options, more) => ({ hints: { default: { fields: { p: { options } } } }, ...more })
const services = useLookups()

const files = new Map()
let site
before(async () => {
  site = await listen((_, response, { pathname }) =>
    response.writeHead(files.has(pathname) ? 200 : 404, { 'content-type': 'text/turtle' }).end(files.get(pathname)),
  )
})
after(() => site.close())

function served(name, body) {
  files.set(`/${name}`, turtle(body))
  return `${site.origin}/${name}`
}

async function rowFor(field, { shapes = '', data, config } = {}) {
  const session = await openRecord(recordShape(field) + shapes, data, config)
  return fieldsOf(session)[0].rows[0]
}

function sourceOf({ field: { session, node }, rule, lists }) {
  const source = sourceFor(session, criteriaFor(session, rule, session.locale, node, lists), session.locale)
  return (text = '') => source({ text, offset: 0, limit: 50, signal: new AbortController().signal })
}

const search = (row, text) => sourceOf(row)(text)
const labelsIn = ({ options }) => options.map(option => option.label)

async function choose(row, value, label) {
  row.set(value, undefined, { label })
  await row.field.session.transfers.arrived()
}

async function pick(row, text) {
  const page = await search(row, text)
  const option = page.options[page.best] ?? (await page.further()).options[0]
  option.onPick?.()
  await choose(row, option.value, option.label)
  return option.value
}

/** What the draft says of the row's value, in short. */
const broughtFor = ({ field, value }) =>
  field.session.graph
    .quads(value)
    .map(({ predicate, object }) => [predicate, object].map(each => each.value.replace(/.*[#/](?=.)/, '')).join(' '))
    .sort()

async function settled(read) {
  for (read(); partsArriving(); read()) await partsArriving()
  return read()
}

describe('the list of a field', () => {
  const cases = {
    'its scheme': [`${LINK} ; ${inScheme(`<${EU}frequency>`)}`, 'eu-frequency'],
    'its scheme behind sh:node': [`${LINK} ; sh:node [ ${inScheme(`<${EU}data-theme>`)} ]`, 'eu-data-theme'],
    'a scheme among others': [
      `${LINK} ; sh:node [ sh:or ( [ ${inScheme('ex:places')} ] [ ${inScheme(`<${EU}country>`)} ] ) ]`,
      'eu-country',
    ],
    'its class': ['sh:path ex:p ; sh:class dcterms:LinguisticSystem', 'eu-language'],
    'a pattern on its namespace': [
      `${LINK} ; sh:pattern "^https?://www\\\\.iana\\\\.org/assignments/media-types/"`,
      'iana-media-type',
    ],
    'its property': ['sh:path dcterms:accessRights', 'eu-access-right'],
    'its property, with the class of a file type': [
      'sh:path dcat:mediaType ; sh:class dcterms:MediaTypeOrExtent',
      'iana-media-type',
    ],
    'its property, where that holds text': ['sh:path dcterms:language ; sh:datatype xsd:string', 'language-tag'],
    'the shapes, over its property': [
      `sh:path dcterms:license ; sh:pattern "^https://spdx.org/licenses/"`,
      'spdx-licence',
    ],
  }
  for (const [name, [field, list]] of Object.entries(cases))
    it(`is chosen by ${name}`, async () => assert.deepEqual((await rowFor(field)).lists.names, [list]))

  const others = [
    'sh:in ( ex:a )',
    inScheme('ex:own'),
    'sh:class ex:Tongue',
    'sh:pattern "^http://lexvo.org/"',
    'sh:datatype xsd:integer',
    'sh:datatype rdf:langString',
    'sh:nodeKind sh:Literal ; dash:editor dash:TextFieldEditor',
  ]
  for (const said of others)
    it(`is not guessed where the shapes say ${said}`, async () =>
      assert.deepEqual((await rowFor(`sh:path dcterms:language ; ${said}`)).lists?.names ?? [], []))

  it('is not taken for one whose name starts alike', async () =>
    assert.equal((await rowFor(`${LINK} ; sh:pattern "^${EU}licence-domain/"`)).lists, undefined))

  it('follows a hint over the shapes, and can be turned off', async () => {
    const field = 'sh:path ex:p ; sh:class dcterms:Frequency'
    assert.deepEqual((await rowFor(field, { config: hinted('eu-country') })).lists.names, ['eu-country'])
    assert.equal((await rowFor(field, { config: hinted(false) })).lists, undefined)
  })

  it('is warned of where a hint misspells it', async () => {
    const row = await rowFor(LINK, { config: hinted('eu-license') })
    assert.equal(row.lists, undefined)
    await import('../../../../src/foundations/util/spelling.ts')
    await new Promise(resolve => setTimeout(resolve, 50))
    assert.match(row.field.session.store.warnings.join(), /“eu-license”.*Did you mean eu-licence\?/)
  })
})

describe('a picked code', () => {
  const stored = async (field, list, text) =>
    await pick(await rowFor(`sh:path ex:p ; ${field}`, { config: hinted(list) }), text)

  it('is stored in the form that the field takes', async () => {
    assert.equal((await stored('sh:nodeKind sh:IRI', 'eu-language', 'german')).value, `${EU}language/DEU`)
    assert.equal((await stored('sh:datatype xsd:string', 'iana-media-type', 'csv')).value, 'text/csv')
    assert.equal((await stored('sh:datatype xsd:anyURI', 'eu-country', 'austria')).value, `${EU}country/AUT`)
    const { value, language } = await stored('sh:datatype rdf:langString', 'eu-country', 'austria')
    assert.deepEqual([value, language], ['Austria', 'en'])
  })

  it('takes the spelling of its address that a pattern asks for', async () => {
    const licence = await stored(
      'sh:nodeKind sh:IRI ; sh:pattern "^https://creativecommons"',
      'spdx-licence',
      'cc by 4.0',
    )
    assert.match(licence.value, /^https:\/\/creativecommons.org\/licenses\/by\/4.0\//)
  })

  it('brings the one of several schemes that it is in, with the class and the name that are asked for', async () => {
    const row = await rowFor(
      `${LINK} ; sh:class skos:Concept ; sh:or ( [ ${inScheme('ex:places')} ] [ ${inScheme(`<${EU}country>`)} ] )`,
      {
        shapes: 'ex:C sh:targetClass skos:Concept ; sh:property [ sh:path skos:prefLabel ; sh:minCount 1 ] .',
      },
    )
    await pick(row, 'austria')
    assert.deepEqual(broughtFor(row), ['inScheme country', 'prefLabel Austria', 'type Concept'])
    assert.ok(row.field.session.isValid)
  })

  it('is not offered in another field that takes any concept, although it has brought its name', async () => {
    const session = await openRecord(
      `${recordShape('sh:path dcat:theme ; sh:class skos:Concept', 'sh:path ex:p ; sh:class skos:Concept')}
      ex:C sh:targetClass skos:Concept ; sh:property [ sh:path skos:prefLabel ; sh:minCount 1 ] .`,
      `ex:own a skos:Concept ; skos:prefLabel "Own" . <${EU}data-theme/ENER> a skos:Concept ; skos:prefLabel "Loaded"@en .`,
    )
    const [theme, other] = fieldsOf(session).map(each => each.rows[0])
    await pick(theme, 'environment')
    assert.deepEqual(broughtFor(theme), ['prefLabel Environment', 'type Concept'])
    assert.deepEqual(labelsIn(await search(other)), ['Loaded', 'Own'])
    assert.deepEqual(labelsIn(await search(theme, 'environment')), ['Environment'])
  })

  it('brings nothing that the shapes do not ask for', async () => {
    const row = await rowFor('sh:path dcat:theme ; sh:nodeKind sh:IRI')
    await pick(row, 'environment')
    assert.deepEqual(broughtFor(row), [])
  })

  it('is not put into the scheme of another list', async () => {
    const row = await rowFor(`${LINK} ; sh:node [ ${inScheme(`<${EU}data-theme>`)} ]`)
    await choose(row, namedNode(`${EU}language/DEU`))
    assert.deepEqual([broughtFor(row), row.field.session.isValid], [[], false])
  })

  it('that came without its class and scheme is completed in one step', async () => {
    const row = await rowFor(`${LINK} ; sh:class dcterms:Frequency ; sh:node [ ${inScheme(`<${EU}frequency>`)} ]`, {
      data: `ex:r a ex:Record ; ex:p <${EU}frequency/MONTHLY> .`,
    })
    const [problem, ...more] = await settled(() => rowProblems(row))
    assert.deepEqual([more, row.field.session.isDirty], [[], false])
    problem.complete()
    assert.deepEqual([broughtFor(row), rowProblems(row)], [['inScheme frequency', 'type Frequency'], []])
  })
})

describe('the name of a code', () => {
  it('is in the user’s language where the data has only a copy of it in another', async () => {
    const data = `<${EU}data-theme/ENVI> skos:prefLabel "Environment" .`
    const { labels } = (await rowFor('sh:path ex:p', { data })).field.session
    assert.equal(await settled(() => labels.label(namedNode(`${EU}data-theme/ENVI`), new Locale(['de']))), 'Umwelt')
  })

  it('is shown wherever its address is, in the user’s language, and after a label in the data', async () => {
    const data = `ex:a ex:in <${EU}country/AUT> . <${EU}country/DEU> rdfs:label "Home" .`
    const { labels } = (await rowFor('sh:path ex:p', { data })).field.session
    const nameOf = (address, tag) => settled(() => labels.label(namedNode(address), new Locale([tag])))
    assert.equal(await nameOf(`${EU}country/AUT`, 'fr'), 'Autriche')
    assert.equal(await nameOf(`${EU}country/DEU`, 'fr'), 'Home')
    assert.match(await nameOf('http://creativecommons.org/licenses/by-sa/4.0/legalcode.de', 'en'), /^CC BY-SA 4.0/)
    assert.equal(await settled(() => labels.render('In {ex:in}', ex.a, ['en'])), 'In Austria')
  })
})

describe('a site’s own vocabulary', () => {
  const BIRDS = `ex:birds a skos:ConceptScheme ; skos:prefLabel "Birds" .
    ex:ducks skos:prefLabel "Ducks" ; skos:inScheme ex:birds .
    ex:mallard skos:prefLabel "Mallard"@en, "Stockente"@de ; skos:altLabel "Wild duck" ; skos:hiddenLabel "Malard" ;
      skos:notation "B7" ; skos:broader ex:ducks ; skos:inScheme ex:birds ; skos:note "Common" .
    ex:owl skos:prefLabel "Owl" ; skos:inScheme ex:others . ex:dodo skos:prefLabel "Dodo" ; owl:deprecated true .`
  const birds = (field, more) => rowFor(field, { config: hinted(served('birds.ttl', BIRDS)), ...more })

  it('is offered alone, without its scheme and its deprecated concepts', async () => {
    const row = await birds(`${LINK} ; sh:class skos:Concept`, {
      data: 'ex:red a skos:Concept ; skos:prefLabel "Red" .',
    })
    assert.deepEqual(labelsIn(await search(row)), ['Ducks', 'Mallard', 'Owl'])
    assert.deepEqual(row.field.session.store.match(ex.mallard), [])
  })

  it('is searched by every label and the notation, with a match in its place', async () => {
    const row = await birds(LINK)
    for (const text of ['wild', 'stockente', 'malard', 'b7']) {
      const { options, best } = await search(row, text)
      const rows = options.map(({ label, depth, isContext }) => [label, depth, !!isContext])
      assert.deepEqual(
        [rows, best],
        [
          [
            ['Ducks', 0, true],
            ['Mallard', 1, false],
          ],
          1,
        ],
      )
    }
  })

  it('offers only what the shapes accept, and brings only what they require', async () => {
    const row = await birds(`${LINK} ; sh:node [ ${inScheme('ex:birds')}, [ sh:path skos:notation ; sh:minCount 1 ] ]`)
    assert.ok(!labelsIn(await search(row)).includes('Owl'))
    await pick(row, 'mallard')
    assert.deepEqual([broughtFor(row), row.field.session.isValid], [['inScheme birds', 'notation B7'], true])
  })

  it('gives a text field the notation, and names it again', async () => {
    const row = await birds('sh:path ex:p ; sh:datatype xsd:string')
    const value = await pick(row, 'mallard')
    assert.deepEqual([value.value, row.lists.nameOf(value, row.field.session)], ['B7', 'Mallard'])
  })

  it('says why it cannot be read, and tries again', async () => {
    const ask = sourceOf(await rowFor(LINK, { config: hinted(`${site.origin}/late.ttl`) }))
    assert.match((await ask()).notice, /late\.ttl.*404/)
    served('late.ttl', 'ex:a skos:prefLabel "Here" .')
    assert.deepEqual(labelsIn(await ask()), ['Here'])
  })

  it('belongs to the field that imports it', async () => {
    const importing = (path, name) =>
      `sh:path ${path} ; sh:class skos:Concept ; owl:imports <${served(`${name}.ttl`, `ex:${name} a skos:Concept ; skos:prefLabel "${name}" .`)}>`
    const session = await openRecord(
      recordShape(importing('ex:a', 'red'), importing('ex:b', 'cat'), 'sh:path ex:c ; sh:class skos:Concept'),
    )
    const offered = await Promise.all(fieldsOf(session).map(async each => labelsIn(await search(each.rows[0]))))
    assert.deepEqual(offered, [['red'], ['cat'], []])
  })

  it('is picked from the data by its scheme, and not filled in', async () => {
    const row = await rowFor(`sh:path ex:p ; ${inScheme('ex:birds')}`, { data: BIRDS })
    assert.deepEqual([row.nested, labelsIn(await search(row))], [undefined, ['Ducks', 'Mallard']])
  })
})

describe('a field with a look-up', () => {
  const BODY = 'ex:Body sh:targetClass schema:Organization ; sh:property [ sh:path schema:name ; sh:minCount 1 ] .'
  const LAKE = 'https://ror.org/0zzzzz101'
  const funder = (more, settings) =>
    rowFor(`${LINK} ; sh:class schema:Organization`, {
      shapes: BODY,
      config: hinted('ror', { lookups: { ror: { ...services.lookups.ror, label: 'ROR', ...settings } } }),
      ...more,
    })

  it('offers the store’s records first, and none of them twice', async () => {
    const page = await search(
      await funder({ data: `<${LAKE}> a schema:Organization ; schema:name "Our lake people" .` }),
      'lake',
    )
    assert.deepEqual([labelsIn(page), services.requests], [['Our lake people'], []])
    assert.deepEqual(
      (await page.further()).options.map(each => each.description),
      ['Linz, Austria'],
    )
  })

  it('asks nothing while nothing is typed', async () => {
    const { advice, further } = await search(await funder())
    assert.deepEqual([advice, further], ['Type a name to search ROR, or paste a web address.', undefined])
  })

  it('names a pasted address by its record before the form is saved', async () => {
    const row = await funder()
    await choose(row, namedNode(LAKE))
    assert.deepEqual(broughtFor(row), ['name Lake Institute', 'type Organization'])
  })

  it('stores a name that no shape asks for only under its store_label_as', async () => {
    const [plain, named] = [
      await funder({ shapes: '' }),
      await funder({ shapes: '' }, { store_label_as: 'rdfs:label' }),
    ]
    for (const row of [plain, named]) await pick(row, 'lake')
    assert.deepEqual([plain, named].map(broughtFor), [
      ['type Organization'],
      ['label Lake Institute', 'type Organization'],
    ])
  })

  it('keeps the name of a pick, and says so, while the service is down', async () => {
    const row = await funder({ shapes: '' })
    const value = await pick(row, 'lake')
    services.intercept = () => ({ status: 503 })
    const { labels, locale } = row.field.session
    assert.equal(await settled(() => labels.label(value, locale)), 'Lake Institute')
    assert.match((await (await search(row, 'pond')).further()).notice, /^ROR is unavailable: .*503/)
  })
})
