// Two actions of the Wikibase API. The IDs are far above those in use.
import { fold, samples } from './records.js'

const ITEMS = [
  {
    id: 'Q9000000001',
    labels: { en: 'Mirror Lake', de: 'Spiegelsee' },
    descriptions: { en: 'lake in the hills', de: 'See im Hügelland' },
    alias: 'Glass Water',
  },
  { id: 'Q9000000002', labels: { mul: 'Mirror Lake' }, descriptions: { en: 'novel' } },
  { id: 'Q9000000003', labels: { fi: 'Peilijärvi' }, descriptions: {} },
  ...samples((name, number) => ({ id: `Q90000001${number}`, labels: { en: name }, descriptions: {} })),
]
const REDIRECTS = { Q9000000004: 'Q9000000001' }

const error = (code, info) => ({ json: { error: { code, info } } })

function termIn(texts, wanted) {
  const language = [wanted, 'mul', 'en'].find(each => texts[each])
  return language && { language, value: texts[language] }
}

function search({ search: text, language, uselang = 'en', limit = 7, continue: skipped = 0 }) {
  if (!['en', 'de', 'fi', 'fr', 'nl'].includes(language)) return error('badvalue', 'That is no known language.')
  const starts = name => fold(name ?? '').startsWith(fold(text))
  const found = ITEMS.filter(item => starts(termIn(item.labels, language)?.value) || starts(item.alias))
  const end = Number(skipped) + Math.min(limit, 50)
  const hits = found.slice(Number(skipped), end).map(({ id, labels, descriptions, alias }) => {
    const display = { label: termIn(labels, uselang), description: termIn(descriptions, uselang) }
    return {
      id,
      concepturi: `http://www.wikidata.org/entity/${id}`,
      display,
      label: display.label?.value,
      description: display.description?.value,
      aliases: starts(alias) ? [alias] : undefined,
    }
  })
  return { json: { search: hits, 'search-continue': end < found.length && end <= 50 ? end : undefined, success: 1 } }
}

function get({ ids }) {
  const item = ITEMS.find(each => each.id === (REDIRECTS[ids] ?? ids))
  const terms = texts => Object.fromEntries(Object.keys(texts).map(language => [language, termIn(texts, language)]))
  const entity = item
    ? { type: 'item', id: item.id, labels: terms(item.labels), descriptions: terms(item.descriptions) }
    : { id: ids, missing: '' }
  return { json: { entities: { [ids]: entity }, success: 1 } }
}

export function wikidata({ query }) {
  if (query.format !== 'json') return { text: '<!DOCTYPE html>' }
  return { wbsearchentities: search, wbgetentities: get }[query.action]?.(query) ?? error('badvalue', 'No such action.')
}
