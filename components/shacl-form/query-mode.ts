import { adoptStyles, type LitElement } from 'lit'
import { findOpening } from '../../src/features/editing/opening.js'
import type { SearchQuery } from '../../src/features/queries/criteria.js'
import type { Workspace } from '../../src/store/workspace.js'
import { StillLoading } from '../base/store-element.js'
import { Latest } from '../controllers/latest.js'
import { FormControl } from './form-control.js'
import type { QueryForm } from './query-form.js'

/** Makes `<shacl-form mode="query">` a search form, whose code is fetched on first use. */
export abstract class QueryMode extends FormControl {
  private readonly opened = new Latest<QueryForm>()

  /** In a search form: the `classes`, the `criteria`, and both as a SELECT in `sparql`. */
  getQuery(): SearchQuery | undefined {
    return this.queryForm?.query
  }

  protected get queryForm(): QueryForm | undefined {
    return this.settings.mode === 'query' ? this.opened.value : undefined
  }

  protected renderQuery(workspace: Workspace, shapeName?: string): unknown {
    const { definitions } = workspace.store
    this.opened.follow([workspace, definitions, shapeName], async () => {
      const shape = shapeName ? definitions.resolve(shapeName) : undefined
      const { model } = findOpening(definitions, workspace.graph, { shape, create: true })
      if (!model) throw new Error('A search form needs a shape attribute where there are several shapes')
      const isClass = shape && !model.roots.some(root => root.term.equals(shape))
      const { QueryForm, styles } = await import('./query-form.js')
      adoptStyles(this.renderRoot as ShadowRoot, [...(this.constructor as typeof LitElement).elementStyles, styles])
      return new QueryForm(workspace, model, isClass ? [shape] : model.classes.slice(0, 1), this)
    })
    if (this.opened.isLoading) throw new StillLoading()
    return this.opened.loaded.render()
  }
}
