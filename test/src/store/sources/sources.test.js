import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { gzipSync, strToU8, zipSync } from 'fflate'
import { Store as N3Store } from 'n3'
import { listen } from '../../../../scripts/serve.js'
import { Store } from '../../../../src/core.ts'
import { field, recordShape, sessionIn, type } from '../../../support/forms.js'
import { assertSameGraph, ex, parse, turtle } from '../../../support/helpers.js'
import { decodeText } from '../../../../src/foundations/rdf/formats/decode.ts'

const BODY = 'ex:r ex:note """5 € für\nzwei""" .\n'
const TEXT = turtle(BODY)
const JSON_LD = JSON.stringify({ '@context': { ex: 'http://example.org/' }, '@id': 'ex:r', 'ex:note': '5 € für\nzwei' })
const RDF_XML = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="http://example.org/">
  <rdf:Description rdf:about="http://example.org/r"><ex:note>5 € für\nzwei</ex:note></rdf:Description></rdf:RDF>`

const files = new Map()
const requests = []
let server
before(async () => {
  server = await listen((request, response, { pathname }) => {
    requests.push({ pathname, token: request.headers['x-token'] })
    if (pathname === '/slow') return
    const [body, mediaType = 'application/octet-stream'] = files.get(pathname) ?? []
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': mediaType }).end(body)
  })
})
after(() => server.close())

const served = (name, ...file) => {
  files.set(`/${name}`, file)
  return `${server.origin}/${name}`
}
async function load(sources, options) {
  const store = new Store(options)
  await store.load(sources)
  return store
}

describe('a source gives the same graph as', () => {
  const sources = {
    'a byte-order mark': () => served('a.ttl', `\ufeff${TEXT}`),
    'UTF-16': () => served('a.ttl', Buffer.from(`\ufeff${TEXT}`, 'utf16le')),
    'UTF-16, big-endian without a mark': () => served('a.ttl', Buffer.from(TEXT, 'utf16le').swap16()),
    'Windows-1252': () =>
      served('a.ttl', Buffer.from(TEXT.replace('€', '\x80'), 'latin1'), 'text/turtle; charset=utf-8'),
    'CRLF and an upper-case extension': () => served('A.TTL', TEXT.replaceAll('\n', '\r\n'), 'text/plain'),
    'JSON-LD without an extension': () => served('a', JSON_LD),
    'RDF/XML under a wrong media type': () => served('a.owl', RDF_XML, 'text/turtle'),
    gzip: () => served('a.ttl.gz', gzipSync(strToU8(TEXT))),
    'a ZIP archive': () => served('a.zip', zipSync({ 'README.md': strToU8('Hello'), 'in/a.jsonld': strToU8(JSON_LD) })),
    'chosen ZIP entries': () => ({
      url: served('b.zip', zipSync({ 'a.ttl': strToU8(TEXT), 'b.ttl': strToU8('broken') })),
      entries: '^a',
    }),
    'chosen entities': () => ({ text: `${TEXT} ex:other ex:p 1 .`, entities: ['ex:r'] }),
    'a File': () => new File([TEXT], 'a.ttl'),
    'an RDF/JS dataset': () => new N3Store(parse(BODY)),
    'several URLs': () => `${served('empty.ttl', '')} ${served('a.ttl', TEXT)}`,
  }
  for (const [name, source] of Object.entries(sources))
    it(name, async () => assertSameGraph((await load({ data: source() })).match(), BODY))
})

describe('no value is changed in', () => {
  const namespaces = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="http://example.org/"'
  const read = async (name, body) => (await load({ data: served(name, body) })).match()

  it('RDF/XML with CDATA, comments, nested entities, an XML literal and no rdf:RDF', async () => {
    const xml = `<!DOCTYPE ex:T [ <!ENTITY host "http://example.org"> <!ENTITY ex "&host;/"> ]>
      <ex:T ${namespaces} rdf:about="&ex;r"><ex:a>a<![CDATA[<b>]]><!-- no -->c</ex:a>
      <ex:b rdf:parseType="Literal">a &amp; <i title="&quot;">&lt;</i></ex:b></ex:T>`
    assertSameGraph(
      await read('a.rdf', xml),
      `ex:r a ex:T ; ex:a "a<b>c" ; ex:b 'a &amp; <i title="&quot;">&lt;</i>'^^rdf:XMLLiteral .`,
    )
  })

  it('RDF/XML in the encoding that it declares, and entities that explode are refused', async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-2"?><rdf:Description ${namespaces} rdf:about="http://example.org/r" ex:a="\xa3\xf3d\xbc"/>`
    assertSameGraph(await read('a.rdf', Buffer.from(xml, 'latin1')), 'ex:r ex:a "Łódź" .')
    const entities = Array.from({ length: 9 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`)
    await assert.rejects(
      read('a.rdf', `<!DOCTYPE x [ <!ENTITY e0 "x"> ${entities.join('')} ]><ex:T ${namespaces} ex:a="&e9;"/>`),
      /entity “e5” is too long/,
    )
  })

  it('JSON-LD with long integers and a space in an IRI', async () => {
    const json = `{ "@context": { "@vocab": "http://example.org/", "@language": "en_GB" }, "@id": "http://example.org/r",
      "n": 9007199254740993, "t": "9007199254740993", "j": { "@type": "@json", "@value": [9007199254740993] }, "f": { "@id": "http://example.org/my file" } }`
    assertSameGraph(
      await read('a.jsonld', json),
      'ex:r ex:n 9007199254740993 ; ex:t "9007199254740993"@en-gb ; ex:j "[9007199254740993]"^^rdf:JSON ; ex:f ex:my%20file .',
    )
  })
})

describe('a source', () => {
  it('can be one named graph', async () => {
    assertSameGraph(
      (await load({ data: { text: turtle('ex:g { ex:a ex:p 1 } ex:h { ex:a ex:p 2 }'), graph: 'ex:g' } })).match(),
      'ex:g { ex:a ex:p 1 }',
    )
  })

  it('shares no blank node with another', async () => {
    assert.equal((await load({ data: [turtle('_:a ex:p 1 .'), turtle('_:a ex:p 1 .')] })).match().length, 2)
  })

  const faults = {
    'a 404': [() => `${server.origin}/gone.ttl`, /gone\.ttl: the server answered 404/],
    'an HTML page': [() => served('login.ttl', '<!DOCTYPE html><p>Sign in'), /login\.ttl: it is an HTML page/],
    'a missing prefix': [
      () => served('p.ttl', '\n\nfoo:a foo:b 1 .'),
      /p\.ttl, line 3: the prefix “foo:” is not declared/,
    ],
    'broken JSON': [() => served('b.jsonld', '{\n"@id": "urn:a"\n"b": 1}'), /b\.jsonld, line 3: it is not valid JSON/],
    'RDF/XML that ends early': [() => served('c.rdf', RDF_XML.slice(0, -10)), /c\.rdf, line 3: the file ends before/],
    'Turtle that ends early': [() => served('d.ttl', TEXT.slice(0, -8)), /d\.ttl, line 2/],
    'deep Turtle': [() => turtle(`ex:r ${'ex:p [ '.repeat(5000)}`), /nested more than 200 levels/],
    'deep JSON': [() => ({ text: '['.repeat(5000), format: 'jsonld' }), /nested more than 200 levels/],
    'a file that unpacks past the limit': [
      () => new Blob([gzipSync(new Uint8Array(5e6))]),
      /more than 1 MB, which is the limit/,
    ],
    'an archive without RDF': [() => new Blob([zipSync({ 'a.txt': strToU8('a') })]), /no entry is an RDF file.*a\.txt/],
  }
  for (const [name, [source, message]] of Object.entries(faults)) {
    it(`names the cause for ${name}`, () =>
      assert.rejects(load({ data: source(), limits: { maxBytes: 2 ** 20 } }), message))
  }

  it('gets the headers of its own origin only', async () => {
    await load(
      { data: served('mine.ttl', TEXT) },
      { headers: { [server.origin]: { 'X-Token': 'mine' }, 'https://example.org': { 'X-Token': 'theirs' } } },
    )
    assert.equal(requests.at(-1).token, 'mine')
  })
})

describe('reloading', () => {
  it('reads the changed source, and keeps edits on their blank nodes', async () => {
    const shapes = turtle(recordShape('sh:path ex:part ; sh:property [ sh:path ex:name ]'))
    const store = await load({
      shapes,
      data: served('live.ttl', turtle('ex:r ex:part [ ex:name "A" ; ex:n 1 ], [ ex:name "B" ; ex:n 2 ] .')),
    })
    const session = sessionIn(store, { subject: ex.r })
    const rename = (index, name) => type(field(field(session, 'Part').rows[index].nested, 'Name').rows[0], name)
    rename(0, 'saved')
    session.save()
    rename(1, 'drafted')
    served('live.ttl', turtle('ex:r ex:new true ; ex:part [ ex:name "B" ; ex:n 2 ], [ ex:name "A" ; ex:n 1 ] .'))
    await store.reload()
    assertSameGraph(
      session.graph.quads(),
      'ex:r ex:new true ; ex:part [ ex:name "saved" ; ex:n 1 ], [ ex:name "drafted" ; ex:n 2 ] .',
    )
    assert.equal(store.pending.added.length, 1)
  })
})

describe('owl:imports', () => {
  it('is followed once per URL without credentials, and a failure is a warning', async () => {
    const imports = (...names) => `[] owl:imports ${names.map(name => `<${server.origin}/${name}>`)} .`
    served('one.ttl', turtle(`${imports('two.ttl', 'one.ttl#')} ${recordShape('sh:path ex:a')}`))
    served('two.ttl', turtle(imports('one.ttl')))
    requests.length = 0
    const store = await load(
      { shapes: turtle(imports('one.ttl', 'gone.ttl', 'slow')), limits: { importTimeout: 1000 } },
      { headers: { [server.origin]: { 'X-Token': 'secret' } } },
    )
    assert.deepEqual(
      requests.map(each => [each.pathname, each.token]).sort(),
      ['/gone.ttl', '/one.ttl', '/slow', '/two.ttl'].map(path => [path, undefined]),
    )
    assert.equal(sessionIn(store).root.model.fields.length, 1)
    assert.match(store.warnings.join('\n'), /gone\.ttl: the server answered 404[^]*slow: it took longer than 1 s/)
  })
})

describe('a config', () => {
  it('extends another, with URLs relative to the file that names them', async () => {
    served('base/data.ttl', TEXT)
    served('base/t.txt', Buffer.from('\ufeff{ex:note}\r\n', 'utf16le'))
    served(
      'base/base.json',
      JSON.stringify({
        data_url: 'data.ttl',
        prefixes: { a: 'urn:a:', b: 'urn:old:' },
        content: { T: { url: 't.txt' } },
      }),
    )
    const store = await load({
      config: served(
        'site/c.YAML',
        'external_config_url: ../base/base.json\nprefixes:\n  b: "urn:b:"\nid_iri:\ndisplay_name_autogenerate:\n  default: content:T',
      ),
    })
    assert.deepEqual(
      [store.prefixes.a, store.prefixes.b, store.labels.text(ex.r, 'label', [])],
      ['urn:a:', 'urn:b:', '5 € für\nzwei'],
    )
  })

  it('is refused where configs extend each other in a circle', async () => {
    served('y.json', '{"external_config_url": "x.json"}')
    await assert.rejects(
      load({ config: served('x.json', '{"external_config_url": "y.json"}') }),
      /in a circle: .*x\.json → .*y\.json → .*x\.json/,
    )
  })

  it('names the key path of a wrong value', async () => {
    const config = { component_config: { InstancesSelectEditor: { autogenerate: { 'ex:A': { label: 3 } } } } }
    await assert.rejects(
      load({ config }),
      /component_config\.InstancesSelectEditor\.autogenerate\.ex:A\.label must be string or array, not number/,
    )
  })

  it('names the line of broken YAML', () =>
    assert.rejects(load({ config: served('bad.yaml', 'a: 1\nb: [\nc: "') }), /bad\.yaml, line \d/))

  it('warns of a misspelt key with the nearest right one', async () => {
    const { warnings } = await load({
      config: {
        shape_url: 'x',
        wizard_editors: { W: { template: '', inputs: [{ prop: 'a', requried: true }] } },
        app_name: 'x',
      },
    })
    assert.deepEqual(
      warnings.map(each => /key (\S+).*mean (\w+)/.exec(each).slice(1)),
      [
        ['shape_url', 'shapes_url'],
        ['wizard_editors.W.inputs.0.requried', 'required'],
      ],
    )
  })
})

it('a UTF-8 file with a stray byte is refused at its line, and Windows-1252 that looks like UTF-8 is not', () => {
  assert.throws(() => decodeText(Buffer.concat([Buffer.from('Åke\n'), Buffer.from([0xe9])])), {
    line: 2,
    message: /except for a byte/,
  })
  assert.equal(decodeText(Buffer.from([0x84, 0x46, 0x75, 0xdf, 0x93, 0x0d])), '„Fuß“\n')
})
