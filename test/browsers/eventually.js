import { setTimeout as pause } from 'node:timers/promises'

/** Tries until nothing is thrown. When the time is up, the last error stands. */
export async function eventually(attempt) {
  const deadline = Date.now() + Number(process.env.TEST_TIMEOUT ?? 20_000)
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
    await pause(25)
  }
}
