import { dash, eccenca, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, isBlank, namedNode, type Term } from '../../foundations/rdf/terms.js'
import { isEditable, isPredicate, type Path } from '../shapes/path.js'
import { numberOf, type Shape } from '../shapes/shape.js'
import { guessFor } from './guess.js'
import { withInherited } from './parts.js'
import { isMembersPath, ValueRule, type RuleContext } from './value-rule.js'
import { queriesBehind, rolesOf, saysTrue, textsBehind, UI, valuesOf } from './vocabulary.js'

export interface ModelOptions extends RuleContext {
  /** The property whose field edits the record's own IRI. */
  idProperty?: Term
}

/** The path of a field that was made up to ask for a record's IRI. */
export const OWN_ADDRESS = namedNode('urn:shacl-elements:address')

const MAY_MAKE_A_LIST = [sh.node, sh.and, sh.property, sh.memberShape, sh.minListLength, sh.maxListLength]

const numbers = (shapes: Shape[], predicate: Term): number[] =>
  valuesOf(shapes, predicate)
    .map(numberOf)
    .filter(each => each !== undefined)

function leastIn(shapes: Shape[]): number {
  return Math.max(0, ...numbers(shapes, sh.minCount), ...numbers(shapes, sh.qualifiedMinCount))
}

/** The first shape that has any of the predicates speaks, so that a subclass can rename what it inherits. */
export function firstTexts(shapes: readonly Shape[], ...predicates: Term[]): Term[] {
  for (const predicate of predicates) {
    const speaker = shapes.find(shape => shape.parameters.has(predicate.value))
    if (speaker) return speaker.all(predicate).slice()
  }
  return []
}

/** For a path that ends in the members of a list: the path to the list itself. */
export function pathToList(path: Path): Path | undefined {
  if (path.type !== 'sequence' || path.paths.length < 3 || !isMembersPath(path.paths.slice(-2))) return undefined
  return path.paths.length === 3 ? path.paths[0] : { type: 'sequence', paths: path.paths.slice(0, -2) }
}

/** All the property shapes of one path, as one thing on a form. Most is worked out only when asked for. */
export class FieldModel {
  /** The same for this field in every model. */
  readonly key: string
  readonly path: Path
  readonly order: number
  readonly group?: Term
  /** The shape that picks this field's values among all those of its path. */
  readonly qualifier?: Shape
  private least?: number
  private most?: number
  private valueRule?: ValueRule
  private startingValues?: Term[]
  private memberShapes?: Shape[] | null

  /** `general` are the shapes for every value of the path, where this field is for a qualified part of them. */
  constructor(
    readonly pathKey: string,
    readonly shapes: Shape[],
    private readonly options: ModelOptions,
    private readonly general: Shape[] = [],
  ) {
    this.path = pathToList(shapes[0].path!) ?? shapes[0].path!
    this.order = numbers(shapes, sh.order)[0] ?? Infinity
    this.group = valuesOf(shapes, sh.group)[0]
    this.qualifier = shapes[0].linked(sh.qualifiedValueShape)[0]
    this.key = pathKey + (this.qualifier?.term.value ?? '')
  }

  get names(): Term[] {
    return firstTexts([...this.shapes, ...(this.qualifier ? [this.qualifier] : [])], sh.name, rdfs.label)
  }

  get descriptions(): Term[] {
    return firstTexts(this.shapes, sh.description, rdfs.comment)
  }

  get minCount(): number {
    this.least ??= this.minCountBy(this.shapes)
    return this.least
  }

  /** How many values some of the field's shapes demand. */
  minCountBy(shapes: Shape[]): number {
    const blocking = shapes.filter(shape => shape.blocks)
    return Math.max(
      Number(!!valuesOf(blocking, sh.hasValue).length),
      leastIn(blocking),
      ...numbers(blocking, sh.minListLength),
    )
  }

  get maxCount(): number {
    this.most ??= this.findMaxCount()
    return this.most
  }

  private findMaxCount(): number {
    if (this.isIdentifier) return 1
    const blocking = [...this.shapes, ...this.general].filter(shape => shape.blocks)
    const own = this.qualifier ? this.shapes.filter(shape => shape.blocks) : []
    if (this.isList) return Math.min(...numbers(blocking, sh.maxListLength))
    return Math.min(...numbers(blocking, sh.maxCount), ...numbers(own, sh.qualifiedMaxCount))
  }

  get isRecommended(): boolean {
    return !this.minCount && leastIn(this.shapes) > 0
  }

  get isIdentifier(): boolean {
    return isPredicate(this.path, this.options.idProperty) || this.isOwnAddress
  }

  get isOwnAddress(): boolean {
    return isPredicate(this.path, OWN_ADDRESS)
  }

  get isHidden(): boolean {
    return saysTrue(this.shapes, ...UI.hidden)
  }

  get isReadOnly(): boolean {
    return !this.takesValues || saysTrue(this.shapes, ...UI.readOnly)
  }

  /** A computed field is only shown. So is a repeated path, unless it needs a value. Then one step of it can be given. */
  get takesValues(): boolean {
    const { path } = this
    if (valuesOf(this.shapes, sh.values).length) return false
    return isEditable(path) || (path.type === 'oneOrMore' && isEditable(path.path) && this.minCount > 0)
  }

  get showsAlways(): boolean {
    return (
      saysTrue(this.shapes, eccenca.showAlways) ||
      !!this.valueQuery ||
      this.roles.some(({ role }) => /^(KeyInfo|ID|Label)Role$/.test(role))
    )
  }

  get isIgnoredOnCopy(): boolean {
    return saysTrue(this.shapes, eccenca.ignoreOnCopy)
  }

  get roles(): { role: string; rank: number }[] {
    return this.shapes.flatMap(rolesOf)
  }

  /** A blank node there is a node expression or a list, which is no value to copy. */
  get defaults(): Term[] {
    return firstTexts(this.shapes, sh.defaultValue).filter(value => !isBlank(value))
  }

  get fixedValues(): Term[] {
    const shapes = this.qualifier && this.minCount ? [this.qualifier] : this.shapes.filter(shape => shape.blocks)
    return distinct(valuesOf(shapes, sh.hasValue)).filter(value => !isBlank(value))
  }

  /** The fixed values, and those whose absence is only a warning. */
  get wantedValues(): Term[] {
    return distinct(valuesOf(this.shapes, sh.hasValue)).filter(value => !isBlank(value))
  }

  /** What the field of a new node starts with: its fixed values, and its defaults if they have room. */
  get presets(): Term[] {
    if (this.startingValues) return this.startingValues
    const { fixedValues } = this
    const all = distinct([...fixedValues, ...(fixedValues.length >= this.maxCount ? [] : this.defaults)])
    this.startingValues = this.isIdentifier ? [] : all.slice(0, all.length && this.isList ? 1 : undefined)
    return this.startingValues
  }

  /** A SELECT whose results are shown in place of values. */
  get valueQuery(): { query: string; hideHeader: boolean; hideFooter: boolean } | undefined {
    const { shapes } = this
    const [query] = queriesBehind(shapes, eccenca.valueQuery)
    if (!query) return undefined
    return {
      query,
      hideHeader: saysTrue(shapes, eccenca.valueQueryHideHeader),
      hideFooter: saysTrue(shapes, eccenca.valueQueryHideFooter),
    }
  }

  get updates(): { onInsert: string[]; onDelete: string[] } {
    return {
      onInsert: queriesBehind(this.shapes, eccenca.onInsertUpdate),
      onDelete: queriesBehind(this.shapes, eccenca.onDeleteUpdate),
    }
  }

  get graphTemplate(): string | undefined {
    return textsBehind(this.shapes, [eccenca.targetGraphTemplate], eccenca.templateString)[0]
  }

  /** Whether the field's values are the members of an RDF list. */
  get isList(): boolean {
    return !!this.listMemberShapes
  }

  /** The shapes that judge a list's members from the list's head, such as a path to its members. */
  get listShapes(): Shape[] {
    return this.listMemberShapes?.filter(shape => shape.path && !this.shapes.includes(shape)) ?? []
  }

  get rule(): ValueRule {
    if (this.valueRule) return this.valueRule
    const { path, qualifier, options } = this
    const { shapes } = this.shapes[0]
    const own = this.listMemberShapes ?? [
      ...(qualifier ? [qualifier] : []),
      ...this.shapes,
      ...this.general,
      ...(path.type === 'predicate' && !path.inverse ? shapes.forValuesOf(path.predicate) : []),
    ]
    const blockingFirst = own.toSorted((a, b) => Number(b.blocks) - Number(a.blocks))
    this.valueRule = new ValueRule(blockingFirst, {
      ...options,
      guess: guessFor(path, shapes.background, options.known),
    })
    return this.valueRule
  }

  private get listMemberShapes(): Shape[] | null {
    if (this.memberShapes !== undefined) return this.memberShapes
    const isPlain = this.path === this.shapes[0].path && !valuesOf(this.shapes, ...MAY_MAKE_A_LIST).length
    if (isPlain && this.shapes.length === 1) return null
    const shapes = withInherited(this.shapes)
    const members = [
      ...this.shapes.filter(shape => pathToList(shape.path!)),
      ...shapes.flatMap(shape => shape.linked(sh.memberShape)),
      ...shapes
        .flatMap(shape => shape.properties)
        .filter(({ path }) => path?.type === 'sequence' && isMembersPath(path.paths)),
    ]
    const declared =
      shapes.some(shape => shape.term.equals(dash.ListShape)) ||
      valuesOf(shapes, sh.minListLength, sh.maxListLength).length
    this.memberShapes = members.length || declared ? members : null
    return this.memberShapes
  }
}
