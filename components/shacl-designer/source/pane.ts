import { signal } from '@preact/signals-core'
import { html, nothing } from 'lit'
import { faultsIn, parserFault, type SourceFault } from '../../../src/features/designing/source/faults.js'
import { alignedWith, readSource } from '../../../src/features/designing/source/reading.js'
import { completableTerms } from '../../../src/features/designing/source/terms.js'
import { Dataset } from '../../../src/foundations/graph/dataset.js'
import { isNamed, type Quad, type Term } from '../../../src/foundations/rdf/terms.js'
import { LazyPart } from '../../../src/foundations/util/lazy-part.js'
import { advanced } from '../../../src/shacl/validation/advanced-part.js'
import type { Store } from '../../../src/store/store.js'
import { icon } from '../../ui/icons.js'
import { GENERAL, type Desk } from '../desk.js'
import type { EditorOptions, TurtleEditor } from './editor.js'

const TYPING_PAUSE_MS = 300
const MOST_LISTED = 100

const codeMirror = new LazyPart(() => import('./editor.js'))

/** The design as Turtle. What is typed counts whenever it can be read. */
export class SourcePane {
  /** Why the typed text cannot be read. Until it is mended or dropped, nothing else may change the design. */
  readonly unreadable = signal<SourceFault | undefined>(undefined)
  private readonly faults = signal<SourceFault[]>([])
  private editor?: TurtleEditor
  private timer?: ReturnType<typeof setTimeout>
  private shownText?: string
  private scrolledTo?: Term

  /** `imports` is the store that has what the shapes import. */
  constructor(
    private readonly desk: Desk,
    private readonly imports: () => Store,
  ) {}

  /** What the user sees there, even where it cannot be read. */
  get text(): string {
    this.takeTyped()
    return this.unreadable.peek() ? this.editor!.text : this.desk.design.text
  }

  render(): unknown {
    const { t } = this.desk
    const faults = this.faults.value
    const item = ({ line, message, isFatal }: SourceFault): unknown =>
      html`<li>
        <button type="button" class=${isFatal ? 'bad' : ''} @click=${() => this.editor?.goTo(line)}>
          ${icon('alert')}<span><b>${t('line', { line: String(line) })}</b> ${message}</span>
        </button>
      </li>`
    const list = html`<ul>
      ${faults.slice(0, MOST_LISTED).map(item)}
    </ul>`
    return html`<section class="source" part="source" aria-label=${t('source')}>
      <div class="editor" dir="ltr"></div>
      <div class="faults" role="status">
        ${faults.length ? list : html`<p class="verdict good">${icon('check')}${t('noFaults')}</p>`}
      </div>
    </section>`
  }

  renderNotice(): unknown {
    const { t } = this.desk
    const fault = this.unreadable.value
    if (!fault) return nothing
    return html`<div class="notice warning unreadable">
      <p>${t('unreadable', { line: String(fault.line) })}</p>
      <button type="button" class="button" @click=${() => this.dropTyped()}>${t('dropTyped')}</button>
    </div>`
  }

  /** To be called after each rendering in which it is on show. */
  async refresh(): Promise<void> {
    try {
      // The validator’s rarer parts are those that know a misspelt term.
      const [{ TurtleEditor }] = await Promise.all([codeMirror.load(), advanced.load()])
      const parent = this.desk.host.renderRoot.querySelector('.editor')
      if (parent) this.editor ??= new TurtleEditor(parent, this.editorOptions())
      if (!this.timer && !this.unreadable.peek()) this.show(this.desk.design.text)
      this.scrollToChosen()
    } catch (error) {
      if (!this.desk.fault.peek()) this.desk.refuse(GENERAL, error)
    }
  }

  /** Goes back to the last text that could be read. Says whether there was another. */
  dropTyped(): boolean {
    this.takeTyped()
    if (!this.unreadable.peek()) return false
    this.unreadable.value = undefined
    this.shownText = undefined
    this.show(this.desk.design.text)
    return true
  }

  takeTyped(): void {
    if (!this.timer) return
    clearTimeout(this.timer)
    this.timer = undefined
    const { text } = this.editor!
    try {
      this.desk.design.setText(text)
      this.unreadable.value = undefined
    } catch (error) {
      this.unreadable.value = parserFault(error)
    }
    this.show(text)
  }

  close(): void {
    clearTimeout(this.timer)
    this.editor?.destroy()
  }

  private scrollToChosen(): void {
    const { bench, design } = this.desk
    const term = bench.selected?.terms[0] ?? bench.shape?.term
    if (!this.editor || !term || term.equals(this.scrolledTo)) return
    this.scrolledTo = term
    // Typing may change what is chosen, and must not move the text.
    if (this.editor.hasFocus || this.unreadable.peek()) return
    const { triples } = alignedWith(design.graph, readSource(design.text))
    const line = triples.find(each => each.quad.subject.equals(term))?.line
    if (line) this.editor.reveal(line)
  }

  private show(text: string): void {
    if (!this.editor || text === this.shownText) return
    this.shownText = text
    // The imports only tell which shapes are defined. The store may not have the last edits yet.
    const { graph } = this.imports().definitions.shapes
    const { published, graph: own } = this.desk.design
    const isImported = (each: Quad): boolean =>
      isNamed(each.subject) && !published.describes(each.subject) && !own.describes(each.subject)
    const faults = faultsIn(text, new Dataset(graph.quads().filter(isImported)))
    this.editor.showText(text)
    this.editor.showFaults(faults)
    this.faults.value = faults
  }

  private editorOptions(): EditorOptions {
    const { bench, design, t } = this.desk
    return {
      label: t('turtle'),
      readOnly: bench.writesHints,
      prefixes: () => design.prefixes,
      terms: () => completableTerms(bench),
      onLeave: () => this.takeTyped(),
      onInput: () => {
        clearTimeout(this.timer)
        this.timer = setTimeout(() => this.takeTyped(), TYPING_PAUSE_MS)
      },
    }
  }
}
