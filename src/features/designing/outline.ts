// The groups and fields of one form as a tree, and the ways to move about in it. Nothing here changes a graph.
import type { Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { Group } from '../../shacl/model/node-model.js'

export interface Entry {
  key: string
  label: string
  /** A field's property shapes, or a group's own term. */
  terms: Term[]
  /** Only a group has them. */
  children?: Entry[]
  field?: FieldModel
  group?: Group
}

/** In a group or at the top, before an entry or at the end. */
export interface Place {
  parent?: string
  before?: string
}

export const flatten = (outline: Entry[]): Entry[] => outline.flatMap(entry => [entry, ...(entry.children ?? [])])

export const parentOf = (outline: Entry[], key: string): Entry | undefined =>
  outline.find(entry => entry.children?.some(child => child.key === key))

export const siblingsOf = (outline: Entry[], key: string): Entry[] => parentOf(outline, key)?.children ?? outline

function neighbour(outline: Entry[], key: string, distance: number): Entry | undefined {
  const siblings = siblingsOf(outline, key)
  return siblings[siblings.findIndex(entry => entry.key === key) + distance]
}

export const placeBefore = (outline: Entry[], key: string): Place => ({
  parent: parentOf(outline, key)?.key,
  before: key,
})

export const placeAfter = (outline: Entry[], key: string): Place => ({
  parent: parentOf(outline, key)?.key,
  before: neighbour(outline, key, 1)?.key,
})

function without(outline: Entry[], key: string): Entry[] {
  const others = outline.filter(entry => entry.key !== key)
  return others.map(entry => (entry.children ? { ...entry, children: without(entry.children, key) } : entry))
}

/** The outline with an entry put at a place, and taken from where it was. */
export function placed(outline: Entry[], entry: Entry, { parent, before }: Place): Entry[] {
  if (before === entry.key) return outline
  const insert = (siblings: Entry[]): Entry[] => {
    const index = siblings.findIndex(each => each.key === before)
    return siblings.toSpliced(index < 0 ? siblings.length : index, 0, entry)
  }
  const rest = without(outline, entry.key)
  if (!parent) return insert(rest)
  return rest.map(each => (each.key === parent ? { ...each, children: insert(each.children ?? []) } : each))
}

/**
 * One step up or down, which takes a field into and out of groups. Undefined at the ends.
 * With `skipsGaps`, a field goes from one group straight into the next.
 */
export function stepFrom(outline: Entry[], entry: Entry, direction: 1 | -1, skipsGaps: boolean): Place | undefined {
  const past = ({ key }: Entry): Place => (direction > 0 ? placeAfter(outline, key) : placeBefore(outline, key))
  const into = (group: Entry): Place => ({
    parent: group.key,
    before: direction > 0 ? group.children?.[0]?.key : undefined,
  })
  const next = neighbour(outline, entry.key, direction)
  if (next) return next.children && !entry.children ? into(next) : past(next)
  const parent = parentOf(outline, entry.key)
  if (!parent) return undefined
  const beyond = neighbour(outline, parent.key, direction)
  return skipsGaps && beyond?.children ? into(beyond) : past(parent)
}
