import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { assertSameGraph, parse } from '../support/helpers.js'
import { recordShape, turtle } from '../support/turtle.js'
import { button, htmlPage, kept, loaded, pendingTurtle, textbox, useSite } from './site.js'

const site = useSite()
const form = attributes =>
  htmlPage(
    `<rdf-store shapes="shapes.ttl" data="data.ttl" persist="test"><shacl-form ${attributes}></shacl-form></rdf-store>`,
  )
site.routes.set(
  '/shapes.ttl',
  turtle(
    recordShape(
      'sh:path ex:title ; sh:maxCount 1',
      'sh:path ex:part ; sh:property [ sh:path ex:name ; sh:maxCount 1 ]',
    ),
  ),
)
site.routes.set('/edit.html', form('subject="ex:r"')).set('/new.html', form('shape="ex:RecordShape" create'))

const withParts = parts => `ex:r a ex:Record ; ex:part ${parts} .`
const serve = parts => site.routes.set('/data.ttl', turtle(withParts(parts)))
const PARTS = '[ ex:name "A" ; ex:n 1 ], [ ex:name "B" ; ex:n 2 ]'

describe('with persist', () => {
  it('pending changes and text still being typed come back, on the right blank nodes', async () => {
    serve(PARTS)
    const page = await site.open('/edit.html')
    const names = page.getByRole('textbox', { name: 'Name' })
    await names.first().fill('saved')
    await button(page, 'Save').click()
    await names.last().fill('typed')
    assert.deepEqual(
      (await kept(page, 'test', 2, 'typed')).map(edit => edit.version),
      [1, 1],
    )

    serve('[ ex:name "B" ; ex:n 2 ], [ ex:name "A" ; ex:n 1 ]')
    await page.reload()
    await page.getByText('were never submitted').waitFor()
    await page.getByRole('button', { name: 'Restore' }).first().click()
    await page.getByText('were never submitted').waitFor({ state: 'detached' })
    await button(page, 'Restore').click()
    await page.getByText('did not save').waitFor({ state: 'detached' })
    await button(page, 'Save').click()
    assertSameGraph(
      parse(await pendingTurtle(page)),
      withParts('[ ex:name "saved" ; ex:n 1 ], [ ex:name "typed" ; ex:n 2 ]'),
    )
    await kept(page, 'test', 1, 'typed')
  })

  it('a store that is moved in the page is not offered its own changes', async () => {
    serve(PARTS)
    const page = await site.open('/edit.html')
    await textbox(page, 'Title').fill('Saved')
    await button(page, 'Save').click()
    const [{ owner }] = await kept(page, 'test', 1, 'Saved')
    await page.locator('rdf-store').evaluate(async store => {
      store.remove()
      await new Promise(resolve => setTimeout(resolve, 50))
      document.body.append(store)
    })
    await textbox(page, 'Title').fill('Again')
    await button(page, 'Save').click()
    assert.deepEqual(
      [(await kept(page, 'test', 1, 'Again'))[0].owner, await button(page, 'Restore').count()],
      [owner, 0],
    )
  })

  it('a new record survives a crash', async () => {
    serve(PARTS)
    const page = await site.open('/new.html')
    await textbox(page, 'Title').fill('Unsaved')
    await kept(page, 'test', 1, 'Unsaved')
    const session = await page.context().newCDPSession(page)
    await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)])
    const next = await site.open('/new.html', page.context())
    await button(next, 'Restore').click()
    await next.getByText('did not save').waitFor({ state: 'detached' })
    await button(next, 'Save').click()
    assertSameGraph(parse(await pendingTurtle(next)), `${withParts(PARTS)} [] a ex:Record ; ex:title "Unsaved" .`)
  })

  it('two tabs keep their own changes, and a closed tab’s are offered', async () => {
    serve(PARTS)
    const first = await site.open('/edit.html')
    const save = async (page, title) => {
      await textbox(page, 'Title').fill(title)
      return button(page, 'Save').click()
    }
    await save(first, 'first')
    await kept(first, 'test', 1)
    const second = await site.open('/edit.html', first.context())
    await save(second, 'second')
    await kept(second, 'test', 2, 'second')
    assert.equal(await button(second, 'Restore').count(), 0)
    await first.close()
    await button(second, 'Discard').click()
    await kept(second, 'test', 1, 'second')
  })

  const faults = {
    denied: [
      () =>
        (indexedDB.open = () => {
          throw new DOMException('Access is denied', 'SecurityError')
        }),
      'Access is denied',
    ],
    full: [
      () =>
        (IDBObjectStore.prototype.put = () => {
          throw new DOMException('', 'QuotaExceededError')
        }),
      'storage is full',
    ],
  }
  for (const [name, [sabotage, cause]] of Object.entries(faults)) {
    it(`the form works and says so where storage is ${name}`, async () => {
      serve(PARTS)
      const context = await site.newContext()
      await context.addInitScript(sabotage)
      const page = await site.open('/edit.html', context)
      await loaded(page)
      await textbox(page, 'Title').fill('T')
      await button(page, 'Save').click()
      await page.getByText(`cannot keep your changes (${cause})`).waitFor()
      assert.match(await pendingTurtle(page), /ex:title "T"/)
    })
  }
})
