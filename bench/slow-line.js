// A first visit: an empty cache, gzip, and Lighthouse's mobile line. The processor is not slowed.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { listen, mediaTypeOf } from '../scripts/serve.js'

const LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 }

/** Runs in the page: the times of the first frame with an input, and of the first with nothing loading either. */
function watchScreen() {
  const hasInput = root =>
    [...root.querySelectorAll('*')].some(
      each => each.matches('input') || (each.shadowRoot && hasInput(each.shadowRoot)),
    )
  const frameWhen = async holds => {
    while (!holds()) await new Promise(resolve => setTimeout(resolve, 8))
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))
    return performance.now()
  }
  const isReady = () => !document.querySelector('[loading]') && hasInput(document)
  window.times = Promise.all([frameWhen(() => hasInput(document)), frameWhen(isReady)])
}

/** `files` are texts by their names. Gives the times, and each request until the page was ready. */
export async function visit(browser, { script, body = '', files }) {
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="module" src="${basename(script)}"></script><main>${body}</main>`
  const texts = { 'index.html': page, ...files }
  const packed = path => gzipSync(texts[path] ?? readFileSync(join(dirname(script), path)))
  const answers = new Map([basename(script), ...Object.keys(texts)].map(path => [path, packed(path)]))
  const server = await listen((_, response, { pathname }) => {
    const path = pathname.slice(1)
    const headers = { 'content-type': mediaTypeOf(path), 'content-encoding': 'gzip' }
    response.writeHead(200, headers).end(answers.get(path) ?? packed(path))
  })
  const tab = await browser.newPage({ viewport: { width: 1000, height: 900 } })
  try {
    const devtools = await tab.context().newCDPSession(tab)
    await devtools.send('Network.enable')
    await devtools.send('Network.emulateNetworkConditions', LINE)
    await tab.addInitScript(watchScreen)
    await tab.goto(`${server.origin}/index.html`, { waitUntil: 'commit' })
    const [shown, ready] = await tab.evaluate(() => window.times)
    const requests = await tab.evaluate(() => performance.getEntriesByType('resource').map(each => each.toJSON()))
    return { shown, ready, requests: requests.filter(each => each.responseEnd <= ready) }
  } finally {
    await tab.close()
    await server.close()
  }
}
