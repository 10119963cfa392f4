import { code, oneLine, table } from './tables.js'

const signature = ({ kind, name, parameters = [] }) =>
  kind === 'method' ? `${name}(${parameters.map(each => oneLine(each.name).replace(/ = \w+/, '')).join(', ')})` : name

const listing = (heading, entries, nameOf = each => each.name) =>
  table(
    [heading, ''],
    entries.map(each => [nameOf(each) ? code(nameOf(each)) : '(default)', each.description]),
  )

function section({ tagName, description, attributes, members, events, slots, cssParts }) {
  const properties = members.filter(each => !each.attribute)
  return [
    `## \`<${tagName}>\`\n\n${description}\n\n`,
    listing('Attribute', attributes),
    listing('Property or method', properties, signature),
    listing('Event', events),
    listing('Slot', slots),
    listing('CSS part', cssParts),
  ].join('')
}

export const elementReference = elements => `# Elements

Generated from the source by \`npm run generate\`. Each attribute is also a property, in camel case. An attribute that
names a resource takes an IRI or a CURIE. The CSS custom properties are in [Embedding](../topics/embedding.md#theming).

${elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · ')}

${elements.map(section).join('')}`
