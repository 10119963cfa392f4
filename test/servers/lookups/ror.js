// Version 2 of the ROR API.
import { matchesTerm, samples } from './records.js'

const organisation = (id, name, town, { names = [], ...more } = {}) => ({
  id: `https://ror.org/${id}`,
  status: 'active',
  types: ['education'],
  names: [...names, { value: name, types: ['ror_display', 'label'], lang: 'en' }],
  locations: [{ geonames_id: 1, geonames_details: { name: town, country_name: 'Austria', country_code: 'AT' } }],
  relationships: [],
  ...more,
})

const RECORDS = [
  organisation('0zzzzz101', 'Lake Institute', 'Graz', {
    names: [
      { value: 'LI', types: ['acronym'], lang: null },
      { value: 'Seeinstitut', types: ['label'], lang: 'de' },
    ],
  }),
  organisation('0zzzzz202', 'Lake Institute', 'Linz', { types: ['funder'] }),
  organisation('0zzzzz303', 'Pond Office', 'Graz', {
    status: 'inactive',
    relationships: [{ type: 'successor', label: 'Lake Institute', id: 'https://ror.org/0zzzzz101' }],
  }),
  ...samples((name, number) => organisation(`0zzzzz4${number}`, name, 'Wels')),
]

export function ror({ path, query: { query = '', page = 1, filter = '' } }) {
  const id = /^v2\/organizations\/(.+)/.exec(path)?.[1]
  if (id) {
    const record = RECORDS.find(each => each.id.endsWith(`/${id}`))
    return record ? { json: record } : { status: 404, json: { errors: ['No such ID'] } }
  }
  const [key, wanted] = filter.split(':')
  if (filter && key !== 'types') return { json: { errors: [`no filter is called ${key}`] } }
  // The text goes to Elasticsearch as it is.
  if (/[(){}[\]"/:~^\\]|\b(AND|OR|NOT)\b/.test(query)) return { status: 500 }
  const hasTerm = record => query.split(' ').some(term => record.names.some(name => matchesTerm(name.value, term)))
  const found = RECORDS.filter(each => each.status === 'active' && (!filter || each.types.includes(wanted))).filter(
    hasTerm,
  )
  return { json: { number_of_results: found.length, items: found.slice((page - 1) * 20, page * 20) } }
}
