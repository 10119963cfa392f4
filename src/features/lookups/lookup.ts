/** One record that a service has found. */
export interface LookupResult {
  address: string
  label: string
  /** The language of the label, where the service says. */
  language?: string
  /** What tells it from others, such as a town or an employer. */
  description?: string
}

export interface LookupPage {
  results: LookupResult[]
  /** Whether a further page is worth asking for. */
  hasMore?: boolean
}

/** An entry under `lookups` in the config. */
export interface LookupSettings {
  type: string
  url?: string
  [key: string]: unknown
}

export interface LookupRequest {
  settings: LookupSettings
  /** The user's language, such as `de`. */
  language: string
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
  /** Fetches JSON without the page's credentials. Throws where the service is down or refuses. */
  getJson(url: string | URL, init?: RequestInit): Promise<unknown>
}

/**
 * A type of service that finds records by their names. A plugin brings it under `lookups`.
 *
 * @example
 * const staff: Lookup = {
 *   name: 'staff',
 *   async search({ settings, text, getJson }) {
 *     const people = (await getJson(`${settings.url}?q=${encodeURIComponent(text)}`)) as { id: string; name: string }[]
 *     return { results: people.map(({ id, name }) => ({ address: id, label: name })) }
 *   },
 * }
 */
export interface Lookup {
  /** The `type` by which a config asks for it. */
  name: string
  /** `page` counts from 0. */
  search(request: LookupRequest & { text: string; page: number }): Promise<LookupPage>
  /** The address for a pasted text that is one of the service's identifiers. */
  addressIn?(text: string, settings: LookupSettings): string | undefined
  /** The record with an address. Undefined where the service has none. */
  find?(request: LookupRequest & { address: string }): Promise<LookupResult | undefined>
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    lookups?: Lookup[]
  }
}
