// SHACL's patterns are XPath's. This turns them into JavaScript's.

import { LazyPart } from '../../../foundations/util/lazy-part.js'

const WORD = String.raw`\p{L}\p{M}\p{N}_`
const CLASSES: Record<string, string> = { w: WORD, i: String.raw`\p{L}_:`, c: String.raw`${WORD}:.\-` }
const MEMBERS = String.raw`(?:\\[^]|[^\][\\])*?`
const PIECE = new RegExp(String.raw`\\[^]|\[(${MEMBERS})(?:-\[(${MEMBERS})\])?\]`, 'g')

const inClass = (members: string): string =>
  members.replace(/\\([^])(-?)/g, (all, char: string, dash: string) =>
    CLASSES[char] ? CLASSES[char] + (dash && '\\-') : all,
  )

/** `\w` holds for the letters of any script, `\i` and `\c` for those of names, and `[a-z-[aeiou]]` subtracts. */
function withXPathClasses(source: string): string {
  return source.replace(PIECE, (piece, members?: string, subtracted?: string) => {
    if (subtracted !== undefined) return `(?:(?![${inClass(subtracted)}])[${inClass(members!)}])`
    if (members !== undefined) return `[${inClass(members)}]`
    const name = piece[1].toLowerCase()
    return CLASSES[name] ? `[${name === piece[1] ? '' : '^'}${CLASSES[name]}]` : piece
  })
}

/** Unicode mode refuses needless escapes such as `\@`, which real shapes are full of. */
const withoutNeedlessEscapes = (source: string): string =>
  source.replace(/\\([^])/gu, (all, char: string) =>
    /[^a-zA-Z\d\\^$.*+?()[\]{}|/]/.test(char) ? `\\u{${char.codePointAt(0)!.toString(16)}}` : all,
  )

/** The flags `x` and `q` have no counterpart, so they rewrite the pattern. */
export function compilePattern(pattern: string, flags: string): RegExp {
  let source = flags.includes('q') ? pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : pattern
  if (flags.includes('x')) source = source.replace(/(\[(?:\\.|[^\]\\])*\])|\s/g, '$1')
  const inline = /^\(\?([ims]+)\)/.exec(source)
  const jsFlags = [...'ims'].filter(flag => (flags + (inline?.[1] ?? '')).includes(flag)).join('')
  source = source.slice(inline?.[0].length)
  try {
    return new RegExp(withoutNeedlessEscapes(withXPathClasses(source)), `${jsFlags}u`)
  } catch (error) {
    // It also refuses a lone brace or bracket, which other engines take as itself.
    if (source.includes('\\p{')) throw error
    return new RegExp(source, jsFlags)
  }
}

/** A store waits for it where some pattern of its shapes `mayBacktrack`. */
export const linearPatterns = new LazyPart(() => import('./linear-pattern.js'))

/** True where a repeated group has repeats or alternatives inside, or where several repeats could share one text. */
export function mayBacktrack(pattern: string): boolean {
  const outline = pattern.replace(PIECE, 'x').replaceAll('(?', '(')
  return /\([^]*[*+?{|][^]*\)[*+{]/.test(outline) || outline.split(/[*+]/).length > 4
}

export function matcherFor(pattern: string, flags: string): Pick<RegExp, 'test'> {
  const regex = compilePattern(pattern, flags)
  const linear = mayBacktrack(pattern) ? linearPatterns.ifLoaded : undefined
  return linear?.linearMatcher(regex) ?? regex
}
