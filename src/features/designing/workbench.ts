import { batch, computed, signal } from '@preact/signals-core'
import { Dataset } from '../../foundations/graph/dataset.js'
import { Locale } from '../../foundations/i18n/locale.js'
import { primaryLanguage } from '../../foundations/rdf/languages.js'
import { rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { isLiteral, termKey, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { BuiltInTerms } from '../../shacl/known-terms/known-terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Definitions } from '../../store/definitions/definitions.js'
import type { Store } from '../../store/store.js'
import { entriesOf, textsOf } from '../presentation/hints.js'
import type { Naming } from './arranging.js'
import type { Design } from './design.js'
import { DEFAULT_NAMESPACE, namespaceOf } from './minting.js'
import { offeredClasses, offeredProperties, type Offer } from './offers.js'
import { flatten, type Entry } from './outline.js'
import { ShapesReading, type Form } from './reading-shapes.js'

export interface WorkbenchSettings {
  /** Only hints are written, and the shapes stay as they are. */
  writesHints: boolean
  namespace?: string
  locale: Locale
}

/** A designer without a screen: what is chosen in a design, and how the design reads now. */
export class Workbench {
  readonly settings
  /** The form in the preview. */
  readonly chosenRoot = signal<Term | undefined>(undefined)
  /** A form nested in that one, whose fields are being worked on. */
  readonly chosenInner = signal<Term | undefined>(undefined)
  readonly chosenLanguage = signal<string | undefined>(undefined)
  private readonly chosenKey = signal<string | undefined>(undefined)
  private readonly usedLanguages = computed(() => this.findLanguages())
  private readonly currentLanguage = computed(() => this.chosenLanguage.value ?? this.usualLanguage())
  private readonly currentReading = computed(() => this.read())
  private readonly currentRoot = computed(() => this.reading.find(this.chosenRoot.value) ?? this.reading.mainShape)
  private readonly currentForm = computed(() => this.shape && this.reading.formOf(this.shape))
  private readonly currentProperties = computed(() => offeredProperties(this.reading))
  private readonly currentClasses = computed(() => offeredClasses(this.reading))

  /** `surroundings` is a store with the ontology, the config, and all that the shapes import. */
  constructor(
    readonly design: Design,
    private readonly surroundings: Pick<Store, 'definitions'>,
    private readonly builtInTerms: BuiltInTerms | undefined,
    settings: WorkbenchSettings,
  ) {
    this.settings = signal(settings)
  }

  get writesHints(): boolean {
    return this.settings.value.writesHints
  }

  get reading(): ShapesReading {
    return this.currentReading.value
  }

  get root(): Shape | undefined {
    return this.currentRoot.value
  }

  /** The node shape whose fields are listed. */
  get shape(): Shape | undefined {
    return this.reading.find(this.chosenInner.value) ?? this.root
  }

  get form(): Form | undefined {
    return this.currentForm.value
  }

  get outline(): Entry[] {
    return this.form?.outline ?? []
  }

  /** Undefined where the form itself is chosen. */
  get selected(): Entry | undefined {
    const key = this.chosenKey.value
    return flatten(this.outline).find(entry => entry.key === key || entry.terms.some(term => termKey(term) === key))
  }

  /** The one that texts are written in. It is empty for shapes whose texts have none. */
  get language(): string {
    return this.currentLanguage.value
  }

  get isUsualLanguage(): boolean {
    return this.language === this.usualLanguage()
  }

  get languages(): string[] {
    return [...new Set([this.usualLanguage(), ...this.usedLanguages.value, this.language])]
  }

  get naming(): Naming {
    const namespace = this.settings.value.namespace || namespaceOf(this.root?.term) || DEFAULT_NAMESPACE
    return { namespace, language: this.language }
  }

  get properties(): Offer[] {
    return this.currentProperties.value
  }

  get classes(): Offer[] {
    return this.currentClasses.value
  }

  select(key: string | undefined): void {
    this.design.endTyping()
    batch(() => {
      // Edits may make another form the main one, and must not open that.
      if (key) this.chosenRoot.value = this.root?.term
      this.chosenKey.value = key
    })
  }

  open(root: Term | undefined, inner?: Term): void {
    batch(() => {
      this.chosenRoot.value = root
      this.chosenInner.value = inner
      this.select(undefined)
    })
  }

  /** Chooses a field of the preview, in the root form or in a nested one. Says whether the design has that field. */
  selectShown(field: FieldModel, inner?: Term): boolean {
    const shape = inner ? this.reading.find(inner) : this.root
    const entry = shape && flatten(this.reading.formOf(shape).outline).find(each => each.field?.key === field.key)
    if (!entry) return false
    batch(() => {
      this.chosenInner.value = inner
      this.select(entry.key)
    })
    return true
  }

  private read(): ShapesReading {
    const { design, writesHints, language } = this
    const { parts } = this.surroundings.definitions
    const { languages } = this.settings.value.locale
    design.graph.revision.watch()
    const definitions = new Definitions({
      ...parts,
      // A hint may also be about a field that the shapes only import.
      shapes: writesHints ? parts.shapes : new Dataset(design.graph.quads()),
      config: { ...parts.config, hints: writesHints ? design.hints.value : undefined },
      prefixes: design.prefixes,
      builtInTerms: this.builtInTerms,
      warn: () => undefined,
    })
    return new ShapesReading(definitions, new Locale(language ? [language, ...languages] : languages), writesHints)
  }

  /** The most used first. */
  private findLanguages(): string[] {
    const { watched } = this.design.graph
    const hinted = Object.values(this.design.hints.value).flatMap(each => entriesOf(each?.fields))
    const labels = this.writesHints
      ? hinted.flatMap(([, hints]) => textsOf(hints?.label)).filter(text => isLiteral(text) && text.language)
      : [sh.name, rdfs.label].flatMap(predicate => watched.quads(null, predicate)).map(each => each.object)
    const byTag = groupBy(labels.filter(isLiteral), text => text.language.toLowerCase())
    return [...byTag].sort(([, a], [, b]) => b.length - a.length).map(([tag]) => tag)
  }

  private usualLanguage(): string {
    const own = primaryLanguage(this.settings.value.locale.tag)
    const used = this.usedLanguages.value
    if (this.writesHints) return own
    return used.find(tag => primaryLanguage(tag) === own) ?? (used.includes('') ? '' : (used[0] ?? own))
  }
}
