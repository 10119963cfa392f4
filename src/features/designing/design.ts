import { computed, signal } from '@preact/signals-core'
import { noChanges, type Changeset } from '../../foundations/graph/changeset.js'
import { Dataset } from '../../foundations/graph/dataset.js'
import { Draft, type SideEffect } from '../../foundations/graph/draft.js'
import { requireFormat } from '../../foundations/rdf/formats/format.js'
import { writeRdf } from '../../foundations/rdf/formats/write.js'
import type { Prefixes } from '../../foundations/rdf/iris.js'
import type { Term } from '../../foundations/rdf/terms.js'
import type { Hints } from '../../store/config/hints.js'
import { Edit } from './edit.js'
import { alignedWith, readSource, type Source } from './source/reading.js'
import { rewrite } from './source/rewriting.js'

/** What stands under `hints` in a config. */
export type HintsByClass = Record<string, Hints>

/** The shapes with their edits, their text, and the hints for them. All share one history. */
export class Design {
  readonly graph: Draft
  readonly hints = signal<HintsByClass>({})
  onEdit?: () => void
  /** The text that a person last wrote. Other edits are worked into it, so that its comments stay. */
  private readonly written = signal<Source | undefined>(undefined)
  private readonly currentText = computed(() => {
    this.graph.revision.watch()
    return rewrite(this.written.value ?? this.publishedSource(), this.graph, this.prefixes)
  })
  private original?: Source | null
  private typingIn?: string

  constructor(
    readonly published: Dataset,
    private readonly knownPrefixes: Prefixes,
    private readonly publishedText: string = '',
  ) {
    this.graph = new Draft(published)
  }

  /** Those of the text come first, so that they are the ones written. */
  get prefixes(): Prefixes {
    const own = this.written.value?.prefixes
    return own ? { ...own, ...this.knownPrefixes, ...own } : this.knownPrefixes
  }

  /** Turtle, or TriG where there are named graphs. */
  get text(): string {
    return this.currentText.value
  }

  serialize(format: string = 'turtle'): string {
    const quads = this.graph.quads()
    const isText = requireFormat(format) === 'turtle' && !quads.some(each => each.graph.value)
    return isText ? this.text : writeRdf(quads, format, this.prefixes)
  }

  /** Edits that follow each other with the same `input` are one undo step, as the keys typed into one box are. */
  edit<T>(change: (edit: Edit) => T, near?: Term, input?: string): T {
    const edit = new Edit(this.graph, near)
    const result = change(edit)
    this.commit(edit.changes, undefined, input)
    return result
  }

  setHints(hints: HintsByClass, input?: string): void {
    const before = this.hints.peek()
    if (JSON.stringify(hints) === JSON.stringify(before)) return
    const redo = (): unknown => (this.hints.value = hints)
    this.commit(noChanges(), { redo, undo: () => (this.hints.value = before) }, input)
  }

  /** Applies what the text says differently. Throws a `ParseError`, and changes nothing, where it is not Turtle. */
  setText(text: string): void {
    if (text === this.text) return
    const source = alignedWith(this.graph, readSource(text))
    const stated = new Dataset(source.triples.map(each => each.quad))
    const changes = { added: stated.quads(), removed: this.graph.quads().filter(each => !stated.has(each)) }
    const before = this.written.peek()
    const redo = (): unknown => (this.written.value = source)
    this.commit(changes, { redo, undo: () => (this.written.value = before) })
  }

  /** The next edit is a step of its own. */
  endTyping(): void {
    this.typingIn = undefined
  }

  undo(): void {
    this.endTyping()
    if (this.graph.undo()) this.onEdit?.()
  }

  redo(): void {
    this.endTyping()
    if (this.graph.redo()) this.onEdit?.()
  }

  private commit(changes: Changeset, sideEffect?: SideEffect, input?: string): void {
    if (input && input === this.typingIn) this.graph.amend(changes, sideEffect)
    else if (!this.graph.edit(changes, sideEffect)) return
    this.typingIn = input
    this.onEdit?.()
  }

  /** Read only once the text is asked for. Shapes that came in another format have none. */
  private publishedSource(): Source | undefined {
    if (this.original !== undefined) return this.original ?? undefined
    try {
      this.original = alignedWith(this.published, readSource(this.publishedText))
    } catch {
      this.original = null
    }
    return this.original ?? undefined
  }
}
