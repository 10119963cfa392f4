import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { rowProblems } from '../../../../src/features/editing/problems.ts'
import { writeJson } from '../../../../src/features/json/writing.ts'
import { termKey } from '../../../../src/foundations/rdf/terms.ts'
import { field, openRecord, recordShape, type } from '../../../support/forms.js'

async function textIn(datatype, value) {
  const shapes = recordShape(`sh:path ex:v ; sh:maxCount 1 ; ${datatype && `sh:datatype ${datatype}`}`)
  const session = await openRecord(shapes, value && `ex:r ex:v ${value} .`)
  const [row] = field(session, 'V').rows
  return { session, row, stored: () => termKey(field(session, 'V').rows[0].value) }
}

describe('a text’s direction', () => {
  it('is kept when its words or its language are edited, and when it is typed anew', async () => {
    const { row, stored } = await textIn('', '"a"@ar--rtl')
    type(row, 'b')
    assert.equal(stored(), '"b"@ar--rtl')
    row.language = 'fa'
    type(row, 'b')
    assert.equal(stored(), '"b"@fa--rtl')
    type(row, '')
    type(row, 'c')
    assert.equal(stored(), '"c"@fa--rtl')
  })

  it('is kept by JSON, unless another text in another language takes its place', async () => {
    const { session, stored } = await textIn('', '"a"@ar--rtl')
    const after = v => writeJson(session, { v }) ?? stored()
    assert.deepEqual([{ ar: 'b' }, { fa: 'b' }, { en: 'c' }].map(after), ['"b"@ar--rtl', '"b"@fa--rtl', '"c"@en'])
  })

  it('is that of the first letter where the shapes demand one', async () => {
    for (const [text, direction] of Object.entries({
      '1. שלום x': 'rtl',
      '«سلام»': 'rtl',
      '١ x سلام': 'ltr',
      12: 'ltr',
    })) {
      const [typed, set] = [await textIn('rdf:dirLangString'), await textIn('rdf:dirLangString')]
      type(typed.row, text)
      writeJson(set.session, { v: { en: text } })
      assert.deepEqual([typed.stored(), set.stored()], Array(2).fill(`"${text}"@en--${direction}`))
    }
  })

  it('is the user’s to give and to take away where the shapes allow both, and undo takes the choice back', async () => {
    const { session, row, stored } = await textIn('( rdf:langString rdf:dirLangString )')
    type(row, 'سلام')
    assert.equal(stored(), '"سلام"@en')
    for (const [direction, kind] of Object.entries({ rtl: '@en--rtl', '': '@en' })) {
      row.direction = direction
      type(row, 'a')
      assert.deepEqual([stored(), session.isValid], [`"a"${kind}`, true])
    }
    session.undo()
    type(field(session, 'V').rows[0], 'b')
    assert.equal(stored(), '"b"@en--rtl')
  })

  it('is asked for in plain words', async () => {
    const messages = async (...field) => rowProblems((await textIn(...field)).row).map(each => each.message)
    assert.deepEqual(await messages('rdf:dirLangString', '"a"@ar'), ['Choose a writing direction.'])
    assert.deepEqual(await messages('rdf:langString', '"a"@ar--rtl'), ['Choose “No direction”.'])
  })
})
