import { html, nothing } from 'lit'
import { property, state } from 'lit/decorators.js'
import { carriedOver, expectedLink, naming } from '../../src/features/editing/head-start.js'
import { modelOfLinked } from '../../src/features/editing/linked-records.js'
import { classesFor } from '../../src/features/editing/new-records.js'
import { Session, type SessionOptions } from '../../src/features/editing/session.js'
import { adding, removing } from '../../src/foundations/graph/changeset.js'
import { sameTerm, type Term } from '../../src/foundations/rdf/terms.js'
import type { NodeModel } from '../../src/shacl/model/node-model.js'
import type { Workspace } from '../../src/store/workspace.js'
import { rendered } from '../base/rendered.js'
import { StoreElement } from '../base/store-element.js'
import { Modal, modalStyles } from '../controllers/modal.js'
import { focusInside, FormView } from '../form-body/form-view.js'
import { formBodyStyles } from '../form-body/styles.js'
import type { RecordTask } from '../instance-select/record-task.js'

/** A record's form in a dialog, on a draft of its own. `close` has the record as its detail if it was saved. */
export class RecordDialog extends StoreElement {
  static override styles = [formBodyStyles, modalStyles]

  @property({ attribute: false }) task!: RecordTask
  @state() private form?: FormView
  private type?: Term
  private readonly modal = new Modal(this, { isDirty: () => !!this.form?.session.isDirty, close: () => this.finish() })

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.form?.session.close()
  }

  protected override prepare(workspace: Workspace): void {
    this.form ??= this.start(workspace, this.task.classes?.[0])
    this.form.configure(this.locale, {}).session.open()
  }

  protected override renderContent(workspace: Workspace): unknown {
    const { locale, task } = this
    const view = this.form!
    const { labels } = view.session
    return this.modal.render(locale, {
      title: task.subject
        ? locale.t('edit', { name: workspace.labels.label(task.subject, locale) })
        : locale.t('newRecord', { name: this.type ? labels.name(this.type, locale) : task.row?.field.label(locale) }),
      body: html`${this.renderClassChoice(workspace)}<shacl-form-body
          .view=${view}
          .saveAnyway=${this.save}
          @keydown=${this.saveOnEnter}
        ></shacl-form-body>`,
      footer: html`<button type="button" class="button push" @click=${this.modal.requestClose}>
          ${locale.t('cancel')}
        </button>
        <button type="button" class="button primary" @click=${this.saveIfValid}>${locale.t('save')}</button>`,
    })
  }

  protected override async settle(): Promise<void> {
    await rendered(this.renderRoot)
    focusInside(this.renderRoot.querySelector('.dialog-body'))
  }

  private modelFor(workspace: Workspace, type?: Term): NodeModel {
    const { models } = workspace.store.definitions
    const { subject, row } = this.task
    if (subject) return modelOfLinked(workspace, subject, row?.rule)
    const ofClass = type ? models.forClass(type, workspace.labels.knowledge) : models.of([])
    return models.forLinked(row?.rule, ofClass, type)
  }

  private start(workspace: Workspace, type?: Term): FormView {
    const { subject, row, label } = this.task
    const rule = row?.rule
    const model = this.modelFor(workspace, type)
    const outer: Partial<SessionOptions> = workspace instanceof Session ? workspace.options : {}
    const holders = row ? [row.field.node, ...row.field.node.ancestors].map(node => node.term) : []
    const session = new Session(workspace, {
      model,
      isDialog: true,
      subject,
      rule,
      namespace: outer.namespace,
      graph: outer.graph,
      classes: type ? [type] : classesFor(workspace.labels.knowledge, model, rule),
      unfinished: [...(outer.unfinished ?? []), ...holders].filter(node => !sameTerm(node, subject)),
    })
    session.hints.value = row?.hintsInside ?? []
    this.type = type
    if (row && !subject) session.graph.apply(adding(expectedLink(row, session)))
    if (label && !this.form) session.edit(naming(session, label, this.locale.languages))
    return new FormView(session)
  }

  private renderClassChoice(workspace: Workspace): unknown {
    const { classes = [] } = this.task
    if (classes.length < 2) return nothing
    const onChange = ({ target }: Event): void =>
      this.changeClass(workspace, classes[(target as HTMLSelectElement).selectedIndex])
    return html`<label class="field">
      <span class="label">${this.locale.t('whichKind')}</span>
      <select class="control choice" @change=${onChange}>
        ${classes.map(type => html`<option>${workspace.labels.name(type, this.locale)}</option>`)}
      </select>
    </label>`
  }

  /** What was typed is carried over wherever the new class has a field for it. */
  private changeClass(workspace: Workspace, type: Term): void {
    const previous = this.form!.session
    previous.flush()
    const view = this.start(workspace, type)
    view.session.edit(carriedOver(previous, view.session.root))
    previous.discard()
    this.form = view
  }

  private saveOnEnter(event: KeyboardEvent): void {
    const isInInput = (event.target as Element).matches('input:not([type=file], [role=combobox])')
    if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || event.repeat || !isInInput) return
    event.preventDefault()
    void this.saveIfValid()
  }

  private async saveIfValid(): Promise<void> {
    if (await this.form!.check()) await this.save()
  }

  private readonly save = async (): Promise<void> => {
    const { session } = this.form!
    const { row, subject } = this.task
    session.flush()
    // The field makes the link itself, once it has the record.
    const link = row && !subject ? expectedLink(row, session).filter(each => session.graph.has(each)) : []
    session.graph.apply(removing(link))
    if (await this.form!.save(error => this.reportError(error))) this.finish(session.subject)
    else session.graph.apply(adding(link))
  }

  private finish(saved?: Term): void {
    this.form?.session.discard()
    this.emit('close', saved)
  }
}
