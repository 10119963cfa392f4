import { serviceNamed } from '../../src/features/lookups/service.ts'
import { storeOf } from './forms.js'

/** A look-up on the stand-in for its type. Its `url` is always given, so that no test reaches a real service. */
export async function lookupOn(services, type, settings) {
  const store = await storeOf({ config: { lookups: { it: { ...services.lookups[type], ...settings } } } })
  return serviceNamed(store, 'it')
}

export const search = (service, text, { page = 0, language = 'en', signal = new AbortController().signal } = {}) =>
  service.search(text, page, language, signal)

/** The options as a user reads them. */
export const shown = async (...query) =>
  (await search(...query)).results.map(({ label, description }) => (description ? `${label} (${description})` : label))

/** The labels on each page, for as long as it promises more. */
export async function pagesOf(service, text) {
  const pages = []
  for (let hasMore = true; hasMore;) {
    const found = await search(service, text, { page: pages.length })
    pages.push(found.results.map(result => result.label))
    hasMore = found.hasMore
  }
  return pages
}
