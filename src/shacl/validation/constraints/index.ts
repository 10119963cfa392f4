import { dash, sh } from '../../../foundations/rdf/namespaces.js'
import type { Constraint } from '../constraint.js'
import { propertyConstraints } from './properties.js'
import { shapeConstraints } from './shapes.js'
import { stringConstraints } from './strings.js'
import { valueConstraints } from './values.js'

export const CONSTRAINTS = { ...valueConstraints, ...stringConstraints, ...propertyConstraints, ...shapeConstraints }

export const BY_PREDICATE = new Map<string, [name: string, constraint: Constraint]>([
  ...Object.entries(CONSTRAINTS).map(([name, constraint]): [string, [string, Constraint]] => [
    sh[name].value,
    [name, constraint],
  ]),
  [dash.singleLine.value, ['singleLine', stringConstraints.singleLine]],
  [dash.rootClass.value, ['rootClass', valueConstraints.rootClass]],
])
