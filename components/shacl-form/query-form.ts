import { signal, untracked } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { live } from 'lit/directives/live.js'
import { repeat } from 'lit/directives/repeat.js'
import { findOpening } from '../../src/features/editing/opening.js'
import { labelsFor } from '../../src/features/presentation/presentation.js'
import { searchQuery, type SearchQuery } from '../../src/features/queries/criteria.js'
import { dataRevision } from '../../src/features/queries/run.js'
import { choicesAt, facetsOf, type Choice, type Facet } from '../../src/features/queries/search-form.js'
import { datatypeOf, isTrue } from '../../src/foundations/rdf/datatypes/index.js'
import { includesTerm, isLiteral, sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { cached } from '../../src/foundations/util/collections.js'
import type { NodeModel } from '../../src/shacl/model/node-model.js'
import { withSubclasses } from '../../src/shacl/shapes/classes.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest, sameInputs } from '../controllers/latest.js'
import { addStyles } from '../ui/add-styles.js'
import { retryNotice } from '../ui/notices.js'
import type { FormHost } from './host.js'
import { Answers, type RangeEnd } from './query-answers.js'
import { styles } from './query-form.styles.js'

const FIRST_CHOICES = 6
const FIRST_FACETS = 12

/** The search form of `<shacl-form mode="query">`. */
export class QueryForm {
  query: SearchQuery
  private readonly facets: Facet[]
  private readonly answers: Answers
  private readonly areFacetsExpanded = signal(false)
  /** The keys of the facets that show all their choices. */
  private readonly expanded = signal<string[]>([])
  private readonly choices = new Map<string, Latest<Choice[]>>()

  constructor(
    private readonly workspace: Workspace,
    private readonly model: NodeModel,
    private readonly classes: Term[],
    private readonly host: Host,
  ) {
    this.facets = facetsOf(workspace, model)
    this.answers = new Answers(host, () => this.announce())
    this.query = this.queryFor(this.facets)
  }

  prepare(): void {
    for (const facet of this.shownFacets) if (facet.kind === 'choice') this.loadChoices(facet)
  }

  render(): unknown {
    const { locale } = this.host
    const { shownFacets } = this
    const hasAnswers = Object.keys(this.answers.current.value).length > 0
    const showAll = (): void => {
      this.areFacetsExpanded.value = true
    }
    const more = html`<button type="button" class="quiet" @click=${showAll}>${locale.t('allFields')}</button>`
    return html`<div class="query" role="search" @input=${(event: Event) => event.stopPropagation()}>
      ${shownFacets.map((facet, index) => this.renderFacet(facet, `facet-${index}`))}
      <div class="actions" part="buttons">
        <button type="button" class="button" aria-disabled=${!hasAnswers} @click=${() => this.reset()}>
          ${locale.t('reset')}
        </button>
        ${shownFacets.length < this.facets.length ? more : nothing}
      </div>
    </div>`
  }

  reset(): void {
    this.answers.reset()
  }

  settle(): Promise<unknown> {
    return Promise.all(Array.from(this.choices.values(), each => each.running))
  }

  private get shownFacets(): Facet[] {
    return this.areFacetsExpanded.value ? this.facets : this.facets.slice(0, FIRST_FACETS)
  }

  /** Each count is what the search would find with that value ticked, given the other fields. */
  private loadChoices(facet: Facet): void {
    const { workspace } = this
    const others = this.facets.filter(each => each !== facet)
    const otherAnswers = JSON.stringify({ ...this.answers.committed.value, [facet.key]: undefined })
    const choices = cached(this.choices, facet.key, () => new Latest<Choice[]>())
    choices.follow([otherAnswers, dataRevision(workspace)], signal =>
      choicesAt(workspace, this.queryFor(others), facet.path, signal),
    )
  }

  private renderFacet(facet: Facet, id: string): unknown {
    const labels = labelsFor(this.workspace.store, this.model)
    const name = facet.fields.map(field => labels.label(field, this.host.locale)).join(' › ')
    const control = facet.kind === 'choice' ? this.renderChoices(facet) : this.renderInputs(facet, id, name)
    if (control === nothing) return nothing
    return html`<div class="field" part="field" role="group" aria-labelledby=${id}>
      <div id=${id} class="label" part="label">${name}</div>
      <div class="values">
        ${control}
        <div id="${id}-messages" aria-live="polite">${this.renderMessages(facet)}</div>
      </div>
    </div>`
  }

  private renderInputs(facet: Facet, id: string, name: string): unknown {
    const { locale } = this.host
    const { answers } = this
    const input = (part: 'text' | RangeEnd, label: string, placeholder?: string): unknown =>
      html`<input
        class="control"
        part="control"
        autocomplete="off"
        aria-label=${label}
        placeholder=${placeholder ?? nothing}
        aria-describedby="${id}-messages"
        aria-invalid=${part !== 'text' && !!answers.reading(facet, part).problem}
        .value=${live(answers.current.value[facet.key]?.[part] ?? '')}
        @input=${({ target }: Event) => answers.type(facet, part, (target as HTMLInputElement).value)}
      />`
    if (facet.kind === 'text') return input('text', name)
    const from = input('min', `${name}: ${locale.t('from')}`, locale.t('from'))
    const to = input('max', `${name}: ${locale.t('to')}`, locale.t('to'))
    return html`<div class="range">${from}–${to}</div>`
  }

  private renderMessages(facet: Facet): unknown {
    const readings = [this.answers.reading(facet, 'min'), this.answers.reading(facet, 'max')]
    const texts = new Set(readings.flatMap(each => each.problem ?? each.note ?? []))
    return Array.from(texts, text => {
      const isProblem = readings.some(each => each.problem === text)
      return html`<p class="message ${isProblem ? 'error' : 'note'}" part="message">${text}</p>`
    })
  }

  private renderChoices(facet: Facet): unknown {
    const { locale } = this.host
    const choices = this.choices.get(facet.key)
    if (choices?.error) return retryNotice(choices.error.message, locale, choices.retry)
    const ticked = this.answers.current.value[facet.key]?.oneOf ?? []
    const all = withTicked(choices?.value ?? [], ticked)
    if (!all.length) return nothing
    // One more choice takes no more room than the button would.
    const showsAll = this.expanded.value.includes(facet.key) || all.length === FIRST_CHOICES + 1
    const shown = all.filter(({ value }, index) => showsAll || index < FIRST_CHOICES || includesTerm(ticked, value))
    const boxes = repeat(
      shown,
      choice => termKey(choice.value),
      choice => this.renderChoice(facet, choice, ticked),
    )
    const expand = (): void => {
      this.expanded.value = [...this.expanded.value, facet.key]
    }
    const more = html`<button type="button" class="quiet add" @click=${expand}>${locale.t('showMore')}</button>`
    return html`${boxes} ${shown.length < all.length ? more : nothing}`
  }

  private renderChoice(facet: Facet, { value, count }: Choice, ticked: Term[]): unknown {
    const isTicked = includesTerm(ticked, value)
    const toggle = (): void =>
      this.answers.tick(facet, isTicked ? ticked.filter(each => !sameTerm(each, value)) : [...ticked, value])
    return html`<label class="tick">
      <input type="checkbox" .checked=${live(isTicked)} @change=${toggle} />
      <bdi>${this.nameOf(value)}</bdi> <span class="muted">${count.toLocaleString(this.host.locale.tag)}</span>
    </label>`
  }

  private nameOf(value: Term): string {
    const { locale } = this.host
    if (isLiteral(value) && datatypeOf(value.datatype).kind === 'boolean') return locale.t(isTrue(value) ? 'yes' : 'no')
    return this.workspace.labels.label(value, locale)
  }

  private announce(): void {
    this.query = this.queryFor(this.facets)
    this.host.emit('query', this.query, { bubbles: true })
  }

  private queryFor(facets: Facet[]): SearchQuery {
    return searchQuery(withSubclasses(this.workspace.labels.knowledge, this.classes), this.answers.conditions(facets))
  }
}

/** A ticked value stays on screen when nothing has it any more, so that it can be unticked. */
function withTicked(found: Choice[], ticked: Term[]): Choice[] {
  const gone = ticked.filter(value => !found.some(each => sameTerm(each.value, value)))
  return [...found, ...gone.map(value => ({ value, count: 0 }))]
}

/** Keeps one search form for as long as the workspace, its shapes and the wanted shape stay the same. */
export class QueryFormOpener {
  form?: QueryForm
  private inputs?: unknown[]

  constructor(private readonly host: FormHost) {}

  prepare(workspace: Workspace): void {
    const { shape } = this.host.settings
    const inputs = [workspace, workspace.store.definitions, shape]
    if (!this.form || !sameInputs(this.inputs, inputs)) {
      // If opening fails, the form of the old shape must not stay.
      this.form = undefined
      this.form = untracked(() => openQueryForm(this.host, workspace, shape))
      this.inputs = inputs
      this.host.startLoading()
    }
    this.form.prepare()
  }
}

function openQueryForm(host: Host, workspace: Workspace, shapeName?: string): QueryForm {
  const { definitions } = workspace.store
  const shape = shapeName ? definitions.resolve(shapeName) : undefined
  const { model } = findOpening(definitions, workspace.graph, { shape, create: true })
  if (!model) throw new Error('A search form needs a shape attribute where there are several shapes')
  const isClass = shape && !model.roots.some(root => root.term.equals(shape))
  addStyles(host.renderRoot as ShadowRoot, [styles])
  return new QueryForm(workspace, model, isClass ? [shape] : model.classes.slice(0, 1), host)
}
