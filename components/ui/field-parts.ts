// The parts that any field may come to need. The first screen does not wait for them, but a form in use must not
// depend on the network: the line may drop, and printing waits for nothing.
import { moreEnglish } from '../../src/foundations/i18n/locale.js'
import { LazyPart } from '../../src/foundations/util/lazy-part.js'

const notYetFetched: { prefetch(): void }[] = []

/** A part that brings along the texts that the first screen does without. */
export const partWithTexts = <Module>(fetch: () => Promise<Module>): LazyPart<Module> =>
  new LazyPart(async () => (await Promise.all([fetch(), moreEnglish.prefetch()]))[0])

export function fieldPart<Module>(fetch: () => Promise<Module>): LazyPart<Module> {
  const part = partWithTexts(fetch)
  notYetFetched.push(part)
  return part
}

export function prefetchFieldParts(): void {
  for (const part of notYetFetched.splice(0)) part.prefetch()
}
