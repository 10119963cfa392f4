// One user's page: a store on the server with its kept edits, and three forms, two of them for the same record.
import { randomUUID } from 'node:crypto'
import 'fake-indexeddb/auto'
import { persistenceOf } from '../../../../../src/features/persistence/plugin.ts'
import { draftMerging } from '../../../../../src/features/editing/news.ts'
import { Persistence } from '../../../../../src/features/persistence/persistence.ts'
import { fieldsOf, recordShape } from '../../../../support/forms.js'
import { ex } from '../../../../support/helpers.js'
import { connectedStore, openOn } from '../../../../support/remote.js'
import { OUTCOMES } from './server.js'

const text = name => `sh:path ex:${name} ; sh:datatype xsd:string`
const SHAPES = recordShape(
  `${text('title')} ; sh:maxCount 1`,
  text('tag'),
  'sh:path ex:steps ; sh:maxCount 1 ; sh:memberShape [ sh:datatype xsd:string ]',
  `sh:path ex:place ; sh:nodeKind sh:BlankNode ; sh:property [ ${text('city')} ; sh:maxCount 1 ], [ ${text('zip')} ; sh:maxCount 1 ]`,
)
export const DATA = `ex:r a ex:Record ; ex:title "title" ; ex:tag "tag" ; ex:steps ( "wash" "cut" "cook" ) ;
  ex:place [ ex:city "Ghent" ; ex:zip "9000" ], [ ex:city "Bruges" ] . ex:s a ex:Record .`
export const RECORDS = [ex.r, ex.s]

/** Every row of a form, those of nested records too. */
export const rowsOf = holder =>
  fieldsOf(holder).flatMap(field => field.rows.flatMap(row => [row, ...(row.nested ? rowsOf(row.nested) : [])]))

export class User {
  #name = randomUUID()
  #outcome = 'accepted'
  #onHeld
  /** The submit that is being held up, with the function that lets it go on. */
  #held

  constructor(server) {
    this.server = server
  }

  get spaces() {
    return [this.store, ...this.forms]
  }

  async open() {
    await draftMerging.load()
    const wait = () => new Promise(release => this.#onHeld(release))
    const fetch = this.server.fetchWith(carryOut => {
      const outcome = this.#outcome
      this.#outcome = 'accepted'
      return OUTCOMES[outcome](carryOut, wait)
    })
    this.store = await connectedStore({ shapes: SHAPES, endpoint: 'http://127.0.0.1/sparql', http: { fetch } })
    this.persistence = new Persistence(this.store, this.#name)
    persistenceOf(this.store).value = this.persistence
    this.forms = []
    for (const record of [ex.r, ex.r, ex.s]) this.forms.push(await openOn(this.store, record))
    await this.stored()
    return this
  }

  async stored() {
    for (let last; last !== this.persistence.idle;) await (last = this.persistence.idle)
    if (this.persistence.failure.value) throw new Error(this.persistence.failure.value)
  }

  /** Gives the error of a submit that failed at once. */
  async submit(outcome) {
    if (this.#held) return undefined
    this.#outcome = outcome
    const isHeld = new Promise(resolve => (this.#onHeld = resolve))
    const ending = this.store.submit().catch(error => error)
    const first = await Promise.race([ending, isHeld])
    if (typeof first !== 'function') return first
    this.#held = { release: first, ending }
    return undefined
  }

  async letSubmitEnd() {
    const held = this.#held
    this.#held = undefined
    held?.release()
    return held?.ending
  }

  /** The page goes, and an update that is under way goes on without it. */
  async leave() {
    for (const form of this.forms) form.close()
    await this.stored()
    this.persistence.stop()
    await this.stored()
    await this.letSubmitEnd()
  }

  /** Each kept edit that is on offer, with the form that offers it. */
  get offers() {
    return [undefined, ...this.forms].flatMap(form => this.persistence.offers(form).map(edit => ({ edit, form })))
  }

  async restore({ edit, form }) {
    this.persistence.restore(edit, form)
    await this.stored()
  }
}
