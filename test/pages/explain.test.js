import assert from 'node:assert/strict'
import { it } from 'node:test'
import { recordShape, turtle } from '../support/turtle.js'
import { htmlPage, useSite } from './site.js'

const site = useSite()

/** The form's explanation as `{ 'field part': 'value (layer)' }`. */
async function explained({ shapes, classes = '', config = {}, hints }, name) {
  const files = [shapes].flat().map((text, index) => [`/shapes${index}.ttl`, turtle(text)])
  for (const file of files) site.routes.set(...file)
  const sources = `shapes="${files.map(([path]) => path).join(' ')}" classes="classes.ttl" config="config.json"`
  site.routes
    .set('/classes.ttl', turtle(classes))
    .set('/config.json', JSON.stringify(config))
    .set('/form.html', htmlPage(`<shacl-form ${sources} shape="ex:Record"></shacl-form>`))
  const page = await site.open('/form.html')
  const ask = (form, [hints, name]) => Object.assign(form, { hints }).explain(name)
  const rows = await page.locator('shacl-form').evaluate(ask, [hints, name])
  return Object.fromEntries(rows.map(({ field, part, value, layer }) => [`${field} ${part}`, `${value} (${layer})`]))
}

const assertSays = (all, expected) =>
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map(key => [key, all[key]])), expected)

it('a form names the layer behind each part of each field', async () => {
  const all = await explained({
    shapes: recordShape(
      'sh:path ex:bare',
      'sh:path dcterms:issued',
      'sh:path dcterms:language',
      'sh:path ex:born',
      'sh:path ex:size ; sh:name "Size in m" ; sh:description "Measured" ; sh:datatype xsd:integer ; sh:order 1',
      'sh:path ex:colour ; sh:in ( "red" "blue" ) ; dash:hidden true',
      'sh:path ex:note',
    ),
    classes: 'ex:born rdfs:label "Birthday" ; rdfs:comment "When" ; rdfs:range xsd:date .',
    config: { hints: { 'ex:Record': { fields: { note: { label: 'Overruled', editor: 'TextAreaEditor' } } } } },
    hints: { groups: [{ title: 'Mine', fields: ['note'] }], fields: { note: { label: 'Remark' } } },
  })
  assertSays(all, {
    'bare label': 'Bare (default)',
    'bare help': undefined,
    'issued label': 'Date issued (known terms)',
    'issued editor': 'DatePickerEditor (known terms)',
    'language options': 'eu-language (known terms)',
    'language editor': 'InstancesSelectEditor (known terms)',
    'born label': 'Birthday (ontology)',
    'born help': 'When (ontology)',
    'born editor': 'DatePickerEditor (ontology)',
    'size label': 'Size in m (shapes)',
    'size help': 'Measured (shapes)',
    'size order': '2 (shapes)',
    'size editor': 'NumberFieldEditor (shapes)',
    'colour options': 'red,blue (shapes)',
    'colour hidden': 'true (shapes)',
    'note editor': 'TextAreaEditor (config)',
    'note label': 'Remark (form hints)',
    'note group': 'Mine (form hints)',
    'note order': '1 (form hints)',
  })
})

it('a nested field is explained by its dotted name, and a wrong name is refused', async () => {
  const form = {
    shapes: recordShape('sh:path ex:place ; sh:property [ sh:path ex:city ]'),
    config: { hints: { 'ex:Record': { fields: { 'place.city': { help: 'The nearest' } } } } },
    hints: { fields: { 'place.city': { label: 'Town' } } },
  }
  assertSays(await explained(form, 'place.city'), {
    'place.city label': 'Town (form hints)',
    'place.city help': 'The nearest (config)',
    'place label': undefined,
  })
  await assert.rejects(explained(form, 'plaec'), /no field “plaec”. Did you mean place/)
})

it('of two files that name one field, the first wins', async () => {
  const arrangements = [
    name => recordShape(`sh:path ex:a ; sh:name "${name}"`),
    name => `ex:${name}Shape sh:targetClass ex:Record ; sh:property [ sh:path ex:a ; sh:name "${name}" ] .`,
    name => `ex:S sh:targetClass ex:Record ; sh:property ex:P . ex:P sh:path ex:a ; sh:name "${name}" .`,
  ]
  for (const fileWith of arrangements)
    for (const names of [
      ['Yak', 'Ant'],
      ['Ant', 'Yak'],
    ])
      assertSays(await explained({ shapes: names.map(fileWith) }), { 'a label': `${names[0]} (shapes)` })
})
