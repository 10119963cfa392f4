import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { EXAMPLES } from '../pages/manual.js'
import { emptyProjectWith, packed, run } from './packed.js'

const TOOLS = [
  'vitest@5',
  'jsdom@31',
  'happy-dom@21',
  '@testing-library/dom@10',
  '@testing-library/user-event@14',
  'shadow-dom-testing-library@1',
]

const project = emptyProjectWith(packed(), ...TOOLS)
cpSync(join(import.meta.dirname, 'app'), project, { recursive: true })
writeFileSync(join(project, 'manual.spec.js'), EXAMPLES.get('test-your-app 1'))

for (const dom of ['jsdom', 'happy-dom']) {
  it(`an application’s tests work in ${dom}, without a stub`, () => {
    const options = ['--globals', '--no-color', '--environment', dom, '--testTimeout', '30000']
    assert.match(run(project, 'npx', 'vitest', 'run', ...options), /Tests +(\d+) passed \(\1\)/)
  })
}
