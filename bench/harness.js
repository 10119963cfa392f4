import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { listen, mediaTypeOf, ROOT, sendFile } from '../scripts/serve.js'

export const OURS = join(ROOT, 'dist/shacl-elements.js')
export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]
export const rounded = value => (value < 20 ? value.toFixed(1) : Math.round(value).toLocaleString('en'))

export function fetchPeer() {
  const folder = join(ROOT, 'node_modules/.cache/peer')
  const script = join(folder, 'package/dist/form-default.js')
  if (!existsSync(script)) {
    mkdirSync(folder, { recursive: true })
    const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' }).trim()
    run('tar', 'xzf', run('npm', 'pack', '--silent', '@ulb-darmstadt/shacl-form@1.4.6'))
  }
  return script
}

/** Runs `work` on a fresh page that has loaded a script, and can fetch a workload's files. */
export async function inPage(browser, script, { shapes = '', data = '', list = '' }, work) {
  const files = {
    '/': `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="${basename(script)}"></script>`,
    '/shapes.ttl': shapes,
    '/data.ttl': data,
    '/list.ttl': list,
  }
  const scripts = []
  const server = await listen((_, response, { pathname }) => {
    if (pathname in files)
      return response
        .writeHead(200, { 'content-type': mediaTypeOf(pathname === '/' ? 'a.html' : pathname) })
        .end(files[pathname])
    scripts.push(join(dirname(script), pathname))
    return sendFile(response, dirname(script), pathname)
  })
  const page = await browser.newPage({ viewport: { width: 1000, height: 900 } })
  try {
    await page.goto(server.origin)
    await page.waitForFunction(() => customElements.get('shacl-form'))
    await page.evaluate(defineHelpers)
    const devtools = await page.context().newCDPSession(page)
    const heap = async () => {
      for (let count = 0; count < 2; count++) await devtools.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage')
      return (usedSize + backingStorageSize) / 1e6
    }
    const scriptSize = () => scripts.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000
    return await work({ page, heap, scriptSize })
  } finally {
    await page.close()
    await server.close()
  }
}

/** Runs in the page. */
function defineHelpers() {
  const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))
  const inputsIn = root =>
    [...root.querySelectorAll('*')].flatMap(each => {
      if (each.matches('input')) return [each]
      return each.shadowRoot ? inputsIn(each.shadowRoot) : []
    })
  window.bench = {
    painted,
    inputsIn,

    /** The time until the next frame after `work`, and the longest that the page was blocked meanwhile. */
    async timed(work) {
      let blocked = 0
      const observer = new PerformanceObserver(
        list => (blocked = Math.max(blocked, ...list.getEntries().map(task => task.duration))),
      )
      observer.observe({ type: 'longtask' })
      const start = performance.now()
      await work()
      await painted()
      const time = performance.now() - start
      await painted()
      observer.disconnect()
      return { time, blocked }
    },

    /** By the attributes that both libraries know. */
    async openForm() {
      const form = document.createElement('shacl-form')
      Object.assign(form.dataset, {
        shapesUrl: 'shapes.ttl',
        valuesUrl: 'data.ttl',
        shapeSubject: 'http://example.org/RecordShape',
        valuesSubject: 'http://example.org/record',
        ignoreOwlImports: '',
      })
      document.body.append(form)
      while (form.hasAttribute('loading') || !inputsIn(form.shadowRoot ?? form).length)
        await new Promise(resolve => setTimeout(resolve, 4))
      return form
    },
  }
}
