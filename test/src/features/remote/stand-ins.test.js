import { listen } from '../../../../scripts/serve.js'
import { dumpThingsServer } from '../../../servers/dump-things.js'
import { linkedDataServer } from '../../../servers/linked-data.js'
import { startOxigraph } from '../../../servers/sparql.js'
import { backendBehaviour, storeDriver } from '../../../support/backend-behaviour.js'

const standIn = ({ handle }, protocol) => ({
  async start(proxy) {
    const { origin, close } = await listen(handle)
    proxy.target = origin
    return { close, driver: storeDriver({ endpoint: `${proxy.origin}/things/`, protocol }) }
  },
})

backendBehaviour('Oxigraph', {
  async start(proxy) {
    const { endpoint, close } = await startOxigraph()
    proxy.target = endpoint
    return { close, driver: storeDriver({ endpoint: `${proxy.origin}/sparql` }) }
  },
})
backendBehaviour('the stand-in for Solid', standIn(linkedDataServer({ patches: true }), 'linked-data'))
backendBehaviour('the stand-in for dump-things', standIn(dumpThingsServer(), 'rest'))
