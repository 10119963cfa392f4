import { Pacer } from '../../foundations/util/pacing.js'
import type { Validator } from './validator.js'

/** Asks a validator about many things, once all its queries have answered, and shares the thread meanwhile. */
export async function settled<Item, Answer>(
  validator: Validator,
  items: readonly Item[],
  read: (item: Item) => Answer,
  pacer = new Pacer(),
): Promise<Answer[]> {
  for (;;) {
    const answers: Answer[] = []
    let isProvisional = false
    for (const item of items) {
      answers.push(read(item))
      isProvisional ||= validator.isBusy
      if (pacer.isDue) await pacer.pause()
    }
    if (!isProvisional) return answers
    await validator.idle()
  }
}
