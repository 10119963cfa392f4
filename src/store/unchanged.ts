import type { Dataset } from '../foundations/graph/dataset.js'
import { writeTerm } from '../foundations/rdf/formats/n-quads.js'
import { isBlank, type Term } from '../foundations/rdf/terms.js'
import { cached } from '../foundations/util/collections.js'
import type { Contents } from './loader.js'

/** Equal for two parses of one text, whose blank nodes come in the same order. */
function fingerprint(dataset: Dataset): string {
  const numbers = new Map<string, number>()
  const write = (term: Term): string | number =>
    isBlank(term) ? cached(numbers, term.value, () => numbers.size) : term.value && writeTerm(term)
  return JSON.stringify(dataset.quads().map(each => [each.subject, each.predicate, each.object].map(write)))
}

/** Whether the forms that are open can stay as they are. */
export function hasSameDefinitions(before: Contents, after: Contents): boolean {
  const summary = ({ shapes, classes, wizardShapes, config, prefixes }: Contents): string =>
    JSON.stringify([config, prefixes, [shapes, classes, wizardShapes].map(part => fingerprint(part.dataset))])
  return summary(before) === summary(after)
}
