import { computed, type ReadonlySignal } from '@preact/signals-core'
import { cached } from '../../rdf/collections.js'
import { bestText } from '../../rdf/languages.js'
import { includesTerm, literal } from '../../rdf/terms.js'
import { Field } from '../../shapes/model/field.js'
import type { Group, NodeModel } from '../../shapes/model/node-model.js'
import { knownFieldsOf } from '../../shapes/model/usual-fields.js'
import { namingStep } from '../../shapes/path.js'
import { isRecord } from '../config/merging.js'
import type { Setup } from '../setup.js'
import type { Store } from '../store.js'
import { distinctFieldNames } from '../texts/distinct-names.js'
import type { Locale } from '../texts/locale.js'
import { fieldHelp, fieldName } from '../texts/names.js'
import { arrangeByHints, arrangeByShapes, type Section } from './arrangement.js'
import { FieldNames, splitPlace } from './field-names.js'
import { configuredHints, entriesOf, textsOf, type FieldHints, type Hints } from './hints.js'

const NO_HINTS: FieldHints = {}

/** How the fields of a model look under some hints. It has no say in what is valid. */
export class Presentation {
  private readonly setup: Setup
  private readonly merged = new Map<string, FieldHints>()
  /** By field, and then by the place of a value: the hints that reach into its nested record. */
  private readonly inner = new Map<string, Map<number | undefined, Hints>[]>()
  private readonly arrangements = new Map<boolean, Section[]>()
  private readonly labels = new WeakMap<Locale, ReadonlySignal<Map<Field, string>>>()
  private fieldNames?: FieldNames
  private hintedGroups?: Group[]

  /** `layers` are given the most general first. `base` is the model before any branch was chosen. */
  constructor(
    private readonly store: Store,
    readonly model: NodeModel,
    private readonly base: NodeModel,
    private readonly layers: Hints[],
  ) {
    this.setup = store.setup
    for (const layer of layers) this.take(layer)
  }

  get names(): FieldNames {
    const { forms, prefixes } = this.setup
    return (this.fieldNames ??= new FieldNames(forms.withAllBranches(this.base).fields, prefixes))
  }

  get hasWidths(): boolean {
    return [...this.merged.values()].some(({ width }) => width === 'half' || width === 'third')
  }

  /** A field's hints, merged key by key. */
  of(field: Field): FieldHints {
    return this.merged.get(field.key) ?? NO_HINTS
  }

  /** The hints for the record nested in one value of a field, from names such as `contactPoint.fn`. */
  inside(field: Field, placeOfValue: () => number): Hints[] {
    return (this.inner.get(field.key) ?? []).flatMap(byPlace => {
      const isByPlace = byPlace.size > Number(byPlace.has(undefined))
      return [byPlace.get(undefined) ?? [], (isByPlace && byPlace.get(placeOfValue())) || []].flat()
    })
  }

  /** The fields and groups in the order of the screen. Only a form of its own has room for the known terms' sections. */
  sections(hasRoom: boolean): Section[] {
    return cached(this.arrangements, hasRoom, () => {
      const byShapes = arrangeByShapes(this.model, this.setup.known, hasRoom)
      return this.layers.length ? arrangeByHints(byShapes, this.groups, field => this.of(field).order) : byShapes
    })
  }

  /** No two fields of the model have the same one. */
  label(field: Field, locale: Locale): string {
    const all = cached(this.labels, locale, () => computed(() => this.allLabels(locale)))
    return all.value.get(field) ?? fieldName(field, this.store.labels, locale)
  }

  help(field: Field, locale: Locale): string | undefined {
    const { help } = this.of(field)
    if (help === '') return undefined
    return bestText(textsOf(help), locale.languages) ?? fieldHelp(field, this.store.labels, locale)
  }

  placeholder(field: Field, { languages }: Locale): string | undefined {
    return bestText(textsOf(this.of(field).placeholder), languages) ?? bestText(field.rule.examples, languages)
  }

  /** Whether a long form starts with the field even while it is empty. */
  isProminent(field: Field): boolean {
    if (field.showsAlways || this.of(field).when || this.groups.some(group => group.fields.includes(field))) return true
    const usual = knownFieldsOf(this.model.classes[0], this.setup.known)
    return usual.length > 0 && includesTerm(usual, namingStep(field.path).predicate)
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
  private get groups(): Group[] {
    if (this.hintedGroups) return this.hintedGroups
    const given = this.layers.findLast(layer => Array.isArray(layer.groups))?.groups?.filter(isRecord) ?? []
    const unplaced = new Map(this.layers.length ? this.model.fields.map(field => [field.key, field]) : [])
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
    const place = (field: Field | undefined, group: Group): void => {
      if (field && unplaced.delete(field.key)) group.fields.push(field)
    }
    for (const each of given) {
      const group = addGroup(each)
      for (const name of Array.isArray(each.fields) ? each.fields : []) {
        const found = this.names.find(String(name))
        if (found && !found.rest && !this.of(found.field).group) place(unplaced.get(found.field.key), group)
      }
    }
    for (const field of unplaced.values()) {
      const title = this.of(field).group
      const texts = textsOf(title).map(text => text.value)
      const named = groups.find(group => group.names.some(name => texts.includes(name.value)))
      if (texts.length) place(field, named ?? addGroup({ title }))
    }
    return (this.hintedGroups = groups)
  }

  private allLabels(locale: Locale): Map<Field, string> {
    const { labels } = this.store
    const hinted = (field: Field): string | undefined => bestText(textsOf(this.of(field).label), locale.languages)
    const names = new Map(this.model.fields.map(field => [field, hinted(field) ?? fieldName(field, labels, locale)]))
    return distinctFieldNames(names, field => !!hinted(field), labels, locale)
  }
}

interface Known {
  presentation?: Presentation
  further: WeakMap<object, Known>
}

const known: Known = { further: new WeakMap() }

/** Nodes with the same model and the same hints share one presentation. */
export function presentationOf(store: Store, model: NodeModel, base: NodeModel, layers: Hints[]): Presentation {
  let place = known
  for (const key of [store.setup, model, base, ...layers])
    place = cached(place.further, key, () => ({ further: new WeakMap() }))
  return (place.presentation ??= new Presentation(store, model, base, layers))
}

/** How the config presents a model's fields, for whatever names them outside a form. */
export function labelsFor(store: Store, model: NodeModel): Presentation {
  const { setup } = store
  return presentationOf(store, model, model, configuredHints(setup, model, [], setup.shapes.background))
}
