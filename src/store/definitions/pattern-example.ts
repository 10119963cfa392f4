import { compilePattern, matcherFor } from '../../shacl/validation/constraints/patterns.js'

const PIECE = /(\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]])+\]|\((?:\?:)?|[^])(?:([*?])|\+|\{(\d+)(?:,\d*)?\})?\??/gy
const SAMPLES = [...'0AaX1-_.@/: ']
const LONGEST_EXAMPLE = 80

function sampleOf(atom: string): string {
  if (atom === '.') return 'x'
  if (atom === '^' || atom === '$') return ''
  if (atom.length === 1 || /^\\[^a-z]$/i.test(atom)) return atom.slice(-1)
  const matcher = compilePattern(atom, '')
  const firstListed = atom.replace(/^\[\\?/, '')[0]
  const preferred = atom === '\\w' || atom.startsWith('[^') ? ['x'] : []
  return [...preferred, ...SAMPLES, firstListed].find(each => matcher.test(each)) ?? ''
}

/** The shortest text that a pattern matches, such as "0000-00" for `^\d{4}-\d\d$`. Undefined where none is found. */
export function exampleOf(pattern: string, flags: string = ''): string | undefined {
  // Each open group, and whether its first alternative has ended.
  const groups = [{ text: '', isDone: false }]
  try {
    for (const [piece, atom, optional, least] of pattern.matchAll(PIECE)) {
      if (atom.startsWith('(')) groups.push({ text: '', isDone: false })
      else if (atom === '|') groups.at(-1)!.isDone = true
      else {
        // A lone dot is nearly always a full stop that was not escaped.
        const plain = piece === '.' ? '.' : undefined
        const sample = atom === ')' ? groups.pop()!.text : (plain ?? sampleOf(atom))
        const group = groups.at(-1)!
        const count = optional ? 0 : Math.min(Number(least ?? 1), LONGEST_EXAMPLE)
        if (!group.isDone) group.text = (group.text + sample.repeat(count)).slice(0, LONGEST_EXAMPLE)
      }
    }
    const [{ text }] = groups
    return text.trim() && matcherFor(pattern, flags).test(text) ? text : undefined
  } catch {
    return undefined
  }
}
