// Reads everyday Turtle, TriG, N-Triples and N-Quads. It is a fifth of N3's size, and twice as fast.
// It never judges: at the first statement that is unusual or wrong it stops, and leaves the rest to N3.
import { cached } from '../../util/collections.js'
import { rdf, xsd } from '../namespaces.js'
import { blankNode, freshLabel, literal, namedNode, quad } from '../terms.js'
import type { NamedNode, Quad, Term } from '../terms.js'
import type { ParseOptions } from './parsing.js'
import { textIn, tokenAt, tokenStart } from './turtle-tokens.js'

// A nested node or a list is read in one go, so a longer one would block the page.
const MOST_QUADS_IN_A_STEP = 20_000
const MOST_REMEMBERED_NAMES = 5000

function giveUp(): never {
  throw new SyntaxError()
}

function numberType(token: string): NamedNode {
  if (/e/i.test(token)) return xsd.double
  return token.includes('.') ? xsd.decimal : xsd.integer
}

export class PlainTurtle {
  readonly labelStem = freshLabel()
  /** Set once it has stopped: the rest as a text of its own, in which each line has kept its number. */
  unread?: string
  private readonly prefixes = new Map<string, string>()
  /** One term for each name that recurs, which a dataset then finds at once. */
  private readonly names = new Map<string, NamedNode>()
  private base?: string
  private directives = ''
  private block?: { opening: string; graph?: Term }
  /** The statement that is being read. Its quads are held back until it has ended well. */
  private open?: { subject: Term; predicate: Term; mayNameGraph: boolean }
  private quads: Quad[] = []
  private handedOver = 0
  private quadsInStep = 0
  /** What to go back to if the statement is not plain. */
  private start = { taken: 0, opening: '', directives: '' }
  private depth = 0
  /** The token that is next, and the offsets of the ends of the last one and of this one. */
  private token?: string
  private taken = 0
  private seen = 0

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    this.base = options.baseIri
  }

  get shareRead(): number {
    return this.taken / this.text.length
  }

  /** Takes some steps, each of which reads a value or hands over a quad. Returns whether there is more that it can read. */
  read(steps: number): boolean {
    for (let count = 0; count < steps; count++) {
      if (!this.open && this.handedOver < this.quads.length) this.options.onQuad(this.quads[this.handedOver++])
      else if (!this.step()) return false
    }
    return true
  }

  private step(): boolean {
    this.quadsInStep = 0
    try {
      if (this.open) this.nextValue(this.open)
      else return this.startStatement()
      return true
    } catch {
      const { taken, opening, directives } = this.start
      const lineEnds = this.text.slice(0, taken).replace(/[^\r\n]+/g, ' ')
      this.unread = `${directives} ${opening}${lineEnds}${this.text.slice(taken)}`
      return false
    }
  }

  private startStatement(): boolean {
    this.start = { taken: this.taken, opening: this.block?.opening ?? '', directives: this.directives }
    this.quads = []
    this.handedOver = 0
    if (!this.seen) this.look()
    if (this.token === '' && !this.block) return false
    this.statement()
    return true
  }

  private look(): void {
    this.taken = this.seen
    const start = tokenStart(this.text, this.seen)
    this.token = tokenAt(this.text, start)
    this.seen = start + (this.token?.length ?? 0)
  }

  private take(): string {
    const token = this.token || giveUp()
    this.look()
    return token
  }

  private takes(token: string): boolean {
    return this.token === token && !!this.take()
  }

  private expect(token: string): void {
    if (!this.takes(token)) giveUp()
  }

  private statement(): void {
    if (this.block && this.takes('}')) return (this.block = undefined)
    const first = this.take()
    if (!this.block && /^(@prefix|@base|PREFIX|prefix|BASE)$/.test(first)) return this.directive(first)
    const name = first === 'GRAPH' ? this.take() : first
    const subject = first === '[' ? this.nested() : this.resource(name, false)
    if (this.token === '{' && !this.block && first !== '[') {
      this.take()
      this.block = { opening: `${name} {`, graph: subject }
    } else if (first === 'GRAPH') giveUp()
    else if (this.quads.length && this.token === '.') this.take()
    else this.open = { subject, predicate: this.predicate(), mayNameGraph: !this.quads.length && !this.block }
  }

  private nextValue(open: NonNullable<PlainTurtle['open']>): void {
    this.add(open.subject, open.predicate, this.object())
    if (this.takes(',')) return
    if (this.goesOn()) open.predicate = this.predicate()
    else this.endStatement(open.mayNameGraph)
  }

  private endStatement(mayNameGraph: boolean): void {
    if (mayNameGraph && this.quads.length === 1 && this.token?.[0] === '<' && this.text[this.taken - 1] !== ';') {
      const [{ subject, predicate, object }] = this.quads
      this.quads = [quad(subject, predicate, object, this.named(this.take()))]
    }
    if (!this.block || this.token !== '}') this.expect('.')
    this.open = undefined
  }

  private predicate(): Term {
    return this.takes('a') ? rdf.type : this.named(this.take())
  }

  private directive(word: string): void {
    const prefix = /base/i.test(word) ? undefined : (/^([^:]*):$/.exec(this.take()) ?? giveUp())[1]
    const iri = this.resolved(this.take())
    if (word[0] === '@') this.expect('.')
    this.names.clear()
    this.directives += prefix === undefined ? `@base <${iri}>. ` : `@prefix ${prefix}: <${iri}>. `
    if (prefix === undefined) this.base = iri
    else {
      this.prefixes.set(prefix, iri)
      this.options.onPrefix?.(prefix, iri)
    }
  }

  private properties(subject: Term): void {
    do {
      const predicate = this.predicate()
      do this.add(subject, predicate, this.object())
      while (this.takes(','))
    } while (this.goesOn())
  }

  private goesOn(): boolean {
    if (this.token !== ';') return false
    while (this.token === ';') this.take()
    return !'.]}'.includes(this.token ?? '')
  }

  private add(subject: Term, predicate: Term, object: Term): void {
    this.quads.push(quad(subject, predicate, object, this.block?.graph))
    if (++this.quadsInStep > MOST_QUADS_IN_A_STEP) giveUp()
  }

  private object(): Term {
    const token = this.take()
    const [start] = token
    if (start === '"' || start === "'") return this.literal(textIn(token))
    if (start === '[') return this.nested()
    if (start === '(') return this.list()
    if (start <= '9' && /^[+-]?\.?\d/.test(token)) return literal(token, numberType(token))
    return token === 'true' || token === 'false' ? literal(token, xsd.boolean) : this.resource(token, true)
  }

  private literal(text: string): Term {
    if (this.token === '^^') {
      this.take()
      const datatype = this.named(this.take())
      return datatype.value.endsWith('angString') ? giveUp() : literal(text, datatype)
    }
    const isTagged = this.token?.[0] === '@' && !/^@(prefix|base|version)$/i.test(this.token)
    return literal(text, isTagged ? this.take().slice(1) : undefined)
  }

  private descend(): void {
    if (++this.depth >= this.options.maxDepth) giveUp()
  }

  private nested(): Term {
    const node = blankNode()
    this.descend()
    if (this.token !== ']') this.properties(node)
    this.expect(']')
    this.depth--
    return node
  }

  private list(): Term {
    let head: Term = rdf.nil
    let last: Term | undefined
    this.descend()
    while (!this.takes(')')) {
      const cell = blankNode()
      if (last) this.add(last, rdf.rest, cell)
      else head = cell
      last = cell
      this.add(cell, rdf.first, this.object())
    }
    if (last) this.add(last, rdf.rest, rdf.nil)
    this.depth--
    return head
  }

  private resource(token: string, mayRecur: boolean): Term {
    if (token[0] === '_') return blankNode(`${this.labelStem}_${token.slice(2)}`)
    return mayRecur ? this.named(token) : namedNode(this.iriOf(token))
  }

  private named(token: string): NamedNode {
    if (this.names.size > MOST_REMEMBERED_NAMES) this.names.clear()
    return cached(this.names, token, () => namedNode(this.iriOf(token)))
  }

  private iriOf(token: string): string {
    const colon = token.indexOf(':')
    if (token[0] === '<' || colon < 0) return this.resolved(token)
    return (this.prefixes.get(token.slice(0, colon)) ?? giveUp()) + token.slice(colon + 1)
  }

  private resolved(token: string): string {
    const iri = token[0] === '<' ? token.slice(1, -1) : giveUp()
    if (/^[a-z][a-z\d+.-]*:/i.test(iri)) return iri
    // `URL` also tidies an address. Here it finds nothing to tidy.
    const { base = '' } = this
    const isTidy = /^(?!\/\/)[\w./-]*(#[\w-]*)?$/.test(iri) && /^http/.test(base) && new URL(base).href === base
    return isTidy ? new URL(iri, base).href : giveUp()
  }
}
