// Searching and labels in the Skosmos REST API, with the vocabularies `topics` and `places`.
import { samples } from './records.js'

const SKOS = 'http://www.w3.org/2004/02/skos/core#'
const concept = (vocab, name, labels, more) => ({
  uri: `http://example.org/${vocab}/${name}`,
  vocab,
  labels,
  type: `${SKOS}Concept`,
  ...more,
})

const CONCEPTS = [
  concept('topics', 'bog', { en: 'Bogs', de: 'Moore' }, { alt: 'Mires', broader: 'Wetlands', notation: '4.1' }),
  concept('topics', 'raised-bog', { en: 'Raised bogs' }, { broader: 'Bogs' }),
  concept('places', 'bogton', { en: 'Bogton' }, { type: 'http://example.org/Town' }),
  ...samples((name, number) => concept('topics', number, { en: name })),
]

function search({ query = '', lang, labellang = lang, vocab, type, fields, maxhits, offset = 0 }) {
  if (!query.trim()) return { status: 400 }
  const pieces = query.split('*').map(piece => piece.replace(/[^\p{L}\p{N} ]/gu, '\\$&'))
  const pattern = new RegExp(`^${pieces.join('.*')}$`, 'i')
  const allows = (list, value) => !list || list.split(' ').includes(value)
  const hits = CONCEPTS.filter(each => allows(vocab, each.vocab) && allows(type, each.type)).flatMap(each => {
    const matches = (text, language) => text && allows(lang, language) && pattern.test(text)
    const matched = [labellang, ...Object.keys(each.labels)].find(tag => matches(each.labels[tag], tag))
    if (!matched && !matches(each.alt, 'en')) return []
    const shown = each.labels[labellang] ? labellang : (matched ?? 'en')
    return {
      uri: each.uri,
      vocab: each.vocab,
      prefLabel: each.labels[shown],
      lang: matched ?? 'en',
      notation: each.notation,
      altLabel: matched ? undefined : each.alt,
      matchedPrefLabel: matched && matched !== shown ? each.labels[matched] : undefined,
      broader: fields === 'broader' && each.broader ? [{ prefLabel: each.broader }] : undefined,
    }
  })
  return { json: { uri: '', results: hits.slice(Number(offset)).slice(0, maxhits) } }
}

function label(vocab, { uri, lang = 'en' }) {
  const found = CONCEPTS.find(each => each.uri === uri && (!vocab || each.vocab === vocab))
  return found ? { json: { '@context': { '@language': lang }, uri, prefLabel: found.labels[lang] } } : { status: 404 }
}

export function skosmos({ path, query }) {
  const [, vocab, method] = /^rest\/v1\/(?:(\w+)\/)?(search|label)$/.exec(path) ?? []
  if (!method) return { status: 404 }
  return method === 'search' ? search({ vocab, ...query }) : label(vocab, query)
}
