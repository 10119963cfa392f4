// Writes what is derived from the elements' JSDoc: the manifest, the React wrappers, the types for Vue's templates
// and api.txt. Also writes the Config type from its schema, and the manual's reference.
// With --check it writes nothing, and fails where one of them is stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { create, ts } from '@custom-elements-manifest/analyzer'
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js'
import prettier from 'prettier'
import { configType } from './config-type.js'
import { configReference } from './manual/config-reference.js'
import { editorReference } from './manual/editor-reference.js'
import { elementReference } from './manual/element-reference.js'
import { oneLine } from './manual/tables.js'
import { typeReference } from './manual/type-reference.js'
import { surfaceOf } from './surface.js'

const sources = readdirSync('components', { recursive: true })
  .map(name => `components/${name.replaceAll('\\', '/')}`)
  .filter(path => path.endsWith('.ts') && !/\/(react|vue|angular)\//.test(path))
  .sort()
const modules = sources.map(path => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true))
const classes = create({ modules, plugins: litPlugin() })
  .modules.flatMap(module => module.declarations)
  .filter(each => each.kind === 'class')

const byName = (a, b) => a.name.localeCompare(b.name)
const lineage = declaration =>
  declaration ? [declaration, ...lineage(classes.find(each => each.name === declaration.superclass?.name))] : []

/** The documented, public entries of a class and its superclasses. The nearest class wins. */
function collect(declaration, key) {
  const all = lineage(declaration).flatMap(each => each[key] ?? [])
  const isPublic = ({ description, privacy = 'public', static: isStatic }) =>
    description && privacy === 'public' && !isStatic
  const unique = new Map(
    all
      .filter(isPublic)
      .reverse()
      .map(each => [each.name, { ...each, inheritedFrom: undefined }]),
  )
  return [...unique.values()].sort(byName)
}

const elements = classes
  .filter(each => each.tagName && sources.includes(`components/${each.tagName}/index.ts`))
  .map(each => ({
    kind: 'class',
    customElement: true,
    name: each.name,
    tagName: each.tagName,
    description: oneLine(each.description),
    ...Object.fromEntries(
      ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'].map(key => [key, collect(each, key)]),
    ),
  }))

const manifest = {
  schemaVersion: '1.0.0',
  modules: elements.map(element => ({
    kind: 'javascript-module',
    path: `dist/modules/${element.tagName}.js`,
    declarations: [element],
    exports: [
      { kind: 'js', name: element.name, declaration: { name: element.name } },
      { kind: 'custom-element-definition', name: element.tagName, declaration: { name: element.name } },
    ],
  })),
}

const handlerName = event => `on${event.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())}`
const eventType = ({ type }) => (type?.text.startsWith('CustomEvent<') ? type.text : 'CustomEvent')
const settable = ({ members }) =>
  members
    .filter(each => each.kind === 'field' && !each.readonly)
    .map(each => `'${each.name}'`)
    .join(' | ') || 'never'

const react = `// Generated from the manifest by \`npm run generate\`.
import { createComponent, type EventName } from '@lit/react'
import * as React from 'react'
import * as elements from '../index.js'
import type { FormChangeDetail } from '../index.js'

export { useField } from './use-field.js'

${elements
  .map(
    ({ name, tagName, description, events }) => `/** ${description} */
    export const ${name} = createComponent({ react: React, tagName: '${tagName}', elementClass: elements.${name},
      events: { ${events.map(event => `${handlerName(event.name)}: '${event.name}' as EventName<${eventType(event)}>`).join(', ')} } })\n`,
  )
  .join('\n')}
type Tag<Element, Property extends keyof Element, More> = React.DetailedHTMLProps<React.HTMLAttributes<Element>, Element> &
  Partial<Pick<Element, Property>> & Partial<More>

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX types live in a namespace
  namespace JSX {
    interface IntrinsicElements {
      ${elements
        .map(element => {
          const dashed = element.attributes
            .filter(each => each.name.includes('-'))
            .map(each => `'${each.name}': elements.${element.name}['${each.fieldName}']`)
          const handlers = element.events.map(event => `'on${event.name}': (event: ${eventType(event)}) => void`)
          return `'${element.tagName}': Tag<elements.${element.name}, ${settable(element)}, { ${[...dashed, ...handlers].join('; ')} }>`
        })
        .join('\n')}
    }
  }
}
`

const vueProps = element => {
  const handlers = element.events.map(event => `${handlerName(event.name)}: (event: ${eventType(event)}) => void`)
  return `Props<elements.${element.name}, ${settable(element)}, { ${handlers.join('; ')} }>`
}

/** Vue's own `v-model` on a tag sets `value`, and listens for `input`. */
const vueModel = ({ events }) => (events.some(event => event.name === 'input') ? ' & Model<string>' : '')

const vue = `// Generated from the manifest by \`npm run generate\`.
import type * as elements from '../index.js'
import type { FormChangeDetail } from '../index.js'
import type { Model, Props, Tag } from './types.js'

export interface TagProps {
  ${elements.map(element => `'${element.tagName}': ${vueProps(element)}`).join('\n')}
}

declare module 'vue' {
  interface GlobalComponents {
    ${elements
      .map(
        element => `/** ${element.description} */
        '${element.tagName}': Tag<elements.${element.name}, TagProps['${element.tagName}']${vueModel(element)}>`,
      )
      .join('\n')}
  }
}
`

const outputs = {
  'custom-elements.json': JSON.stringify(manifest),
  'docs/reference/elements.md': elementReference(elements),
  'docs/reference/types.md': typeReference(elements.map(element => element.name)),
  'docs/reference/config.md': configReference(),
  'docs/reference/editors.md': editorReference(),
  'components/react/index.ts': react,
  'components/vue/tags.ts': vue,
  'src/store/config/config.ts': await configType(),
  'api.txt': surfaceOf(elements),
}
for (const [filepath, text] of Object.entries(outputs)) {
  const formatted = filepath.endsWith('.txt')
    ? text
    : await prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath })
  if (!process.argv.includes('--check')) writeFileSync(filepath, formatted)
  else if (readFileSync(filepath, 'utf8') !== formatted) {
    console.error(`${filepath} is stale. Run: npm run generate`)
    process.exitCode = 1
  }
}
