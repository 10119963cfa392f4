// What a select may offer, and what it calls a choice.
import { modelOfLinked } from '../../src/features/editing/linked-records.js'
import type { Row } from '../../src/features/editing/row.js'
import { readIri } from '../../src/foundations/rdf/iris.js'
import { bestText } from '../../src/foundations/rdf/languages.js'
import { includesTerm, isLiteral, isResource, type Term } from '../../src/foundations/rdf/terms.js'
import { asksSomething } from '../../src/shacl/model/models.js'
import type { Workspace } from '../../src/store/workspace.js'
import type { SelectHost } from './host.js'

/** The classes that the page has named. Throws where one is no IRI. */
export const classesAskedFor = ({ ofClass }: SelectHost, { store }: Workspace): Term[] =>
  (ofClass?.match(/\S+/g) ?? []).map(each => store.definitions.resolve(each))

/** Whether the select stands in for a text input, and so keeps what is typed. */
export const takesText = (row?: Row): row is Row =>
  !!row?.lists?.names.length && !row.rule.options && row.rule.variants.some(rule => rule.allows('Literal'))

/** The address in a text, if the select may take it. */
export function addressIn(
  { inField, among, source, query, noCreate, workspace }: SelectHost,
  text: string,
): Term | undefined {
  const takesAddresses = !query && !(source && noCreate) && inField?.rule.allows('NamedNode') !== false
  if (!workspace || !takesAddresses || text.trim().endsWith(':')) return undefined
  const address = readIri(text, workspace.store.prefixes)
  const options = inField ? inField.rule.options : among
  return !options || includesTerm(options, address) ? address : undefined
}

const listedName = (row: Row | undefined, term: Term): string | undefined => row?.lists?.nameOf(term, row.field.session)

const isCode = (row: Row, term: Term): boolean => !!listedName(row, term) || !!row.lists?.factsOf(term, []).quads.length

export function choiceLabel({ inField, among, locale }: SelectHost, { labels }: Workspace, term: Term): string {
  const rule = inField?.rule
  const named = (rule?.options && bestText(rule.namesOf(term), locale.languages)) ?? listedName(inField?.row, term)
  if (named || isLiteral(term)) return named || term.value
  return rule?.options || among ? labels.optionLabel(term, locale) : labels.label(term, locale)
}

/** An address that nothing describes can be completed too, where the field's shapes ask something of it. */
export function canEdit({ inField, query, noCreate }: SelectHost, workspace: Workspace, term: Term): boolean {
  // A code is not the user's to describe, unless the shapes find it lacking.
  if (noCreate || query || !isResource(term) || (inField && !inField.invalid && isCode(inField.row, term))) return false
  const rule = inField?.rule
  const { models } = workspace.store.definitions
  const isAsked = !!rule && !rule.linksElsewhere && asksSomething(models.of(rule.nestedShapes))
  return (workspace.graph.watched.describes(term) || isAsked) && asksSomething(modelOfLinked(workspace, term, rule))
}
