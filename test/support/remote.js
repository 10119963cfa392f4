// Drives a store on a server as the elements do, without a browser.
import { fetcherOf } from '../../src/features/server/plugin.ts'
import { Store } from '../../src/core.ts'
import { sourceFor } from '../../src/features/search/sources.ts'
import { Locale } from '../../src/foundations/i18n/locale.ts'
import { field, sessionIn, type } from './forms.js'
import { ex, PREFIXES, turtle } from './helpers.js'

export async function connectedStore({ shapes, config, http, ...settings }) {
  const store = new Store(http)
  await store.load({ shapes: shapes && turtle(shapes), config: { prefixes: PREFIXES, ...config }, ...settings })
  return store
}

export async function openOn(store, subject = ex.r) {
  while (!fetcherOf(store).hasRecord(subject)) await fetcherOf(store).idle()
  const session = sessionIn(store, { subject })
  await session.validated()
  return session
}

/** Opens a record, retypes the first value of some fields, and saves it into the store. */
export async function retype(store, texts, subject) {
  const session = await openOn(store, subject)
  for (const [name, text] of Object.entries(texts)) type(field(session, name).rows[0], text)
  session.save()
  session.close()
}

export function searchIn(workspace, criteria, text = '', { offset = 0, limit = 50 } = {}) {
  const source = sourceFor(workspace, { classGroups: [], ...criteria }, new Locale(['en']))
  return source({ text, offset, limit, signal: new AbortController().signal })
}

export const labelsOf = page => page.options.map(option => option.label)
