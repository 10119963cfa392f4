// Validates and infers with shapes that use queries, expressions and rules.
import { storeOf } from './forms.js'
import { PREFIXES } from './turtle.js'

/** Makes `ex:` known to queries, and the prefixes of the drafts to Turtle. */
export const PREAMBLE = `@prefix shnex: <http://www.w3.org/ns/shacl-node-expr#> . @prefix sparql: <http://www.w3.org/ns/sparql#> .
  ex:prefixes sh:declare [ sh:prefix "ex" ; sh:namespace "${PREFIXES.ex}" ] .`

export const short = term => term?.value.replace(PREFIXES.ex, '').replace(/^http.*#/, '')

export const advancedStore = (shapes, data, config) => storeOf({ shapes: `${PREAMBLE} ${shapes}`, data, config })

export const reportOn = async (shapes, data) => (await advancedStore(shapes, data)).validate()

/** The focus node of each result, with its value where that is another. */
export async function faultsOn(shapes, data) {
  const { results, notEvaluated } = await reportOn(shapes, data)
  if (notEvaluated.length) throw new Error(notEvaluated[0].message)
  const line = ({ focusNode, value }) => [focusNode, ...(value && !value.equals(focusNode) ? [value] : [])].map(short)
  return results.map(result => line(result).join(' ')).sort()
}

export async function inferredFrom(shapes, data) {
  const quads = await (await advancedStore(shapes, data)).infer()
  return quads.map(({ subject, predicate, object }) => [subject, predicate, object].map(short).join(' ')).sort()
}
