import { rdf } from '../rdf/namespaces.js'
import { TemplateError, type Call, type Filter, type Name, type Part, type Placeholder, type Step } from './syntax.js'

const MAX_DEPTH = 64
const SPACE = /\s*/y
const CURIE = /(\p{L}[\p{L}\p{M}\p{N}_.-]*)?:[\p{L}\p{N}_%][\p{L}\p{M}\p{N}_.:%-]*/uy
const IRI = /<[a-z][a-z0-9+.-]*:[^\s<>"{}|^`\\]*>/iy
const VARIABLE = /[\p{L}_][\p{L}\p{M}\p{N}_-]*(\.[\p{L}\p{M}\p{N}_-]+)*/uy
const VARIABLE_AS_SOURCE = new RegExp(String.raw`\s*${VARIABLE.source}\s*([{}|?#]|//)`, 'uy')
const STEP_START = new RegExp(String.raw`\s*\^?(${CURIE.source}|${IRI.source})`, 'iuy')
const PATH_IN_HASHES = new RegExp(String.raw`\s*#${STEP_START.source}\s*[#/[|]`, 'iuy')

/** Reads the placeholder grammar that text and Turtle templates share. */
export class TemplateParser {
  /** Every name and call met, reached by a rendering or not, so that all can be checked up front. */
  readonly names: Name[] = []
  readonly calls: Call[] = []
  offset = 0
  private depth = 0

  constructor(readonly text: string) {}

  /** Text and placeholders up to `end`, which is consumed, or up to the end of the template. */
  parts(end?: '}' | '#'): Part[] {
    const parts: Part[] = []
    for (;;) {
      const text = this.plainText(end === '#' ? '{}#' : '{}')
      if (text) parts.push(text)
      const next = this.text[this.offset]
      if (next !== '{') break
      parts.push(this.placeholder())
    }
    if (end) this.expect(end)
    else if (this.offset < this.text.length) throw this.error('“}” closes nothing. Write \\} for the character itself')
    return parts
  }

  placeholder(end: '}' | '#' = '}'): Placeholder {
    return this.nested(() => {
      const offset = this.offset++
      const source = this.looksAt(STEP_START) ? this.path() : this.required(VARIABLE, 'a property or a variable')
      const calls: Call[] = []
      while (this.accept('|')) calls.push(this.call())
      const fallback = end === '#' && this.looksAt(/\s*#/y) ? undefined : this.fallback(typeof source === 'string')
      this.expect(end)
      return { source, calls, fallback, offset }
    })
  }

  private fallback(afterVariable: boolean): Part[] | undefined {
    if (this.accept('?')) return []
    if (this.accept('//')) return [this.plainText('{}').trim()]
    if (this.looksAt(PATH_IN_HASHES)) {
      this.match(SPACE)
      return [this.placeholder('#')]
    }
    if (this.accept('#')) return this.parts('#')
    if (!this.accept('{')) return undefined
    if (!this.looksAt(STEP_START) && !(afterVariable && this.looksAt(VARIABLE_AS_SOURCE))) return this.parts('}')
    this.offset--
    return [this.placeholder()]
  }

  private path(): Step[] {
    const steps: Step[] = []
    do {
      const step: Step = { inverse: this.accept('^'), property: this.name(), filters: [] }
      while (this.accept('[')) step.filters.push(this.nested(() => this.filter()))
      steps.push(step)
    } while (this.match(/\/(?!\/)/y))
    return steps
  }

  private filter(): Filter {
    const type: Name = { text: rdf.type.value, isIri: true, offset: this.offset }
    const byClass = this.match(/a(?=[\s<])/y)
    const path = byClass ? [{ inverse: false, property: type, filters: [] }] : this.path()
    if (!byClass) this.expect('=')
    const equals = !byClass && this.looksAt(/\s*"/y) ? this.quoted() : this.name()
    this.expect(']')
    return { path, equals }
  }

  private name(): Name {
    this.match(SPACE)
    const { offset } = this
    const iri = this.match(IRI)?.slice(1, -1)
    const name = { text: iri ?? this.required(CURIE, 'a CURIE or an <IRI>'), isIri: !!iri, offset }
    this.names.push(name)
    return name
  }

  private call(): Call {
    this.match(SPACE)
    const call: Call = { offset: this.offset, name: this.required(VARIABLE, 'the name of a transform'), args: [] }
    if (this.accept('(') && !this.accept(')')) {
      do call.args.push(this.quoted())
      while (this.accept(','))
      this.expect(')')
    }
    this.calls.push(call)
    return call
  }

  /** Other backslashes stay, so that a regex can say `\d`. */
  private quoted(): string {
    this.expect('"')
    const text = this.plainText('"', '"#\\')
    this.expect('"')
    return text
  }

  private plainText(stops: string, escapable: string = '{}#\\'): string {
    let text = ''
    while (this.offset < this.text.length && !stops.includes(this.text[this.offset])) {
      const next = this.text[this.offset + 1]
      const isEscape = this.text[this.offset] === '\\' && next && escapable.includes(next)
      if (isEscape) this.offset++
      text += this.text[this.offset++]
    }
    return text
  }

  private nested<T>(read: () => T): T {
    this.depth++
    if (this.depth > MAX_DEPTH) throw this.error(`The template is nested more than ${MAX_DEPTH} levels deep`)
    const result = read()
    this.depth--
    return result
  }

  private looksAt(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    return pattern.test(this.text)
  }

  private match(pattern: RegExp): string | undefined {
    if (this.looksAt(SPACE)) this.offset = SPACE.lastIndex
    if (!this.looksAt(pattern)) return undefined
    const start = this.offset
    this.offset = pattern.lastIndex
    return this.text.slice(start, this.offset)
  }

  private accept(token: string): boolean {
    this.match(SPACE)
    const found = this.text.startsWith(token, this.offset)
    if (found) this.offset += token.length
    return found
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`“${token}”`)
  }

  private required(pattern: RegExp, what: string): string {
    const text = this.match(pattern)
    if (text === undefined) throw this.unexpected(what)
    return text
  }

  private unexpected(expected: string): TemplateError {
    const found = this.text[this.offset]
    return this.error(`Expected ${expected} but found ${found === undefined ? 'the end' : `“${found}”`}`)
  }

  private error(cause: string): TemplateError {
    return new TemplateError(cause, this.text, this.offset)
  }
}
