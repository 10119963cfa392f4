// The names of addresses that were picked or found. Any page with look-ups has this file, and the services come later.
import { cached } from '../../foundations/util/collections.js'
import { slot } from '../../foundations/util/slot.js'
import type { Store } from '../../store/store.js'
import { configuredLookups, pluginTypes } from './configured.js'
import { RECOGNISERS } from './identifiers.js'
import { KeptNames } from './kept-names.js'
import type { LookupResult } from './lookup.js'

interface Page {
  names: KeptNames
  /** By service and address. */
  asked: Map<string, Promise<LookupResult | undefined>>
  failed: Set<string>
}

const pages = new WeakMap<object, Page>()

/** The stores of a page share its names. In Node each store has its own. */
const pageOf = slot((store: Store): Page => {
  const { window } = globalThis as { window?: Window }
  return cached(pages, window ?? store, () => {
    const page: Page = { names: new KeptNames(storageOf(window)), asked: new Map(), failed: new Set() }
    window?.addEventListener('online', () => forgetFailures(page))
    window?.addEventListener('storage', ({ key }) => page.names.noticeChange(key))
    return page
  })
})

function storageOf(window: Window | undefined): Storage | undefined {
  try {
    return window?.localStorage
  } catch {
    // Even naming it throws where the user has blocked it.
    return undefined
  }
}

/** Whoever lacks a name renders again, and so asks again. */
function forgetFailures({ names, asked, failed }: Page): void {
  if (!failed.size) return
  for (const key of failed) asked.delete(key)
  failed.clear()
  names.revision.advance()
}

export function rememberName(store: Store, result: LookupResult): void {
  pageOf(store).names.add(result)
}

/** Whoever asks while rendering runs again when the name arrives or changes. */
export const rememberedName = (store: Store, address: string): LookupResult | undefined =>
  pageOf(store).names.get(address)

/**
 * The remembered name, or else the one that a look-up has. Without `lookupName`, the first look-up is asked that knows
 * the address as one of its own. It never rejects, and may take minutes where many names wait for their turn.
 */
export async function askName(
  store: Store,
  address: string,
  language: string,
  lookupName?: string,
): Promise<LookupResult | undefined> {
  const { names, asked, failed } = pageOf(store)
  const remembered = names.get(address)
  if (remembered) return remembered
  const name = lookupFor(store, address, lookupName)
  if (name === undefined) return undefined
  const key = JSON.stringify([configuredLookups(store).get(name), address])
  return cached(asked, key, async () => {
    try {
      const { serviceNamed } = await import('./service.js')
      const found = await serviceNamed(store, name)?.findInTurn(address, language)
      if (!found) return undefined
      // The data may spell the address in another way than the service.
      const result = { ...found, address }
      names.add(result)
      return result
    } catch {
      failed.add(key)
      return undefined
    }
  })
}

function lookupFor(store: Store, address: string, wanted: string | undefined): string | undefined {
  const plugins = pluginTypes(store)
  for (const [name, settings] of configuredLookups(store)) {
    if (wanted !== undefined && name !== wanted) continue
    const plugin = plugins.find(each => each.name === settings.type)
    // A plugin may find more addresses than it can tell as its own. A built-in type that can tell them finds no others.
    const recogniser = plugin ?? RECOGNISERS.find(each => each.name === settings.type)
    if (name === wanted && (plugin || !recogniser)) return name
    try {
      if (recogniser?.addressIn?.(address, { ...plugin?.defaults, ...settings })) return name
    } catch {
      // A plugin's fault only leaves the address without a name.
    }
  }
  return undefined
}
