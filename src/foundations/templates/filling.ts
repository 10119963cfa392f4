// The template is parsed with markers in place of its placeholders, and values go into the parsed terms.
// No value ever meets the parser, so none can change the structure.
import { cleanText } from '../rdf/formats/decode.js'
import { bracketIri } from '../rdf/formats/n-quads.js'
import type { ParseError } from '../rdf/formats/parsing.js'
import { parseTurtleSync } from '../rdf/formats/n3-reader.js'
import { encodeForbidden, isAbsoluteIri, type Prefixes } from '../rdf/iris.js'
import {
  freshLabel,
  isBlank,
  isLiteral,
  isNamed,
  isTerm,
  literal,
  namedNode,
  quad,
  taggedText,
  termKey,
  type Quad,
  type Term,
} from '../rdf/terms.js'
import { TemplateParser } from './parser.js'
import { markPlaceholders, type Position } from './scanner.js'
import { TemplateScope } from './scope.js'
import type { Placeholder } from './syntax.js'
import { TextRenderer } from './text.js'
import type { Transform } from './transforms.js'
import { termOfValue, textOfValue, valuesOfVariable, type Value, type Variables } from './variables.js'

const MAX_DEPTH = 200
/** These change no value, so a term stays a term. */
const SELECTING_TRANSFORMS = ['first', 'validateRegex']
const STEM = `${freshLabel()}marker`
const MARKER = new RegExp(`${STEM}(\\d+)x`, 'g')
/** Keeps the parser from resolving an IRI that starts with a placeholder against a base. */
const NO_BASE = `${STEM}:`

interface Hole {
  variable: string
  position: Position
  values: Value[]
}

/** Which of its values each hole has in one copy of a triple. */
type Choice = Map<Hole, number>

/**
 * What a Turtle template is filled with.
 *
 * @example
 * const options: FillOptions = { prefixes: { ex: 'https://example.org/' }, variables: { id: 'ada' } }
 * fillTurtle('ex:{id} a ex:Person .', options)[0].subject.value // 'https://example.org/ada'
 */
export interface FillOptions {
  /** The values for the placeholders. */
  variables?: Variables
  /** Used where the template does not declare a prefix itself. */
  prefixes?: Prefixes
  /** Transforms besides the built-in ones. */
  transforms?: readonly Transform[]
}

/** Gives an empty text where the placeholder says that nothing is to be written for a missing value. */
function valuesOfPlaceholder(placeholder: Placeholder, scope: TemplateScope, variables?: Variables): Value[] {
  const { source, calls, fallback } = placeholder
  const given = typeof source === 'string' ? valuesOfVariable(variables, source) : []
  const texts = calls.reduce((piped, call) => scope.run(call, piped), given.map(textOfValue))
  const onlySelects = calls.every(call => SELECTING_TRANSFORMS.includes(call.name))
  const selected = onlySelects ? texts.map(text => given.find(each => textOfValue(each) === text) ?? text) : texts
  const values = calls.length ? selected : given
  if (values.length || !fallback) return values
  if (fallback.length === 1 && typeof fallback[0] !== 'string')
    return valuesOfPlaceholder(fallback[0], scope, variables)
  // The brackets keep the spaces at its ends.
  const text = new TextRenderer({ scope, variables, missing: () => NO_BASE }).render([['[', ...fallback, ']']])
  return text && !text.includes(NO_BASE) ? [text.slice(1, -1)] : []
}

const valueIn = (choice: Choice, hole: Hole): Value => hole.values[choice.get(hole)!]

const areOfOneList = (a: Hole, b: Hole): boolean =>
  a.variable.split('.')[0] === b.variable.split('.')[0] && a.values.length === b.values.length

/** A template's triples with holes in them, and the values for each hole. */
export class Filling {
  private readonly holes: Hole[] = []
  readonly pattern: Quad[]

  constructor(template: string, { variables, prefixes = {}, transforms }: FillOptions) {
    const scope = new TemplateScope(prefixes, transforms)
    const parser = new TemplateParser(cleanText(template))
    const marked = markPlaceholders(parser, (placeholder, position, startsIri) => {
      scope.check(parser)
      const values = valuesOfPlaceholder(placeholder, scope, variables)
      const marker = `${STEM}${this.holes.length}x`
      this.holes.push({ variable: placeholder.source as string, position, values })
      if (position === 'alone') return ` <${NO_BASE}${marker}>`
      return position === 'iri' && startsIri ? NO_BASE + marker : marker
    })
    const declarations = Object.entries(prefixes)
      .filter(([name, iri]) => /^([a-z]([\w.-]*[\w-])?)?$/i.test(name) && isAbsoluteIri(iri))
      .map(([name, iri]) => `@prefix ${name}: ${bracketIri(iri)} . `)
    try {
      this.pattern = parseTurtleSync(declarations.join('') + marked, { maxDepth: MAX_DEPTH })
    } catch (cause) {
      const { message, line } = cause as ParseError
      const readable = message.replaceAll(NO_BASE, '').replace(MARKER, (_, index) => `{${this.holes[index].variable}}`)
      throw new Error(`The template is not valid Turtle at line ${line ?? 1}: ${readable}`, { cause })
    }
  }

  /** No triple where a value is missing, and one for each value of a list. */
  fill(triple: Quad): Quad[] {
    let choices: Choice[] = [new Map()]
    for (const hole of this.holesIn(triple)) {
      choices = choices.flatMap(choice => {
        // A list that is used twice in a triple, or two parts of its members, have the same member in both places.
        const twin = [...choice].find(([other]) => areOfOneList(other, hole))
        const indexes = twin ? [twin[1]] : [...hole.values.keys()]
        return indexes.map(index => new Map(choice).set(hole, index))
      })
    }
    const { subject, predicate, object } = triple
    return choices
      .filter(choice => ![subject, predicate, object].some(term => this.isLeftEmpty(term, choice)))
      .map(choice => this.triple(triple, choice))
  }

  /** Whether all its placeholders gave nothing. A text that says something besides them still counts. */
  private isLeftEmpty(term: Term, choice: Choice): boolean {
    const holes = this.holesIn(term)
    const hasOwnText = isLiteral(term) && term.value.replace(MARKER, '').trim()
    return holes.length > 0 && !hasOwnText && holes.every(hole => valueIn(choice, hole) === '')
  }

  private holesIn(term: Term): Hole[] {
    return [...termKey(term).matchAll(MARKER)].map(([, index]) => this.holes[Number(index)])
  }

  private triple({ subject, predicate, object }: Quad, choice: Choice): Quad {
    const [s, p, o] = [subject, predicate, object].map(term => this.term(term, choice))
    if (isLiteral(s)) throw this.error(subject, `is the text “${s.value}”, which cannot be the subject of a triple`)
    if (!isNamed(p)) throw this.error(predicate, `is “${p.value}”, which is not an IRI and cannot be a predicate`)
    return quad(s, p, o)
  }

  private term(term: Term, choice: Choice): Term {
    if (term.termType === 'Quad') return this.triple(term as Quad, choice)
    const [hole] = this.holesIn(term)
    if (!hole || isBlank(term)) return term
    const substitute = (text: string, encode = (value: string) => value): string =>
      text.replace(MARKER, (_, index) => encode(textOfValue(valueIn(choice, this.holes[index]))))
    if (isLiteral(term)) {
      if (term.language) return taggedText(substitute(term.value), term.language, term.direction)
      const { value: datatype } = this.term(term.datatype, choice)
      if (!isAbsoluteIri(datatype)) throw this.error(term.datatype, `gives “${datatype}”, which is not an absolute IRI`)
      return literal(substitute(term.value), namedNode(datatype))
    }
    const value = valueIn(choice, hole)
    const isWhole = term.value.replace(new RegExp(MARKER.source), '') === NO_BASE
    if (isWhole && (hole.position === 'alone' || (isTerm(value) && isBlank(value)))) return termOfValue(value)
    const iri = substitute(term.value.replace(NO_BASE, ''), encodeForbidden)
    if (!isAbsoluteIri(iri)) throw this.error(term, `gives “${iri}”, which is not an absolute IRI`)
    return namedNode(iri)
  }

  private error(term: Term, fault: string): Error {
    return new Error(`The variable “${this.holesIn(term)[0]?.variable}” ${fault}`)
  }
}
