// Writes an outline into the shapes, as sh:group and sh:order, touching as few triples as it can.
import { rdf, rdfs, sh } from '../../foundations/rdf/namespaces.js'
import { isResource, sameTerm, taggedText, type Term } from '../../foundations/rdf/terms.js'
import { numberOf } from '../../shacl/shapes/shape.js'
import { numberTerm, type Edit } from './edit.js'
import { mintResource } from './minting.js'
import { siblingsOf, type Entry } from './outline.js'

/** Halving the gap any further gives numbers that nobody wants to read. */
const SMALLEST_GAP = 0.25

/** Where new terms go, and the language of new texts. */
export interface Naming {
  namespace: string
  language: string
}

/** It is numbered, since its heading is usually written afterwards. */
export function createGroup(edit: Edit, label: string, { namespace, language }: Naming): Term {
  const group = mintResource(edit.graph, namespace, 'Group')
  return edit.add(group, [rdf.type, sh.PropertyGroup], [rdfs.label, taggedText(label, language)])
}

function setOrder(edit: Edit, { terms }: Entry, order: number): void {
  if (isResource(terms[0])) edit.set(terms, sh.order, numberTerm(order))
}

function orderBetween(previous: number | undefined, next: number | undefined): number | undefined {
  if (next === undefined) return Math.floor(previous ?? 0) + 1
  if (previous === undefined) return next >= 1 ? Math.ceil(next) - 1 : undefined
  if (Math.floor(previous) + 1 < next) return Math.floor(previous) + 1
  return next - previous > SMALLEST_GAP ? Math.round((previous + next) * 500) / 1000 : undefined
}

/** Only the moved entry gets a new order, where those of the others leave room for it. */
export function putInOrder(edit: Edit, siblings: Entry[], moved?: string): void {
  const orders = siblings.map(({ terms }) => numberOf(edit.find(terms, sh.order)[0]?.object))
  const index = siblings.findIndex(entry => entry.key === moved)
  const rise = (numbers: (number | undefined)[]): boolean =>
    numbers.every((order, place) => order !== undefined && (!place || order > numbers[place - 1]!))
  if (rise(orders)) return
  const fitting = index >= 0 && rise(orders.toSpliced(index, 1)) && orderBetween(orders[index - 1], orders[index + 1])
  if (typeof fitting === 'number') return setOrder(edit, siblings[index], fitting)
  for (const [place, entry] of siblings.entries()) if (orders[place] !== place + 1) setOrder(edit, entry, place + 1)
}

function putInGroup(edit: Edit, { terms }: Entry, group: Term | undefined): void {
  if (!terms.length || sameTerm(edit.find(terms, sh.group)[0]?.object, group)) return
  edit.clear(terms, sh.group)
  edit.set(terms, sh.group, group)
}

/**
 * The sections that the known terms gave a form would vanish once a field has an order, so they become real groups.
 * Returns the outline with those.
 */
export function arrange(edit: Edit, outline: Entry[], moved: string | undefined, naming: Naming): Entry[] {
  const real = outline.map(entry =>
    entry.group?.section ? { ...entry, terms: [createGroup(edit, entry.label, naming)] } : entry,
  )
  for (const [index, entry] of real.entries()) {
    if (!entry.children) putInGroup(edit, entry, undefined)
    for (const child of entry.children ?? []) putInGroup(edit, child, entry.terms[0])
    if (entry !== outline[index]) putInOrder(edit, entry.children!)
  }
  const siblings = moved ? siblingsOf(real, moved) : real
  putInOrder(edit, siblings, moved)
  if (siblings !== real && outline.some(entry => entry.group?.section)) putInOrder(edit, real)
  return real
}
