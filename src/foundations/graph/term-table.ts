import { literalKind, termKey, type Term } from '../rdf/terms.js'

/** Numbers terms from 1 up, and keeps one object for each. */
export class TermTable {
  readonly terms: Term[] = []
  // Keyed by the term's own text within its kind, so that a lookup builds no string.
  private readonly iris = new Map<string, number>()
  private readonly kinds = new Map<string, Map<string, number>>()

  private readonly lastTerms: (Term | undefined)[] = [undefined, undefined, undefined]
  private readonly lastIds = [0, 0, 0]

  /** The term's number, or 0 if it was never added. */
  find(term: Term): number {
    if (term.termType === 'NamedNode') return this.iris.get(term.value) ?? 0
    return this.kinds.get(kindOf(term))?.get(textOf(term)) ?? 0
  }

  /** A parser hands over the same subject, predicate and graph objects many times in a row, which spares the lookup. */
  addAt(position: number, term: Term): number {
    if (this.lastTerms[position] !== term) {
      this.lastTerms[position] = term
      this.lastIds[position] = this.add(term)
    }
    return this.lastIds[position]
  }

  add(term: Term): number {
    let ids = term.termType === 'NamedNode' ? this.iris : this.kinds.get(kindOf(term))
    if (!ids) {
      ids = new Map()
      this.kinds.set(kindOf(term), ids)
    }
    let id = ids.get(textOf(term))
    if (!id) {
      id = this.terms.push(term)
      ids.set(textOf(term), id)
    }
    return id
  }

  get(id: number): Term {
    return this.terms[id - 1]
  }
}

const kindOf = (term: Term): string => (term.termType === 'Literal' ? literalKind(term) : term.termType)
const textOf = (term: Term): string => (term.termType === 'Quad' ? termKey(term) : term.value)
