import { html, type TemplateResult } from 'lit'
import { changesByRecord } from '../../src/features/changes/review.js'
import type { WizardRun } from '../../src/features/wizards/wizard-run.js'
import { adding } from '../../src/foundations/graph/changeset.js'
import { preview } from '../../src/foundations/graph/overlay.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import { writeRdf } from '../../src/foundations/rdf/formats/write.js'
import { sameTerm, type Quad, type Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Workspace } from '../../src/store/workspace.js'
import { errorNotice } from '../ui/notices.js'
import { ChangeWording } from '../widgets/changes/change-table.js'

/** What a wizard would add, or why that is not known. */
export function wizardPreview(workspace: Workspace, locale: Locale, run: WizardRun): TemplateResult {
  return html`<section class="outcome" part="preview">
    <h3>${locale.t('willBeAdded')}</h3>
    ${outcomeOf(workspace, locale, run)}
  </section>`
}

function outcomeOf(workspace: Workspace, locale: Locale, run: WizardRun): TemplateResult {
  const { session } = run
  session.graph.revision.watch()
  session.activity.watch()
  if (!run.isAnswered) return html`<p class="muted">${locale.t('fillToPreview')}</p>`
  try {
    const quads = run.result()
    if (!quads.length) return html`<p class="muted">${locale.t('nothingNew')}</p>`
    return additions(workspace, locale, quads, run.pid)
  } catch (error) {
    return errorNotice(messageOf(error))
  }
}

/** In words, and as Turtle on request. */
function additions(workspace: Workspace, locale: Locale, quads: Quad[], pid: Term): TemplateResult {
  const after = preview(workspace.graph, adding(quads))
  const wording = new ChangeWording(workspace, after, locale)
  const nameOf = (record: Term): string =>
    sameTerm(record, pid) && workspace.graph.describes(pid) ? locale.t('thisRecord') : wording.label(record)
  const records = changesByRecord(adding(quads), workspace.graph, after).map(
    changed =>
      html`<p class="record-name" dir="auto">${nameOf(changed.record)}</p>
        ${wording.table(changed, { withOld: false })}`,
  )
  return html`${records}
    <details>
      <summary class="muted">${locale.t('showTurtle')}</summary>
      <pre dir="ltr">${writeRdf(quads, 'turtle', workspace.store.prefixes)}</pre>
    </details>`
}
