// Runs the examples of docs/json.md. They all use the shapes in its first.
import assert from 'node:assert/strict'
import { EXAMPLES } from './manual.js'
import { textbox, visible } from './site.js'

export function jsonRuns({ site, open, inNode }) {
  const shapes = EXAMPLES.get('json 1')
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

  const serverOf = () => inNode(EXAMPLES.get('json 6'), { shapes }, 'addBook')

  return {
    'json 1': async () => textbox((await onForm('')).page, 'Title').waitFor(),
    async 'json 2'(code) {
      assert.deepEqual((await onForm(code)).logged, [[{ title: 'Dune', pages: 412, shelf: { room: 'Attic' } }]])
    },
    async 'json 3'(code) {
      const page = await open(code)
      await textbox(page, 'Title').fill('Dune')
      assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('book')), '{"title":"Dune"}')
    },
    'json 4': async code => assert.deepEqual((await onForm(code)).logged, [['Room', 'Hall']]),
    'json 5': async code => assert.deepEqual((await inNode(code, { shapes }, 'schema')).required, ['title']),
    async 'json 6'() {
      const addBook = await serverOf()
      const answers = await Promise.all([{ title: 'Dune' }, { pages: 0 }, { titel: 'Dune' }].map(addBook))
      assert.deepEqual(
        answers.map(each => each.status),
        [201, 422, 400],
      )
    },
    async 'json 7'(code) {
      const refusal = await (await serverOf())({ title: 'Dune', shelf: { room: 'Hall' }, pages: 0 })
      const problems = await refusal.json()
      site.routes.set('/books', (_, response) => response.writeHead(422).end(JSON.stringify(problems)))
      await visible((await onForm(code)).page, problems[0].message)
    },
  }
}
