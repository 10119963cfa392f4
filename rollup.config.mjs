import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import minifyHtmlLiterals from '@lit-labs/rollup-plugin-minify-html-literals'
import commonjs from '@rollup/plugin-commonjs'
import dynamicImportVars from '@rollup/plugin-dynamic-import-vars'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import esbuild, { minify } from 'rollup-plugin-esbuild'
import { eagerCompilation, exportsWithoutAliases, firstScriptTight } from './scripts/build/first-script.js'
import { licences } from './scripts/build/licences.js'
import { moduleOrder } from './scripts/build/module-order.js'
import { inPacks } from './scripts/build/packs.js'
import { prebuilt } from './scripts/build/prebuilt.js'
import { shoelaceNames } from './scripts/build/shoelace-names.js'
import { markNames, shortenNames } from './scripts/build/short-names/index.js'

const SCHEMA = 'src/store/config/config.schema.json'

const { exports, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const tags = readdirSync('components').filter(name => name.includes('-') && `./${name}` in exports)
/** A tag that needs one from a higher folder has its entry above both. */
const entryOf = tag => [`components/entries/${tag}.ts`, `components/${tag}/index.ts`].find(existsSync)
const extensions = ['.mjs', '.js', '.json', '.ts']

// The plugin's own resolver would come first, and it ignores the `browser` field of dependencies.
const typescript = () => ({
  ...esbuild({
    include: /\.(ts|json|css)$/,
    exclude: [],
    target: 'es2022',
    loaders: { '.json': 'json', '.css': 'text' },
  }),
  resolveId: undefined,
})

/** Minifies `html` and `css` templates. A space that must show has to stand inside a template, not at its edge. */
const minifyTemplates = () => minifyHtmlLiterals({ include: 'components/**/*.ts', failOnError: true })

/** N3's entry brings Node's streams along, 35 kB gzipped. Only its parser is needed, with our terms. */
const parserOnly = {
  name: 'n3-parser-only',
  resolveId(id, importer) {
    if (id === './N3DataFactory' && importer.endsWith('N3Parser.js')) return '\0n3-factory'
    return id === 'n3' && !importer.includes('node_modules') ? '\0n3' : null
  },
  load(id) {
    if (id === '\0n3-factory')
      return `export { factory as default } from ${JSON.stringify(resolve('src/foundations/rdf/terms.ts'))}`
    return id === '\0n3' ? "export { default as Parser } from 'n3/src/N3Parser.js'" : null
  },
}

/** The config's schema has no `format`, and the checks for those are a quarter of its validator. */
const withoutFormats = {
  name: 'json-schema-without-formats',
  load: id => (/@cfworker[\\/]json-schema[\\/].*[\\/]format\.js$/.test(id) ? 'export const format = {}' : null),
}

const DECORATOR_HELPER = /^var __defProp = [^]*?^var __decorateClass = [^]*?^};$/m
const DECORATED_FIELD = /__decorateClass\(\[\s*(.+)\s*\], (\w+)\.prototype, ("[^"]+"), [12]\)/g

/** esbuild writes its helper for every kind of decorator into each file that has one. Lit's for properties need only a call. */
const oneDecoratorHelper = {
  name: 'one-decorator-helper',
  resolveId: id => (id === '\0decorators' ? id : null),
  load: id =>
    id === '\0decorators' ? 'export const __field = (decorate, type, name) => decorate(type.prototype, name)' : null,
  transform(code, id) {
    if (!id.endsWith('.ts') || !DECORATOR_HELPER.test(code)) return null
    const shorter = code
      .replace(DECORATOR_HELPER, "import { __field } from '\\0decorators'")
      .replace(DECORATED_FIELD, '__field($1, $2, $3)')
    if (shorter.includes('__decorateClass')) this.error('Only properties can have a decorator, and each only one')
    return { code: shorter, map: null }
  },
}

/** Each language of a vocabulary gets its own copy of the facts. A shared chunk would cost a second round trip. */
const factsInEachLanguage = {
  name: 'facts-in-each-language',
  resolveId: (id, importer) => (id === './facts.js' ? importer.replace(/texts-(\w+)\.ts$/, 'facts.$1.ts') : null),
  load: id => (/facts\.\w+\.ts$/.test(id) ? readFileSync(id.replace(/\.\w+\.ts$/, '.ts'), 'utf8') : null),
}

const vocabularies = () => dynamicImportVars({ include: '**/known-terms/built-in.ts', errorWhenNoFilesFound: true })

/** The first script names every chunk, and one hash for all of them takes much less room there than one each. */
function hashOfSources() {
  const hash = createHash('sha256')
  const filesIn = folder => readdirSync(folder, { recursive: true }).map(name => `${folder}/${name}`)
  const sources = ['src', 'components', 'scripts/build'].flatMap(filesIn).filter(name => /\.(ts|js|json)$/.test(name))
  const tools = ['package-lock.json', 'rollup.config.mjs', 'scripts/program.js']
  for (const name of [...sources.sort(), ...tools]) hash.update(readFileSync(name))
  return hash.digest('hex').slice(0, 8)
}

const BUILD = hashOfSources()

/** A vocabulary's chunk is named after its folder too, as in `dcat-texts-en`. */
const chunksIn = folder => chunk => {
  const vocabulary = /vocabularies[\\/](\w+)/.exec(chunk.facadeModuleId ?? '')?.[1]
  return `${folder}/${vocabulary ? `${vocabulary}-` : ''}[name]-${BUILD}.js`
}

const withSchema = {
  name: 'config-schema',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'config.schema.json', source: readFileSync(SCHEMA) })
  },
}

/** Any other package is copied in. That is for those of which we use little, or which bring hundreds of others. */
function isInstalledWithUs(id) {
  const [name] = /^(@[^/]+\/)?[^/]*/.exec(id)
  return (name in dependencies || name in peerDependencies) && !id.endsWith('.css')
}

/** Dependencies have cycles and other habits that are not ours to mend. */
function onwarn(warning, warn) {
  const files = warning.ids ?? [warning.id ?? '']
  if (!files.every(file => file.includes('node_modules'))) warn(warning)
}

export default [
  {
    // For a script tag: one file, with its heavy parts as chunks beside it.
    input: { 'shacl-elements': 'components/index.ts' },
    output: { dir: 'dist', chunkFileNames: chunksIn('chunks'), ...inPacks() },
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      parserOnly,
      withoutFormats,
      prebuilt,
      shoelaceNames,
      factsInEachLanguage,
      nodeResolve({ browser: true, preferBuiltins: false, extensions }),
      markNames,
      minifyTemplates(),
      typescript(),
      oneDecoratorHelper,
      shortenNames,
      moduleOrder,
      vocabularies(),
      commonjs(),
      minify({ target: 'es2022', legalComments: 'eof' }),
      firstScriptTight,
      eagerCompilation,
      exportsWithoutAliases,
      withSchema,
      licences,
    ],
    onwarn,
  },
  {
    // The map plugin for a script tag. It shares no code with the elements, as any other plugin would.
    input: { map: 'components/map/plugin.ts' },
    output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js' },
    plugins: [
      nodeResolve({ browser: true, extensions }),
      typescript(),
      minify({ target: 'es2022', legalComments: 'eof' }),
      licences,
    ],
    onwarn,
  },
  {
    // For bundlers and Node.
    input: {
      index: 'components/index.ts',
      core: 'src/core.ts',
      sync: 'src/features/sync/index.ts',
      map: 'components/map/plugin.ts',
      react: 'components/react/index.ts',
      angular: 'components/angular/index.js',
      vue: 'components/vue/index.ts',
      ...Object.fromEntries(tags.map(tag => [tag, entryOf(tag)])),
    },
    output: { dir: 'dist/modules', chunkFileNames: chunksIn('shared'), hoistTransitiveImports: false },
    external: isInstalledWithUs,
    plugins: [
      prebuilt,
      shoelaceNames,
      factsInEachLanguage,
      nodeResolve({ extensions }),
      typescript(),
      vocabularies(),
      licences,
    ],
    onwarn,
  },
]
