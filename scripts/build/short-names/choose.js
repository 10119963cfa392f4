// Chooses a short name for each class member that only our own code can see.
import ts from 'typescript'
import { isOurs, nodesIn } from '../../program.js'
import { keptNames, shortNamesInLit } from './kept.js'

/** In the order of how common they are in minified code, which suits gzip. */
const LETTERS = [...'etnrisoalcudhpfmgvybwkxjqzSCTEAPLRNIDOMFBUVWHGKJQXYZ']
const PAIRS = LETTERS.flatMap(second => LETTERS.map(first => first + second))

const isClassMember = node => ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)
const isPrivate = node => isClassMember(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
/** Lit knows a decorated property by its name. */
const isDecorated = node => ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.length
/** Unlike data, a function is never stored or sent. */
const isFunctionInType = node =>
  ts.isMethodSignature(node) || (ts.isPropertySignature(node) && ts.isFunctionTypeNode(node.type))
const isInObjectPattern = node => ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)

export const keyOf = use => use.propertyName ?? use.name

/** A use is a place that declares, reads or writes a property by its name. */
function isUse(node) {
  if (!keyOf(node) || !ts.isIdentifier(keyOf(node)) || node.dotDotDotToken) return false
  const kinds = [ts.isPropertyAccessExpression, ts.isObjectLiteralElement, ts.isTypeElement]
  return [...kinds, isInObjectPattern, isClassMember].some(isKind => isKind(node))
}

/** The type whose properties the keys of an object literal stand for. */
function typeMetBy(checker, literal) {
  const { parent } = literal
  if (ts.isBinaryExpression(parent) && parent.left === literal) return checker.getTypeAtLocation(parent.right)
  const isAssigned = ts.isCallExpression(parent) && parent.expression.getText() === 'Object.assign'
  return isAssigned ? checker.getTypeAtLocation(parent.arguments[0]) : checker.getContextualType(literal)
}

/** What a use stands for. It is empty where the types do not tell, as with `any` or the key of a dictionary. */
function declarationsOf(checker, use) {
  const within = type => {
    if (type?.isUnion()) return type.types.flatMap(within)
    return (type && checker.getApparentType(type).getProperty(keyOf(use).text)?.declarations) ?? []
  }
  if (ts.isPropertyAccessExpression(use)) return within(checker.getTypeAtLocation(use.expression))
  if (isInObjectPattern(use)) return within(checker.getTypeAtLocation(use.parent))
  if (ts.isObjectLiteralExpression(use.parent)) return within(typeMetBy(checker, use.parent))
  return [use]
}

/** Whether a use is on another object than `this`. That object could come from another build. */
function isOnOther(use) {
  const object = ts.isPropertyAccessExpression(use) ? use.expression : use.parent.parent.initializer
  return !isClassMember(use) && object?.kind !== ts.SyntaxKind.ThisKeyword
}

/** Each class gives its private members a letter, going on from where its base class has stopped. */
function nameOwnMembers(checker, uses) {
  const all = [...uses.keys()]
  const classOf = member => ts.findAncestor(member, ts.isClassLike)
  const onOthers = new Set(all.filter(isOnOther).flatMap(use => uses.get(use)))
  const members = all.filter(use => isPrivate(use) && !isDecorated(use) && !onOthers.has(use))
  const taken = new Set([...all.filter(isClassMember).map(member => member.name.text), ...shortNamesInLit()])
  const letters = LETTERS.filter(letter => !taken.has(letter))

  function namesIn(declaration) {
    const base = checker.getTypeAtLocation(declaration).getBaseTypes()?.[0]?.symbol.valueDeclaration
    const own = members.filter(member => classOf(member) === declaration).map(member => member.name.text)
    return [...(base && ts.isClassLike(base) ? namesIn(base) : []), ...new Set(own)]
  }

  return new Map(members.map(member => [member, letters[namesIn(classOf(member)).lastIndexOf(member.name.text)]]))
}

/** Other members can meet through an interface. So such a name changes everywhere, or stays if any use is in doubt. */
function nameSharedMembers(uses, kept) {
  const isSafe = node => isOurs(node) && !isDecorated(node) && (isClassMember(node) || isFunctionInType(node))
  const namesOf = some => new Set(some.map(([use]) => keyOf(use).text))
  const inDoubt = namesOf(uses.filter(([, declarations]) => !declarations.length || !declarations.every(isSafe)))
  // A member that we never read is there for someone else.
  const read = namesOf(uses.filter(([use]) => ts.isPropertyAccessExpression(use) || isInObjectPattern(use)))
  const names = [...namesOf(uses.filter(([use]) => isClassMember(use)))].filter(name => read.has(name))
  const taken = namesOf(uses)
  const free = PAIRS.filter(pair => !taken.has(pair) && !kept.has(pair))
  return new Map(names.filter(name => !kept.has(name) && !inDoubt.has(name)).map((name, index) => [name, free[index]]))
}

/** The short name for each use that gets one. */
export function chooseNames(sources) {
  const { program, checker } = sources
  const nodes = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(file => nodesIn(file))
  const uses = new Map(nodes.filter(isUse).map(use => [use, declarationsOf(checker, use)]))
  const own = nameOwnMembers(checker, uses)
  const ownName = use => own.get(uses.get(use)[0])
  const shared = nameSharedMembers(
    [...uses].filter(([use]) => !ownName(use)),
    keptNames(sources),
  )
  const chosen = [...uses.keys()].map(use => [use, ownName(use) ?? shared.get(keyOf(use).text)])
  return new Map(chosen.filter(([, short]) => short))
}
