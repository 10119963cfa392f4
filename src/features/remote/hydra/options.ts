import { adding } from '../../../foundations/graph/changeset.js'
import { describe } from '../../../foundations/graph/records.js'
import type { Locale } from '../../../foundations/i18n/locale.js'
import { hydra, rdfs, sh } from '../../../foundations/rdf/namespaces.js'
import { isNamed, literal, quad, type Term } from '../../../foundations/rdf/terms.js'
import { numberOf } from '../../../shacl/shapes/shape.js'
import type { Workspace } from '../../../store/workspace.js'
import { bestMatches, searchable, type Searchable } from '../../search/matching.js'
import type { Criteria, Option, OptionSource } from '../../search/options.js'
import { optionsFor } from '../../search/server-source.js'
import { fetcherOf } from '../../server/plugin.js'
import { Client } from '../client.js'
import { apiUrls } from '../state.js'
import { readPage } from './collection.js'
import { expandTemplate, mappingFor } from './iri-template.js'
import { plainLabel } from './plain-keys.js'

const MOST_PAGES_AT_ONCE = 20

const asSearchable = (option: Option): Option & Searchable => ({
  ...option,
  ...searchable(option.label, option.description, option.value.value),
})

/** The members of a property shape's hydra:collection, or of the collection that its hydra:search leads to. */
export function hydraSource(
  workspace: Workspace,
  { collection, search, focus }: Criteria,
  locale: Locale,
): OptionSource {
  const { store, graph } = workspace
  const shapes = store.definitions.shapes.graph
  const api = apiUrls.get(store) ?? store.definitions.config.endpoint
  const client = new Client(store, [api])
  const textMapping = search && mappingFor(shapes, search, hydra.freetextQuery)
  const shortestText = (textMapping && numberOf(shapes.object(textMapping, sh.minLength))) ?? 1
  let listing: { url: string; next?: string; seen: Set<string>; options: Option[] } | undefined

  function addressFor(text: string): string | undefined {
    const valuesFor = (property: Term | undefined): Term[] => {
      if (property?.equals(hydra.freetextQuery)) return text.length >= shortestText && text ? [literal(text)] : []
      return focus && property ? graph.objects(focus, property) : []
    }
    return search ? expandTemplate(shapes, search, collection?.value ?? api, valuesFor) : collection!.value
  }

  return async ({ text, offset, limit, signal }) => {
    const url = addressFor(text.trim())
    if (!url) return { options: [], total: 0 }
    if (listing?.url !== url) listing = { url, next: url, seen: new Set(), options: [] }
    const current = listing
    const isSearched = textMapping && text.trim().length >= shortestText
    const matches = (): Option[] =>
      isSearched ? current.options : bestMatches(current.options.map(asSearchable), text)
    for (let count = 0; current.next && matches().length < offset + limit && count < MOST_PAGES_AT_ONCE; count++) {
      const address = current.next
      const { dataset, members, links } = await readPage(client, address, signal)
      // The form needs a member's label, and its type for sh:class. With a back end, that is asked for them.
      const unknown = fetcherOf(store) ? [] : members.filter(each => !store.source.describes(each))
      const nameless = unknown.filter(each => !store.labels.compute(dataset, each, 'label', locale.languages))
      const names = nameless.flatMap(each => {
        const name = plainLabel(dataset, each)
        return name ? quad(each, rdfs.label, literal(name)) : []
      })
      store.source.apply(adding([...describe(dataset, unknown), ...names]))
      const options = await optionsFor(workspace, members.filter(isNamed), locale)
      if (current.seen.has(address)) continue
      current.seen.add(address)
      current.options.push(...options)
      current.next = links.next && !current.seen.has(links.next) ? links.next : undefined
    }
    const found = matches()
    return { options: found.slice(offset, offset + limit), total: current.next ? undefined : found.length }
  }
}
