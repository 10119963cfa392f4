// Reads a server's refusal: a SHACL report, a Hydra error, or a problem document of RFC 9457.
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { expandCurie, localName, type Prefixes } from '../../../foundations/rdf/iris.js'
import { bestText } from '../../../foundations/rdf/languages.js'
import { hydra, sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, isBlank, isNamed, isResource, type Term } from '../../../foundations/rdf/terms.js'
import { isPredicate } from '../../../shacl/shapes/path.js'
import type { ServerProblem, Session } from '../../editing/session.js'
import type { Client, Refusal } from '../client.js'

interface Complaint {
  focus?: Term
  /** An IRI, a CURIE or a local name. */
  property?: string
  /** The properties and indexes that lead to the nested node with that property. */
  via?: string[]
  value?: Term
  message: string
}

const isIndex = (step: string): boolean => /^\d*$/.test(step)

function fromGraph(graph: Graph, languages: readonly string[]): Complaint[] {
  const textAt = (node: Term, predicate: Term): string | undefined =>
    bestText(graph.objects(node, predicate), languages)
  const results = distinct([sh.result, sh.detail].flatMap(each => graph.objects(null, each))).filter(
    each => !graph.object(each, sh.detail),
  )
  const errors = results.length
    ? []
    : distinct([hydra.title, hydra.description].flatMap(each => graph.subjects(each, null)))
  return [
    ...results.map(result => ({
      focus: graph.object(result, sh.focusNode),
      property: graph.object(result, sh.resultPath)?.value,
      value: graph.object(result, sh.value),
      message: textAt(result, sh.resultMessage) ?? '',
    })),
    ...errors.map(error => ({
      message: [hydra.title, hydra.description].flatMap(each => textAt(error, each) ?? []).join(': '),
    })),
  ]
}

function fromProblemDocument(json: Record<string, unknown>): Complaint[] {
  const items = [json.errors, json['invalid-params'], json.violations].flatMap(list =>
    Array.isArray(list) ? list : [],
  )
  const details = items.map(item => {
    const steps: string[] = (typeof item?.pointer === 'string' ? item.pointer.split('/').slice(1) : []).map(
      (step: string) => step.replaceAll('~1', '/').replaceAll('~0', '~'),
    )
    const last = steps.findLastIndex(step => !isIndex(step))
    const property = steps[last] ?? item?.name ?? item?.propertyPath
    return {
      property: property && String(property),
      via: steps.slice(0, Math.max(last, 0)),
      message: String(item?.detail ?? item?.reason ?? item?.message ?? ''),
    }
  })
  const message = [json.title, json.detail].filter(each => typeof each === 'string').join(': ')
  return [...(message ? [{ message }] : []), ...details]
}

/** The node that some properties and indexes lead to. */
function follow(
  record: Graph,
  start: Term,
  steps: string[],
  named: (name: string) => Term | undefined,
): Term | undefined {
  let nodes = [start]
  for (const step of steps) {
    if (isIndex(step)) {
      nodes = nodes.slice(Number(step))
      continue
    }
    const predicate = named(step)
    if (!nodes.length || !predicate) return undefined
    nodes = record.objects(nodes[0], predicate)
  }
  return nodes[0]
}

/** The server has its own labels for blank nodes, so a complaint is placed by its property and its value. */
function place(
  { focus, property, via = [], value, message }: Complaint,
  session: Session,
  prefixes: Prefixes,
): ServerProblem {
  const record = new Dataset(session.quads())
  const paths = session.models.shapes.graph.objects(null, sh.path).filter(isNamed)
  const named = (name: string): Term | undefined =>
    paths.find(each => each.value === (expandCurie(name, prefixes) ?? name)) ??
    paths.find(each => localName(each.value) === name)
  const predicate = property ? named(property) : undefined
  const statedNode = (): Term | undefined => {
    if (isResource(focus) && record.describes(focus)) return focus
    if (via.length) return follow(record, session.subject, via, named)
    return predicate && value && !isBlank(value) ? record.subjects(predicate, value)[0] : undefined
  }
  const isOwn = session.root.model.fields.some(field => isPredicate(field.path, predicate))
  const nested = predicate && (record.subjects(predicate, null)[0] ?? record.objects(null, null).find(isBlank))
  const node = statedNode() ?? (isOwn ? session.subject : nested)
  return { node, predicate, message: message || session.locale.t('invalid') }
}

export async function problemsOf(client: Client, refusal: Refusal, session: Session): Promise<ServerProblem[]> {
  const { answer } = refusal
  const { dataset } = await client.parse(answer).catch(() => ({ dataset: new Dataset() }))
  let json: Record<string, unknown> = {}
  try {
    json = Object(JSON.parse(answer.text))
  } catch {
    // Turtle, or no document at all.
  }
  const inGraph = fromGraph(dataset, session.locale.languages)
  const complaints = inGraph.length ? inGraph : fromProblemDocument(json)
  return complaints.length
    ? complaints.map(each => place(each, session, session.store.prefixes))
    : [{ message: refusal.message }]
}
