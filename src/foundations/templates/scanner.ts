import type { TemplateParser } from './parser.js'
import { TemplateError, type Placeholder } from './syntax.js'

/** Where a placeholder stands, which decides what its value becomes. */
export type Position = 'string' | 'iri' | 'name' | 'alone'

const PREFIXED_NAME_SO_FAR = /(^|[\s;,()[\]^>"'.])(\p{L}[\p{L}\p{N}_.-]*)?:[\p{L}\p{N}_.:%\\-]*$/u

/** Rewrites a Turtle template, with each placeholder replaced by what `mark` gives for it. Comments are dropped. */
export function markPlaceholders(
  parser: TemplateParser,
  mark: (placeholder: Placeholder, position: Position, startsIri: boolean) => string,
): string {
  const { text } = parser
  let output = ''
  /** The quotes or the bracket that will end the current token. */
  let closer = ''
  let tokenStart = 0

  function position(): Position {
    if (closer) return closer === '>' ? 'iri' : 'string'
    return PREFIXED_NAME_SO_FAR.test(output.slice(Math.max(tokenStart, output.length - 400))) ? 'name' : 'alone'
  }

  function take(length: number): string {
    const start = parser.offset
    parser.offset += length
    return text.slice(start, parser.offset)
  }

  function placeholder(): string {
    const read = parser.placeholder()
    if (typeof read.source !== 'string') {
      throw new TemplateError('A Turtle template takes variables, not properties', text, read.offset)
    }
    return mark(read, position(), output.length === tokenStart)
  }

  function plain(): string {
    const rest = text.slice(parser.offset, parser.offset + 3)
    if (rest[0] === '\\') return closer && '{}#'.includes(rest[1]) ? take(2)[1] : take(2)
    if (closer && !rest.startsWith(closer)) return take(1)
    if (!closer && rest[0] === '#') {
      parser.offset += text.slice(parser.offset).search(/[\r\n]|$/)
      return ''
    }
    const delimiter = closer || /^("""|'''|["']|<<?)/.exec(rest)?.[0]
    if (!delimiter || delimiter === '<<') return take(delimiter?.length ?? 1)
    closer = closer ? '' : delimiter.replace('<', '>')
    tokenStart = output.length + delimiter.length
    return take(delimiter.length)
  }

  while (parser.offset < text.length) {
    const piece = text[parser.offset] === '{' ? placeholder() : plain()
    output += piece
  }
  return output
}
