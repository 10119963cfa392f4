// One Oxigraph in this process, and for each user a line to it on which an update can be refused, held up or go unanswered.
import { Parser } from 'n3'
import oxigraph from 'oxigraph'
import { Dataset } from '../../../../../src/foundations/graph/dataset.ts'
import { factory } from '../../../../../src/foundations/rdf/terms.ts'
import { turtle } from '../../../../support/turtle.js'

const RESULTS = 'application/sparql-results+json'

export class Server {
  #store = new oxigraph.Store()

  constructor(data) {
    this.#store.load(turtle(data), { format: 'text/turtle' })
  }

  get graph() {
    return new Dataset(new Parser({ factory }).parse(this.#store.dump({ format: 'application/n-quads' })))
  }

  /** `onUpdate` gets the function that carries an update out, and gives the response. */
  fetchWith(onUpdate) {
    return async (_, { body }) => {
      const parameters = new URLSearchParams(String(body))
      if (parameters.has('update')) return onUpdate(() => this.#store.update(parameters.get('update')))
      const answer = this.#store.query(parameters.get('query'), { results_format: RESULTS })
      return new Response(answer, { headers: { 'content-type': RESULTS } })
    }
  }

  close() {
    this.#store.free()
  }
}

const accept = () => new Response(null, { status: 204 })
const drop = () => Promise.reject(new TypeError('Failed to fetch'))

/** What can become of an update. `wait` holds it up until a later step. */
export const OUTCOMES = {
  accepted: async carryOut => {
    carryOut()
    return accept()
  },
  refused: async () => new Response('No', { status: 403 }),
  'never arrives': drop,
  'answer lost': async carryOut => {
    carryOut()
    return drop()
  },
  'slow there': async (carryOut, wait) => {
    await wait()
    carryOut()
    return accept()
  },
  'slow back': async (carryOut, wait) => {
    carryOut()
    await wait()
    return accept()
  },
  'slow, then lost': async (carryOut, wait) => {
    carryOut()
    await wait()
    return drop()
  },
}
