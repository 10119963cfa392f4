import { html, nothing, type TemplateResult } from 'lit'
import type { ChangedRecord } from '../../../src/features/changes/review.js'
import { labelsFor } from '../../../src/features/presentation/presentation.js'
import { union, type Graph } from '../../../src/foundations/graph/graph.js'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import { datatypeOf, isTrue } from '../../../src/foundations/rdf/datatypes/index.js'
import { bestText } from '../../../src/foundations/rdf/languages.js'
import { rdf, sh } from '../../../src/foundations/rdf/namespaces.js'
import { isLiteral, type Quad, type Term } from '../../../src/foundations/rdf/terms.js'
import { isPredicate } from '../../../src/shacl/shapes/path.js'
import { capitalised } from '../../../src/store/definitions/words.js'
import type { Workspace } from '../../../src/store/workspace.js'

/** Puts changes into words. Labels come from `graph`, which should know both the old and the new state. */
export class ChangeWording {
  private readonly knowledge: Graph

  constructor(
    private readonly workspace: Workspace,
    private readonly graph: Graph,
    private readonly locale: Locale,
  ) {
    this.knowledge = union(graph, workspace.store.definitions.shapes.background)
  }

  label(term: Term): string {
    const {
      workspace: { labels },
      locale,
      knowledge,
    } = this
    if (!isLiteral(term))
      return labels.compute(knowledge, term, 'label', locale.languages) ?? labels.standIn(knowledge, term, locale)
    if (datatypeOf(term.datatype).kind === 'boolean') return locale.t(isTrue(term) ? 'yes' : 'no')
    return labels.label(term, locale) + (term.language && ` (${term.language})`)
  }

  /** As the record's own form calls it, else as any shape does. */
  property(subject: Term, predicate: Term): string {
    const {
      workspace: { store, labels },
      locale,
    } = this
    const { models, shapes } = store.definitions
    const model = models.forRecord(this.graph, subject)
    const field = model.fields.find(each => isPredicate(each.path, predicate))
    if (field) return labelsFor(store, model).label(field, locale)
    if (predicate.equals(rdf.type)) return locale.t('kind')
    const names = shapes.graph.subjects(sh.path, predicate).flatMap(each => shapes.shape(each).all(sh.name))
    return capitalised(bestText(names, locale.languages) ?? labels.name(predicate, locale))
  }

  /** One of several nested nodes is told from the others by its label, or else by its number. */
  private step({ subject, predicate, object }: Quad): string {
    const name = this.property(subject, predicate)
    const siblings = this.graph.objects(subject, predicate)
    const number = siblings.findIndex(each => each.equals(object)) + 1
    if (siblings.length < 2 || !number) return name
    return `${name} (${this.workspace.labels.compute(this.knowledge, object, 'label', this.locale.languages) ?? number})`
  }

  table({ properties }: ChangedRecord, { withOld = true } = {}): TemplateResult {
    const { locale, workspace } = this
    const cell = (values: Term[], predicate: Term, side: string): TemplateResult => {
      const texts = values.map(value =>
        predicate.equals(rdf.type) ? workspace.labels.name(value, locale) : this.label(value),
      )
      return html`<td>${texts.map(text => html`<div><bdi class=${side}>${text}</bdi></div>`)}</td>`
    }
    return html`<table class="changes">
      <thead class=${withOld ? '' : 'unseen'}>
        <tr>
          <th scope="col">${locale.t('field')}</th>
          ${withOld ? html`<th scope="col">${locale.t('oldValue')}</th>` : nothing}
          <th scope="col">${locale.t('newValue')}</th>
        </tr>
      </thead>
      <tbody>
        ${properties.map(
          each =>
            html`<tr>
              <th scope="row">
                ${[...each.via.map(link => this.step(link)), this.property(each.subject, each.predicate)].join(' › ')}
              </th>
              ${withOld ? cell(each.before, each.predicate, 'old') : nothing}${cell(each.after, each.predicate, withOld ? 'new' : '')}
            </tr>`,
        )}
      </tbody>
    </table>`
  }
}
