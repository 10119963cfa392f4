// Storybook is a static site. So for the guide on servers, a SPARQL engine in the page answers in place of the demo's.
const overNetwork = window.fetch
let opening

async function openStore() {
  const oxigraph = await import('../oxigraph/web.js')
  await oxigraph.default()
  return new oxigraph.Store()
}

window.fetch = async (url, options) => {
  if (!String(url).startsWith('http://127.0.0.1:8080/')) return overNetwork(url, options)
  opening ??= openStore()
  const store = await opening
  const parameters = new URLSearchParams(options?.body ?? new URL(url).search)
  if (parameters.has('update')) {
    store.update(parameters.get('update'))
    return new Response(null, { status: 204 })
  }
  const type = 'application/sparql-results+json'
  const answer = store.query(parameters.get('query'), { results_format: type })
  return new Response(answer, { headers: { 'content-type': type } })
}
