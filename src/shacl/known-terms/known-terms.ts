import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { namedNode, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { Revision } from '../../foundations/util/revision.js'
import type { ClassFacts, PropertyFacts, Vocabulary } from './vocabulary.js'

export type KnownProperty = Omit<PropertyFacts, 'classes'> & { classes: Term[] }
export type KnownClass = Pick<ClassFacts, 'is'> & { fields: Term[]; kindOf?: Term }

export interface KnownText {
  label: string
  help?: string
  language: string
}

/** The built-in vocabularies that some shapes use, in one language, and the way to get them in another. */
export interface BuiltInTerms {
  vocabularies: Vocabulary[]
  inLanguage(language: string): Promise<Vocabulary[]>
}

/** Each entry under each of its IRIs. `resolve` reads a CURIE in the same namespace, where a prefix has several. */
function* entriesOf<T>(
  { prefixes }: Vocabulary,
  entries: Record<string, T> = {},
): Generator<[iri: string, entry: T, resolve: (curie: string) => Term]> {
  const irisOf = (curie: string): string[] => {
    const [prefix] = curie.split(':')
    if (!Object.hasOwn(prefixes, prefix)) return [curie]
    return [prefixes[prefix]].flat().map(namespace => namespace + curie.slice(prefix.length + 1))
  }
  for (const [curie, entry] of Object.entries(entries)) {
    for (const [index, iri] of irisOf(curie).entries())
      yield [iri, entry, other => namedNode(irisOf(other)[index] ?? irisOf(other)[0])]
  }
}

function addTexts(into: Map<string, Map<string, KnownText>>, vocabularies: Vocabulary[]): void {
  for (const vocabulary of vocabularies) {
    for (const [tag, texts] of Object.entries(vocabulary.texts ?? {})) {
      const language = primaryLanguage(tag)
      for (const [iri, [label, help]] of entriesOf(vocabulary, texts))
        cached(into, iri, () => new Map()).set(language, { label, help, language })
    }
  }
}

/** What the library and its plugins know of properties and classes, whatever the shapes say. */
export class KnownTerms {
  private readonly properties = new Map<string, KnownProperty>()
  private readonly classes = new Map<string, KnownClass>()
  private readonly texts = new Map<string, Map<string, KnownText>>()
  private readonly loads = new Map<string, Promise<void>>()
  private readonly revision = new Revision()

  /** `added` are the plugins' vocabularies. A later one wins, and all win over the built-in ones. */
  constructor(
    private readonly builtIn?: BuiltInTerms,
    private readonly added: Vocabulary[] = [],
  ) {
    const vocabularies = [...(builtIn?.vocabularies ?? []), ...added]
    for (const vocabulary of vocabularies) {
      for (const [iri, facts, resolve] of entriesOf(vocabulary, vocabulary.properties))
        this.properties.set(iri, { ...facts, classes: facts.classes?.map(resolve) ?? [] })
      for (const [iri, { is, fields = [], kindOf }, resolve] of entriesOf(vocabulary, vocabulary.classes))
        this.classes.set(iri, { is, fields: fields.map(resolve), kindOf: kindOf ? resolve(kindOf) : undefined })
    }
    addTexts(this.texts, vocabularies)
  }

  property(term: Term): KnownProperty | undefined {
    return this.properties.get(term.value)
  }

  class(term: Term | undefined): KnownClass | undefined {
    return term && this.classes.get(term.value)
  }

  /** The classes that are known to be a kind of this one. */
  kindsOf(type: Term): Term[] {
    return [...this.classes].filter(([, { kindOf }]) => type.equals(kindOf)).map(([iri]) => namedNode(iri))
  }

  /** In the user's first language, else in English. Whoever asks while rendering runs again when texts arrive. */
  text(term: Term, [first = 'en']: readonly string[]): KnownText | undefined {
    const byLanguage = this.texts.get(term.value)
    if (!byLanguage) return undefined
    this.revision.watch()
    void this.load(first)
    return byLanguage.get(primaryLanguage(first)) ?? byLanguage.get('en') ?? [...byLanguage.values()][0]
  }

  /** Resolves once the texts for a language are there. Without them, another language is better than no form. */
  load(tag: string): Promise<void> {
    return cached(this.loads, primaryLanguage(tag), async () => {
      const vocabularies = (await this.builtIn?.inLanguage(primaryLanguage(tag)).catch(() => [])) ?? []
      if (vocabularies.every(each => this.builtIn?.vocabularies.includes(each))) return
      addTexts(this.texts, [...vocabularies, ...this.added])
      this.revision.advance()
    })
  }
}
