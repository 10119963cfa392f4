// Compiles the Angular directive to the partial format that an application's build links. The result is committed, so
// that building this package needs no Angular. Run it after a build, with Angular installed in demo/angular, or in the
// application whose folder is given. With --check it writes nothing, and fails where the result is stale.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'

const FOLDER = 'components/angular'
const BANNER = '// Generated from source.ts by `npm run generate:angular`.\n'
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    module: 'preserve',
    experimentalDecorators: true,
    useDefineForClassFields: false,
    declaration: true,
    skipLibCheck: true,
    types: [],
    newLine: 'lf',
    rootDir: FOLDER,
    outDir: 'out',
  },
  angularCompilerOptions: { compilationMode: 'partial' },
  files: [`${FOLDER}/index.ts`],
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true })
const app = resolve(positionals[0] ?? 'demo/angular')
const ngc = join(app, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js')
if (!existsSync(ngc)) throw new Error(`Angular’s compiler is missing. Run npm install in ${app}`)

function compile() {
  const scratch = mkdtempSync(join(app, '.compiling-'))
  try {
    cpSync('dist/types', scratch, { recursive: true })
    cpSync(`${FOLDER}/source.ts`, join(scratch, FOLDER, 'index.ts'))
    writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(TSCONFIG))
    execFileSync(process.execPath, [ngc, '-p', scratch], { stdio: 'inherit' })
    const read = name => BANNER + readFileSync(join(scratch, 'out', name), 'utf8').replace(/^\/\/ Only.*\n/, '')
    // Rollup looks for TypeScript behind `.js` only in the imports of TypeScript.
    return { 'index.js': read('index.js').replace(/(from '\..*)\.js'/g, "$1.ts'"), 'index.d.ts': read('index.d.ts') }
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

/** A newer patch of the compiler writes its own version, and nothing else that is new. */
const withoutVersion = text => text.replace(/\bversion: "[\d.]+"/g, '')

for (const [name, text] of Object.entries(compile())) {
  const path = `${FOLDER}/${name}`
  if (!values.check) writeFileSync(path, text)
  else if (withoutVersion(readFileSync(path, 'utf8')) !== withoutVersion(text)) {
    console.error(`${path} is stale. Run: npm run generate:angular`)
    process.exitCode = 1
  }
}
