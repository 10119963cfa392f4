// The tokens of everyday Turtle. What else is legal, such as an escape in a name, is no token here.

const LETTER = 'A-Za-zÀ-ÖØ-öø-˿\u0400-\u1fff\u3001-\ud7ff'
const PREFIX = `[${LETTER}][\\w${LETTER}-]*`
const LOCAL_NAME = `(?:[\\w${LETTER}:]|%[\\dA-Fa-f]{2})(?:\\.*(?:[\\w${LETTER}:-]|%[\\dA-Fa-f]{2}))*`
const NUMBER = '[+-]?(?:\\d*\\.)?\\d+(?:[Ee][+-]?\\d+)?'
const FULL_STOP = '\\.(?![^ \\t\\r\\n#}])'
const WORD_END = `(?=[ \\t\\r\\n,;#()[\\]{}<"]|${FULL_STOP})`
const WORD = `(?:${PREFIX})?:(?:${LOCAL_NAME})?|_:\\w[\\w-]*|${NUMBER}|@?[A-Za-z]{1,8}(?:-[A-Za-z\\d]{1,8})*`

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

const TOKEN = new RegExp(TOKENS.join('|'), 'y')
const GAP = /[ \t\r\n]*(?:#[^\r\n]*[ \t\r\n]*)*/y
const [SPACE, HASH] = [32, 35]

/** Where the next token starts, after white space and comments. Mostly that is one space, which needs no pattern. */
export function tokenStart(text: string, from: number): number {
  const at = text.charCodeAt(from) === SPACE ? from + 1 : from
  const next = text.charCodeAt(at)
  if (next > SPACE && next !== HASH) return at
  GAP.lastIndex = at
  GAP.test(text)
  return GAP.lastIndex
}

/** The token that starts there. It is empty at the end, and missing where anything unusual stands. */
export function tokenAt(text: string, start: number): string | undefined {
  TOKEN.lastIndex = start
  if (TOKEN.test(text)) return text.slice(start, TOKEN.lastIndex)
  return start === text.length ? '' : undefined
}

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
