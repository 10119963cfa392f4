// Reads a server's SHACL report. Its blank nodes are not ours, so their fields are found by property and value.
import type { Graph } from '../../foundations/graph/graph.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import { readPath, writePath } from '../../shacl/shapes/path.js'
import type { ValidationResult } from '../../shacl/validation/report.js'
import { loadSources } from '../../store/sources/load.js'
import { describeSources, type Sources } from '../../store/sources/source.js'
import type { FieldState } from '../editing/field-state.js'
import type { Session } from '../editing/session.js'
import { showRecord, type ShownNode } from '../json/reading.js'
import type { Refusal } from './refusals.js'

interface Finding {
  focus?: Term
  /** In SPARQL's syntax. */
  path?: string
  value?: Term
  message?: string
}

/** A result that others explain only says that something further in is wrong. */
function innermost(
  { focusNode, path, pathText, value, message, details }: ValidationResult,
  outer?: Finding,
): Finding[] {
  const text = pathText ?? (isNamed(path) ? `<${path.value}>` : undefined)
  const own = text || !outer ? { focus: focusNode, path: text, value, message } : { ...outer, message }
  return details?.length ? details.flatMap(each => innermost(each, own)) : [own]
}

function findingsIn(graph: Graph, languages: readonly string[]): Finding[] {
  const read = (result: Term, outer: Finding | undefined, depth: number): Finding[] => {
    const path = graph.object(result, sh.resultPath)
    const message = bestText(graph.objects(result, sh.resultMessage), languages)
    const place = { focus: graph.object(result, sh.focusNode), value: graph.object(result, sh.value) }
    const own =
      path || !outer ? { ...place, path: path && writePath(readPath(graph, path)), message } : { ...outer, message }
    const details = depth < 10 ? graph.objects(result, sh.detail) : []
    return details.length ? details.flatMap(each => read(each, own, depth + 1)) : [own]
  }
  const results = graph.subjects(sh.focusNode, null).filter(each => !graph.subjects(sh.detail, each).length)
  if (!results.length && !graph.quads(null, sh.conforms).length)
    throw new TypeError('The problems are neither a list nor a SHACL report')
  return results.flatMap(result => read(result, undefined, 0))
}

const fieldsIn = ({ fields }: ShownNode): FieldState[] =>
  [...fields.values()].flatMap(({ field, values }) => [
    field,
    ...values.flatMap(({ node }) => (node ? fieldsIn(node) : [])),
  ])

/** Terms may have come as JSON, and so have no methods. */
function fieldFor(fields: FieldState[], { focus, path, value }: Finding): FieldState | undefined {
  const isSame = (a: Term | undefined, b: Term | undefined): boolean =>
    !!a && a.termType === b?.termType && a.value === b.value
  const holds = (field: FieldState, term?: Term): boolean => field.rows.some(row => isSame(row.value, term))
  const onPath = fields.filter(field => field.model.pathKey === path)
  const own = onPath.filter(field => isSame(field.node.term, focus))
  // A record that is only linked has its problems shown at the link.
  const linking = isNamed(focus) || !path ? fields.find(field => holds(field, focus)) : undefined
  if (!own.length && linking) return linking
  const lacksValue = (field: FieldState): boolean => !field.entries.length
  return maxBy(own.length ? own : onPath, field =>
    Number(isLiteral(value) || isNamed(value) ? holds(field, value) : lacksValue(field)),
  )
}

export async function refusalsIn(session: Session, report: string | object): Promise<Refusal[]> {
  const { store, locale } = session
  const { results } = report as { results?: ValidationResult[] }
  const read = async (): Promise<Finding[]> => {
    const sources =
      typeof report === 'string' ? [{ text: report, name: 'the report' }] : describeSources(report as Sources)
    return findingsIn(
      (await loadSources(sources, { http: store.http, limits: store.limits })).dataset,
      locale.languages,
    )
  }
  const findings = Array.isArray(results) ? results.flatMap(result => innermost(result)) : await read()
  const fields = fieldsIn(showRecord(session))
  const textOf = (message: unknown): string | undefined =>
    Array.isArray(message) ? bestText(message, locale.languages) : (message as string | undefined)
  return findings.map(each => ({ field: fieldFor(fields, each), message: textOf(each.message) || locale.t('invalid') }))
}
