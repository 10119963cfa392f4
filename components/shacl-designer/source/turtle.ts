// CodeMirror's legacy mode for Turtle knows no long strings, and takes capitalised names for comments.
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { tags } from '@lezer/highlight'

interface State {
  /** The quotes that end the long string which a line starts in. */
  quotes?: string
  depth: number
}

const TOKENS: [RegExp, string][] = [
  [/^#.*/, 'comment'],
  [/^("(\\.|[^"\\])*"?|'(\\.|[^'\\])*'?)(@[a-z-]+)?/i, 'string'],
  [/^<[^\s<>]*>/, 'url'],
  [/^[\p{L}\p{N}_.-]*:/u, 'namespace'],
  [/^(@(prefix|base|version)|prefix|base|graph|a)\b/i, 'keyword'],
  [/^([+-]?\d*\.?\d+(e[+-]?\d+)?|true\b|false\b)/i, 'number'],
]
const LOCAL_NAME = /^([\p{L}\p{N}_%:-]|\\.|\.(?=[\p{L}\p{N}_]))+/u

function inLongString(stream: StringStream, state: State): string {
  while (state.quotes && !stream.eol()) {
    if (stream.match(state.quotes)) state.quotes = undefined
    else if (stream.next() === '\\') stream.next()
  }
  return 'string'
}

function token(stream: StringStream, state: State): string | null {
  if (!state.quotes && stream.match(/^("""|''')/)) state.quotes = stream.current()
  if (state.quotes) return inLongString(stream, state)
  if (stream.eatSpace()) return null
  if (stream.string[stream.pos - 1] === ':' && stream.match(LOCAL_NAME)) return 'name'
  for (const [pattern, name] of TOKENS) if (stream.match(pattern)) return name
  if (stream.match(LOCAL_NAME)) return null
  const mark = stream.next()!
  state.depth += Number('[({'.includes(mark)) - Number('])}'.includes(mark))
  return 'punctuation'
}

const language = StreamLanguage.define<State>({
  name: 'turtle',
  startState: () => ({ depth: 0 }),
  token,
  indent: ({ depth }, after, { unit }) => unit * Math.max(0, depth + Number(!/^[\])}]/.test(after))),
  languageData: { commentTokens: { line: '#' } },
})

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--_muted)', fontStyle: 'italic' },
  { tag: tags.punctuation, color: 'var(--_muted)' },
  { tag: tags.string, color: 'light-dark(#116335, #7fd8a4)' },
  { tag: tags.number, color: 'light-dark(#9a4200, #f5b87a)' },
  { tag: tags.keyword, color: 'light-dark(#8a2aa8, #d9a6f5)' },
  { tag: [tags.namespace, tags.url], color: 'light-dark(#1f4fc0, #93b4ff)' },
])

export const turtle: Extension = [language, syntaxHighlighting(colours)]
