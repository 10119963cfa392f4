// SIMULATION_RUNS and SIMULATION_SEED make a longer search. A sequence that it finds goes into FOUND.
import { describe, it } from 'node:test'
import * as fc from 'fast-check'
import { SEEDED } from '../../../support/helpers.js'
import { anySteps, simulate } from './simulation/world.js'

const { SIMULATION_RUNS = 40, SIMULATION_SEED = SEEDED.seed } = process.env

const FOUND = {
  'a list is reordered while the other user adds to it': [
    ['add', 0, 0, 22, 0],
    ['move', 1, 0, 0, 1],
  ],
  'each user removes another item of a list': [
    ['remove', 1, 0, 2, 0],
    ['type', 1, 0, 10, 0],
    ['remove', 0, 0, 12, 0],
  ],
  'a kept edit is restored into a nested record that has been removed since': [
    ['type', 0, 0, 12, 0],
    ['crash', 0, 0, 0, 0],
    ['remove', 0, 0, 3, 0],
  ],
  'a reload finds the changes whose answer is then lost': [
    ['type', 0, 0, 0, 0],
    ['save', 0, 0, 0, 0],
    ['submit', 0, 0, 13, 0],
    ['reload', 0, 0, 0, 0],
    ['hear back', 0, 0, 0, 0],
  ],
  'two forms type into one field': [
    ['remove', 1, 0, 5, 0],
    ['type', 0, 0, 17, 0],
    ['type', 0, 1, 17, 0],
  ],
  'two kept drafts are rivals of one edit': [
    ['type', 1, 0, 2, 0],
    ['crash', 1, 0, 0, 0],
    ['remove', 1, 0, 2, 0],
    ['type', 1, 1, 11, 0],
    ['crash', 1, 0, 0, 0],
  ],
  'the store insists on its list under a draft of that list': [
    ['remove', 0, 0, 27, 0],
    ['type', 0, 0, 2, 4],
    ['type', 0, 0, 6, 5],
    ['move', 1, 0, 3, 2],
    ['save', 1, 0, 1, 3],
    ['save', 0, 0, 8, 4],
    ['remove', 0, 0, 20, 1],
    ['submit', 1, 0, 10, 2],
    ['submit', 0, 0, 16, 1],
  ],
}

describe('two users on one server lose nothing', () => {
  it('whatever they do', async t => {
    let count = 0
    const property = fc.asyncProperty(anySteps(80), steps => {
      count += steps.length
      return simulate(steps)
    })
    await fc.assert(property, { seed: Number(SIMULATION_SEED), numRuns: Number(SIMULATION_RUNS) })
    t.diagnostic(`${count} steps`)
  })

  for (const [name, steps] of Object.entries(FOUND)) it(name, () => simulate(steps))
})
