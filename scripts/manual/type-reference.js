import ts from 'typescript'
import { exportsOf, publicMembersOf, readProgram, targetOf } from '../program.js'
import { code, oneLine, table } from './tables.js'

const ENTRIES = { './core': 'shacl-elements/core', '.': 'shacl-elements', './sync': 'shacl-elements/sync' }
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
/** These have a page of their own. */
const ELSEWHERE = { Config: 'Its keys are in [Config](config.md).' }

function sectionFor(checker, name, symbol) {
  const about = each => oneLine(ts.displayPartsToString(each.getDocumentationComment(checker)))
  const typeOf = each => checker.typeToString(checker.getTypeOfSymbol(each), undefined, FORMAT)
  const row = member => {
    const isOptional = member.flags & ts.SymbolFlags.Optional
    const type = isOptional
      ? typeOf(member).replace(/^\((.*)\) \| undefined$|^(.*) \| undefined$/, '$1$2')
      : typeOf(member)
    return [code(member.name + (isOptional ? '?' : '')), code(type), about(member)]
  }
  const details = () => {
    if (!(symbol.flags & ts.SymbolFlags.Type)) return code(typeOf(symbol))
    const members = table(['Member', 'Type', ''], publicMembersOf(checker, symbol).map(row))
    return members || code(oneLine(symbol.declarations[0].type?.getText() ?? name))
  }
  return `### ${code(name)}\n\n${about(symbol)}\n\n${ELSEWHERE[name] ?? details()}\n\n`
}

export function typeReference(elementNames) {
  const { checker, entries } = readProgram()
  const listed = new Set(elementNames)
  const sections = Object.entries(ENTRIES).map(([entry, specifier]) => {
    const own = exportsOf(checker, entries.get(entry))
      .filter(each => !listed.has(each.name))
      .sort((a, b) => a.name.localeCompare(b.name))
    for (const { name } of own) listed.add(name)
    const index = own.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ')
    const parts = own.map(each => sectionFor(checker, each.name, targetOf(checker, each)))
    return `## From ${code(specifier)}\n\n${index}\n\n${parts.join('')}`
  })
  return `# Types and functions

Generated from the source by \`npm run generate\`. \`Term\` and \`Quad\` are [RDF/JS](https://rdf.js.org/data-model-spec/)
objects. Your editor shows an example for each of these when the pointer rests on its name.

${sections.join('')}`
}
