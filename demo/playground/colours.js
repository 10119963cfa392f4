const TOKEN = /("(?:\\.|[^"\\])*":)|("(?:\\.|[^"\\])*")|(<[^\s>]*>|[\w-]*:)|(?<=\s)(-?\d[\d.]*|true|false)\b/g
const CLASSES = ['term', 'text', 'term', 'number']

/** Turtle or JSON as text nodes and coloured spans. */
export function coloured(text) {
  const nodes = []
  let end = 0
  for (const { 0: token, index, ...groups } of text.matchAll(TOKEN)) {
    const kind = CLASSES.find((_, place) => groups[place + 1])
    const className = token.includes('://') ? `${kind} address` : kind
    nodes.push(text.slice(end, index), Object.assign(document.createElement('span'), { className, textContent: token }))
    end = index + token.length
  }
  return [...nodes, text.slice(end)]
}
