import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { effect } from '@preact/signals-core'
import { adding } from '../../../../src/foundations/graph/changeset.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { recordShape, sessionIn, storeOf } from '../../../support/forms.js'
import { ex, parse } from '../../../support/helpers.js'

const locale = new Locale(['en'])
const autogenerate = templates => ({ editor_config: { InstancesSelectEditor: { autogenerate: templates } } })

describe('a label', () => {
  it('comes from the class, its superclass, the default, a role, a usual property or the IRI, in that order', async () => {
    const store = await storeOf({
      shapes: `ex:Sub rdfs:subClassOf ex:Record . ${recordShape('sh:path ex:role ; dash:propertyRole dash:LabelRole')}`,
      data: `ex:a a ex:Sub ; ex:own "own" ; ex:super "no" . ex:b a ex:Sub ; ex:super "super" ; ex:default "no" . ex:c a ex:Sub ; ex:default "default" ; ex:role "no" .
        ex:d a ex:Sub ; ex:role "role" ; rdfs:label "no" . ex:e a ex:Sub ; rdfs:label "usual" .`,
      config: {
        ...autogenerate({ 'ex:Sub': { label: '{ex:own}' }, default: { label: ['{ex:default}'] } }),
        display_name_autogenerate: { 'ex:Record': '{ex:super}' },
      },
    })
    assert.deepEqual(
      [...'abcdef'].map(name => store.labels.label(ex[name], locale)),
      ['own', 'super', 'default', 'role', 'usual', 'f'],
    )
  })

  it('is made of a record’s values where its IRI is only a UUID', async () => {
    const [period, price, unknown] = [1, 2, 3].map(digit => ex[`a10e8480-cae7-4db4-8dd7-cc3801878ff${digit}`])
    const store = await storeOf({
      data: `<${period.value}> schema:endDate "2024-12-31"^^xsd:date ; schema:startDate "2024-03-01"^^xsd:date .
        <${price.value}> ex:amount 12 ; ex:currency "EUR" .`,
    })
    assert.equal(store.labels.label(period, locale), 'March 1, 2024 – December 31, 2024')
    assert.equal(store.labels.label(price, locale), '12, EUR')
    assert.match(store.labels.label(unknown, locale), /cc3801878ff3$/)
  })

  it('follows the triples that it read, in a draft too, and no others', async () => {
    const store = await storeOf({
      shapes: recordShape('sh:path ex:in'),
      data: 'ex:r a ex:Record ; ex:in ex:city .',
      config: {
        display_name_autogenerate: { 'ex:Record': '{ex:in} {ex:n}' },
        display_name_autogenerate_placeholder: { default: '[?]' },
      },
    })
    const session = sessionIn(store, { subject: ex.r })
    const seen = []
    effect(() => void seen.push(session.labels.label(ex.r, locale)))
    store.edit(adding(parse('ex:city rdfs:label "Bonn" .')))
    store.edit(adding(parse('ex:elsewhere rdfs:label "Ghent" .')))
    session.edit(adding(parse('ex:r ex:n 2 .')))
    assert.deepEqual([seen, store.labels.label(ex.r, locale)], [['city [?]', 'Bonn [?]', 'Bonn 2'], 'Bonn [?]'])
  })

  it('skips a faulty template, which is reported once', async () => {
    const store = await storeOf({
      data: 'ex:a a ex:A ; rdfs:label "A" . ex:b a ex:B ; rdfs:label "B" .',
      config: autogenerate({ default: { label: '{nope:x}' } }),
    })
    assert.deepEqual(
      [ex.a, ex.b].map(each => store.labels.label(each, locale)),
      ['A', 'B'],
    )
    await Promise.resolve()
    assert.deepEqual(
      store.warnings.map(each => /nope:.*column 2/.test(each)),
      [true],
    )
  })
})
