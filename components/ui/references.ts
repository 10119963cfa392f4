import { isBlank, termKey, type Term } from '../../src/foundations/rdf/terms.js'

/** A resource as an attribute takes it. Angle brackets keep an unusual scheme from being read as a prefix. */
export const referenceTo = (term: Term): string =>
  isBlank(term) || /^https?:\/\//.test(term.value) ? termKey(term) : `<${term.value}>`
