import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { chooseNames, keyOf } from '../../../scripts/build/short-names/choose.js'
import { readProgram } from '../../../scripts/program.js'

const chosen = [...chooseNames(readProgram())]
/** A single letter is for a private member, and holds only within its class. */
const changedEverywhere = new Set(chosen.filter(([, short]) => short.length > 1).map(([use]) => keyOf(use).text))

it('the script tag’s build shortens no name that api.txt lists, and none that the browser calls', () => {
  const listed = readFileSync('api.txt', 'utf8').match(/(?<=^(member|config) .*[ .])\w+$/gm)
  assert.ok(listed.length > 300 && changedEverywhere.size > 100)
  assert.deepEqual(
    [...changedEverywhere].filter(name => listed.includes(name) || name.endsWith('Callback')),
    [],
  )
})
