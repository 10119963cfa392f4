import { resolveResource } from '../../../foundations/rdf/iris.js'
import type { LookupRequest, LookupSettings } from '../lookup.js'
import { textsOf } from './json.js'

export function needUrl({ url }: LookupSettings): void {
  if (!url) throw new Error('it needs a url')
}

export function checkTexts(settings: LookupSettings, ...keys: string[]): void {
  const wrong = keys.find(key => settings[key] !== undefined && typeof settings[key] !== 'string')
  if (wrong) throw new Error(`its ${wrong} must be a text`)
}

export function checkLists(settings: LookupSettings, ...keys: string[]): void {
  const wrong = keys.find(key => [settings[key] ?? []].flat().some(each => typeof each !== 'string'))
  if (wrong) throw new Error(`its ${wrong} must be a text or a list of texts`)
}

/** The IRIs that a setting names, as IRIs or CURIEs. */
export const irisOf = ({ settings, prefixes }: LookupRequest, key: string): string[] =>
  textsOf(settings[key]).map(text => resolveResource(text, prefixes).value)

/** The service's address with a further path, and with those parameters that are not empty. */
export function urlOf(settings: LookupSettings, path: string, parameters: Record<string, string | number> = {}): URL {
  const url = new URL(settings.url ?? '')
  if (path) url.pathname = url.pathname.replace(/\/?$/, '/') + path
  for (const [name, value] of Object.entries(parameters)) if (value !== '') url.searchParams.set(name, String(value))
  return url
}
