// How many answers a field needs and takes.
import { dash, rdf, sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isBlank, type Term } from '../../foundations/rdf/terms.js'
import { addMembersShape, OF_AN_ANSWER } from './answers.js'
import type { DesignedField, Need } from './designed-field.js'
import { booleanTerm, numberTerm, type Edit } from './edit.js'
import { Refusal } from './refusal.js'

/**
 * A severity holds for a whole shape. So a count of another severity than the field's gets a shape of its own, on the
 * same path, and a recommended field still refuses an answer of the wrong kind.
 */
function shapeThat(edit: Edit, field: DesignedField, blocks: boolean): Term {
  const existing = field.shapes.find(shape => shape.blocks === blocks)
  if (existing) return existing.term
  const [first] = field.terms
  const path = edit.graph.object(first, sh.path)!
  const added = edit.node([sh.path, isBlank(path) ? edit.copy(path) : path])
  if (!blocks) edit.add(added, [sh.severity, sh.Warning])
  const holders = edit.graph.subjects(sh.property, first)
  if (!holders.length) throw new Refusal('onlyInSource')
  for (const holder of holders) edit.add(holder, [sh.property, added])
  return added
}

/** Removes the shapes that were only there for a count that is gone. */
function dropEmptyShapes(edit: Edit, { terms }: DesignedField): void {
  const saysNothing = (term: Term): boolean =>
    edit.graph.quads(term).every(({ predicate }) => includesTerm([sh.path, sh.severity], predicate))
  const empty = terms.filter(term => isBlank(term) && saysNothing(term))
  for (const term of empty.slice(Number(empty.length === terms.length)))
    edit.remove(edit.graph.quads(null, sh.property, term))
}

function setCount(edit: Edit, field: DesignedField, predicate: Term, count?: number, blocks: boolean = true): void {
  edit.clear(field.terms, predicate)
  if (count !== undefined) edit.add(shapeThat(edit, field, blocks), [predicate, numberTerm(count)])
  dropEmptyShapes(edit, field)
}

export function setNeed(edit: Edit, field: DesignedField, need: Need): void {
  if (need !== 'optional' && !field.model.maxCount) throw new Refusal('limitsCross')
  setCount(edit, field, sh.minCount, need === 'optional' ? undefined : 1, need === 'required')
}

function moveAnswerRules(edit: Edit, from: Term[], to: Term): void {
  const rules = edit.find(from, ...OF_AN_ANSWER).filter(({ object }) => !object.equals(dash.ListShape))
  edit.remove(rules)
  for (const { predicate, object } of rules) edit.add(to, [predicate, object])
}

/** Ordered answers are the members of one RDF list. */
export function setIsOrdered(edit: Edit, field: DesignedField, isOrdered: boolean): void {
  const { terms } = field
  const members = field.valueShapes.map(shape => shape.term)
  if (isOrdered) {
    moveAnswerRules(edit, terms, addMembersShape(edit, terms[0]))
    for (const each of edit.find(terms, sh.minCount)) edit.replace(each, numberTerm(1))
    edit.add(terms[0], [sh.node, dash.ListShape])
    return setCount(edit, field, sh.maxCount, 1)
  }
  const isForList = (object: Term): boolean => includesTerm([dash.ListShape, rdf.List, ...members], object)
  edit.remove(edit.find(terms, sh.node, sh.class, sh.property, sh.memberShape).filter(each => isForList(each.object)))
  for (const { predicate, object } of edit.find(members, ...OF_AN_ANSWER)) edit.add(terms[0], [predicate, object])
  edit.clear(terms, sh.maxCount)
}

/** A text in several languages that is not repeatable has one answer for each. */
export const takesSeveral = (field: DesignedField): boolean =>
  field.isOrdered || (field.isRepeatable && !(field.hasLanguages && field.valueFor(sh.uniqueLang)?.value === 'true'))

export function setIsRepeatable(edit: Edit, field: DesignedField, isRepeatable: boolean): void {
  if (field.isOrdered) setIsOrdered(edit, field, false)
  if (field.hasLanguages) edit.set(field.terms, sh.uniqueLang, isRepeatable ? undefined : booleanTerm(true))
  if (!isRepeatable) for (const each of edit.find(field.terms, sh.minCount)) edit.replace(each, numberTerm(1))
  setCount(edit, field, sh.maxCount, isRepeatable || field.hasLanguages ? undefined : 1)
}

/** Reads a count or a length. An empty text is none. */
export function readCount(text: string): number | undefined {
  if (!text.trim()) return undefined
  if (!/^\s*\d{1,9}\s*$/.test(text)) throw new Refusal('notACount')
  return Number(text)
}

export function setFewest(edit: Edit, field: DesignedField, text: string): void {
  const count = readCount(text) || undefined
  if (count && count > field.model.maxCount) throw new Refusal('limitsCross')
  setCount(edit, field, sh.minCount, count, field.need !== 'recommended')
}

export function setMost(edit: Edit, field: DesignedField, text: string): void {
  const count = readCount(text)
  if (count !== undefined && count < Math.max(1, field.model.minCount)) throw new Refusal('limitsCross')
  setCount(edit, field, sh.maxCount, count)
}
