import { html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { unfinishedFields } from '../../src/features/editing/progress.js'
import { groupsIn } from '../../src/features/presentation/arrangement.js'
import type { Group } from '../../src/shacl/model/node-model.js'
import { groupName } from '../../src/store/definitions/names.js'
import { WatchingElement } from '../base/watching-element.js'
import { icon } from '../ui/icons.js'
import { define } from '../ui/tags.js'
import type { FormView } from './form-view.js'
import { outlineStyles } from './outline.styles.js'

const MOST_LISTED = 8

/** The sections of a long form and the fields that it still needs, each as a way there. */
class OutlineElement extends WatchingElement {
  @property({ attribute: false }) view!: FormView

  protected override willUpdate(): void {
    this.view.addStyles(outlineStyles)
  }

  protected override render(): unknown {
    const { session, locale } = this.view
    const missing = unfinishedFields(session.root)
    const groups = groupsIn(session.root.sections).filter(group => this.fieldsOf(group).length)
    const sections = html`<ul class="sections">
      ${groups.map(group => this.renderSection(group, missing))}
    </ul>`
    return html`<nav part="outline" aria-label=${locale.t('outline')}>
      ${groups.length > 1 ? sections : nothing}
      <div class="missing">${this.renderMissing(missing)}</div>
    </nav>`
  }

  private renderSection(group: Group, missing: FieldState[]): unknown {
    const { session, locale } = this.view
    const count = missing.filter(field => group.fields.includes(field.model)).length
    const badge = html`<span class="badge" role="img" aria-label=${locale.t('missingCount', { count })}>${count}</span>`
    return html`<li>
      <button type="button" @click=${() => this.goToGroup(group)}>
        ${groupName(group, session.labels, locale)}${count ? badge : nothing}
      </button>
    </li>`
  }

  private renderMissing(missing: FieldState[]): unknown {
    const { locale } = this.view
    if (!missing.length) return html`<span class="muted">${icon('check')}${locale.t('nothingMissing')}</span>`
    const item = (field: FieldState): unknown =>
      html`<li><button type="button" @click=${() => this.goToMissing(field)}>${field.label(locale)}</button></li>`
    const count = missing.length - MOST_LISTED
    const more = count > 0 ? html`<li class="muted">${locale.t('moreProblems', { count })}</li>` : nothing
    return html`<span class="muted">${locale.t('stillMissing')}</span>
      <ul>
        ${missing.slice(0, MOST_LISTED).map(item)}${more}
      </ul>`
  }

  private fieldsOf({ fields }: Group): FieldState[] {
    return fields.map(field => this.view.session.root.field(field)).filter(field => !field.isHidden)
  }

  /** A section whose fields all wait behind "Add field" is opened. */
  private goToGroup(group: Group): void {
    const { shown, showsAllFields } = this.view
    const fields = this.fieldsOf(group)
    const first = fields.find(field => showsAllFields.value || shown.has(field))
    if (!first) for (const field of fields) shown.add(field)
    this.goTo(first ?? fields[0])
  }

  /** A field that has values must say what is wrong with them. */
  private goToMissing(field: FieldState): void {
    if (field.entries.length) field.touch()
    this.goTo(field)
  }

  private goTo(field: FieldState): void {
    void this.view.reveal({ node: field.node, field }, 'center')
  }
}

define('shacl-form-outline', OutlineElement)
