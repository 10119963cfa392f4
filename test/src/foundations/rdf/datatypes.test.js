import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { compareValues, datatypeOf } from '../../../../src/foundations/rdf/datatypes/index.ts'
import { rdf, xsd } from '../../../../src/foundations/rdf/namespaces.ts'
import { literal } from '../../../../src/foundations/rdf/terms.ts'

const typeNamed = name => datatypeOf(/^[A-Z]\w+Literal/.test(name) ? rdf[name] : xsd[name])

describe('typed text', () => {
  const cases = [
    ['decimal', 'de', '3,10', '3.10'],
    ['decimal', 'en', '3,10', '3.10'],
    ['decimal', 'de', '3.10', '3.10'],
    ['decimal', 'en', '1.000,5', '1000.5'],
    ['decimal', 'fr', '1 000,5', '1000.5'],
    ['decimal', 'de', '1.000', '1000', '1.000'],
    ['decimal', 'en', '1,000', '1000', '1.000'],
    ['decimal', 'ar', '٣٫٥', '3.5'],
    ['decimal', 'en', '1,2,3'],
    ['integer', 'en', ' 42 ', '42'],
    ['integer', 'en', '9007199254740993', '9007199254740993'],
    ['integer', 'en', '−7', '-7'],
    ['integer', 'en', '4.5'],
    ['byte', 'en', '128'],
    ['unsignedLong', 'en', '18446744073709551615', '18446744073709551615'],
    ['negativeInteger', 'en', '0'],
    ['double', 'de', '1,5E3', '1.5E3'],
    ['float', 'en', '-inf', '-INF'],
    ['date', 'de', '31.12.2024', '2024-12-31'],
    ['date', 'en-US', '31.12.2024', '2024-12-31'],
    ['date', 'en-US', '3/4/2024', '2024-03-04', '2024-04-03'],
    ['date', 'en-GB', '3/4/2024', '2024-04-03', '2024-03-04'],
    ['date', 'fr', '1er février 2024', '2024-02-01'],
    ['date', 'en', 'March 5, 2024', '2024-03-05'],
    ['date', 'en', '-0044-03-15', '-0044-03-15'],
    ['date', 'en', '2023-02-29'],
    ['date', 'en', '1.2.24'],
    ['dateTime', 'de', '31.12.2024 14:30 +01:00', '2024-12-31T14:30:00+01:00'],
    ['dateTime', 'en', '2024-12-31 2:30 pm Z', '2024-12-31T14:30:00Z'],
    ['dateTimeStamp', 'en', '2024-12-31 14:30 UTC+5', '2024-12-31T14:30:00+05:00'],
    ['time', 'en', '9:05', '09:05:00'],
    ['gYear', 'en', '-44', '-0044'],
    ['gYearMonth', 'en', '5/2024', '2024-05'],
    ['gMonth', 'de', 'Mai', '--05'],
    ['gMonthDay', 'de', '24.12.', '--12-24'],
    ['gDay', 'en', '7', '---07'],
    ['duration', 'en', '1 year 6 months 2h', 'P1Y6MT2H'],
    ['duration', 'en', 'P'],
    ['anyURI', 'en', ' <https://example.org/a> ', 'https://example.org/a'],
    ['token', 'en', ' a   b ', 'a b'],
    ['language', 'en', 'en_GB', 'en-GB'],
    ['NCName', 'en', 'a:b'],
    ['hexBinary', 'en', '0f b7', '0fb7'],
    ['base64Binary', 'en', 'SGVsbG8'],
    ['XMLLiteral', 'en', '<a><b/></a>', '<a><b/></a>'],
    ['XMLLiteral', 'en', '<a><b></a>'],
    ['PlainLiteral', 'en', 'text', 'text@'],
  ]
  for (const [name, locale, typed, lexical, alternative] of cases) {
    it(`“${typed}” as ${name} in ${locale} ${lexical ? `is ${lexical}` : 'is refused'}${alternative ? ', and ambiguous' : ''}`, () => {
      const parsed = typeNamed(name).parse(typed, locale)
      assert.deepEqual([parsed?.lexical, parsed?.alternative], [lexical, alternative])
    })
  }
})

describe('showing a value', () => {
  it('keeps every digit', () =>
    assert.equal(typeNamed('decimal').format('9007199254740993.10', 'de'), '9.007.199.254.740.993,10'))
  it('keeps its own time zone', () =>
    assert.match(typeNamed('dateTime').format('2024-03-10T02:30:00+05:30', 'de'), /^10\. März 2024.*2:30 UTC\+05:30$/))
})

describe('comparing values', () => {
  const order = (a, typeA, b, typeB = typeA) =>
    Math.sign(compareValues(literal(a, xsd[typeA]), literal(b, xsd[typeB])) ?? NaN)
  it('is exact beyond a float', () =>
    assert.equal(order('9007199254740993', 'integer', '9007199254740992.9', 'decimal'), 1))
  it('handles exponents and signs', () =>
    assert.deepEqual([order('1E2', 'double', '100', 'int'), order('-0.5', 'decimal', '-0.25')], [0, -1]))
  it('takes time zones into account', () =>
    assert.equal(order('2024-01-01T12:00:00+02:00', 'dateTime', '2024-01-01T11:00:00Z'), -1))
  it('gives no order to a number and a date', () => assert.equal(order('1', 'integer', '2024-01-01', 'date'), NaN))
})
