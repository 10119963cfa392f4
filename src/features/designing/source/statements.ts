// Finds the statements, strings and comments of a Turtle text that is known to parse.

const PIECES = [
  String.raw`#.*`,
  String.raw`"""(?:\\[^]|[^\\])*?"""(?!")`,
  String.raw`'''(?:\\[^]|[^\\])*?'''(?!')`,
  String.raw`"(?:\\.|[^"\\])*"`,
  String.raw`'(?:\\.|[^'\\])*'`,
  String.raw`<[^\s<>]*>`,
  String.raw`\\.`,
  String.raw`\.(?=[\s#<@[]|$)`,
]
const PIECE = new RegExp(PIECES.join('|'), 'g')
const LEAD = /^(?:\s|#.*|(?:PREFIX\s+[^\s<]*|BASE)\s*<[^>]*>)*/i

export interface Statement {
  /** The space, the comments and the directives without a full stop that stand before it. */
  lead: string
  body: string
}

/** The last has no body. It holds what follows the last full stop. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = []
  let start = 0
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece !== '.') continue
    const whole = text.slice(start, index + 1)
    const [lead] = LEAD.exec(whole)!
    statements.push({ lead, body: whole.slice(lead.length) })
    start = index + 1
  }
  return [...statements, { lead: text.slice(start), body: '' }]
}

export const commentsIn = (text: string): string[] => (text.match(PIECE) ?? []).filter(piece => piece[0] === '#')

/** Passes each quoted string, with its number, through `replace`. */
export function replaceStrings(text: string, replace: (quoted: string, index: number) => string): string {
  let count = 0
  return text.replace(PIECE, piece => (/^["']/.test(piece) ? replace(piece, count++) : piece))
}
