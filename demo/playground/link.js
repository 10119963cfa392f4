// The playground's state in the fragment of an address, which a browser never sends to a server.
const PREFIX = '#design='
const LARGEST_STATE = 20 * 2 ** 20
const TEXTS = ['example', 'shapes', 'output', 'shape', 'subject', 'language', 'record', 'format']

export async function linkTo(state) {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream('deflate-raw'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))
  return new URL(PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''), location.href).href
}

/** A few bytes can unpack to gigabytes. */
function limited() {
  let size = 0
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length
      if (size > LARGEST_STATE) throw new Error('The state is too large')
      controller.enqueue(chunk)
    },
  })
}

/** A link may come from anyone, so only what a state can hold is taken from it, and its texts stay texts. */
function checked(given) {
  const state = Object.fromEntries(TEXTS.flatMap(key => (typeof given[key] === 'string' ? [[key, given[key]]] : [])))
  if (given.hints && typeof given.hints === 'object') state.hints = given.hints
  if (Array.isArray(given.data)) state.data = given.data.map(each => ({ name: `${each.name}`, text: `${each.text}` }))
  return state
}

/** Undefined where the address holds no state. Throws where that is damaged. */
export async function stateInLink(hash) {
  if (!hash.startsWith(PREFIX)) return undefined
  const binary = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
  const bytes = new Blob([Uint8Array.from(binary, char => char.charCodeAt(0))]).stream()
  const unpacked = bytes.pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(limited())
  return checked(await new Response(unpacked).json())
}
