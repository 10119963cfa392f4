// Stands between the library and a real server: it logs requests, and breaks the ones a test asks it to.
import { buffer } from 'node:stream/consumers'

export function createRelay(target) {
  const faults = []
  const relay = {
    requests: [],
    get updates() {
      return relay.requests.filter(request => request.isUpdate)
    },
    /** `fault` gets the response, and a function that passes the request on and gives the function that answers it. */
    once: (matches, fault) => faults.push({ matches, fault }),
    reset() {
      faults.length = 0
      relay.requests.length = 0
    },

    async handle(request, response) {
      const body = await buffer(request)
      const parameters = new URLSearchParams(String(body))
      const logged = {
        isUpdate: parameters.has('update'),
        text: parameters.get('update') ?? parameters.get('query'),
        headers: request.headers,
      }
      relay.requests.push(logged)
      const pass = async () => {
        const { accept, 'content-type': type } = request.headers
        const answer = await fetch(target(), { method: 'POST', body, headers: { accept, 'content-type': type } })
        logged.answer = await answer.text()
        return () =>
          response
            .writeHead(answer.status, { 'content-type': answer.headers.get('content-type') ?? 'text/plain' })
            .end(logged.answer)
      }
      const index = faults.findIndex(each => each.matches(logged))
      if (index >= 0) await faults.splice(index, 1)[0].fault(response, pass)
      else (await pass())()
    },
  }
  return relay
}

export const isUpdate = request => request.isUpdate
export const isQuery = request => !request.isUpdate
export const answerWith = (status, headers) => response => response.writeHead(status, headers).end()
export const dropAfterwards = async (response, pass) => {
  await pass()
  response.destroy()
}
