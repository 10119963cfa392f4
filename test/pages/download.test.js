import assert from 'node:assert/strict'
import { it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { fields } from '../../bench/workloads.js'
import { listen } from '../../scripts/serve.js'
import { htmlPage, loaded, useSite } from './site.js'

const BUDGET = 120_000
const site = useSite()

it(`the first form needs less than ${BUDGET / 1000} kB of gzipped script`, async t => {
  const { shapes, data } = fields(10)
  site.routes
    .set('/shapes.ttl', shapes)
    .set('/data.ttl', data)
    .set('/form.html', htmlPage('<shacl-form shapes="shapes.ttl" data="data.ttl"></shacl-form>'))
  const page = await (await site.newContext()).newPage()
  const scripts = []
  page.on('response', response => response.url().endsWith('.js') && scripts.push(response.body()))
  await page.goto(`${site.origin}/form.html`)
  await loaded(page)
  await page.getByRole('textbox', { name: 'Title' }).waitFor()
  const size = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0)
  t.diagnostic(`${size} bytes`)
  assert.ok(size > 0 && size < BUDGET, `${size} bytes`)
})

it('a source that another origin refuses to share is explained as CORS', async t => {
  const other = await listen((_, response) => response.end('<urn:a> <urn:b> <urn:c> .'))
  t.after(other.close)
  site.routes.set('/cors.html', htmlPage(`<shacl-form shapes="${other.origin}/shapes.ttl"></shacl-form>`))
  assert.match(await (await site.open('/cors.html')).getByRole('alert').textContent(), /shapes\.ttl.*CORS/)
})
