import { html } from 'lit'
import { termKey } from '../../src/foundations/rdf/terms.js'
import { cached } from '../../src/foundations/util/collections.js'
import type { Group } from '../../src/shacl/model/node-model.js'
import { FormView } from './form-view.js'
import { viewersFor } from './values.js'

/** What a form will save, to read before saving it. Each part has a way back to its fields. */
export class Review {
  private readonly views = new Map<string, FormView>()

  constructor(private readonly form: FormView) {}

  render(pages: Group[], nameOf: (page: Group) => string, edit: (page: Group) => void): unknown {
    const { session, locale } = this.form
    return pages.map(page => {
      const name = nameOf(page)
      return html`<section class="group review" part="group" role="group" aria-label=${name}>
        <div class="group-title actions" part="group-title">
          ${name}
          <button type="button" class="quiet push" aria-label=${locale.t('edit', { name })} @click=${() => edit(page)}>
            ${locale.t('editRecord')}
          </button>
        </div>
        <div class="viewing"><shacl-form-node .view=${this.viewOf(page)} .node=${session.root}></shacl-form-node></div>
      </section>`
    })
  }

  private viewOf(page: Group): FormView {
    const { session, locale, root } = this.form
    const view = cached(this.views, termKey(page.term), () => new FormView(session))
    view.root = root
    // A value whose condition no longer holds is out of sight in the form, and is saved all the same.
    for (const field of page.fields.map(each => session.root.field(each)))
      if (field.hints.when) view.unhidden.add(field)
    viewersFor(view)
    return view.configure(locale, { readOnly: true, onlyGroup: page })
  }
}
