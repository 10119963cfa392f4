import { css, html, nothing } from 'lit'
import { conflictsOf } from '../../src/features/changes/state.js'
import { blockingProblems } from '../../src/features/editing/all-problems.js'
import { hasOnlyOldFaults } from '../../src/features/editing/old-faults.js'
import type { Problem } from '../../src/features/editing/problems.js'
import { icon } from '../ui/icons.js'
import type { FormView } from './form-view.js'

const styles = css`
  .problem-link {
    display: block;
    min-block-size: 1.7em;
    text-align: start;
  }
  .problem-link b {
    font-weight: 550;
    text-decoration: underline;
  }
  .summary li {
    display: block;
  }
  .summary ul {
    padding: 0;
  }
`

const MOST_LISTED = 12

function placeOf({ locale }: FormView, { node, field, row }: Problem): string {
  const holders = [node, ...node.ancestors].flatMap(each => each.attachment.row ?? []).reverse()
  return [...holders.map(each => ({ field: each.field, row: each })), ...(field ? [{ field, row }] : [])]
    .map(
      ({ field, row }) => field.label(locale) + (row && field.rows.length > 1 ? ` ${field.rows.indexOf(row) + 1}` : ''),
    )
    .join(' › ')
}

/** The problems that stop saving, each with a link to its field. */
export function problemSummary(view: FormView, saveAnyway?: () => void): unknown {
  view.addStyles(styles)
  const { session, locale, options } = view
  const problems = blockingProblems(session, options.onlyGroup)
  if (!problems.length) return nothing
  const item = (problem: Problem): unknown => {
    const place = placeOf(view, problem)
    return html`<li>
      <button type="button" class="problem-link" @click=${() => view.reveal(problem)}>
        ${place && html`<b>${place}:</b>`} ${problem.message}
      </button>
    </li>`
  }
  const count = problems.length - MOST_LISTED
  const more = count > 0 ? html`<li>${locale.t('moreProblems', { count })}</li>` : nothing
  const maySave = saveAnyway && !session.isValid && !conflictsOf(session).value.length && hasOnlyOldFaults(session)
  const offer = html`<p class="actions">
    ${locale.t('oldProblems')}
    <button type="button" class="button" @click=${saveAnyway}>${locale.t('saveAnyway')}</button>
  </p>`
  return html`<div class="notice error summary" part="summary" role="alert" tabindex="-1">
    ${icon('alert')}
    <div>
      <b>${locale.t('problems', { count: problems.length })}</b>
      <ul>
        ${problems.slice(0, MOST_LISTED).map(item)}${more}
      </ul>
      ${maySave ? offer : nothing}
    </div>
  </div>`
}
