// Checks what JSON gives for one field, and splits it into single values.
import { isAbsoluteIri, readIri } from '../../foundations/rdf/iris.js'
import { isLiteral, namedNode, type Term } from '../../foundations/rdf/terms.js'
import { isPlainText } from '../../shacl/model/guess.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { namingStep } from '../../shacl/shapes/path.js'
import type { FieldState } from '../editing/field-state.js'
import type { Row } from '../editing/row.js'
import type { Session } from '../editing/session.js'
import { allowsLanguage } from '../editing/text-language.js'
import { isNothing, isObject, type Json, type RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { kindFor, kindsOf } from './kinds.js'
import type { ShownField, ShownValue } from './reading.js'
import { branchesOf, expectedBy, isByLanguage, NO_LANGUAGE, takesLiterals, termFor, textIn } from './scalars.js'

/** One given value. */
export interface Item {
  json: Json
  /** Its place in the JSON, for messages. */
  path: string
  /** The value, or the IRI of an object that has one. */
  term?: Term
  /** Whether it is an object with fields, or a list. */
  hasParts?: boolean
  /** The stored value that it continues. */
  old?: ShownValue
  isUnchanged?: boolean
}

interface Given {
  items: Item[]
  /** The stored values that they take the place of. */
  olds: ShownValue[]
  /** The rows that go whether or not JSON shows them. */
  cleared?: Row[]
}

export const rulesOf = ({ model }: FieldState): ValueRule[] => branchesOf(model)

export const refusal = (path: string, expected: string, given: Json | undefined): Error =>
  new TypeError(`“${path}” takes ${expected}, not ${JSON.stringify(given).slice(0, 60)}`)

/** The IRI that an object gives itself. Throws where that is none. `before` is the path to it, with its last dot. */
export function idIn({ store }: Session, model: NodeModel, json: RecordJson, before: string): Term | undefined {
  const keys = keysOf(store.definitions, model)
  const key = Object.keys(json).find(each => keys.isId(each) && !isNothing(json[each]))
  if (!key) return undefined
  const id = json[key]
  const iri = typeof id === 'string' && (readIri(id, store.prefixes) ?? (isAbsoluteIri(id) && namedNode(id)))
  if (!iri) throw refusal(before + key, 'an IRI', id)
  return iri
}

/** Stored texts show that a field takes them, whatever its shapes say. A short name such as `fn` is a field first. */
function areTexts(field: FieldState, json: Json, olds: ShownValue[]): json is RecordJson {
  if (!isByLanguage(json)) return false
  const hasTheseFields = (model?: NodeModel): boolean =>
    !!model && Object.keys(json).every(key => keysOf(field.session.store.definitions, model).field(key))
  if (kindsOf(field).some(kind => hasTheseFields(kind.model))) return false
  if (olds.some(old => hasTheseFields(old.node?.node.baseModel))) return false
  const isTagged = ({ row: { value } }: ShownValue): boolean => isLiteral(value) && !!value.language
  return rulesOf(field).some(rule => takesLiterals(rule) && allowsLanguage(rule)) || olds.some(isTagged)
}

/** `like` is the value that it replaces. Throws where the field takes no such value. */
export function termOf(field: FieldState, { json, path }: Item, like?: Term): Term {
  const rules = rulesOf(field)
  const [[language, text] = [], ...more] = isObject(json) ? Object.entries(json) : []
  if (isObject(json) && (typeof text !== 'string' || more.length))
    throw refusal(path, 'one text with its language', json)
  const term =
    typeof json === 'object'
      ? language && textIn(language, text as string, rules, like)
      : termFor(json, rules, field.session.store.prefixes, like)
  if (!term) throw refusal(path, expectedBy(rules), json)
  if (isLiteral(term) && namingStep(field.model.path).inverse) throw refusal(path, 'an object or an IRI', json)
  return term
}

/** Works out what an item stands for. Gives false for an empty text, which is no value, as in a form. */
export function readItem(field: FieldState, item: Item, olds: ShownValue[]): boolean {
  const { json, path } = item
  const { session } = field
  if (Array.isArray(json) && field.isList) item.hasParts = true
  else if (isObject(json) && !areTexts(field, json, olds)) {
    const model = kindFor(field, json)?.model ?? olds.find(old => old.node)?.node!.node.baseModel
    item.term = idIn(session, model ?? session.models.of([]), json, `${path}.`)
    item.hasParts = true
  } else if (json === '' || (isObject(json) && isNothing(Object.values(json)[0]))) return false
  else item.term = termOf(field, item, olds.length === 1 ? olds[0].row.value : undefined)
  return true
}

/** A language that is left out is left alone, unless the field has room for one text only. */
function splitTexts(given: RecordJson, rows: Row[], olds: ShownValue[], isSingle: boolean, path: string): Given {
  const isIn = (languages: string[], { value }: Row): boolean =>
    isLiteral(value) && languages.some(each => each.toLowerCase() === (value.language.toLowerCase() || NO_LANGUAGE))
  const languages = Object.keys(given)
  const emptied = languages.filter(language => isNothing(given[language]))
  const items = languages.flatMap(language =>
    [given[language] ?? []].flat().map(text => ({ json: { [language]: text }, path: `${path}.${language}` })),
  )
  const hasText = emptied.length < languages.length
  const isText = ({ value }: Row): boolean => isLiteral(value) && isPlainText(value.datatype)
  const isReplaced = ({ row }: ShownValue): boolean => isIn(languages, row) || (hasText && (isSingle || !isText(row)))
  return { items, olds: olds.filter(isReplaced), cleared: rows.filter(row => isIn(emptied, row)) }
}

/** A list that the shapes do not ask for is one only while it is given as an array. */
export const isGivenAsList = (field: FieldState, given: Json): boolean =>
  field.model.isList || (field.isList && (Array.isArray(given) || isNothing(given)))

export function splitGiven(field: FieldState, given: Json, isSingle: boolean, path: string, shown?: ShownField): Given {
  const isList = isGivenAsList(field, given)
  const [olds, rows] = shown ? [shown.values, shown.field.rows.filter(row => row.entry)] : [[], []]
  if (isNothing(given)) return { items: [], olds, cleared: rows }
  if (!isList && areTexts(field, given, olds)) return splitTexts(given, rows, olds, isSingle, path)
  const isOne = isSingle && !isList
  if (Array.isArray(given) === isOne) throw refusal(path, isOne ? 'one value' : 'an array', given)
  const items = Array.isArray(given)
    ? given.map((json, place) => ({ json, path: `${path}.${place}` }))
    : [{ json: given, path }]
  return { items: items.filter(({ json }) => json !== null), olds }
}
