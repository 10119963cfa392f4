// Many shapes keep a record's name in a property that no built-in template reads, such as `given_name`.
import { localName } from '../../foundations/rdf/iris.js'
import { namedNode, type NamedNode, type Term } from '../../foundations/rdf/terms.js'
import type { Part } from '../../foundations/templates/syntax.js'
import { placeholderFor } from '../../foundations/templates/text.js'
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

const PERSON = /^(https?:\/\/schema\.org\/|http:\/\/xmlns\.com\/foaf\/0\.1\/)Person$/

/** What stands in for the fields of a person who has no shape. */
function nameParts({ value }: Term): { predicate: NamedNode }[] {
  const namespace = PERSON.exec(value)?.[1]
  return namespace ? ['givenName', 'familyName'].map(name => ({ predicate: namedNode(namespace + name) })) : []
}

/** Label templates from the fields that are likely to name a record. */
export function tellingTemplates(fields: FieldModel[], classes: Term[]): Part[][] {
  const ofFields = fields.flatMap(({ path }) => (path.type === 'predicate' && !path.inverse ? path : []))
  const steps = fields.length ? ofFields : classes.flatMap(nameParts)
  const names = steps.map(({ predicate }) =>
    localName(predicate.value)
      .toLowerCase()
      .replace(/^has|[_-]/g, ''),
  )
  return NAMES.map(parts => parts.map(part => steps[names.findIndex(name => part.test(name))]))
    .filter(found => found.every(Boolean))
    .map(found => found.flatMap(step => [' ', placeholderFor(step)]).slice(1))
}
