import assert from 'node:assert/strict'
import { it } from 'node:test'
import * as fc from 'fast-check'
import { isomorphic } from 'rdf-isomorphic'
import { readWithN3 } from '../../../../src/foundations/rdf/formats/n3-reader.ts'
import { PlainTurtle } from '../../../../src/foundations/rdf/formats/plain-turtle.ts'
import { readTurtle } from '../../../../src/foundations/rdf/formats/turtle-reader.ts'
import { SEEDED } from '../../../support/helpers.js'

const OPTIONS = { baseIri: 'http://example.org/a/base?q#f', maxDepth: 5 }
const PROLOGUE = '@prefix : <urn:ex:> .\n'

const PLAIN = [
  '@base <http://example.org/a/b/c?q> . <../d> <#p> </e> , <> , <./> , <f/../g.ttl#h> .',
  'PREFIX x: <urn:x:> BASE <http://example.org/> x:a x: x:é.1 , x:a%20b , x:1:2 . @prefix x: <y#> . x:a x: x:a .',
  ':s a :C ; :p "text" , \'it\' , """two\n"lines" too""" , "" , "x"@en-GB , "1" ^^ :t , "\\u00e9\\n\\"" ; .',
  ':s :p 1 , -2.5 , +.5 , 3e4 , 1.5E-3 , true , false . # A comment . \n',
  '[ :p [ ] , [ :q _:a ; ] ] :r ( 1 ( ) ( :a "b"@en [ :c :d ] ) ) . [ :p _:a ] . [ ] :p 1 .',
  ':g { :s :p :o . :s :p 1 } GRAPH _:g { :s :p [ :q _:a ] ; } \r\n <urn:g> { }',
  '<urn:s> <urn:p> "o" <urn:g> . \n _:a <urn:p> _:b .',
]
const UNUSUAL = [
  ':s :p "x"@overlonglanguage , "y"@en-overlongregion .',
  '@base <http://example.org/a/b/../c?q> . <../d> <#p> <?r> , <//host/f> . VERSION "1.2" @version "1.1" .',
  ':s :p "y"@ar--rtl , :a\\.b , <urn:\\u0041> , "\\U0001F600" , "\\uD83D" , :a·b , _:a.b , 1. , 1.e3 .',
  '( :a ) :p _:a . GRAPH [ ] { } { :s :p :o } :s :p :o ; ; :q [ :r [ :r [ :r [ :r [ :r [ ] ] ] ] ] ] .',
  ':s :p <<( :a :b "c" )>> , ( <<( :a :b :c )>> << :a :b :c >> ) . << :a :b :c ~ :r >> :p :o .',
  ':s :p :o ~ :r {| :q 1 ; :r [ :a :b {| :c :d |} ] |} , :o2 ~ ; :q 2 .',
  ':s :p "x" ^^ <http://www.w3.org/1999/02/22-rdf-syntax-ns#langString> , no:prefix , "\\x" , """a"""" .',
]
const wordsOf = texts => texts.map(text => text.split(' '))
const anyWord = fc.constantFrom('', '?v', '=', '!', '^', '\n', ...wordsOf([...PLAIN, ...UNUSUAL]).flat())
const slips = fc.array(fc.tuple(fc.nat(), fc.nat(1), anyWord), { maxLength: 2 })
const statements = fc.shuffledSubarray(wordsOf([...PLAIN, ...PLAIN, ...UNUSUAL]), { maxLength: 3 })

/** Statements with some words changed, and some spaces left out. */
const documents = fc.tuple(statements, slips, fc.array(fc.nat(), { maxLength: 4 })).map(([chosen, edits, joints]) => {
  const words = chosen.flat()
  for (const [at, removed, word] of edits) words.splice(at % (words.length + 1), removed, word)
  return words.map((word, at) => (joints.some(joint => joint % words.length === at) ? word : `${word} `)).join('')
})

/** The order of a list's own triples tells nothing, and neither does the label of a blank node. */
const inOrder = quads =>
  quads.map(each => each.toCanonical().replace(/_:\w+/g, '_')).filter(line => !/#(first|rest)>/.test(line))

async function outcome(read, text) {
  const [quads, prefixes] = [[], new Set()]
  try {
    const onPrefix = (prefix, iri) => prefixes.add(`${prefix} ${iri}`)
    await read(PROLOGUE + text, { ...OPTIONS, onQuad: each => quads.push(each), onPrefix })
    return { quads, prefixes, order: inOrder(quads) }
  } catch (error) {
    return { quads: [], message: error.message.replace(/n\w+x\w+|n3-\d+/g, '_'), line: error.line }
  }
}

it('everyday Turtle, TriG and N-Quads are read without N3', () => {
  for (const text of PLAIN) {
    const reader = new PlainTurtle(PROLOGUE + text, { ...OPTIONS, onQuad() {} })
    assert.deepEqual([reader.read(Infinity), reader.unread], [false, undefined])
  }
})

it('any text gives the quads or the error that N3 alone gives', async () => {
  const isAsWithN3 = async text => {
    // N3 has other words for a graph that is left open, and lets some pass that TriG does not.
    fc.pre(!/\{(?!\|)[^}]*($|prefix|base|version|graph|\{(?!\|))/i.test(text))
    const [ours, theirs] = [await outcome(readTurtle, text), await outcome(readWithN3, text)]
    assert.deepEqual({ ...ours, quads: [] }, { ...theirs, quads: [] })
    assert.ok(isomorphic(ours.quads, theirs.quads))
  }
  await fc.assert(fc.asyncProperty(documents, isAsWithN3), { ...SEEDED, numRuns: Number(process.env.RUNS ?? 2000) })
})
