import { eccenca, hydra, rdf, rdfs, sh, skos, xsd } from '../../foundations/rdf/namespaces.js'
import { distinct, includesTerm, isLiteral, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { KnownTerms } from '../known-terms/known-terms.js'
import type { ValueKind } from '../known-terms/vocabulary.js'
import type { Path } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'
import { LINKS_ELSEWHERE, termTypesOf } from '../validation/constraints/values.js'
import { requirementsOnValues } from './choices.js'
import { allowsKind, narrowGuess, NO_GUESS, type Guess } from './guess.js'
import { choiceLists, isStructured, withInherited } from './parts.js'
import { groupByInput } from './variants.js'
import { queriesBehind, rolesOf, saysTrue, UI, valuesOf, widgetName } from './vocabulary.js'

/** A config's rule that shapes with this value for this predicate get this editor. */
export interface EditorSelection {
  predicate: Term
  value: string
  editor: string
}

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

function intersection(lists: Term[][]): Term[] {
  return lists.reduce((common, list) => {
    const keys = new Set(list.map(termKey))
    return common.filter(term => keys.has(termKey(term)))
  }, lists[0] ?? [])
}

const ON_KIND = [sh.datatype, sh.class, sh.node, sh.property, sh.path, sh.in, sh.hasValue, sh.or, sh.xone]

/** False of a branch that only restricts the value's text, which is no choice for a value that is picked. */
const saysKind = (branch: Shape): boolean => valuesOf([branch], ...ON_KIND, sh.and, sh.nodeKind).length > 0

const onlySays = (shape: Shape, ...predicates: Term[]): boolean =>
  valuesOf([shape], ...predicates).length > 0 &&
  !ON_KIND.some(other => shape.one(other) && !includesTerm(predicates, other))

/** What a single value of a field may be. Editors and viewers are chosen by this alone. */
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
    const shapes = (this.shapes = withInherited([...own, ...taken.filter(each => !each.path)]))
    const listsOf = (predicate: Term): Term[][] =>
      shapes.flatMap(shape => shape.all(predicate).map(value => shape.members(value)))
    const isOwn = (shape: Shape): boolean => own.includes(shape) && !!shape.path
    const requirements = shapes.filter(isOwn).flatMap(shape => requirementsOnValues(shape, context.known))
    const isRequirement = ([first]: Shape[]): boolean => requirements.some(each => each.branches.includes(first))
    const hasFields = (shape: Shape): boolean =>
      shape.properties.length > 0 || requirements.some(each => each.owner === shape)
    // The choices of a nested node shape belong to the nested form.
    const choices = shapes
      .filter(shape => isOwn(shape) || (!shape.properties.length && (taken.includes(shape) || !isStructured(shape))))
      .flatMap(choiceLists)
      .filter(list => list.length && !list.some(branch => taken.includes(branch)) && !isRequirement(list))
      .filter(list => !valuesOf(shapes, sh.in, sh.class).length || list.some(saysKind))
    const merged = (...predicates: Term[]): Term[][] =>
      choices
        .filter(list => list.every(branch => onlySays(branch, ...predicates)))
        .map(list => choices.splice(choices.indexOf(list), 1)[0])
        .map(list =>
          distinct(list.flatMap(branch => valuesOf([branch], ...predicates).flatMap(value => branch.members(value)))),
        )

    const optionLists = [...listsOf(sh.in), ...merged(sh.in, sh.hasValue)]
    this.options = optionLists.length ? intersection(optionLists) : undefined
    this.classGroups = [...listsOf(sh.class), ...merged(sh.class)]
    const datatypeLists = listsOf(sh.datatype)
    const common = intersection(datatypeLists)
    this.datatypes = datatype ? [datatype] : common.length ? common : (datatypeLists[0] ?? [])
    this.rootClasses = UI.rootClass.flatMap(listsOf).flat()
    this.termTypes = this.allowedTermTypes(listsOf(sh.nodeKind))
    this.languages = intersection(UI.languages.flatMap(listsOf)).flatMap(({ value }) => value.match(/[\w-]+/g) ?? [])
    this.nestedShapes = [
      ...shapes.filter(shape => (isOwn(shape) ? hasFields(shape) : isStructured(shape) && !choices.length)),
      ...taken.filter(branch => branch.path),
    ]
    if (!this.nestedShapes.length && choices.length)
      this.nestedShapes = shapes.filter(shape => !isOwn(shape) && shape.properties.length)

    const [singleLine] = valuesOf(shapes, ...UI.singleLine)
    this.markdown = saysTrue(shapes, eccenca.markdown)
    this.multiline = saysTrue(shapes, eccenca.textarea) || (singleLine && !saysTrue(shapes, ...UI.singleLine))
    this.allowsNew = !saysTrue(shapes, ...UI.denyNew)
    const selected = context.editorSelections.find(({ predicate, value }) =>
      valuesOf(shapes, predicate).some(each => each.value === value),
    )
    const upload = saysTrue(shapes, ...UI.upload) ? 'InstancesUploadEditor' : undefined
    const editor = selected?.editor ?? upload ?? valuesOf(shapes, ...UI.editor)[0]?.value
    const viewer = valuesOf(shapes, ...UI.viewer)[0]?.value
    this.editor = editor && widgetName(editor)
    this.viewer = viewer && widgetName(viewer)

    const alternatives = (choices[0] ?? []).slice(0, MOST_BRANCHES >> (taken.length * 3))
    this.branches = (
      alternatives.length
        ? alternatives.map(branch => new ValueRule(own, context, [...taken, branch]))
        : this.datatypes.length > 1 && !this.options
          ? this.datatypes.map(each => new ValueRule(own, context, taken, each))
          : []
    ).flatMap(branch => (branch.branches.length ? branch.branches : branch))
    const inputs = this.branches.length ? groupByInput(this.branches, context.known) : []
    for (const variants of inputs) for (const branch of variants) branch.variants = variants
    this.kinds = inputs.map(([first]) => first)
  }

  /** @internal What a new value is likely to be, among what the shapes allow. */
  get likely(): Guess {
    return (this.narrowedGuess ??= narrowGuess(this.context.guess ?? NO_GUESS, this, this.context.known))
  }

  /** @internal Whether the shapes leave room for a kind of value. */
  allowsKind(kind: ValueKind): boolean {
    return allowsKind(this, kind, this.context.known)
  }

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
    return branch
      ? valuesOf([branch], sh.name, rdfs.label)
      : isLiteral(option)
        ? this.shapes[0].shapes.graph.objects(option, rdfs.label)
        : []
  }

  /** @internal What the shapes call this branch, if anything. */
  get branchNames(): Term[] {
    const shapes = withInherited(this.taken.slice(-1))
    return shapes.map(shape => valuesOf([shape], sh.name, rdfs.label)).find(names => names.length) ?? []
  }

  /** @internal Where the options come from, if not from the store. */
  get optionsOrigin(): { query?: string; collection?: Term; search?: Term } | undefined {
    const [query] = queriesBehind(this.shapes, eccenca.uiQuery)
    const [[collection], [search]] = [valuesOf(this.shapes, ...UI.collection), valuesOf(this.shapes, hydra.search)]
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
    if (this.variants.length > 1 || kind === 'address' || kind === 'email' || kind === 'phone') return false
    return this.classes.length > 0 || (classes.length > 0 && (kind === 'record' || !this.allows('Literal')))
  }

  /** The values that the shapes give a predicate, for custom editors that read terms of their own. */
  read(predicate: Term): Term[] {
    return valuesOf(this.shapes, predicate)
  }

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

  private allowedTermTypes(nodeKinds: Term[][]): string[] {
    const stated = nodeKinds.map(kinds => kinds.flatMap(termTypesOf)).filter(types => types.length)
    const all = ['Literal', 'NamedNode', 'BlankNode', 'Quad'].filter(type =>
      stated.every(types => types.includes(type)),
    )
    // Some shapes give an IRI the datatype xsd:anyURI. The node kind is believed.
    if (this.datatypes.length && (all.includes('Literal') || !includesTerm(this.datatypes, xsd.anyURI)))
      return ['Literal']
    return this.classGroups.length || this.rootClasses.length ? all.filter(type => type !== 'Literal') : all
  }
}
