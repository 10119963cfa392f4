// N3's parser also reads Notation3, and has options that `turtle-reader.ts` never gives. No minifier can see that, so
// this takes out what cannot run. A test compares the result with N3 as it is published.
import { transformSync } from 'esbuild'
import ts from 'typescript'

/** Expressions that always have the same value, given how we call the parser. */
const CONSTANTS = [
  [/^options\.(?!baseIRI|factory|blankNodePrefix)\w+$/, 'undefined'],
  [/^namespaces\.(r|owl|log)\.\w+$/, '""'],
  [/^\/\w+\/\.test\(format\)$|^is(Turtle|TriG|NTriples|NQuads|N3|LineMode)$/, 'false'],
  [/^this\._(n3Mode|lineMode|isImpliedBy|parseUnsupportedVersions|version|expectOf|inversePredicate)$/, 'false'],
  [/^this\._(supportsNamedGraphs|supportsQuads)$/, 'true'],
  [/^this\._(directives?|prefixChanges)$/, 'null'],
  [/^this\.(_lexer\.)?comments$|^on(Comment|Token)$|^!onTokenEnd$/, 'false'],
  [/^typeof data !== "string"$|^decoder$/, 'false'],
  [/^\w+\.type === "(id|formula|item|!|\^)"$/, 'false'],
]

/** The parser's tokens and contexts that only Notation3 has. */
const NOTATION3_CASES = ['inverse', 'inversePredicate', 'has', 'is', 'var', 'formula', '!', '^']

const IS_PRIVATE = /^(_[a-z]|N3_|QUANTIFIERS_)/

const parse = code => ts.createSourceFile('n3.js', code, ts.ScriptTarget.Latest, true)
const fold = code => transformSync(code, { minifySyntax: true }).code
const isAssignment = node => ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken
const isWritten = node => node.parent.name === node || (isAssignment(node.parent) && node.parent.left === node)

/** Gives the code with another text for each node that `replace` has one for. */
function rewrite(code, replace) {
  let [result, done] = ['', 0]
  function visit(node) {
    const text = replace(node)
    if (text === undefined) return void ts.forEachChild(node, visit)
    result += code.slice(done, node.getStart()) + text
    done = node.end
  }
  visit(parse(code))
  return result + code.slice(done)
}

function constantFor(node) {
  if (!ts.isExpression(node) || isWritten(node)) return undefined
  return CONSTANTS.find(([pattern]) => pattern.test(node.getText()))?.[1]
}

function isNotation3Case(node) {
  if (!ts.isCaseClause(node) || !NOTATION3_CASES.includes(node.expression.text)) return false
  const { clauses, parent } = node.parent
  const before = clauses[clauses.indexOf(node) - 1]
  const isFallenInto = before && !/\b(return|break)\b[^;]*;$/.test(before.getText())
  return parent.expression.getText().endsWith('type') && !(isFallenInto && node.statements.length)
}

/** The private members that the public ones read, directly or through others. */
function membersInUse(code) {
  const used = new Set()
  const methods = new Map()
  function visit(node) {
    if (ts.isMethodDeclaration(node) && IS_PRIVATE.test(node.name.text)) return void methods.set(node.name.text, node)
    if (ts.isPropertyAccessExpression(node) && !isWritten(node)) used.add(node.name.text)
    ts.forEachChild(node, visit)
  }
  visit(parse(code))
  for (const name of used) if (methods.has(name)) visit(methods.get(name).body)
  return used
}

function withoutUnusedMembers(code) {
  const used = membersInUse(code)
  const isUnused = ({ name }) => !!name && IS_PRIVATE.test(name.text) && !used.has(name.text)
  return rewrite(code, node => {
    if (ts.isMethodDeclaration(node) && isUnused(node)) return ''
    if (!isAssignment(node) || !isUnused(node.left)) return undefined
    return ts.isCallExpression(node.right) ? `/* @__PURE__ */ ${node.right.getText()}` : node.right.getText()
  })
}

export const isN3Source = id => /n3[\\/]src[\\/]N3(Parser|Lexer)\.js$/.test(id)

export function withoutNotation3(source) {
  const plain = transformSync(source).code
  let code = rewrite(plain, node => (isNotation3Case(node) ? '' : constantFor(node)))
  // Each round can leave more unused.
  for (let before; code !== before;) [before, code] = [code, withoutUnusedMembers(fold(code))]
  return transformSync(code, { mangleProps: /^(_[a-z]|[A-Z_]{7,}$)/ }).code
}

export const smallerN3 = {
  name: 'smaller-n3',
  transform: (code, id) => (isN3Source(id) ? { code: withoutNotation3(code), map: null } : null),
}
