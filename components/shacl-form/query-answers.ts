import { signal } from '@preact/signals-core'
import { readLiteral, type Reading } from '../../src/features/editing/reading.js'
import type { Condition } from '../../src/features/queries/criteria.js'
import type { Facet } from '../../src/features/queries/search-form.js'
import { datatypeOf } from '../../src/foundations/rdf/datatypes/index.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Host } from '../controllers/host.js'

const TYPING_PAUSE_MS = 250

export type RangeEnd = 'min' | 'max'

/** What the user has given for one facet. */
interface Answer {
  text?: string
  min?: string
  max?: string
  oneOf?: Term[]
}

/** What the user has given in a search form, by the key of each facet. */
export class Answers {
  readonly current = signal<Record<string, Answer>>({})
  /** The answers once typing has paused. */
  readonly committed = signal<Record<string, Answer>>({})
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly host: Host,
    private readonly onCommit: () => void,
  ) {}

  type(facet: Facet, part: 'text' | RangeEnd, text: string): void {
    this.change(facet, { [part]: text })
    this.timer = setTimeout(() => this.commit(), TYPING_PAUSE_MS)
  }

  tick(facet: Facet, oneOf: Term[]): void {
    this.change(facet, { oneOf })
    this.commit()
  }

  reset(): void {
    this.current.value = {}
    this.commit()
  }

  /** How the committed text at one end of a range is understood. */
  reading({ key, datatype }: Facet, end: RangeEnd): Reading {
    if (!datatype) return {}
    const text = this.committed.value[key]?.[end] ?? ''
    const isDayWithoutTime = datatypeOf(datatype).kind === 'dateTime' && text.trim() && !/:|[ap]m\b/i.test(text)
    // A range up to a day includes that day.
    return readLiteral(end === 'max' && isDayWithoutTime ? `${text} 23:59:59` : text, datatype, this.host.locale)
  }

  /** What the committed answers to these facets ask for. */
  conditions(facets: Facet[]): Condition[] {
    return facets.flatMap(facet => {
      const { text, oneOf } = this.committed.value[facet.key] ?? {}
      const parts = {
        text: text?.trim(),
        min: this.reading(facet, 'min').value,
        max: this.reading(facet, 'max').value,
        oneOf: oneOf?.length ? oneOf : undefined,
      }
      const given = Object.entries(parts).filter(([, value]) => value)
      return given.length ? [{ path: facet.path, ...Object.fromEntries(given) }] : []
    })
  }

  private change({ key }: Facet, change: Answer): void {
    const answers = this.current.value
    this.current.value = { ...answers, [key]: { ...answers[key], ...change } }
    clearTimeout(this.timer)
  }

  private commit(): void {
    this.committed.value = this.current.value
    this.onCommit()
  }
}
