import { readFileSync } from 'node:fs'
import { code, table } from './tables.js'

const schema = JSON.parse(readFileSync('src/store/config/config.schema.json', 'utf8'))
const KINDS = { string: 'text', array: 'list', object: 'map', integer: 'number' }

const referenceOf = part => (part.$ref ?? part.allOf?.[0].$ref)?.split('/').pop()
const resolved = part => ({ ...schema.definitions[referenceOf(part)], ...part })

function kindOf({ type = [], enum: values, pattern }) {
  if (values) return values.map(code).join(', ')
  // A pipe's parameter may always be a text that refers to another pipe's.
  const types = [type].flat().filter(each => each !== 'null' && !(pattern && each === 'string'))
  return types.map(each => KINDS[each] ?? each).join(' or ') || 'any'
}

/** A definition is spelt out only where it first appears. */
function* rowsBelow(given, path, seen) {
  if (seen.has(referenceOf(given))) return
  if (referenceOf(given)) seen.add(referenceOf(given))
  const { properties = {}, additionalProperties, items } = resolved(given)
  for (const [key, inner] of Object.entries(properties)) {
    yield [code(path + key), kindOf(resolved(inner)), resolved(inner).description]
    yield* rowsBelow(inner, `${path}${key}.`, seen)
  }
  for (const inner of [additionalProperties, items].filter(Boolean)) yield* rowsBelow(inner, `${path}*.`, seen)
}

export function configReference() {
  const seen = new Set()
  const keys = Object.entries(schema.properties).map(([key, part]) => ({
    key,
    ...resolved(part),
    isIgnored: referenceOf(part) === 'ignored',
    rows: [...rowsBelow(part, '', seen)],
  }))
  const used = keys.filter(each => !each.isIgnored)
  const overview = used.map(each => [
    each.rows.length ? `[${code(each.key)}](#${each.key})` : code(each.key),
    kindOf(each),
    each.description,
  ])
  const header = ['Key', 'Takes', '']
  const sections = used
    .filter(each => each.rows.length)
    .map(({ key, description, rows }) => `## ${code(key)}\n\n${description}\n\n${table(header, rows)}`)
  const ignored = keys.filter(each => each.isIgnored).map(each => code(each.key))
  return `# Config

Generated from \`config.schema.json\` by \`npm run generate\`. [Loading a config](../topics/config.md) says how to give one.
In a key, \`*\` stands for a name of your choice, such as a class, or for each member of a list.

${table(header, overview)}These keys of shacl-vue are accepted, and have no effect: ${ignored.join(', ')}.

${sections.join('')}`
}
