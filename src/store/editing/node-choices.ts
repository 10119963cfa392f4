import { untracked } from '@preact/signals-core'
import { adding, compose, removing } from '../../graph/changeset.js'
import { Revision } from '../../graph/revision.js'
import { cached } from '../../rdf/collections.js'
import { includesTerm, termKey, type Term } from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import type { Choice, NodeModel } from '../../shapes/model/node-model.js'
import { valuesAt } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import { PathAccess } from './access.js'
import { nodeBranchFor } from './branches.js'
import type { FormNode } from './form-node.js'

const MOST_CHOICES = 50

/** Which branch of each sh:or and sh:xone a node shows. A choice holds until the user changes it. */
export class NodeChoices {
  private readonly selections = new Map<string, Shape>()
  private readonly revision = new Revision()

  constructor(private readonly node: FormNode) {}

  /** The choices that have fields to choose between. */
  get offered(): Choice[] {
    return this.node.model.choices.filter(
      ({ branches }) => branches.length > 1 && branches.some(each => this.fieldsOf(each).length),
    )
  }

  selected(choice: Choice): Shape {
    this.revision.watch()
    const { session } = this.node
    return cached(this.selections, termKey(choice.list), () =>
      untracked(() => nodeBranchFor(session, this.node.term, choice.branches, branch => this.filledIn(branch))),
    )
  }

  fieldsOf(branch: Shape): Field[] {
    return this.node.session.forms.of([branch], branch.path ? [branch] : []).fields
  }

  /** The base model with the selected branches. Other branches are merged in too while they hold values, so none is hidden. */
  model(withFilled: boolean = true): NodeModel {
    const { baseModel, session } = this.node
    const done = new Set<string>()
    const branches: Shape[] = []
    for (let model = baseModel; ; model = session.forms.withBranches(baseModel, branches)) {
      const choice = model.choices.find(each => !done.has(termKey(each.list)))
      if (!choice || done.size > MOST_CHOICES) return model
      done.add(termKey(choice.list))
      const selected = this.selected(choice)
      const shown = new Set([...model.fields, ...this.fieldsOf(selected)].map(field => field.key))
      const holdsMore = (branch: Shape): boolean =>
        this.fieldsOf(branch).some(field => !shown.has(field.key) && this.valuesOf(field).length)
      branches.push(
        selected,
        ...choice.branches.filter(branch => withFilled && branch !== selected && holdsMore(branch)),
      )
    }
  }

  /** Values that the new branch has no field for are removed, in the same undo step. */
  select(choice: Choice, branch: Shape): void {
    const key = `${termKey(this.node.term)} ${termKey(choice.list)}`
    this.node.session.switching(key, () => branch === this.selected(choice) || this.reshape(choice, branch))
  }

  private reshape(choice: Choice, branch: Shape): void {
    const { node } = this
    const previous = this.selected(choice)
    const key = termKey(choice.list)
    const choose = (chosen: Shape) => (): void => {
      this.selections.set(key, chosen)
      this.revision.advance()
    }
    if (!node.isInGraph) return choose(branch)()
    const { model: before } = node
    this.selections.set(key, branch)
    const after = this.model(false)
    this.selections.set(key, previous)
    const others = before.fields.filter(
      field => !choice.branches.some(each => this.fieldsOf(each).some(own => own.key === field.key)),
    )
    const changes = node.reshapingTo([...after.fields, ...others])
    node.session.edit(compose(changes, this.swapFixedValues(previous, branch)), {
      redo: choose(branch),
      undo: choose(previous),
    })
  }

  /** Branches often differ by one fixed value on a path they share, such as a kind. */
  private swapFixedValues(from: Shape, to: Shape) {
    const { session, term, graph } = this.node
    const triples = (branch: Shape, inGraph: (field: Field) => Term) =>
      this.fieldsOf(branch).flatMap(field =>
        field.fixedValues.flatMap(
          value => new PathAccess(session.graph, term, field.path).add(value, inGraph(field)).added,
        ),
      )
    const currentGraph = (field: Field): Term => new PathAccess(session.graph, term, field.path).currentGraph ?? graph
    return compose(removing(triples(from, currentGraph)), adding(triples(to, currentGraph)))
  }

  private valuesOf(field: Field): Term[] {
    return valuesAt(this.node.session.graph.watched, this.node.term, field.path)
  }

  /** How many of a branch's fields have values. Where a field has fixed values, only those count. */
  private filledIn(branch: Shape): number {
    return this.fieldsOf(branch).filter(field =>
      this.valuesOf(field).some(value => !field.fixedValues.length || includesTerm(field.fixedValues, value)),
    ).length
  }
}
