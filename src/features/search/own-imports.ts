// A vocabulary that a property shape imports belongs to that field alone.
import { owl } from '../../foundations/rdf/namespaces.js'
import { termKey, type Term } from '../../foundations/rdf/terms.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import type { Definitions } from '../../store/definitions/definitions.js'

/** Whether a value is in a file that the field imports. */
export function isImportedFor({ parts }: Definitions, rule: ValueRule): ((value: Term) => boolean) | undefined {
  const own = rule.read(owl.imports).flatMap(({ value }) => parts.imported?.get(value)?.subjects ?? [])
  return own.length ? value => own.some(subjects => subjects.has(termKey(value))) : undefined
}

/** Whether a value that is not in the field's own imports is kept from it. */
export function isForOthers(definitions: Definitions, rule: ValueRule): ((value: Term) => boolean) | undefined {
  const { parts, shapes } = definitions
  if (isImportedFor(definitions, rule)) return value => shapes.background.describes(value)
  const owned = [...(parts.imported?.values() ?? [])].filter(file => !file.isShared)
  return owned.length ? value => owned.some(({ subjects }) => subjects.has(termKey(value))) : undefined
}
