import { shapeLogic } from '../../src/features/editing/parts.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'

const derived = new LazyPart(() => import('./derived.js'))

/** It is fetched only for shapes that may compute something. */
export const derivedPart = (): typeof derived.current => shapeLogic.ifLoaded && derived.current
