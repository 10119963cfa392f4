import { termKey } from '../rdf/terms.js'
import { cached } from '../util/collections.js'
import { touchedQuads, type Changeset } from './changeset.js'
import type { Slot } from './graph.js'

const ANY = ''

function takeAll<Note>(byNode: Map<string, Map<string, Note>>): Note[] {
  const notes = [...byNode.values()].flatMap(each => [...each.values()])
  byNode.clear()
  return notes
}

/** Keeps one note for each pattern that was read, and hands over the notes that a change makes stale. */
export class ReadLog<Note> {
  private readonly bySubject = new Map<string, Map<string, Note>>()
  private readonly byObject = new Map<string, Map<string, Note>>()

  constructor(private readonly createNote: () => Note) {}

  noteFor(subject: Slot, predicate: Slot, object: Slot): Note {
    const node = subject ?? object
    const byPredicate = cached(subject ? this.bySubject : this.byObject, node ? termKey(node) : ANY, () => new Map())
    return cached(byPredicate, predicate?.value ?? ANY, this.createNote)
  }

  /** Removes and returns the notes on patterns that the changes match, or all notes without changes. */
  take(changes?: Changeset): Note[] {
    if (!changes) return [this.bySubject, this.byObject].flatMap(takeAll)
    const notes: Note[] = []
    for (const { subject, predicate, object } of touchedQuads(changes)) {
      const places = [this.bySubject.get(termKey(subject)), this.byObject.get(termKey(object)), this.byObject.get(ANY)]
      for (const byPredicate of places) {
        for (const key of [predicate.value, ANY]) {
          const note = byPredicate?.get(key)
          if (note) notes.push(note)
          byPredicate?.delete(key)
        }
      }
    }
    return notes
  }
}
