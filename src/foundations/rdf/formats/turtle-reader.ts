import { Pacer } from '../../util/pacing.js'
import type { ParseOptions } from './parsing.js'
import { PlainTurtle } from './plain-turtle.js'

const STEPS_AT_ONCE = 300

/** Reads Turtle, TriG, N-Triples and N-Quads. N3 is fetched only where the text is unusual or has a fault. */
export async function readTurtle(text: string, options: ParseOptions): Promise<void> {
  const reader = new PlainTurtle(text, options)
  const pacer = new Pacer(options.signal)
  while (reader.read(STEPS_AT_ONCE)) {
    if (!pacer.isDue) continue
    options.onProgress?.(reader.shareRead)
    await pacer.pause()
  }
  if (reader.unread) await (await import('./n3-reader.js')).readWithN3(reader.unread, options, reader.labelStem)
}
