// A shape as a search form: which properties can be searched and how, and how many records each choice would find.
import { union } from '../../foundations/graph/graph.js'
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { rdf, xsd } from '../../foundations/rdf/namespaces.js'
import { typePattern } from '../../foundations/rdf/sparql-text.js'
import { isBlank, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { Pacer } from '../../foundations/util/pacing.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { instancesOf } from '../../shacl/shapes/classes.js'
import { valuesAt, writePath, type Path } from '../../shacl/shapes/path.js'
import type { Workspace } from '../../store/workspace.js'
import type { SearchQuery } from './criteria.js'

const DEEPEST_NESTING = 2
const MOST_CHOICES = 200
const MEMBERS: Path[] = [
  { type: 'zeroOrMore', path: { type: 'predicate', predicate: rdf.rest, inverse: false } },
  { type: 'predicate', predicate: rdf.first, inverse: false },
]

export interface Facet {
  key: string
  /** From the record down to the searched field. */
  fields: FieldModel[]
  path: Path
  kind: 'text' | 'range' | 'choice'
  /** What a range's limits are read as. */
  datatype?: Term
}

export interface Choice {
  value: Term
  count: number
}

function kindOf({ options, datatypes: [datatype], termTypes }: ValueRule): Facet['kind'] {
  const { kind } = datatypeOf(datatype)
  if (options || kind === 'boolean' || !termTypes.includes('Literal')) return 'choice'
  const isOrdered =
    /^(integer|decimal|date|dateTime)$/.test(kind) ||
    [xsd.gYear, xsd.gYearMonth, xsd.time].some(each => each.equals(datatype))
  return isOrdered ? 'range' : 'text'
}

export function facetsOf(workspace: Workspace, model: NodeModel, above: FieldModel[] = []): Facet[] {
  const { models } = workspace.store.definitions
  const facets = models.withAllBranches(model).fields.flatMap((field): Facet[] => {
    if (field.isHidden || field.isIdentifier || field.valueQuery || above.includes(field)) return []
    const fields = [...above, field]
    const rule = field.rule.branches[0] ?? field.rule
    const nested = models.nested(rule, undefined, workspace.labels.knowledge)
    if (nested) return above.length < DEEPEST_NESTING ? facetsOf(workspace, nested, fields) : []
    const steps = fields.flatMap(each => [each.path, ...(each.isList ? MEMBERS : [])])
    const path: Path = steps.length > 1 ? { type: 'sequence', paths: steps } : steps[0]
    return [{ key: writePath(path), fields, path, kind: kindOf(rule), datatype: rule.datatypes[0] }]
  })
  return [...new Map(facets.map(facet => [facet.key, facet])).values()]
}

/** The values at a path among the records that a query finds, the most frequent first. */
export async function choicesAt(
  { store, graph }: Workspace,
  { classes, filter }: SearchQuery,
  path: Path,
  signal: AbortSignal,
): Promise<Choice[]> {
  const { backend, definitions } = store
  if (backend?.select) {
    const records = `${typePattern(classes)} ${filter.pattern}`
    const pattern = `${records} ?this ${writePath(path)} ?value . FILTER(!isBlank(?value))`
    const counts = `SELECT ?value (COUNT(DISTINCT ?this) AS ?count) { ${backend.scoped?.(pattern) ?? pattern} }`
    const query = `${counts} GROUP BY ?value ORDER BY DESC(?count) LIMIT ${MOST_CHOICES}`
    return (await backend.select(query, signal)).rows.flatMap(({ value, count }) =>
      value ? { value, count: Number(count!.value) } : [],
    )
  }
  const knowledge = union(graph, definitions.shapes.background)
  const choices = new Map<string, Choice>()
  const pacer = new Pacer(signal)
  for (const record of classes.length ? instancesOf(knowledge, classes) : graph.subjects(rdf.type, null)) {
    if (pacer.isDue) await pacer.pause()
    if (!filter.matches(knowledge, record)) continue
    for (const value of valuesAt(knowledge, record, path))
      if (!isBlank(value)) cached(choices, termKey(value), () => ({ value, count: 0 })).count++
  }
  return [...choices.values()].sort((a, b) => b.count - a.count).slice(0, MOST_CHOICES)
}
