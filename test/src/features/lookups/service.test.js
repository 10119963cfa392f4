import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { useLookups } from '../../../servers/lookups/index.js'
import { serviceNamed } from '../../../../src/features/lookups/service.ts'
import { Store } from '../../../../src/store/store.ts'
import { storeOf } from '../../../support/forms.js'
import { lookupOn, search, shown } from '../../../support/lookups.js'

const services = useLookups()
const ror = () => lookupOn(services, 'ror')

async function pluginLookup(type) {
  const store = await storeOf({ config: { lookups: { it: { type: 'own' } } } })
  await store.use({ name: 'own', lookups: [{ name: 'own', ...type }] })
  return serviceNamed(store, 'it')
}

describe('a look-up in the config', () => {
  it('does not exist until it is named, and asks nothing until it is used', async () => {
    const store = await storeOf({ config: { lookups: { funders: services.lookups.ror } } })
    assert.equal(serviceNamed(store, 'ror'), undefined)
    assert.equal(serviceNamed(store, 'funders').title, 'ROR')
    assert.deepEqual(services.requests, [])
  })

  it('has a url that is relative to the config’s file', async () => {
    const json = { lookups: { funders: { type: 'ror', url: '../ror/v2/organizations' } } }
    services.intercept = ({ service }) => (service === 'site' ? { json } : undefined)
    const store = await storeOf({ config: `${services.origin}/lookups/site/config.json` })
    assert.equal(serviceNamed(store, 'funders').settings.url, services.lookups.ror.url)
  })

  it('says why it cannot work', async () => {
    const lookups = { a: { type: 'rorr' }, b: { type: 'skosmos' }, c: { ...services.lookups.sparql, class: 3 } }
    const store = await storeOf({ config: { lookups } })
    assert.throws(() => serviceNamed(store, 'a'), /“a” cannot be used: its type “rorr” is unknown.*orcid/)
    assert.throws(() => serviceNamed(store, 'b'), /needs a url/)
    assert.throws(() => serviceNamed(store, 'c'), /class must be a text or a list/)
  })
})

describe('the requests of a look-up', () => {
  it('carry none of the page’s credentials', async () => {
    const store = new Store()
    await store.load({ config: { lookups: services.lookups } })
    store.http.options = { headers: { [services.origin]: { Authorization: 'secret' } }, fetch: assert.fail }
    for (const name of Object.keys(services.lookups)) await search(serviceNamed(store, name), 'samp')
    assert.ok(services.requests.every(({ headers }) => !headers.authorization))
  })

  it('wait for a second character and a pause, and are not repeated', async () => {
    const service = await ror()
    await search(service, 'l')
    const typing = new AbortController()
    const overtaken = search(service, 'la', { signal: typing.signal })
    typing.abort()
    await assert.rejects(overtaken, { name: 'AbortError' })
    assert.deepEqual(await shown(service, 'lake'), await shown(service, ' lake '))
    assert.equal(services.requests.length, 1)
  })

  it('are cancelled on the line', async () => {
    const typing = new AbortController()
    services.intercept = ({ closed }) => {
      typing.abort()
      return closed
    }
    await assert.rejects(search(await ror(), 'lake', { signal: typing.signal }), { name: 'AbortError' })
    await services.requests[0].closed
  })

  it('are tried again after a failure', async () => {
    const service = await ror()
    services.intercept = () => ({ status: 503 })
    await assert.rejects(search(service, 'lake'), /503/)
    services.intercept = undefined
    assert.equal((await shown(service, 'lake')).length, 2)
  })

  it('pause for as long as the service asks', async t => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() })
    const service = await ror()
    services.intercept = () => ({ status: 429, headers: { 'retry-after': '120' } })
    await assert.rejects(search(service, 'lake'), /too many requests.*2 min/)
    services.intercept = undefined
    await assert.rejects(search(service, 'lakes'), /too many requests/)
    assert.equal(services.requests.length, 1)
    t.mock.timers.tick(120_000)
    assert.equal((await shown(service, 'lake')).length, 2)
  })
})

describe('the answers of a look-up', () => {
  it('must be JSON of a modest size', async () => {
    const service = await ror()
    services.intercept = () => ({ text: '<html>' })
    await assert.rejects(search(service, 'lake'), /is not JSON/)
    services.intercept = () => ({ json: 'x'.repeat(3e6) })
    await assert.rejects(search(service, 'lake'), /larger than 2 MB/)
  })

  it('give only web addresses, each once, with one line of text', async () => {
    const wrong = [
      'javascript:void(0)',
      'urn:x:y',
      '/relative',
      'https://a.example@b.example/',
      'https://a.example/>',
      7,
    ]
    const results = [
      ...wrong.map(address => ({ address, label: 'Wrong' })),
      { address: 'https://example.org/unnamed', label: {} },
      {
        address: 'https://example.org/a',
        label: ' Two\n\u202elines ',
        language: 'no tag',
        description: 'x'.repeat(999),
      },
      { address: 'https://example.org/a', label: 'Again' },
      null,
    ]
    const service = await pluginLookup({ search: async () => ({ results }) })
    assert.deepEqual((await search(service, 'any')).results, [
      { address: 'https://example.org/a', label: 'Two lines', description: `${'x'.repeat(299)}…` },
    ])
  })

  it('are checked where they come from a plugin too', async () => {
    await assert.rejects(search(await pluginLookup({ search: async () => [] }), 'any'), /no list of results/)
  })
})
