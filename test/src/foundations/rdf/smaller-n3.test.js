import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { build } from 'esbuild'
import fc from 'fast-check'
import { isN3Source, withoutNotation3 } from '../../../../scripts/build/smaller-n3.js'
import { SEEDED } from '../../../support/helpers.js'

/** Our Turtle reader, on N3's parser as `change` leaves it. */
async function readerWith(change) {
  const load = ({ path }) => (isN3Source(path) ? { contents: change(readFileSync(path, 'utf8')) } : undefined)
  const { outputFiles } = await build({
    entryPoints: ['src/foundations/rdf/formats/turtle-reader.ts'],
    alias: { n3: 'n3/src/index.js' },
    plugins: [{ name: 'change', setup: ({ onLoad }) => onLoad({ filter: /N3/ }, load) }],
    bundle: true,
    format: 'esm',
    write: false,
  })
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
}

const [published, smaller] = await Promise.all([readerWith(code => code), readerWith(withoutNotation3)])

const STATEMENTS = [
  '@base <http://example.org/a/b/../c?q> . <../d> <#p> <?r> , </e> , <//host/f> , <> .',
  'PREFIX x: <urn:x:> BASE <http://example.org/> VERSION "1.2" @version "1.1" .',
  ':s a :C ; :p "text" , \'it\' , """two\\nlines""" , "x"@en-GB , "y"@ar--rtl , "1"^^:t , "\\u00e9" ; .',
  ':s :p 1 , -2.5 , 3e4 , true , :a\\.b%20 , <urn:\\u0041> . # A comment \n',
  '[ :p [ ] , [ :q _:a ] ] :r ( 1 ( ) ( :a "b"@en [ :c :d ] ) ) . ( :a ) :p _:a .',
  ':g { :s :p :o . :s :p 1 } GRAPH _:g { :s :p :o } GRAPH [ ] { } { :s :p :o }',
  '<urn:s> <urn:p> "o" <urn:g> .',
  ':s :p <<( :a :b "c" )>> , ( <<( :a :b :c )>> << :a :b :c >> ) . << :a :b :c ~ :r >> :p :o .',
  ':s :p :o ~ :r {| :q 1 ; :r [ :a :b {| :c :d |} ] |} , :o2 ~ ; :q 2 .',
].map(text => text.split(' '))
const NOTATION3 = ['?v', '=', '=>', '<=', '<-', '!', '^', 'has', 'is', 'of', 'id', '@forAll', '@forSome']

const slips = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...NOTATION3, ...STATEMENTS.flat())), {
  maxLength: 3,
})
const documents = fc.tuple(fc.shuffledSubarray(STATEMENTS, { maxLength: 2 }), slips).map(([statements, edits]) => {
  const words = statements.flat()
  for (const [at, removed, word] of edits) words.splice(at % (words.length + 1), removed, word)
  return words.join(' ')
})

/** The quads or the error, from both ways to read, with blank nodes numbered as they come. */
async function outcome({ parseTurtleSync, readTurtle }, body) {
  const text = `@prefix : <urn:ex:> .\n${body}`
  const options = { baseIri: 'http://example.org/base', maxDepth: 20 }
  const events = []
  const note = (...values) => events.push(values)
  await readTurtle(text, { ...options, onQuad: note, onPrefix: note }).catch(error => note(error.message))
  try {
    note(parseTurtleSync(text, options))
  } catch (error) {
    note(error.message)
  }
  const labels = []
  const numbered = label => (labels.includes(label) ? labels.indexOf(label) : labels.push(label) - 1)
  return JSON.stringify(events, (_, value) => (value?.termType === 'BlankNode' ? numbered(value.value) : value))
}

it('the script tag’s smaller N3 reads each kind of statement as N3 does', async () => {
  for (const text of STATEMENTS.map(words => words.join(' '))) {
    smaller.parseTurtleSync(`@prefix : <urn:ex:> . ${text}`, { maxDepth: 20 })
    assert.equal(await outcome(smaller, text), await outcome(published, text))
  }
})

it('the script tag’s smaller N3 gives the same quads and errors for faulty text', async () => {
  const property = fc.asyncProperty(documents, async text =>
    assert.equal(await outcome(smaller, text), await outcome(published, text)),
  )
  await fc.assert(property, { ...SEEDED, numRuns: 5000 })
})
