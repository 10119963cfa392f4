import { LazyPart } from '../util/lazy-part.js'

/** Reads the templates that people write. A store waits for it where its config or its shapes may have some. */
export const templating = new LazyPart(() => import('./scope.js'))
