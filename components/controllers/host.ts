import type { LitElement } from 'lit'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Workspace } from '../../src/store/workspace.js'

/** What a controller may use of its element. */
export interface Host extends LitElement {
  /** Where the element reads and writes. */
  readonly workspace: Workspace | undefined
  /** That of the element around it. It differs from `workspace` where the element has a store of its own. */
  readonly outerWorkspace: Workspace | undefined
  readonly givenWorkspace?: Workspace
  readonly locale: Locale
  /** The languages that it should speak, the best first. */
  languages(): string[]
  emit(type: string, detail?: unknown, init?: EventInit): boolean
  reportError(error: unknown): void
}

/** A controller that can give its element a store of its own. */
export interface StoreOwner {
  readonly current?: Workspace
  /** Called first in each update, since all else depends on which store the element has. */
  refresh(): void
  renderNotices?(): unknown
}
