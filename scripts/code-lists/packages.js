// Reads the data packages that the lists are made from.
import { readFileSync } from 'node:fs'

export const packageText = path => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8')
export const packageJson = path => JSON.parse(packageText(path))
export const withVersion = name => `${name} ${packageJson(`${name}/package.json`).version}`
export const cldr = name => packageJson(`cldr-core/supplemental/${name}.json`).supplemental
