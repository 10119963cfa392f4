import type { Term } from '../../foundations/rdf/terms.js'
import type { Option, OptionSource } from './options.js'

// A server may hold millions of which none passes. Typing more narrows them down.
const MOST_TRIED_FOR_A_PAGE = 1000

/** Leaves options out of a source that knows nothing of the reason, and fills its pages up again. */
export function filteredSource(source: OptionSource, accepted: (values: Term[]) => Promise<boolean[]>): OptionSource {
  let search = { signal: undefined as AbortSignal | undefined, kept: [] as Option[], tried: 0, hasEnded: false }
  let turn: Promise<unknown> = Promise.resolve()

  const answer: OptionSource = async query => {
    const { offset, limit, signal } = query
    if (search.signal !== signal) search = { signal, kept: [], tried: 0, hasEnded: false }
    const mostTried = search.tried + MOST_TRIED_FOR_A_PAGE
    while (!search.hasEnded && search.kept.length < offset + limit && search.tried < mostTried) {
      const { options } = await source({ ...query, offset: search.tried })
      const verdicts = await accepted(options.map(option => option.value))
      search.kept.push(...options.filter((_, index) => verdicts[index]))
      search.tried += options.length
      search.hasEnded = options.length < limit
    }
    return {
      options: search.kept.slice(offset, offset + limit),
      total: search.hasEnded ? search.kept.length : undefined,
    }
  }
  return query => {
    const page = turn.then(() => answer(query))
    turn = page.catch(() => undefined)
    return page
  }
}
