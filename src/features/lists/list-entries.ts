// The entries that a bundled list or a SKOS file offers to one field.
import { Dataset } from '../../foundations/graph/dataset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { isTrue } from '../../foundations/rdf/datatypes/index.js'
import { owl, rdf, skos } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isNamed, namedNode, quad, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { Pacer } from '../../foundations/util/pacing.js'
import { slot } from '../../foundations/util/slot.js'
import { isSchemeOf, type BundledList } from '../../shacl/code-lists/catalogue.js'
import { isInstanceOf } from '../../shacl/shapes/classes.js'
import type { Store } from '../../store/store.js'
import { entryFor, sortByLabel, type Entry } from '../search/entries.js'
import { searchable } from '../search/matching.js'
import type { Criteria } from '../search/options.js'
import { prefersText } from './choice.js'
import { codeValueFor } from './code-values.js'

const NO_CHOICES = [skos.ConceptScheme, skos.Collection, skos.OrderedCollection, owl.Ontology]

export async function bundledEntries(
  bundled: BundledList,
  { lists, accepts }: Criteria,
  locale: Locale,
): Promise<Entry[]> {
  const codes = (await bundled.part.load()).list.codes(locale.languages)
  const scheme = lists!.schemes.find(each => isSchemeOf(bundled, each)) ?? bundled.scheme
  const memberships = scheme && accepts ? codes.flatMap(code => code.addresses) : []
  const facts = new Dataset(memberships.map(address => quad(namedNode(address), skos.inScheme, scheme!)))
  const valueOf = codeValueFor(lists!.rule, accepts, locale, bundled.name === 'language-tag')
  return codes.flatMap((code): Entry | [] => {
    const value = valueOf(code, facts)
    const { name, description, notation } = code
    const otherNames = [notation, ...code.otherNames]
    // Every address of a list starts alike, so only a whole one is worth finding.
    return value
      ? { value, label: name, description, otherNames, ...searchable(name, description, '', otherNames) }
      : []
  })
}

/** The concepts of a file. In one without SKOS, whatever has an address. */
function choicesIn(graph: Graph): Term[] {
  const concepts = distinct([...graph.subjects(rdf.type, skos.Concept), ...graph.subjects(skos.prefLabel, null)])
  const isChoice = (value: Term): boolean =>
    isNamed(value) &&
    !isTrue(graph.object(value, owl.deprecated)) &&
    !graph.objects(value, rdf.type).some(type => includesTerm(NO_CHOICES, type))
  return (concepts.length ? concepts : graph.subjects(null, null)).filter(isChoice)
}

async function allEntries(store: Store, graph: Graph, locale: Locale): Promise<Entry[]> {
  const entries: Entry[] = []
  const pacer = new Pacer()
  for (const value of choicesIn(graph)) {
    entries.push(entryFor(store, graph, value, locale))
    if (entries.length % 256 === 0 && pacer.isDue) await pacer.pause()
  }
  return sortByLabel(entries, locale)
}

const entriesByLanguage = slot((_graph: Graph) => new Map<string, Promise<Entry[]>>())

export async function fileEntries(
  store: Store,
  graph: Graph,
  { lists, accepts }: Criteria,
  locale: Locale,
): Promise<Entry[]> {
  const { rule } = lists!
  const all = await cached(entriesByLanguage(graph), String(locale.languages), () => allEntries(store, graph, locale))
  // A file that does not use the field's class says nothing against it.
  const usesClass = rule.classes.some(type => !type.equals(skos.Concept) && graph.quads(null, rdf.type, type).length)
  const entries = usesClass ? all.filter(({ value }) => isInstanceOf(graph, value, rule.classes)) : all
  if (!prefersText(rule)) return accepts ? entries.filter(({ value }) => accepts(graph, value, true)) : entries
  const valueOf = codeValueFor(rule, accepts, locale)
  return entries.flatMap((entry): Entry | [] => {
    const { value: concept, label: name } = entry
    const notation = graph.object(concept, skos.notation)?.value ?? name
    const spelt = graph.objects(concept, skos.prefLabel).find(each => each.value === name)
    const language = (spelt as { language?: string } | undefined)?.language || undefined
    const value = valueOf({ addresses: [concept.value], notation, name, language }, graph)
    return value ? { ...entry, value } : []
  })
}
