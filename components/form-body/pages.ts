// A form as tabs or steps: one group at a time, and at the end what will be saved.
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { blockingProblems, outermostField } from '../../src/features/editing/all-problems.js'
import type { FieldState } from '../../src/features/editing/field-state.js'
import { unfinishedFields } from '../../src/features/editing/progress.js'
import { groupsIn, type Section } from '../../src/features/presentation/arrangement.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { literal, termKey } from '../../src/foundations/rdf/terms.js'
import { FieldModel } from '../../src/shacl/model/field-model.js'
import type { Group } from '../../src/shacl/model/node-model.js'
import { groupName } from '../../src/store/definitions/names.js'
import { rendered } from '../base/rendered.js'
import { icon } from '../ui/icons.js'
import type { FormView, Pages } from './form-view.js'
import { renderHelp } from './help.js'
import { isUnhidden } from './optional-fields.js'
import { pageStyles } from './pages.styles.js'
import { Review } from './review.js'
import { tabList, tabStyles } from './tabs.js'

const REVIEW: Group = { term: literal('the review'), names: [], descriptions: [], fields: [] }
const UNGROUPED = literal('the fields without a group')

const keyOf = (page: Group): string => termKey(page.term)

export class PagedLayout implements Pages {
  private readonly currentKey = signal('')
  /** The pages that have been left. Before that, a step's empty fields are no news. */
  private readonly visited = new Set<string>()
  private readonly review: Review

  constructor(
    private readonly view: FormView,
    readonly layout: string,
  ) {
    this.review = new Review(view)
  }

  get group(): Group | undefined {
    return this.view.isPrinting.value ? undefined : this.all[this.index]
  }

  get isFirst(): boolean {
    return this.index === 0 || !this.group
  }

  turnTo(field: FieldState): void {
    const page = this.all.find(each => each.fields.includes(field.model))
    if (page) this.show(page)
  }

  render(record: unknown, slot: unknown): unknown {
    const { view, all, index, group } = this
    const isSteps = this.layout === 'steps'
    view.addStyles(pageStyles)
    const edit = (page: Group): Promise<void> => this.goTo(page)
    const content = group === REVIEW ? this.review.render(all.slice(0, -1), page => this.nameOf(page), edit) : record
    const heading = html`<h3 id="page-title" part="group-title" tabindex="-1">
      <span class="muted">${view.locale.t('step', { number: index + 1, count: all.length })}</span>
      ${group && this.nameOf(group)}
    </h3>`
    return html`${group ? this.renderList() : nothing}
      <div
        class="page"
        role=${isSteps ? 'group' : 'tabpanel'}
        aria-labelledby=${isSteps ? 'page-title' : `page-tab-${index}`}
        @keydown=${isSteps ? this.onKeyDown : nothing}
      >
        ${isSteps && group ? heading : nothing}${renderHelp(view, bestText(group?.descriptions ?? [], view.locale.languages))}
        ${content}${slot}
      </div>`
  }

  renderButtons(buttons: unknown): unknown {
    if (this.layout !== 'steps') return buttons
    const { all, index } = this
    const { locale } = this.view
    const back = html`<button type="button" class="button" @click=${() => this.goTo(all[index - 1])}>
      ${locale.t('back')}
    </button>`
    const next = html`<button
      type="button"
      class="button primary push"
      part="next-button"
      @click=${() => this.advanceTo(index + 1)}
    >
      ${locale.t('next')}
    </button>`
    return html`<div class="step-buttons actions" part="buttons" @mousedown=${(event: Event) => event.preventDefault()}>
      ${index ? back : nothing}${all[index] === REVIEW ? buttons : next}
    </div>`
  }

  /** Those that have a field to show. */
  private get all(): Group[] {
    const { view } = this
    const { root } = view.session
    // Beside the pages that hints have chosen, those of the known terms would be many, and half empty.
    const isHinted = !!root.presentation.hinted?.groups.length
    const sections = root.sections.flatMap((each): Section[] =>
      isHinted && !(each instanceof FieldModel) && each.section ? each.fields : [each],
    )
    const loose = sections.filter(section => section instanceof FieldModel)
    const comesFirst = sections[0] === loose[0]
    const ungrouped: Group = {
      term: UNGROUPED,
      names: [],
      descriptions: [],
      section: comesFirst ? 'basics' : 'other',
      fields: loose,
    }
    const groups = comesFirst ? [ungrouped, ...groupsIn(sections)] : [...groupsIn(sections), ungrouped]
    const isShown = (field: FieldState): boolean =>
      view.options.readOnly
        ? field.entries.length > 0
        : isUnhidden(view, field) && (view.placement.value?.shows(field) ?? true)
    const pages = groups.filter(({ fields }) => fields.some(field => isShown(root.field(field))))
    return view.options.readOnly && pages.length ? pages : [...pages, REVIEW]
  }

  private get index(): number {
    const key = this.currentKey.value
    return Math.max(
      0,
      this.all.findIndex(page => keyOf(page) === key),
    )
  }

  private nameOf(page: Group): string {
    const { session, locale } = this.view
    return page === REVIEW ? locale.t('review') : groupName(page, session.labels, locale)
  }

  private renderList(): unknown {
    const { view, all, index } = this
    const { session, locale } = view
    const refused = session.serverProblems.value.flatMap(
      ({ field }) => (field && outermostField({ node: field.node, field })) ?? [],
    )
    const troubled = view.options.readOnly ? [] : [...new Set([...unfinishedFields(session.root), ...refused])]
    const countIn = (page: Group): number => troubled.filter(field => page.fields.includes(field.model)).length
    const badge = (count: number): unknown =>
      count
        ? html`<span class="badge" role="img" aria-label=${locale.t('missingCount', { count })}>${count}</span>`
        : nothing
    if (this.layout === 'tabs') {
      view.addStyles(tabStyles)
      return tabList(
        'page',
        all.map(page => [this.nameOf(page), badge(countIn(page))]),
        index,
        place => this.show(all[place]),
      )
    }
    const step = (page: Group, place: number): unknown => {
      const isJudged = page !== REVIEW && (this.visited.has(keyOf(page)) || session.isAttempted.value)
      const count = isJudged ? countIn(page) : 0
      const isDone = isJudged && !count && place !== index
      const mark = isDone ? html`${icon('check')}<span class="unseen">${locale.t('stepDone')}</span>` : place + 1
      const onClick = (): Promise<void> => (place > index ? this.advanceTo(place) : this.goTo(page))
      return html`<li class=${isDone ? 'done' : nothing}>
        <button type="button" aria-current=${place === index ? 'step' : nothing} @click=${onClick}>
          <span class="step-mark">${mark}</span> <span class="step-name">${this.nameOf(page)}</span> ${badge(count)}
        </button>
      </li>`
    }
    return html`<nav class="steps" part="steps" aria-label=${locale.t('steps')}>
      <ol>
        ${all.map(step)}
      </ol>
    </nav>`
  }

  private show(page: Group): void {
    const left = this.all[this.index]
    if (keyOf(left) === keyOf(page)) return
    this.view.commitShown()
    this.visited.add(keyOf(left))
    this.currentKey.value = keyOf(page)
  }

  /** The focus goes to the new page's title, so that a screen reader starts there. */
  private async goTo(page: Group): Promise<void> {
    const { root } = this.view
    this.show(page)
    await rendered(root!)
    root!.querySelector<HTMLElement>('#page-title, [role=tab][aria-selected=true]')?.focus()
  }

  /** Stops at the first step on the way that is incomplete, and shows why. */
  private async advanceTo(place: number): Promise<void> {
    const { view } = this
    const { session } = view
    const from = this.index
    view.commitShown()
    if (session.transfers.isBusy && !(await session.transfers.arrived())) return
    await session.validated()
    if (from !== this.index) return
    const { all } = this
    for (const page of all.slice(from, place)) {
      // A server may think better of it next time, so its problems hold nobody up.
      const problems = blockingProblems(session, page).filter(each => !each.isRefusal)
      this.visited.add(keyOf(page))
      if (!problems.length) continue
      for (const { field, node } of problems) (field ?? node.attachment.row?.field)?.touch()
      view.announcement.value = view.locale.t('problems', { count: problems.length })
      return view.reveal(problems[0])
    }
    view.announcement.value = ''
    return this.goTo(all[Math.min(place, all.length - 1)])
  }

  /** Enter in an input means "Next", and must not submit a native form halfway. */
  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const path = event.composedPath() as Element[]
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element))
    const isInInput =
      path[0].matches('input:not([type=file], [type=button], [type=submit])') &&
      !inside.some(each => each.localName === 'dialog')
    if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing || !isInInput || this.group === REVIEW)
      return
    event.preventDefault()
    void this.advanceTo(this.index + 1)
  }
}
