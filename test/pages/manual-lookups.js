// Runs the examples of docs/topics/lookups.md against the stand-ins for the services.
import assert from 'node:assert/strict'
import { parse as parseYaml } from 'yaml'
import { serviceNamed } from '../../src/features/lookups/service.ts'
import { useLookups } from '../servers/lookups/index.js'
import { storeOf } from '../support/forms.js'
import { shown } from '../support/lookups.js'

export function lookupRuns() {
  const services = useLookups()

  function storeWith(yaml) {
    const config = parseYaml(yaml)
    for (const lookup of Object.values(config.lookups)) lookup.url = services.lookups[lookup.type].url
    return storeOf({ config })
  }

  return {
    async 'lookups 1'(code) {
      const store = await storeWith(code)
      assert.deepEqual(await shown(serviceNamed(store, 'funders'), 'lake'), ['Lake Institute (Linz, Austria)'])
      assert.deepEqual(await shown(serviceNamed(store, 'subjects'), 'bog'), ['Bogs (Wetlands · 4.1)'])
    },
    async 'lookups 2'(code) {
      assert.deepEqual(await shown(serviceNamed(await storeWith(code), 'birds'), 'mall'), ['Mallard'])
    },
    async 'lookups 3'(code) {
      services.intercept = ({ query }) => ({
        json: { people: [{ id: 'http://example.org/bo', name: query.q, team: 'Lab' }] },
      })
      const lookups = { team: { type: 'staff', url: `${services.origin}/lookups/staff` } }
      const store = await storeOf({ config: { lookups } })
      await new Function('form', `return ${code}`)({ store })
      assert.deepEqual(await shown(serviceNamed(store, 'team'), 'Bo'), ['Bo (Lab)'])
    },
  }
}
