import { autocompletion } from '@codemirror/autocomplete'
import { defaultKeymap } from '@codemirror/commands'
import { bracketMatching } from '@codemirror/language'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { Annotation, EditorState, type Line } from '@codemirror/state'
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view'
import type { SourceFault } from '../../../src/features/designing/source/faults.js'
import { completions, type Vocabularies } from './completion.js'
import { turtle } from './turtle.js'

export interface EditorOptions extends Vocabularies {
  label: string
  readOnly: boolean
  onInput(): void
  onLeave(): void
}

const fromOutside = Annotation.define<boolean>()

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.875em' },
  '&.cm-focused': { outline: '2px solid var(--_accent)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'ui-monospace, monospace', lineHeight: '1.55' },
  '.cm-content': { caretColor: 'var(--_text)' },
  '.cm-activeLine': { background: 'var(--_hover)' },
  '.cm-gutters': { border: '0', background: 'var(--_ground)', color: 'var(--_muted)' },
  '.cm-tooltip': { border: '1px solid var(--_border)', borderRadius: '4px', background: 'var(--_surface)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--_accent)', color: 'var(--_on-accent)' },
})

/** The one span in which two texts differ. Replacing only that keeps the cursor and the scroll position. */
function difference(old: string, next: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, next.length)
  let [start, end] = [0, 0]
  while (start < shorter && old[start] === next[start]) start++
  while (end < shorter - start && old.at(-end - 1) === next.at(-end - 1)) end++
  return { from: start, to: old.length - end, insert: next.slice(start, next.length - end) }
}

/** CodeMirror, for Turtle. It has no history of its own, since the design has one for both sides. Tab leaves it. */
export class TurtleEditor {
  private readonly view: EditorView

  constructor(parent: Element, options: EditorOptions) {
    const extensions = [
      lineNumbers(),
      highlightActiveLine(),
      lintGutter(),
      bracketMatching(),
      turtle,
      theme,
      autocompletion({
        override: [completions(options)],
        icons: false,
        activateOnCompletion: ({ type }) => type === 'namespace',
      }),
      keymap.of(defaultKeymap),
      EditorView.lineWrapping,
      EditorState.readOnly.of(options.readOnly),
      EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
      EditorView.domEventHandlers({ blur: () => options.onLeave() }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some(each => each.annotation(fromOutside))) options.onInput()
      }),
    ]
    this.view = new EditorView({ parent, root: parent.getRootNode() as ShadowRoot, extensions })
  }

  get text(): string {
    return this.view.state.doc.toString()
  }

  showText(text: string): void {
    const next = text.replace(/\r\n?/g, '\n')
    if (next !== this.text)
      this.view.dispatch({ changes: difference(this.text, next), annotations: fromOutside.of(true) })
  }

  showFaults(faults: SourceFault[]): void {
    const diagnostics = faults.map(({ line, message, isFatal }) => {
      const { from, to, text } = this.lineAt(line)
      return {
        from: to - text.trimStart().length || from,
        to,
        message,
        severity: isFatal ? 'error' : 'warning',
      } as const
    })
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics))
  }

  get hasFocus(): boolean {
    return this.view.hasFocus
  }

  reveal(line: number): void {
    const anchor = this.lineAt(line).to
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 120 }) })
  }

  goTo(line: number): void {
    this.reveal(line)
    this.view.focus()
  }

  destroy(): void {
    this.view.destroy()
  }

  private lineAt(number: number): Line {
    const { doc } = this.view.state
    return doc.line(Math.min(number, doc.lines))
  }
}
