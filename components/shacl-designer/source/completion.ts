import { insertCompletionText, type Completion, type CompletionSource } from '@codemirror/autocomplete'
import { syntaxTree } from '@codemirror/language'
import type { EditorView } from '@codemirror/view'
import { bracketIri } from '../../../src/foundations/rdf/formats/n-quads.js'
import type { Prefixes } from '../../../src/foundations/rdf/iris.js'

export interface Vocabularies {
  prefixes(): Prefixes
  /** By IRI, each with what it means. */
  terms(): Map<string, string | undefined>
}

const declaredIn = (text: string): Prefixes =>
  Object.fromEntries(Array.from(text.matchAll(/prefix\s+([\w.-]*):\s*<([^>]*)>/gi), match => [match[1], match[2]]))

/** Taking a term whose prefix the text lacks declares that too. */
function declaring(prefix: string, namespace: string): Completion['apply'] {
  return (view: EditorView, { label }, from, to) => {
    const declaration = { changes: { from: 0, insert: `@prefix ${prefix}: ${bracketIri(namespace)} .\n` } }
    const isDeclared = Object.hasOwn(declaredIn(view.state.doc.toString()), prefix)
    view.dispatch(insertCompletionText(view.state, label, from, to))
    if (!isDeclared) view.dispatch(declaration)
  }
}

/** Completes prefixes, the terms behind them, and `@prefix` lines. */
export function completions(vocabularies: Vocabularies): CompletionSource {
  return context => {
    const word = context.matchBefore(/[\w.-]*:?[\w.-]*/)!
    const isInText = /string|comment|url/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)
    if (isInText || (!/^[a-z:]/i.test(word.text) && !context.explicit)) return null
    const prefixes = { ...vocabularies.prefixes(), ...declaredIn(context.state.doc.toString()) }
    const entries = Object.entries(prefixes)
    if (context.matchBefore(/@prefix\s+[\w.:-]*/)) {
      const lines = entries.map(([name, iri]) => ({
        label: `${name}:`,
        detail: iri,
        apply: `${name}: ${bracketIri(iri)} .`,
      }))
      return { from: word.from, options: lines }
    }
    const [prefix, name] = word.text.split(':')
    // A lone `a` is a whole word of Turtle, and Enter after it must not take a prefix.
    if (name === undefined && word.text === 'a') return null
    if (name === undefined)
      return {
        from: word.from,
        options: entries.map(([each, iri]) => ({ label: `${each}:`, detail: iri, type: 'namespace' })),
      }
    if (!Object.hasOwn(prefixes, prefix)) return null
    const namespace = prefixes[prefix]
    const options = [...vocabularies.terms()].flatMap(([iri, info]): Completion | [] => {
      const local = iri.startsWith(namespace) ? iri.slice(namespace.length) : ''
      return /^\w[\w-]*$/.test(local) ? { label: `${prefix}:${local}`, info, apply: declaring(prefix, namespace) } : []
    })
    return { from: word.from, options, validFor: text => text.startsWith(`${prefix}:`) && /:[\w-]*$/.test(text) }
  }
}
