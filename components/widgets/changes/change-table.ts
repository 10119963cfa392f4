import { html, nothing, type TemplateResult } from 'lit'
import type { ChangedRecord } from '../../../src/features/changes/review.js'
import { labelsFor } from '../../../src/features/presentation/presentation.js'
import { union, type Graph } from '../../../src/foundations/graph/graph.js'
import type { Locale } from '../../../src/foundations/i18n/locale.js'
import { datatypeOf, isTrue } from '../../../src/foundations/rdf/datatypes/index.js'
import { localName, shrinkIri } from '../../../src/foundations/rdf/iris.js'
import { bestText } from '../../../src/foundations/rdf/languages.js'
import { rdf, sh } from '../../../src/foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Quad, type Term } from '../../../src/foundations/rdf/terms.js'
import { isPredicate } from '../../../src/shacl/shapes/path.js'
import { capitalised, shortAddress } from '../../../src/store/definitions/words.js'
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
    const { locale } = this
    const { labels } = this.workspace
    if (!isLiteral(term)) return this.ownLabel(term) ?? this.standIn(term)
    if (datatypeOf(term.datatype).kind === 'boolean') return locale.t(isTrue(term) ? 'yes' : 'no')
    const direction = term.direction ? `, ${locale.t(term.direction === 'rtl' ? 'rightToLeft' : 'leftToRight')}` : ''
    return labels.label(term, locale) + (term.language && ` (${term.language}${direction})`)
  }

  /** As the record's own form calls it, else as any shape does. */
  property(subject: Term, predicate: Term): string {
    const { locale } = this
    const { store, labels } = this.workspace
    const { models, shapes } = store.definitions
    const model = models.forRecord(this.graph, subject)
    const field = model.fields.find(each => isPredicate(each.path, predicate))
    if (field) return labelsFor(store, model).label(field, locale)
    if (predicate.equals(rdf.type)) return locale.t('kind')
    if (predicate.equals(rdf.reifies)) return locale.t('annotationAbout')
    const names = shapes.graph.subjects(sh.path, predicate).flatMap(each => shapes.shape(each).all(sh.name))
    return capitalised(bestText(names, locale.languages) ?? labels.name(predicate, locale))
  }

  /** One of several nested nodes is told from the others by its label, or else by its number. */
  private step({ subject, predicate, object }: Quad): string {
    if (predicate.equals(rdf.reifies)) return this.locale.t('annotation')
    const name = this.property(subject, predicate)
    const siblings = this.graph.objects(subject, predicate)
    const number = siblings.findIndex(each => each.equals(object)) + 1
    if (siblings.length < 2 || !number) return name
    return `${name} (${isLiteral(object) ? this.label(object) : (this.ownLabel(object) ?? number)})`
  }

  /** The last word of a web address would not show what has changed in it. */
  private standIn(node: Term): string {
    const { labels, store } = this.workspace
    const name = labels.standIn(this.knowledge, node, this.locale)
    const isCutShort = isNamed(node) && name === localName(node.value) && !shrinkIri(node.value, store.prefixes)
    return isCutShort && !labels.listedName(node, this.locale.languages) ? shortAddress(node.value) : name
  }

  private ownLabel(node: Term): string | undefined {
    const { labels } = this.workspace
    const { languages } = this.locale
    const label = labels.compute(this.knowledge, node, 'label', languages)
    return label && (labels.listedName(node, languages, false, label) ?? label)
  }

  /** A record's kinds are named as classes are. */
  private value(predicate: Term, value: Term): string {
    return predicate.equals(rdf.type) ? this.workspace.labels.name(value, this.locale) : this.label(value)
  }

  table({ properties }: ChangedRecord, { withOld = true } = {}): TemplateResult {
    const { locale } = this
    return html`<table class="changes">
      <thead class=${withOld ? '' : 'unseen'}>
        <tr>
          <th scope="col">${locale.t('field')}</th>
          ${withOld ? html`<th scope="col">${locale.t('oldValue')}</th>` : nothing}
          <th scope="col">${locale.t('newValue')}</th>
        </tr>
      </thead>
      <tbody>
        ${properties.map(each => this.row(each, withOld))}
      </tbody>
    </table>`
  }

  private row(
    { via, subject, predicate, before, after }: ChangedRecord['properties'][number],
    withOld: boolean,
  ): TemplateResult {
    const path = [...via.map(link => this.step(link)), this.property(subject, predicate)]
    const cell = (values: Term[], side: string): TemplateResult => {
      const texts = values.map(value => this.value(predicate, value))
      return html`<td>${texts.map(text => html`<div><bdi class=${side}>${text}</bdi></div>`)}</td>`
    }
    return html`<tr>
      <th scope="row">${path.join(' › ')}</th>
      ${withOld ? cell(before, 'old') : nothing}${cell(after, withOld ? 'new' : '')}
    </tr>`
  }
}
