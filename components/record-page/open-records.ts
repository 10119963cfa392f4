import { untracked } from '@preact/signals-core'
import { OpenRecord, type RecordRequest } from '../../src/features/browsing/open-record.js'
import type { Term } from '../../src/foundations/rdf/terms.js'
import type { Workspace } from '../../src/store/workspace.js'
import { FormView } from '../form-body/form-view.js'

export interface RecordForm {
  record: OpenRecord
  form: FormView
}

interface Entry extends RecordForm {
  key: string
  definitions: Workspace['store']['definitions']
}

/** New shapes replace a record's form, but not while the user works in it. */
function isUsable({ record, definitions }: Entry, workspace: Workspace): boolean {
  if (record.workspace !== workspace) return false
  return definitions === workspace.store.definitions || record.session.isDirty || record.isEditing.value
}

/** The record on screen, and those that were left with unsaved edits, which keep them. */
export class OpenRecords {
  shown?: Entry
  private readonly parked = new Map<string, Entry>()

  get isDirty(): boolean {
    return [this.shown, ...this.parked.values()].some(each => each?.record.session.isDirty)
  }

  /** The records that were left unsaved. New ones and copies have no IRI to go back to. */
  get leftUnsaved(): Term[] {
    const requests = Array.from(this.parked.values(), each => each.record.request)
    return requests.flatMap(request => ('subject' in request ? request.subject : []))
  }

  hasDraft(key: string): boolean {
    const entry = this.shown?.key === key ? this.shown : this.parked.get(key)
    return !!entry?.record.session.isDirty
  }

  show(workspace: Workspace, key: string, request: RecordRequest): RecordForm {
    if (this.shown?.key === key && isUsable(this.shown, workspace)) return this.shown
    return untracked(() => {
      if (this.shown) this.leave(this.shown)
      const kept = this.parked.get(key)
      this.parked.delete(key)
      const record = kept && isUsable(kept, workspace) ? kept.record : new OpenRecord(workspace, request)
      this.shown = { key, definitions: workspace.store.definitions, record, form: new FormView(record.session) }
      return this.shown
    })
  }

  /** The next update opens the record anew. */
  forgetShown(): void {
    this.shown = undefined
  }

  private leave(entry: Entry): void {
    const { session } = entry.record
    session.flush()
    session.close()
    if (session.isDirty) this.parked.set(entry.key, entry)
  }
}
