import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { effect } from '@preact/signals-core'
import { adding } from '../../src/graph/changeset.ts'
import { localSource } from '../../src/store/search/local-source.ts'
import { splitAtMatches } from '../../src/store/search/matching.ts'
import { OptionList } from '../../src/store/search/option-list.ts'
import { texts as de } from '../../src/store/texts/de.ts'
import { en } from '../../src/store/texts/en.ts'
import { elementTexts } from '../../src/store/texts/en-elements.ts'
import { texts as fr } from '../../src/store/texts/fr.ts'
import { Locale } from '../../src/store/texts/locale.ts'
import { texts as nl } from '../../src/store/texts/nl.ts'
import { recordShape, sessionIn, storeOf } from './forms.js'
import { ex, parse } from './helpers.js'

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

describe('the options of a select', () => {
  const shapes = `${recordShape('sh:path ex:p')} ex:Student rdfs:subClassOf ex:Person . ex:listed a ex:Person ; rdfs:label "Zoe Listed" .`
  const data = `ex:a a ex:Person ; rdfs:label "Jürgen Müller" . ex:b a ex:Student ; rdfs:label "Anna Obermüller" ; rdfs:comment "Knows Zoe" .
    ex:muller-fan a ex:Person ; rdfs:label "Bea" . ex:org a ex:Org ; rdfs:label "Müller AG" .`
  const search = async (space, text, criteria) =>
    (
      await localSource(
        space,
        { classGroups: [[ex.Person]], ...criteria },
        locale,
      )({ text, offset: 0, limit: 50, signal: new AbortController().signal })
    ).options
  const labels = async (...query) => (await search(...query)).map(option => option.label)

  it('ignore case, accents and word order, and come best match first', async () => {
    const store = await storeOf({ shapes, data })
    assert.deepEqual(await labels(store, 'MULLER'), ['Jürgen Müller', 'Anna Obermüller', 'Bea'])
    assert.deepEqual(await labels(store, 'muller, jur'), ['Jürgen Müller'])
    assert.deepEqual(await labels(store, 'zoe'), ['Zoe Listed', 'Anna Obermüller'])
  })

  it('follow the store and the draft', async () => {
    const store = await storeOf({ shapes, data })
    const session = sessionIn(store)
    await labels(session, '')
    store.edit({ removed: parse('ex:a a ex:Person .'), added: [] })
    session.edit(adding(parse('ex:new a ex:Student ; rdfs:label "Carl" .')))
    assert.deepEqual(await labels(session, ''), ['Anna Obermüller', 'Bea', 'Carl', 'Zoe Listed'])
    assert.deepEqual(await labels(store, 'carl'), [])
  })

  it('meet both a class and a list', async () =>
    assert.deepEqual(await labels(await storeOf({ shapes, data }), '', { options: [ex.org, ex.b] }), [
      'Anna Obermüller',
    ]))

  it('are told apart by class or IRI where labels collide', async () => {
    const store = await storeOf({
      shapes,
      data: 'ex:a a ex:Person ; rdfs:label "Kim" . ex:b a ex:Person ; rdfs:label "Kim" . ex:c a ex:Student ; rdfs:label "Kim" .',
    })
    assert.deepEqual(
      (await search(store, '')).map(option => option.detail),
      ['ex:a', 'ex:b', 'Student', undefined],
    )
  })

  it('form a tree by skos:broader, even with a cycle', async () => {
    const store = await storeOf({
      data: 'ex:a a ex:Person ; skos:broader ex:z . ex:m a ex:Person . ex:z a ex:Person . ex:x a ex:Person ; skos:broader ex:y . ex:y a ex:Person ; skos:broader ex:x .',
    })
    assert.deepEqual(
      (await search(store, '')).map(option => ' '.repeat(option.depth) + option.label),
      ['m', 'z', ' a', 'x', ' y'],
    )
  })

  it('are highlighted where the folded text matches', () =>
    assert.deepEqual(splitAtMatches('Straße in Köln', 'koln strass'), ['', 'Straß', 'e in ', 'Köln']))

  it('are never replaced by a late answer to an earlier search', async () => {
    const [list, answers] = [new OptionList(), {}]
    const source = ({ text }) =>
      new Promise(resolve => (answers[text] = () => resolve({ options: [{ value: ex[text], label: text }] })))
    const searches = ['old', 'new'].map(text => list.start(source, text))
    answers.new()
    await searches[1]
    answers.old()
    await searches[0]
    assert.deepEqual(
      list.options.map(option => option.label),
      ['new'],
    )
  })
})

describe('a translation', () => {
  const placeholders = texts =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]))
  for (const [language, texts] of Object.entries({ de, fr, nl })) {
    it(`into ${language} has every text, with its placeholders`, () =>
      assert.deepEqual(placeholders(texts), placeholders({ ...en, ...elementTexts })))
  }
})
