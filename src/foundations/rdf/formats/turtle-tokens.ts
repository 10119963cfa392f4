// The tokens of everyday Turtle. What else is legal, such as an escape in a name, is no token here.

const LETTER = 'A-Za-zÀ-ÖØ-öø-˿\u0400-\u1fff\u3001-\ud7ff'
const PREFIX = `[${LETTER}][\\w${LETTER}-]*`
const LOCAL_NAME = `(?:[\\w${LETTER}:]|%[\\dA-Fa-f]{2})(?:\\.*(?:[\\w${LETTER}:-]|%[\\dA-Fa-f]{2}))*`
const NUMBER = '[+-]?(?:\\d*\\.)?\\d+(?:[Ee][+-]?\\d+)?'
const FULL_STOP = '\\.(?![^ \\t\\r\\n#}])'
const WORD_END = `(?=[ \\t\\r\\n,;#()[\\]{}<"]|${FULL_STOP})`
const WORD = `(?:${PREFIX})?:(?:${LOCAL_NAME})?|_:\\w[\\w-]*|${NUMBER}|@?[A-Za-z]+(?:-[A-Za-z\\d]+)*`

const longText = (quote: string): string =>
  `${quote}{3}[^${quote}\\\\]*(?:(?:\\\\.|${quote}(?!${quote}{2}))[^${quote}\\\\]*)*${quote}{3}`
const shortText = (quote: string): string =>
  `${quote}(?!${quote}{2})[^${quote}\\\\\\r\\n]*(?:\\\\.[^${quote}\\\\\\r\\n]*)*${quote}`

const TOKENS = [
  '[;,[\\]()]',
  `(?:${WORD})${WORD_END}`,
  '<[^\\0- <>"{}|^`\\\\]*>',
  ...['"', "'"].flatMap(quote => [shortText(quote), longText(quote)]),
  '\\^\\^',
  FULL_STOP,
  '[{}](?!\\|)',
]

/** It always matches. Its group is the next token, empty at the end, and missing before anything unusual. */
export const NEXT_TOKEN = new RegExp(`[ \\t\\r\\n]*(?:#[^\\r\\n]*[ \\t\\r\\n]*)*(?:(${TOKENS.join('|')}|$)|)`, 'y')

const ESCAPES: Record<string, string> = { t: '\t', b: '\b', n: '\n', r: '\r', f: '\f', '"': '"', "'": "'", '\\': '\\' }

function unescape(_: string, letter: string): string {
  if (letter.length > 1) return String.fromCharCode(parseInt(letter.slice(1), 16))
  if (letter in ESCAPES) return ESCAPES[letter]
  throw new SyntaxError(letter)
}

/** What a token in quotes says. Throws at an escape that is rare or wrong. */
export function textIn(token: string): string {
  const quotes = token.length > 5 && token[1] === token[0] ? 3 : 1
  const text = token.slice(quotes, -quotes)
  return text.includes('\\') ? text.replace(/\\(u(?![Dd][89A-Fa-f])[\dA-Fa-f]{4}|.)/g, unescape) : text
}
