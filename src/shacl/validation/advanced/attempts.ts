// Evaluation is synchronous. Where it meets a query without an answer yet, it gives up, and is run again later.
import type { Graph } from '../../../foundations/graph/graph.js'
import { messageOf } from '../../../foundations/util/errors.js'
import type { Check } from '../constraint.js'
import type { CompiledShape } from '../rules.js'

const NOT_YET = new Error('a query has not answered yet')

/** The engine could not be fetched, which is no fault of the shapes. */
export class EngineMissing extends Error {}

/** Throws while there is no answer, and where the job has failed. */
export function answerOf<Answer>(check: Check, key: string, run: (data: Graph) => Promise<Answer>): Answer {
  const outcome = check.deferred<{ answer: Answer } | { error: unknown }>(key, data =>
    run(data).then(
      answer => ({ answer }),
      error => ({ error }),
    ),
  )
  if (!outcome) throw NOT_YET
  if ('error' in outcome) throw outcome.error
  return outcome.answer
}

export function leaveOut(compiled: CompiledShape, part: string, error: unknown): void {
  const fault = `${part} is ignored: ${messageOf(error)}`
  if (!compiled.faults.includes(fault)) compiled.faults.push(fault)
}

/** Undefined where it has to wait, or cannot be done. The latter is noted as a fault in that part of the shape. */
export function attempt<Result>(compiled: CompiledShape, part: string, run: () => Result): Result | undefined {
  try {
    return run()
  } catch (error) {
    if (error !== NOT_YET) leaveOut(compiled, part, error)
    return undefined
  }
}

/** For a constraint or a target. Without it, the data cannot be said to conform. */
export function attemptJudging<Result>(compiled: CompiledShape, part: string, run: () => Result): Result | undefined {
  const known = compiled.faults.length
  const result = attempt(compiled, part, run)
  if (compiled.faults.length > known) compiled.hasFailed = true
  return result
}

/** Asks for each of several things before it waits for any, so that their queries are all under way. */
export function mapAll<Item, Result>(items: readonly Item[], run: (item: Item) => Result): Result[] {
  let isWaiting = false
  const results = items.map(item => {
    try {
      return run(item)
    } catch (error) {
      if (error !== NOT_YET) throw error
      isWaiting = true
      return undefined as Result
    }
  })
  if (isWaiting) throw NOT_YET
  return results
}
