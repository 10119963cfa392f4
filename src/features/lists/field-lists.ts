import { owl, rdf, skos } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, quad, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import { slot } from '../../foundations/util/slot.js'
import { BUNDLED_LISTS, isSchemeOf, listAround } from '../../shacl/code-lists/catalogue.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import type { Store } from '../../store/store.js'
import type { FieldLists, ListedFacts } from '../editing/field-lists.js'
import type { FieldState } from '../editing/field-state.js'
import type { Session } from '../editing/session.js'
import { configuredLookups } from '../lookups/configured.js'
import { demandsOf, listLikely, listsDemanded } from './choice.js'
import { lookupNames, nameIn } from './names.js'
import { hintedNames, originNamed, type Origin } from './origins.js'
import type { VocabularyFile } from './vocabulary-file.js'

function warnOfUnknown(store: Store, name: string): void {
  void import('../../foundations/util/spelling.js').then(({ nearestWord }) => {
    const known = [...configuredLookups(store).keys(), ...BUNDLED_LISTS.map(list => list.name)]
    const nearest = nearestWord(name, known)
    const advice = nearest ? `Did you mean ${nearest}?` : `The known names are ${known.join(', ')}.`
    store.warn(`A hint takes options from “${name}”, which is no code list, look-up or URL. ${advice}`)
  })
}

function importsConcepts({ parts, shapes }: Definitions, rule: ValueRule): boolean {
  const files = rule.read(owl.imports).flatMap(({ value }) => parts.imported?.get(value) ?? [])
  if (!files.length) return false
  const concepts = shapes.background.subjects(rdf.type, skos.Concept)
  return concepts.some(concept => files.some(({ subjects }) => subjects.has(termKey(concept))))
}

function knownNamesIn(store: Store, hint: unknown): string[] {
  for (const name of hintedNames(hint)) if (!originNamed(store, name)) warnOfUnknown(store, name)
  return hintedNames(hint).filter(name => originNamed(store, name))
}

const hasOwnOptions = (rule: ValueRule): boolean => !!(rule.options || rule.optionsOrigin || rule.rootClasses.length)

/** The lists of one field: those of a hint, else of the shapes, else of the known terms. */
class Lists implements FieldLists {
  readonly predicate: Term
  readonly names: string[]
  readonly isAskedFor: boolean
  readonly schemes: Term[]
  readonly importsConcepts: boolean
  readonly isPicked: boolean
  readonly isForeign: boolean
  private readonly origins: Origin[]

  constructor(
    private readonly store: Store,
    field: FieldModel,
    readonly rule: ValueRule,
    hint: unknown,
  ) {
    const { definitions } = store
    const hinted = knownNamesIn(store, hint)
    const demands = demandsOf(rule, [...field.shapes, ...field.listShapes])
    const isOpen = hint !== false && !hasOwnOptions(rule)
    const demanded = isOpen ? listsDemanded(demands) : []
    const { predicate } = namingStep(field.path)
    const likely = isOpen && !demanded.length ? listLikely(rule, predicate, demands, definitions.known) : undefined

    this.predicate = predicate
    this.isAskedFor = hinted.length > 0
    this.names = this.isAskedFor ? hinted : (likely ? [likely] : demanded).map(list => list.name)
    this.origins = this.names.map(name => originNamed(store, name)!)
    this.schemes = demands.schemes
    this.importsConcepts = importsConcepts(definitions, rule)
    this.isForeign = this.isAskedFor ? !this.lookups.length : demanded.length > 0
    const isStated = !rule.editor && (demanded.length > 0 || this.schemes.length > 0 || this.importsConcepts)
    this.isPicked = (this.isAskedFor || isStated) && !rule.options && rule.allows('NamedNode')
  }

  get nameProperty(): Term | undefined {
    const { store } = this
    const property = this.lookups.map(name => configuredLookups(store).get(name)!.store_label_as).find(Boolean)
    try {
      return property ? store.term(property) : undefined
    } catch (error) {
      store.warn(`In the store_label_as of a look-up: ${messageOf(error)}`)
      return undefined
    }
  }

  nameOf(value: Term, { labels, locale: { languages } }: Session): string | undefined {
    // A text with a language is a name itself.
    const hasOwnName = isLiteral(value) ? value.language : !isNamed(value) || labels.text(value, 'label', languages)
    if (hasOwnName) return undefined
    for (const origin of this.origins) {
      const name = nameIn(this.store, origin, value, languages)
      if (name) return name
    }
    return undefined
  }

  factsOf(value: Term, languages: readonly string[]): ListedFacts {
    const graph = this.files.map(file => file.graph).find(each => each?.describes(value))
    if (graph) return { quads: graph.quads(value), name: this.store.labels.compute(graph, value, 'label', languages) }
    const remembered = this.lookups.length ? lookupNames.ifLoaded?.rememberedName(this.store, value.value) : undefined
    if (remembered) return { quads: [], name: remembered.label, language: remembered.language, isLookedUp: true }
    const list = listAround(value.value)
    const scheme = list && (this.schemes.find(each => isSchemeOf(list, each)) ?? list.scheme)
    const code = list?.part.ifLoaded?.list.find(value.value, languages)
    return { quads: scheme ? [quad(value, skos.inScheme, scheme)] : [], name: code?.name, language: code?.language }
  }

  fetchFacts(value: Term, languages: readonly string[]): Promise<unknown> | undefined {
    const { store, lookups, rule } = this
    const isAskedOf = rule.classes.length || rule.nestedShapes.length || this.nameProperty
    if (!isAskedOf || this.factsOf(value, languages).name) return undefined
    const part = listAround(value.value)?.part
    const fetching: Promise<unknown>[] = this.files.filter(file => !file.graph).map(file => file.load())
    if (part && !part.ifLoaded) fetching.push(part.load())
    if (lookups.length && !part) {
      const finding = import('./lookup-options.js').then(({ findName }) =>
        findName(store, lookups, value.value, languages[0] ?? 'en'),
      )
      fetching.push(lookupNames.load(), finding)
    }
    return fetching.length ? Promise.allSettled(fetching) : undefined
  }

  private get lookups(): string[] {
    return this.origins.flatMap(origin => (origin.kind === 'lookup' ? origin.name : []))
  }

  private get files(): VocabularyFile[] {
    return this.origins.flatMap(origin => (origin.kind === 'file' ? origin.file : []))
  }
}

const byHint = slot((_rule: ValueRule) => new Map<string, FieldLists | null>())

export function listsOf({ session, model, hints }: FieldState, rule: ValueRule): FieldLists | undefined {
  const create = (): FieldLists | null => {
    const lists = new Lists(session.store, model, rule, hints.options)
    return lists.names.length || lists.schemes.length || lists.importsConcepts ? lists : null
  }
  return model.isIdentifier ? undefined : (cached(byHint(rule), String(hints.options), create) ?? undefined)
}
