import { css, html, nothing } from 'lit'
import { property } from 'lit/decorators.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { localName, shrinkIri } from '../../src/foundations/rdf/iris.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import { templating } from '../../src/foundations/templates/part.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StoreElement } from '../base/store-element.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import { theme } from '../ui/theme.styles.js'

/** The page named the resource, so without a label it is shown as the page would write it. */
function standIn({ labels, store }: Workspace, subject: Term, locale: Locale): string {
  if (!isNamed(subject)) return labels.label(subject, locale)
  return shrinkIri(subject.value, store.prefixes) ?? localName(subject.value)
}

/**
 * Shows the label, description or note of a resource, and follows its changes.
 *
 * @tag rdf-label
 *
 * @example
 * <rdf-label subject="ex:report" show="description"></rdf-label>
 */
export class RdfLabel extends StoreElement {
  static override styles = [
    theme,
    css`
      :host {
        display: inline;
        color: inherit;
        font: inherit;
      }
      .fault {
        margin-inline-start: 0.5em;
        color: var(--_danger);
        font-size: 0.85em;
      }
    `,
  ]

  /** The resource, as an IRI or a CURIE. */
  @property() subject?: string
  /** Which of its texts to show. */
  @property() show: 'label' | 'description' | 'note' = 'label'
  /** A text template to try first. */
  @property() template?: string

  private text?: string
  /** What is wrong with `template`. The label is shown without it. */
  private fault?: string

  protected override prepare(workspace: Workspace): Wait | void {
    const { show, locale } = this
    if (!['label', 'description', 'note'].includes(show))
      throw new Error(`show must be label, description or note, not “${show}”`)
    if (!this.subject) return
    if (this.template && !templating.current) return waitForPart()
    const subject = workspace.store.definitions.resolve(this.subject)
    this.text = this.fromTemplate(workspace.labels, subject) ?? workspace.labels.text(subject, show, locale.languages)
    if (show === 'label') this.text ??= standIn(workspace, subject, locale)
  }

  protected override renderContent(): unknown {
    if (!this.subject) return nothing
    const fault = this.fault && html`<span class="fault" part="error" role="alert">${this.fault}</span>`
    return html`<bdi>${this.text}</bdi>${fault}`
  }

  private fromTemplate(labels: Workspace['labels'], subject: Term): string | undefined {
    const known = this.fault
    this.fault = undefined
    try {
      return this.template ? labels.render(this.template, subject, this.locale.languages) : undefined
    } catch (error) {
      this.fault = messageOf(error)
      if (this.fault !== known) queueMicrotask(() => this.reportError(error))
      return undefined
    }
  }
}
