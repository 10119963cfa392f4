import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { listen } from '../../../../scripts/serve.js'
import { assertSameGraph, ex } from '../../../support/helpers.js'
import { openPipe } from '../../../support/sync-behaviour.js'

const template = 'ex:p{id} ex:full_name {full_name} ; ex:id {id} ; ex:pay {pay} ; ex:since {since} .'
const valuesOf = ({ store }, predicate = ex.full_name) =>
  store
    .match(null, predicate)
    .map(each => each.object.value)
    .sort()
const people = (...names) => names.map((full_name, index) => ({ id: index + 1, full_name }))

async function fed(parameters, connector = 'json') {
  const pipe = await openPipe({ connector, template, ...parameters })
  const feed = content => pipe.sync({ file: new Blob([Array.isArray(content) ? JSON.stringify(content) : content]) })
  return { pipe, feed }
}

async function served(t, query, answer, parameters) {
  const { origin, close } = await listen((_, response, { searchParams }) =>
    response.end(JSON.stringify(answer(Object.fromEntries(searchParams)))),
  )
  t.after(close)
  return openPipe({ connector: 'json', url: `${origin}/rows${query}`, template, ...parameters })
}

describe('a table', () => {
  const dtypes = { id: 'int', pay: 'numeric', since: 'date' }
  const CLEAN = 'id,full_name,pay,since\n1,"Zoë, €",1200.5,2024-02-01\n2,Bo,12000,2024-03-25\n'
  const VARIANTS = {
    'as it should be': CLEAN,
    'with a BOM and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'with mixed line ends': CLEAN.replace('\n', '\r\n'),
    'with an exponent': CLEAN.replace('1200.5', '1.2005E+03'),
    'in UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'in Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'with tabs': 'id\tfull_name\tpay\tsince\n1\tZoë, €\t1200.5\t2024-02-01\n2\tBo\t12000\t2024-03-25',
    'as a German spreadsheet saves it':
      'sep=;\nStaff, 2024;;;\n;;;\n ID ;Full Name;PAY;Since\n1;Zoë, €;1.200,5;01/02/2024\n;;;\n2; Bo ;12.000;25/03/2024\n',
    'as an American one does':
      'ID,Full name,Pay,Since,\n1,"Zoë, €","1,200.5",02/01/2024,\nID,Full name,Pay,Since,\n2,Bo,"12,000",03/25/2024,\n',
  }
  for (const [name, content] of Object.entries(VARIANTS)) {
    it(`is read ${name}`, async () => {
      const { pipe, feed } = await fed({ dtypes }, 'csv')
      assert.deepEqual((await feed(content)).skipped, [])
      assertSameGraph(
        pipe.store.match(),
        `ex:p1 ex:id 1 ; ex:full_name "Zoë, €" ; ex:pay 1200.5 ; ex:since "2024-02-01"^^xsd:date .
        ex:p2 ex:id 2 ; ex:full_name "Bo" ; ex:pay "12000"^^xsd:decimal ; ex:since "2024-03-25"^^xsd:date .`,
      )
    })
  }

  it('refuses a number whose exponent may stand for lost digits', async () =>
    assert.rejects((await fed({ dtypes }, 'csv')).feed('id,pay\n9.78316E+12,1'), /9.78316E\+12.*column “id”/))

  it('warns of a column that it lacks, unless the template has a fallback', async () => {
    const { feed } = await fed({ template: 'ex:p{id} ex:name "{full_name} {title?}" ; ex:id {id} .' }, 'csv')
    assert.deepEqual((await feed('id,name\n1,Ada')).warnings, [
      'In the pipe “test”, the table has no column “full_name”',
    ])
    assert.deepEqual((await feed('id,full name\n1,')).warnings, [])
  })

  it('that is cut off in its last row leaves that record as it was', async () => {
    const { pipe, feed } = await fed({}, 'csv')
    const whole = 'id,full_name,pay,since\n1,Ada,1,2020\n2,Bobby,2,2021\n'
    await feed(whole)
    await assert.rejects(feed(whole.slice(0, whole.indexOf('bby'))), /row 3: .*may be cut off/)
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Bobby'])
  })

  it('warns of rows that lack cells, as a line break outside quotation marks leaves them', async () => {
    const { warnings } = await (await fed({}, 'csv')).feed('id,full_name,pay,since\n1,Ada\nKing,1,2020\n')
    assert.match(warnings.join(), /fewer cells than the header: 2, 3$/)
  })

  it('warns of rows that one key merges although their subjects differ', async () => {
    const { feed } = await fed({ columns: { primary: 'ex:full_name' } }, 'csv')
    assert.match((await feed('id,full_name,pay,since\n1,Bo,1,\n2,Bo,2,\n')).warnings.join(), /merged: 2 and 3$/)
  })

  it('may hold JSON in a cell', async () => {
    const { pipe, feed } = await fed({ dtypes: { pay: 'json' } }, 'csv')
    await assert.rejects(feed('id;pay\n1;[1, 2]\n2;[1,'), /row 3: “\[1,” is not JSON/)
    assert.deepEqual(valuesOf(pipe, ex.pay), ['[1, 2]'])
  })

  it('names the column and both readings where it leaves a doubt, which a locale settles', async () => {
    const content = 'id;pay;since\n1;12.000;\n2;;01/02/2024\n3;5;'
    const { pipe, feed } = await fed({ dtypes }, 'csv')
    await assert.rejects(feed(content), /row 2: .*column “pay”, and may be 12.000 or 12000.* 2 rows were left out/)
    assert.match(pipe.log[0].skipped[1].reason, /column “since”, and may be 2024-01-02 or 2024-02-01/)
    assert.deepEqual(valuesOf(pipe, ex.id), ['3'])
    const german = await fed({ dtypes, locale: 'de' }, 'csv')
    await german.feed(content)
    assert.deepEqual([valuesOf(german.pipe, ex.pay), valuesOf(german.pipe, ex.since)], [['12000', '5'], ['2024-02-01']])
  })

  for (const [content, message] of [
    ['a,b\n1,2', /names any of the columns id, full_name/],
    ['id,ID\n1,2', /two columns named “id”/],
    ['id,full_name\n1,"Ada\n2,Bo', /row 2: a quotation mark/],
    ['id,full_name\n1,Byron, Ada', /row 2: it has 3 cells/],
    ['PK\x03\x04', /Save the sheet as CSV/],
  ])
    it(`is refused with ${message}`, async () => assert.rejects((await fed({}, 'csv')).feed(content), message))
})

describe('rows', () => {
  it('may be JSON Lines, of which a broken one is named and the others are taken', async () => {
    const { pipe, feed } = await fed()
    await assert.rejects(
      feed('{"id":1,"full_name":"Ada"}\n\n{"id":2,\n{"id":3,"full_name":"Cy"}'),
      /row 3: .*not valid JSON/,
    )
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Cy'])
  })

  it('are taken from a list that has a null among them, which is named', async () => {
    const { pipe, feed } = await fed()
    await assert.rejects(feed(people('Ada', 'Bo').toSpliced(1, 0, null)), /row 2: it is not an object/)
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Bo'])
  })

  it('get their types where those are named as the header spells them', async () => {
    const { pipe, feed } = await fed({ dtypes: { Pay: 'numeric' }, locale: 'de' }, 'csv')
    await feed('ID;Full name;Pay;Since\n1;Ada;12.000;\n')
    assert.deepEqual(valuesOf(pipe, ex.pay), ['12000'])
  })

  it('may be a JSON array in a file that is named as JSON Lines', async () => {
    const { pipe } = await fed()
    await pipe.sync({ file: new File([JSON.stringify(people('Ada', 'Bo'), null, 2)], 'people.jsonl') })
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Bo'])
  })

  it('keep the one reading that a JSON number has', async () => {
    const { pipe, feed } = await fed({ dtypes: { pay: 'numeric' }, locale: 'de' })
    await feed([
      { id: 1, pay: 0.0000001 },
      { id: 2, pay: 1.234 },
    ])
    assert.deepEqual(valuesOf(pipe, ex.pay), ['0.0000001', '1.234'])
  })

  it('that make no record are named, and stop all deleting', async () => {
    const { pipe, feed } = await fed()
    await feed(people('Ada', 'Bo', 'Cy'))
    const { skipped, complete } = await feed([...people('Ada', 'Bo'), { full_name: 'Cy' }])
    assert.deepEqual([skipped.map(each => each.row), complete], [[3], false])
    await assert.rejects(feed([{ ID: 1, full_name: 'Ada' }]), /row 1: it makes no record, having no value for id/)
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Bo', 'Cy'])
    assert.match(pipe.log[1].warnings.join(), /row 3 was left out.*Nothing was deleted/)
  })

  it('with one key give way to the later, also on another page', async t => {
    const rows = [
      { id: 1, full_name: 'New', since: 9 },
      { id: 1, full_name: 'Old', since: 1 },
      { id: 2, full_name: 'First' },
      { id: 2, full_name: 'Last' },
    ]
    for (const size of [1, 4]) {
      const columns = { primary: 'ex:id', datetime: 'ex:since' }
      const pipe = await served(t, '?skip={offset}', ({ skip }) => rows.slice(skip).slice(0, size), { columns })
      const { skipped } = await pipe.sync()
      assert.deepEqual(valuesOf(pipe), ['Last', 'New'])
      assert.deepEqual(skipped, [
        { row: 2, reason: 'row 1 has the same key' },
        { row: 3, reason: 'row 4 has the same key' },
      ])
    }
  })
})

describe('a run asks', () => {
  it('before it deletes more than half, and does so when it is allowed to', async () => {
    const { pipe, feed } = await fed()
    await feed(people('Ada', 'Bo', 'Cy'))
    await assert.rejects(feed(people('Ada')), /stopped: it would delete 2 of its 3 records/)
    assert.equal(valuesOf(pipe).length, 3)
    assert.equal((await pipe.log[0].confirm()).deleted, 2)
  })

  it('again where there is more to delete by then', async t => {
    let rows = people('Ada', 'Bo', 'Cy')
    const pipe = await served(t, '', () => rows)
    await pipe.sync()
    rows = people('Ada')
    await assert.rejects(pipe.sync())
    rows = []
    await assert.rejects(pipe.log[0].confirm(), /would delete 3 of its 3/)
  })

  it('before a renamed field empties every record', async () => {
    const { pipe, feed } = await fed()
    await feed(people('Ada', 'Bo'))
    await assert.rejects(
      feed([
        { id: 1, name: 'Ada' },
        { id: 2, name: 'Bo' },
      ]),
      /no row has full_name/,
    )
    assert.deepEqual(valuesOf(pipe), ['Ada', 'Bo'])
  })
})

describe('paging', () => {
  const rows = people('Ada', 'Bo', 'Cy').map(row => ({ ...row, since: 1 }))
  const byTime = { columns: { datetime: 'ex:since' }, fetch: { limit: 2 } }
  for (const [query, answer, parameters, message] of [
    ['?p={pgae}', () => rows, {}, /holds \{pgae\}, which is none of/],
    ['?p={page}', () => rows, {}, /same rows for every \{page\}/],
    ['?skip={offset}', () => rows, {}, /ignores \{offset\}/],
    ['?c={cursor}', () => rows, {}, /next must say/],
    ['', () => ({ rows, next: '?again' }), { rows: 'rows' }, /go in a circle/],
    ['', () => ({ rows, total: 80 }), { rows: 'rows' }, /more than the 3 rows/],
    ['', () => ({ rows, has_more: true }), { rows: 'rows' }, /more than the 3 rows that/],
    ['', () => ({ rows, nextPageToken: 'b' }), { rows: 'rows' }, /no way to turn its pages/],
    ['', () => ({ rows, meta: { pagination: { total: 9 } } }), { rows: 'rows' }, /no way to turn/],
    ['?c={cursor}', () => ({ rows, meta: { next_cursor: 'b' } }), { rows: 'rows', next: 'mtea.next' }, /more than/],
    ['?p={page}', ({ p }) => ({ rows: p === '1' ? rows : [], total: 80 }), { rows: 'rows' }, /pages end there/],
    ['?o={offset}', ({ o }) => ({ rows: rows.slice(o), total: 80 }), { rows: 'rows' }, /3 rows.*pages end there/],
    ['?since={begin}&n={limit}', () => rows.slice(0, 2), byTime, /cannot get past the first 2 rows/],
  ])
    it(`fails with ${message}`, async t => assert.rejects((await served(t, query, answer, parameters)).sync(), message))

  it('takes one page for all where the source says that it is the last', async t => {
    for (const end of [{ has_more: false, next_cursor: 'b' }, { next: null }, { links: { next: { href: null } } }]) {
      const pipe = await served(t, '', () => ({ rows, ...end }), { rows: 'rows' })
      assert.equal((await pipe.sync()).complete, true)
    }
  })

  it('finds its place again where a deletion has shifted a remembered offset', async t => {
    const all = people('A', 'B', 'C', 'D', 'E')
    const answer = ({ skip, n }) => all.slice(skip).slice(0, n)
    const pipe = await served(t, '?skip={offset}&n={limit}', answer, { fetch: { limit: 2 } })
    await pipe.sync()
    all.shift()
    await pipe.sync()
    assert.deepEqual(valuesOf(pipe), ['B', 'C', 'D', 'E'])
    all.push({ id: 6, full_name: 'F' })
    assert.equal((await pipe.sync()).fetched, 1)
  })
})
