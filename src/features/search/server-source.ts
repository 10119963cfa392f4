import { touchedQuads } from '../../foundations/graph/changeset.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import { moreEnglish, type Locale } from '../../foundations/i18n/locale.js'
import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { skos } from '../../foundations/rdf/namespaces.js'
import { typePattern, unionOf } from '../../foundations/rdf/sparql-text.js'
import { includesTerm, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import { withSubclasses } from '../../shacl/shapes/classes.js'
import type { Workspace } from '../../store/workspace.js'
import type { Fetcher } from '../server/fetcher.js'
import { fetcherOf } from '../server/plugin.js'
import { filteredSource } from './filtered-source.js'
import { detailOf, localSource } from './local-source.js'
import type { Criteria, Option, OptionPage, OptionSource } from './options.js'
import { isPickedCode, wantsAnyConcept } from './picked-codes.js'
import { textPathsOf } from './text-paths.js'

const MOST_EXCEPTED = 500

/** Options for records on a server, with the labels that the templates give them. */
export async function optionsFor(workspace: Workspace, values: Term[], locale: Locale): Promise<Option[]> {
  const { labels } = workspace
  const fetcher = fetcherOf(workspace.store)
  const read = (): Option[] =>
    values.map(value => ({
      value,
      label: labels.label(value, locale),
      description: labels.text(value, 'description', locale.languages),
      note: labels.text(value, 'note', locale.languages),
    }))
  await fetcher?.load(values)
  const options = await (fetcher?.complete(read) ?? read())
  const twins = groupBy(options, option => option.label)
  return options.map(each => {
    const alike = (twins.get(each.label) ?? []).map(twin => twin.value)
    return { ...each, detail: detailOf(each.value, alike, workspace, locale) }
  })
}

/** The concepts of some schemes, for a server that can tell. */
const inSchemes = (schemes: Term[]): string =>
  unionOf(schemes.map(scheme => `?this ${writeTerm(skos.inScheme)} ${writeTerm(scheme)} .`))

/** Offers what the server finds, after what it cannot know: records that are new or changed here, or in the files. */
export function serverSource(workspace: Workspace, criteria: Criteria, locale: Locale, fetcher: Fetcher): OptionSource {
  const { accepts, listed } = criteria
  const source = searchingSource(workspace, criteria, locale, fetcher)
  if (!accepts) return source
  const knowledge = union(workspace.graph, workspace.store.definitions.shapes.background)
  const fromLists = new Set(listed?.entries.map(entry => termKey(entry.value)))
  const passes = (value: Term): boolean =>
    fromLists.has(termKey(value)) || !fetcher.isOnServer(value) || accepts(knowledge, value)
  return filteredSource(source, values => fetcher.complete(() => values.map(passes)))
}

/** What the server must test besides the first group of classes. */
function filterFor({ classGroups, schemes, filter }: Criteria, knowledge: Graph): string {
  const [classes = [], ...otherGroups] = classGroups
  const patterns = otherGroups.map(group => typePattern(withSubclasses(knowledge, group)))
  if (!classes.length && schemes?.length) patterns.push(inSchemes(schemes))
  return [...patterns, filter?.pattern ?? ''].join(' ').trim()
}

function searchingSource(workspace: Workspace, criteria: Criteria, locale: Locale, fetcher: Fetcher): OptionSource {
  const { store, graph } = workspace
  const [classes = []] = criteria.classGroups
  const canExcept = !!fetcher.backend.select
  const touched = canExcept ? touchedQuads(store.pending).map(each => each.subject) : []
  const changed = new Map(touched.map(record => [termKey(record), record]))
  const isOurs = (value: Term): boolean => !fetcher.isOnServer(value) || changed.has(termKey(value))
  const [ours, loaded] = [localSource(workspace, criteria, locale, isOurs), localSource(workspace, criteria, locale)]
  const strays: Term[] = []
  const search: OptionSource = async query => {
    const { text, offset, limit, signal } = query
    const knowledge = union(graph, store.definitions.shapes.background)
    const all = withSubclasses(knowledge, classes)
    const own = await ours({ ...query, offset: 0, limit: Math.max(MOST_EXCEPTED, offset + limit) })
    const first = own.options.slice(offset, offset + limit)
    const paths = textPathsOf(store, all, criteria.order?.path, !!criteria.schemes?.length)
    const known = [...changed.values(), ...strays, ...own.options.map(option => option.value)].filter(isNamed)
    const { instances, total, quads, count } = await fetcher.backend.search!({
      classes,
      withSubclasses: all,
      text,
      ...paths,
      language: criteria.order?.path ? undefined : locale.tag.split('-')[0],
      descending: criteria.order?.descending,
      filter: filterFor(criteria, knowledge),
      except: canExcept ? known.slice(0, MOST_EXCEPTED) : [],
      isQuick: criteria.isQuick,
      offset: Math.max(0, offset - own.total!),
      limit: limit - first.length,
      signal,
    })
    if (quads) fetcher.take(quads)
    if (!instances) return loaded(query)
    const counted: OptionPage['count'] = async () => {
      const [{ total: all, most }] = await Promise.all([count!(), moreEnglish.load()])
      const remark = all > most ? locale.t('someOfMany', { count: most, total: all }) : undefined
      return { total: Math.min(all, most) + own.total!, remark }
    }
    const found = await optionsFor(workspace, instances, locale)
    // The server is asked again without them, which keeps its pages and its count right.
    const mayExceptMore = canExcept && wantsAnyConcept(criteria) && known.length < MOST_EXCEPTED
    const newStrays = mayExceptMore
      ? instances.filter(each => !includesTerm(known, each) && isPickedCode(graph, each))
      : []
    strays.push(...newStrays)
    if (newStrays.length) return search(query)
    return {
      options: [...first, ...found],
      total: total === undefined ? undefined : total + own.total!,
      best: own.best,
      count: count && counted,
    }
  }
  return search
}
