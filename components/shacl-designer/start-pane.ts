import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { isPopular, matching, type Offer } from '../../src/features/designing/offers.js'
import { readFile } from '../../src/features/designing/opening.js'
import type { Starter } from '../../src/features/designing/starting.js'
import type { Graph } from '../../src/foundations/graph/graph.js'
import { shrinkIri } from '../../src/foundations/rdf/iris.js'
import { sh } from '../../src/foundations/rdf/namespaces.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { usualShape } from '../../src/shacl/model/usual-fields.js'
import { icon } from '../ui/icons.js'
import type { Desk } from './desk.js'
import { pickFile } from './files.js'
import { faultAt } from './settings/controls.js'

const MOST_SHOWN = 8
const MOST_FIELDS_NAMED = 4

/** The three ways to start a form. */
export class StartPane {
  private readonly name = signal('')

  constructor(private readonly desk: Desk) {}

  render(): unknown {
    const { desk, name } = this
    const { bench, store, t } = desk
    const startEmpty = (event: Event): void => {
      event.preventDefault()
      this.start(starter => [starter.emptyForm(name.value.trim() || t('newFormName'))])
    }
    const cancel = html`<button type="button" class="button" @click=${() => this.close()}>${t('cancel')}</button>`
    const fromLoaded = html`<button type="button" class="button" @click=${() => this.infer(store.graph)}>
      ${t('useLoadedData')}
    </button>`
    return html`<section class="pane start" aria-labelledby="start-title">
      <div class="scroller">
        <div class="actions">
          <h2 id="start-title">${t('startTitle')}</h2>
          <span class="push">${bench.root ? cancel : nothing}</span>
        </div>
        <form class="setting" @submit=${startEmpty}>
          <label for="form-name">${t('startQuestion')}</label>
          <div class="with-button">
            <input
              id="form-name"
              class="control"
              autocomplete="off"
              placeholder=${t('startExample')}
              .value=${name.value}
              @input=${(event: Event) => (name.value = (event.target as HTMLInputElement).value)}
            /><button class="button primary">${t('startEmpty')}</button>
          </div>
        </form>
        ${this.renderClasses()}
        <h3>${t('fromExamples')}</h3>
        <p class="muted">${t('fromExamplesNote')}</p>
        <div class="actions">
          ${store.source.size ? fromLoaded : nothing}
          <button type="button" class="button" @click=${() => pickFile(file => this.inferFromFile(file))}>
            ${icon('upload')}${t('chooseDataFile')}
          </button>
        </div>
        ${faultAt(desk, 'start')}
      </div>
    </section>`
  }

  private renderClasses(): unknown {
    const { bench, design, t } = this.desk
    const { definitions, labels, locale } = bench.reading
    const { shapes, known } = definitions
    const free = bench.classes.filter(({ term }) => !shapes.forClass(term).length)
    const found = this.name.value.trim() ? matching(free, this.name.value) : []
    const offers = found.length ? found : free.filter(({ term, isOwn }) => isOwn || isPopular(term))
    const fieldsOf = (type: Term): string => {
      const names = usualShape(type, shapes, known).properties.map(field => labels.name(field.one(sh.path)!, locale))
      return names.slice(0, MOST_FIELDS_NAMED).join(', ') + (names.length > MOST_FIELDS_NAMED ? '…' : '')
    }
    const card = ({ term, label }: Offer): unknown =>
      html`<button type="button" class="offer" @click=${() => this.start(starter => [starter.formForClass(term)])}>
        <span><b dir="auto">${label}</b> <code>${shrinkIri(term.value, design.prefixes)}</code></span>
        <span class="muted" dir="auto">${fieldsOf(term)}</span>
      </button>`
    if (!offers.length) return nothing
    return html`<h3>${t('fromKnown')}</h3>
      <p class="muted">${t('fromKnownNote')}</p>
      <div class="cards">${offers.slice(0, MOST_SHOWN).map(card)}</div>`
  }

  private infer(data: Graph): void {
    this.start(starter => starter.formsForExamples(data, this.name.value.trim() || this.desk.t('newFormName')))
  }

  private async inferFromFile(file: File): Promise<void> {
    try {
      this.infer((await readFile(this.desk.store, file)).dataset)
    } catch (error) {
      this.desk.refuse('start', error)
    }
  }

  private start(make: (starter: Starter) => Term[]): void {
    if (this.desk.attempt('start', () => this.desk.shapes.addForms(make))) this.close()
  }

  private close(): void {
    this.name.value = ''
    this.desk.isStarting.value = false
    void this.desk.focus('.add-field')
  }
}
