// The browser's engine backtracks, which for a pattern such as ^(a+ ?)+$ takes a time that doubles with each letter.
// This one follows all ways through the pattern at once. RE2's ports would too, but know no lookahead, which XPath's
// subtraction of classes is turned into.
import { parseRegExpLiteral, type AST } from '@eslint-community/regexpp'

const MOST_STATES = 5000
const DEPENDS_ON_PLACE = /(?<!\[)\^|\$|\\[bBk1-9]|\(\?<?[=!]/
const ANYTHING = parseRegExpLiteral('/[^]*/').pattern.alternatives

/** A state goes on to `next` if its test passes. */
interface State {
  test?(text: string, at: number): boolean
  takesCharacter?: boolean
  next: State[]
}

const ACCEPT: State = { next: [] }

class Automaton {
  /** Cleared where it accepts more than the pattern does. */
  isExact = true
  private size = 0
  private readonly flags: string

  constructor(private readonly regex: RegExp) {
    this.flags = `${regex.flags}y`
  }

  either(alternatives: AST.Alternative[], then: State): State {
    const ways = alternatives.map(({ elements }) => elements.reduceRight((rest, each) => this.build(each, rest), then))
    return { next: ways }
  }

  /** Where the matches end that start at `from`, or unless anchored, anywhere after it. */
  *endsOfMatches(start: State, text: string, from: number, isAnchored: boolean): Generator<number> {
    let waiting: State[] = []
    for (let at = from; at <= text.length; at += this.widthAt(text, at)) {
      const reached = new Set(isAnchored && at > from ? waiting : [...waiting, start])
      if (!reached.size) return
      waiting = []
      for (const state of reached) {
        if (state === ACCEPT) yield at
        if (state.test && !state.test(text, at)) continue
        for (const next of state.next) {
          if (state.takesCharacter) waiting.push(next)
          else reached.add(next)
        }
      }
    }
  }

  private widthAt(text: string, at: number): number {
    return this.regex.unicode && text.codePointAt(at)! > 0xffff ? 2 : 1
  }

  private build(node: AST.Element, then: State): State {
    this.size++
    if (node.type === 'Backreference') {
      this.isExact = false
      // What a plain group has matched fits that group again. One that took no part has matched nothing.
      const [group, ...namesakes] = [node.resolved].flat()
      const isPlain = !namesakes.length && !DEPENDS_ON_PLACE.test(group.raw)
      return { next: [this.either(isPlain ? group.alternatives : ANYTHING, then), then] }
    }
    if (node.type === 'Quantifier') return this.repeated(node, then)
    if (node.type === 'Group' || node.type === 'CapturingGroup') return this.either(node.alternatives, then)
    if (node.type === 'Assertion' && 'alternatives' in node) return { test: this.looking(node), next: [then] }
    // One character or one boundary leaves the browser's engine nothing to backtrack over.
    const piece = new RegExp(node.raw, this.flags)
    const test = (text: string, at: number): boolean => {
      piece.lastIndex = at
      return piece.test(text)
    }
    return { test, takesCharacter: node.type !== 'Assertion', next: [then] }
  }

  private repeated(node: AST.Quantifier, then: State): State {
    const { element } = node
    const count = node.max < Infinity ? node.max : node.min
    const isTooMany = count > 1 && this.size + count > MOST_STATES
    if (isTooMany) this.isExact = false
    const [min, max] = isTooMany ? [Math.min(node.min, 1), Infinity] : [node.min, node.max]
    let state = then
    if (max === Infinity) {
      state = { next: [then] }
      state.next.push(this.build(element, state))
    }
    for (let count = min; count < max && max < Infinity; count++) state = { next: [this.build(element, state), then] }
    for (let count = 0; count < min; count++) state = this.build(element, state)
    return state
  }

  private looking({ kind, negate, alternatives }: AST.LookaroundAssertion): State['test'] {
    const wasExact = this.isExact
    this.isExact = true
    const start = this.either(alternatives, ACCEPT)
    if (!this.isExact) return () => true
    this.isExact = wasExact
    if (kind === 'lookahead') return (text, at) => !!this.endsOfMatches(start, text, at, true).next().done === negate
    return (text, at) => [...this.endsOfMatches(start, text, 0, false)].includes(at) !== negate
  }
}

/**
 * With a reference back to a group, or a huge count, it only sifts out the sure misses, where backtracking
 * takes longest.
 */
export function linearMatcher(regex: RegExp): Pick<RegExp, 'test'> {
  const automaton = new Automaton(regex)
  const start = automaton.either(parseRegExpLiteral(regex).pattern.alternatives, ACCEPT)
  const mayMatch = (text: string): boolean => !automaton.endsOfMatches(start, text, 0, false).next().done
  return { test: text => mayMatch(text) && (automaton.isExact || regex.test(text)) }
}
