// Many shapes keep a record's name in a property that no built-in template reads, such as `given_name`.
import { writeTerm } from '../../foundations/rdf/formats/n-quads.js'
import { localName } from '../../foundations/rdf/iris.js'
import type { FieldModel } from '../../shacl/model/field-model.js'

const GIVEN_NAME = /^(given|first)name$/
const FAMILY_NAME = /^(family|last|sur)name$/
/** The best first. Each list makes one template. */
const NAMES = [
  [/^(formatted|full|display|preferred|legal)?(name|label)$|^title$/],
  [GIVEN_NAME, FAMILY_NAME],
  [FAMILY_NAME],
  [GIVEN_NAME],
  [/^(shortname|acronym|headline)$/],
]

/** Label templates from the fields that are likely to name a record. */
export function tellingTemplates(fields: FieldModel[]): string[] {
  const predicates = fields.flatMap(({ path }) => (path.type === 'predicate' && !path.inverse ? path.predicate : []))
  const find = (name: RegExp) =>
    predicates.find(each =>
      name.test(
        localName(each.value)
          .toLowerCase()
          .replace(/^has|[_-]/g, ''),
      ),
    )
  return NAMES.map(parts => parts.map(find))
    .filter(parts => parts.every(Boolean))
    .map(parts => parts.map(each => `{${writeTerm(each!)}}`).join(' '))
}
