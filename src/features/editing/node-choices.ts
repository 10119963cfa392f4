import { untracked } from '@preact/signals-core'
import { includesTerm, termKey, type Term } from '../../foundations/rdf/terms.js'
import { cached } from '../../foundations/util/collections.js'
import { Revision } from '../../foundations/util/revision.js'
import type { Choice } from '../../shacl/model/choices.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import { isInstanceOf, withSuperclasses } from '../../shacl/shapes/classes.js'
import { valuesAt } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { nodeBranchFor } from './branches.js'
import type { NodeState } from './node-state.js'

const MOST_CHOICES = 50

const valuesOf = ({ session, term }: NodeState, field: FieldModel): Term[] =>
  valuesAt(session.graph.watched, term, field.path)

/** Where a field has fixed values, only those count. */
const isFilledIn = (node: NodeState, field: FieldModel): boolean =>
  valuesOf(node, field).some(value => !field.fixedValues.length || includesTerm(field.fixedValues, value))

/** Which branch of each sh:or and sh:xone a node shows. A choice holds until the user changes it. */
export class NodeChoices {
  /** By the key of a choice's list. Whoever changes one for good advances the revision. */
  readonly selections = new Map<string, Shape>()
  readonly revision = new Revision()

  constructor(private readonly node: NodeState) {}

  /** The choices that have fields or classes to choose between. */
  get offered(): Choice[] {
    const { models } = this.node.session
    const isOfClasses = (branches: Shape[]): boolean => branches.every(each => this.classesOf(models.of([each])).length)
    return this.node.model.choices.filter(
      ({ branches }) =>
        branches.length > 1 && (branches.some(each => this.fieldsOf(each).length) || isOfClasses(branches)),
    )
  }

  /** The classes that a model with branches demands, and that the node does not have by its own. */
  classesOf({ demandedClasses }: NodeModel): Term[] {
    const { session, classes } = this.node
    return demandedClasses.filter(type => !includesTerm(withSuperclasses(session.knowledge, classes), type))
  }

  /** True of a branch that only stands in, because the record has the class of none. */
  lacksClass(branch: Shape): boolean {
    const { session, term, isInGraph } = this.node
    const classes = this.classesOf(session.models.of([branch]))
    return isInGraph && classes.some(type => !isInstanceOf(session.labels.knowledge, term, [type]))
  }

  selected(choice: Choice): Shape {
    this.revision.watch()
    const { node } = this
    const filledIn = (branch: Shape): number => this.fieldsOf(branch).filter(field => isFilledIn(node, field)).length
    return cached(this.selections, termKey(choice.list), () =>
      untracked(() => nodeBranchFor(node.session, node.term, choice.branches, filledIn)),
    )
  }

  fieldsOf(branch: Shape): FieldModel[] {
    return this.node.session.models.of([branch], branch.path ? [branch] : []).fields
  }

  /** The base model with the selected branches. Others are merged in too while they hold values, so none is hidden. */
  model(withFilled: boolean = true): NodeModel {
    const { baseModel, session } = this.node
    const done = new Set<string>()
    const branches: Shape[] = []
    for (let model = baseModel; ; model = session.models.withBranches(baseModel, branches)) {
      const choice = model.choices.find(each => !done.has(termKey(each.list)))
      if (!choice || done.size > MOST_CHOICES) return model
      done.add(termKey(choice.list))
      const selected = this.selected(choice)
      const shown = new Set([...model.fields, ...this.fieldsOf(selected)].map(field => field.key))
      const holdsMore = (branch: Shape): boolean =>
        this.fieldsOf(branch).some(field => !shown.has(field.key) && valuesOf(this.node, field).length)
      branches.push(
        selected,
        ...choice.branches.filter(branch => withFilled && branch !== selected && holdsMore(branch)),
      )
    }
  }
}
