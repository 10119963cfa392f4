// What a released version has stored must open in every later one. A fixture is never changed: a new format gets a new one.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { assertSameGraph, parse } from '../support/helpers.js'
import { openPipe, scratchFolder } from '../support/sync-behaviour.js'
import { PREFIXES, recordShape, turtle } from '../support/turtle.js'
import { button, htmlPage, pendingTurtle, useSite, visible } from './site.js'

const site = useSite()
const fixture = name => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url)))
const PIPE = { connector: 'feed', columns: { datetime: 'ex:at' } }
const SYNCED = 'ex:a ex:part [ ex:name "Synced" ] .'

/** Opens a page in a browser that holds these `[key, value]` entries, by object store. */
async function openWith(database, tables, body) {
  site.routes.set('/empty.html', '<!doctype html>').set('/page.html', htmlPage(body))
  const page = await site.open('/empty.html')
  await page.evaluate(
    ([name, content]) =>
      new Promise(resolve => {
        const request = Object.assign(indexedDB.open(name, 1), { onsuccess: () => resolve(request.result.close()) })
        request.onupgradeneeded = () => {
          for (const [table, entries] of Object.entries(content)) {
            const store = request.result.createObjectStore(table)
            for (const [key, value] of entries) store.put(value, key)
          }
        }
      }),
    [database, tables],
  )
  return site.open('/page.html', page.context())
}

it('version 1 of kept edits opens, with its draft and its conflict', async () => {
  site.routes
    .set('/shapes.ttl', turtle(recordShape('sh:path ex:note')))
    .set('/data.ttl', turtle('ex:r a ex:Record ; ex:title "Theirs" ; ex:part [ ex:name "A" ], [ ex:name "B" ] .'))
  const edits = fixture('edits-v1').map((edit, index) => [`${edit.owner}/${index ? 'draft-0' : 'pending'}`, edit])
  const page = await openWith(
    'shacl-elements:old',
    { edits },
    '<rdf-store shapes="shapes.ttl" data="data.ttl" persist="old"><shacl-form subject="ex:r"></shacl-form><change-review></change-review></rdf-store>',
  )
  await page.getByRole('status').filter({ hasText: 'never submitted' }).getByRole('button', { name: 'Restore' }).click()
  await visible(page, 'Keep theirs')
  await page.locator('shacl-form').getByRole('button', { name: 'Restore' }).click()
  await button(page, 'Add Note').waitFor()
  await button(page, 'Save').click()
  assertSameGraph(
    parse(await pendingTurtle(page)),
    'ex:r a ex:Record ; ex:title "Mine" ; ex:note "From a draft" ; ex:part [ ex:name "A" ], [ ex:name "Kept" ] .',
  )
})

it('version 1 of a pipe opens in a browser', async () => {
  const { state, records } = fixture('pipe-v1')
  site.routes.set(
    '/config.json',
    JSON.stringify({ prefixes: PREFIXES, pipes: { test: { ...PIPE, schedule: 'daily starting tomorrow' } } }),
  )
  const tables = { states: [['test', state]], records: records.map(([id, quads]) => [['test', id], quads]) }
  const page = await openWith(
    'shacl-elements-pipes:old',
    tables,
    '<rdf-store config="config.json" persist="old"></rdf-store>',
  )
  assertSameGraph(parse(await pendingTurtle(page)), SYNCED)
})

it('version 1 of a pipe opens in Node and goes on from its position, and a later version is left alone', async t => {
  const [persist, asked] = [scratchFolder(t), []]
  const plugin = {
    name: 'feed',
    connectors: [
      {
        name: 'feed',
        fetch: (_, { begin }) => {
          asked.push(begin)
          return []
        },
      },
    ],
  }
  const line = `${JSON.stringify(fixture('pipe-v1'))}\n`
  writeFileSync(join(persist, 'test.jsonl'), line)
  const pipe = await openPipe(PIPE, { persist, plugin })
  await pipe.sync()
  assertSameGraph(pipe.store.match(), SYNCED)
  assert.deepEqual(asked, ['2024-01-04T00:00:00.000Z'])

  const later = line.replace('"version":1', '"version":2')
  writeFileSync(join(persist, 'test.jsonl'), later)
  const older = await openPipe(PIPE, { persist, plugin })
  await older.sync()
  assert.deepEqual(
    [readFileSync(join(persist, 'test.jsonl'), 'utf8'), /newer version/.test(older.store.warnings[0])],
    [later, true],
  )
})
