// The JSON Schema of a shape's JSON.
import { datatypeOf } from '../../foundations/rdf/datatypes/index.js'
import { localName } from '../../foundations/rdf/iris.js'
import { sh, xsd } from '../../foundations/rdf/namespaces.js'
import { isLiteral, isNamed, type Term } from '../../foundations/rdf/terms.js'
import type { FieldModel } from '../../shacl/model/field-model.js'
import type { NodeModel } from '../../shacl/model/node-model.js'
import type { ValueRule } from '../../shacl/model/value-rule.js'
import { valuesOf } from '../../shacl/model/vocabulary.js'
import { numberOf } from '../../shacl/shapes/shape.js'
import { modelName } from '../../store/definitions/names.js'
import type { Store } from '../../store/store.js'
import type { FieldState } from '../editing/field-state.js'
import { NodeState } from '../editing/node-state.js'
import { findOpening } from '../editing/opening.js'
import { Session } from '../editing/session.js'
import { allowsLanguage } from '../editing/text-language.js'
import { rulesOf } from './items.js'
import type { RecordJson } from './json.js'
import { keysOf } from './keys.js'
import { kindsOf } from './kinds.js'
import { hasOnePerLanguage } from './reading.js'
import { isNumeric, scalarOf } from './scalars.js'

type Schema = RecordJson

const TEXT: Schema = { type: 'string' }
const LINK: Schema = { type: 'string', format: 'iri' }

function anyOf(schemas: Schema[]): Schema {
  const unique = [...new Map(schemas.map(each => [JSON.stringify(each), each])).values()]
  return unique.length === 1 ? unique[0] : { anyOf: unique }
}

/** The strictest of a rule's limits that stop saving. */
function limit(
  { shapes }: ValueRule,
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
  if (!rule.allows('Literal')) return []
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

class SchemaWriter {
  readonly definitions: Record<string, Schema> = {}
  private readonly references = new Map<NodeModel, string>()

  constructor(private readonly session: Session) {
    this.references.set(session.root.baseModel, '#')
  }

  record(model: NodeModel): Schema {
    const { session } = this
    const keys = keysOf(session.store.definitions, model)
    const node = new NodeState(session, model, undefined, {})
    const fields = [...keys.names.byName].filter(([, field]) => !field.isIdentifier)
    const isRequired = ({ key }: FieldModel): boolean => model.fields.some(each => each.key === key && each.minCount)
    const properties = fields.map(([name, field]) => {
      const title = node.presentation.label(field, session.locale)
      const description = node.presentation.help(field, session.locale)
      const readOnly = field.isReadOnly || undefined
      return [
        name,
        { title, description, readOnly, ...this.field(node.field(field), keys.isSingle(field), isRequired(field)) },
      ]
    })
    return {
      title: modelName(model, session.labels, session.locale) || undefined,
      type: 'object',
      properties: Object.fromEntries([[keys.id, LINK], ...properties]),
      required: fields.filter(([, field]) => isRequired(field)).map(([name]) => name),
      additionalProperties: false,
    }
  }

  private field(field: FieldState, isSingle: boolean, isRequired: boolean): Schema {
    const { model } = field
    const rules = rulesOf(field)
    const value = anyOf([...rules.flatMap(rule => this.plainValues(rule)), ...this.records(field)])
    if (isSingle) return value
    const items = field.holdsLists ? { type: 'array' } : value
    const array = { type: 'array', items, minItems: isRequired ? model.minCount : undefined }
    if (model.isList || !rules.some(allowsLanguage)) return array
    const texts = byLanguage(hasOnePerLanguage(model, false) ? TEXT : { type: 'array', items: TEXT })
    return rules.every(rule => rule.wantsLanguage) ? texts : anyOf([array, texts])
  }

  private plainValues(rule: ValueRule): Schema[] {
    if (rule.options) return [optionSchema(rule.options)]
    return [...(rule.allows('NamedNode') ? [LINK] : []), ...literalSchemas(rule)]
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
    const known = this.references.get(model)
    if (known) return known
    const term = [...model.classes, ...model.roots.map(root => root.term)].find(isNamed)
    const stem = (term ? localName(term.value) : field.label()).replace(/\W/g, '') || 'Record'
    const name = Object.hasOwn(this.definitions, stem) ? `${stem}${this.references.size}` : stem
    this.references.set(model, `#/$defs/${name}`)
    this.definitions[name] = {}
    this.definitions[name] = this.record(model)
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
  const { model } = findOpening(store.definitions, store.graph, { shape: store.term(shape), create: true })
  const writer = new SchemaWriter(new Session(store, { model: model! }))
  const record = writer.record(model!)
  const $defs = Object.keys(writer.definitions).length ? writer.definitions : undefined
  return JSON.parse(JSON.stringify({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...record, $defs }))
}
