// What each list keeps of its EU authority table.
import { groupBy } from '../../src/foundations/util/collections.ts'
import { euTable } from './eu-table.js'
import { commonLanguages } from './languages.js'
import { withFirst, words } from './order.js'
import { cldr, withVersion } from './packages.js'

const INTERFACE_LANGUAGES = words('en de fr nl')
const EU_LANGUAGES = words('en bg cs da de el es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv')

const FREQUENCY_ORDER = words(`
  CONT UPDATE_CONT 1MIN 5MIN 10MIN 15MIN 30MIN HOURLY BIHOURLY TRIHOURLY 12HRS DAILY_2 DAILY WEEKLY_5 WEEKLY_3 WEEKLY_2
  WEEKLY MONTHLY_3 BIWEEKLY MONTHLY_2 MONTHLY BIMONTHLY QUARTERLY ANNUAL_3 ANNUAL_2 ANNUAL BIENNIAL TRIENNIAL
  QUADRENNIAL QUINQUENNIAL SEXENNIAL DECENNIAL BIDECENNIAL TRIDECENNIAL IRREG AS_NEEDED NOT_PLANNED NEVER OTHER UNKNOWN`)
const ACCESS_ORDER = words('PUBLIC RESTRICTED NON_PUBLIC')
const COMMON_FILE_TYPES = words(`
  CSV JSON XML XLSX PDF HTML TXT ZIP XLS ODS TSV PARQUET DOCX ODT GEOJSON SHP GPKG GML KML GEOTIFF NETCDF WMS_SRVC
  WFS_SRVC RDF_TURTLE JSON_LD RDF_XML RDF_N_TRIPLES PNG JPEG TIFF SVG`)
const COMMON_LICENCES = words(`
  CC_BY_4_0 CC0 CC_BYSA_4_0 CC_BYNC_4_0 CC_BYNCSA_4_0 CC_BYND_4_0 CC_BYNCND_4_0 CC_PDM_1_0 ODC_BY ODC_BL ODC_PDDL
  COM_REUSE EUPL_1_2 MIT APACHE_2_0 GPL_3_0`)

/** A name that only repeats the English one is no translation. */
function namesIn(languages, { names }) {
  const translated = languages.filter(each => names[each] && (each === 'en' || names[each] !== names.en))
  return Object.fromEntries(translated.map(each => [each, names[each]]))
}

const capitalised = text => text[0].toUpperCase() + text.slice(1)

/** For a code that comes without a label, from a version that only lists its codes. */
const spelledOut = code => (code === 'WEEKLY_5' ? 'five times a week' : code.toLowerCase().replaceAll('_', ' '))

/** For the small tables, whose names are plain words. */
function inAllLanguages(concept) {
  const names = { en: spelledOut(concept.code), ...namesIn(EU_LANGUAGES, concept) }
  return {
    code: concept.code,
    names: Object.fromEntries(Object.entries(names).map(([language, name]) => [language, capitalised(name)])),
    retired: concept.retired,
  }
}

/** The tables give some addresses to two concepts, and so to one of them wrongly. */
function unambiguousMatches(concept, concepts) {
  if (concept.retired) return []
  const others = concepts.filter(each => each !== concept && !each.retired)
  return concept.matches.filter(iri => /^https?:/.test(iri) && !others.some(each => each.matches.includes(iri)))
}

async function frequencies(copies) {
  const { source, concepts } = await euTable('frequency', 'frequencies-skos.rdf', copies)
  const entries = concepts.map(each => ({ ...inAllLanguages(each), addresses: unambiguousMatches(each, concepts) }))
  return { source, entries: withFirst(FREQUENCY_ORDER, entries) }
}

async function accessRights(copies) {
  const { source, concepts } = await euTable('access-right', 'access-right-skos.rdf', copies)
  return { source, entries: withFirst(ACCESS_ORDER, concepts.map(inAllLanguages)) }
}

async function dataThemes(copies) {
  const { source, concepts } = await euTable('data-theme', 'data-theme-skos.rdf', copies)
  return { source, entries: withFirst([], concepts.map(inAllLanguages)) }
}

async function fileTypes(copies) {
  const { source, concepts } = await euTable('file-type', 'filetypes-skos.rdf', copies)
  const isExtensionOrMediaType = code => /^\.\w|^\w+\/\w/.test(code)
  const entries = concepts.map(concept => ({
    code: concept.code,
    names: namesIn(INTERFACE_LANGUAGES, concept),
    otherNames: [...new Set([...concept.otherNames, ...concept.otherCodes.filter(isExtensionOrMediaType)])],
    retired: concept.retired,
  }))
  return { source, entries: withFirst(COMMON_FILE_TYPES, entries) }
}

async function licences(copies) {
  const { source, concepts } = await euTable('licence', 'licences-skos.rdf', copies)
  const entries = concepts.map(concept => ({
    code: concept.code,
    names: namesIn(INTERFACE_LANGUAGES, concept),
    otherNames: concept.otherNames,
    addresses: unambiguousMatches(concept, concepts),
    retired: concept.retired,
  }))
  return { source, entries: withFirst(COMMON_LICENCES, entries) }
}

async function countries(copies) {
  const { source, concepts, newest } = await euTable('country', 'countries-skos.rdf', copies)
  const regions = Object.entries(cldr('codeMappings').codeMappings)
  const byName = groupBy(concepts, concept => concept.names.en)
  // A version that lists only its current codes shows a change of code by giving the old name to a new one.
  const isReplaced = ({ code, names }) => !newest.has(code) && byName.get(names.en).some(each => newest.has(each.code))
  const entries = concepts.map(concept => {
    const retired = concept.retired || isReplaced(concept)
    // `Intl` would name a former country after its successor.
    const tag = retired ? undefined : regions.find(([, codes]) => codes._alpha3 === concept.code)?.[0]
    return { code: concept.code, tag, names: namesIn(tag ? ['en'] : INTERFACE_LANGUAGES, concept), retired }
  })
  return { source: { ...source, with: [withVersion('cldr-core')] }, entries: withFirst([], entries) }
}

/** The table has over 8,000 languages, under their ISO 639-3 codes. */
async function languages(copies) {
  const { source, concepts } = await euTable('language', 'languages-skos.rdf', copies)
  const byCode = new Map(concepts.map(concept => [concept.code, concept]))
  const entries = commonLanguages().flatMap(({ tag, threeLetters, bibliographic, name }) => {
    const concept = byCode.get(threeLetters?.toUpperCase())
    if (!concept) return []
    return { code: concept.code, tag, names: { en: name }, otherNames: bibliographic, retired: concept.retired }
  })
  const packages = ['language-subtag-registry', 'cldr-core'].map(withVersion)
  return { source: { ...source, with: packages }, entries: withFirst([], entries) }
}

export const EU_LISTS = {
  'eu-language': languages,
  'eu-country': countries,
  'eu-frequency': frequencies,
  'eu-access-right': accessRights,
  'eu-data-theme': dataThemes,
  'eu-file-type': fileTypes,
  'eu-licence': licences,
}
