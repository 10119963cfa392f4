import { signal } from '@preact/signals-core'
import { css, html, nothing, type CSSResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { repeat } from 'lit/directives/repeat.js'
import { findOpening } from '../../src/features/editing/opening.js'
import { readLiteral, type Reading } from '../../src/features/editing/reading.js'
import { labelsFor } from '../../src/features/presentation/presentation.js'
import { searchQuery, type Condition, type SearchQuery } from '../../src/features/queries/criteria.js'
import { dataRevision } from '../../src/features/queries/run.js'
import { choicesAt, facetsOf, type Choice, type Facet } from '../../src/features/queries/search-form.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { datatypeOf, isTrue } from '../../src/foundations/rdf/datatypes/index.js'
import { includesTerm, isLiteral, sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { cached } from '../../src/foundations/util/collections.js'
import type { NodeModel } from '../../src/shacl/model/node-model.js'
import { withSubclasses } from '../../src/shacl/shapes/classes.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import { Latest } from '../controllers/latest.js'
import { addStyles } from '../ui/add-styles.js'
import { retryNotice } from '../ui/notices.js'

const TYPING_PAUSE_MS = 250
const FIRST_CHOICES = 6
const FIRST_FACETS = 12

const styles: CSSResult = css`
  .query {
    display: flex;
    flex-direction: column;
    gap: var(--_gap);
    container-type: inline-size;
  }
  .range {
    display: grid;
    grid-template-columns: minmax(0, 11em) auto minmax(0, 11em);
    gap: 0.4em;
    align-items: center;
    justify-content: start;
  }
  .tick {
    display: flex;
    gap: 0.5em;
    align-items: center;
    max-inline-size: 24em;
    min-block-size: 1.8em;
    overflow-wrap: anywhere;
  }
  .tick input {
    flex: none;
    accent-color: var(--_accent);
  }
  .tick .muted {
    margin-inline-start: auto;
    font-variant-numeric: tabular-nums;
  }
`

interface Answer {
  text?: string
  min?: string
  max?: string
  oneOf?: Term[]
}

/** The search form of `<shacl-form mode="query">`. */
export class QueryForm {
  query: SearchQuery
  private readonly facets: Facet[]
  private readonly answers = signal<Record<string, Answer>>({})
  /** The answers once typing has paused. */
  private readonly committed = signal<Record<string, Answer>>({})
  private readonly expanded = signal<string[]>([])
  private readonly choices = new Map<string, Latest<Choice[]>>()
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    readonly workspace: Workspace,
    readonly model: NodeModel,
    private readonly classes: Term[],
    private readonly host: { locale: Locale; emit(type: string, detail: unknown, init: EventInit): void },
  ) {
    this.facets = facetsOf(workspace, model)
    this.query = this.queryFor(this.facets, {})
  }

  render(): unknown {
    const { locale } = this.host
    const showsAll = this.facets.length <= FIRST_FACETS || this.expanded.value.includes('')
    const hasAnswers = Object.keys(this.answers.value).length > 0
    return html`<div class="query" role="search" @input=${(event: Event) => event.stopPropagation()}>
      ${(showsAll ? this.facets : this.facets.slice(0, FIRST_FACETS)).map((facet, index) => this.renderFacet(facet, `facet-${index}`))}
      <div class="actions" part="buttons">
        <button type="button" class="button" aria-disabled=${!hasAnswers} @click=${() => this.reset()}>
          ${locale.t('reset')}
        </button>
        ${showsAll ? nothing : html`<button type="button" class="quiet" @click=${() => this.expand('')}>${locale.t('allFields')}</button>`}
      </div>
    </div>`
  }

  reset(): void {
    this.answers.value = {}
    this.commit()
  }

  settle(): Promise<unknown> {
    return Promise.all(Array.from(this.choices.values(), each => each.running))
  }

  private renderFacet(facet: Facet, id: string): unknown {
    const { locale } = this.host
    const name = facet.fields.map(field => labelsFor(this.workspace.store, this.model).label(field, locale)).join(' › ')
    const answer = this.answers.value[facet.key] ?? {}
    const input = (part: 'text' | 'min' | 'max', label: string, placeholder?: string): unknown =>
      html`<input
        class="control"
        part="control"
        autocomplete="off"
        aria-label=${label}
        placeholder=${placeholder ?? nothing}
        aria-describedby="${id}-messages"
        aria-invalid=${part !== 'text' && !!this.read(facet, part, this.committed.value[facet.key]).problem}
        .value=${live(answer[part] ?? '')}
        @input=${({ target }: Event) => this.answer(facet, { [part]: (target as HTMLInputElement).value }, TYPING_PAUSE_MS)}
      />`
    const control =
      facet.kind === 'text'
        ? input('text', name)
        : facet.kind === 'choice'
          ? this.renderChoices(facet, answer.oneOf ?? [])
          : html`<div class="range">
              ${input('min', `${name}: ${locale.t('from')}`, locale.t('from'))}–${input('max', `${name}: ${locale.t('to')}`, locale.t('to'))}
            </div>`
    const readings = (['min', 'max'] as const).map(part => this.read(facet, part, this.committed.value[facet.key]))
    return control === nothing
      ? nothing
      : html`<div class="field" part="field" role="group" aria-labelledby=${id}>
          <div id=${id} class="label" part="label">${name}</div>
          <div class="values">
            ${control}
            <div id="${id}-messages" aria-live="polite">
              ${[...new Set(readings.flatMap(each => each.problem ?? each.note ?? []))].map(text => html`<p class="message ${readings.some(each => each.problem === text) ? 'error' : 'note'}" part="message">${text}</p>`)}
            </div>
          </div>
        </div>`
  }

  /** Each count is what the search would find with that value ticked, given the other fields. */
  private renderChoices(facet: Facet, ticked: Term[]): unknown {
    const {
      workspace,
      host: { locale },
    } = this
    const committed = this.committed.value
    const others = this.facets.filter(each => each !== facet)
    const latest = cached(this.choices, facet.key, () => new Latest<Choice[]>())
    const inputs = [JSON.stringify({ ...committed, [facet.key]: undefined }), dataRevision(workspace)]
    const {
      value: found,
      error,
      retry,
    } = latest.follow(inputs, signal => choicesAt(workspace, this.queryFor(others, committed), facet.path, signal))
    if (error) return retryNotice(error.message, locale, retry)
    const all = [
      ...(found ?? []),
      ...ticked.filter(value => !found?.some(each => sameTerm(each.value, value))).map(value => ({ value, count: 0 })),
    ]
    if (!all.length) return nothing
    const isExpanded = this.expanded.value.includes(facet.key) || all.length === FIRST_CHOICES + 1
    const shown = all.filter(
      (choice, index) => isExpanded || index < FIRST_CHOICES || includesTerm(ticked, choice.value),
    )
    const toggle = (value: Term): void =>
      this.answer(facet, {
        oneOf: includesTerm(ticked, value) ? ticked.filter(each => !sameTerm(each, value)) : [...ticked, value],
      })
    const nameOf = (value: Term): string =>
      isLiteral(value) && datatypeOf(value.datatype).kind === 'boolean'
        ? locale.t(isTrue(value) ? 'yes' : 'no')
        : workspace.labels.label(value, locale)
    return html`${repeat(
      shown,
      choice => termKey(choice.value),
      ({ value, count }) =>
        html`<label class="tick">
          <input type="checkbox" .checked=${live(includesTerm(ticked, value))} @change=${() => toggle(value)} />
          <bdi>${nameOf(value)}</bdi> <span class="muted">${count.toLocaleString(locale.tag)}</span>
        </label>`,
    )}
    ${shown.length < all.length ? html`<button type="button" class="quiet add" @click=${() => this.expand(facet.key)}>${locale.t('showMore')}</button>` : nothing}`
  }

  private expand(key: string): void {
    this.expanded.value = [...this.expanded.value, key]
  }

  private read({ datatype }: Facet, part: 'min' | 'max', { [part]: text = '' }: Answer = {}): Reading {
    // A range up to a day includes that day.
    const isDay = part === 'max' && datatypeOf(datatype).kind === 'dateTime' && text.trim() && !/:|[ap]m\b/i.test(text)
    return datatype ? readLiteral(isDay ? `${text} 23:59:59` : text, datatype, this.host.locale) : {}
  }

  private answer({ key }: Facet, change: Answer, delay: number = 0): void {
    this.answers.value = { ...this.answers.value, [key]: { ...this.answers.value[key], ...change } }
    clearTimeout(this.timer)
    if (delay) this.timer = setTimeout(() => this.commit(), delay)
    else this.commit()
  }

  private commit(): void {
    this.query = this.queryFor(this.facets, (this.committed.value = this.answers.value))
    this.host.emit('query', this.query, { bubbles: true })
  }

  private queryFor(facets: Facet[], answers: Record<string, Answer>): SearchQuery {
    const conditions = facets.flatMap((facet): Condition[] => {
      const answer = answers[facet.key]
      const { text, oneOf } = answer ?? {}
      const given = Object.entries({
        text: text?.trim(),
        min: this.read(facet, 'min', answer).value,
        max: this.read(facet, 'max', answer).value,
        oneOf: oneOf?.length && oneOf,
      }).filter(([, value]) => value)
      return given.length ? [{ path: facet.path, ...Object.fromEntries(given) }] : []
    })
    return searchQuery(withSubclasses(this.workspace.labels.knowledge, this.classes), conditions)
  }
}

export function openQueryForm(host: Host, workspace: Workspace, shapeName?: string): QueryForm {
  const { definitions } = workspace.store
  const shape = shapeName ? definitions.resolve(shapeName) : undefined
  const { model } = findOpening(definitions, workspace.graph, { shape, create: true })
  if (!model) throw new Error('A search form needs a shape attribute where there are several shapes')
  const isClass = shape && !model.roots.some(root => root.term.equals(shape))
  addStyles(host.renderRoot as ShadowRoot, [styles])
  return new QueryForm(workspace, model, isClass ? [shape] : model.classes.slice(0, 1), host)
}
