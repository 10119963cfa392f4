// The JSON Schema of a shape's JSON.
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { localName } from '../../foundations/rdf/iris.js'
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import { hasConditions, isComputed } from '../../shacl/shapes/computed.js'
import { numberOf, type Shape } from '../../shacl/shapes/shape.js'
import { modelName } from '../../store/definitions/names.js'
import type { Store } from '../../store/store.js'
import { FieldState } from '../editing/field-state.js'
import { NodeState } from '../editing/node-state.js'
import { findOpening } from '../editing/opening.js'
import { Session } from '../editing/session.js'
import { allowsLanguage } from '../editing/text-language.js'
import { rulesOf } from './items.js'
import type { RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { kindsOf } from './kinds.js'
import { hasOnePerLanguage } from './reading.js'
import { isNumeric, scalarOf, takesLiterals } from './scalars.js'

type Schema = RecordJson

const TEXT: Schema = { type: 'string' }
const LINK: Schema = { type: 'string', format: 'iri' }

const DEEPEST_LIST = 4

function anyOf(schemas: Schema[]): Schema {
  const flat = schemas.flatMap((each): Schema[] => (each.anyOf as Schema[] | undefined) ?? [each])
  const unique = [...new Map<string, Schema>(flat.map(each => [JSON.stringify(each), each])).values()]
  if (!unique.length) return { not: {} }
  return unique.length === 1 ? unique[0] : { anyOf: unique }
}

/** The strictest of a rule's limits that stop saving. */
function limit(
  { shapes }: Pick<ValueRule, 'shapes'>,
  predicate: Term,
  strictest: (...numbers: number[]) => number,
): number | undefined {
  const numbers = valuesOf(
    shapes.filter(shape => shape.blocks),
    predicate,
  ).flatMap(each => numberOf(each) ?? [])
  return numbers.length ? strictest(...numbers) : undefined
}

function numberSchemas(rule: ValueRule, datatype: Term): Schema[] {
  const { kind, range = [] } = datatypeOf(datatype)
  const [least, most] = range.map(bound => (bound === undefined ? undefined : Number(bound)))
  const bounds = {
    minimum: limit(rule, sh.minInclusive, Math.max) ?? least,
    maximum: limit(rule, sh.maxInclusive, Math.min) ?? most,
    exclusiveMinimum: limit(rule, sh.minExclusive, Math.max),
    exclusiveMaximum: limit(rule, sh.maxExclusive, Math.min),
  }
  const ends = [bounds.minimum ?? bounds.exclusiveMinimum, bounds.maximum ?? bounds.exclusiveMaximum]
  const isAlwaysExact = kind === 'integer' && ends.every(end => Number.isSafeInteger(end))
  const number = { type: kind === 'integer' ? 'integer' : 'number', ...bounds }
  return isAlwaysExact
    ? [number]
    : [number, { type: 'string', pattern: '^([+-]?(INF|[0-9.]+([eE][+-]?[0-9]+)?)|NaN)$' }]
}

const textSchema = (rule: ValueRule): Schema => ({
  ...TEXT,
  minLength: limit(rule, sh.minLength, Math.max),
  maxLength: limit(rule, sh.maxLength, Math.min),
})

const byLanguage = (each: Schema): Schema => ({ type: 'object', additionalProperties: each })

function literalSchemas(rule: ValueRule): Schema[] {
  if (!takesLiterals(rule)) return []
  if (rule.wantsLanguage) return [byLanguage(textSchema(rule))]
  if (!rule.datatypes.length) return [textSchema(rule), { type: 'number' }, { type: 'boolean' }, byLanguage(TEXT)]
  return rule.datatypes.flatMap((datatype): Schema[] => {
    if (isNumeric(datatype)) return numberSchemas(rule, datatype)
    return [datatype.equals(xsd.boolean) ? { type: 'boolean' } : textSchema(rule)]
  })
}

const optionSchema = (options: Term[]): Schema => ({
  enum: options.map(each => (isLiteral(each) && each.language ? { [each.language]: each.value } : scalarOf(each))),
})

function plainSchemas(rule: ValueRule): Schema[] {
  if (rule.options) return [optionSchema(rule.options)]
  return [...(rule.allows('NamedNode') ? [LINK] : []), ...literalSchemas(rule)]
}

function mayHaveLanguage(rule: ValueRule): boolean {
  if (rule.options) return rule.options.some(each => isLiteral(each) && each.language)
  return takesLiterals(rule) && allowsLanguage(rule)
}

const isConditional = ({ term, shapes }: Shape): boolean =>
  [term, ...shapes.graph.subjects(sh.property, term)].some(each => hasConditions(shapes.shape(each)))

/** Which of its shapes apply depends on the other values. */
const hasRivalShapes = ({ shapes }: FieldModel): boolean => shapes.length > 1 && shapes.some(isConditional)

/** An empty list is a value for sh:minCount, and yet is left out of the JSON. So is a computed value. */
function leastValues(field: FieldModel): number {
  const shapes = field.shapes.filter(shape => !isConditional(shape) && !isComputed(shape))
  return field.isList ? (limit({ shapes }, sh.minListLength, Math.max) ?? 0) : field.minCountBy(shapes)
}

class SchemaWriter {
  readonly definitions = new Map<string, Schema>()
  private readonly references = new Map<NodeModel, string>()

  constructor(private readonly session: Session) {}

  record(model: NodeModel): Schema {
    const { session } = this
    const { locale, labels } = session
    const keys = keysOf(session.store.definitions, model)
    const node = new NodeState(session, model, undefined, {})
    const fields = [...keys.names.byName].filter(([, field]) => !field.isIdentifier)
    const leastOf = ({ key }: FieldModel): number =>
      Math.max(0, ...model.fields.filter(each => each.key === key).map(leastValues))
    const properties = fields.map(([name, field]) => {
      const inEachBranch = keys.variants
        .get(field.key)!
        .map(each => this.field(new FieldState(node, each), keys.isSingle(field), leastOf(field)))
      // With a title, a generator would make a named type of every field.
      const texts = [node.presentation.label(field, locale), node.presentation.help(field, locale)]
      const description = texts.filter(Boolean).join(': ')
      return [
        name,
        { description, readOnly: field.isReadOnly || undefined, ...(hasRivalShapes(field) ? {} : anyOf(inEachBranch)) },
      ]
    })
    return {
      title: modelName(model, labels, locale) || undefined,
      type: 'object',
      properties: Object.fromEntries([[keys.id, LINK], ...properties]),
      required: fields.filter(([, field]) => leastOf(field)).map(([name]) => name),
      additionalProperties: false,
    }
  }

  private field(field: FieldState, isSingle: boolean, least: number): Schema {
    const { model } = field
    const rules = rulesOf(field)
    if (isSingle) return this.value(field)
    const array = { type: 'array', items: this.value(field), minItems: least || undefined }
    if (model.isList || !rules.some(mayHaveLanguage)) return array
    const texts = byLanguage(hasOnePerLanguage(model, false) ? TEXT : { type: 'array', items: TEXT })
    return rules.every(rule => rule.wantsLanguage) ? texts : anyOf([array, texts])
  }

  /** `depth` counts the lists that it is in. */
  private value(field: FieldState, depth = 0): Schema {
    if (!field.holdsLists) return anyOf([...rulesOf(field).flatMap(plainSchemas), ...this.records(field)])
    const [members] = this.session.models.forInnerList(field.model.rule).fields
    const items = depth < DEEPEST_LIST ? this.value(new FieldState(field.node, members), depth + 1) : undefined
    return { type: 'array', items }
  }

  /** A linked record is an object only while it is new, so its fields are not spelt out. */
  private records(field: FieldState): Schema[] {
    const kinds = kindsOf(field).map(({ model, isLinked }) =>
      isLinked ? { type: 'object' } : { $ref: this.reference(model, field) },
    )
    const mayBeUndescribed = !kinds.length && rulesOf(field).some(rule => rule.allows('BlankNode') && !rule.options)
    return mayBeUndescribed ? [{ type: 'object' }] : kinds
  }

  private reference(model: NodeModel, field: FieldState): string {
    const known = model === this.session.root.baseModel ? '#' : this.references.get(model)
    if (known) return known
    const term = [...model.classes, ...model.roots.map(root => root.term)].find(isNamed)
    const stem = (term ? localName(term.value) : field.label()).replace(/\W/g, '') || 'Record'
    const name = this.definitions.has(stem) ? `${stem}${this.references.size}` : stem
    this.references.set(model, `#/$defs/${name}`)
    this.definitions.set(name, {})
    this.definitions.set(name, this.record(model))
    return `#/$defs/${name}`
  }
}

/**
 * The JSON Schema that a valid record's `json` meets, for generating types. The store must have loaded the shapes.
 *
 * @example
 * const schema = jsonSchemaOf(store, 'ex:Report')
 */
export function jsonSchemaOf(store: Store, shape: string): RecordJson {
  if (!store.definitions.hasShapes) throw new Error('There are no shapes. Load them with store.load({ shapes })')
  const { model } = findOpening(store.definitions, store.graph, { shape: store.term(shape), create: true })
  const writer = new SchemaWriter(new Session(store, { model: model! }))
  const record = writer.record(model!)
  const $defs = writer.definitions.size ? Object.fromEntries(writer.definitions) : undefined
  return JSON.parse(JSON.stringify({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...record, $defs }))
}
