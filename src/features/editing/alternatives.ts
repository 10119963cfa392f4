// A field with several predicates writes a link with the one that is meant for its class.
import { compose, type Changeset } from '../../foundations/graph/changeset.js'
import { replacingTriples } from '../../foundations/graph/reifiers.js'
import { includesTerm, isResource, type Term } from '../../foundations/rdf/terms.js'
import { maxBy } from '../../foundations/util/collections.js'
import { guessFor } from '../../shacl/model/guess.js'
import { classesOf } from '../../shacl/shapes/classes.js'
import { PathAccess } from '../../shacl/shapes/path-access.js'
import { writePath, type Path } from '../../shacl/shapes/path.js'
import type { Row } from './row.js'

const stepsOf = (path: Path): Path[] => (path.type === 'alternative' ? path.paths.flatMap(stepsOf) : [path])

function stepFor({ field, rule }: Row, value: Term): Path {
  const { knowledge, models } = field.session
  const stated = classesOf(knowledge, value)
  const classes = stated.length ? stated : rule.classes.slice(0, 1)
  const fitness = (step: Path): number => {
    const own = field.node.model.fields.find(each => each.pathKey === writePath(step))?.rule.classes ?? []
    const wanted = own.length ? own : guessFor(step, models.shapes.background, models.options.known).classes
    if (!wanted.length || !classes.length) return 0
    return wanted.some(type => includesTerm(classes, type)) ? 1 : -1
  }
  return maxBy(stepsOf(field.model.path), fitness)!
}

/** Undefined where the usual way is right: a new value takes the first predicate, and a changed one keeps its own. */
export function changesOnFittingStep(row: Row, value: Term): Changeset | undefined {
  const { field, entry } = row
  const { node, model, session } = field
  if (model.path.type !== 'alternative' || field.isList || !isResource(value)) return undefined
  const step = stepFor(row, value)
  if (step === (entry ? stepFor(row, entry.value) : stepsOf(model.path)[0])) return undefined
  const link = new PathAccess(session.graph, node.term, step).add(value, field.targetGraph)
  if (!entry) return compose(node.entering(row), link)
  const old = field.access().triplesWith(entry.value)
  const moved = replacingTriples(session.graph, old, Array(old.length).fill(link.added.at(-1)))
  return compose(field.access().remove(entry), link, moved)
}
