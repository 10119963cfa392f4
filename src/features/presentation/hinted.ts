import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { literal } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { FieldModel } from '../../shacl/model/field-model.js'
import type { Group, NodeModel } from '../../shacl/model/node-model.js'
import type { FieldHints, Hints } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { fieldsIn, type Section } from './arrangement.js'
import { FieldNames, splitPlace } from './field-names.js'
import { entriesOf, textsOf } from './hints.js'

export { meetsConditions } from './conditions.js'
export { configuredHints } from './hints.js'

/** What some layers of hints say about the fields of one model. */
export class HintedModel {
  readonly names: FieldNames
  readonly groups: Group[]
  /** By the key of a field. */
  readonly merged = new Map<string, FieldHints>()
  /** By field, and then by the place of a value: the hints that reach into its nested record. */
  private readonly inner = new Map<string, Map<number | undefined, Hints>[]>()

  /** `layers` are given the most general first. `base` is the model before any branch was chosen. */
  constructor(
    { models, prefixes }: Definitions,
    private readonly model: NodeModel,
    base: NodeModel,
    private readonly layers: Hints[],
  ) {
    this.names = new FieldNames(models.withAllBranches(base).fields, prefixes)
    for (const layer of layers) this.take(layer)
    this.groups = this.findGroups()
  }

  get hasWidths(): boolean {
    return [...this.merged.values()].some(({ width }) => width === 'half' || width === 'third')
  }

  text(field: FieldModel, key: 'label' | 'help' | 'placeholder', { languages }: Locale): string | undefined {
    return bestText(textsOf(this.merged.get(field.key)?.[key]), languages)
  }

  /** The hints for the record nested in one value of a field, from names such as `contactPoint.fn`. */
  inside(field: FieldModel, placeOfValue: () => number): Hints[] {
    return (this.inner.get(field.key) ?? []).flatMap(byPlace => {
      const isByPlace = byPlace.size > Number(byPlace.has(undefined))
      return [byPlace.get(undefined) ?? [], (isByPlace && byPlace.get(placeOfValue())) || []].flat()
    })
  }

  /** Takes the fields of the hinted groups out of their places, and sorts by the orders that hints give. */
  arrange(sections: Section[]): Section[] {
    const { groups } = this
    const orderOf = (field: FieldModel): number | undefined => this.merged.get(field.key)?.order
    const grouped = new Set(fieldsIn(groups))
    const sorted = <T extends Section>(members: T[]): T[] => {
      const hinted = (member: Section): number | undefined =>
        member instanceof FieldModel ? orderOf(member) : undefined
      if (members.every(member => hinted(member) === undefined)) return members
      // A hinted order counts on the scale of the shapes' orders. What has neither follows.
      const order = (member: Section): number =>
        hinted(member) ?? (member instanceof FieldModel ? member.order : Infinity)
      return members.toSorted((a, b) => order(a) - order(b) || 0)
    }
    const rest = sections.flatMap((section): Section[] => {
      if (section instanceof FieldModel) return grouped.has(section) ? [] : [section]
      return [{ ...section, fields: sorted(section.fields.filter(field => !grouped.has(field))) }]
    })
    const all = [...groups.map(group => ({ ...group, fields: sorted(group.fields) })), ...sorted(rest)]
    return all.filter(section => section instanceof FieldModel || section.fields.length)
  }

  private take(layer: Hints): void {
    const reaching = new Map<string, Map<number | undefined, Hints>>()
    for (const [name, hints] of entriesOf(layer.fields)) {
      const found = isRecord(hints) && this.names.find(name)
      if (!found) continue
      const { key } = found.field
      if (!found.rest) {
        const given = entriesOf(hints).filter(([, value]) => value !== undefined && value !== null)
        this.merged.set(key, { ...this.merged.get(key), ...Object.fromEntries(given) })
        continue
      }
      const [place, rest] = splitPlace(found.rest)
      const byPlace = cached(reaching, key, () => new Map<number | undefined, Hints>())
      const nested = cached(byPlace, place, (): Hints => ({}))
      nested.fields = { ...nested.fields, [rest]: hints }
    }
    for (const [key, byPlace] of reaching) cached(this.inner, key, () => []).push(byPlace)
  }

  /** The groups of the last layer that has any, and those that single fields name. */
  private findGroups(): Group[] {
    const given = this.layers.findLast(layer => Array.isArray(layer.groups))?.groups?.filter(isRecord) ?? []
    const unplaced = new Map(this.model.fields.map(field => [field.key, field]))
    const groups: Group[] = []
    const addGroup = ({ title, help }: Partial<NonNullable<Hints['groups']>[0]>): Group => {
      const group = {
        term: literal(`hint ${groups.length}`),
        names: textsOf(title),
        descriptions: textsOf(help),
        fields: [],
      }
      groups.push(group)
      return group
    }
    const place = (field: FieldModel | undefined, group: Group): void => {
      if (!field) return
      unplaced.delete(field.key)
      group.fields.push(field)
    }
    for (const each of given) {
      const group = addGroup(each)
      for (const name of Array.isArray(each.fields) ? each.fields : []) {
        const found = this.names.find(String(name))
        if (found && !found.rest && !this.merged.get(found.field.key)?.group)
          place(unplaced.get(found.field.key), group)
      }
    }
    for (const field of unplaced.values()) {
      const title = this.merged.get(field.key)?.group
      const texts = textsOf(title).map(text => text.value)
      const named = groups.find(group => group.names.some(name => texts.includes(name.value)))
      if (texts.length) place(field, named ?? addGroup({ title }))
    }
    return groups
  }
}
