// The parts that any field may come to need. The first screen does not wait for them, but a form in use must not
// depend on the network: the line may drop, and printing waits for nothing.
import { draftMerging } from '../../src/features/editing/news.js'
import { moreEnglish } from '../../src/foundations/i18n/locale.js'
import { LazyPart, partsArriving } from '../../src/foundations/util/lazy-part.js'

const TIME_TO_SHOW_MS = 150

const notYetFetched: { prefetch(): void }[] = [draftMerging]

/** A part that brings along the texts that the first screen does without. */
export const partWithTexts = <Module>(fetch: () => Promise<Module>): LazyPart<Module> =>
  new LazyPart(async () => (await Promise.all([fetch(), moreEnglish.prefetch()]))[0])

export function fieldPart<Module>(fetch: () => Promise<Module>): LazyPart<Module> {
  const part = partWithTexts(fetch)
  notYetFetched.push(part)
  return part
}

export function prefetchFieldParts(): void {
  const arriving = partsArriving()
  // What the user is waiting for, such as the list of the select that has the focus, is fetched and shown first.
  if (arriving) void arriving.then(() => setTimeout(prefetchFieldParts, TIME_TO_SHOW_MS))
  else for (const part of notYetFetched.splice(0)) part.prefetch()
}
