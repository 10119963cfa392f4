import { computed, type ReadonlySignal } from '@preact/signals-core'
import type { Locale } from '../../foundations/i18n/locale.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { includesTerm } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { LazyPart } from '../../foundations/util/lazy-part.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { knownFieldsOf } from '../../shacl/model/usual-fields.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { FieldHints, Hints } from '../../store/config/hints.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { fieldHelp, fieldName } from '../../store/definitions/names.js'
import type { Store } from '../../store/store.js'
import { arrangeByShapes, type Section } from './arrangement.js'
import type { HintedModel } from './hinted.js'

/** The code that applies hints. A store whose config has some waits for it. */
export const hinting = new LazyPart(() => import('./hinted.js'))
const distinctNames = new LazyPart(() => import('../../store/definitions/distinct-names.js'))

const NO_HINTS: FieldHints = {}

/** How the fields of a model look under some hints. It has no say in what is valid. */
export class Presentation {
  private readonly definitions: Definitions
  private readonly arrangements = new Map<boolean, Section[]>()
  private readonly labels = new WeakMap<Locale, ReadonlySignal<Map<FieldModel, string>>>()

  constructor(
    private readonly store: Store,
    private readonly model: NodeModel,
    readonly hinted?: HintedModel,
  ) {
    this.definitions = store.definitions
  }

  /** A field's hints, merged key by key. */
  of(field: FieldModel): FieldHints {
    return this.hinted?.merged.get(field.key) ?? NO_HINTS
  }

  /** The fields and groups in the order of the screen. Only a form of its own has room for the known sections. */
  sections(hasRoom: boolean): Section[] {
    return cached(this.arrangements, hasRoom, () => {
      const byShapes = arrangeByShapes(this.model, this.definitions.known, hasRoom)
      return this.hinted?.arrange(byShapes) ?? byShapes
    })
  }

  /** No two fields of the model have the same one. */
  label(field: FieldModel, locale: Locale): string {
    const all = cached(this.labels, locale, () => computed(() => this.allLabels(locale)))
    return all.value.get(field) ?? fieldName(field, this.store.labels, locale)
  }

  help(field: FieldModel, locale: Locale): string | undefined {
    if (this.of(field).help === '') return undefined
    return this.hinted?.text(field, 'help', locale) ?? fieldHelp(field, this.store.labels, locale)
  }

  placeholder(field: FieldModel, locale: Locale): string | undefined {
    return this.hinted?.text(field, 'placeholder', locale) ?? bestText(field.rule.examples, locale.languages)
  }

  /** Whether a long form starts with the field even while it is empty. */
  isProminent(field: FieldModel): boolean {
    if (field.showsAlways || this.of(field).when) return true
    if (this.hinted?.groups.some(group => group.fields.includes(field))) return true
    const usual = knownFieldsOf(this.model.classes[0], this.definitions.known)
    return usual.length > 0 && includesTerm(usual, namingStep(field.path).predicate)
  }

  private allLabels(locale: Locale): Map<FieldModel, string> {
    const { labels } = this.store
    const hinted = (field: FieldModel): string | undefined => this.hinted?.text(field, 'label', locale)
    const names = new Map(this.model.fields.map(field => [field, hinted(field) ?? fieldName(field, labels, locale)]))
    const areDistinct = new Set(Array.from(names.values(), name => name.toLowerCase())).size === names.size
    if (areDistinct) return names
    return distinctNames.current?.distinctFieldNames(names, field => !!hinted(field), labels, locale) ?? names
  }
}

interface Known {
  presentation?: Presentation
  further: WeakMap<object, Known>
}

const known: Known = { further: new WeakMap() }

/** Nodes with the same model and the same hints share one presentation. */
export function presentationOf(store: Store, model: NodeModel, base: NodeModel, layers: Hints[]): Presentation {
  const { HintedModel } = (layers.length && hinting.current) || {}
  let place = known
  for (const key of [store.definitions, model, base, ...(HintedModel ? layers : [])])
    place = cached(place.further, key, () => ({ further: new WeakMap() }))
  place.presentation ??= new Presentation(
    store,
    model,
    HintedModel && new HintedModel(store.definitions, model, base, layers),
  )
  return place.presentation
}

/** How the config presents a model's fields, for whatever names them outside a form. */
export function labelsFor(store: Store, model: NodeModel): Presentation {
  const { definitions } = store
  const layers =
    definitions.config.hints && hinting.current?.configuredHints(definitions, model, [], definitions.shapes.background)
  return presentationOf(store, model, model, layers || [])
}
