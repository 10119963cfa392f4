import { transformSync } from 'esbuild'

/** The parser calls a private method of the lexer, so both files must agree on the names. */
let mangleCache = {}

/** N3's private members have long names that no minifier touches. Nothing outside its two classes uses them. */
export const shortN3Names = {
  name: 'short-n3-names',
  transform(code, id) {
    if (!/n3[\\/]src[\\/]N3(Parser|Lexer)\.js$/.test(id)) return null
    const result = transformSync(code, { mangleProps: /^_[a-z]/, mangleCache })
    mangleCache = result.mangleCache
    return { code: result.code, map: null }
  },
}
