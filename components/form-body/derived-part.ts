import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import { shapeLogic } from '../../src/features/editing/parts.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'
import type { FormView } from './form-view.js'

/** It is fetched only for shapes that may compute something. */
const derived = new LazyPart(() => import('./derived.js'))

export const derivedValues = (view: FormView, field: FieldState): unknown =>
  shapeLogic.ifLoaded && derived.current?.derivedValues(view, field)

export const derivedGroup = (view: FormView, node: NodeState): unknown =>
  shapeLogic.ifLoaded && derived.current?.derivedGroup(view, node)
