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

  protected override render(): unknown {
    const { session, locale } = this.view
    const { root } = session
    this.view.addStyles(outlineStyles)
    const missing = unfinishedFields(root)
    const groups = groupsIn(root.sections).filter(group => this.fieldsOf(group).length)
    const section = (group: Group): unknown => {
      const count = missing.filter(field => group.fields.includes(field.model)).length
      const badge = html`<span class="badge" role="img" aria-label=${locale.t('missingCount', { count })}
        >${count}</span
      >`
      return html`<li>
        <button type="button" @click=${() => this.goToGroup(group)}>
          ${groupName(group, session.labels, locale)}${count ? badge : nothing}
        </button>
      </li>`
    }
    const listed = missing
      .slice(0, MOST_LISTED)
      .map(
        field =>
          html`<li><button type="button" @click=${() => this.goToMissing(field)}>${field.label(locale)}</button></li>`,
      )
    const more = missing.length - listed.length
    return html`<nav part="outline" aria-label=${locale.t('outline')}>
      ${
        groups.length > 1
          ? html`<ul class="sections">
              ${groups.map(section)}
            </ul>`
          : nothing
      }
      <div class="missing">
        ${missing.length ? html`<span class="muted">${locale.t('stillMissing')}</span>` : html`<span class="muted">${icon('check')}${locale.t('nothingMissing')}</span>`}
        ${
          missing.length
            ? html`<ul>
                ${listed}${more ? html`<li class="muted">${locale.t('moreProblems', { count: more })}</li>` : nothing}
              </ul>`
            : nothing
        }
      </div>
    </nav>`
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
