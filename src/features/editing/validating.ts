// Which shapes a record must meet, and whether it does.
import { reachable } from '../../foundations/graph/graph.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isBlank, isNamed, type Term, termKey } from '../../foundations/rdf/terms.js'
import { cached, groupBy } from '../../foundations/util/collections.js'
import { classesOf } from '../../shacl/shapes/classes.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { Verdict } from '../../shacl/validation/constraint.js'
import { fetcherOf } from '../server/plugin.js'
import { shapeLogic } from './parts.js'
import type { Session } from './session.js'

const targetsByNode = new WeakMap<object, Map<string, [Term, Shape][]>>()

/** The record with its shapes, and each of its blank or newly made nodes with the shapes that target it. */
export function shapesToMeet(session: Session): [Term, Shape][] {
  const { graph, subject, models, recordModel, changes, knowledge, options } = session
  const made = changes.added.map(each => each.subject).filter(node => isNamed(node) && !graph.base.describes(node))
  const isOurs = (node: Term): boolean => isBlank(node) && !includesTerm(options.unfinished ?? [], node)
  const byTypes = new Map<string, Shape[]>()
  const targetsValues = models.shapes.graph.quads(null, sh.targetObjectsOf).length > 0
  const shapesFor = (node: Term): Shape[] => {
    const types = graph.objects(node, rdf.type).map(termKey).join()
    const byClass = cached(byTypes, types, () => models.shapes.forClasses(classesOf(knowledge, node)))
    const links = targetsValues ? graph.quads(null, null, node) : []
    const byLink = links.flatMap(({ predicate }) => models.shapes.forValuesOf(predicate))
    return byLink.length ? [...new Set([...byClass, ...byLink])] : byClass
  }
  const nodes = reachable([subject, ...made], node => graph.objects(node, null).filter(isOurs))
  const guards = shapeLogic.ifLoaded?.guardsIn(models.shapes) ?? []
  return nodes.flatMap((node, index) =>
    [...(index ? shapesFor(node) : recordModel.roots), ...guards].map((shape): [Term, Shape] => [node, shape]),
  )
}

/** Whether a node of the record fails one of the shapes that target it. */
export function failsOwnShapes({ validationTargets: targets, validator }: Session, node: Term): boolean {
  const byNode = cached(targetsByNode, targets, () => groupBy(targets, ([focus]) => termKey(focus)))
  return byNode.get(termKey(node))?.some(target => validator.verdict(...target) === Verdict.Fails) ?? false
}

function checkAll(session: Session): Promise<void> | undefined {
  for (const target of session.validationTargets) session.validator.verdict(...target)
  session.isChecked.value = true
  return session.validator.isBusy ? session.validator.idle().then(() => checkAll(session)) : undefined
}

/** Checks every target, and again once the server has sent what that asked for. */
export function validateRecord(session: Session): Promise<void> | undefined {
  const fetcher = fetcherOf(session.store)
  const checking = checkAll(session)
  return fetcher?.isBusy ? fetcher.complete(() => checkAll(session)) : checking
}
