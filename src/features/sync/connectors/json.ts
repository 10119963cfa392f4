import { parseJson } from '../../../foundations/rdf/formats/json.js'
import { markedNumber, markNumbers } from '../../../foundations/rdf/formats/long-numbers.js'
import { xsd } from '../../../foundations/rdf/namespaces.js'
import { literal } from '../../../foundations/rdf/terms.js'
import { isRecord } from '../../../foundations/util/merge-objects.js'
import type { Connector, FetchRequest } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { CHUNK_SIZE } from './source.js'

const mentions = ({ parameters: { url = '' } }: Pipe, name: string): boolean => url.includes(`{${name}}`)

/** A parameter without a value is left out of the address. */
function addressFor({ parameters: { url } }: Pipe, values: Record<string, string | number | undefined>): string {
  if (!url) throw new Error('it has no url')
  return url
    .replace(/(?<=[?&])[^&=]*=\{(\w+)\}(&|$)/g, (all, name) => (values[name] === undefined ? '' : all))
    .replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name] ?? ''))
    .replace(/[?&]$/, '')
}

const LONG_NUMBER = /^-?[\d.]{16,}$/

function withExactNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withExactNumbers)
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withExactNumbers(each)]))
  const number = markedNumber(value)
  return number ? literal(number, number.includes('.') ? xsd.decimal : xsd.integer) : value
}

async function readRows(pipe: Pipe, url: string, signal: AbortSignal): Promise<Record<string, unknown>[]> {
  const { text } = await pipe.client.read(url, { signal, headers: { accept: 'application/json' } })
  const path = pipe.parameters.rows?.split('.') ?? []
  const rows = path.reduce(
    (holder: unknown, key) => (isRecord(holder) ? holder[key] : undefined),
    withExactNumbers(parseJson(markNumbers(text, LONG_NUMBER), pipe.store.limits.maxDepth)),
  )
  if (!Array.isArray(rows) || !rows.every(isRecord))
    throw new Error(
      `${url} has no list of rows${path.length ? ` under ${path.join('.')}` : '. Set rows to the key that holds them'}`,
    )
  return rows
}

const pageSize = ({ parameters }: Pipe): number => parameters.fetch?.limit ?? CHUNK_SIZE

export const jsonConnector: Connector = {
  name: 'json',
  narrows: pipe => mentions(pipe, pipe.holdings.timeProperty ? 'begin' : 'offset'),
  pagesShift: true,
  ignoresEnd: pipe => !mentions(pipe, 'end'),

  async *fetch(pipe, { begin, end, cursor, offset = Number(cursor ?? 0), limit, signal }: FetchRequest) {
    const size = limit ?? pageSize(pipe)
    const isPaged = mentions(pipe, 'offset')
    let at = offset
    let previous = ''
    for (;;) {
      const rows = await readRows(pipe, addressFor(pipe, { begin, end, offset: at, limit: size }), signal)
      const content = JSON.stringify(rows)
      if (isPaged && rows.length && content === previous) throw new Error('the server ignores {offset}')
      at += rows.length
      previous = content
      const isPartial = !isPaged && mentions(pipe, 'limit') && rows.length >= size
      yield { records: rows, cursor: isPaged ? String(at) : undefined, isPartial }
      // A server may give fewer rows than it was asked for, so only an empty page is the end.
      if (!isPaged || limit || !rows.length) return
    }
  },
}
