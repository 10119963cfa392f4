// The queries in shapes. Only running one fetches the engine.
import type { Solution } from '../../../foundations/graph/solutions.js'
import { reachable } from '../../../foundations/graph/graph.js'
import { bracketIri } from '../../../foundations/rdf/formats/n-quads.js'
import { localName } from '../../../foundations/rdf/iris.js'
import { owl, sh, WELL_KNOWN_PREFIXES } from '../../../foundations/rdf/namespaces.js'
import { termKey, type Quad, type Term } from '../../../foundations/rdf/terms.js'
import { compareText } from '../../../foundations/util/collections.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { writePath } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import type { Check } from '../constraint.js'
import { answerOf, EngineMissing } from './attempts.js'

export type Bindings = Record<string, Term>

export interface Query {
  /** With its prefixes. */
  text: string
  /** The shape that `$currentShape` stands for. */
  shape: Shape
}

export interface Asking {
  /** Variables whose other values are of no interest. Unlike those that are bound, any query may have them. */
  wanted?: Bindings
  /** How many declared functions the query lies in. */
  depth?: number
}

/** An ASK has one row for true. */
export interface Answer {
  variables: string[]
  rows: Solution[]
  /** What a CONSTRUCT makes. */
  quads: Quad[]
}

export interface Parameter {
  name: string
  path: Term
  isOptional: boolean
}

/** Its own declarations win over others in the shapes, and those over the built-in prefixes. */
function prefixesFor(holder: Shape): Map<string, string> {
  const { graph } = holder.shapes
  const sources = reachable([...holder.all(sh.prefixes)], each => graph.objects(each, owl.imports))
  const declarations = [...graph.objects(null, sh.declare), ...sources.flatMap(each => graph.objects(each, sh.declare))]
  const prefixes = new Map<string, string>(Object.entries(WELL_KNOWN_PREFIXES))
  for (const declaration of declarations) {
    const [name, iri] = [sh.prefix, sh.namespace].map(each => graph.object(declaration, each)?.value)
    if (name !== undefined && iri !== undefined && /^[\p{L}\p{N}_.-]*$/u.test(name)) prefixes.set(name, iri)
  }
  return prefixes
}

/** The prefixes share its first line, so that an error names the right one. */
export function queryOf(holder: Shape, body: string, shape: Shape = holder): Query {
  const used = [...prefixesFor(holder)].filter(([name]) => body.includes(`${name}:`))
  const prologue = used.map(([name, iri]) => `PREFIX ${name}: ${bracketIri(iri)} `).join('')
  return { text: prologue + body.replace(/[$?]PATH\b/g, all => (shape.path ? writePath(shape.path) : all)), shape }
}

/** The sh:select or sh:ask of a node. */
export function queryIn(holder: Shape, shape: Shape = holder): Query {
  const body = holder.one(sh.select) ?? holder.one(sh.ask)
  if (body) return queryOf(holder, body.value, shape)
  throw new Error(holder.one(sh.jsFunctionName) ? 'JavaScript is not run' : 'it has neither sh:select nor sh:ask')
}

/** The parameters of a function, a component or a type of target, in the order of a call's arguments. */
export function parametersOf(declaration: Shape): Parameter[] {
  const declared = declaration.linked(sh.parameter).filter(each => each.one(sh.path))
  const nameOf = (parameter: Shape): string => localName(parameter.one(sh.path)!.value)
  return declared
    .toSorted((a, b) => (a.number(sh.order) ?? 0) - (b.number(sh.order) ?? 0) || compareText(nameOf(a), nameOf(b)))
    .map(each => ({ name: nameOf(each), path: each.one(sh.path)!, isOptional: each.is(sh.optional) }))
}

/** What a target or a rule gives for the parameters of its type. */
export function argumentsFor(declaration: Shape, instance: Shape): Bindings {
  const bound: Bindings = {}
  for (const { name, path, isOptional } of parametersOf(declaration)) {
    const value = instance.one(path)
    if (value) bound[name] = value
    else if (!isOptional) throw new Error(`it lacks the parameter <${path.value}>`)
  }
  return bound
}

function engineMissing(error: unknown): never {
  throw new EngineMissing(`the SPARQL engine could not be loaded: ${messageOf(error)}`)
}

export function ask(check: Check, query: Query, bound: Bindings, asking: Asking = {}): Answer {
  const given = [bound, asking.wanted ?? {}].map(each =>
    Object.entries(each).map(([name, term]) => [name, termKey(term)]),
  )
  const key = JSON.stringify([query.text, termKey(query.shape.term), given])
  return answerOf(check, key, async data => {
    const { runQuery } = await import('./running.js').catch(engineMissing)
    return runQuery(data, query, bound, asking)
  })
}
