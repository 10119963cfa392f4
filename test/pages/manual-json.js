// Runs the examples of docs/guides/work-with-json.md.
import assert from 'node:assert/strict'
import { wholeExampleOf } from '../../scripts/manual/pages.js'
import { EXAMPLES } from './manual.js'
import { textbox, visible } from './site.js'

export function jsonRuns({ site, open, inNode }) {
  const shapes = wholeExampleOf('docs/guides/work-with-json.md')['books.ttl']
  site.routes.set('/books.ttl', shapes)

  /** Gives the page, and what the script has logged. */
  async function onForm(code) {
    const page = await open('<shacl-form shapes="books.ttl"></shacl-form>')
    const logged = await page.locator('shacl-form').evaluate(async (form, code) => {
      const lines = []
      const run = new Function('form', 'console', `return (async () => { ${code}\n })()`)
      await run(form, { log: (...values) => lines.push(values) })
      return lines
    }, code)
    return { page, logged }
  }

  const serverOf = () => inNode(EXAMPLES.get('work-with-json 5'), { shapes }, 'addBook')

  return {
    async 'work-with-json 1'(code) {
      assert.deepEqual((await onForm(code)).logged, [[{ title: 'Dune', pages: 412, shelf: { room: 'Attic' } }]])
    },
    async 'work-with-json 2'(code) {
      const page = await open(code)
      await textbox(page, 'Title').fill('Dune')
      assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('book')), '{"title":"Dune"}')
    },
    'work-with-json 3': async code => assert.deepEqual((await onForm(code)).logged, [['Room', 'Hall']]),
    'work-with-json 4': async code => assert.deepEqual((await inNode(code, { shapes }, 'schema')).required, ['title']),
    async 'work-with-json 5'() {
      const addBook = await serverOf()
      const answers = await Promise.all([{ title: 'Dune' }, { pages: 0 }, { titel: 'Dune' }].map(addBook))
      assert.deepEqual(
        answers.map(each => each.status),
        [201, 422, 400],
      )
    },
    async 'work-with-json 6'(code) {
      const refusal = await (await serverOf())({ title: 'Dune', shelf: { room: 'Hall' }, pages: 0 })
      const problems = await refusal.json()
      site.routes.set('/books', (_, response) => response.writeHead(422).end(JSON.stringify(problems)))
      await visible((await onForm(code)).page, problems[0].message)
    },
  }
}
