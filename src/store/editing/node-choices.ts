import { untracked } from '@preact/signals-core'
import { Revision } from '../../graph/revision.js'
import { cached } from '../../rdf/collections.js'
import { includesTerm, termKey, type Term } from '../../rdf/terms.js'
import type { Field } from '../../shapes/model/field.js'
import type { NodeModel } from '../../shapes/model/node-model.js'
import type { Choice } from '../../shapes/model/choices.js'
import { valuesAt } from '../../shapes/path.js'
import type { Shape } from '../../shapes/shape.js'
import { nodeBranchFor } from './branches.js'
import type { FormNode } from './form-node.js'
import { hasPresets, reshaping } from './presets.js'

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
    if (!node.isInGraph) {
      choose(branch)()
      // The choice may be all that there is to say, as in "paid in cash".
      if (hasPresets(node)) node.session.edit(node.entering(), { redo: choose(branch), undo: choose(previous) })
      return
    }
    const { model: before } = node
    this.selections.set(key, branch)
    const after = this.model(false)
    this.selections.set(key, previous)
    const others = before.fields.filter(
      field => !choice.branches.some(each => this.fieldsOf(each).some(own => own.key === field.key)),
    )
    // A field that the new branch shares is already among its fields, without the old branch's presets.
    const kept = others.filter(field => !after.fields.some(each => each.key === field.key))
    node.session.edit(reshaping(node, [...after.fields, ...kept]), { redo: choose(branch), undo: choose(previous) })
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
