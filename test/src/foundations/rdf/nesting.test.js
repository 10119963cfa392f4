import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { parseTurtleSync } from '../../../../src/foundations/rdf/formats/n3-reader.ts'
import { readTurtle } from '../../../../src/foundations/rdf/formats/turtle-reader.ts'

const LIMIT = { baseIri: 'http://example.org/', maxDepth: 3 }
const TOO_DEEP = { message: 'it is nested more than 3 levels deep, which is the limit' }

const READERS = {
  'in chunks': text => readTurtle(text, { ...LIMIT, onQuad() {} }),
  'at once': async text => parseTurtleSync(text, LIMIT),
}

const nested = (open, close, depth, value = '1') => `<s> <p> ${open.repeat(depth)}${value}${close.repeat(depth)} .\n`
const nodes = (depth, value) => nested('[ <p> ', ' ]', depth, value)
const lists = (depth, value) => nested('( ', ' )', depth, value)

for (const [manner, read] of Object.entries(READERS)) {
  describe(`Turtle that is read ${manner}`, () => {
    it('may nest blank nodes up to the limit', async () => {
      await read(nodes(3))
      await assert.rejects(read(nodes(4)), TOO_DEEP)
    })

    it('may nest lists up to the limit, where the cells of the innermost are one level more', async () => {
      await read(lists(3, ''))
      await read(lists(2))
      await assert.rejects(read(lists(4, '')), TOO_DEEP)
      await assert.rejects(read(lists(3)), TOO_DEEP)
    })

    it('counts all kinds of bracket together', async () => {
      await assert.rejects(read(nested('( [ <p> ', ' ] )', 2)), TOO_DEEP)
      await assert.rejects(read(nested('<<( <s> <p> ', ' )>>', 3, '[]')), TOO_DEEP)
      await assert.rejects(read(nested('1 {| <p> ', ' |}', 3, '[]')), TOO_DEEP)
    })

    it('does not count what is closed again', async () => {
      const closed = `${lists(2)} << <s> <p> 1 >> <p> <<( <s> <p> 1 )>> {| <p> 1 |} .\n`
      await read((closed + nodes(3)).repeat(5))
    })

    for (const [place, write] of Object.entries({
      strings: brackets => `"${brackets}", '${brackets}', """\n${brackets}"""`,
      IRIs: brackets => `<http://example.org/${brackets}>`,
      comments: brackets => `1 # ${brackets}\n`,
    })) {
      it(`does not count brackets in ${place}`, async () => {
        const before = brackets => `<s> <p> ${write(brackets)} .\n`
        await read(before('[([([([(') + nodes(3))
        await assert.rejects(read(before(')])])])]') + nodes(4)), TOO_DEEP)
      })
    }

    it('keeps count over a long text', async () => {
      const padding = `# ${'-'.repeat(100_000)}\n`
      await assert.rejects(read(nodes(2, `${padding} [ <p> [] ]`)), TOO_DEEP)
    })
  })
}
