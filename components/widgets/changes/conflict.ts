import { css, html, nothing, type TemplateResult } from 'lit'
import type { OpenConflict } from '../../../src/features/changes/open-conflict.js'
import type { Graph } from '../../../src/foundations/graph/graph.js'
import { isReifying, reifiersOf } from '../../../src/foundations/graph/reifiers.js'
import type { Locale, TextKey } from '../../../src/foundations/i18n/locale.js'
import { rdf } from '../../../src/foundations/rdf/namespaces.js'
import { isBlank, quad, type Term } from '../../../src/foundations/rdf/terms.js'
import { icon } from '../../ui/icons.js'
import { ChangeWording } from './change-table.js'

const DEEPEST_SHOWN = 3
const MOST_SHOWN = 50

export const conflictStyles = css`
  .conflict {
    display: grid;
    gap: 0.5em;
    margin-block: 0.75em;
    padding: 0.7em 0.9em;
    border: 1px solid var(--_warning);
    border-radius: var(--_radius);
  }
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(11em, 100%), 1fr));
    gap: 0.6em;
  }
  .side {
    display: grid;
    grid-template-rows: auto 1fr auto;
    gap: 0.35em;
    justify-items: start;
    padding: 0.6em 0.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
    overflow-wrap: anywhere;
  }
  .conflict > .name {
    font-weight: 600;
  }
`

/** What one side's graph says of the property in conflict, or else of the whole record. */
function textsIn(graph: Graph, { record, predicate, workspace }: OpenConflict, locale: Locale): string[] {
  const wording = new ChangeWording(workspace, graph, locale)
  function factsOf(node: Term, depth: number): string[] {
    const facts = graph.quads(node).filter(each => !depth || !isReifying(each))
    return facts.map(({ predicate: property, object }) => {
      const isType = property.equals(rdf.type)
      const value = isType ? workspace.store.labels.name(object, locale) : valueText(node, property, object, depth + 1)
      return `${wording.property(node, property)}: ${value}`
    })
  }
  function valueText(node: Term, property: Term, value: Term, depth: number): string {
    const annotations = depth > DEEPEST_SHOWN ? [] : reifiersOf(graph, [quad(node, property, value)]).filter(isBlank)
    return [textOf(value, depth), ...annotations.map(each => textOf(each, depth + 1))].join(' ')
  }
  function textOf(value: Term, depth: number): string {
    if (!isBlank(value) || depth > DEEPEST_SHOWN) return wording.label(value)
    const members = graph.list(value)
    if (members) return members.map(member => textOf(member, depth + 1)).join(' · ')
    return `(${factsOf(value, depth).join(', ')})`
  }
  if (!predicate) return factsOf(record, 0)
  return graph.objects(record, predicate).map(value => valueText(record, predicate, value, 0))
}

function nameOf({ record, predicate, workspace, other }: OpenConflict, locale: Locale): string {
  const wording = new ChangeWording(workspace, workspace.graph.describes(record) ? workspace.graph : other, locale)
  const name = wording.label(record)
  return predicate ? `${name} › ${wording.property(record, predicate)}` : name
}

/** Theirs beside mine, with a button for each. */
function conflictCard(conflict: OpenConflict, locale: Locale, onResolved: () => void): TemplateResult {
  const { predicate, workspace, other, sides } = conflict
  const name = nameOf(conflict, locale)
  const keep = (side: 'mine' | 'theirs' | 'both', text: TextKey): TemplateResult => {
    const resolve = (): void => {
      conflict.resolve(side)
      onResolved()
    }
    return html`<button type="button" class="button" @click=${resolve}>${locale.t(text)}</button>`
  }
  const column = (graph: Graph, heading: TextKey, button: TemplateResult): TemplateResult => {
    const lines = textsIn(graph, conflict, locale).map(text => html`<div><bdi>${text}</bdi></div>`)
    return html`<div class="side">
      <span class="muted">${locale.t(heading)}</span>
      <div>${lines.length ? lines : html`<i>${locale.t(predicate ? 'notSet' : 'deleted')}</i>`}</div>
      ${button}
    </div>`
  }
  const theirs = sides.rival
    ? column(other, 'earlier', keep('theirs', 'keepEarlier'))
    : column(other, 'theirs', keep('theirs', 'keepTheirs'))
  const mine = column(workspace.graph, 'mine', keep('mine', 'keepMine'))
  return html`<section class="conflict" part="conflict" role="group" aria-label=${locale.t('conflictIn', { name })}>
    <bdi class="name">${name}</bdi>
    ${sides.isDangling ? html`<p>${locale.t(predicate ? 'linksToDeleted' : 'deletedIsLinked')}</p>` : nothing}
    <div class="sides">${theirs}${mine}</div>
    ${conflict.canKeepBoth ? html`<p>${keep('both', 'keepBoth')}</p>` : nothing}
  </section>`
}

/** The rest come into sight as these are resolved. */
export function conflictList(conflicts: readonly OpenConflict[], locale: Locale, onResolved: () => void): unknown {
  if (!conflicts.length) return nothing
  const areKept = conflicts.every(each => each.sides.rival)
  return html`<div class="notice warning" role="alert">
      ${icon('alert')}
      <p>${locale.t(areKept ? 'keptConflicts' : 'conflicts', { count: conflicts.length })}</p>
    </div>
    ${conflicts.slice(0, MOST_SHOWN).map(conflict => conflictCard(conflict, locale, onResolved))}`
}
