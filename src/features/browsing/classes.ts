// The classes that a browser offers, and what may be done with their records.
import { union, type Graph } from '../../foundations/graph/graph.js'
import { pointer } from '../../foundations/graph/pointer.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { expandCurie, localName, readableName, shrinkIri } from '../../foundations/rdf/iris.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { namespace, rdf, rdfs, spex } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import { instancesOf, withSubclasses, withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { capitalised } from '../../store/definitions/words.js'
import type { Workspace } from '../../store/workspace.js'
import { fetcherOf } from '../server/plugin.js'

const NAME = ['http://schema.org/', 'https://schema.org/'].map(base => namespace(base).name)

export interface ClassNode {
  type: Term
  name: string
  children: ClassNode[]
}

export interface Viewport {
  name: string
  shows(type: Term): boolean
}

export function viewportsOf({ shapes }: Definitions, { languages }: Locale): Viewport[] {
  const { graph } = shapes
  return graph.objects(null, spex.viewport).map(term => {
    const viewport = pointer(graph, term)
    const [includes, excludes] = [viewport.out(spex.includes).terms, viewport.out(spex.excludes).terms]
    return {
      name: bestText(viewport.out([...NAME, rdfs.label]).terms, languages) ?? localName(term.value),
      shows: type => (!includes.length || includesTerm(includes, type)) && !includesTerm(excludes, type),
    }
  })
}

const isListed = ({ prefixes }: Definitions, type: Term, classes: string[] = [], withPrefix: string[] = []): boolean =>
  classes.some(each => (expandCurie(each, prefixes) ?? each) === type.value) ||
  withPrefix.some(each => type.value.startsWith(expandCurie(`${each.replace(/:$/, '')}:`, prefixes) ?? each))

/** Hiding wins over showing. */
function isShown(definitions: Definitions, knowledge: Graph, type: Term): boolean {
  const {
    show_classes = [],
    show_classes_with_prefix = [],
    hide_classes,
    hide_classes_with_prefix,
    show_shapes_wo_id,
    id_iri,
  } = definitions.config
  if (isListed(definitions, type, hide_classes, hide_classes_with_prefix)) return false
  const showsOnlySome = show_classes.length > 0 || show_classes_with_prefix.length > 0
  if (showsOnlySome && !isListed(definitions, type, show_classes, show_classes_with_prefix)) return false
  const needsIdentifier = show_shapes_wo_id === false && id_iri
  return !needsIdentifier || definitions.models.forClass(type, knowledge).fields.some(field => field.isIdentifier)
}

export function className({ store, labels }: Workspace, type: Term, locale: Locale): string {
  const { definitions } = store
  const display = definitions.config.class_name_display
  if (display === 'curie') return shrinkIri(type.value, definitions.prefixes) ?? type.value
  if (display === 'reference') return localName(type.value)
  const named = bestText(definitions.models.of(definitions.shapes.forClass(type).slice(0, 1)).names, locale.languages)
  const name = named ?? labels.name(type, locale)
  // Many vocabularies give a class its local name as its label.
  return name === localName(type.value) ? readableName(type.value) : capitalised(name)
}

/** The classes that have a shape or records, each below its nearest shown superclass. */
export function classTree(workspace: Workspace, locale: Locale, viewport?: Viewport): ClassNode[] {
  const fetcher = fetcherOf(workspace.store)
  const { store, graph, labels } = workspace
  const { definitions } = store
  const { knowledge } = labels
  const shaped = definitions.shapes.nodeShapes().flatMap(shape => definitions.shapes.targetClasses(shape))
  const typings = fetcher?.backend.search ? [] : graph.watched.quads(null, rdf.type)
  const used = typings.filter(each => isNamed(each.subject)).map(each => each.object)
  const candidates = distinct([...withSubclasses(knowledge, shaped), ...used]).filter(isNamed)
  const nodes = new Map(
    candidates
      .filter(type => isShown(definitions, knowledge, type) && (viewport?.shows(type) ?? true))
      .map((type): [string, ClassNode] => [
        termKey(type),
        { type, name: className(workspace, type, locale), children: [] },
      ]),
  )
  const { compare } = new Intl.Collator(locale.tag)
  const roots: ClassNode[] = []
  for (const node of [...nodes.values()].sort((a, b) => compare(a.name, b.name))) {
    // Classes on a cycle are each other's superclasses, so neither goes below the other.
    const isAbove = (each: Term): boolean =>
      nodes.has(termKey(each)) && !includesTerm(withSuperclasses(knowledge, [each]), node.type)
    const above = withSuperclasses(knowledge, [node.type]).filter(isAbove)
    const parent = maxBy(above, each => withSuperclasses(knowledge, [each]).length)
    const siblings = (parent && nodes.get(termKey(parent))?.children) ?? roots
    siblings.push(node)
  }
  return roots
}

/** How many records each class has, with those of its subclasses. The pending changes correct a server's counts. */
export async function countRecords(
  { store, graph }: Workspace,
  classes: Term[],
  signal: AbortSignal,
): Promise<(number | undefined)[]> {
  const { backend, source, definitions } = store
  const { background } = definitions.shapes
  const countIn = (data: Graph, type: Term): number => instancesOf(union(data, background), [type]).length
  if (!backend?.count) return classes.map(type => (backend?.search ? undefined : countIn(graph, type)))
  const counts = await backend.count(
    classes.map(type => withSubclasses(union(graph, background), [type])),
    signal,
  )
  return counts.map((count, index) =>
    count === undefined ? undefined : count + countIn(graph, classes[index]) - countIn(source, classes[index]),
  )
}

export const mayCreate = (definitions: Definitions, type: Term): boolean =>
  !isListed(definitions, type, definitions.config.no_edit_classes)

export function mayEdit(definitions: Definitions, types: Term[]): boolean {
  const { allow_edit_instances: allowed = true } = definitions.config
  return (
    types.every(type => mayCreate(definitions, type)) &&
    (Array.isArray(allowed) ? types.some(type => isListed(definitions, type, allowed)) : allowed)
  )
}
