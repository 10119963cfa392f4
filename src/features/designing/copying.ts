import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isResource, termKey, type Term } from '../../foundations/rdf/terms.js'
import { putInOrder, type Naming } from './arranging.js'
import type { Edit } from './edit.js'
import { mintProperty, mintResource } from './minting.js'
import type { Entry } from './outline.js'

interface Destination {
  form: Term
  naming: Naming
  /** The properties that the form has fields for. Those of the copies are added. */
  used: Term[]
}

/** The copy gets a property of its own. With the same one, both would be one field. */
function copyField(edit: Edit, field: Entry, label: string, { form, naming, used }: Destination): Entry {
  const terms = field.terms.map(term => edit.copy(term))
  for (const term of terms) edit.add(form, [sh.property, term])
  edit.clear(terms, sh.codeIdentifier)
  const property = mintProperty(naming.namespace, label, term => includesTerm(used, term))
  used.push(property)
  for (const each of edit.find(terms, sh.path)) edit.replace(each, property)
  return { key: termKey(terms[0]), label, terms }
}

function copyGroup(edit: Edit, group: Entry, label: string, destination: Destination): Entry {
  const term = mintResource(edit.graph, destination.naming.namespace, 'Group')
  edit.add(term, [rdf.type, sh.PropertyGroup])
  for (const original of group.terms.filter(isResource)) edit.copy(original, term)
  const children = group.children!.map(field => copyField(edit, field, field.label, destination))
  putInOrder(edit, children)
  return { key: termKey(term), label, terms: [term], children }
}

/** A copy of a field, or of a group with its fields. It has no place in the form yet. */
export function copyEntry(edit: Edit, entry: Entry, label: string, destination: Destination): Entry {
  const copy = (entry.children ? copyGroup : copyField)(edit, entry, label, destination)
  edit.clear(copy.terms, sh.order)
  return copy
}
