import { signal } from '@preact/signals-core'
import type { CSSResult } from 'lit'
import type { FieldState } from '../../src/features/editing/field-state.js'
import type { NodeState } from '../../src/features/editing/node-state.js'
import type { Row } from '../../src/features/editing/row.js'
import { saveWithEffects } from '../../src/features/editing/saving.js'
import type { Session } from '../../src/features/editing/session.js'
import type { Changeset } from '../../src/foundations/graph/changeset.js'
import type { Locale } from '../../src/foundations/i18n/locale.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import { messageOf } from '../../src/foundations/util/errors.js'
import type { Group } from '../../src/shacl/model/node-model.js'
import { rendered } from '../base/rendered.js'
import { addStyles } from '../ui/add-styles.js'

export interface ViewOptions {
  readOnly?: boolean
  /** Whether nested records and groups can be folded, and how they start. */
  collapse?: 'open' | 'closed'
  showIds?: boolean
  showTitle?: boolean
  /** Leaves out undo, redo and the wizards. */
  bare?: boolean
  /** The page around it shows the title, and follows links to other records. */
  inRecordPage?: boolean
  /** A wizard shows one group at a time. */
  onlyGroup?: Group
  /** The page places fields, whose code is still on its way. */
  awaitsPlacement?: boolean
  isDisabled?: boolean
}

/** Which fields the page has placed itself. */
export interface Placement {
  /** Whether a `<shacl-fields>` shows the others. */
  readonly hasRest: boolean
  /** Whether a field is shown among its siblings. */
  offers(field: FieldState): boolean
  /** Whether a field, or one in it, is shown anywhere. */
  shows(field: FieldState): boolean
  /** The user is about to be led to these, so they must be somewhere. */
  require(fields: FieldState[]): void
}

/** A form that is shown one group at a time, as tabs or steps. */
export interface Pages {
  readonly layout: string
  /** The fields of the present page. Undefined while printing, when all are shown. */
  readonly group?: Group
  readonly isFirst: boolean
  turnTo(field: FieldState): void
  render(record: unknown, slot: unknown): unknown
  renderButtons(buttons: unknown): unknown
}

export interface WizardCall {
  key: string
  subject?: () => Term
  /** The class of the record that the wizard is to create. */
  type?: Term
  onSaved?(record: Term): void
}

const CONTROLS =
  'input:not([type=radio], [aria-hidden]), input:checked, textarea, select, instance-select, instance-upload, shacl-bound-control'

/** Moves the focus to the first control in an element, or else to its first button. */
export function focusInside(element: Element | null | undefined): boolean {
  const target =
    element?.querySelector<HTMLElement>(CONTROLS) ?? element?.querySelector<HTMLElement>('button, [tabindex]')
  target?.focus()
  return !!target
}

/** By the session, for the elements that a page puts inside a form. */
export const formViews = new WeakMap<object, FormView>()

/** What the parts of one form on screen share. */
export class FormView {
  readonly showsAllFields = signal(false)
  /** While printing, everything is built and unfolded. */
  readonly isPrinting = signal(false)
  /** The nodes, fields and rows that must be on screen because the user is being led there. */
  readonly revealed = signal(new Set<object>())
  readonly announcement = signal('')
  /** Why saving, or a plugin's action, failed. */
  readonly failure = signal<string | undefined>(undefined)
  readonly wizard = signal<WizardCall | undefined>(undefined)
  /** An optional field stays once it has been shown, even when it is emptied. */
  readonly shown = new WeakSet<FieldState>()
  /** Hidden fields that the user was led to, because of a problem in them. */
  readonly unhidden = new WeakSet<FieldState>()
  readonly placement = signal<Placement | undefined>(undefined)
  readonly pages = signal<Pages | undefined>(undefined)
  root?: HTMLElement
  /** Those that hold placed fields. Each is in a shadow root of its own. */
  readonly otherRoots = new Set<HTMLElement>()
  private readonly currentOptions = signal<ViewOptions>({})
  private readonly currentLocale

  constructor(readonly session: Session) {
    this.currentLocale = signal(session.locale)
    this.showsAllFields.value = !!session.store.definitions.config.show_all_fields
  }

  get options(): ViewOptions {
    return this.currentOptions.value
  }

  get locale(): Locale {
    return this.currentLocale.value
  }

  /** For a part that brings its own styles. */
  addStyles(styles: CSSResult): void {
    for (const root of this.roots.map(each => each.getRootNode()))
      if (root instanceof ShadowRoot) addStyles(root, [styles])
  }

  private get roots(): HTMLElement[] {
    return [...(this.root ? [this.root] : []), ...this.otherRoots]
  }

  configure(locale: Locale, options: ViewOptions): this {
    const current = this.currentOptions.peek()
    this.session.locale = locale
    this.currentLocale.value = locale
    const keys = Object.keys({ ...current, ...options }) as (keyof ViewOptions)[]
    if (keys.some(key => current[key] !== options[key])) this.currentOptions.value = options
    return this
  }

  /** Builds and unfolds the way to a place in the form, and moves the focus there. */
  async reveal(
    { node, field, row }: { node: NodeState; field?: FieldState; row?: Row },
    block: ScrollLogicalPosition = 'nearest',
  ): Promise<void> {
    const holders = [node, ...node.ancestors].flatMap(each => [each, each.attachment.row, each.attachment.row?.field])
    const fields = [field, ...[node, ...node.ancestors].map(each => each.attachment.row?.field)].filter(each => !!each)
    for (const each of fields) if (each.isHidden) this.unhidden.add(each)
    this.placement.value?.require(fields)
    this.revealed.value = new Set([...holders, field, row].filter(each => each !== undefined))
    if (fields.length) this.pages.value?.turnTo(fields.at(-1)!)
    if (!this.root) return
    for (const root of this.roots) await rendered(root)
    const place = this.elementFor([row, field, node.attachment.row]) ?? this.root.querySelector('shacl-form-node')
    place?.scrollIntoView?.({ block })
    focusInside(place)
  }

  /** That of the first of some rows and fields that is on screen. */
  private elementFor(places: ({ id: string } | undefined)[]): Element | undefined {
    const { roots } = this
    return places.flatMap(place => roots.flatMap(root => root.querySelector(`[data-id="${place?.id}"]`) ?? []))[0]
  }

  /** Shows every problem, and leads to their summary. */
  async showProblems(): Promise<void> {
    this.session.isAttempted.value = true
    const { root } = this
    if (!root) return
    const focused = (): Element | null => (root.getRootNode() as ShadowRoot).activeElement
    const before = focused()
    await rendered(root)
    // On a slow line, the user may have gone on to a field already.
    if (!focused() || focused() === before) root.querySelector<HTMLElement>('.conflicts, .summary')?.focus()
  }

  /** Gives what was saved, or nothing after a failure, which is shown. */
  async save(onError: (error: unknown) => void): Promise<Changeset | undefined> {
    this.failure.value = undefined
    try {
      return await saveWithEffects(this.session)
    } catch (error) {
      this.failure.value = messageOf(error)
      onError(error)
    }
  }

  /** Any control gives up what it holds when it is left, whoever wrote it. */
  commitShown(): void {
    const [control] = this.roots.flatMap(
      root => ((root.getRootNode() as ShadowRoot).activeElement as HTMLElement | null) ?? [],
    )
    if (control?.closest('.foreign, instance-select')) {
      control.blur()
      control.focus()
    }
    this.session.flush()
  }

  /** Whether the record may be saved, once its uploads have arrived. If not, the problems are shown. */
  async check(): Promise<boolean> {
    if (this.session.transfers.isBusy && !(await this.session.transfers.arrived())) return false
    this.commitShown()
    await this.session.news.merge()
    await this.session.validated()
    if (this.session.isReadyToSave) return true
    await this.showProblems()
    return false
  }
}
