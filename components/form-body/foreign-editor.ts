// A plugin's editor may commit only when its input is left. What is typed there must count before that.
import { html } from 'lit'
import { readerOf } from '../../src/features/editing/readers.js'
import type { Editor, EditorContext } from '../widgets/widgets.js'

/** After each key, the editor is asked what it would commit, by the `change` event that it waits for. */
export function followingKeys(editor: Editor): Editor {
  const render = (context: EditorContext): unknown => {
    const { row } = context
    let isAsking = false
    const set: EditorContext['set'] = (value, more) => {
      if (!isAsking) return context.set(value, more)
      if (typeof value === 'string') row.type(value, readerOf(row))
      else if (!more?.length) row.type(value?.value ?? '', () => ({ value }))
    }
    const onInput = (event: Event): void => {
      const [input] = event.composedPath() as Element[]
      if (!(event instanceof InputEvent) || event.isComposing) return
      isAsking = true
      for (const target of new Set([input, event.target!])) target.dispatchEvent(new Event('change'))
      isAsking = false
    }
    const onLeave = (): void => row.finish()
    return html`<div class="foreign" @input=${onInput} @focusout=${onLeave}>${editor.render({ ...context, set })}</div>`
  }
  return { name: editor.name, rank: (rule, value) => editor.rank(rule, value), render }
}
