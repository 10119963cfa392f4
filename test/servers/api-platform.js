// Answers as API Platform's Hydra and JSON-LD normalizers do, for talks that each have a speaker. It reads a body by
// its plain keys, with no JSON-LD processing. Version 3 writes `hydra:` before Hydra's keys, and version 4 does not.
import { text } from 'node:stream/consumers'

const HYDRA = 'http://www.w3.org/ns/hydra/core#'
const EMPTY_TALK = { title: null, minutes: null, day: null, tags: [], speaker: null }
const RANGES = { title: 'xmls:string', minutes: 'xmls:integer', day: 'xmls:date', tags: undefined, speaker: '#Speaker' }
const PAGE_SIZE = 2

const asLink = id => ({ '@id': id, '@type': '@id' })
const prefixed = (prefix, object) =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => {
      if (key === '@type') return [key, prefix + value]
      return [/^(@id|range|domain|expects)$/.test(key) ? key : prefix + key, value]
    }),
  )

function contextOf(name, origin) {
  const keys = {
    Talk: {
      title: 'Talk/title',
      minutes: 'Talk/minutes',
      day: 'Talk/day',
      tags: 'Talk/tags',
      speaker: asLink('Talk/speaker'),
    },
    Speaker: { name: 'Speaker/name' },
    Entrypoint: { talk: asLink('Entrypoint/talk'), speaker: asLink('Entrypoint/speaker') },
  }
  return { '@vocab': `${origin}/api/docs.jsonld#`, hydra: HYDRA, ...keys[name] }
}

function documentation(origin, prefix, editMethod) {
  const node = object => prefixed(prefix, object)
  const operations = (type, ...methods) =>
    methods.map(method => node({ '@type': 'Operation', method, ...(method !== 'GET' && { expects: `#${type}` }) }))
  const supported = (title, property) =>
    node({
      '@type': 'SupportedProperty',
      title,
      property,
      required: title === 'title',
      readable: true,
      writeable: true,
    })
  const field = ([key, range]) =>
    supported(key, { '@id': `#Talk/${key}`, '@type': key === 'speaker' ? `${prefix}Link` : 'rdf:Property', range })
  const entry = type =>
    supported(
      `${type} collection`,
      node({
        '@id': `#Entrypoint/${type.toLowerCase()}`,
        '@type': 'Link',
        supportedOperation: operations(type, 'GET', 'POST'),
      }),
    )
  const supportedClass = [
    node({
      '@id': '#Talk',
      '@type': 'Class',
      supportedProperty: Object.entries(RANGES).map(field),
      supportedOperation: operations('Talk', 'GET', editMethod),
    }),
    node({ '@id': '#Entrypoint', '@type': 'Class', supportedProperty: ['Talk', 'Speaker'].map(entry) }),
  ]
  const hydraKeys =
    'Class Link Operation SupportedProperty entrypoint method property readable required supportedClass supportedOperation supportedProperty title writeable'
  const context = {
    ...contextOf('', origin),
    ...(!prefix && Object.fromEntries(hydraKeys.split(' ').map(key => [key, HYDRA + key]))),
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    xmls: 'http://www.w3.org/2001/XMLSchema#',
    range: asLink('http://www.w3.org/2000/01/rdf-schema#range'),
    expects: asLink('hydra:expects'),
  }
  return { '@context': context, ...node({ '@id': '/api/docs.jsonld', entrypoint: '/api', supportedClass }) }
}

export function createApiPlatform(version, editMethod = 'PATCH') {
  const prefix = version < 4 ? 'hydra:' : ''
  const node = object => prefixed(prefix, object)
  const talks = [
    { title: 'Graphs', minutes: 45, day: '2024-05-01', tags: ['intro'], speaker: '/api/speakers/0' },
    { ...EMPTY_TALK, title: 'Shapes', minutes: 20 },
    { ...EMPTY_TALK, title: 'Queries', minutes: 90 },
  ]
  const speakers = ['Ada', 'Grace'].map((name, id) => ({ '@id': `/api/speakers/${id}`, '@type': 'Speaker', name }))
  const shown = talk => ({ '@id': `/api/talks/${talks.indexOf(talk)}`, '@type': 'Talk', ...talk })
  const inContext = (name, json) => ({ '@context': `/api/contexts/${name}`, ...json })

  function talksFor(parameters) {
    const found = talks.filter(talk => talk.minutes >= (parameters.get('minutes[gte]') ?? 0))
    const page = Number(parameters.get('page') ?? 1)
    const variables = [
      ['minutes[gte]', 'minutes'],
      ['order[title]', 'title'],
    ]
    return node({
      '@id': '/api/talks',
      '@type': 'Collection',
      totalItems: found.length,
      member: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(shown),
      view: node({
        '@id': `/api/talks?page=${page}`,
        '@type': 'PartialCollectionView',
        ...(page * PAGE_SIZE < found.length && { next: `/api/talks?page=${page + 1}` }),
      }),
      search: node({
        '@type': 'IriTemplate',
        template: `/api/talks{?${variables.map(([variable]) => variable)}}`,
        variableRepresentation: 'BasicRepresentation',
        mapping: variables.map(([variable, property]) => ({
          '@type': 'IriTemplateMapping',
          variable,
          property,
          required: false,
        })),
      }),
    })
  }

  function read({ origin, pathname, searchParams }) {
    const [kind, id] = pathname.split('/').slice(2)
    if (!kind)
      return inContext('Entrypoint', {
        '@id': '/api',
        '@type': 'Entrypoint',
        talk: '/api/talks',
        speaker: '/api/speakers',
      })
    if (kind === 'contexts') return { '@context': contextOf(id, origin) }
    if (kind === 'talks') return inContext('Talk', id ? shown(talks[id]) : talksFor(searchParams))
    if (kind === 'speakers')
      return inContext(
        'Speaker',
        id ? speakers[id] : node({ '@id': '/api/speakers', '@type': 'Collection', member: speakers, totalItems: 2 }),
      )
    return documentation(origin, prefix, editMethod)
  }

  function write({ method, headers }, { pathname }, body) {
    if (headers['content-type'] !== (method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json'))
      return [415, { detail: `The content-type "${headers['content-type']}" is not supported.` }]
    const id = method === 'POST' ? talks.length : Number(pathname.split('/').at(-1))
    const given = Object.entries(body).filter(([key]) => key in EMPTY_TALK)
    const talk = { ...(method === 'PATCH' ? talks[id] : EMPTY_TALK), ...Object.fromEntries(given) }
    if (!Array.isArray(talk.tags) || typeof (talk.minutes ?? 0) !== 'number')
      return [400, { detail: 'The type of an attribute is wrong.' }]
    if (talks.some((other, index) => index !== id && other.title === talk.title)) {
      const violations = [{ propertyPath: 'title', message: 'This value is already used.' }]
      return [422, inContext('ConstraintViolation', { '@type': 'ConstraintViolation', violations })]
    }
    talks[id] = talk
    return [method === 'POST' ? 201 : 200, inContext('Talk', shown(talk))]
  }

  async function handle(request, response) {
    const url = new URL(request.url, `http://${request.headers.host}`)
    const [status, json] =
      request.method === 'GET' ? [200, read(url)] : write(request, url, JSON.parse(await text(request)))
    response.writeHead(status, {
      'content-type': `application/${status < 400 ? 'ld' : 'problem'}+json; charset=utf-8`,
      link: `<${url.origin}/api/docs.jsonld>; rel="${HYDRA}apiDocumentation"`,
    })
    response.end(JSON.stringify(json))
  }
  return { talks, handle }
}
