// A loopback site with the built library under /lib/, for tests that need whole pages: reloads, tabs and servers.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { after, afterEach, before } from 'node:test'
import { launchBrowser } from '../../scripts/browser.js'
import { listen, mediaTypeOf, ROOT, sendFile } from '../../scripts/serve.js'

export const htmlPage = (body, script = '/lib/shacl-elements.js') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="/icon.svg">
  <script type="module" src="${script}"></script><main>${body}</main></html>`

/** Starts a browser and a server for the tests of one file. Any error in a page fails the test. */
export function useSite({ library = () => join(ROOT, 'dist') } = {}) {
  const errors = []
  const contexts = []
  const site = {
    /** Texts, or request handlers, by path. */
    routes: new Map([
      ['/icon.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
      ['/favicon.ico', ''],
    ]),
    headers: {},

    async newContext(options) {
      const context = await site.browser.newContext({ locale: 'en-US', ...options })
      context.setDefaultTimeout(Number(process.env.TEST_TIMEOUT ?? 20_000))
      context.on('weberror', error => errors.push(error.error().stack))
      contexts.push(context)
      return context
    },

    async open(url, context) {
      const page = await (context ?? (await site.newContext())).newPage()
      await page.goto(new URL(url, site.origin).href)
      await loaded(page)
      return page
    },
  }
  let server

  before(async () => {
    server = await listen((request, response, url) => {
      const route =
        site.routes.get(url.pathname) ?? site.routes.get(`/${url.pathname.split('/')[1]}/*`) ?? site.fallback
      if (typeof route === 'function') return route(request, response, url)
      if (route === undefined) return sendFile(response, library(), url.pathname.replace(/^.*?\/lib/, ''), site.headers)
      response.writeHead(200, { 'content-type': mediaTypeOf(url.pathname), ...site.headers }).end(route)
    })
    Object.assign(site, { origin: server.origin, browser: await launchBrowser() })
  })
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map(context => context.close()))
    assert.deepEqual(errors.splice(0), [])
  })
  after(() => Promise.all([site.browser.close(), server.close()]))
  return site
}

export async function loaded(page) {
  await page
    .locator('[loading]:not(img), :is(rdf-store, shacl-form):not(:defined)')
    .first()
    .waitFor({ state: 'detached' })
}

export const button = (page, name) => page.getByRole('button', { name, exact: true }).last()
export const textbox = (page, name) => page.getByRole('textbox', { name, exact: true }).last()
export const visible = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor()
export const pendingTurtle = page => page.locator('rdf-store').evaluate(store => store.serialize('trig'))

export async function axeViolations(page, include) {
  const { source } = (await import('axe-core')).default
  await page.evaluate(source)
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
  const { violations } = await page.evaluate(
    ([context, options]) => window.axe.run(context ?? document, options),
    [include, { runOnly }],
  )
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)
}

/** Waits until so many edits are stored under a name, with a text among what they add. */
export async function kept(page, name, count, text = '') {
  const read = database =>
    new Promise(resolve => {
      indexedDB.open(database).onsuccess = ({ target }) =>
        (target.result.transaction('edits').objectStore('edits').getAll().onsuccess = all => resolve(all.target.result))
    })
  for (let tries = 0; tries < 400; tries++, await page.waitForTimeout(25)) {
    const edits = await page.evaluate(read, `shacl-elements:${name}`)
    if (
      edits.length === count &&
      edits
        .map(edit => edit.added)
        .join()
        .includes(text)
    )
      return edits
  }
  throw new Error(`${count} entries with “${text}” were never stored`)
}
