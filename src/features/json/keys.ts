import { cached, groupBy, maxBy } from '../../foundations/util/collections.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { Definitions } from '../../store/definitions/definitions.js'
import { FieldNames } from '../presentation/field-names.js'

const MOST_LISTED = 12

/** It goes by letters alone. `nearestWord` guesses better, but would bring its library into the first script. */
function likelyMeant(word: string, known: string[]): string | undefined {
  const missing = (a: string, b: string): number =>
    [...a.toLowerCase()].filter(each => !b.toLowerCase().includes(each)).length
  const distance = (other: string): number =>
    missing(word, other) + missing(other, word) + Math.abs(word.length - other.length)
  return maxBy(
    known.filter(each => distance(each) <= 2),
    each => -distance(each),
  )
}

/** The model, and the model with each branch that it may take. */
function withEachBranch({ models }: Definitions, base: NodeModel): NodeModel[] {
  const all = [base]
  const seen = new Set<object>()
  for (const model of all) {
    for (const branch of model.choices.flatMap(choice => choice.branches)) {
      if (!seen.has(branch)) all.push(models.withBranches(model, [branch]))
      seen.add(branch)
    }
  }
  return all
}

/** The names of a model's fields. They are the same whichever branches a record takes. */
export class Keys {
  readonly names: FieldNames
  /** The key of the record's own IRI. */
  readonly id: string
  /** By the key of a field: that field as each branch has it. */
  readonly variants: Map<string, FieldModel[]>
  private readonly nameByKey: Map<string, string>

  constructor(definitions: Definitions, base: NodeModel) {
    const fields = withEachBranch(definitions, base).flatMap(model => model.fields)
    this.variants = groupBy(fields, field => field.key)
    // A branch may forbid a field that another one asks for.
    const usable = Array.from(this.variants.values(), all => all.find(field => field.maxCount) ?? all[0])
    this.names = new FieldNames(usable, definitions.prefixes)
    this.nameByKey = new Map(Array.from(this.names.byName, ([name, field]) => [field.key, name]))
    this.id = this.names.byName.get('id')?.isIdentifier === false ? '@id' : 'id'
  }

  nameOf(field: FieldModel): string | undefined {
    return this.nameByKey.get(field.key)
  }

  /** The field with a name, a CURIE or an IRI. */
  field(key: string): FieldModel | undefined {
    const found = this.names.find(key)
    return found?.rest ? undefined : found?.field
  }

  isId(key: string): boolean {
    return key === this.id || key === '@id' || !!this.field(key)?.isIdentifier
  }

  isSingle(field: FieldModel): boolean {
    return (this.variants.get(field.key) ?? [field]).every(each => each.maxCount <= 1 && !each.isList)
  }

  /** `before` is the path to the record, with its last dot. */
  unknown(key: string, before = ''): Error {
    const known = [...this.names.byName.keys()]
    const nearest = likelyMeant(key, known)
    const advice = nearest
      ? `Did you mean ${before}${nearest}?`
      : `There are: ${known.slice(0, MOST_LISTED).join(', ')}`
    return new TypeError(`There is no field “${before}${key}”. ${advice}`)
  }
}

const keysByModel = new WeakMap<NodeModel, Keys>()

export const keysOf = (definitions: Definitions, model: NodeModel): Keys =>
  cached(keysByModel, model, () => new Keys(definitions, model))
