import type { Store } from '../../store/store.js'
import type { Lookup, LookupSettings } from './lookup.js'

/** The look-ups that the config names. No other is ever asked. */
export const configuredLookups = (store: Store): Map<string, LookupSettings> =>
  new Map(Object.entries(store.definitions.config.lookups ?? {}))

/** The types that plugins bring, the latest plugin's first. */
export const pluginTypes = (store: Store): Lookup[] => store.plugins.parts('lookups').flat()
