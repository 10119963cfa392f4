// The options of a choice. Each edit touches only the cells of the list that it is about.
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { rdf, sh } from '../../foundations/rdf/namespaces.js'
import { includesTerm, isLiteral, isResource, literal, type Term } from '../../foundations/rdf/terms.js'
import type { Naming } from './arranging.js'
import type { DesignedField } from './designed-field.js'
import type { Edit } from './edit.js'
import { mintResource } from './minting.js'
import { Refusal } from './refusal.js'
import { setText, textTriples } from './wording.js'

const cellsOf = (edit: Edit, field: DesignedField): Term[] => edit.graph.listCells(field.optionList!)!

/** A value with the datatype or the language of another option. */
function valueLike(model: Term | undefined, text: string, { options }: DesignedField): Term {
  const value = isLiteral(model) ? literal(text, model.language || model.datatype) : literal(text)
  const type = datatypeOf(value.datatype)
  if (!type.isValid(text)) throw new Refusal('notOfKind', { example: type.example ?? '' })
  if (includesTerm(options, value)) throw new Refusal('optionTwice')
  return value
}

function setLabel(edit: Edit, option: Term, text: string, language: string): void {
  // A label without a language is the one on show, whatever the form's language is.
  const labels = textTriples(edit.graph, [option], 'label', 'group').map(each => each.object)
  const isUntagged = labels.length > 0 && labels.every(each => isLiteral(each) && !each.language)
  setText(edit, [option], { role: 'label', holder: 'group', language: isUntagged ? '' : language }, text)
}

function followInDefault(edit: Edit, field: DesignedField, old: Term, next: Term | undefined): void {
  for (const each of edit.find(field.terms, sh.defaultValue)) if (each.object.equals(old)) edit.replace(each, next)
}

/** Among options that are resources, the new one is a resource with the text as its label. */
export function addOption(edit: Edit, field: DesignedField, text: string, naming: Naming): void {
  const last = field.options.at(-1)
  const option = isResource(last) ? mintResource(edit.graph, naming.namespace, text) : valueLike(last, text, field)
  if (isResource(option)) setLabel(edit, option, text, naming.language)
  const holders = last ? cellsOf(edit, field).slice(-1) : field.valueShapes.map(shape => shape.term)
  edit.set(holders, last ? rdf.rest : sh.in, edit.list([option]))
}

/** An option that is a resource keeps its address, which records may hold, and gets another label. */
export function renameOption(edit: Edit, field: DesignedField, index: number, text: string, naming: Naming): void {
  const old = field.options[index]
  if (!text.trim()) throw new Refusal('optionEmpty')
  if (!isLiteral(old)) return setLabel(edit, old, text, naming.language)
  if (text === old.value) return
  const next = valueLike(old, text, field)
  edit.set([cellsOf(edit, field)[index]], rdf.first, next)
  followInDefault(edit, field, old, next)
}

export function removeOption(edit: Edit, field: DesignedField, index: number): void {
  const cell = cellsOf(edit, field)[index]
  const rest = edit.graph.object(cell, rdf.rest)
  for (const link of edit.graph.quads(null, null, cell)) edit.replace(link, rest)
  followInDefault(edit, field, field.options[index], undefined)
}

export function moveOptionUp(edit: Edit, field: DesignedField, index: number): void {
  const cells = cellsOf(edit, field)
  edit.set([cells[index - 1]], rdf.first, field.options[index])
  edit.set([cells[index]], rdf.first, field.options[index - 1])
}
