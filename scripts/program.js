import { existsSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const readJson = path => JSON.parse(readFileSync(path, 'utf8'))

export const isOurs = node => !node.getSourceFile().fileName.includes('node_modules')

/** A node and all that is below it. */
export function nodesIn(node, all = []) {
  all.push(node)
  ts.forEachChild(node, child => void nodesIn(child, all))
  return all
}

export const isMarkedInternal = declaration => ts.getJSDocTags(declaration).some(tag => tag.tagName.text === 'internal')

/** Angular's entry is committed as its compiler writes it, with a declaration file. */
const sourceOf = types => (existsSync(types) ? types : types.replace('.d.ts', '.ts'))

/** The sources as TypeScript sees them, with the file of each of the package's entries. */
export function readProgram() {
  const sources = Object.entries(readJson('package.json').exports).flatMap(([entry, { types }]) =>
    types ? [[entry, sourceOf(types.replace('./dist/types/', ''))]] : [],
  )
  const { options } = ts.convertCompilerOptionsFromJson(readJson('tsconfig.json').compilerOptions, '.')
  const program = ts.createProgram([...sources.map(([, file]) => file), 'src/untyped-packages.d.ts'], options)
  const entries = new Map(sources.map(([entry, file]) => [entry, program.getSourceFile(file)]))
  return { program, checker: program.getTypeChecker(), entries }
}

export const exportsOf = (checker, file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file))

export const targetOf = (checker, exported) =>
  exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported

const isPublic = declaration =>
  isOurs(declaration) &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !isMarkedInternal(declaration)

export const publicMembersOf = (checker, symbol) =>
  checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(member => member.declarations?.every(isPublic) && !member.name.startsWith('__'))
