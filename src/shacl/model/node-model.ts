import { dash, eccenca, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { distinct, isLiteral, termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { SECTIONS } from '../known-terms/vocabulary.js'
import { writePath } from '../shapes/path.js'
import type { Shape } from '../shapes/shape.js'
import { termTypesOf } from '../validation/constraints/values.js'
import { choicesOf, requirementRules, requirementsOnValues, type Choice, type Requirement } from './choices.js'
import { FieldModel, firstTexts, pathToList, type ModelOptions } from './field-model.js'
import { propertiesIn, withInherited } from './parts.js'
import { queriesBehind, saysTrue, textsBehind, UI, valuesOf } from './vocabulary.js'

export interface Group {
  term: Term
  names: Term[]
  descriptions: Term[]
  /** Set for a section of the known terms, whose title is an interface text. */
  section?: (typeof SECTIONS)[number]
  fields: FieldModel[]
}

export interface Tab {
  names: Term[]
  fields: Set<FieldModel>
}

const pathKey = (shape: Shape): string => writePath(pathToList(shape.path!) ?? shape.path!)

function mergeIntoFields(properties: Shape[], options: ModelOptions): FieldModel[] {
  return [...groupBy(new Set(properties), pathKey)].flatMap(([path, shapes]) => {
    if (shapes.length === 1) return new FieldModel(path, shapes, options)
    const byQualifier = groupBy(shapes, shape => valuesOf([shape], sh.qualifiedValueShape).map(termKey).join())
    const general = byQualifier.get('')
    // Where the general field offers each kind of value, a limit on one kind asks for nothing of its own.
    if (general && valuesOf(general, sh.or, sh.xone).length) {
      for (const [qualifier, own] of byQualifier) {
        if (!qualifier || valuesOf(own, sh.qualifiedMinCount, sh.name).length) continue
        general.push(...own)
        byQualifier.delete(qualifier)
      }
    }
    return Array.from(byQualifier, ([qualifier, own]) => new FieldModel(path, own, options, qualifier ? general : []))
  })
}

/** Groups and ungrouped fields share one order. Among fields without one, the required come first. */
function arrange(fields: FieldModel[]): (FieldModel | Group)[] {
  const urgency = (field: FieldModel): number => {
    if (field.order < Infinity || field.minCount) return 0
    return field.isRecommended ? 1 : 2
  }
  const sorted = fields.sort((a, b) => a.order - b.order || urgency(a) - urgency(b))
  const byGroup = groupBy(sorted, field => (field.group ? termKey(field.group) : `field ${field.key}`))
  const places = [...byGroup.values()].map(members => {
    const [first] = members
    if (!first.group) return { section: first, order: first.order }
    const group = first.shapes[0].shapes.shape(first.group)
    const names = isLiteral(group.term) ? [] : firstTexts([group], rdfs.label, sh.name)
    const descriptions = firstTexts([group], sh.description, rdfs.comment)
    return {
      section: { term: group.term, names, descriptions, fields: members },
      order: group.number(sh.order) ?? Infinity,
    }
  })
  const isGroup = ({ section }: (typeof places)[number]): number => Number(!(section instanceof FieldModel))
  return places.sort((a, b) => a.order - b.order || isGroup(a) - isGroup(b)).map(place => place.section)
}

/** What a form shows for one node: the fields of some shapes and of all that they inherit. */
export class NodeModel {
  /** The node shapes, with the inherited ones. */
  readonly shapes: Shape[]
  readonly fields: FieldModel[]
  /** The fields and groups in the order of the screen. */
  readonly sections: (FieldModel | Group)[]
  /** What the user is asked to choose between. */
  readonly choices: Choice[] = []
  /** The other uses of sh:or and sh:xone. Their fields are among the model's own. */
  readonly requirements: Requirement[] = []
  private key?: FieldModel | null
  private byPath?: Map<string, FieldModel[]>

  /**
   * A root is a node shape, or a property shape in `asFields` that stands for a field of its own. The shapes
   * in `without` do not apply just now.
   */
  constructor(
    readonly roots: Shape[],
    options: ModelOptions,
    asFields: Shape[] = [],
    without: Shape[] = [],
  ) {
    const applies = (shape: Shape): boolean => !without.includes(shape)
    const inherited = withInherited(roots.filter(shape => !shape.path)).filter(applies)
    // A property shape that has property shapes of its own lends only those.
    const holders = [...roots.filter(shape => shape.path && !asFields.includes(shape)), ...inherited]
    const properties = [...holders.flatMap(shape => shape.properties), ...propertiesIn(inherited), ...asFields]
    this.shapes = inherited
    this.sortChoices(options)
    this.requirements.push(...holders.flatMap(shape => (shape.path ? requirementsOnValues(shape, options.known) : [])))
    const implied = this.requirements.flatMap(requirement =>
      requirementRules.ifLoaded!.fieldsFor(requirement, properties),
    )
    const fields = mergeIntoFields([...properties, ...implied].filter(applies), options)
    this.sections = arrange(fields)
    this.fields = this.sections.flatMap(section => (section instanceof FieldModel ? section : section.fields))
  }

  get names(): Term[] {
    return firstTexts(this.shapes.slice(0, 1), sh.name, rdfs.label)
  }

  get descriptions(): Term[] {
    return firstTexts(this.shapes.slice(0, 1), sh.description, rdfs.comment)
  }

  /** The classes that the nearest shape with a target describes. */
  get targetClasses(): Term[] {
    return this.shapes.map(shape => shape.shapes.targetClasses(shape)).find(each => each.length) ?? []
  }

  /** The types that the shapes demand of a record. */
  get demandedClasses(): Term[] {
    return this.shapes.flatMap(shape => shape.all(sh.class).map(value => shape.members(value)[0])).filter(Boolean)
  }

  /** What its records are: the nearest shape's first class, and those that the shapes demand. */
  get classes(): Term[] {
    return distinct([...this.targetClasses.slice(0, 1), ...this.demandedClasses])
  }

  /** The one field that stands for the whole record, such as the notation of an identifier. */
  get keyField(): FieldModel | undefined {
    if (this.key !== undefined) return this.key ?? undefined
    const keys = this.fields.filter(field => field.roles.some(({ role }) => role === 'KeyInfoRole'))
    this.key = keys.length === 1 && !keys[0].isHidden ? keys[0] : null
    return this.keyField
  }

  get isAbstract(): boolean {
    return saysTrue(this.shapes.slice(0, 1), dash.abstract)
  }

  get uriTemplate(): string | undefined {
    return textsBehind(this.shapes, UI.uriTemplate, eccenca.templateString)[0]
  }

  get graphTemplate(): string | undefined {
    return textsBehind(this.shapes, [eccenca.targetGraphTemplate], eccenca.templateString)[0]
  }

  get listQuery(): string | undefined {
    return queriesBehind(this.shapes, eccenca.navigationListQuery)[0]
  }

  get updates(): { onUpdate: string[]; onDelete: string[] } {
    return {
      onUpdate: queriesBehind(this.shapes, eccenca.onUpdateUpdate),
      onDelete: queriesBehind(this.shapes, eccenca.onDeleteUpdate),
    }
  }

  get tabNames(): Term[] {
    return firstTexts(this.roots.slice(0, 1), eccenca.tabName)
  }

  /** One for each root shape, where there are several and some have a tab name. */
  get tabs(): Tab[] {
    if (this.roots.length < 2 || !valuesOf(this.roots, eccenca.tabName).length) return []
    return this.roots
      .toSorted((a, b) => (a.number(sh.order) ?? Infinity) - (b.number(sh.order) ?? Infinity) || 0)
      .map(root => {
        const properties = new Set(withInherited([root]).flatMap(shape => shape.properties))
        const fields = this.fields.filter(field => field.shapes.some(shape => properties.has(shape)))
        return {
          names: firstTexts([root], eccenca.tabName, sh.name, rdfs.label).concat(root.term),
          fields: new Set(fields),
        }
      })
      .filter(tab => tab.fields.size)
  }

  /** The visible fields with the same path as this one. There are several only with qualified shapes. */
  sharingPath(field: FieldModel): FieldModel[] {
    this.byPath ??= groupBy(
      this.fields.filter(each => !each.isHidden),
      each => each.pathKey,
    )
    return this.byPath.get(field.pathKey) ?? []
  }

  allows(termType: 'NamedNode' | 'BlankNode'): boolean {
    if (termType === 'BlankNode' && this.fields.some(field => field.isIdentifier)) return false
    return valuesOf(this.shapes, sh.nodeKind).every(
      kind => !termTypesOf(kind).length || termTypesOf(kind).includes(termType),
    )
  }

  private sortChoices({ known }: ModelOptions): void {
    const choices = this.shapes.flatMap(choicesOf)
    // A chosen branch adds its fields to the model, which must not change what its choice is taken for.
    const branches = new Set(choices.flatMap(choice => choice.branches))
    const own = this.roots.filter(shape => !shape.path && !branches.has(shape))
    for (const choice of choices) {
      const requirement = requirementRules.ifLoaded?.asRequirement(
        choice,
        propertiesIn(withInherited([...own, choice.owner])),
        known,
      )
      if (requirement) this.requirements.push(requirement)
      else this.choices.push(choice)
    }
  }
}
