import { messageOf } from '../../foundations/util/errors.js'
import type { Given } from '../editing/given-value.js'
import type { Session } from '../editing/session.js'
import { plainCopy } from './json.js'
import { writeJson } from './writing.js'

/** A record as JSON, or as the text of that, which waits for a form to open the record. */
export class GivenJson implements Given {
  readonly text: string = ''
  fault?: unknown

  constructor(given: unknown) {
    this.text = typeof given === 'string' ? given : JSON.stringify(plainCopy(given))
  }

  /** Writing finds that out by itself. */
  isEchoOf(): boolean {
    return false
  }

  read(): void {}

  putInto(session: Session): void {
    try {
      writeJson(session, JSON.parse(this.text))
    } catch (cause) {
      this.fault = new Error(`The JSON was not taken: ${messageOf(cause)}`, { cause })
    }
  }
}
