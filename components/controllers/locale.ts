import type { ReactiveController } from 'lit'
import { Locale } from '../../src/foundations/i18n/locale.js'
import { Revision } from '../../src/foundations/util/revision.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { Host } from './host.js'

const languageChanges = new Revision()
const observed = new WeakSet<Node>()
let observer: MutationObserver | undefined

/** The element's `lang`, or the nearest one around it, then the browser's languages. Watched while rendering. */
export function languagesAt(element: Element): string[] {
  languageChanges.watch()
  observer ??= new MutationObserver(() => languageChanges.advance())
  let declared: string | undefined
  for (let at: Element | undefined = element; at && !declared; at = (at.getRootNode() as ShadowRoot).host) {
    const root = at.getRootNode()
    if (!observed.has(root)) observer.observe(root, { subtree: true, attributeFilter: ['lang'] })
    observed.add(root)
    declared = at.closest('[lang]:not([lang=""])')?.getAttribute('lang') ?? undefined
  }
  return [...new Set([...(declared ? [declared] : []), ...navigator.languages])]
}

/** Gives an element its texts, in its languages and with the translations of its store's plugins. */
export class LocaleController implements ReactiveController {
  current = new Locale(['en'])
  private workspace?: Workspace

  constructor(private readonly host: Host) {
    host.addController(this)
  }

  hostUpdate(): void {
    const { workspace } = this.host
    const languages = this.host.languages()
    if (workspace === this.workspace && String(languages) === String(this.current.languages)) return
    this.workspace = workspace
    this.current = new Locale(languages, () => workspace?.store.plugins.parts('translations') ?? [])
  }
}
