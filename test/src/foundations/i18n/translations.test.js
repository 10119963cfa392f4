import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { texts as de } from '../../../../src/foundations/i18n/de.ts'
import { en } from '../../../../src/foundations/i18n/en.ts'
import { elementTexts } from '../../../../src/foundations/i18n/en-elements.ts'
import { texts as fr } from '../../../../src/foundations/i18n/fr.ts'
import { texts as nl } from '../../../../src/foundations/i18n/nl.ts'

describe('a translation', () => {
  const placeholders = texts =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]))
  for (const [language, texts] of Object.entries({ de, fr, nl })) {
    it(`into ${language} has every text, with its placeholders`, () =>
      assert.deepEqual(placeholders(texts), placeholders({ ...en, ...elementTexts })))
    it(`of the designer into ${language} has every text, with its placeholders`, async () => {
      const [own, english] = await Promise.all(
        [language, 'en'].map(tag => import(`../../../../src/foundations/i18n/designer/${tag}.ts`)),
      )
      assert.deepEqual(placeholders(own.texts), placeholders(english.texts))
    })
  }
})
