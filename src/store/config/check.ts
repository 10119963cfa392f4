import configSchema from './config.schema.json'
import { Validator, type OutputUnit, type SchemaObject } from '@cfworker/json-schema'
import { maxBy } from '../../foundations/util/collections.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { nearestWord } from '../../foundations/util/spelling.js'

const schema = configSchema as SchemaObject
const HINTS = '#/definitions/hints'
// With an address of its own, the validator says where in the schema each failed rule stands.
const validator = new Validator(schema, { shortCircuit: false, retrievalURI: 'urn:shacl-elements:config' })

const depthOf = (fault: OutputUnit): number => fault.instanceLocation.split('/').length

function causeOf({ keyword, params, absoluteKeywordLocation, error }: OutputUnit): string {
  if (keyword === 'type') return `must be ${[params!.expectedType].flat().join(' or ')}, not ${params!.actualType}`
  if (keyword === 'pattern') return 'must not be a text'
  if (keyword === 'required') return `needs the key "${params!.missingProperty}"`
  if (keyword !== 'enum') return error
  const rule = validator.resolve(absoluteKeywordLocation!.replace(/\/enum$/, '')) as SchemaObject
  return `must be one of ${JSON.stringify(rule.enum)}`
}

function describeFault(fault: OutputUnit, whole: string): string {
  const keys = fault.instanceLocation.split('/').slice(1)
  const path = keys.map(key => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')).join('.')
  return `${path || whole} ${causeOf(fault)}`
}

/** A wrong hint is only a warning, so hints are checked apart. */
export const withoutHints = (config: unknown): unknown =>
  isRecord(config) ? Object.fromEntries(Object.entries(config).filter(([key]) => key !== 'hints')) : config

/** Throws for the first wrong value, with its key path. */
export function checkValues(config: unknown): void {
  const fault = maxBy(validator.validate(withoutHints(config)).errors.toReversed(), depthOf)
  if (fault) throw new Error(describeFault(fault, 'the config'))
}

/** The wrong values and unknown keys in the hints for one class. */
export function hintFaults(hints: unknown): string[] {
  const { errors } = validator.validateAt(JSON.parse(JSON.stringify(hints)), HINTS)
  const causes = errors.filter(({ keyword }) => /^(type|enum|required)$/.test(keyword))
  return [...new Set(causes.map(fault => describeFault(fault, 'they'))), ...unknownKeys(hints, { $ref: HINTS })]
}

/** The keywords that say which keys a value has. */
interface Part {
  $ref?: string
  allOf?: Part[]
  properties?: Record<string, Part>
  additionalProperties?: Part
  items?: Part
}

function resolved(part: Part): Part {
  const reference = part.$ref ?? part.allOf?.[0].$ref
  return reference ? (validator.resolve(reference) as Part) : part
}

/** A warning for each key that the schema does not know. */
export function unknownKeys(value: unknown, part: Part = schema as Part, path: string = ''): string[] {
  const { properties, additionalProperties, items } = resolved(part)
  if (Array.isArray(value))
    return items ? value.flatMap((each, index) => unknownKeys(each, items, `${path}${index}.`)) : []
  if (!isRecord(value) || !(properties ?? additionalProperties)) return []
  return Object.entries(value).flatMap(([key, inner]) => {
    if (properties && Object.hasOwn(properties, key)) return unknownKeys(inner, properties[key], `${path}${key}.`)
    const nearest = nearestWord(key, Object.keys(properties ?? {}))
    // Where other keys are allowed, only a near miss is suspicious.
    if (additionalProperties && (!nearest || Math.abs(nearest.length - key.length) > 2)) {
      return unknownKeys(inner, additionalProperties, `${path}${key}.`)
    }
    return `the key ${path}${key} is unknown and has no effect${nearest ? `. Did you mean ${nearest}?` : ''}`
  })
}
