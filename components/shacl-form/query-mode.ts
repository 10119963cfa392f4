import { untracked } from '@preact/signals-core'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { Workspace } from '../../src/store/workspace.js'
import { type Wait, waitForPart } from '../controllers/readiness.js'
import type { FormHost } from './host.js'
import type { QueryForm } from './query-form.js'

const queryForms = new LazyPart(() => import('./query-form.js'))

/** Makes `<shacl-form mode="query">` a search form, whose code is fetched on first use. */
export class QueryController {
  private opened?: { inputs: unknown[]; form: QueryForm }

  constructor(private readonly host: FormHost) {}

  get form(): QueryForm | undefined {
    return this.host.settings.mode === 'query' ? this.opened?.form : undefined
  }

  prepare(workspace: Workspace): Wait | void {
    const part = queryForms.current
    if (!part) return waitForPart()
    const { shape } = this.host.settings
    const inputs = [workspace, workspace.store.definitions, shape]
    if (this.opened?.inputs.every((each, index) => each === inputs[index])) return
    this.opened = undefined
    this.opened = { inputs, form: untracked(() => part.openQueryForm(this.host, workspace, shape)) }
    this.host.startLoading()
  }
}
