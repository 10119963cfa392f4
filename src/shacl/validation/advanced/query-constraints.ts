// sh:sparql, and the constraint components that the shapes declare.
import type { Solution } from '../../../foundations/graph/solutions.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isLiteral, taggedText, type Term } from '../../../foundations/rdf/terms.js'
import { cached } from '../../../foundations/util/collections.js'
import type { Shape } from '../../shapes/shape.js'
import type { ShapesGraph } from '../../shapes/shapes-graph.js'
import type { Check, Finding, Test } from '../constraint.js'
import { BY_PREDICATE } from '../constraints/index.js'
import { mapAll } from './attempts.js'
import { withSeverity } from './constraint-notes.js'
import { ask, parametersOf, queryIn, type Bindings } from './queries.js'

export interface ComponentUse {
  component: Shape
  parameters: Bindings
}

function messagesFor(templates: readonly Term[], row: Solution): Term[] {
  const fill = (text: string): string => text.replace(/\{[$?](\w+)\}/g, (all, name: string) => row[name]?.value ?? all)
  return row.message
    ? [row.message]
    : templates.filter(isLiteral).map(each => taggedText(fill(each.value), each.language))
}

/** `holder` is the node with the sh:select or sh:ask. */
export function queryTest(
  holder: Shape,
  shape: Shape,
  { component, parameters = {} }: Partial<ComponentUse> = {},
): Test {
  const query = queryIn(holder, shape)
  const messages = [holder, shape, component].map(each => each?.all(sh.message) ?? []).find(each => each.length) ?? []
  const faultyRows = (check: Check, bound: Bindings): Solution[] => {
    if (holder.one(sh.select)) return ask(check, query, bound).rows
    const passes = mapAll(check.values, value => ask(check, query, { ...bound, value }).rows.length > 0)
    return check.values.filter((_, at) => !passes[at]).map(value => ({ value }))
  }
  return check => {
    const bound = { this: check.focus, ...parameters }
    const rows = faultyRows(check, bound)
    if (rows.some(row => row.failure?.value === 'true')) throw new Error('the query reports a failure')
    return rows.map((row): Finding => {
      const finding = {
        value: row.value ?? (shape.path ? undefined : check.focus),
        predicate: row.path,
        messages: messagesFor(messages, { currentShape: shape.term, ...bound, ...row }),
        component: component?.term ?? sh.SPARQLConstraintComponent,
      }
      return withSeverity(finding, holder.one(sh.severity))
    })
  }
}

const declaredComponents = new WeakMap<ShapesGraph, Shape[]>()

/** Vocabularies such as DASH also declare components that are built in here. */
function componentsIn(shapes: ShapesGraph): Shape[] {
  const hasValidator = (component: Shape): boolean =>
    [sh.validator, sh.nodeValidator, sh.propertyValidator].some(each => component.one(each))
  const isBuiltIn = (component: Shape): boolean =>
    component.term.value.startsWith(sh[''].value) ||
    parametersOf(component).every(each => BY_PREDICATE.has(each.path.value))
  const declarations = shapes.graph.subjects(sh.parameter, null).map(each => shapes.shape(each))
  return declarations.filter(each => hasValidator(each) && !isBuiltIn(each))
}

/** One for each combination of the values that the shape gives to a component's parameters. */
export function componentsUsedBy(shape: Shape): ComponentUse[] {
  const { shapes } = shape
  return cached(declaredComponents, shapes, () => componentsIn(shapes)).flatMap(component => {
    let combinations: Bindings[] = [{}]
    for (const { name, path, isOptional } of parametersOf(component)) {
      const values = shape.all(path)
      if (!values.length && isOptional) continue
      combinations = combinations.flatMap(bound => values.map(value => ({ ...bound, [name]: value })))
    }
    return combinations.filter(each => Object.keys(each).length).map(parameters => ({ component, parameters }))
  })
}

/** None where the component has no validator for this kind of shape, which SHACL says to pass over. */
export function componentTest(use: ComponentUse, shape: Shape): Test | undefined {
  const kinds = [shape.path ? sh.propertyValidator : sh.nodeValidator, sh.validator]
  const validators = kinds.flatMap(each => use.component.linked(each))
  const validator = validators.find(each => each.one(sh.select) ?? each.one(sh.ask)) ?? validators[0]
  return validator && queryTest(validator, shape, use)
}
