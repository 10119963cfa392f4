// A record as one JSON object in the resource's own context, which any JSON-LD processor reads, and so does a server without one.
import jsonld from 'jsonld'
import { Dataset } from '../../../foundations/graph/dataset.js'
import { datatypeOf, isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { compareNumbers } from '../../../foundations/rdf/datatypes/numbers.js'
import { rdf, xsd } from '../../../foundations/rdf/namespaces.js'
import {
  isBlank,
  isLiteral,
  isNamed,
  termKey,
  type Literal,
  type Quad,
  type Term,
} from '../../../foundations/rdf/terms.js'
import { groupBy } from '../../../foundations/util/collections.js'
import { isRecord } from '../../../foundations/util/merge-objects.js'
import type { Client } from '../client.js'
import type { Resource } from './resource.js'

export type JsonObject = Record<string, unknown>

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

function fitsNumber({ value, datatype }: Literal): boolean {
  const { kind, isValid } = datatypeOf(datatype)
  return /integer|decimal/.test(kind) && isValid(value) && compareNumbers(value, String(Number(value))) === 0
}

/** `isPlain` is for a server that would not read a value with its datatype. */
function valueOf(term: Literal, isPlain: boolean): JsonObject {
  const { value, datatype, language, direction } = term
  if (datatype.equals(rdf.JSON)) return { '@value': JSON.parse(value), '@type': '@json' }
  if (language && !isPlain)
    return { '@value': value, '@language': language, ...(direction && { '@direction': direction }) }
  if (fitsNumber(term) && (isPlain || (datatype.equals(xsd.integer) && String(Number(value)) === value)))
    return { '@value': Number(value) }
  if (datatypeOf(datatype).kind === 'boolean' && (isPlain || /^(true|false)$/.test(value)))
    return { '@value': isTrue(term) }
  return isPlain || datatype.equals(xsd.string) ? { '@value': value } : { '@value': value, '@type': datatype.value }
}

/** Expanded JSON-LD. Undefined where some triples cannot be reached from the root, or name a graph. */
function treeOf(quads: Quad[], root: Term, { url }: Resource, isPlain: boolean): JsonObject | undefined {
  const graph = new Dataset(quads)
  const written = new Set<string>()
  const idOf = (node: Term): string | undefined => {
    if (isBlank(node))
      return graph.quads(null, null, node).length > Number(!node.equals(root)) ? termKey(node) : undefined
    if (!isPlain) return node.value
    // Such a server names its new records itself, and knows the others by their paths.
    return node.value.startsWith('urn:uuid:') ? undefined : node.value.replace(`${new URL(url).origin}/`, '/')
  }
  const write = (node: Term): JsonObject => {
    if (isLiteral(node)) return valueOf(node, isPlain)
    const id = idOf(node)
    const own = written.has(termKey(node)) ? [] : graph.quads(node)
    written.add(termKey(node))
    const keyOf = ({ predicate, object }: Quad): string =>
      predicate.equals(rdf.type) && isNamed(object) ? '@type' : predicate.value
    const entries = Array.from(groupBy(own, keyOf), ([key, group]) => [
      key,
      group.map(({ object }) => (key === '@type' ? object.value : write(object))),
    ])
    return { ...(id && { '@id': id }), ...Object.fromEntries(entries) }
  }
  const tree = write(root)
  const isWhole = quads.every(
    each => written.has(termKey(each.subject)) && !each.graph.value && each.object.termType !== 'Quad',
  )
  return isWhole || isPlain ? tree : undefined
}

export async function compacted(
  client: Client,
  resource: Resource,
  quads: Quad[],
  root: Term,
  isPlain: boolean,
): Promise<JsonObject | undefined> {
  const context = resource.json?.['@context']
  const tree = context ? treeOf(quads, root, resource, isPlain) : undefined
  if (!tree) return undefined
  const documentLoader = async (url: string): Promise<object> => ({
    documentUrl: url,
    document: JSON.parse(await client.fetchContext(url)),
  })
  const options = { base: resource.url, documentLoader, skipExpansion: true, compactToRelative: false }
  return { ...(await jsonld.compact([tree], context, options)), '@context': context }
}

/** RFC 7396. `holdsArray` tells which keys take an array even for one value or none. */
export function mergePatch(before: JsonObject, after: JsonObject, holdsArray: (key: string) => boolean): JsonObject {
  const changed = Object.keys({ ...before, ...after }).filter(key => !isSame(before[key], after[key]))
  const valueFor = (key: string): unknown => {
    const [was, is] = [before[key], after[key]]
    if (holdsArray(key)) return [is ?? []].flat()
    if (!isRecord(was) || !isRecord(is) || was['@id'] !== is['@id'] || '@value' in is) return is ?? null
    // Without its id, a nested record would be taken for a new one.
    return { '@id': is['@id'], ...mergePatch(was, is, inner => Array.isArray(was[inner])) }
  }
  return Object.fromEntries(changed.map(key => [key, valueFor(key)]))
}

/** What is not changed goes back exactly as it came. A cleared key stays, as null. */
export function patched(original: JsonObject, patch: JsonObject): JsonObject {
  const merged = Object.entries(patch).map(([key, value]) => {
    const known = original[key]
    const isSameRecord = isRecord(value) && isRecord(known) && (value['@id'] ?? known['@id']) === known['@id']
    return [key, isSameRecord ? patched(known, { ...value, '@id': known['@id'] }) : value]
  })
  return { ...original, ...Object.fromEntries(merged) }
}
