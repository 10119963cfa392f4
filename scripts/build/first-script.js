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

/** Reads the list of an `import` or `export` as pairs, so `a as b,c` gives `a`, `b` and `c`, `c`. */
const pairsIn = list =>
  list
    .split(',')
    .map(entry => entry.split(' as '))
    .map(([from, to = from]) => [from, to])
const listOf = pairs => pairs.map(([from, to]) => (from === to ? from : `${from} as ${to}`)).join(',')

/** Undefined where the code names the source in any other way than these three, which are those that Rollup writes. */
function withRenamedImports(code, source, rename) {
  const bare = new RegExp(`import${source}`, 'g')
  const named = new RegExp(`\\{([^{}]+)(\\}from${source})`, 'g')
  const dynamic = new RegExp(`(import\\(${source}\\)\\.then\\(function\\([\\w$]+\\)\\{return [\\w$]+\\.)([\\w$]+)`, 'g')
  if ([bare, named, dynamic].reduce((rest, form) => rest.replace(form, ''), code).includes(source)) return undefined
  return code
    .replace(named, (_, list, end) => `{${listOf(pairsIn(list).map(([name, local]) => [rename(name), local]))}${end}`)
    .replace(dynamic, (_, start, name) => start + rename(name))
}

/** The chunks import hundreds of things from it. Each is exported under its inner name, which halves that list. */
export const exportsWithoutAliases = {
  name: 'exports-without-aliases',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter(file => file.type === 'chunk')
    const entry = chunks.find(chunk => chunk.isEntry)
    const isPublic = ([, outer]) => this.getModuleInfo(entry.facadeModuleId).exports.includes(outer)
    const [statement, list] = /\bexport\{([^}]+)\}/.exec(entry.code)
    const exported = pairsIn(list)
    const innerNames = new Map(exported.filter(pair => !isPublic(pair)).map(([inner, outer]) => [outer, inner]))
    const shorter = `export{${listOf(exported.filter(isPublic))},${[...new Set(innerNames.values())].sort()}}`
    entry.code = entry.code.replace(statement, () => shorter)

    for (const chunk of chunks.filter(each => each !== entry)) {
      const renamed = withRenamedImports(chunk.code, `"../${entry.fileName}"`, name => innerNames.get(name) ?? name)
      chunk.code = renamed ?? this.error(`${chunk.fileName} imports the first script in a way that cannot be renamed`)
    }
  },
}
