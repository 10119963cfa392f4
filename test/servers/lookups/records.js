/** Enough for three pages. The numbers have two digits, so that they sort as texts. */
export const samples = make => Array.from({ length: 45 }, (_, index) => make(`Sample ${index + 10}`, index + 10))

export const fold = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Whether a term of Elasticsearch or Solr matches one of a text's words. */
export function matchesTerm(text, term) {
  const words = fold(text).split(/[^\p{L}\p{N}']+/u)
  return words.some(word => (term.endsWith('*') ? word.startsWith(fold(term.slice(0, -1))) : word === fold(term)))
}
