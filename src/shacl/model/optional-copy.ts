import { sh } from '../../foundations/rdf/namespaces.js'
import type { Shape } from '../shapes/shape.js'
import { StandIn } from './stand-in.js'

const DEMANDS = 'minCount hasValue defaultValue qualifiedValueShape qualifiedMinCount message severity'
  .split(' ')
  .map(name => sh[name].value)

/** A property shape's field with its name and its kind of value, but free to stay empty. */
export function optionalCopy(property: Shape): Shape {
  const isKept = (predicate: string): boolean =>
    !DEMANDS.includes(predicate) && (predicate !== sh.maxCount.value || property.number(sh.maxCount) !== 0)
  const parameters = [...property.parameters].filter(([predicate]) => isKept(predicate))
  return new StandIn(property.shapes, parameters, { path: property.path })
}
