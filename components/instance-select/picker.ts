import { html, nothing } from 'lit'
import { completeAddress } from '../../src/features/editing/addresses.js'
import type { PickDetails } from '../../src/features/editing/bringing.js'
import { readerOf } from '../../src/features/editing/readers.js'
import type { Option } from '../../src/features/search/options.js'
import { includesTerm, sameTerm, termKey, type Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { iconButton } from '../ui/icons.js'
import { loadTag } from '../ui/tags.js'
import { addressIn, canEdit, choiceLabel, takesText } from './choices.js'
import type { SelectHost } from './host.js'
import type { RecordTask } from './record-task.js'

export interface BoxContent {
  /** Stands in the box, before the input. */
  chosen: unknown
  buttons: unknown
  /** Read out after the label: the value, the help and the messages. */
  description: string
}

/** What typing, picking and removing mean in `<instance-select>`. The combobox tells it what the user does. */
export class PickerController {
  /** What the latest choice came with. */
  lastPick?: PickDetails
  private task?: RecordTask
  /** An application's own source, or a query, gives labels that the store does not have. */
  readonly pickedLabels = new Map<string, string>()

  private readonly everDescribed = new Set<string>()

  constructor(private readonly host: SelectHost) {}

  isSelected({ value }: Option): boolean {
    return includesTerm(this.host.terms, value)
  }

  /** Whether the store has had a record, and has it no more. A form judges its own links. */
  isDeleted(term: Term): boolean {
    const { workspace, inField } = this.host
    if (!workspace || inField) return false
    const isThere = workspace.graph.watched.describes(term)
    if (isThere) this.everDescribed.add(termKey(term))
    return !isThere && (this.everDescribed.has(termKey(term)) || workspace.store.source.describes(term))
  }

  pick({ value, label, onPick }: Option): void {
    onPick?.()
    if (this.host.source || this.host.query) this.pickedLabels.set(termKey(value), label)
    if (this.host.multiple) this.toggle(value)
    else this.choose(value, { label })
  }

  removeLast(): void {
    const { terms } = this.host
    if (terms.length) this.host.commit(terms.slice(0, -1))
  }

  /** In a form, an address or a whole label counts from the moment that it is typed. `named` has that label. */
  onTyped(text: string, named?: Option): void {
    const row = this.host.inField?.row
    const value = row && text ? (this.typedAddress(text) ?? named?.value) : undefined
    if (value) row?.type(text, () => ({ value }))
    else if (text.trim() && takesText(row)) row.type(text, readerOf(row))
    else row?.stopTyping()
  }

  /** Both count even if the user moves on without pressing Enter. */
  onLeft(text: string, named?: Option): void {
    const address = this.typedAddress(text)
    if (address) this.choose(address)
    else if (!named) this.keepText(text)
    else if (!this.isSelected(named)) this.pick(named)
  }

  keepText(text: string): void {
    const row = this.host.inField?.row
    if (!text.trim() || !takesText(row)) return
    row.type(text, readerOf(row))
    row.finish()
  }

  /** What stands in the box around the input. */
  content(workspace: Workspace, isTyping: boolean): BoxContent {
    const { host } = this
    const { locale, terms, inField } = host
    const labels = terms.map(term => {
      const name = this.pickedLabels.get(termKey(term)) ?? choiceLabel(host, workspace, term)
      return this.isDeleted(term) ? locale.t('deletedChoice', { name }) : name
    })
    const buttons = (index: number, removeLabel: string): unknown => {
      const term = terms[index]
      const edit = (): Promise<void> => this.openDialog({ subject: term })
      return [
        canEdit(host, workspace, term) ? iconButton('edit', locale.t('edit', { name: labels[index] }), edit) : nothing,
        iconButton('cross', removeLabel, () => this.toggle(term), host.isDisabled),
      ]
    }
    const chip = (name: string, index: number): unknown =>
      html`<span class="chip"><bdi>${name}</bdi>${buttons(index, locale.t('remove', { name }))}</span>`
    const isSingle = !host.multiple && terms.length > 0
    const single = isSingle && !isTyping ? html`<bdi class="chosen" aria-hidden="true">${labels[0]}</bdi>` : nothing
    return {
      chosen: host.multiple ? labels.map(chip) : single,
      buttons: isSingle && !host.isDisabled ? buttons(0, locale.t('clear', { name: host.label })) : nothing,
      description: `${labels.join(', ')} ${inField?.description ?? ''}`,
    }
  }

  renderDialog(workspace: Workspace): unknown {
    if (!this.task) return nothing
    return html`<shacl-record-dialog
      .givenWorkspace=${workspace}
      .task=${this.task}
      @close=${(event: CustomEvent) => this.onDialogClose(event.detail)}
    ></shacl-record-dialog>`
  }

  /** Only what can hardly be a word to search for counts without being chosen. */
  typedAddress(text: string): Term | undefined {
    return addressIn(this.host, /^\s*www\.|\//.test(text) ? completeAddress(text) : text)
  }

  choose(term: Term, pick?: PickDetails): void {
    const { terms, multiple, inField } = this.host
    this.lastPick = pick
    // Picking a faulty value again brings along what it lacks.
    if (!includesTerm(terms, term) || inField?.invalid) this.host.commit(multiple ? [...terms, term] : [term])
  }

  private toggle(term: Term): void {
    const { host } = this
    const { terms } = host
    host.commit(includesTerm(terms, term) ? terms.filter(each => !sameTerm(each, term)) : [...terms, term])
    host.focus()
  }

  async openDialog(task: RecordTask): Promise<void> {
    const { host } = this
    try {
      await loadTag('shacl-record-dialog')
      this.task = { ...task, row: host.inField?.row }
      host.requestUpdate()
    } catch (error) {
      host.reportError(error)
    }
  }

  /** The record may have been renamed in the dialog. */
  private onDialogClose(saved?: Term): void {
    const { host } = this
    const edited = this.task?.subject
    this.task = undefined
    host.requestUpdate()
    if (!saved) return
    if (!edited) this.choose(saved)
    else if (!host.inField && !sameTerm(saved, edited))
      host.commit(host.terms.map(each => (sameTerm(each, edited) ? saved : each)))
  }
}
