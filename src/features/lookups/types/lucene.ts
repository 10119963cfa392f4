const RESERVED_OR_SPACE = /[\s+\-=&|><!(){}[\]^"~*?:\\/,;]+/
const OUTER_PUNCTUATION = /^[^\p{L}\p{N}]+|[^\p{L}\p{N}\p{M}]+$/gu
const MAX_WORDS = 12

/**
 * The words of a text, with no meaning in the query syntax of Elasticsearch or Solr. A reserved character parts words
 * in the index too, so it is left out: escaped, it would keep a word with a wildcard from matching.
 */
export function plainWords(text: string): string[] {
  const words = text.split(RESERVED_OR_SPACE).map(word => word.replace(OUTER_PUNCTUATION, ''))
  return words
    .filter(Boolean)
    .slice(0, MAX_WORDS)
    .map(word => (/^(AND|OR|NOT|TO)$/.test(word) ? word.toLowerCase() : word))
}
