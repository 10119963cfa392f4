// What `<shacl-field>` and `<shacl-fields>` show.
import { css, html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import { keyed } from 'lit/directives/keyed.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { fieldAt } from '../../src/features/handles/places.js'
import { Revision } from '../../src/foundations/util/revision.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import type { View } from '../controllers/lazy-view.js'
import { notGivenYet, type Wait } from '../controllers/readiness.js'
import { buildVisibleChunks } from '../form-body/chunk.js'
import { BodyElement } from '../form-body/form-body.js'
import { formViews, type FormView } from '../form-body/form-view.js'
import { isUnhidden } from '../form-body/optional-fields.js'
import type { FieldFacts } from '../form-body/row.js'
import { viewersFor } from '../form-body/values.js'
import { define } from '../ui/tags.js'
import './bound-control.js'
import { controlsIn } from './controls.js'
import { fieldsAround, placementOf, REST, type Placed } from './placement.js'

const styles = css`
  :host {
    min-inline-size: 0;
    margin-block-end: var(--_gap);
  }
  :host([data-unshown]) {
    display: none;
  }
  shacl-placed-body,
  shacl-bound-control {
    display: block;
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  /* The page decides how wide each field is, and their labels must still stand alike. */
  .editing .field {
    grid-template-columns: minmax(0, 1fr);
  }
  .editing .field > .label {
    padding-block-start: 0;
  }
`

/** A part of a form that stands elsewhere on the page. It has the body's keys and printing. */
class PlacedBody extends BodyElement {
  @property({ attribute: false }) placed!: Placed
  @property({ attribute: false }) controls: HTMLElement[] = []

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.view.otherRoots.delete(this)
  }

  protected override willUpdate(): void {
    const { view } = this
    view.otherRoots.add(this)
    if (view.options.readOnly) viewersFor(view)
  }

  protected override render(): unknown {
    const { view } = this
    const { readOnly, isDisabled } = view.options
    const isShown = this.isShown
    ;(this.getRootNode() as ShadowRoot).host.toggleAttribute('data-unshown', !isShown)
    return html`<fieldset role="none" class=${readOnly ? 'viewing' : 'editing'} ?disabled=${isDisabled}>
      ${isShown ? this.renderPlaced() : nothing}
    </fieldset>`
  }

  private get isShown(): boolean {
    const { view, placed } = this
    const page = view.pages.value?.group
    if (placed === REST) return !page || page.fields.length > 0
    const fields = [placed, ...fieldsAround(placed)]
    const isOnPage = !page || page.fields.includes(fields.at(-1)!.model)
    return (
      isOnPage && fields.every(each => isUnhidden(view, each)) && (!view.options.readOnly || placed.entries.length > 0)
    )
  }

  private renderPlaced(): unknown {
    const { view, placed } = this
    const { root } = view.session
    if (placed === REST) return keyed(root, html`<shacl-form-node .view=${view} .node=${root}></shacl-form-node>`)
    return html`<shacl-form-field
      .view=${view}
      .field=${placed}
      .control=${this.controlFor(placed)}
    ></shacl-form-field>`
  }

  /** A field that is only to be read is shown as text, like any other. */
  private controlFor(field: FieldState): ((facts: FieldFacts) => unknown) | undefined {
    const { view, controls } = this
    if (!controls.length || view.options.readOnly || field.isReadOnly) return undefined
    return facts =>
      html`<shacl-bound-control
        .view=${view}
        .field=${field}
        .facts=${facts}
        .controls=${controls}
      ></shacl-bound-control>`
  }
}

define('shacl-placed-body', PlacedBody)

interface PlacedHost extends Host {
  readonly path?: string
}

/** The form's own `input` and `change` stand for a committed edit, and a framework reads its value on them. */
const keepInside = (event: Event): void => event.stopPropagation()

export class PlacedView implements View {
  readonly styles = [styles]
  private form?: FormView
  private placed?: Placed
  private controls: HTMLElement[] = []
  private readonly children = new Revision()
  private readonly observer = new MutationObserver(() => this.children.advance())

  constructor(
    private readonly host: PlacedHost,
    private readonly options: { showsRest?: boolean } = {},
  ) {
    for (const type of ['input', 'change']) host.addEventListener(type, keepInside)
  }

  connect(): void {
    this.observer.observe(this.host, { childList: true, subtree: true })
  }

  disconnect(): void {
    this.observer.disconnect()
    this.leave()
  }

  prepare(workspace: Workspace): Wait | void {
    const { host } = this
    const form = formViews.get(workspace)
    if (form !== this.form) this.leave()
    this.form = form
    if (!form) return notGivenYet(`<${host.localName}> must stand inside a <shacl-form>`)
    if (!host.isConnected) return
    if (!this.options.showsRest && !host.path) return notGivenYet('<shacl-field> needs a path, such as path="title"')
    this.placed = this.options.showsRest ? REST : fieldAt(form.session.root, host.path!, true)
    placementOf(form).set(host, this.placed)
    this.children.watch()
    this.controls = controlsIn(host, () => this.children.advance())
  }

  render(): unknown {
    const { form, placed, controls } = this
    return (
      placed &&
      keyed(form, html`<shacl-placed-body .view=${form} .placed=${placed} .controls=${controls}></shacl-placed-body>`)
    )
  }

  settle(): Promise<unknown> {
    return buildVisibleChunks(this.host.renderRoot)
  }

  private leave(): void {
    if (this.form) placementOf(this.form).set(this.host)
  }
}
