import { isTrue } from '../../../foundations/rdf/datatypes/index.js'
import { matchesLanguageRange } from '../../../foundations/rdf/languages.js'
import { sh } from '../../../foundations/rdf/namespaces.js'
import { isBlank, isLiteral, literalKind } from '../../../foundations/rdf/terms.js'
import { groupBy } from '../../../foundations/util/collections.js'
import { countOf, eachValue, type Constraint, type Constraints } from '../constraint.js'
import { matcherFor } from './patterns.js'

const length =
  (accepts: (length: number, bound: number) => boolean): Constraint =>
  parameter => {
    const bound = countOf(parameter)
    return eachValue(value => !isBlank(value) && accepts([...value.value].length, bound))
  }

export const stringConstraints: Constraints = {
  minLength: length((actual, least) => actual >= least),
  maxLength: length((actual, most) => actual <= most),
  pattern(parameter, shape) {
    const pattern = matcherFor(parameter.value, shape.one(sh.flags)?.value ?? '')
    return eachValue(value => !isBlank(value) && pattern.test(value.value))
  },
  singleLine: parameter =>
    isTrue(parameter) ? eachValue(value => !isLiteral(value) || !/[\f\r\n\v]/.test(value.value)) : undefined,
  languageIn(parameter, shape) {
    const ranges = shape.members(parameter)
    return eachValue(
      value => isLiteral(value) && ranges.some(range => matchesLanguageRange(value.language, range.value)),
    )
  },
  uniqueLang(parameter) {
    // The specification asks for the literal `true` here, so "1" does not switch it on.
    if (parameter.value !== 'true') return undefined
    return ({ values }) => {
      const tagged = values.filter(isLiteral).filter(value => value.language)
      return [...groupBy(tagged, literalKind).values()].filter(group => group.length > 1).map(() => ({}))
    }
  },
}
