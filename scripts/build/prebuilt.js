import { dirname } from 'node:path'
import { build } from 'esbuild'

/** What is taken from each. The packages of one group have code in common, and so become one module. */
const GROUPS = {
  comunica: {
    '@comunica/query-sparql-rdfjs-lite': 'QueryEngine',
  },
  traqula: {
    '@traqula/algebra-sparql-1-2': 'toAlgebra, toAst',
    '@traqula/generator-sparql-1-2': 'Generator',
    '@traqula/parser-sparql-1-2': 'Parser',
  },
}
const PREFIX = '\0prebuilt:'

const built = new Map()

/** For a browser, where it needs nothing of Node's. So it runs in Node too, and through any bundler. */
function buildGroup(name) {
  const lines = Object.entries(GROUPS[name]).map(([from, names]) => `export { ${names} } from '${from}'`)
  return build({
    stdin: { contents: lines.join('\n'), resolveDir: dirname(import.meta.filename) },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    metafile: true,
    write: false,
  })
}

/** The SPARQL engine is hundreds of packages. esbuild joins them once for all builds, in a tenth of Rollup's time. */
export const prebuilt = {
  name: 'prebuilt',
  resolveId(id) {
    const name = Object.keys(GROUPS).find(name => id in GROUPS[name])
    return name ? PREFIX + name : null
  },
  async load(id) {
    if (!id.startsWith(PREFIX)) return null
    if (!built.has(id)) built.set(id, buildGroup(id.slice(PREFIX.length)))
    const { outputFiles, metafile } = await built.get(id)
    return {
      code: outputFiles[0].text,
      moduleSideEffects: 'no-treeshake',
      meta: { files: Object.keys(metafile.inputs) },
    }
  },
}
