// The expanded search of ORCID's public API. The iDs are from a range that is given to nobody.
import { matchesTerm, samples } from './records.js'

function idOf(number) {
  const digits = String(number).padStart(15, '0')
  let sum = 0
  for (const digit of digits) sum = ((sum + Number(digit)) * 2) % 11
  const check = (12 - sum) % 11
  return `${digits}${check === 10 ? 'X' : check}`.match(/.{4}/g).join('-')
}

const person = (number, given, family, institutions = [], credit = null) => ({
  'orcid-id': idOf(number),
  'given-names': given,
  'family-names': family,
  'credit-name': credit,
  'other-name': [],
  email: [],
  'institution-name': institutions,
})

const RECORDS = [
  person(1, 'Tésta', 'Mockwell', ['Lake Institute']),
  person(2, 'Tésta', 'Mockwell', ['Hill College']),
  person(3, 'Probert', 'Stubbs', [], 'Bert Stubbs'),
  ...samples((name, number) => person(number, name, null)),
]

const FIELDS = {
  orcid: record => record['orcid-id'],
  'given-and-family-names': record => `${record['given-names']} ${record['family-names'] ?? ''}`,
  'credit-name': record => record['credit-name'] ?? '',
  'other-names': record => record['other-name'].join(' '),
  'current-institution-affiliation-name': record => record['institution-name'].join(' '),
  'past-institution-affiliation-name': () => '',
}

/** Reads a part of Solr's syntax: groups of `field:(term OR term)` that are joined by AND. Undefined for all else. */
function testOf(q) {
  const id = /^orcid:"([\dX-]+)"$/.exec(q)?.[1]
  if (id) return record => record['orcid-id'] === id
  const clause = /([\w-]+):\(((?:[\p{L}\p{N}'.]+\*?(?: OR )?)+)\)/gu
  const groups = q.split(' AND ')
  if (!groups.every(group => /^\(#( OR #)*\)$/.test(group.replace(clause, '#')))) return undefined
  const holds = (record, [, field, terms]) => terms.split(' OR ').some(term => matchesTerm(FIELDS[field](record), term))
  return record => groups.every(group => [...group.matchAll(clause)].some(each => holds(record, each)))
}

export function orcid({ path, headers, query: { q = '', start = 0, rows = 1000 } }) {
  if (!/^v3\.0\/expanded-search\/?$/.test(path)) return { status: 404 }
  if (!headers.accept?.includes('json')) return { text: '<expanded-search/>' }
  if (start > 10_000 || rows > 1000) return { status: 400 }
  const test = testOf(q)
  if (!test) return { status: 500 }
  const found = RECORDS.filter(test)
  const page = found.slice(Number(start), Number(start) + Number(rows))
  return { json: { 'expanded-result': page.length ? page : null, 'num-found': found.length } }
}
