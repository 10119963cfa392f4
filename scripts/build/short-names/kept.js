// The names that someone other than this build knows, and that therefore must not be shortened.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { exportsOf, isMarkedInternal, isOurs, nodesIn } from '../../program.js'

const isHidden = declaration =>
  ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private || isMarkedInternal(declaration)

/** The members that an application can reach from the package's exports, through any number of types. */
function publicNames(checker, exported) {
  const names = new Set()
  const seen = new Set()

  function visitSymbol(symbol) {
    if (symbol.flags & ts.SymbolFlags.Value) visitType(checker.getTypeOfSymbol(symbol))
    if (symbol.flags & ts.SymbolFlags.Type) visitType(checker.getDeclaredTypeOfSymbol(symbol))
  }

  function visitType(type) {
    if (!type || seen.has(type)) return
    seen.add(type)
    type.aliasTypeArguments?.forEach(visitType)
    if (type.isUnionOrIntersection()) return type.types.forEach(visitType)
    if (type.isTypeParameter()) return visitType(type.getConstraint())
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(visitType)
    if (type.symbol?.declarations && !type.symbol.declarations.some(isOurs)) return
    visitContents(type)
  }

  function visitContents(type) {
    for (const member of type.getProperties()) {
      if (member.declarations && !member.declarations.some(each => isOurs(each) && !isHidden(each))) continue
      names.add(member.name)
      visitSymbol(member)
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration && isHidden(signature.declaration)) continue
      signature.parameters.forEach(visitSymbol)
      visitType(signature.getReturnType())
    }
    for (const index of checker.getIndexInfosOfType(type)) visitType(index.type)
  }

  for (const symbol of exported)
    visitSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  return names
}

const isText = node => ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)

/** A string may be a computed key, and a Lit template binds a property as `.name=`. */
const namesInTexts = nodes =>
  nodes.filter(isText).flatMap(({ text }) => [text, ...(text.match(/(?<=\.)\w+(?==)/g) ?? [])])

const namesDeclaredIn = nodes =>
  nodes.filter(node => ts.isClassElement(node) || ts.isTypeElement(node)).map(node => node.name?.text)

function specifierOf(node) {
  if (ts.isImportDeclaration(node)) return node.importClause?.isTypeOnly ? undefined : node.moduleSpecifier
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? node.arguments[0]
    : undefined
}

/** The names that some files, and all that they import, read from objects other than `this`. */
function namesReadFrom(checker, entries) {
  const files = new Set(entries)
  const names = []
  for (const file of files) {
    for (const node of nodesIn(file)) {
      const imported = specifierOf(node) && checker.getSymbolAtLocation(specifierOf(node))?.valueDeclaration
      if (imported && ts.isSourceFile(imported) && isOurs(imported)) files.add(imported)
      if (ts.isBindingElement(node)) names.push((node.propertyName ?? node.name).text)
      if (ts.isPropertyAccessExpression(node) && node.expression.kind !== ts.SyntaxKind.ThisKeyword)
        names.push(node.name.text)
    }
  }
  return names
}

/** These are built apart from the script tag's file, and may be handed its objects, as in `openPipes(form.store)`. */
const SEPARATE_ENTRIES = ['./sync', './map']

/** The browser calls these on an element that takes part in forms. TypeScript's DOM types lack them. */
const FORM_CALLBACKS = ['Associated', 'Disabled', 'Reset', 'StateRestore'].map(name => `form${name}Callback`)

/** Our elements inherit from these, which are minified already. */
const LIT_BASES = ['lit-element/lit-element.js', '@lit/reactive-element/reactive-element.js']

export const shortNamesInLit = () =>
  LIT_BASES.flatMap(file => readFileSync(`node_modules/${file}`, 'utf8').match(/(?<=\.)\w{1,2}\b/g) ?? [])

export function keptNames({ program, checker, entries }) {
  const files = program.getSourceFiles()
  const nodesOf = some => some.flatMap(file => nodesIn(file))
  const exported = [...entries.values()].flatMap(file => exportsOf(checker, file))
  return new Set([
    ...FORM_CALLBACKS,
    ...shortNamesInLit(),
    ...publicNames(checker, exported),
    ...namesInTexts(nodesOf(files.filter(isOurs))),
    ...namesDeclaredIn(nodesOf(files.filter(file => file.isDeclarationFile))),
    ...namesReadFrom(
      checker,
      SEPARATE_ENTRIES.map(entry => entries.get(entry)),
    ),
  ])
}
