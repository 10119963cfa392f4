import { groupBy } from '../../rdf/collections.js'
import { dash, eccenca, rdfs, sh } from '../../rdf/namespaces.js'
import { distinct, isLiteral, termKey, type Term } from '../../rdf/terms.js'
import { writePath } from '../path.js'
import type { Shape } from '../shape.js'
import { termTypesOf } from '../validation/constraints/values.js'
import { Field, firstTexts, pathToList, type ModelOptions } from './field.js'
import { withInherited } from './value-rule.js'
import { queriesBehind, saysTrue, textsBehind, UI, valuesOf } from './vocabulary.js'

export interface Group {
  term: Term
  names: Term[]
  descriptions: Term[]
  fields: Field[]
}

/** An sh:or or sh:xone on a node: one of several sets of fields. */
export interface Choice {
  owner: Shape
  list: Term
  branches: Shape[]
}

export interface Tab {
  names: Term[]
  fields: Set<Field>
}

const pathKey = (shape: Shape): string => writePath(pathToList(shape.path!) ?? shape.path!)

function mergeIntoFields(properties: Shape[], options: ModelOptions): Field[] {
  return [...groupBy(new Set(properties), pathKey)].flatMap(([path, shapes]) => {
    if (shapes.length === 1) return new Field(path, shapes, options)
    const byQualifier = groupBy(shapes, shape => valuesOf([shape], sh.qualifiedValueShape).map(termKey).join())
    const general = byQualifier.get('')
    return Array.from(byQualifier, ([qualifier, own]) => new Field(path, own, options, qualifier ? general : []))
  })
}

/** What a form shows for one node: the fields of some shapes and of all that they inherit. */
export class NodeModel {
  /** The node shapes, with the inherited ones. */
  readonly shapes: Shape[]
  readonly fields: Field[]
  /** The fields and groups in the order of the screen. */
  readonly sections: (Field | Group)[]
  readonly choices: Choice[]
  private byPath?: Map<string, Field[]>

  /** A root is a node shape, or a property shape in `asFields` that stands for a field of its own. */
  constructor(
    readonly roots: Shape[],
    options: ModelOptions,
    asFields: Shape[] = [],
  ) {
    const inherited = withInherited(roots.filter(shape => !shape.path))
    // A property shape that has property shapes of its own lends only those.
    const holders = [...roots.filter(shape => shape.path && !asFields.includes(shape)), ...inherited]
    const conjoined = inherited
      .flatMap(shape => [...shape.linked(sh.and), ...shape.linked(sh.node)])
      .filter(each => each.path)
    this.shapes = inherited
    const fields = mergeIntoFields([...holders.flatMap(shape => shape.properties), ...conjoined, ...asFields], options)
    this.sections = this.arrange(fields)
    this.fields = this.sections.flatMap(section => (section instanceof Field ? section : section.fields))
    this.choices = inherited
      .flatMap(owner =>
        valuesOf([owner], sh.or, sh.xone).map(list => ({ owner, list, branches: owner.shapesIn(list) })),
      )
      .filter(({ branches }) => branches.length > 0)
  }

  get names(): Term[] {
    return firstTexts(this.shapes.slice(0, 1), sh.name, rdfs.label)
  }

  get descriptions(): Term[] {
    return firstTexts(this.shapes.slice(0, 1), sh.description, rdfs.comment)
  }

  /** The types that a new record gets: the nearest shape's class, and those that the shapes demand. */
  get classes(): Term[] {
    const targets =
      this.shapes.map(shape => shape.shapes.targetClasses(shape).slice(0, 1)).find(each => each.length) ?? []
    const demanded = this.shapes.flatMap(shape => shape.all(sh.class).map(value => shape.members(value)[0]))
    return distinct([...targets, ...demanded].filter(Boolean))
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
  sharingPath(field: Field): Field[] {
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

  /** Groups and ungrouped fields share one order. Among fields without one, the required come first. */
  private arrange(fields: Field[]): (Field | Group)[] {
    const urgency = (field: Field): number =>
      field.order < Infinity || field.minCount ? 0 : field.isRecommended ? 1 : 2
    const sorted = fields.sort((a, b) => a.order - b.order || urgency(a) - urgency(b))
    const places = [
      ...groupBy(sorted, field => (field.group ? termKey(field.group) : `field ${field.key}`)).values(),
    ].map(members => {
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
    const isGroup = ({ section }: (typeof places)[number]): number => Number(!(section instanceof Field))
    return places.sort((a, b) => a.order - b.order || isGroup(a) - isGroup(b)).map(place => place.section)
  }
}
