import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { adding } from '../../../../src/foundations/graph/changeset.ts'
import { localSource } from '../../../../src/features/search/local-source.ts'
import { splitAtMatches } from '../../../../src/features/search/matching.ts'
import { OptionList } from '../../../../src/features/search/option-list.ts'
import { Locale } from '../../../../src/foundations/i18n/locale.ts'
import { recordShape, sessionIn, storeOf } from '../../../support/forms.js'
import { ex, parse } from '../../../support/helpers.js'

const locale = new Locale(['en'])

describe('the options of a select', () => {
  const shapes = `${recordShape('sh:path ex:p')} ex:Student rdfs:subClassOf ex:Person . ex:listed a ex:Person ; rdfs:label "Zoe Listed" .`
  const data = `ex:a a ex:Person ; rdfs:label "Jürgen Müller" . ex:b a ex:Student ; rdfs:label "Anna Obermüller" ; rdfs:comment "Knows Zoe" .
    ex:muller-fan a ex:Person ; rdfs:label "Bea" . ex:org a ex:Org ; rdfs:label "Müller AG" .`
  const search = async (workspace, text, criteria) =>
    (
      await localSource(
        workspace,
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

  it('of a very large class start before it is counted, and end up in the same order', async () => {
    const people = Array.from(
      { length: 10_500 },
      (_, n) => `ex:p${n} a ex:Student ; rdfs:label "P ${(n * 7919) % 10_500}" .`,
    )
    const others = `ex:e a ex:Person ; rdfs:label "Émile" . ex:z a ex:Person ; rdfs:label "Zed"@en, "Aaa"@de .`
    const store = await storeOf({ shapes, data: `${people.join('\n')} ${data} ${others}` })
    const source = localSource(store, { classGroups: [[ex.Person]], isQuick: true }, locale)
    const first = await source({ text: '', offset: 0, limit: 50, signal: new AbortController().signal })
    const shown = first.options.map(option => option.label)
    assert.deepEqual(
      [first.total, shown.slice(0, 5)],
      [undefined, ['Anna Obermüller', 'Bea', 'Émile', 'Jürgen Müller', 'P 0']],
    )
    assert.equal((await first.count()).total, 10_506)
    assert.deepEqual(shown, await labels(store, ''))
  })

  it('of a very large class take in a record without a name once it is counted', async () => {
    const people = Array.from({ length: 10_500 }, (_, n) => `ex:p${n} a ex:Person ; rdfs:label "P ${n}" .`)
    const store = await storeOf({ shapes, data: `${people.join('\n')} ex:nameless a ex:Person .` })
    const list = new OptionList()
    await list.start(localSource(store, { classGroups: [[ex.Person]], isQuick: true }, locale), '')
    while (!list.isCounted) await new Promise(resolve => setTimeout(resolve, 20))
    assert.deepEqual([list.options[0].label, list.options[1].label, list.options.length], ['nameless', 'P 0', 10_502])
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
      ['m', 'x', ' y', 'z', ' a'],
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
