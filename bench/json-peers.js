// The best-known form libraries outside RDF, each as a small React application that fetches a schema and a record.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { ROOT } from '../scripts/serve.js'

const FOLDER = join(ROOT, 'node_modules/.cache/json-peers')
const PACKAGES = [
  ...['react', 'react-dom'].map(name => `${name}@19`),
  ...['core', 'react', 'vanilla-renderers'].map(name => `@jsonforms/${name}@3.8`),
  ...['core', 'utils', 'validator-ajv8'].map(name => `@rjsf/${name}@6`),
]

const FORMS = {
  JSONForms: `import { JsonForms } from '@jsonforms/react'
    import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers'
    const form = (schema, data) => createElement(JsonForms, { schema, data, renderers: vanillaRenderers, cells: vanillaCells })`,
  RJSF: `import Form from '@rjsf/core'
    import validator from '@rjsf/validator-ajv8'
    const form = (schema, formData) => createElement(Form, { schema, formData, validator })`,
}
const MOUNT = `import { createElement } from 'react'
  import { createRoot } from 'react-dom/client'
  const given = await Promise.all(['schema.json', 'data.json'].map(async name => (await fetch(name)).json()))
  createRoot(document.querySelector('main')).render(form(...given))`

function install() {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(join(FOLDER, 'package.json'), '{}')
  execFileSync('npm', ['install', '--legacy-peer-deps', ...PACKAGES], { cwd: FOLDER, stdio: 'ignore' })
}

/** The path of each one's script, by its name. */
export function buildJsonPeers() {
  if (!existsSync(join(FOLDER, 'node_modules'))) install()
  const build = ([name, form]) => {
    const outfile = join(FOLDER, `${name}.js`)
    const stdin = { contents: `${form}\n${MOUNT}`, resolveDir: FOLDER }
    buildSync({
      stdin,
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      define: { 'process.env.NODE_ENV': '"production"' },
    })
    return [name, outfile]
  }
  return Object.fromEntries(Object.entries(FORMS).map(build))
}
