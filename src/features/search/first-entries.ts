// Labelling a very large class takes most of a second. Its first page is found sooner, from the label triples alone.
import { union, type Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { rdf, skos } from '../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { Part } from '../../foundations/templates/syntax.js'
import { predicateOf } from '../../foundations/templates/text.js'
import { compareText } from '../../foundations/util/collections.js'
import { foldText } from '../../foundations/util/folding.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { isInstanceOf, withSubclasses, withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Workspace } from '../../store/workspace.js'
import { entryFor, LONGEST_COLLATED_LIST, type Entry } from './entries.js'
import type { Criteria } from './options.js'

/** More than a page, since a record may have names in other languages, or be refused by the field's shapes. */
const NAMES_KEPT = 300
const NAMES_AT_ONCE = 3000

interface Name {
  key: string
  record: Term
}

/** The property whose value a template's text starts with, where it plainly does. */
function leadingProperty([first]: Part[], { store }: Workspace): Term | undefined {
  if (typeof first !== 'object' || typeof first.source === 'string' || first.calls.length) return undefined
  const [step, ...further] = first.source
  return further.length || step.inverse ? undefined : predicateOf(step, store.definitions.scope)
}

const byKey = (a: { key: string }, b: { key: string }): number => compareText(a.key, b.key)

/** Asking whether a record is admitted is the costly part, so that stops once there are enough. */
function leastAdmitted(names: Name[], admits: (record: Term) => boolean): Name[] {
  const kept: Name[] = []
  for (const name of names.sort(byKey)) {
    if (admits(name.record)) kept.push(name)
    if (kept.length === NAMES_KEPT) break
  }
  return kept
}

async function leastNames(graph: Graph, properties: Term[], admits: (record: Term) => boolean): Promise<Name[]> {
  let names: Name[] = []
  let bound: string | undefined
  const pacer = new Pacer()
  for (const { subject, object } of properties.flatMap(property => graph.quads(null, property))) {
    if (!isLiteral(object)) continue
    const key = foldText(object.value)
    if (bound === undefined || key < bound) names.push({ key, record: subject })
    if (names.length < NAMES_AT_ONCE) continue
    names = leastAdmitted(names, admits)
    bound = names[NAMES_KEPT - 1]?.key
    if (pacer.isDue) await pacer.pause()
  }
  return leastAdmitted(names, admits)
}

const isInHierarchy = (graph: Graph, node: Term): boolean =>
  [skos.broader, skos.narrower].some(link => graph.object(node, link) ?? graph.subjects(link, node).length)

/**
 * The entries that a long list starts with, or none where that cannot be told quickly. It overlooks a record that
 * has no name, so the whole index has the last word.
 */
export async function firstEntries(workspace: Workspace, criteria: Criteria, locale: Locale): Promise<Entry[]> {
  const { classGroups, options, rootClasses, order, listed } = criteria
  if (!classGroups.length || options || rootClasses?.length || order || listed) return []
  const { store } = workspace
  const graph = union(workspace.graph, store.definitions.shapes.background)
  const classes = withSubclasses(graph, classGroups[0])
  const size = classes.reduce((sum, type) => sum + graph.quads(null, rdf.type, type).length, 0)
  if (size <= LONGEST_COLLATED_LIST) return []

  const templates = classes.flatMap(type => store.labels.templatesOf(withSuperclasses(graph, [type]), 'label'))
  const properties = templates.map(template => leadingProperty(template, workspace))
  if (!properties.every(each => !!each)) return []
  const admits = (record: Term): boolean => classGroups.every(group => isInstanceOf(graph, record, group))
  const names = await leastNames(graph, distinct(properties), admits)
  const records = distinct(names.map(each => each.record))
  if (records.some(record => isInHierarchy(graph, record))) return []

  const entries = records.map(record => entryFor(store, graph, record, locale, criteria))
  return entries.filter(entry => entry.key < names.at(-1)!.key).sort(byKey)
}
