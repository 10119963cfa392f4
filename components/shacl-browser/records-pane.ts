import '../instance-list/index.js'
import '../shacl-form/index.js'
import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import { className, mayCreate } from '../../src/features/browsing/classes.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { isFillable } from '../../src/shacl/model/models.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from '../controllers/host.js'
import type { InstanceList } from '../instance-list/instance-list.js'
import { icon } from '../ui/icons.js'
import { referenceTo } from '../ui/references.js'
import { badge } from './badge.js'
import type { Route } from './route.js'

interface PaneHost extends Host {
  readonly subject?: string
  readonly readonly: boolean
}

interface PaneActions {
  open(route: Route): void
  create(ofClass: string): void
}

interface Filter {
  ofClass: string
  isOpen?: boolean
  query?: SearchQuery
}

/** The records of one class, with the search form that narrows them. */
export class RecordsPane {
  private readonly filter = signal<Filter | undefined>(undefined)

  constructor(
    private readonly host: PaneHost,
    private readonly actions: PaneActions,
  ) {}

  render(workspace: Workspace, type: Term): unknown {
    const { locale, subject, readonly } = this.host
    const { definitions } = workspace.store
    const ofClass = referenceTo(type)
    const model = definitions.models.forClass(type, workspace.labels.knowledge)
    const filter = this.filter.value?.ofClass === ofClass ? this.filter.value : undefined
    const canCreate = !readonly && isFillable(model) && !model.isAbstract && mayCreate(definitions, type)
    const onChoose = ({ target }: Event): void =>
      this.actions.open({ ofClass, subject: (target as InstanceList).value })
    return html`<div class="actions">
        <h2><bdi>${className(workspace, type, locale)}</bdi></h2>
        <span class="push"></span>
        ${isFillable(model) ? this.renderFilterButton(filter ?? { ofClass }) : nothing}
        ${canCreate ? this.renderNewButton(ofClass) : nothing}
      </div>
      ${filter && keyed(ofClass, this.renderFilter(filter))}
      <instance-list .ofClass=${ofClass} .value=${subject} .query=${filter?.query} @change=${onChoose}></instance-list>`
  }

  private renderFilterButton(filter: Filter): unknown {
    const toggle = (): void => {
      this.filter.value = { ...filter, isOpen: !filter.isOpen }
    }
    return html`<button type="button" class="quiet" aria-expanded=${!!filter.isOpen} @click=${toggle}>
      ${icon('filter')}${this.host.locale.t('filter')} ${badge(filter.query?.criteria.length)}
    </button>`
  }

  private renderNewButton(ofClass: string): unknown {
    return html`<button type="button" class="button primary" @click=${() => this.actions.create(ofClass)}>
      ${icon('plus')}${this.host.locale.t('new')}
    </button>`
  }

  private renderFilter(filter: Filter): unknown {
    const onQuery = ({ detail }: CustomEvent<SearchQuery>): void => {
      this.filter.value = { ...filter, query: detail }
    }
    return html`<shacl-form
      class="filters"
      ?hidden=${!filter.isOpen}
      mode="query"
      .shape=${filter.ofClass}
      @query=${onQuery}
    ></shacl-form>`
  }
}
