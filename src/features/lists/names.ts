// What lists and look-ups call a value that has no label in the store.
import { expandCurie, localName } from '../../foundations/rdf/iris.js'
import { type Term } from '../../foundations/rdf/terms.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { slot } from '../../foundations/util/slot.js'
import { bundledName, listAround } from '../../shacl/code-lists/catalogue.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { Store } from '../../store/store.js'
import { hintedNames, originNamed, type Origin } from './origins.js'

export const lookupNames = new LazyPart(() => import('../lookups/names.js'))

const USUAL_LANGUAGES = ['en', 'de', 'fr', 'nl']

/** `mayFetch` is false for a value that is not on the screen, which must not cost a request. */
function lookedUpName(
  store: Store,
  address: string,
  [language = 'en']: readonly string[],
  mayFetch: boolean,
  lookup?: string,
): string | undefined {
  if (!store.definitions.config.lookups || !/^https?:/.test(address)) return undefined
  const names = lookupNames.current
  const remembered = names?.rememberedName(store, address)
  if (names && !remembered && mayFetch) void names.askName(store, address, language, lookup)
  return remembered?.label
}

export function nameIn(
  store: Store,
  origin: Origin,
  value: Term,
  languages: readonly string[],
  mayFetch = true,
): string | undefined {
  if (origin.kind === 'bundled') return origin.list.part.current?.list.find(value.value, languages)?.name
  if (origin.kind === 'lookup') return lookedUpName(store, value.value, languages, mayFetch, origin.name)
  if (mayFetch) origin.file.fetch()
  return origin.file.nameOf(value, languages)
}

/** The fields that the config gives options, each by the last step of its name. */
const hintedFields = slot(({ config, prefixes }: Definitions): { step: string; names: string[] }[] => {
  const layers = isRecord(config.hints) ? Object.values(config.hints) : []
  const fields = layers.flatMap(layer => (isRecord(layer?.fields) ? Object.entries(layer.fields) : []))
  return fields
    .map(([name, hints]) => {
      const step = name.includes('://') ? name : name.split('.').at(-1)!
      return { step: expandCurie(step, prefixes) ?? step, names: hintedNames(hints?.options) }
    })
    .filter(({ names }) => names.length)
})

/** A table does not know the field that a value came from. The properties that lead to the value tell. */
function hintedName(store: Store, value: Term, languages: readonly string[], isShown: boolean): string | undefined {
  const fields = hintedFields(store.definitions)
  if (!fields.length) return undefined
  const links = isShown ? store.source.quietly(() => store.graph.quads(null, null, value)) : []
  for (const { step, names } of fields) {
    const isItsField = links.some(({ predicate }) => predicate.value === step || localName(predicate.value) === step)
    for (const origin of names.flatMap(name => originNamed(store, name) ?? [])) {
      const name = (isItsField || origin.kind === 'file') && nameIn(store, origin, value, languages, isItsField)
      if (name) return name
    }
  }
  return undefined
}

/** A pick stores a code's name in the language of whoever picked it. Others should read it in their own. */
function inPlaceOfCopy(label: string, address: string, languages: readonly string[]): string | undefined {
  const isCopy = listAround(address) && USUAL_LANGUAGES.some(tag => bundledName(address, [tag]) === label)
  return isCopy ? bundledName(address, languages) : undefined
}

export function listedName(
  store: Store,
  value: Term,
  languages: readonly string[],
  isShown = false,
  label?: string,
): string | undefined {
  if (label !== undefined) return inPlaceOfCopy(label, value.value, languages)
  return (
    bundledName(value.value, languages) ??
    hintedName(store, value, languages, isShown) ??
    lookedUpName(store, value.value, languages, isShown)
  )
}
