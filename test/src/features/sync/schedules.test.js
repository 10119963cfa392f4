import assert from 'node:assert/strict'
import { it } from 'node:test'
import { parseSchedule } from '../../../../src/features/sync/index.ts'

// A Thursday.
const NOW = '2024-05-02T13:10:00Z'
const upcoming = (text, count, from = NOW) =>
  parseSchedule(text)
    .upcoming(count, new Date(from))
    .map(time =>
      time
        .toISOString()
        .replace(/(:00)?\.000Z$/, '')
        .replace('T', ' '),
    )

const EXAMPLES = {
  'every 30 minutes': ['2024-05-02 13:10', '2024-05-02 13:40'],
  secondly: ['2024-05-02 13:10', '2024-05-02 13:10:01'],
  minutely: ['2024-05-02 13:10', '2024-05-02 13:11'],
  'every 2 months': ['2024-05-02 13:10', '2024-07-02 13:10'],
  'daily starting 00:00': ['2024-05-03 00:00', '2024-05-04 00:00'],
  'hourly starting 00:30': ['2024-05-02 13:30', '2024-05-02 14:30'],
  'daily starting tomorrow 00:30': ['2024-05-03 00:30', '2024-05-04 00:30'],
  'Daily beginning tomorrow 10:00 +02:00': ['2024-05-03 08:00', '2024-05-04 08:00'],
  'weekly starting Monday at 12:15 PM': ['2024-05-06 12:15', '2024-05-13 12:15'],
  'monthly starting 2nd': ['2024-06-02 00:00', '2024-07-02 00:00'],
  'monthly starting 2024-01-31': ['2024-05-31 00:00', '2024-06-30 00:00', '2024-07-31 00:00'],
  'hourly starting 2024-06-01T10:00:00.000Z': ['2024-06-01 10:00', '2024-06-01 11:00'],
  'every 10 seconds starting 2024-01-01': ['2024-05-02 13:10', '2024-05-02 13:10:10'],
  'yearly starting 2025-07-01 12:00': ['2025-07-01 12:00', '2026-07-01 12:00'],
  '30 * * may-aug mon-fri': ['2024-05-02 13:30', '2024-05-02 14:30'],
  '0 0 13 * friday': ['2024-09-13 00:00', '2024-12-13 00:00'],
  'daily and weekly': ['2024-05-02 13:10', '2024-05-09 13:10'],
  'daily or 0 14 * * * starting 00:00': ['2024-05-02 14:00', '2024-05-03 00:00', '2024-05-03 14:00'],
  'daily and Saturday through Sunday and 2025': ['2025-01-04 13:10', '2025-01-05 13:10', '2025-01-11 13:10'],
  'tues - thurs & November thru January': ['2024-11-05 00:00', '2024-11-06 00:00'],
  'daily and 2023': [],
}

for (const [text, expected] of Object.entries(EXAMPLES))
  it(`“${text}”`, () => assert.deepEqual(upcoming(text, expected.length || 1), expected))

it('lists from the schedule’s own start where no time is given', () => {
  const days = parseSchedule('daily and mon-fri starting May 2, 2024').upcoming(5)
  assert.deepEqual(
    days.map(day => day.toISOString()),
    ['02', '03', '06', '07', '08'].map(day => `2024-05-${day}T00:00:00.000Z`),
  )
})

it('fragments say what the longer cron expression says, and end with their year', () => {
  const [fragments, cron] = [
    'every 6 hours & mon-fri & jun-aug & 2024 starting 2024-06-03',
    '0 0,6,12,18 * jun-aug mon-fri',
  ]
  assert.deepEqual(upcoming(fragments, 1000), upcoming(cron, 260))
})

it('a start in the past is due at once', () => {
  const isOverdue = text => parseSchedule(text).startedAt(Date.parse(NOW)).isOverdue
  assert.deepEqual(['daily starting 00:00', 'daily starting tomorrow 10:00', '0 14 * * *'].map(isOverdue), [
    true,
    false,
    false,
  ])
})

it('names what it cannot read', () => {
  const faults = {
    'daily and mon or tue': /cannot be used together/,
    'every blue moon': /neither an interval/,
    'every 0 minutes': /not an interval/,
    'daily starting someday': /“someday” is not a date/,
    'daily starting 2024-02-30': /not a date/,
    'daily starting 25:00': /not a date/,
    '61 * * * *': /61/,
    '': /neither/,
  }
  for (const [text, message] of Object.entries(faults)) assert.throws(() => parseSchedule(text), message, text)
})

it('a day that this month lacks is that of the next', () => {
  assert.deepEqual(upcoming('monthly starting 31st', 2, '2024-04-10'), ['2024-05-31 00:00', '2024-06-30 00:00'])
})

it('follows the clock of a time zone, through its changes', () => {
  const times = (text, from) =>
    parseSchedule(text)
      .upcoming(3, from)
      .map(time => time.toISOString().slice(5, 16))
  assert.deepEqual(times('30 2 * * * in Europe/Berlin', '2025-03-29'), ['03-29T01:30', '03-30T01:30', '03-31T00:30'])
  assert.deepEqual(times('30 2 * * * Europe/Berlin', '2025-10-25'), ['10-25T00:30', '10-26T00:30', '10-27T01:30'])
  assert.deepEqual(times('daily starting 2025-03-08 09:00 America/New_York', '2025-03-01'), [
    '03-08T14:00',
    '03-09T13:00',
    '03-10T13:00',
  ])
  assert.throws(() => parseSchedule('daily in Europe/Atlantis'), /“europe\/atlantis” is not a time zone/)
})
