import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import type { Graph } from '../../foundations/graph/graph.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isNamed, quad, termKey, type Quad, type Term } from '../../foundations/rdf/terms.js'
import type { Session } from '../editing/session.js'

/**
 * Keeps what was typed into the preview with its field. An answer follows its field to another property. That of a
 * removed field waits here until the field is back, since a form would go on showing a field that holds an edit.
 */
export class TriedAnswers {
  private waiting: { session: Session; answer: Quad; field: Term }[] = []

  /** To be called just before the form gets the new shapes. `beforeMoving` is called where an answer leaves its field. */
  carryOver(session: Session, shapes: Graph, beforeMoving: () => void): void {
    session.flush()
    const before = session.store.definitions.shapes.graph
    const pathOf = (field: Term): Term | undefined => shapes.objects(field, sh.path).find(isNamed)
    const typed = session.graph.changes.added.flatMap(answer => {
      const fields = this.fieldsOf(session, answer, before)
      const isKept = fields.some(field => answer.predicate.equals(pathOf(field)))
      return isKept || !fields.length ? [] : { session, answer, field: fields.find(pathOf) ?? fields[0] }
    })
    if (typed.length) beforeMoving()
    const all = [...this.waiting.filter(each => each.session === session), ...typed]
    const steps = all.map(({ answer, field }): Changeset => {
      const path = pathOf(field)
      return { removed: [answer], added: path ? [quad(answer.subject, path, answer.object, answer.graph)] : [] }
    })
    this.waiting = all.filter(({ field }) => !pathOf(field))
    session.graph.apply(compose(...steps))
  }

  /** The record's own fields for its own answers. For a nested answer, any field with its property. */
  private fieldsOf({ subject, root }: Session, answer: Quad, shapes: Graph): Term[] {
    const own = new Set(root.model.fields.flatMap(field => field.shapes).map(shape => termKey(shape.term)))
    const isOwn = answer.subject.equals(subject)
    return shapes.subjects(sh.path, answer.predicate).filter(field => own.has(termKey(field)) === isOwn)
  }
}
