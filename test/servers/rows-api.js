// An API that hands out rows in each of the usual ways. `page` gives a pipe's parameters and the answer to a query.
const SIZE = 3

const window = (rows, from) => rows.slice(from, from + SIZE)
const after = (rows, id = 0) => rows.filter(row => row.id > Number(id)).sort((a, b) => a.id - b.id)
const numbered =
  (first, pastTheEnd) =>
  (rows, { page }) => {
    const found = page < first ? [] : window(rows, (page - first) * SIZE)
    return found.length || Number(page) === first ? { body: found } : pastTheEnd
  }

export const PAGINGS = {
  'one answer': { query: '', answer: rows => ({ body: rows }) },
  'an offset': { query: 'skip={offset}', answer: (rows, { skip }) => ({ body: window(rows, Number(skip)) }) },
  'pages from 0': { query: 'page={page}', answer: numbered(0, { body: [] }) },
  'pages from 1, and 404 beyond them': { query: 'page={page}', answer: numbered(1, { status: 404 }) },
  'a link in the body': {
    query: '',
    parameters: { rows: 'results' },
    answer(rows, { skip = 0, since = '' }) {
      const next = Number(skip) + SIZE
      return {
        body: {
          count: rows.length,
          results: window(rows, Number(skip)),
          next: next < rows.length ? `?since=${since}&skip=${next}` : null,
        },
      }
    },
  },
  'a Link header': {
    query: '',
    answer(rows, { skip = 0, since = '' }) {
      const next = Number(skip) + SIZE
      const headers = next < rows.length ? { link: `<?since=${since}&skip=${next}>; rel="next"` } : {}
      return { body: window(rows, Number(skip)), headers }
    },
  },
  'a cursor': {
    query: 'after={cursor}',
    parameters: { rows: 'data', next: 'meta.after' },
    answer(rows, query) {
      const rest = after(rows, query.after)
      return { body: { data: window(rest, 0), meta: { after: rest.length > SIZE ? rest[SIZE - 1].id : null } } }
    },
  },
  'a limit alone': {
    query: 'limit={limit}',
    needsTime: true,
    answer: (rows, { limit }) => ({ body: rows.slice(0, Number(limit)) }),
  },
}
