import assert from 'node:assert/strict'
import { it } from 'node:test'
import { nearestWord } from '../../../src/foundations/util/spelling.ts'

it('finds the closest word whatever its case, and the first of equally close ones', () => {
  assert.equal(nearestWord('MINCONT', ['maxCount', 'minCount']), 'minCount')
  assert.equal(nearestWord('cat', ['coats', 'cart', 'cut']), 'cart')
})

it('allows two slips, or one for every three letters', () => {
  assert.equal(nearestWord('tilte', ['title']), 'title')
  assert.equal(nearestWord('taxes', ['title']), undefined)
  assert.equal(nearestWord('dezcribtiom', ['description']), 'description')
  assert.equal(nearestWord('title', []), undefined)
})
