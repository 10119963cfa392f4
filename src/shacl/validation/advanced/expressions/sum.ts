import { datatypeOf, isWellFormed } from '../../../../foundations/rdf/datatypes/index.js'
import { xsd } from '../../../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, literal, type Literal, type Term } from '../../../../foundations/rdf/terms.js'

const isFloating = (number: Literal): boolean => includesTerm([xsd.double, xsd.float], number.datatype)
const isInteger = (number: Literal): boolean => datatypeOf(number.datatype).kind === 'integer'

const isNumber = (node: Term): node is Literal =>
  isLiteral(node) && isWellFormed(node) && (isInteger(node) || isFloating(node) || node.datatype.equals(xsd.decimal))

/** Digit by digit, since money must add up: 0.1 and 0.2 make 0.3. */
function exactSum(numbers: Literal[]): string {
  const parts = numbers.map(number => number.value.split('.'))
  const places = parts.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 0)
  const total = parts.reduce((sum, [whole, fraction = '']) => sum + BigInt(whole + fraction.padEnd(places, '0')), 0n)
  if (!places) return String(total)
  const digits = String(total < 0n ? -total : total).padStart(places + 1, '0')
  return `${total < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`
}

/** As in SPARQL, there is no sum where one of the nodes is not a number. */
export function sumOf(nodes: Term[]): Term[] {
  if (!nodes.every(isNumber)) return []
  if (!nodes.some(isFloating)) return [literal(exactSum(nodes), nodes.every(isInteger) ? xsd.integer : xsd.decimal)]
  const total = nodes.reduce((sum, number) => sum + Number(number.value.replace('INF', 'Infinity')), 0)
  return [literal(String(total).replace('Infinity', 'INF'), xsd.double)]
}
