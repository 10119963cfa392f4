import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { linearMatcher } from '../../../../src/shacl/validation/constraints/linear-pattern.ts'
import { mayBacktrack } from '../../../../src/shacl/validation/constraints/patterns.ts'
import { openRecord, recordShape } from '../../../support/forms.js'
import { SEEDED } from '../../../support/helpers.js'

const { pattern } = fc.letrec(tie => ({
  pattern: fc
    .array(fc.array(tie('piece'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map(ways => ways.map(way => way.join('')).join('|')),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(fc.constantFrom('a', 'b', '.', '[^a]', '\\d', '😀'), tie('count')).map(parts => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '(a|b)\\1'),
    fc.tuple(tie('pattern'), tie('count')).map(([inner, count]) => `(${inner})${count}`),
    fc.tuple(fc.constantFrom('?=', '?!', '?<=', '?<!'), tie('pattern')).map(([kind, inner]) => `(${kind}${inner})`),
  ),
  count: fc.constantFrom('', '', '?', '*', '+', '+?', '{2}', '{1,3}', '{2,}'),
}))
const text = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '1', '\n'), maxLength: 6 })

describe('the linear matcher', () => {
  it('agrees with the engine of JavaScript', () =>
    fc.assert(
      fc.property(pattern, fc.constantFrom('u', 'iu', 'msu', ''), text, (source, flags, input) => {
        const regex = new RegExp(source, flags)
        assert.equal(linearMatcher(regex).test(input), regex.test(input))
      }),
      { ...SEEDED, numRuns: 2000 },
    ))

  it('takes a character beyond the basic plane as one', () =>
    assert.equal(linearMatcher(/^(.)+x$/u).test('😀😀x'), true))

  it('sifts out a sure miss although the pattern refers back to a group', () =>
    assert.equal(linearMatcher(/^(a+)+\1$/u).test(`${'a'.repeat(99)}!`), false))

  it('is asked for only by patterns that need it', () => {
    assert.deepEqual(['^\\d{4}-\\d+$', '^(a|b)$', '^[(+*]+$'].filter(mayBacktrack), [])
    assert.ok(['^(a+ ?)+$', '(a|a)*b', '^.*a.*a.*a.*b$'].every(mayBacktrack))
  })

  // By backtracking, this would outlast any test run.
  it('judges a record by a careless pattern', async () => {
    const shapes = recordShape('sh:path ex:name ; sh:pattern "^([A-Za-z]+ ?)+$"')
    const isValid = async name => (await openRecord(shapes, `ex:r ex:name "${name}" .`)).isValid
    assert.deepEqual([await isValid('Ada'.repeat(50)), await isValid(`${'Ada'.repeat(50)}.`)], [true, false])
  })
})
