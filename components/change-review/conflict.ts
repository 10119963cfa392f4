import { html, nothing, type TemplateResult } from 'lit'
import type { Graph } from '../../src/graph/graph.js'
import type { Place } from '../../src/graph/places.js'
import { rdf } from '../../src/rdf/namespaces.js'
import { isBlank, type Term } from '../../src/rdf/terms.js'
import { canKeepBoth, resolveConflict } from '../../src/store/conflicts.js'
import { unlinkingOf } from '../../src/store/discarding.js'
import type { Store } from '../../src/store/store.js'
import type { Locale, TextKey } from '../../src/store/texts/locale.js'
import { ChangeWording } from './change-table.js'

const DEEPEST_SHOWN = 3

/** Theirs beside mine, with a button for each. */
export function conflictCard(store: Store, place: Place, locale: Locale, onResolved: () => void): TemplateResult {
  const { record, predicate } = place
  const either = new ChangeWording(store, store.graph.describes(record) ? store.graph : store.source, locale)
  const name = [either.label(record), ...(predicate ? [either.property(record, predicate)] : [])].join(' › ')
  const resolve = (side: 'mine' | 'theirs' | 'both'): void => {
    if (side === 'theirs' && !store.graph.describes(record)) store.discard(unlinkingOf(store, record))
    resolveConflict(store, place, side)
    onResolved()
  }
  const keep = (side: 'mine' | 'theirs' | 'both', text: TextKey): TemplateResult =>
    html`<button type="button" class="button" @click=${() => resolve(side)}>${locale.t(text)}</button>`
  const column = (graph: Graph, heading: TextKey, button: TemplateResult): TemplateResult => {
    const wording = new ChangeWording(store, graph, locale)
    const factsOf = (node: Term, depth: number): string[] =>
      graph
        .quads(node)
        .map(
          each =>
            `${wording.property(node, each.predicate)}: ${each.predicate.equals(rdf.type) ? store.labels.name(each.object, locale) : textOf(each.object, depth + 1)}`,
        )
    const textOf = (value: Term, depth: number): string => {
      if (!isBlank(value) || depth > DEEPEST_SHOWN) return wording.label(value)
      return (
        graph
          .list(value)
          ?.map(member => textOf(member, depth + 1))
          .join(' · ') ?? `(${factsOf(value, depth).join(', ')})`
      )
    }
    const texts = predicate ? graph.objects(record, predicate).map(value => textOf(value, 0)) : factsOf(record, 0)
    return html`<div class="side">
      <span class="muted">${locale.t(heading)}</span>
      <div>
        ${texts.length ? texts.map(text => html`<div><bdi>${text}</bdi></div>`) : html`<i>${locale.t(predicate ? 'notSet' : 'deleted')}</i>`}
      </div>
      ${button}
    </div>`
  }
  return html`<section
    class="record conflict"
    part="conflict"
    role="group"
    aria-label=${locale.t('conflictIn', { name })}
  >
    <bdi class="name">${name}</bdi>
    <div class="sides">
      ${column(store.source, 'theirs', keep('theirs', 'keepTheirs'))}${column(store.graph, 'mine', keep('mine', 'keepMine'))}
    </div>
    ${canKeepBoth(store, place) ? html`<p>${keep('both', 'keepBoth')}</p>` : nothing}
  </section>`
}
