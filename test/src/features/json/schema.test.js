import assert from 'node:assert/strict'
import { it } from 'node:test'
import { Validator } from '@cfworker/json-schema'
import { compile } from 'json-schema-to-typescript'
import { jsonSchemaOf } from '../../../../src/core.ts'
import { recordShape, storeOf } from '../../../support/forms.js'

const shapes = `${recordShape(
  'sh:path ex:title ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1 ; sh:maxLength 5',
  'sh:path ex:stars ; sh:datatype xsd:integer ; sh:minInclusive 1 ; sh:maxInclusive 5 ; sh:maxCount 1',
  'sh:path ex:price ; sh:datatype xsd:decimal ; sh:maxCount 1',
  'sh:path ex:state ; sh:in ("new" "used")',
  'sh:path ex:blurb ; sh:datatype rdf:langString ; sh:uniqueLang true',
  'sh:path ex:grid ; sh:minCount 1 ; sh:memberShape [ sh:memberShape [ sh:datatype xsd:boolean ] ]',
  'sh:path ex:shelf ; sh:node ex:Place ; sh:maxCount 1',
  'sh:path ex:copy ; sh:node ex:Place',
)}
  ex:Place sh:property [ sh:path ex:within ; sh:node ex:Place ; sh:maxCount 1 ] .`
const schema = jsonSchemaOf(await storeOf({ shapes }), 'ex:RecordShape')

it('gives types that a program can use', async () => {
  const types = await compile(structuredClone(schema), 'Book', { bannerComment: '', style: { semi: false } })
  const lines = types.split('\n').map(line => line.trim())
  assert.deepEqual(
    lines.filter(line => !/^(\/?\*|$)/.test(line)),
    [
      'export interface Record {',
      'id?: string',
      'title: string',
      'grid?: boolean[][]',
      'stars?: number',
      'price?: number | string',
      'state?: ("new" | "used")[]',
      'blurb?: {',
      '[k: string]: string',
      '}',
      'shelf?: string | Place',
      'copy?: (string | Place)[]',
      '}',
      'export interface Place {',
      'id?: string',
      'within?: string | Place',
      '}',
    ],
  )
})

it('refuses wrong keys, types and limits', () => {
  const isValid = json => new Validator(schema).validate({ title: 'Dune', ...json }).valid
  assert.ok(isValid({ stars: 5, shelf: { within: {} } }))
  const wrong = [
    { title: 'Ivanhoe' },
    { stars: 6 },
    { state: ['old'] },
    { shelf: 5 },
    { shelf: { room: 1 } },
    { isbn: 1 },
  ]
  assert.deepEqual(wrong.filter(isValid), [])
})
