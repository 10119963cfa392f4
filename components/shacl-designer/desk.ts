import { signal } from '@preact/signals-core'
import type { Design } from '../../src/features/designing/design.js'
import { HintsWriter } from '../../src/features/designing/hints-writer.js'
import { Refusal } from '../../src/features/designing/refusal.js'
import { ShapesWriter } from '../../src/features/designing/shapes-writer.js'
import type { Workbench } from '../../src/features/designing/workbench.js'
import type { Writer } from '../../src/features/designing/writer.js'
import type { DesignerTextKey } from '../../src/foundations/i18n/designer/en.js'
import { designerText } from '../../src/foundations/i18n/designer/texts.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Store } from '../../src/store/store.js'
import type { ShaclDesigner } from './shacl-designer.js'

/** For a fault that belongs to no control. */
export const GENERAL = 'general'

/** What the panes of one designer share. */
export class Desk {
  readonly shapes: ShapesWriter
  readonly hints: HintsWriter
  /** The control whose last input was refused, and why. */
  readonly fault = signal<{ id: string; message: string } | undefined>(undefined)
  readonly announcement = signal('')
  /** The ways to start a form are shown in place of the fields. */
  readonly isStarting = signal(false)

  /** `store` has the sources as the page gave them. */
  constructor(
    readonly host: ShaclDesigner,
    readonly store: Store,
    readonly bench: Workbench,
  ) {
    this.shapes = new ShapesWriter(bench)
    this.hints = new HintsWriter(bench, store.prefixes)
  }

  get design(): Design {
    return this.bench.design
  }

  get writer(): Writer {
    return this.bench.writesHints ? this.hints : this.shapes
  }

  readonly t = (key: DesignerTextKey, values?: Record<string, string | number>): string =>
    designerText(this.host.locale, key, values)

  /** Runs an edit, and shows at the control why it was refused. Says whether it was made. */
  attempt(id: string, edit: () => unknown): boolean {
    try {
      edit()
      this.fault.value = undefined
      return true
    } catch (error) {
      this.refuse(id, error)
      return false
    }
  }

  refuse(id: string, error: unknown): void {
    const message = error instanceof Refusal ? this.t(error.reason, error.values) : messageOf(error)
    this.fault.value = { id, message }
  }

  /** Moves the focus once the edit is on the screen. The text of a box is selected, so that typing replaces it. */
  async focus(selector: string): Promise<void> {
    const { host } = this
    host.requestUpdate()
    await host.updateComplete
    const target = host.renderRoot.querySelector<HTMLElement>(selector)
    target?.focus()
    if (target instanceof HTMLInputElement) target.select()
  }
}
