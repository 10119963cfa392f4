import { html, nothing } from 'lit'
import type { Problem } from '../../src/features/editing/problems.js'
import { removing } from '../../src/foundations/graph/changeset.js'
import { icon, iconButton } from '../ui/icons.js'

function removeButton({ node: { session, isReadOnly }, surplus }: Problem): unknown {
  if (!surplus?.length || isReadOnly) return nothing
  const { labels, locale } = session
  return iconButton('bin', locale.t('remove', { name: labels.name(surplus[0].predicate, locale) }), () =>
    session.edit(removing(surplus)),
  )
}

function confirmButton({ node, field, complete }: Problem): unknown {
  if (!complete || field?.isReadOnly) return nothing
  return html`<button type="button" class="quiet" @click=${complete}>${node.session.locale.t('confirm')}</button>`
}

export const problemMessages = (problems: Problem[]): unknown =>
  problems.map(
    problem =>
      html`<p class="message ${problem.blocks ? 'error' : 'warning'}" part="message">
        ${icon('alert')}<span>${problem.message}</span>${removeButton(problem)}${confirmButton(problem)}
      </p>`,
  )
