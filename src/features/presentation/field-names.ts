import { expandCurie, localName, shrinkIri, type Prefixes } from '../../foundations/rdf/iris.js'
import { sh } from '../../foundations/rdf/namespaces.js'
import { isBlank } from '../../foundations/rdf/terms.js'
import { groupBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import { namingStep, type Path } from '../../shacl/shapes/path.js'

function spell(path: Path, prefixes: Prefixes): string {
  if (path.type === 'predicate')
    return (path.inverse ? '^' : '') + (shrinkIri(path.predicate.value, prefixes) ?? path.predicate.value)
  if (!('paths' in path)) return `${spell(path.path, prefixes)}*`
  return path.paths.map(each => spell(each, prefixes)).join(path.type === 'sequence' ? '/' : '|')
}

/** What tells a qualified field from the others on its path, without the label of a blank node. */
function qualifierOf({ qualifier, shapes }: FieldModel, place: number): string {
  if (!qualifier) return ''
  const marks = [qualifier.term, ...valuesOf([qualifier], sh.class, sh.node, sh.hasValue), ...valuesOf(shapes, sh.name)]
  const mark = marks.find(each => !isBlank(each))
  return `[${mark ? localName(mark.value) : place}]`
}

/** The stable names of a model's fields, by which hints and scripts refer to them. */
export class FieldNames {
  readonly byName = new Map<string, FieldModel>()
  private readonly byIri = new Map<string, FieldModel>()

  constructor(
    fields: FieldModel[],
    private readonly prefixes: Prefixes,
  ) {
    const shortName = ({ shapes, path }: FieldModel): string =>
      valuesOf(shapes, sh.codeIdentifier)[0]?.value ?? localName(namingStep(path).predicate.value)
    for (const [name, rivals] of groupBy(fields, shortName)) {
      for (const [index, field] of rivals.entries()) {
        const longName = spell(field.path, prefixes) + qualifierOf(field, index + 1)
        const unique = this.byName.has(longName) ? `${longName}${index + 1}` : longName
        this.byName.set(rivals.length > 1 ? unique : name, field)
      }
    }
    // An IRI means the plain field of its predicate, where there is one.
    const isPlain = ({ path, qualifier }: FieldModel): number =>
      Number(path.type === 'predicate' && !path.inverse && !qualifier)
    for (const field of fields.toSorted((a, b) => isPlain(a) - isPlain(b))) {
      const steps = field.path.type === 'alternative' ? field.path.paths : [field.path]
      for (const step of steps) this.byIri.set(namingStep(step).predicate.value, field)
    }
  }

  /** The field that a name, a CURIE or an IRI means. `rest` is what follows a dot, and names a field further in. */
  find(text: string): { field: FieldModel; rest: string } | undefined {
    for (let end = text.length; end > 0; end = text.lastIndexOf('.', end - 1)) {
      const head = text.slice(0, end)
      const field = this.byName.get(head) ?? this.byIri.get(expandCurie(head, this.prefixes) ?? head)
      if (field) return { field, rest: text.slice(end + 1) }
    }
    return undefined
  }
}

/** Splits `0.title` into the place of a value and the rest. */
export function splitPlace(rest: string): [place: number | undefined, rest: string] {
  const [, digits, inner] = /^(\d+)\.(.*)$/.exec(rest) ?? []
  return digits ? [Number(digits), inner] : [undefined, rest]
}
