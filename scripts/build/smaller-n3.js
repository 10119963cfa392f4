import { transformSync } from 'esbuild'

/** The parser calls a private method of the lexer, so both files must agree on the names. */
let mangleCache = {}

const READS_NOTATION3_MODE = /this\._n3Mode\b(?! = )/g

/**
 * Tells the minifier two things that it cannot see. Nothing outside N3's two classes uses their private members. And
 * its Notation3 mode is always off, because `turtle-reader.ts` names no format.
 */
export const smallerN3 = {
  name: 'smaller-n3',
  transform(code, id) {
    if (!/n3[\\/]src[\\/]N3(Parser|Lexer)\.js$/.test(id)) return null
    const result = transformSync(code.replace(READS_NOTATION3_MODE, 'false'), { mangleProps: /^_[a-z]/, mangleCache })
    mangleCache = result.mangleCache
    return { code: result.code, map: null }
  },
}
