// Turns the manual into Storybook pages. A page's whole example runs beside its code, from the same code blocks.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { INSTALLED, PAGES, textOf, wholeExampleOf } from '../../scripts/manual/pages.js'

const FOLDER = new URL('../../.cache/manual/', import.meta.url)
const SECTIONS = { start: 'First steps', guides: 'Guides', reference: 'Reference', topics: 'In depth' }
const END_OF_PAGE = '</html>\n```\n'

function titleOf(path) {
  if (path === 'README.md') return 'Introduction'
  const section = path === 'docs/ideas.md' ? SECTIONS.start : (SECTIONS[path.split('/')[1]] ?? SECTIONS.topics)
  return `${section}/${/^# (.*)/.exec(textOf(path))[1]}`
}

const idOf = path => `manual-${path.replace(/\W+/g, '-').toLowerCase()}`

/** Source files are not part of Storybook, so a link to one keeps only its words. */
function withStorybookLinks(path) {
  return textOf(path).replace(/\[([^\]]*)\]\((?!https?:|#)([^)#]+)(#[^)]*)?\)/g, (_, words, file, anchor = '') => {
    const target = posix.join(posix.dirname(path), file)
    if (PAGES.includes(target)) return `[${words}](?path=/docs/${idOf(target)}--docs${anchor})`
    return target.startsWith('docs/pictures/') ? `[${words}](${target})` : words
  })
}

function write(name, text) {
  const file = new URL(name, FOLDER)
  mkdirSync(new URL('.', file), { recursive: true })
  writeFileSync(file, text)
}

function inStorybook(text) {
  const endpoint = text.includes('endpoint=') ? '<script src="../../api/endpoint-in-page.js"></script>' : ''
  return text.replace(INSTALLED, '../../lib').replace('</title>', `</title>${endpoint}`)
}

function writeExample(path) {
  const files = wholeExampleOf(path)
  if (!files) return false
  const id = idOf(path)
  for (const [name, text] of Object.entries(files)) write(`examples/${id}/${name}`, inStorybook(text))
  write(
    `${id}.stories.js`,
    `import { liveExample } from '../../stories/live-example.js'
    export default { title: 'Live/${id}', tags: ['!dev', '!autodocs'] }
    export const Live = { render: (_, { globals }) => liveExample('examples/${id}/index.html', globals) }`,
  )
  return true
}

function writePage(path) {
  const id = idOf(path)
  const text = withStorybookLinks(path)
  const markdown = part => `<Markdown>{${JSON.stringify(part)}}</Markdown>`
  const imports = ["import { Canvas, Markdown, Meta } from '@storybook/addon-docs/blocks'"]
  let blocks = [markdown(text)]
  if (writeExample(path)) {
    const end = text.indexOf(END_OF_PAGE) + END_OF_PAGE.length
    imports.push(`import * as Example from './${id}.stories.js'`)
    blocks = [
      markdown(text.slice(0, end)),
      '<Canvas of={Example.Live} sourceState="none" />',
      markdown(text.slice(end)),
    ]
  }
  write(`${id}.mdx`, [imports.join('\n'), `<Meta title="${titleOf(path)}" id="${id}" />`, ...blocks].join('\n\n'))
}

export function writeManual() {
  rmSync(FOLDER, { recursive: true, force: true })
  PAGES.forEach(writePage)
}
