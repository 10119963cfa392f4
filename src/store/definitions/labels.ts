import { computed, type ReadonlySignal } from '@preact/signals-core'
import type { EditableGraph } from '../../foundations/graph/editable-graph.js'
import { union, type Graph } from '../../foundations/graph/graph.js'
import type { Locale } from '../../foundations/i18n/locale.js'
import { formatLiteral } from '../../foundations/rdf/datatypes/index.js'
import { isRandomIri, localName, readableName, shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { rdf } from '../../foundations/rdf/namespaces.js'
import { isBlank, isLiteral, isNamed, termKey, type Term } from '../../foundations/rdf/terms.js'
import type { Part } from '../../foundations/templates/syntax.js'
import { BUILT_IN_TEMPLATES, placeholderFor, TextRenderer, type TextRole } from '../../foundations/templates/text.js'
import type { Variables } from '../../foundations/templates/variables.js'
import { cached } from '../../foundations/util/collections.js'
import { messageOf } from '../../foundations/util/errors.js'
import type { KnownTerms } from '../../shacl/known-terms/known-terms.js'
import { withSuperclasses } from '../../shacl/shapes/classes.js'
import type { Path } from '../../shacl/shapes/path.js'
import type { Definitions } from './definitions.js'
import { tellingTemplates } from './telling-fields.js'
import { isMachineName, repeatsLocalName, shortAddress, wordsIn } from './words.js'

const ROLES: Record<TextRole, string> = { label: 'LabelRole', description: 'DescriptionRole', note: 'NoteRole' }

function templatesFor(path: Path): Part[][] {
  const steps = path.type === 'sequence' ? path.paths : [path]
  return steps.every(step => step.type === 'predicate') ? [[placeholderFor(...steps)]] : []
}

/** Those of the config come as texts. */
function templatesInOrder(definitions: Definitions, classes: Term[], role: TextRole): (string | Part[])[] {
  const byClass = definitions.config.editor_config?.InstancesSelectEditor?.autogenerate
  const displayNames = role === 'label' ? definitions.config.display_name_autogenerate : undefined
  const configured = [
    ...classes.flatMap(type => [definitions.entryFor(byClass, type)?.[role], definitions.entryFor(displayNames, type)]),
    byClass?.default?.[role],
    displayNames?.default,
  ]
  const { fields } = definitions.models.of(definitions.shapes.forClasses(classes))
  const byRole = fields
    .flatMap(({ path, roles }) => roles.filter(each => each.role === ROLES[role]).map(({ rank }) => ({ path, rank })))
    .sort((a, b) => a.rank - b.rank)
  return [
    ...configured.flatMap(texts => texts ?? []),
    ...byRole.flatMap(({ path }) => templatesFor(path)),
    ...BUILT_IN_TEMPLATES[role],
    ...(role === 'label' ? tellingTemplates(fields, classes) : []),
  ]
}

function nameFromIri(iri: string, prefixes: Prefixes, isCode: boolean): string {
  const hasPrefix = !!shrinkIri(iri, prefixes)
  const isDeep = /^https?:\/\/([^/]+\/){3}|#./.test(iri)
  // A record's identifier is left as it is spelt, unless it is spelt as codes are.
  const isWorded = isCode || ((hasPrefix || isDeep) && /^[\p{Lu}_]+$/u.test(localName(iri)))
  const words = isWorded ? wordsIn(iri) : undefined
  const isNamedByEnd = hasPrefix || (isDeep && !!wordsIn(iri))
  return words ?? (isNamedByEnd ? localName(iri) : shortAddress(iri))
}

/** What labels need of a store. */
interface LabelHost {
  readonly definitions: Definitions
  listedName?(address: Term, languages: readonly string[], isShown?: boolean, label?: string): string | undefined
  warn(message: string): void
}

/** Gives any resource its label, description and note. Whoever asks while rendering runs again when they change. */
export class Labels {
  private readonly texts = new Map<string, ReadonlySignal<string | undefined>>()
  private readonly templateLists = new WeakMap<Definitions, Map<string, Part[][]>>()

  constructor(
    private readonly store: LabelHost,
    private readonly graph: EditableGraph,
  ) {}

  /** The data with the shapes and the ontology, watched. */
  get knowledge(): Graph {
    return union(this.graph.watched, this.store.definitions.shapes.background)
  }

  get known(): KnownTerms {
    return this.store.definitions.known
  }

  /** Undefined where no template finds anything. */
  text(resource: Term, role: TextRole, languages: readonly string[]): string | undefined {
    const key = `${role} ${languages} ${termKey(resource)}`
    return cached(this.texts, key, () => computed(() => this.compute(this.knowledge, resource, role, languages))).value
  }

  /** The label of a resource on the screen, or else its name in a code list or a look-up. */
  given(resource: Term, { languages }: Locale): string | undefined {
    const label = this.text(resource, 'label', languages)
    return this.listedName(resource, languages, true, label) ?? label
  }

  listedName(resource: Term, languages: readonly string[], isShown?: boolean, label?: string): string | undefined {
    return isNamed(resource) ? this.store.listedName?.(resource, languages, isShown, label) : undefined
  }

  /** What to call any term. It is never empty for a resource with an IRI. */
  label(term: Term, locale: Locale): string {
    if (isLiteral(term)) return formatLiteral(term, locale.tag)
    if (term.termType === 'Quad')
      return [term.subject, term.predicate, term.object].map(each => this.label(each, locale)).join(' · ')
    return this.given(term, locale) ?? this.standIn(this.knowledge, term, locale)
  }

  /** What to call a member of a list of choices. Its IRI is a code, however it is spelt. */
  optionLabel(term: Term, locale: Locale): string {
    if (!isNamed(term)) return this.label(term, locale)
    return this.given(term, locale) ?? this.standIn(this.knowledge, term, locale, true)
  }

  /** What to call a class, a property or a shape: its label, else its known name, else its local name in words. */
  name(term: Term, { languages }: Locale): string {
    const label = isLiteral(term) ? undefined : this.text(term, 'label', languages)
    const known = this.known.text(term, languages)?.label
    if (label && !isMachineName(label, term) && !(known && repeatsLocalName(label, term))) return label
    if (known || isBlank(term)) return known ?? ''
    return readableName(term.value).replace(/(?<=.) (node shape|shape|property group|group)$/i, '')
  }

  /**
   * For a resource without a label: the words in its IRI, or its address. Without either, it goes by its first values.
   */
  standIn(graph: Graph, resource: Term, locale: Locale, isCode: boolean = false): string {
    if (isNamed(resource)) {
      const known = this.known.text(resource, locale.languages)?.label ?? this.listedName(resource, locale.languages)
      const goesByValues = !known && isRandomIri(resource.value) && graph.describes(resource)
      if (!goesByValues) return known ?? nameFromIri(resource.value, this.store.definitions.prefixes, isCode)
    }
    const quads = graph.quads(resource).filter(each => !each.predicate.equals(rdf.type))
    const period = [/[#/]startDate$/, /[#/]endDate$/].map(end => quads.find(each => end.test(each.predicate.value)))
    if (period.every(each => isLiteral(each?.object)))
      return period.map(each => this.label(each!.object, locale)).join(' – ')
    const own = quads.map(each => each.object)
    const literals = own.filter(isLiteral).filter(each => each.value !== resource.value)
    const values = (literals.length ? literals : own.filter(isNamed)).slice(0, 2).map(each => {
      if (isLiteral(each)) return formatLiteral(each, locale.tag)
      return (
        this.compute(graph, each, 'label', locale.languages) ??
        this.listedName(each, locale.languages) ??
        shortAddress(each.value)
      )
    })
    const type = graph.object(resource, rdf.type)
    return values.join(', ') || (type && this.name(type, locale)) || locale.t('unnamed')
  }

  /** The same as `text`, from any graph and without the cache. */
  compute(graph: Graph, resource: Term, role: TextRole, languages: readonly string[]): string | undefined {
    const renderer = this.renderer(graph, languages)
    const templates = this.templates(graph, resource, role)
    for (let skipped = 0; skipped < templates.length; skipped++) {
      try {
        return renderer.render(skipped ? templates.slice(skipped) : templates, resource)
      } catch (error) {
        this.store.warn(messageOf(error))
      }
    }
    return undefined
  }

  /** Renders a template of the caller's own. Throws where it is faulty. `templating` must have arrived. */
  render(
    template: string,
    resource: Term | undefined,
    languages: readonly string[],
    variables?: Variables,
  ): string | undefined {
    return this.renderer(this.knowledge, languages, variables).render(
      [this.store.definitions.scope!.read(template)],
      resource,
    )
  }

  private renderer(graph: Graph, languages: readonly string[], variables?: Variables): TextRenderer {
    const { definitions } = this.store
    const placeholders = definitions.config.display_name_autogenerate_placeholder
    return new TextRenderer({
      scope: definitions.scope,
      graph,
      languages,
      variables,
      labelTemplates: linked => this.templates(graph, linked, 'label'),
      nameOf: linked => this.listedName(linked, languages),
      missing: property => (property && definitions.entryFor(placeholders, property)) ?? placeholders?.default,
    })
  }

  private templates(graph: Graph, resource: Term, role: TextRole): Part[][] {
    return this.templatesOf(withSuperclasses(graph, graph.objects(resource, rdf.type)), role)
  }

  /** `classes` are given with their superclasses. */
  templatesOf(classes: Term[], role: TextRole): Part[][] {
    const { definitions } = this.store
    const lists = cached(this.templateLists, definitions, () => new Map<string, Part[][]>())
    return cached(lists, `${role} ${classes.map(termKey)}`, () =>
      templatesInOrder(definitions, classes, role).flatMap(template => {
        try {
          return [typeof template === 'string' ? definitions.scope!.read(definitions.content(template)) : template]
        } catch (error) {
          this.store.warn(`A ${role} template is skipped. ${messageOf(error)}`)
          return []
        }
      }),
    )
  }
}
