// What each kind of answer is in SHACL. Only SHACL 1.0 constrains, so that any validator holds the same rules.
import { dash, eccenca, rdf, sh, xsd } from '../../foundations/rdf/namespaces.js'
import { literal, type Term } from '../../foundations/rdf/terms.js'
import { bundledList } from '../../shacl/code-lists/catalogue.js'
import { UI } from '../../shacl/model/vocabulary.js'
import type { DesignedField, Kind } from './designed-field.js'
import { booleanTerm, type Edit, type Fact } from './edit.js'

export interface Answer {
  kind: Kind
  /** For a text, a number or a date. Of several, any will do. */
  datatypes?: Term[]
  isLong?: boolean
  /** The class of a link or a file, or the shape of a nested record. */
  target?: Term
  codeList?: string
  options?: string[]
}

const USUAL_DATATYPE: Partial<Record<Kind, Term>> = {
  text: xsd.string,
  number: xsd.integer,
  date: xsd.date,
  boolean: xsd.boolean,
}

const BOUNDS = [sh.minInclusive, sh.maxInclusive, sh.minExclusive, sh.maxExclusive]
const DATATYPE = [sh.datatype, sh.or, sh.xone]
const LANGUAGES = [sh.uniqueLang, ...UI.languages]
const LINES = [...UI.singleLine, eccenca.textarea]

/** All that speaks of one answer, and not of the field as a whole. */
export const OF_AN_ANSWER = [
  ...[sh.nodeKind, sh.class, sh.node, sh.in, sh.pattern, sh.flags, sh.minLength, sh.maxLength],
  ...[DATATYPE, BOUNDS, LANGUAGES, LINES, UI.editor, UI.upload].flat(),
]

/** A form knows a bundled list by a pattern on its addresses, and a validator can check that without the list. */
function patternOfList(name: string): string {
  const part = bundledList(name)!.namespace!
  const address = part.startsWith('/') ? `publications.europa.eu/resource${part}` : part
  return `^https?://(www\\.)?${address.replaceAll('.', '\\.')}/`
}

function datatypeFact(edit: Edit, datatypes: Term[]): Fact {
  if (datatypes.length === 1) return [sh.datatype, datatypes[0]]
  return [sh.or, edit.list(datatypes.map(each => edit.node([sh.datatype, each])))]
}

export function factsOf(edit: Edit, { kind, datatypes, isLong, target, codeList, options = [] }: Answer): Fact[] {
  const isAddress: Fact = [sh.nodeKind, sh.IRI]
  switch (kind) {
    case 'choice':
      return [[sh.in, edit.list(options.map(each => literal(each)))]]
    case 'codeList':
      return [isAddress, [sh.pattern, literal(patternOfList(codeList!))]]
    case 'address':
      return [isAddress]
    case 'link':
      return [[sh.class, target!], isAddress]
    case 'file':
      return [[sh.class, target!], isAddress, [UI.upload[0], booleanTerm(true)]]
    case 'nested':
      return [
        [sh.node, target!],
        [sh.nodeKind, sh.BlankNode],
      ]
    default: {
      const lines: Fact[] = isLong ? [[dash.singleLine, booleanTerm(false)]] : []
      return [datatypeFact(edit, datatypes ?? [USUAL_DATATYPE[kind]!]), ...lines]
    }
  }
}

/** A shape for the members of a field's list. */
export function addMembersShape(edit: Edit, holder: Term): Term {
  const path = edit.list([edit.node([sh.zeroOrMorePath, rdf.rest]), rdf.first])
  const members = edit.node([sh.path, path])
  edit.add(holder, [sh.property, members])
  return members
}

/** The shapes that speak of each answer. A list that has none gets one. */
export function valueHolders(edit: Edit, { valueShapes, terms }: DesignedField): Term[] {
  return valueShapes.length ? valueShapes.map(shape => shape.term) : [addMembersShape(edit, terms[0])]
}

/** The limits and the default of the old kind go with it, since they would refuse every answer of the new one. */
export function setAnswer(edit: Edit, field: DesignedField, answer: Answer): void {
  const holders = valueHolders(edit, field)
  edit.clear(holders, ...OF_AN_ANSWER)
  edit.clear(field.terms, sh.defaultValue)
  edit.add(holders[0], ...factsOf(edit, answer))
}

/** Another datatype of the same kind. The default goes, and so do limits that cannot be compared with it. */
export function setDatatypes(edit: Edit, field: DesignedField, datatypes: Term[]): void {
  const holders = valueHolders(edit, field)
  const stale = [DATATYPE, LANGUAGES, field.kind === 'date' ? BOUNDS : []].flat()
  edit.clear(holders, ...stale)
  edit.clear(field.terms, sh.defaultValue)
  edit.add(holders[0], datatypeFact(edit, datatypes))
}

/** A text that is given once is then given once for each language. */
export function setHasLanguages(edit: Edit, field: DesignedField, hasLanguages: boolean): void {
  setDatatypes(edit, field, [hasLanguages ? rdf.langString : xsd.string])
  if (field.isOrdered) return
  if (hasLanguages && !field.isRepeatable) {
    edit.clear(field.terms, sh.maxCount)
    edit.add(field.terms[0], [sh.uniqueLang, booleanTerm(true)])
  } else if (!hasLanguages && field.valueFor(sh.uniqueLang)) {
    edit.set(field.terms, sh.maxCount, literal('1', xsd.integer))
  }
}

export function setIsLong(edit: Edit, field: DesignedField, isLong: boolean): void {
  const holders = valueHolders(edit, field)
  edit.clear(holders, ...LINES)
  edit.remove(edit.find(holders, ...UI.editor).filter(({ object }) => /Text(Area|Field)\w*$/.test(object.value)))
  if (isLong) edit.add(holders[0], [dash.singleLine, booleanTerm(false)])
}

/** The class of a link, or the shape of a nested record. */
export function setTarget(edit: Edit, field: DesignedField, target: Term): void {
  edit.set(valueHolders(edit, field), field.kind === 'nested' ? sh.node : sh.class, target)
}
