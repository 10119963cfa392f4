import type { Graph } from '../../../foundations/graph/graph.js'
import { pointer } from '../../../foundations/graph/pointer.js'
import type { Solution } from '../../../foundations/graph/solutions.js'
import { select } from '../../../foundations/graph/sparql-engine.js'
import { bracketIri } from '../../../foundations/rdf/formats/n-quads.js'
import { owl, sh } from '../../../foundations/rdf/namespaces.js'
import { isLiteral, taggedText, type Term } from '../../../foundations/rdf/terms.js'
import { messageOf } from '../../../foundations/util/errors.js'
import { writePath } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import type { Finding } from '../constraint.js'

export interface SparqlRule {
  /** The node with the sh:select or sh:ask. */
  holder: Shape
  shape: Shape
  parameters: Record<string, Term>
  messages: readonly Term[]
}

function queryText(holder: Shape, shape: Shape): string {
  const text = (holder.one(sh.select) ?? holder.one(sh.ask))?.value
  if (!text) throw new Error('it has neither sh:select nor sh:ask')
  const declared = pointer(holder.shapes.graph, holder.term).out(sh.prefixes)
  const declarations = [...declared.out(sh.declare), ...declared.out(owl.imports).out(sh.declare)].map(
    each => `PREFIX ${each.out(sh.prefix).value}: ${bracketIri(each.out(sh.namespace).value ?? '')}\n`,
  )
  return declarations.join('') + text.replace(/[$?]PATH\b/g, () => (shape.path ? writePath(shape.path) : '$PATH'))
}

function messagesFor(templates: readonly Term[], row: Solution): Term[] {
  const fill = (text: string): string => text.replace(/\{[$?](\w+)\}/g, (all, name: string) => row[name]?.value ?? all)
  return row.message
    ? [row.message]
    : templates.filter(isLiteral).map(each => taggedText(fill(each.value), each.language))
}

/** The engine cannot bind a variable that a query groups by. Such a query runs for all nodes, and is then narrowed. */
async function solutionsFor(data: Graph, query: string, bound: Record<string, Term>): Promise<Solution[]> {
  try {
    return (await select(data, query, bound)).rows
  } catch (error) {
    if (!/\?this in a GROUP BY/.test(messageOf(error))) throw error
    const { this: focus, ...others } = bound
    return (await select(data, query, others)).rows.filter(row => focus.equals(row.this))
  }
}

export async function runSparqlRule(
  { holder, shape, parameters, messages }: SparqlRule,
  data: Graph,
  focus: Term,
  values: Term[],
): Promise<Finding[]> {
  const query = queryText(holder, shape)
  const bound = { ...parameters, this: focus, currentShape: shape.term }
  const rows: Solution[] = holder.one(sh.select) ? await solutionsFor(data, query, bound) : []
  for (const value of holder.one(sh.select) ? [] : values) {
    if (!(await select(data, query, { ...bound, value })).rows.length) rows.push({ value })
  }
  return rows.map(row => ({
    value: row.value ?? (shape.path ? undefined : focus),
    predicate: row.path,
    messages: messagesFor(messages, { ...bound, ...row }),
  }))
}
