// Typed text may be read in several ways. The shapes choose among them.
import { untracked } from '@preact/signals-core'
import { xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import type { ValueKind } from '../../shacl/known-terms/vocabulary.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { compileShape } from '../../shacl/validation/rules.js'
import { type Target, targetOf } from './reading-target.js'
import { readResource, type Reader } from './reading.js'
import { readingsOf } from './readings.js'
import type { Row } from './row.js'
import type { Session } from './session.js'
import { showsLanguage } from './text-language.js'

const ON_ONE_VALUE = /^(datatype|nodeKind|in|not|pattern|languageIn|(min|max)(Length|Inclusive|Exclusive))$/
const BLOCKING = 1000

/** How badly a value breaks the constraints that look at it alone. */
function faultsOf({ validator, graph, knowledge }: Session, { variants }: ValueRule, value: Term): number {
  const check = {
    focus: value,
    values: [value],
    data: graph,
    knowledge,
    deferred: () => undefined,
    verdict: validator.verdict.bind(validator),
  }
  const faultsUnder = ({ shapes }: ValueRule): number => {
    let faults = 0
    for (const shape of shapes) {
      const broken = compileShape(shape).rules.filter(rule => ON_ONE_VALUE.test(rule.name) && rule.test(check).length)
      faults += broken.length * (shape.blocks ? BLOCKING : 1)
    }
    return faults
  }
  return Math.min(...variants.filter(each => each.fits(value)).map(faultsUnder), BLOCKING ** 2)
}

/** A text that was only kept because it could not be read, such as a date with a typo, is no model for the next. */
function missesGuess(target: Target, value?: Term): boolean {
  if (!isLiteral(value) || !value.datatype.equals(xsd.string)) return false
  return readingsOf(target, value.value).find(each => each.value)?.note === target.locale.t('keptAsText')
}

export interface ReaderOptions {
  /** In place of the row's own, for a branch that it is about to take. */
  rule?: ValueRule
  /** In place of the kind that the row's value is likely to be. */
  kind?: ValueKind
  /** Gives the text a language, whether or not the row would show one. */
  isTagged?: boolean
  /** Reads a link, even where the shapes would take a text too. */
  isLink?: boolean
}

export function readerOf(
  row: Row,
  { rule = row.rule, kind = rule.likely.kind, isTagged, isLink }: ReaderOptions = {},
): Reader {
  const { session, model } = row.field
  const read: Reader = text => {
    if (!text.trim()) return {}
    if (model.isIdentifier || isLink) return readResource(text, session.store.prefixes, session.locale)
    const like = (value?: Term): Target => targetOf(row, rule, kind, isTagged ?? showsLanguage(row, rule), value)
    const { shownValue: value } = row
    const readings = readingsOf(like(missesGuess(like(), value) ? undefined : value), text)
    const values = readings.filter(each => each.value)
    if (values.length < 2) return values[0] ?? readings[0] ?? { problem: session.locale.t('invalid') }
    return maxBy(values, each => -faultsOf(session, rule, each.value!))!
  }
  return text => untracked(() => read(text))
}
