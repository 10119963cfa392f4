import { sh } from '../../../foundations/rdf/namespaces.js'
import { nearestWord } from '../../../foundations/util/spelling.js'
import type { Shape } from '../../shapes/shape.js'
import { CONSTRAINTS } from '../constraints/index.js'
import { advancedConstraints } from './constraints.js'

const OTHER_TERMS = `path property name description order group defaultValue message severity deactivated flags
  ignoredProperties qualifiedValueShape qualifiedValueShapesDisjoint targetClass targetNode targetSubjectsOf
  targetObjectsOf inversePath alternativePath zeroOrMorePath oneOrMorePath zeroOrOnePath select ask prefixes declare
  prefix namespace parameter optional validator nodeValidator propertyValidator labelTemplate shapesGraph
  suggestedShapesGraph entailment resultAnnotation annotationProperty annotationValue annotationVarName construct
  update condition returnType target targetWhere rule values shape intent agentInstruction codeIdentifier codeType
  unit formalized incomplete incompleteURIStart conformsToShapesGraph dataGraph`.split(/\s+/)

/** What rules and expressions are made of. On a shape, each of these would be a mistake. */
const PART_TERMS =
  `subject predicate object nodes filterShape union intersection minus if then else exists distinct count
  min max sum groupConcat separator limit offset orderBy desc sparqlExpr bodyExpression keyParameter
  layer runOnce expectedPredicate ruleProcessor hasRule includesRuleSet`.split(/\s+/)

const SHAPE_TERMS = [...Object.keys({ ...CONSTRAINTS, ...advancedConstraints }), ...OTHER_TERMS]

export function unknownTerms(shape: Shape): string[] {
  const isPart = !shape.shapes.graph.subjects(sh.property, shape.term).length
  return [...shape.parameters.keys()].flatMap(predicate => {
    const term = predicate.startsWith(sh[''].value) ? predicate.slice(sh[''].value.length) : undefined
    if (term === undefined || SHAPE_TERMS.includes(term) || (isPart && PART_TERMS.includes(term))) return []
    if (/^js([A-Z]|$)/.test(term)) return `sh:${term} is not supported, and has no effect`
    const nearest = nearestWord(term, SHAPE_TERMS)
    return `sh:${term} is not a SHACL term${nearest ? `. Did you mean sh:${nearest}?` : ''}`
  })
}
