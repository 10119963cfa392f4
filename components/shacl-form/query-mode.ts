import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { Workspace } from '../../src/store/workspace.js'
import { waitForPart, type Wait } from '../controllers/readiness.js'
import type { FormHost } from './host.js'
import type { QueryForm, QueryFormOpener } from './query-form.js'

const queryForms = new LazyPart(() => import('./query-form.js'))

/** Makes `<shacl-form mode="query">` a search form, whose code is fetched on first use. */
export class QueryController {
  private opener?: QueryFormOpener

  constructor(private readonly host: FormHost) {}

  get form(): QueryForm | undefined {
    return this.host.settings.mode === 'query' ? this.opener?.form : undefined
  }

  prepare(workspace: Workspace): Wait | void {
    const part = queryForms.current
    if (!part) return waitForPart()
    this.opener ??= new part.QueryFormOpener(this.host)
    this.opener.prepare(workspace)
  }
}
