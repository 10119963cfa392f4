// Stands on loopback before any server, and can refuse or swallow the writes that a test picks.
import { request as httpRequest } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { listen } from '../../scripts/serve.js'

/** Set `target` to an origin or to `{ socketPath }`. `intercept` may answer with a status in place of the server. */
export async function startProxy() {
  async function handle(request, response) {
    const { method, url, headers } = request
    const body = await buffer(request)
    const isWrite = !/^(GET|HEAD|OPTIONS)$/.test(method) && !/^query=/.test(body.subarray(0, 6))
    const status = await proxy.intercept?.({
      isWrite,
      text: decodeURIComponent(url) + body.toString().replace(/(%\w\w)+/g, unescape),
    })
    if (status) return response.writeHead(status).end()
    const { hostname, port } = typeof proxy.target === 'string' ? new URL(proxy.target) : {}
    const passed = httpRequest(
      { hostname, port, socketPath: proxy.target.socketPath, method, path: url, headers },
      answer => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
    passed.on('error', () => response.destroy()).end(body)
  }
  const proxy = { handle, ...(await listen(handle)) }
  return proxy
}
