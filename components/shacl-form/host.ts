import type { Hints } from '../../src/store/config/hints.js'
import type { Host } from '../controllers/host.js'
import type { FormView } from '../form-body/form-view.js'
import type { Settings } from './data-attributes.js'

/** What the controllers of `<shacl-form>` use of it. */
export interface FormHost extends Host {
  readonly name?: string
  readonly create: boolean
  readonly allFields: boolean
  readonly layout?: string
  readonly valueFormat?: string
  readonly isDisabled: boolean
  readonly hints?: Hints
  readonly settings: Settings
  /** The open record's form. */
  readonly formView: FormView | undefined
  serialize(): string
  startLoading(): void
  renderNow(): void
}
