import { signal, type Signal } from '@preact/signals-core'
import { primaryLanguage } from '../rdf/languages.js'
import { cached } from '../util/collections.js'
import { LazyPart } from '../util/lazy-part.js'
import type { elementTexts } from './en-elements.js'
import { en } from './en.js'

const english = (key: TextKey): string =>
  (en as Translation)[key] ?? (moreEnglish.current?.elementTexts as Translation)?.[key] ?? ''

/** Whatever shows these texts starts to load them along with its own code. */
export const moreEnglish = new LazyPart(() => import('./en-elements.js'))

export type TextKey = keyof typeof en | keyof typeof elementTexts
/**
 * Interface texts in one language. What is missing is shown in English.
 *
 * @example
 * const spanish: Translation = { save: 'Guardar' }
 * store.use({ name: 'spanish', translations: { es: spanish } })
 */
export type Translation = Partial<Record<TextKey, string>>

const BUILT_IN = new Map<string, () => Promise<{ texts: Translation }>>([
  ['de', () => import('./de.js')],
  ['fr', () => import('./fr.js')],
  ['nl', () => import('./nl.js')],
])

const fetched = new Map<string, { texts: Signal<Translation>; loaded: Promise<unknown> }>()

function builtIn(language: string): { texts: Signal<Translation>; loaded: Promise<unknown> } {
  return cached(fetched, language, () => {
    const texts = signal<Translation>({})
    const loading = BUILT_IN.get(language)?.().then(module => {
      texts.value = module.texts
    })
    // Without its texts the interface stays English, which is better than no interface.
    return { texts, loaded: Promise.resolve(loading).catch(() => undefined) }
  })
}

function usableTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

/** The user's languages, for the interface, for labels, and for reading and showing numbers and dates. */
export class Locale {
  /** The tag for `Intl`. A page that only says `en` gets the region that the browser prefers. */
  readonly tag: string

  /** `languages` are given best first. `translations` gives those that the application added, best first. */
  constructor(
    readonly languages: readonly string[],
    private readonly translations: () => Record<string, Translation>[] = () => [],
  ) {
    const [first = 'en'] = languages
    const regional = languages.find(each => each.includes('-') && primaryLanguage(each) === primaryLanguage(first))
    this.tag = usableTag(regional ?? first) ?? 'en'
  }

  /** Resolves once the interface texts are there. */
  get loaded(): Promise<unknown> {
    return builtIn(primaryLanguage(this.tag)).loaded
  }

  /** "A, B or C". */
  either(texts: string[]): string {
    return new Intl.ListFormat(this.tag, { type: 'disjunction' }).format(texts)
  }

  t(key: TextKey, values: Record<string, string | number | undefined> = {}): string {
    const language = primaryLanguage(this.tag)
    const added = this.translations().map(byTag => byTag[this.tag]?.[key] ?? byTag[language]?.[key])
    const plurals = (added.find(Boolean) ?? builtIn(language).texts.value[key] ?? english(key)).split('|')
    const isOne = plurals.length > 1 && new Intl.PluralRules(this.tag).select(Number(values.count)) === 'one'
    return plurals[isOne ? 0 : plurals.length - 1].replace(/\{(\w+)\}/g, (all, name: string) => {
      const value = values[name] ?? all
      return typeof value === 'number' ? value.toLocaleString(this.tag) : value
    })
  }
}
