import { computed, signal } from '@preact/signals-core'
import { css, html, nothing } from 'lit'
import { DesignedField } from '../../src/features/designing/designed-field.js'
import { flatten } from '../../src/features/designing/outline.js'
import type { PreviewStore } from '../../src/features/designing/preview-store.js'
import { TriedAnswers } from '../../src/features/designing/tried-answers.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { includesTerm, isNamed, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { FieldModel } from '../../src/shacl/model/field-model.js'
import { rendered } from '../base/rendered.js'
import type { FieldElement } from '../form-body/field-element.js'
import '../shacl-form/index.js'
import type { ShaclForm } from '../shacl-form/shacl-form.js'
import { addStyles } from '../ui/add-styles.js'
import { errorNotice, warningsNotice } from '../ui/notices.js'
import { referenceTo } from '../ui/references.js'
import type { Desk } from './desk.js'
import { impactNotice } from './impact-notice.js'
import { scrollWithin } from './scrolling.js'
import { options } from './settings/controls.js'

const TYPING_PAUSE_MS = 80
const MOST_RECORDS = 200

/** The designer's own undo is the only one on show, since two would be taken for each other. */
const markStyles = css`
  .undo-button,
  .redo-button,
  [part~='toolbar']:not(:has([part~='wizard-button'], [part~='action-button'])) {
    display: none;
  }
  [data-designed] > .field {
    border-radius: 2px;
    outline: 2px solid color-mix(in srgb, var(--_accent) 55%, transparent);
    outline-offset: 0.45em;
  }
`

/** The real form, on a store that follows the design. */
export class PreviewPane {
  readonly chosenRecord = signal<Term | undefined>(undefined)
  private readonly records = computed(() => {
    const { store } = this.preview
    const { shapes } = store.definitions
    const { root } = this.desk.bench
    return root ? shapes.focusNodes(store.graph, shapes.shape(root.term)).filter(isNamed) : []
  })
  private readonly answers = new TriedAnswers()
  private readonly verdict = signal('')
  private timer?: ReturnType<typeof setTimeout>
  private marked?: string
  private unfolded?: FieldState

  constructor(
    private readonly desk: Desk,
    readonly preview: PreviewStore,
  ) {
    preview.onNewShapes = shapes => {
      const session = this.form?.formView?.session
      // An input that is removed while it has the focus would write its text once more, under the old property.
      const leaveInput = (): void => (this.form?.shadowRoot?.activeElement as HTMLElement | null)?.blur()
      if (session) this.answers.carryOver(session, shapes, leaveInput)
    }
  }

  /** Undefined for a new record. */
  get record(): Term | undefined {
    const chosen = this.chosenRecord.value
    return includesTerm(this.records.value, chosen) ? chosen : undefined
  }

  get form(): ShaclForm | null {
    return this.desk.host.renderRoot.querySelector('shacl-form')
  }

  /** To be called after each edit. */
  follow(): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.takeShapes(), TYPING_PAUSE_MS)
  }

  render(): unknown {
    const { desk, preview } = this
    const { host, t } = desk
    const state = preview.store.state.value
    return html`<div class="with-aside">
      <section class="preview" part="preview" aria-label=${t('preview')}>
        ${state.status === 'failed' ? errorNotice(messageOf(state.error)) : nothing}
        ${warningsNotice(preview.store, host.locale)} ${impactNotice(desk, preview, record => this.show(record))}
        ${this.renderForm()}
      </section>
      <slot name="beside"></slot>
    </div>`
  }

  /** Outlines the chosen field, and scrolls to it when the choice has changed. */
  async markChosen(): Promise<void> {
    const { form } = this
    await form?.updateComplete
    if (!form?.shadowRoot) return
    addStyles(form.shadowRoot, [markStyles])
    this.unfold(form)
    await rendered(form.shadowRoot)
    const { selected } = this.desk.bench
    const fields = [...form.shadowRoot.querySelectorAll<FieldElement>('shacl-form-field')]
    const chosen = fields.find(({ field }) =>
      field.model.shapes.some(shape => includesTerm(selected?.terms ?? [], shape.term)),
    )
    for (const each of fields) each.toggleAttribute('data-designed', each === chosen)
    if (!chosen || selected?.key === this.marked) return
    this.marked = selected?.key
    if (!form.matches(':focus-within, :hover')) scrollWithin(form.closest('.preview'), chosen.firstElementChild)
  }

  /**
   * A long form builds only what is on screen, and shows a nested record folded or as a button. Its designer wants to
   * see the field that they work on. That is arranged once for each choice, so that they can fold it again.
   */
  private unfold({ formView }: ShaclForm): void {
    const { shape, root, selected } = this.desk.bench
    const node = formView?.session.root
    const isWorkedOn = ({ key, rule }: FieldModel): boolean =>
      shape === root ? key === selected?.field?.key : rule.nestedShapes.some(each => each.term.equals(shape?.term))
    const model = node?.model.fields.find(isWorkedOn)
    const field = model && node!.field(model)
    if (!field || field === this.unfolded) return
    this.unfolded = field
    const isNested = new DesignedField(model).kind === 'nested'
    if (isNested && field.canAdd && !field.rows.length) field.offerRow()
    const inner = isNested ? field.rows[0]?.nested : undefined
    formView!.revealed.value = new Set(inner ? [field, inner] : [field])
  }

  private renderForm(): unknown {
    const { bench, t } = this.desk
    const { store } = this.preview
    const { root, reading, language } = bench
    const { record } = this
    const hasFields = !!root && (root !== bench.shape || flatten(bench.outline).some(entry => entry.field))
    if (!hasFields) return html`<p class="muted empty">${t('emptyPreview')}</p>`
    if (!store.definitions.shapes.graph.describes(root.term)) return nothing
    return html`<div class="paper">
      <div class="paper-head">
        <h2 dir="auto">${reading.nameOf(root)}</h2>
        ${this.renderRecords()}
      </div>
      <shacl-form
        no-buttons
        all-fields
        lang=${language || nothing}
        .givenWorkspace=${store}
        .shape=${referenceTo(root.term)}
        .subject=${record && referenceTo(record)}
        .create=${!record}
        @click=${(event: Event) => this.selectAt(event)}
        @ready=${() => this.announce()}
        @change=${() => this.announce()}
        @rdf-error=${(event: Event) => event.stopPropagation()}
      ></shacl-form>
      <div class="actions paper-foot">
        <button type="button" class="button" @click=${() => this.check()}>${t('checkAnswers')}</button>
        <button type="button" class="quiet" @click=${() => this.form?.reset()}>${t('clearAnswers')}</button>
        <span class="verdict good" role="status">${this.verdict.value}</span>
      </div>
    </div>`
  }

  private renderRecords(): unknown {
    const { bench, t } = this.desk
    const { record } = this
    const all = this.records.value
    if (!all.length) return nothing
    const shown = all.filter((each, index) => index < MOST_RECORDS || each.equals(record))
    const choices = shown.map(each => ({
      value: termKey(each),
      label: this.preview.store.labels.label(each, bench.reading.locale),
    }))
    const choose = (event: Event): void => {
      this.chosenRecord.value = shown.find(each => termKey(each) === (event.target as HTMLSelectElement).value)
    }
    return html`<select class="control compact" aria-label=${t('record')} @change=${choose}>
      ${options([{ value: '', label: t('newRecord') }, ...choices], record ? termKey(record) : '')}
    </select>`
  }

  private show(record: Term): void {
    const { bench } = this.desk
    const { store } = this.preview
    const shapes = store.definitions.shapes.targeting(store.graph, record).map(shape => shape.term)
    if (shapes.length && !includesTerm(shapes, bench.root?.term)) bench.open(shapes[0])
    this.chosenRecord.value = record
    void this.desk.host.updateComplete.then(() => this.form?.whenLoaded()).then(() => this.check())
  }

  private async check(): Promise<void> {
    this.verdict.value = (await this.form?.formView?.check()) ? this.desk.t('answersFit') : ''
  }

  /** The innermost field that the design has. A dialog shows another record, so its fields do not count. */
  private selectAt(event: Event): void {
    const { bench } = this.desk
    const session = this.form?.formView?.session
    const elements = event.composedPath().filter(each => (each as Element).localName === 'shacl-form-field')
    for (const { field } of elements as FieldElement[]) {
      if (field.session !== session) return
      const shapes = field.node.depth ? field.node.model.shapes.map(shape => shape.term) : [undefined]
      if (shapes.some(inner => bench.selectShown(field.model, inner))) return
    }
  }

  private announce(): void {
    const { form } = this
    this.verdict.value = ''
    void this.markChosen()
    if (form) this.desk.host.emit('preview', { form })
  }

  private async takeShapes(): Promise<void> {
    try {
      await this.preview.follow()
      await this.preview.checkRecords(this.desk.host.locale.tag)
    } catch {
      // The failure is in the store's state, and is shown from there.
    }
  }
}
