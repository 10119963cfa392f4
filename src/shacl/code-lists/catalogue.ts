// The bundled lists, and the signs by which shapes and addresses call for them.
import { namedNode, type Term } from '../../foundations/rdf/terms.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import type { CodeList } from './code-list.js'

export interface BundledList {
  name: string
  scheme?: Term
  /** A part of every address, by which a pattern is known to ask for the list. */
  namespace?: string
  /** The classes that stand for the list, by how their IRIs end. */
  classes?: RegExp
  /** Other addresses that it may have a name for. */
  alsoNames?: RegExp
  /** The list that takes its place where a field holds text. */
  asText?: string
  part: LazyPart<{ list: CodeList }>
}

type Fetch = () => Promise<{ list: CodeList }>

const LICENCES = /licen[cs]|commons\.org\/|opensource\.org\/|\/mpl\/|\/dl-de\/|eupl|\/nlod\//i

const bundled = (name: string, fetch: Fetch, signs: Partial<BundledList> = {}): BundledList => ({
  name,
  part: new LazyPart(fetch),
  ...signs,
})

function euTable(table: string, fetch: Fetch, signs: Partial<BundledList>): BundledList {
  const scheme = namedNode(`http://publications.europa.eu/resource/authority/${table}`)
  return bundled(`eu-${table}`, fetch, { scheme, namespace: `/authority/${table}`, ...signs })
}

/** Of two that know an address, the first names it. */
export const BUNDLED_LISTS: BundledList[] = [
  euTable('language', () => import('./lists/eu-language.js'), {
    classes: /(dc\/terms\/LinguisticSystem|(euvoc#|schema\.org\/)Language)$/,
    asText: 'language-tag',
  }),
  euTable('country', () => import('./lists/eu-country.js'), {
    classes: /(dc\/terms\/Location|(euvoc#|schema\.org\/)Country)$/,
  }),
  euTable('frequency', () => import('./lists/eu-frequency.js'), {
    classes: /(dc\/terms\/|euvoc#)Frequency$/,
    alsoNames: /purl\.org\/(cld\/freq\/|linked-data\/sdmx\/2009\/code#freq)/,
  }),
  euTable('access-right', () => import('./lists/eu-access-right.js'), { classes: /euvoc#AccessRight$/ }),
  euTable('data-theme', () => import('./lists/eu-data-theme.js'), { classes: /euvoc#DataTheme$/ }),
  euTable('file-type', () => import('./lists/eu-file-type.js'), {
    classes: /(dc\/terms\/(MediaTypeOrExtent|FileFormat)|euvoc#FileType)$/,
    asText: 'iana-media-type',
  }),
  bundled('spdx-licence', () => import('./lists/spdx-licence.js'), {
    namespace: 'spdx.org/licenses',
    classes: /(spdx\.org\/rdf\/terms#(Listed)?|creativecommons\.org\/ns#)License$/,
    alsoNames: LICENCES,
  }),
  euTable('licence', () => import('./lists/eu-licence.js'), {
    classes: /(dc\/terms\/LicenseDocument|euvoc#Licence)$/,
    alsoNames: LICENCES,
    asText: 'spdx-licence',
  }),
  bundled('iana-media-type', () => import('./lists/iana-media-type.js'), {
    scheme: namedNode('http://www.iana.org/assignments/media-types'),
    namespace: 'iana.org/assignments/media-types',
    classes: /dc\/terms\/MediaType$/,
  }),
  bundled('language-tag', () => import('./lists/language-tag.js'), {
    namespace: 'id.loc.gov/vocabulary/iso639-1',
    alsoNames: /id\.loc\.gov\/vocabulary\/iso639-2\/|lexvo\.org\/id\/iso639-3\//,
  }),
]

export const bundledList = (name: string): BundledList | undefined => BUNDLED_LISTS.find(list => list.name === name)

/** The list whose namespace an address is in, whether or not the list has its code. */
export const listAround = (address: string): BundledList | undefined =>
  BUNDLED_LISTS.find(({ namespace }) => namespace && address.includes(`${namespace}/`))

/** Shapes write a scheme with either protocol, and with or without a last slash. */
export function isSchemeOf({ namespace }: BundledList, scheme: Term): boolean {
  return (
    !!namespace &&
    /europa\.eu\/|iana\.org\/|spdx\.org\/|loc\.gov\//.test(scheme.value) &&
    scheme.value.replace(/\/$/, '').endsWith(namespace)
  )
}

function listsKnowing(address: string): BundledList[] {
  const home = listAround(address)
  return home ? [home] : BUNDLED_LISTS.filter(list => list.alsoNames?.test(address))
}

/** For the members of an `sh:in`, so that its select opens without a wait. */
export function prefetchNames(options: Term[]): void {
  for (const { value } of options) void listsKnowing(value)[0]?.part.prefetch()
}

/** Fetches the lists that may know the address. Whoever asks while rendering runs again when they arrive. */
export function bundledName(address: string, languages: readonly string[]): string | undefined {
  for (const { part } of listsKnowing(address)) {
    if (!part.current) return undefined
    const code = part.current.list.find(address, languages)
    if (code) return code.name
  }
  return undefined
}
