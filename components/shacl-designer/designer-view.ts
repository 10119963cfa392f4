import { signal, untracked } from '@preact/signals-core'
import type { ReactiveController } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import type { Design } from '../../src/features/designing/design.js'
import { loadKnownTerms, openDesign } from '../../src/features/designing/opening.js'
import { PreviewStore } from '../../src/features/designing/preview-store.js'
import { Workbench, type WorkbenchSettings } from '../../src/features/designing/workbench.js'
import { loadDesignerTexts } from '../../src/foundations/i18n/designer/texts.js'
import { isAbsoluteIri, resolveResource } from '../../src/foundations/rdf/iris.js'
import { isNamed, type Term } from '../../src/foundations/rdf/terms.js'
import { isRecord } from '../../src/foundations/util/merge-objects.js'
import { linearPatterns } from '../../src/shacl/validation/constraints/patterns.js'
import type { Contents } from '../../src/store/loader.js'
import type { Store } from '../../src/store/store.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { View } from '../controllers/lazy-view.js'
import { STILL_LOADING, type Wait } from '../controllers/readiness.js'
import { referenceTo } from '../ui/references.js'
import { styles } from './designer.styles.js'
import { Desk } from './desk.js'
import { Screen } from './screen.js'
import { settingsStyles } from './settings/settings.styles.js'
import type { ShaclDesigner } from './shacl-designer.js'

const OUTPUTS = ['shapes', 'hints']

/** Keeps a design open for the element's sources, and its properties and the user's choices the same. */
export class DesignerView implements View, ReactiveController {
  readonly styles = [styles, settingsStyles]
  design?: Design
  private readonly screen = signal<Screen | undefined>(undefined)
  private readonly failure = signal<unknown>(undefined)
  private opened?: { sources: Contents; key: string }
  private openedShapes?: Contents['shapes']
  /** The properties as they were last read or written, to tell when the page has set one. */
  private agreed: Pick<ShaclDesigner, 'shape' | 'subject' | 'hints'> = {}

  constructor(private readonly host: ShaclDesigner) {
    host.addController(this)
  }

  prepare({ store }: Workspace): Wait | void {
    const { output = 'shapes', namespace, ignoreImports } = this.host
    if (output && !OUTPUTS.includes(output)) throw new Error(`output must be shapes or hints, not “${output}”`)
    if (namespace && !isAbsoluteIri(namespace)) throw new Error(`namespace must be an IRI, not “${namespace}”`)
    store.loads.watch()
    const key = `${output} ${ignoreImports}`
    if (this.opened?.sources !== store.contents || this.opened?.key !== key) untracked(() => void this.open(store, key))
    if (this.failure.value) throw this.failure.value
    const screen = this.screen.value
    if (!screen) return STILL_LOADING
    untracked(() => this.takeProperties(screen))
  }

  render(): unknown {
    const screen = this.screen.value!
    return keyed(screen, screen.render())
  }

  async settle(): Promise<void> {
    await loadDesignerTexts(this.host.locale)
    await this.screen.peek()?.previewPane.form?.whenLoaded()
  }

  hostUpdated(): void {
    const screen = this.screen.peek()
    if (!screen || !this.host.renderRoot.querySelector('.designer')) return
    untracked(() => {
      screen.afterRendering()
      this.reflect('shape', screen.desk.bench.chosenRoot.value && screen.desk.bench.root?.term)
      this.reflect('subject', screen.previewPane.record)
    })
  }

  private get settings(): WorkbenchSettings {
    const { output, namespace, locale } = this.host
    return { writesHints: output === 'hints', namespace, locale }
  }

  /** Other data, another config or another output keep the design. Other shapes start a new one. */
  private async open(store: Store, key: string): Promise<void> {
    const { host } = this
    const contents = store.contents!
    const turn = { sources: contents, key }
    this.opened = turn
    this.screen.peek()?.sourcePane.takeTyped()
    this.screen.peek()?.sourcePane.close()
    this.screen.value = undefined
    this.failure.value = undefined
    try {
      const [builtIn] = await Promise.all([
        loadKnownTerms(contents, host.locale.tag),
        loadDesignerTexts(host.locale),
        linearPatterns.load(),
      ])
      const kept = this.openedShapes === contents.shapes ? this.design : undefined
      const design = kept ?? (await openDesign(store, builtIn, host.namespace))
      const showsHints = this.settings.writesHints
      if (isRecord(host.hints) && (kept || host.hints !== this.agreed.hints)) design.hints.value = host.hints
      const preview = new PreviewStore(design, store, contents, { showsHints, ignoreImports: host.ignoreImports })
      await preview.open()
      if (turn !== this.opened) return
      this.openedShapes = contents.shapes
      this.show(
        new Screen(new Desk(host, store, new Workbench(design, preview.store, builtIn, this.settings)), preview),
      )
    } catch (error) {
      if (turn === this.opened) this.failure.value = error
    }
  }

  private show(screen: Screen): void {
    const { host } = this
    const { design, bench } = screen.desk
    this.design = design
    // A choice that the user made among other shapes means nothing here.
    for (const name of ['shape', 'subject'] as const)
      if (host[name] === this.agreed[name] && !this.isKnown(screen, name)) host[name] = undefined
    this.agreed = {}
    design.onEdit = () => {
      if (bench.writesHints) this.publishHints()
      screen.previewPane.follow()
      host.emit('change', { changes: design.graph.changes }, { bubbles: true })
    }
    if (bench.writesHints || host.hints) this.publishHints()
    if (design.graph.hasChanges) screen.previewPane.follow()
    this.screen.value = screen
  }

  private isKnown({ desk }: Screen, name: 'shape' | 'subject'): boolean {
    try {
      return name === 'subject' || !!desk.bench.reading.find(this.termOf(this.host.shape))
    } catch {
      return false
    }
  }

  private termOf(text: string | undefined): Term | undefined {
    return text ? resolveResource(text, this.design!.prefixes) : undefined
  }

  private publishHints(): void {
    this.agreed.hints = this.design!.hints.peek()
    this.host.hints = this.agreed.hints
  }

  private reflect(name: 'shape' | 'subject', term: Term | undefined): void {
    const { host, agreed } = this
    if (host[name] !== agreed[name] || (term ? term.equals(this.termOf(host[name])) : !host[name])) return
    agreed[name] = isNamed(term) ? referenceTo(term) : undefined
    if (host[name] !== agreed[name]) host[name] = agreed[name]
  }

  private takeProperties({ desk: { bench, design }, previewPane }: Screen): void {
    const { host, agreed, settings } = this
    const old = bench.settings.value
    if (old.locale !== settings.locale || old.namespace !== settings.namespace) bench.settings.value = settings
    if (host.shape !== agreed.shape) {
      const term = this.termOf(host.shape)
      if (term && !bench.reading.find(term)) throw new Error(`The shapes do not define ${term.value}`)
      bench.open(term)
    }
    if (host.subject !== agreed.subject) previewPane.chosenRecord.value = this.termOf(host.subject)
    if (host.hints !== agreed.hints) {
      design.hints.value = isRecord(host.hints) ? host.hints : {}
      previewPane.follow()
    }
    this.agreed = { shape: host.shape, subject: host.subject, hints: host.hints }
  }
}
