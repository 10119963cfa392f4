// Shortens the names of internal class members, in two steps. `markNames` writes `this.label$$e` into the TypeScript,
// where a parameter that is also a property must not hide a variable `e`. `shortenNames` makes that `this.e`.
import { resolve } from 'node:path'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { nodesIn, readProgram } from '../../program.js'
import { chooseNames, keyOf } from './choose.js'

const MARKED = /\w+\$\$(\w+)/g

const isShorthand = node => ts.isShorthandPropertyAssignment(node) || (ts.isBindingElement(node) && !node.propertyName)

/** The places where a constructor reads its parameter as a variable. */
function readsOf(checker, parameter) {
  const symbolOf = node =>
    ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node)
  const isParameter = symbol => symbol?.valueDeclaration === parameter && symbol.flags & ts.SymbolFlags.Variable
  return nodesIn(parameter.parent).filter(node => ts.isIdentifier(node) && isParameter(symbolOf(node)))
}

/** For each file, the identifiers to replace. */
function planEdits(sources) {
  const [keys, variables] = [new Map(), new Map()]
  for (const [use, short] of chooseNames(sources)) {
    const marked = `${keyOf(use).text}$$${short}`
    keys.set(keyOf(use), marked)
    if (ts.isParameter(use)) for (const read of readsOf(sources.checker, use)) variables.set(read, marked)
  }
  const edits = new Map()
  for (const node of new Set([...keys.keys(), ...variables.keys()])) {
    const [key, variable] = [keys.get(node), variables.get(node)]
    const isBoth = isShorthand(node.parent) && node.parent.name === node
    const text = isBoth ? `${key ?? node.text}: ${variable ?? node.text}` : (key ?? variable)
    const file = resolve(node.getSourceFile().fileName)
    edits.set(file, [...(edits.get(file) ?? []), { start: node.getStart(), end: node.end, text }])
  }
  return edits
}

let edits

export const markNames = {
  name: 'mark-names',
  buildStart() {
    edits = planEdits(readProgram())
  },
  transform(code, id) {
    if (!edits.has(id)) return null
    const lastFirst = edits.get(id).toSorted((a, b) => b.start - a.start)
    const apply = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end)
    return { code: lastFirst.reduce(apply, code), map: null }
  },
}

export const shortenNames = {
  name: 'shorten-names',
  transform(code, id) {
    if (!edits.has(id)) return null
    const mangleCache = Object.fromEntries([...code.matchAll(MARKED)].map(([marked, short]) => [marked, short]))
    return { code: transformSync(code, { mangleProps: /\$\$\w+$/, mangleCache }).code, map: null }
  },
}
