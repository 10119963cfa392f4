// What is done to the script that every page loads. It would be too slow on the large chunks that few pages load.
import terser from '@rollup/plugin-terser'
import { minifySync } from 'rolldown/utils'

const withTerser = terser({ module: true, ecma: 2020, compress: { passes: 3 } })

/** Terser takes 4% off what esbuild leaves, and Oxc another 1%. */
export const firstScriptTight = {
  name: 'first-script-tight',
  async renderChunk(code, chunk, options) {
    if (!chunk.isEntry) return null
    const tight = await withTerser.renderChunk(code, chunk, options)
    const settings = { module: true, compress: { target: 'es2022' }, codegen: { legalComments: 'eof' } }
    const { code: tighter, errors } = minifySync(chunk.fileName, tight.code ?? tight, settings)
    return errors.length ? this.error(errors[0].message) : tighter
  },
}

/** Nearly all of the first script runs for the first form, so V8 is asked to compile it while it downloads. */
export const eagerCompilation = {
  name: 'eager-compilation',
  renderChunk: (code, { isEntry }) => (isEntry ? `//# allFunctionsCalledOnLoad\n${code}` : null),
}
