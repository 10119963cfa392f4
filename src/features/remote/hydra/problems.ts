// Reads a server's refusal: a SHACL report, a Hydra error, or a problem document of RFC 9457.
import { Dataset } from '../../../foundations/graph/dataset.js'
import type { Graph } from '../../../foundations/graph/graph.js'
import { expandCurie, localName, type Prefixes } from '../../../foundations/rdf/iris.js'
import { bestText } from '../../../foundations/rdf/languages.js'
import { hydra, sh } from '../../../foundations/rdf/namespaces.js'
import { distinct, isBlank, isNamed, isResource, literal, type Term } from '../../../foundations/rdf/terms.js'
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

/** From a JSON pointer, or from a path such as `reviews[0].body`. */
function stepsIn(item: { pointer?: unknown; propertyPath?: unknown } | null): string[] {
  const { pointer, propertyPath } = item ?? {}
  if (typeof pointer === 'string')
    return pointer
      .split('/')
      .slice(1)
      .map(step => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  if (typeof propertyPath !== 'string') return []
  return propertyPath.includes(':') ? [propertyPath] : (propertyPath.match(/[^.[\]]+/g) ?? [])
}

function fromProblemDocument(json: Record<string, unknown>): Complaint[] {
  const items = [json.errors, json['invalid-params'], json.violations].flatMap(list =>
    Array.isArray(list) ? list : [],
  )
  const details = items.map(item => {
    const steps = stepsIn(item)
    const last = steps.findLastIndex(step => !isIndex(step))
    const property = steps[last] ?? item?.name
    return {
      property: property && String(property),
      via: steps.slice(0, Math.max(last, 0)),
      message: String(item?.detail ?? item?.reason ?? item?.message ?? ''),
    }
  })
  const message = [json.title, json.detail].filter(each => typeof each === 'string').join(': ')
  // API Platform's detail only repeats its violations.
  const isRepeat = details.length > 0 && details.every(each => message.includes(each.message))
  return [...(message && !isRepeat ? [{ message }] : []), ...details]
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
  const shapes = session.models.shapes.graph
  const paths = shapes.objects(null, sh.path).filter(isNamed)
  const named = (name: string): Term | undefined =>
    paths.find(each => each.value === (expandCurie(name, prefixes) ?? name)) ??
    paths.find(each => localName(each.value) === name) ??
    // A plain key is the title of its property.
    shapes.subjects(sh.name, literal(name)).map(each => shapes.object(each, sh.path))[0]
  // A nested record that has no fields here is complained of at its link.
  const isOfLink = !!property && via.length > 0 && !named(property)
  if (isOfLink) return { node: session.subject, predicate: named(via[0]), message }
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
  const inJson = fromProblemDocument(json)
  const namesFields = (all: Complaint[]): boolean => all.some(each => each.property)
  const complaints = inGraph.length && (namesFields(inGraph) || !namesFields(inJson)) ? inGraph : inJson
  return complaints.length
    ? complaints.map(each => place(each, session, session.store.prefixes))
    : [{ message: refusal.message }]
}
