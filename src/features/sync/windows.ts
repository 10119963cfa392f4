// The stretches of time that a verification goes over.
import type { Connector } from './connector.js'
import type { Pipe } from './pipe.js'
import { isBefore, isInteger, latestOf, shifted } from './time-axis.js'

const MINUTES = { minutes: 1, hours: 60, days: 1440, weeks: 10_080, years: 527_040, seconds: 1 / 60 }

export function boundBefore({ parameters: { verify = {} } }: Pipe, time: string): string {
  const [unit, minutes] = Object.entries(MINUTES).find(([name]) => verify[`bound_${name}`] !== undefined) ?? [
    'days',
    MINUTES.days,
  ]
  return shifted(time, -(verify[`bound_${unit}`] ?? 366) * minutes)
}

/** Windows of `chunk_minutes`. Where the source can tell, empty stretches are skipped. The last has no end. */
export async function* windowsOf(
  pipe: Pipe,
  connector: Connector,
  [from, last]: [string, string],
  signal: AbortSignal,
): AsyncGenerator<{ begin: string; end?: string }> {
  const { ignoresEnd } = connector
  if (typeof ignoresEnd === 'function' ? ignoresEnd(pipe) : ignoresEnd) return yield { begin: from }
  for (let begin: string | undefined = from; begin !== undefined;) {
    const span: [string, string] | undefined = connector.span
      ? await connector.span(pipe, { begin, signal })
      : [begin, last]
    if (!span) return
    const minutes = Math.max(pipe.parameters.verify?.chunk_minutes ?? 1440, Number(isInteger(begin)))
    const next: string = shifted(latestOf(span[0], begin)!, minutes)
    const end: string | undefined = isBefore(span[1], next) ? undefined : next
    yield { begin, end }
    begin = end
  }
}
