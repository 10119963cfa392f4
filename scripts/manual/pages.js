// Reads the manual, for its tests, its pictures and Storybook.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../serve.js'

export const START = 'docs/start/index.md'

export const textOf = path => readFileSync(join(ROOT, path), 'utf8')

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name.replaceAll('\\', '/')}`),
]

/** A code block is a `file` of the page's whole example where the text before it ends with its name, as in `config.yaml`: */
export const blocksOf = path =>
  Array.from(textOf(path).matchAll(/(?:`([\w-]+\.\w+)`:\n\n)?^```[\w-]+\n([^]*?)^```/gm), ([, file, code]) => ({
    file,
    code,
  }))

const ownFiles = path => blocksOf(path).flatMap(({ file, code }) => (file ? [[file, code]] : []))

/** The files of a page's whole example, on top of those from Start. Undefined for a page without one. */
export function wholeExampleOf(path) {
  const own = Object.fromEntries(ownFiles(path))
  return own['index.html'] && { ...Object.fromEntries(ownFiles(START)), ...own }
}

/** Where an example expects the script, and what is beside it. */
export const INSTALLED = 'node_modules/shacl-elements/dist'
