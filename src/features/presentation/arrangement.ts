// The order and the groups of a node's fields: by the hints, else by the shapes, else by the known terms.
import { localName } from '../../foundations/rdf/iris.js'
import { literal } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { KnownTerms } from '../../shacl/known-terms/known-terms.js'
import { SECTIONS } from '../../shacl/known-terms/vocabulary.js'
import { FieldModel } from '../../shacl/model/field-model.js'
import type { Group, NodeModel } from '../../shacl/model/node-model.js'
import { knownFieldsOf } from '../../shacl/model/usual-fields.js'
import { namingStep } from '../../shacl/shapes/path.js'

export type Section = FieldModel | Group

const FEWEST_FOR_SECTIONS = 10
const RANKS_IN_A_SECTION = 100
/** Where a required field that is not known stands among the basics: after the description. */
const RANK_OF_REQUIRED = 15

export const fieldsIn = (sections: Section[]): FieldModel[] =>
  sections.flatMap(section => (section instanceof FieldModel ? section : section.fields))

export const groupsIn = (sections: Section[]): Group[] =>
  sections.filter((section): section is Group => !(section instanceof FieldModel))

export function factsOf({ path }: FieldModel, known: KnownTerms): ReturnType<KnownTerms['property']> {
  const { predicate, inverse } = namingStep(path)
  return inverse || path.type === 'sequence' ? undefined : known.property(predicate)
}

/** Whether the field's value is what its record is called. */
export function isTitle(field: FieldModel, known: KnownTerms): boolean {
  const facts = factsOf(field, known)
  if (facts) return facts.means === 'title'
  const { path, roles } = field
  const isNamedSo = path.type === 'predicate' && /^(title|name|(pref)?label)$/i.test(localName(path.predicate.value))
  return (isNamedSo && !path.inverse) || roles.some(({ role }) => role === 'LabelRole')
}

function placeOf(field: FieldModel, known: KnownTerms): { section: number; rank: number } {
  const facts = factsOf(field, known)
  if (isTitle(field, known)) return { section: 0, rank: facts?.rank ?? 0 }
  if (facts) return { section: SECTIONS.indexOf(facts.section ?? 'other'), rank: facts.rank ?? RANKS_IN_A_SECTION - 2 }
  if (field.minCount) return { section: 0, rank: RANK_OF_REQUIRED }
  return { section: SECTIONS.length - 1, rank: RANKS_IN_A_SECTION - 1 }
}

function inKnownOrder(fields: FieldModel[], known: KnownTerms): FieldModel[] {
  const positions = new Map(
    fields.map(field => {
      const { section, rank } = placeOf(field, known)
      return [field, section * RANKS_IN_A_SECTION + rank]
    }),
  )
  return fields.toSorted((a, b) => positions.get(a)! - positions.get(b)!)
}

function inKnownSections(fields: FieldModel[], known: KnownTerms): Group[] {
  const bySection = groupBy(inKnownOrder(fields, known), field => SECTIONS[placeOf(field, known).section])
  return Array.from(bySection, ([name, members]) => ({
    term: literal(`section ${name}`),
    names: [],
    descriptions: [],
    section: name as Group['section'],
    fields: members,
  }))
}

/** Without sections, the usual fields of the class come first, in their own order. */
function withUsualFirst(fields: FieldModel[], model: NodeModel, known: KnownTerms): FieldModel[] {
  const usual = knownFieldsOf(model.classes[0], known)
  const position = (field: FieldModel): number => {
    if (isTitle(field, known)) return -1
    const index = usual.findIndex(each => each.equals(namingStep(field.path).predicate))
    return index < 0 ? usual.length : index
  }
  return usual.length ? fields.toSorted((a, b) => position(a) - position(b)) : fields
}

/** What the shapes leave open is settled by the known terms. `hasRoom` is false inside a nested record. */
export function arrangeByShapes(model: NodeModel, known: KnownTerms, hasRoom: boolean): Section[] {
  const isLoose = (section: Section): section is FieldModel =>
    section instanceof FieldModel && section.order === Infinity
  const loose = model.sections.filter(isLoose)
  if (!loose.length) return model.sections
  const placed = model.sections.filter(section => !isLoose(section))
  const knownCount = loose.filter(field => factsOf(field, known)).length
  if (hasRoom && !placed.length && loose.length >= FEWEST_FOR_SECTIONS && knownCount * 3 >= loose.length) {
    const groups = inKnownSections(loose, known)
    if (groups.length > 1) return groups
  }
  const sorted = withUsualFirst(inKnownOrder(loose, known), model, known)
  const hasPlacedTitle = fieldsIn(placed).some(field => isTitle(field, known))
  const titles = hasPlacedTitle ? [] : sorted.filter(field => isTitle(field, known))
  const others = sorted.filter(field => !titles.includes(field))
  const firstLoose = model.sections.findIndex(isLoose)
  return [...titles, ...placed.toSpliced(firstLoose, 0, ...others)]
}
