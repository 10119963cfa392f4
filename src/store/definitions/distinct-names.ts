// No two fields of a record, and no two answers to one question, may be called the same.
import type { Locale } from '../../foundations/i18n/locale.js'
import { readableName } from '../../foundations/rdf/iris.js'
import { bestText } from '../../foundations/rdf/languages.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isBlank, isNamed, type Term } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { propertiesOf, withInherited } from '../../shacl/model/parts.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import { namingStep, type Path } from '../../shacl/shapes/path.js'
import type { Shape } from '../../shacl/shapes/shape.js'
import { datatypeName } from './answers.js'
import type { Labels } from './labels.js'
import { exampleOf } from './pattern-example.js'
import { capitalised } from './words.js'

const LIMITS = { minInclusive: '≥', minExclusive: '>', maxInclusive: '≤', maxExclusive: '<' }
const COUNTS = { minCount: '≥', minLength: '≥', maxCount: '≤', maxLength: '≤' }

/** What a shape asks for, as short texts, the most telling first. */
function traitsOf(shape: Shape, labels: Labels, locale: Locale): string[] {
  const properties = propertiesOf(shape)
  const shapes = withInherited([shape, ...properties])
  const values = (...predicates: Term[]): Term[] =>
    shapes
      .flatMap(each => valuesOf([each], ...predicates).flatMap(value => each.members(value)))
      .filter(each => !isBlank(each))
  const nameOf = (property: Shape): string =>
    capitalised(
      bestText(property.all(sh.name), locale.languages) ?? labels.name(namingStep(property.path!).predicate, locale),
    )
  const bounds = (signs: Record<string, string>): string[] =>
    Object.entries(signs).flatMap(([name, sign]) =>
      values(sh[name]).map(each => `${sign} ${labels.label(each, locale)}`),
    )
  return [
    ...values(sh.hasValue).map(value => labels.optionLabel(value, locale)),
    ...values(sh.class).map(type => labels.name(type, locale)),
    ...properties.map(nameOf),
    ...values(sh.datatype).map(datatype => datatypeName(datatype, locale)),
    ...values(sh.in, sh.languageIn).map(value => labels.optionLabel(value, locale)),
    ...values(sh.node).map(node => labels.name(node, locale)),
    ...bounds(LIMITS),
    ...values(sh.pattern).map(({ value }) => exampleOf(value) ?? value),
    ...values(sh.nodeKind).map(kind => locale.t(kind.equals(sh.Literal) ? 'text' : 'link')),
    ...bounds(COUNTS),
  ]
}

/** The groups of items that share a name. */
function namesakes<T>(names: Map<T, string>): T[][] {
  const byName = groupBy(names.keys(), item => names.get(item)!.toLowerCase())
  return [...byName.values()].filter(group => group.length > 1)
}

/** Each of several items that share a name gets what sets it apart. One may keep the bare name. */
function setApart<T>(names: Map<T, string>, traits: (item: T) => string[], locale: Locale): Map<T, string> {
  const result = new Map(names)
  for (const twins of namesakes(names)) {
    const all = twins.map(traits)
    const used = new Set<string>()
    for (const [index, item] of twins.entries()) {
      const name = names.get(item)!
      const own = all[index].filter(trait => trait.toLowerCase() !== name.toLowerCase())
      const isOnlyOurs = (trait: string): boolean => all.every((other, at) => at === index || !other.includes(trait))
      const notEverywhere = own.filter(trait => !all.every(other => other.includes(trait)))
      const mark = own.find(isOnlyOurs) ?? notEverywhere.slice(0, 3).join(', ')
      const marked = mark && name ? `${name}: ${mark}` : name || mark
      // Where nothing that a person could see tells them apart, a word must, and in the end a letter.
      const candidates = [marked, marked && locale.t('another', { name: marked })]
      const lettered = `${marked} ${String.fromCharCode(65 + index)}`.trim()
      const free = candidates.find(each => each && !used.has(each)) ?? lettered
      result.set(item, free)
      used.add(free)
    }
  }
  return result
}

/** The answers to a question, from the names that its branches would have alone. */
export function distinctAnswers(
  branches: (Shape | undefined)[],
  names: string[],
  labels: Labels,
  locale: Locale,
): string[] {
  const traits = (index: number): string[] => {
    const branch = branches[index]
    if (!branch) return []
    const { term } = branch
    const ownNames = isNamed(term) ? [labels.name(term, locale), readableName(term.value)] : []
    return [...traitsOf(branch, labels, locale), ...ownNames]
  }
  return [...setApart(new Map(names.entries()), traits, locale).values()]
}

/** The name of a path's predicate, or of each alternative that points away from the record. */
function predicateNames(path: Path, labels: Labels, locale: Locale): string[] {
  const forward = path.type === 'alternative' ? path.paths.filter(each => !namingStep(each).inverse) : []
  if (forward.length) return forward.flatMap(each => predicateNames(each, labels, locale))
  return [capitalised(labels.name(namingStep(path).predicate, locale))]
}

/** Fields that the shapes name alike in different groups keep that name. All but one add their group's. */
function namesByGroup(
  fields: FieldModel[],
  names: Map<FieldModel, string>,
  labels: Labels,
  locale: Locale,
): string[] | undefined {
  const headings = fields.map(({ group }) => (group ? labels.name(group, locale) : ''))
  const areNamed = fields.every(field => field.names.length)
  if (!areNamed || new Set(headings).size < fields.length) return undefined
  const bare = Math.max(0, headings.indexOf(''))
  return fields.map((field, index) => names.get(field) + (index === bare ? '' : ` (${headings[index]})`))
}

/** `isFixed` are the fields whose names a hint gave. */
export function distinctFieldNames(
  names: Map<FieldModel, string>,
  isFixed: (field: FieldModel) => boolean,
  labels: Labels,
  locale: Locale,
): Map<FieldModel, string> {
  const renamed = new Map(names)
  for (const fields of namesakes(names)) {
    // The predicates' own names often differ where the shapes' do not.
    const ownNames = fields.map(({ path }) => locale.either([...new Set(predicateNames(path, labels, locale))]))
    const differ = new Set(ownNames).size === fields.length && ownNames.every(name => /\p{L}{3}/u.test(name))
    const byGroup = namesByGroup(fields, names, labels, locale)
    const better = byGroup ?? (differ ? ownNames : undefined)
    for (const [index, field] of fields.entries()) if (better && !isFixed(field)) renamed.set(field, better[index])
  }
  return setApart(
    renamed,
    field => {
      if (isFixed(field)) return []
      const { path, qualifier, shapes } = field
      const { inverse } = namingStep(path)
      const steps =
        path.type === 'sequence' ? path.paths.map(step => labels.name(namingStep(step).predicate, locale)) : []
      return [
        ...(qualifier ? traitsOf(qualifier, labels, locale) : []),
        ...steps,
        ...(inverse ? [locale.t('fromOthers')] : []),
        ...(qualifier || steps.length ? [] : traitsOf(shapes[0], labels, locale).filter(trait => !/^[≥≤]/.test(trait))),
      ]
    },
    locale,
  )
}
