// Reads a server's SHACL report. Its blank nodes are not ours, so their fields are found by property and value.
import type { Graph } from '../../foundations/graph/graph.js'
import { isJsonLd, type JsonLd } from '../../foundations/rdf/formats/format.js'
import { isAbsoluteIri } from '../../foundations/rdf/iris.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { blankNode, isLiteral, isNamed, literal, namedNode, type Quad, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import { readPath, writePath } from '../../shacl/shapes/path.js'
import type { ValidationResult } from '../../shacl/validation/report.js'
import { loadSources } from '../../store/sources/load.js'
import type { SourceDescription } from '../../store/sources/source.js'
import type { FieldState } from '../editing/field-state.js'
import type { ServerProblem, Session } from '../editing/session.js'
import { showNode, type ShownField } from '../json/reading.js'

interface Finding {
  focus?: Term
  /** In SPARQL's syntax. */
  path?: string
  value?: Term
  message?: string
  severity?: Term
}

const noReport = (): Error => new TypeError('The problems are neither a list nor a SHACL report')

const isMild = (severity?: Term): boolean => !!severity && severity.value !== sh.Violation.value
const milder = (own?: Term, outer?: Term): Term | undefined => (isMild(outer) ? outer : own)

/** A term that has been through JSON may have lost its type. */
function revived(term?: { value: unknown }): Term | undefined {
  if (typeof term?.value !== 'string') return undefined
  if ('datatype' in term) return literal(term.value)
  return isAbsoluteIri(term.value) ? namedNode(term.value) : blankNode(term.value)
}

/** A result that others explain only says that something further in is wrong. */
function innermost(
  { focusNode, path, pathText, value, message, severity, details }: ValidationResult,
  outer?: Finding,
): Finding[] {
  const text = pathText ?? (isNamed(revived(path)) ? `<${path!.value}>` : undefined)
  const own = text || !outer ? { focus: revived(focusNode), path: text, value: revived(value) } : outer
  const finding = { ...own, message, severity: milder(severity, outer?.severity) }
  return details?.length ? details.flatMap(each => innermost(each, finding)) : [finding]
}

function findingsIn(graph: Graph, languages: readonly string[]): Finding[] {
  const read = (result: Term, outer: Finding | undefined, depth: number): Finding[] => {
    const path = graph.object(result, sh.resultPath)
    const message = bestText(graph.objects(result, sh.resultMessage), languages)
    const place = { focus: graph.object(result, sh.focusNode), value: graph.object(result, sh.value) }
    const own = {
      ...(path || !outer ? { ...place, path: path && writePath(readPath(graph, path)) } : outer),
      message: message ?? outer?.message,
      severity: milder(graph.object(result, sh.resultSeverity), outer?.severity),
    }
    const details = depth < 10 ? graph.objects(result, sh.detail) : []
    return details.length ? details.flatMap(each => read(each, own, depth + 1)) : [own]
  }
  const results = graph.subjects(sh.focusNode, null).filter(each => !graph.subjects(sh.detail, each).length)
  if (!results.length && !graph.quads(null, sh.conforms).length) throw noReport()
  return results.flatMap(result => read(result, undefined, 0))
}

const withInner = ({ field, values }: ShownField): FieldState[] => [
  field,
  ...values.flatMap(({ node, list }) => [...(node?.fields.values() ?? (list ? [list] : []))].flatMap(withInner)),
]

/** A server may spell a datatype in its own way, so only the text of a value counts. */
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

/** An answer is only ever read. One that happens to have a `url` must not be fetched. */
function sourceOf(report: string | object): SourceDescription {
  const name = 'the report'
  if (typeof report === 'string') return { text: report, name }
  if (isJsonLd(report)) return { jsonLd: report as JsonLd, name }
  if (Symbol.iterator in Object(report)) return { quads: report as Iterable<Quad>, name }
  throw noReport()
}

export async function problemsInReport(session: Session, report: string | object): Promise<ServerProblem[]> {
  const { store, locale } = session
  const { results } = report as { results?: ValidationResult[] }
  const read = async (): Promise<Finding[]> => {
    const { dataset } = await loadSources([sourceOf(report)], { http: store.http, limits: store.limits })
    return findingsIn(dataset, locale.languages)
  }
  const findings = Array.isArray(results) ? results.flatMap(result => innermost(result)) : await read()
  const fields = [...showNode(session.root).fields.values()].flatMap(withInner)
  const textOf = (message: unknown): string | undefined =>
    Array.isArray(message) ? bestText(message, locale.languages) : (message as string | undefined)
  return findings.map(each => ({
    field: fieldFor(fields, each),
    message: textOf(each.message) || locale.t('invalid'),
    isWarning: isMild(each.severity),
  }))
}
