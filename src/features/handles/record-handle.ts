import { batch, signal } from '@preact/signals-core'
import { writeRdf } from '../../foundations/rdf/formats/write.js'
import type { Changeset } from '../../foundations/graph/changeset.js'
import { Locale, moreEnglish } from '../../foundations/i18n/locale.js'
import { termKey, type Term } from '../../foundations/rdf/terms.js'
import { partsArriving } from '../../foundations/util/lazy-part.js'
import type { ValidationReport } from '../../shacl/validation/report.js'
import type { Store } from '../../store/store.js'
import { everyProblem } from '../editing/all-problems.js'
import { findOpening } from '../editing/opening.js'
import { draftMerging } from '../editing/news.js'
import { bringing } from '../editing/parts.js'
import { validateAsShown } from '../editing/problems.js'
import { saveWithEffects } from '../editing/saving.js'
import { Session } from '../editing/session.js'
import type { RecordJson } from '../json/json.js'
import { readJson } from '../json/reading.js'
import { writeJson } from '../json/writing.js'
import { FieldHandle, publishProblem, type FieldProblem } from './field-handle.js'

export interface OpenOptions {
  /** The node shape, or its class. Without it, the record goes by its classes. */
  shape?: string
  /** The record to edit. Without it, or where the data says nothing of it, the record is new. */
  subject?: string
  /** The language of labels and messages. The default is English. */
  language?: string
}

/**
 * A record without a screen. It is edited, validated and saved exactly as in a form.
 *
 * @example
 * const record = await store.open({ shape: 'ex:Report' })
 * record.json = { title: 'On fens' }
 * if (!(await record.save())) console.log(record.problems)
 * record.close()
 */
export class RecordHandle {
  /** Emptied on closing, so that neither this nor the handles of its fields hold on to the store. */
  private readonly draft = signal<Session | undefined>(undefined)

  /** @internal */
  constructor(session: Session) {
    this.draft.value = session
  }

  /** The record's IRI, or its blank node. */
  get subject(): Term {
    return this.session.subject
  }

  /** The record as plain data. Setting it applies what differs, and throws on a wrong key or type. */
  get json(): RecordJson {
    return readJson(this.session)
  }
  set json(json: RecordJson) {
    writeJson(this.session, json)
  }

  /** The unsaved changes. */
  get changes(): Changeset {
    return this.session.changes
  }

  /** What a form would show, ready for its `setProblems()`. It is complete after `validate()` or `save()`. */
  get problems(): FieldProblem[] {
    return everyProblem(this.session).map(publishProblem)
  }

  /**
   * One field, by its name.
   *
   * @example
   * record.field('title').set('On fens')
   */
  field(name: string): FieldHandle {
    return new FieldHandle(() => this.draft.value, name)
  }

  /** Checks the record, and completes its problems. */
  validate(): Promise<ValidationReport> {
    return validateAsShown(this.session)
  }

  /**
   * The record with its unsaved changes. The default format is Turtle.
   *
   * @example
   * const jsonLd = record.serialize('application/ld+json')
   */
  serialize(format?: string): string {
    return writeRdf(this.session.quads(), format, this.session.store.prefixes)
  }

  /**
   * Moves the changes into the store. It gives false for a record that is invalid or has conflicts, unless `force` is set.
   *
   * @example
   * if (await record.save()) await store.submit()
   */
  async save({ force = false }: { force?: boolean } = {}): Promise<boolean> {
    const { store, subject, news } = this.session
    // The id in a client's JSON may be that of a record which was not known here when the JSON was set.
    const hasGivenId = isRenamed(this.session)
    if (hasGivenId) await store.describe(subject)
    await news.merge()
    await this.validate()
    if (hasGivenId && store.graph.describes(subject))
      throw new TypeError(`The id ${subject.value} is another record’s. To edit that record, open it as the subject`)
    if (!force && !this.session.isReadyToSave) return false
    await saveWithEffects(this.session)
    return true
  }

  /** Drops the unsaved changes, and lets go of the store. */
  close(): void {
    batch(() => {
      this.draft.peek()?.discard()
      this.draft.value = undefined
    })
  }

  private get session(): Session {
    const session = this.draft.value
    if (!session) throw new Error('The record has been closed')
    return session
  }
}

const isRenamed = ({ isNew, subject, wasAskedFor, madeNodes }: Session): boolean =>
  isNew && !subject.equals(wasAskedFor) && !madeNodes.has(termKey(subject))

export async function localeFor(store: Store, language = 'en'): Promise<Locale> {
  const { plugins, definitions } = store
  const locale = new Locale([language], () => plugins.parts('translations'))
  await Promise.all([locale.loaded, moreEnglish.load(), definitions.known.load(locale.tag)])
  return locale
}

export async function openRecord(store: Store, options: OpenOptions): Promise<RecordHandle> {
  await store.loaded()
  const { definitions } = store
  if (!definitions.hasShapes) throw new Error('There are no shapes. Load them with store.load({ shapes })')
  const [shape, subject] = [options.shape, options.subject].map(text => (text ? store.term(text) : undefined))
  const fetching = subject && store.describe(subject)
  const [locale] = await Promise.all([
    localeFor(store, options.language),
    fetching,
    bringing.load(),
    draftMerging.load(),
  ])
  const { model, classes, shapes } = findOpening(definitions, store.graph, { shape, subject, create: true })
  if (!model) throw new Error(`Name a shape. There are: ${shapes.map(each => each.term.value).join(', ')}`)
  const session = new Session(store, { model, subject, classes, isUnseen: true })
  session.locale = locale
  // Reading it once fetches the parts that its fields call for.
  readJson(session)
  await partsArriving()
  return new RecordHandle(session.open())
}
