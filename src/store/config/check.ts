import configSchema from './config.schema.json'
import { Validator, type OutputUnit, type Schema } from '@cfworker/json-schema'
import { maxBy } from '../../foundations/util/collections.js'
import { isRecord } from '../../foundations/util/merge-objects.js'
import { nearestWord } from '../../foundations/util/spelling.js'

/** The validator writes into its schema. Jest's jsdom hides `structuredClone`. */
const copyOf = (original: Schema): Schema => JSON.parse(JSON.stringify(original))

const schema = configSchema as Schema
const validator = new Validator(copyOf(schema), '7', false)

const hintsSchema: Schema = { $ref: '#/definitions/hints' }
const hintsValidator = new Validator(copyOf({ ...hintsSchema, definitions: schema.definitions }), '7', false)

const depthOf = (fault: OutputUnit): number => fault.instanceLocation.split('/').length

function describeFault(fault: OutputUnit, whole: string): string {
  const keys = fault.instanceLocation.split('/').slice(1)
  const path = keys.map(key => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')).join('.')
  const cause = fault.error
    .replace(
      /^Instance type "(\w+)" is invalid\. Expected (.*)\.$/,
      (_, is, wanted) => `must be ${wanted.replaceAll('"', '').replace(', ', ' or ')}, not ${is}`,
    )
    .replace(/^String does not match pattern\.$/, 'must not be a text')
    .replace(/^Instance does not have required property (.*)\.$/, 'needs the key $1')
    .replace(/^Instance does not match any of (.*)\.$/, 'must be one of $1')
  return `${path || whole} ${cause}`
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
  const { errors } = hintsValidator.validate(JSON.parse(JSON.stringify(hints)))
  const causes = errors.filter(({ keyword }) => /^(type|enum|required)$/.test(keyword))
  return [...new Set(causes.map(fault => describeFault(fault, 'they'))), ...unknownKeys(hints, hintsSchema)]
}

function resolved(part: Schema): Schema {
  const reference = part.$ref ?? part.allOf?.[0].$ref
  return reference ? schema.definitions[reference.split('/').pop()!] : part
}

/** A warning for each key that the schema does not know. */
export function unknownKeys(value: unknown, part: Schema = schema, path: string = ''): string[] {
  const { properties, additionalProperties, items } = resolved(part) as Schema & {
    items?: Schema
    additionalProperties?: Schema
  }
  if (Array.isArray(value))
    return items ? value.flatMap((each, index) => unknownKeys(each, items, `${path}${index}.`)) : []
  if (!isRecord(value) || !(properties ?? additionalProperties)) return []
  return Object.entries(value).flatMap(([key, inner]) => {
    if (properties && Object.hasOwn(properties, key))
      return unknownKeys(inner, properties[key] as Schema, `${path}${key}.`)
    const nearest = nearestWord(key, Object.keys(properties ?? {}))
    // Where other keys are allowed, only a near miss is suspicious.
    if (additionalProperties && (!nearest || Math.abs(nearest.length - key.length) > 2)) {
      return unknownKeys(inner, additionalProperties, `${path}${key}.`)
    }
    return `the key ${path}${key} is unknown and has no effect${nearest ? `. Did you mean ${nearest}?` : ''}`
  })
}
