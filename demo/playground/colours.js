const TOKEN = /("(?:\\.|[^"\\])*":)|("(?:\\.|[^"\\])*")|(<[^\s>]*>|[\w-]*:)|(?<=\s)(-?\d[\d.]*|true|false)\b/g
const CLASSES = ['term', 'text', 'term', 'number']

/** Turtle or JSON on one line for each value, as text nodes and coloured spans. */
export function coloured(text) {
  const nodes = []
  let end = 0
  for (const { 0: token, index, ...groups } of text.matchAll(TOKEN)) {
    const className = CLASSES.find((_, place) => groups[place + 1])
    nodes.push(text.slice(end, index), Object.assign(document.createElement('span'), { className, textContent: token }))
    end = index + token.length
  }
  return [...nodes, text.slice(end)]
}
