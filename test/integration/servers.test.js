// The real programs, through the suite that every back end must pass.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { Store } from '../../src/core.ts'
import { Client } from '../../src/features/remote/client.ts'
import { invoke } from '../../src/features/remote/hydra/invoking.ts'
import { findOperation } from '../../src/features/remote/hydra/operation.ts'
import { readResource } from '../../src/features/remote/hydra/resource.ts'
import { adding } from '../../src/foundations/graph/changeset.ts'
import { rdf, rdfs } from '../../src/foundations/rdf/namespaces.ts'
import { blankNode, literal, namedNode, quad } from '../../src/foundations/rdf/terms.ts'
import { htmlPage, useSite } from '../pages/site.js'
import { whyNotInstalled } from '../servers/programs.js'
import { gitAnnex } from '../servers/real/git-annex.js'
import { hydraBox } from '../servers/real/hydra-box.js'
import { jena } from '../servers/real/jena.js'
import { solid } from '../servers/real/solid.js'
import { installVirtuoso, startVirtuoso } from '../servers/virtuoso.js'
import { backendBehaviour, storeDriver } from '../support/backend-behaviour.js'
import { ex } from '../support/helpers.js'
import { retype } from '../support/remote.js'
import { turtle } from '../support/turtle.js'

const site = useSite()

backendBehaviour('Virtuoso', {
  skip: whyNotInstalled({ install: installVirtuoso }),
  async start(proxy) {
    const { endpoint, close } = await startVirtuoso()
    proxy.target = endpoint
    return { close, driver: storeDriver({ endpoint: `${proxy.origin}/sparql`, endpoint_graph: 'ex:graph' }) }
  },
})

backendBehaviour('Jena, whose default graph is the union of the named ones', {
  skip: whyNotInstalled(jena),
  async start(proxy) {
    const { close } = await jena.start(proxy)
    const update = `INSERT DATA { GRAPH <${ex.graph.value}> { <${ex.first.value}> a <${ex.Other.value}> } }`
    await fetch(proxy.origin, { method: 'POST', body: new URLSearchParams({ update }) })
    return { close, driver: storeDriver({ endpoint: proxy.origin }) }
  },
  more: setting =>
    it('puts a new record into the graph of the others', async () => {
      const quads = await setting.driver.describe(await setting.driver.save('New'))
      assert.deepEqual(
        quads.map(each => each.graph.value),
        [ex.graph.value, ex.graph.value],
      )
    }),
})

backendBehaviour('Community Solid Server', {
  skip: whyNotInstalled(solid),
  async start(proxy) {
    const { close } = await solid.start(proxy)
    await fetch(`${proxy.origin}/things/`, { method: 'PUT' })
    return { close, driver: storeDriver({ endpoint: `${proxy.origin}/things/`, protocol: 'linked-data' }) }
  },
  more(setting) {
    const put = (name, type, body) =>
      fetch(`${setting.proxy.origin}/things/${name}`, { method: 'PUT', body, headers: { 'content-type': type } })

    it('labels a container', async () => {
      const { driver, proxy } = setting
      const [store, container] = [await driver.connect(), namedNode(`${proxy.origin}/things/`)]
      store.edit(adding([quad(container, rdfs.label, literal('Things'))]))
      await store.submit()
      assert.ok((await driver.describe(container.value)).some(each => each.object.value === 'Things'))
    })

    it('leaves deleted a document that went just before its patch', async () => {
      const { driver, proxy } = setting
      const [address, store] = [await driver.save('Old'), await driver.connect()]
      await retype(store, { Note: 'Mine' }, namedNode(address))
      proxy.intercept = async ({ isWrite }) => {
        if (!isWrite) return
        proxy.intercept = undefined
        await fetch(address, { method: 'DELETE' })
      }
      await assert.rejects(store.submit(), /someone else/)
      assert.equal((await fetch(address)).status, 404)
    })

    it('opens beside a private, a malformed and a large member', async () => {
      const { driver } = setting
      const address = await driver.save('Fine')
      await put('film', 'video/mp4', Buffer.alloc(20 * 2 ** 20))
      await put('broken', 'text/turtle', '<a> <b')
      await put('private', 'text/turtle', turtle('<> a ex:Record .'))
      await put('private.acl', 'text/turtle', '')
      const store = await driver.connect()
      assert.equal(store.match(namedNode(address), ex.title).length, 1)
      assert.match(store.warnings.join(), /is left out of the lists, and so are 1 more/)
    })
  },
})

backendBehaviour('hydra-box', {
  skip: whyNotInstalled(hydraBox),
  holdsRecords: false,
  async start(proxy) {
    const { close } = await hydraBox.start(proxy)
    const client = new Client(new Store())
    async function save(title, address) {
      const operation = await findOperation(client, address ?? `${proxy.origin}/shelf/records`)
      const root = operation.subject ?? blankNode()
      const after = [quad(root, rdf.type, ex.Record), quad(root, ex.title, literal(title))]
      const { headers } = await invoke(client, operation, { root, before: operation.data, after, prefixes: {} })
      return headers.get('location')
    }
    const read = async address =>
      (await readResource(client, address)).dataset.object(namedNode(address), ex.title).value
    return { close, driver: { save, read } }
  },
})

backendBehaviour('git-annex', {
  skip: whyNotInstalled(gitAnnex),
  holdsRecords: false,
  async start(proxy) {
    const { close, uuid } = await gitAnnex.start(proxy)
    // The remedy for CORS that the manual gives: the page's own server passes the requests on.
    site.routes.set('/git-annex/*', proxy.handle)
    async function save(text, _address, base_url = '/git-annex') {
      site.routes
        .set('/shapes.ttl', turtle('ex:S sh:targetClass ex:File .'))
        .set(
          '/config.json',
          JSON.stringify({ gitannex_p2phttp_config: { base_url, annex_uuid: uuid, client_uuid: 'page' } }),
        )
        .set(
          '/page.html',
          htmlPage(
            '<rdf-store shapes="shapes.ttl" config="config.json"><instance-upload of-class="ex:File"></instance-upload></rdf-store>',
          ),
        )
      const page = await site.open('/page.html')
      await page
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from(text) })
      const outcome = await page
        .getByText(/was (not )?uploaded/)
        .first()
        .textContent()
      if (!outcome.includes('was uploaded')) throw new Error(outcome)
      return page.locator('rdf-store').evaluate(store => /http\S*\/key\/[\w.-]+/.exec(store.serialize('n-triples'))[0])
    }
    return { close, driver: { save, read: async address => (await fetch(address)).text() } }
  },
  more: setting =>
    it('is explained where the page asks it directly, on another origin', () =>
      assert.rejects(
        setting.driver.save('Far', undefined, `${setting.proxy.target}/git-annex`),
        /allows none from another origin/,
      )),
})
