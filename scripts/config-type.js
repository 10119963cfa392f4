// Turns the config's schema into its TypeScript type.
import { readFileSync } from 'node:fs'
import { compile } from 'json-schema-to-typescript'

const BANNER = `// Generated from config.schema.json by \`npm run generate\`. The keys are shacl-vue's, so that its files work.

import type { Hints } from './hints.js'`

const DESCRIPTION = `A store's settings, as a config file has them.

@example
const config: Config = { shapes_url: 'https://example.org/shapes.ttl', id_namespace: 'https://example.org/id/' }
await store.load({ config })`

const TEXT = { type: 'string' }
const UNKNOWN = { tsType: 'unknown' }
const SHAPE_PATCH = { title: 'ShapePatch', type: 'object', additionalProperties: true }
const PATCH_OR_NULL = { anyOf: [SHAPE_PATCH, { type: 'null' }] }

/** By its place in the schema: what a part is called, and where its type differs from what a file is checked for. */
const ADDITIONS = {
  '': { title: 'Config', description: DESCRIPTION, additionalProperties: true },
  'definitions/ignored': UNKNOWN,
  'definitions/input': { title: 'WizardInput' },
  'definitions/input/properties/default': UNKNOWN,
  'definitions/wizards': { title: 'WizardContexts' },
  // An index signature would refuse a value whose type is an interface.
  'definitions/editorConfig': { additionalProperties: false },
  'properties/hints': { additionalProperties: { tsType: 'Hints' } },
  'properties/lookups/additionalProperties': { title: 'LookupConfig', additionalProperties: true },
  // A plugin's type may have a setting of the same name, with another kind of value.
  ...Object.fromEntries(
    'filter client_id vocabulary class namespace label_property description_property query'
      .split(' ')
      .map(key => [`properties/lookups/additionalProperties/properties/${key}`, UNKNOWN]),
  ),
  'properties/update_shapes': { additionalProperties: PATCH_OR_NULL },
  'properties/update_shapes_default/properties/_all_node_shapes': { allOf: [SHAPE_PATCH], type: undefined },
  'properties/update_shapes_default/properties/_all_property_shapes': { additionalProperties: PATCH_OR_NULL },
  'properties/property_groups': { items: { tsType: '(PropertyGroup & { id: string; label?: string })' } },
  'properties/property_groups/additionalProperties': { title: 'PropertyGroup' },
  'properties/wizard_editors/additionalProperties': { title: 'WizardConfig' },
  // So that `_slots` can be read without first telling a list from an object.
  'properties/wizard_editor_selection': {
    additionalProperties: {
      allOf: [{ $ref: '#/definitions/wizards' }, { tsType: '{ _slots?: Record<string, WizardContexts> }' }],
    },
  },
  // In a config that is kept in a variable, TypeScript widens 'write' to a string.
  'properties/service_base_url/items/properties/type': { tsType: 'string' },
  'properties/service_fetch_before': { additionalProperties: { type: 'array', items: TEXT } },
  'properties/pipes/additionalProperties': { title: 'PipeConfig', additionalProperties: true },
  'properties/pipes/additionalProperties/properties/columns': { tsType: 'Record<string, string> | string[]' },
  'properties/pipes/additionalProperties/properties/dtypes': { additionalProperties: TEXT },
  'properties/pipes/additionalProperties/properties/verify': { additionalProperties: { type: 'number' } },
}

/** In a file, `{{ Pipe('name').key }}` may stand for any parameter. The type is that of the value it stands for. */
function withoutPipeReferences(_key, part) {
  const takesReference = typeof part?.pattern === 'string' && Array.isArray(part.type)
  return takesReference ? { ...part, type: part.type.find(type => type !== 'string') } : part
}

export function configType() {
  const schema = JSON.parse(readFileSync('src/store/config/config.schema.json', 'utf8'), withoutPipeReferences)
  for (const [place, addition] of Object.entries(ADDITIONS)) {
    const keys = place.split('/').filter(Boolean)
    const part = keys.reduce((holder, key) => holder?.[key], schema)
    if (!part) throw new Error(`The config's schema has no ${place}`)
    Object.assign(part, addition)
  }
  return compile(schema, 'Config', { bannerComment: BANNER, additionalProperties: false, format: false })
}
