/**
 * One record that a service has found.
 *
 * @example
 * const result: LookupResult = { address: 'https://example.org/ada', label: 'Ada King', description: 'London' }
 */
export interface LookupResult {
  /** The IRI that a field stores. */
  address: string
  /** What the record is called. */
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
  /** A type gets it as a full address, even where the config's is relative. */
  url?: string
  /** What messages call the service. */
  label?: string
  /** The property under which a pick also stores the record's name. */
  store_label_as?: string
  /** How many names of stored addresses may be fetched in a minute. */
  labels_per_minute?: number
  [key: string]: unknown
}

export interface LookupRequest {
  settings: LookupSettings
  /** The user's language, such as `de`. */
  language: string
  /** The store's prefixes, for settings that hold a CURIE. */
  prefixes: Readonly<Record<string, string>>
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
  /** The settings that hold where the config gives none, such as the `url`. */
  defaults?: Partial<LookupSettings>
  /** Throws where the settings cannot work, with the cause, such as `it needs a url`. */
  check?(settings: LookupSettings): void
  /** `page` counts from 0. */
  search(request: LookupRequest & { text: string; page: number }): Promise<LookupPage>
  /** The address for a pasted text that is one of the service's identifiers. */
  addressIn?(text: string, settings: LookupSettings): string | undefined
  /** The record with an address. Undefined where the service has none, which a 404 or 410 also says. */
  find?(request: LookupRequest & { address: string }): Promise<LookupResult | undefined>
}

declare module '../../store/plugins.js' {
  interface PluginParts {
    /** Types of service that find records. */
    lookups?: Lookup[]
  }
}
