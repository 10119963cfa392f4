// The ways in which an API hands out its rows page by page.
import LinkHeader from 'http-link-header'
import { textOfValue, type Value } from '../../../foundations/templates/variables.js'
import { absoluteUrl } from '../../../store/sources/http.js'
import { isRefusedWith } from '../../remote/client.js'
import type { Pipe } from '../pipe.js'
import { valueAt } from '../rows/fields.js'
import type { Fetched } from '../rows/json.js'
import { totalOf } from './completeness.js'

const PLACEHOLDERS = ['begin', 'end', 'offset', 'limit', 'page', 'cursor']
const USUAL_LINKS = [
  'next',
  'links.next',
  'links.next.href',
  '_links.next.href',
  '@odata.nextLink',
  'next_page_url',
  'paging.next',
  'meta.next',
]

export type Values = Record<string, string | number | undefined>

/** `cursor` leads to the page after it. */
export type Turned = Fetched & { cursor?: string }

export const mentions = ({ parameters: { url = '' } }: Pipe, name: string): boolean => url.includes(`{${name}}`)

/** A parameter without a value is left out of the address. */
export function addressFor({ parameters: { url } }: Pipe, values: Values): string {
  if (!url) throw new Error('it has no url, and was given no file')
  const [unknown] = [...url.matchAll(/\{(\w+)\}/g)].find(([, name]) => !PLACEHOLDERS.includes(name)) ?? []
  if (unknown) throw new Error(`its url holds ${unknown}, which is none of {${PLACEHOLDERS.join('}, {')}}`)
  return url
    .replace(/(?<=[?&])[^&=]*=\{(\w+)\}(&|$)/g, (all, name) => (values[name] === undefined ? '' : all))
    .replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name] ?? ''))
    .replace(/[?&]$/, '')
}

/** `read` fetches one page: by the values for the url's placeholders, or by an address. */
type Read = (place: Values | string) => Promise<Fetched>

export async function* byOffset(read: Read, from: number): AsyncGenerator<Turned> {
  let previous = ''
  let repeats = 0
  // A server may give fewer rows than it was asked for, so only an empty page is the end.
  for (let offset = from, count = 1; count; offset += count) {
    const page = await read({ offset })
    const content = JSON.stringify(page.rows)
    repeats = page.rows.length && content === previous ? repeats + 1 : 0
    // Rows that were added meanwhile may push a page along once or twice.
    if (repeats > 2) throw new Error('the server ignores {offset}')
    previous = content
    count = page.rows.length + (page.unreadable?.length ?? 0)
    yield { ...page, cursor: String(offset + count) }
  }
}

/** Some servers count from 0 and some from 1. The latter refuse page 0, or give nothing or page 1 for it. */
export async function* byNumber(read: Read, firstPage: number | undefined, cursor?: string): AsyncGenerator<Turned> {
  const first = Number(cursor ?? firstPage ?? 0)
  const contents = new Set<string>()
  for (let number = first; ; number++) {
    const isProbe = number === 0 && firstPage === undefined
    const page = await read({ page: number }).catch((error): Fetched => {
      // Past the end, Django answers 404 and WordPress 400.
      if ((isProbe || contents.size) && isRefusedWith(error, 400, 404, 416, 422)) return { rows: [] }
      throw error
    })
    const content = JSON.stringify(page.rows)
    const isNew = page.rows.length > 0 && !contents.has(content)
    if (isNew) {
      contents.add(content)
      yield { ...page, cursor: String(number + 1) }
    }
    const mayRepeatProbe = number === 1 && firstPage === undefined && page.rows.length > 0
    if (isNew || isProbe || mayRepeatProbe) continue
    // A server may also give its last page for every later number.
    const isIgnored = page.rows.length > 0 && contents.size === 1 && page.rows.length !== totalOf(page)
    if (isIgnored) throw new Error('the server gives the same rows for every {page}')
    return yield { rows: [] }
  }
}

function nextLinkOf({ body, answer }: Fetched, path?: string): string | undefined {
  const isLink = (value: unknown): value is string =>
    typeof value === 'string' && (path ? value !== '' : /^(https?:|[/?.])/.test(value))
  const inBody = (path ? [path] : USUAL_LINKS).map(each => valueAt(body, each)).find(isLink)
  const link = inBody ?? LinkHeader.parse(answer!.headers.get('link') ?? '').rel('next')[0]?.uri
  return link && absoluteUrl(link, answer!.url)
}

function tokenOf({ body }: Fetched, path: string): string | undefined {
  const token = valueAt(body, path)
  return token ? textOfValue(token as Value) : undefined
}

/** By what each page says of the next: a token for `{cursor}`, or a link. A source with one page says nothing. */
export async function* byNext(read: Read, pipe: Pipe, from?: string): AsyncGenerator<Turned> {
  const { next } = pipe.parameters
  const takesToken = mentions(pipe, 'cursor')
  if (takesToken && !next) throw new Error('its url holds {cursor}, so next must say where an answer has the next one')
  const visited = new Set<string | undefined>()
  let cursor = from
  do {
    if (visited.has(cursor)) throw new Error(`its pages go in a circle, at ${cursor}`)
    visited.add(cursor)
    const page = await read(takesToken || !cursor ? { cursor } : cursor)
    cursor = takesToken ? tokenOf(page, next!) : nextLinkOf(page, next)
    // Some servers end with an empty page that names itself.
    if (!page.rows.length && visited.has(cursor)) cursor = undefined
    yield { ...page, cursor }
  } while (cursor)
}
