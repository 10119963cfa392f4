// The connectors for JSON and for CSV. They differ only in how a text becomes rows.
import { decodeText } from '../../../foundations/rdf/formats/decode.js'
import { looksLikeHtml } from '../../../foundations/rdf/formats/format.js'
import type { Chunk, Connector, FetchRequest } from '../connector.js'
import type { Pipe } from '../pipe.js'
import { fieldsOf, fieldsWithoutFallback } from '../rows/fields.js'
import { readJson, type Fetched, type Page } from '../rows/json.js'
import { firstFew } from '../rows/wording.js'
import { Tally } from './completeness.js'
import { addressFor, byNext, byNumber, byOffset, mentions, type Turned, type Values } from './paging.js'
import { CHUNK_SIZE } from './source.js'

type Parse = (pipe: Pipe, text: string, name: string, type: string) => Page | Promise<Page>

/** A long file is taken in chunks, so that the page stays responsive. */
function* chunksOf({ rows, rowNumbers, unreadable, warnings, cursor }: Turned): Generator<Chunk> {
  const size = cursor === undefined ? CHUNK_SIZE : Math.max(rows.length, 1)
  for (let from = 0; from === 0 || from < rows.length; from += size) {
    const [records, numbers] = [rows.slice(from, from + size), rowNumbers?.slice(from, from + size)]
    yield { records, table: rows, rowNumbers: numbers, unreadable: from ? [] : unreadable, warnings, cursor }
  }
}

async function* chunksAt(
  pipe: Pipe,
  request: FetchRequest,
  read: (url: string) => Promise<Fetched>,
): AsyncGenerator<Chunk> {
  const { begin, end, cursor, offset = Number(cursor ?? 0) } = request
  const limit = request.limit ?? pipe.parameters.fetch?.limit ?? CHUNK_SIZE
  const readAt = (place: Values | string): Promise<Fetched> =>
    read(typeof place === 'string' ? place : addressFor(pipe, { begin, end, limit, ...place }))
  let pages = byNext(readAt, pipe, cursor)
  if (mentions(pipe, 'page')) pages = byNumber(readAt, pipe.parameters.first_page, cursor)
  else if (mentions(pipe, 'offset')) pages = byOffset(readAt, offset)

  const tally = new Tally(mentions(pipe, 'limit') ? limit : undefined)
  for await (const page of pages) {
    tally.add(page)
    yield* chunksOf(page)
    if (request.limit && page.cursor !== undefined) return
  }
  const hasReadFromStart = cursor === undefined && !offset
  if (hasReadFromStart && tally.fallsShort) yield { records: [], isPartial: true }
}

function rowsConnector(name: string, accept: string, parse: Parse): Connector {
  return {
    name,
    narrows: pipe => mentions(pipe, pipe.holdings.timeProperty ? 'begin' : 'offset'),
    isComplete: true,
    pagesShift: true,
    takesFiles: true,
    ignoresEnd: pipe => !mentions(pipe, 'end'),

    async *fetch(pipe, request) {
      const { file, signal } = request
      if (file) {
        if (file.size > pipe.store.limits.maxBytes) throw new Error('the file is larger than the store’s limit')
        const text = decodeText(new Uint8Array(await file.arrayBuffer()))
        return yield* chunksOf(await parse(pipe, text, (file as File).name ?? 'The file', file.type))
      }
      yield* chunksAt(pipe, request, async url => {
        const answer = await pipe.client.read(url, { signal, headers: { accept } })
        if (looksLikeHtml(answer.text)) throw new Error(`${url} is an HTML page. You may have to log in`)
        return { ...(await parse(pipe, answer.text, url, answer.headers.get('content-type') ?? '')), answer }
      })
    },
  }
}

export const jsonConnector = rowsConnector('json', 'application/json', readJson)

export const csvConnector = rowsConnector(
  'csv',
  'text/csv, text/tab-separated-values, */*;q=0.1',
  async (pipe, text) => {
    if (text.startsWith('PK\x03\x04')) throw new Error('this is a workbook or an archive. Save the sheet as CSV')
    const { readTable } = await import('../rows/table.js')
    const { columns, shortRows, ...table } = readTable(text, fieldsOf(pipe))
    const absent = fieldsWithoutFallback(pipe).filter(field => !columns.includes(field))
    const warnings: string[] = []
    if (absent.length) warnings.push(`the table has no column “${absent.join('”, “')}”`)
    if (shortRows.length) warnings.push(`some rows have fewer cells than the header: ${firstFew(shortRows)}`)
    return { ...table, warnings }
  },
)
