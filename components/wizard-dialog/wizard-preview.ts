import { html, type TemplateResult } from 'lit'
import { changesByRecord } from '../../src/features/changes/review.js'
import { adding } from '../../src/foundations/graph/changeset.js'
import { preview } from '../../src/foundations/graph/overlay.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { sameTerm, type Quad, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { ChangeWording } from '../widgets/changes/change-table.js'

/** What a wizard would add: in words, and as Turtle on request. */
export function wizardPreview(workspace: Workspace, locale: Locale, quads: Quad[], pid: Term): TemplateResult {
  const after = preview(workspace.graph, adding(quads))
  const wording = new ChangeWording(workspace, after, locale)
  const nameOf = (record: Term): string =>
    sameTerm(record, pid) && workspace.graph.describes(pid) ? locale.t('thisRecord') : wording.label(record)
  return html`${changesByRecord(adding(quads), workspace.graph, after).map(
      changed =>
        html`<p class="record-name" dir="auto">${nameOf(changed.record)}</p>
          ${wording.table(changed, { withOld: false })}`,
    )}
    <details>
      <summary class="muted">${locale.t('showTurtle')}</summary>
      <pre dir="ltr">${writeRdf(quads, 'turtle', workspace.store.prefixes)}</pre>
    </details>`
}
