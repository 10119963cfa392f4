import { messageOf } from '../../util/errors.js'
import { lineAt, ParseError, tooDeep } from './parsing.js'

/** JSON.parse with a line number in its errors and a limit on nesting. */
export function parseJson(text: string, maxDepth: number): unknown {
  let depth = 0
  let inString = false
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset]
    if (char === '"') inString = !inString
    else if (inString) offset += Number(char === '\\')
    else if (char === '}' || char === ']') depth--
    else if (char === '{' || char === '[') depth++
    if (depth > maxDepth) throw tooDeep(maxDepth, lineAt(text, offset))
  }
  try {
    return JSON.parse(text)
  } catch (error) {
    const message = messageOf(error)
    throw new ParseError(`it is not valid JSON: ${message}`, lineOfJsonError(text, message))
  }
}

function lineOfJsonError(text: string, message: string): number | undefined {
  const line = /line (\d+)/.exec(message)?.[1]
  if (line) return Number(line)
  // V8 gives either a position or the ten characters on both sides of the fault.
  const excerpt = /(\.\.\.)?"([^]+)"(\.\.\.)? is not valid/.exec(message)
  const near = excerpt ? text.indexOf(excerpt[2]) + (excerpt[1] ? 10 : 0) : text.length
  return lineAt(text, Number(/position (\d+)/.exec(message)?.[1] ?? near))
}
