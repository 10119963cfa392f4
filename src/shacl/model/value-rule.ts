import { eccenca, hydra, rdf, rdfs, sh, skos } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, type Term } from '../../foundations/rdf/terms.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import type { ValueKind } from '../known-terms/vocabulary.js'
import type { Path } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'
import { LINKS_ELSEWHERE } from '../validation/constraints/values.js'
import { requirementsOnValues } from './choices.js'
import { allowsKind, isAddressKind, narrowGuess, NO_GUESS, type Guess } from './guess.js'
import { choiceLists, withInherited } from './parts.js'
import {
  allowedTermTypes,
  commonDatatypes,
  editorAskedFor,
  intersection,
  listsOf,
  mergeChoices,
  openChoices,
  shapesToNest,
  type EditorSelection,
} from './value-shapes.js'
import { groupByInput } from './variants.js'
import { queriesBehind, rolesOf, saysTrue, UI, valuesOf, widgetName } from './vocabulary.js'

const MOST_BRANCHES = 200

/** What a rule needs to know besides its shapes. */
export interface RuleContext {
  editorSelections: EditorSelection[]
  known?: KnownTerms
  guess?: Guess
}

/** The path `rdf:rest* / rdf:first`, which leads from a list to its members. */
export const isMembersPath = (steps: Path[]): boolean =>
  steps.length === 2 &&
  steps[0].type === 'zeroOrMore' &&
  [steps[0].path, steps[1]].every(
    (step, index) => step.type === 'predicate' && step.predicate.equals(index ? rdf.first : rdf.rest),
  )

/**
 * What a single value of a field may be. Editors and viewers are chosen by this alone.
 *
 * @example
 * const rank = (rule: ValueRule) => (rule.datatypes.some(type => type.value.endsWith('#date')) ? 20 : -1)
 */
export class ValueRule {
  /** The value has one of these datatypes. Empty where the shapes name none. */
  readonly datatypes: Term[]
  /** @internal The value is an instance of one class from each group. */
  readonly classGroups: Term[][]
  /** @internal The RDF/JS term types that the value may have. */
  readonly termTypes: string[]
  /** The only values allowed, where the shapes list them. */
  readonly options?: Term[]
  /** @internal */
  readonly rootClasses: Term[]
  /** The languages that a text may have. Empty where the shapes name none. */
  readonly languages: string[]
  /** @internal The editor and the viewer that the shapes or the config ask for. */
  readonly editor?: string
  /** @internal */
  readonly viewer?: string
  /** @internal Undefined where the shapes do not say. */
  readonly multiline?: boolean
  /** @internal */
  readonly markdown: boolean
  /** @internal */
  readonly allowsNew: boolean
  /** @internal */
  readonly shapes: Shape[]
  /** @internal The shapes of a nested form for the value. */
  readonly nestedShapes: Shape[]
  /** @internal The alternatives of an sh:or or sh:xone, each with this rule's own demands included. */
  readonly branches: ValueRule[]
  /** @internal The branches that the user chooses between: one for each input. */
  readonly kinds: ValueRule[]
  /** @internal This rule, and the other branches that its input reads too. */
  variants: ValueRule[] = [this]
  private narrowedGuess?: Guess

  /** @internal `own` hold for the value. `taken` are the branches that led here, innermost last. */
  constructor(
    own: readonly Shape[],
    private readonly context: RuleContext,
    /** @internal */
    readonly taken: Shape[] = [],
    datatype?: Term,
  ) {
    const shapes = withInherited([...own, ...taken.filter(each => !each.path)])
    const fieldShapes = shapes.filter(shape => own.includes(shape) && shape.path)
    const requirements = fieldShapes.flatMap(shape => requirementsOnValues(shape, context.known))
    const allChoices = openChoices(shapes, fieldShapes, taken, requirements)
    const [mergedOptions, otherChoices] = mergeChoices(allChoices, sh.in, sh.hasValue)
    const [mergedClasses, choices] = mergeChoices(otherChoices, sh.class)
    const listsFor = (predicate: Term): Term[][] => listsOf(shapes, predicate)
    const optionLists = [...listsFor(sh.in), ...mergedOptions]

    this.shapes = shapes
    this.options = optionLists.length ? intersection(optionLists) : undefined
    this.classGroups = [...listsFor(sh.class), ...mergedClasses]
    this.rootClasses = UI.rootClass.flatMap(listsFor).flat()
    this.datatypes = datatype ? [datatype] : commonDatatypes(shapes)
    this.termTypes = allowedTermTypes(shapes, this.datatypes, this.classGroups.length + this.rootClasses.length > 0)
    this.languages = intersection(UI.languages.flatMap(listsFor)).flatMap(({ value }) => value.match(/[\w-]+/g) ?? [])
    this.nestedShapes = shapesToNest(shapes, fieldShapes, taken, requirements, choices.length > 0)

    const [singleLine] = valuesOf(shapes, ...UI.singleLine)
    const editor = editorAskedFor(shapes, context.editorSelections)
    const viewer = valuesOf(shapes, ...UI.viewer)[0]?.value
    this.markdown = saysTrue(shapes, eccenca.markdown)
    this.multiline = saysTrue(shapes, eccenca.textarea) || (singleLine && !saysTrue(shapes, ...UI.singleLine))
    this.allowsNew = !saysTrue(shapes, ...UI.denyNew)
    this.editor = editor && widgetName(editor)
    this.viewer = viewer && widgetName(viewer)

    this.branches = this.split(own, choices[0]).flatMap(branch => (branch.branches.length ? branch.branches : branch))
    const inputs = this.branches.length ? groupByInput(this.branches, context.known) : []
    for (const variants of inputs) for (const branch of variants) branch.variants = variants
    this.kinds = inputs.map(([first]) => first)
  }

  /** @internal What a new value is likely to be, among what the shapes allow. */
  get likely(): Guess {
    this.narrowedGuess ??= narrowGuess(this.context.guess ?? NO_GUESS, this, this.context.known)
    return this.narrowedGuess
  }

  /** @internal Whether the shapes leave room for a kind of value. */
  allowsKind(kind: ValueKind): boolean {
    return allowsKind(this, kind, this.context.known)
  }

  /** The value is an instance of one of these. Empty where the shapes name none. */
  get classes(): Term[] {
    return this.classGroups[0] ?? []
  }

  /** @internal Whether the shapes may give the value a form of its own. */
  get isNesting(): boolean {
    return [this, ...this.branches].some(rule => !rule.allows('Literal') || rule.nestedShapes.length > 0)
  }

  /** @internal Whether a text must have a language. */
  get wantsLanguage(): boolean {
    const [datatype] = this.datatypes
    if (datatype) return datatype.equals(rdf.langString) || datatype.equals(rdf.dirLangString)
    return this.languages.length > 0
  }

  /** @internal Whether the value is a picture of its subject. */
  get isDepiction(): boolean {
    return this.shapes.flatMap(rolesOf).some(({ role }) => role === 'DepictionRole' || role === 'IconRole')
  }

  /** @internal Texts for an empty input, from skos:example. */
  get examples(): Term[] {
    return valuesOf(this.shapes, skos.example).filter(isLiteral)
  }

  /** @internal What the shapes call an option: the name of its branch, or the label that a wizard gave it. */
  namesOf(option: Term): Term[] {
    const branch = this.shapes
      .flatMap(choiceLists)
      .flat()
      .find(each => includesTerm(each.all(sh.hasValue), option))
    if (branch) return valuesOf([branch], sh.name, rdfs.label)
    return isLiteral(option) ? this.shapes[0].shapes.graph.objects(option, rdfs.label) : []
  }

  /** @internal What the shapes call this branch, if anything. */
  get branchNames(): Term[] {
    const shapes = withInherited(this.taken.slice(-1))
    return shapes.map(shape => valuesOf([shape], sh.name, rdfs.label)).find(names => names.length) ?? []
  }

  /** @internal Where the options come from, if not from the store. */
  get optionsOrigin(): { query?: string; collection?: Term; search?: Term } | undefined {
    const [query] = queriesBehind(this.shapes, eccenca.uiQuery)
    const [collection] = valuesOf(this.shapes, ...UI.collection)
    const [search] = valuesOf(this.shapes, hydra.search)
    return query || collection || search ? { query, collection, search } : undefined
  }

  /** @internal Whether the values are records that a query or an API answers for. */
  get linksElsewhere(): boolean {
    return !!this.optionsOrigin || this.read(LINKS_ELSEWHERE).length > 0
  }

  /** @internal Whether the value is a record to pick from a list, and not just an address. */
  get picksRecords(): boolean {
    const { kind, classes } = this.likely
    if (this.optionsOrigin) return true
    if (this.variants.length > 1 || isAddressKind(kind)) return false
    return this.classes.length > 0 || (classes.length > 0 && (kind === 'record' || !this.allows('Literal')))
  }

  /**
   * The values that the shapes give a predicate, for custom editors that read terms of their own.
   *
   * @example
   * const [unit] = rule.read(store.term('https://example.org/unit'))
   */
  read(predicate: Term): Term[] {
    return valuesOf(this.shapes, predicate)
  }

  /**
   * Whether a value may be of this kind of term.
   *
   * @example
   * const takesLinks = rule.allows('NamedNode')
   */
  allows(termType: Term['termType']): boolean {
    return this.termTypes.includes(termType)
  }

  /** @internal Whether the value is of the kind that this rule is about, whether or not it passes every constraint. */
  fits(value: Term): boolean {
    if (!this.allows(value.termType)) return false
    if (this.options) return includesTerm(this.options, value)
    if (!isLiteral(value)) return true
    return this.datatypes.length ? includesTerm(this.datatypes, value.datatype) : !this.nestedShapes.length
  }

  /** One rule for each branch of a choice, or else for each of several datatypes. */
  private split(own: readonly Shape[], choice: Shape[] = []): ValueRule[] {
    const { context, taken, datatypes } = this
    const alternatives = choice.slice(0, MOST_BRANCHES >> (taken.length * 3))
    if (alternatives.length) return alternatives.map(branch => new ValueRule(own, context, [...taken, branch]))
    return datatypes.length > 1 && !this.options ? datatypes.map(each => new ValueRule(own, context, taken, each)) : []
  }
}
